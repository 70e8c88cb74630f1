"""One item laid out for its reviewer. The window, the terminal and the book draw the same one."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from assistant.base.schema import Language, document_of
from assistant.documents.comparison import Words, word_changes
from assistant.documents.figures import Quantity, stated_quantities
from assistant.documents.grounding import Grounding
from assistant.documents.model import is_within
from assistant.language.translator import Translator
from assistant.rules.digests import digest
from assistant.rules.facts import Combination
from assistant.rules.paths import Way, ways_through
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reading_order import line_numbers, reading_order
from assistant.rules.reference import Summary, Table
from assistant.rules.rulebook import Rulebook
from assistant.rules.statements import step_texts, table_texts
from assistant.services.addition_text import doubt_text
from assistant.services.review.clauses import Clauses
from assistant.services.review.decisions import ClauseMark, Part
from assistant.services.review.parts import (
    Reviewed,
    find_item,
    item_lines,
    step_lines,
    with_dependents,
)
from assistant.services.review.reviews import Reviews, Standing
from assistant.services.rule_text import restriction_line, step_kind_name

MOST_PATHS = 400
Match = Literal["found", "derived", "missing", "unchecked"]
_Piece = Step | Reviewed | Combination


@dataclass(frozen=True)
class StatedFigure:
    quantity: Quantity
    match: Match
    # The author's reason for a figure that was worked out.
    reason: str = ""


@dataclass(frozen=True)
class Entry:
    """A step, the heading of a procedure, or an article."""

    subject: str
    label: str
    lines: Sequence[str]
    # Beside a translation only.
    french: Sequence[str] = ()
    cites: Sequence[str] = ()
    figures: Sequence[StatedFigure] = ()
    doubt: str = ""
    is_ruled: bool = False
    is_referral: bool = False
    takes_notes: bool = False


@dataclass(frozen=True)
class Difference:
    label: str
    words: Sequence[Words]
    # Why no words are shown.
    remark: str = ""


@dataclass(frozen=True)
class Dossier:
    standing: Standing
    title: str
    entries: Sequence[Entry]
    # The procedures that it requires. Each is reviewed by itself, and a change to it counts here.
    required: Sequence[tuple[str, Standing]]
    # With a heading row. Empty for an article.
    paths: Sequence[Sequence[str]]
    has_more_paths: bool
    differences: Sequence[Difference]
    # The wording of each cited clause, as `Clauses.wording` gives it, and its name.
    clauses: Mapping[str, str | None]
    citations: Mapping[str, str]
    # The digest of all that a decision would rest on.
    fingerprint: str


class Dossiers:
    """`t` words the labels. The items are in `language`."""

    def __init__(self, reviews: Reviews, language: Language, t: Translator) -> None:
        self._reviews, self._language, self._t = reviews, language, t
        self._clauses = reviews.clauses()
        self._source = reviews.content.rulebook("fr")
        self._groundings: dict[str, Grounding] = {}

    def of(self, item_id: str) -> Dossier:
        reviews = self._reviews
        standing = reviews.standing(item_id, self._language)
        book = reviews.content.rulebook(standing.language)
        shown = with_dependents(book, find_item(book, item_id) or standing.item)
        item, french = find_item(book, item_id) or standing.item, standing.item
        entries: list[Entry] = []
        paths = []
        if isinstance(item, Procedure) and isinstance(french, Procedure):
            numbers = line_numbers(reading_order(item))
            entries += self._steps(item, french, numbers, book)
            paths = [
                self._path(w, item, numbers, book)
                for w in islice(ways_through(item), MOST_PATHS + 1)
            ]
        for each, source in zip(shown, with_dependents(self._source, french), strict=True):
            if not isinstance(each, Procedure):
                lines = item_lines(each, self._t), item_lines(source, self._t)
                entries.append(self._entry(each.id, self._kind(each), each, source, *lines))
        required = [each for each in shown[1:] if isinstance(each, Procedure)]
        parts, marks = reviews.reading(french, standing.language, self._clauses)
        t = self._t
        heading = (t("Answers"), t("Steps"), t("Outcome"), t("Restrictions"))
        return Dossier(
            standing,
            item.title,
            entries,
            [(each.title, reviews.standing(each.id, self._language)) for each in required],
            [heading, *paths[:MOST_PATHS]] if paths else [],
            len(paths) > MOST_PATHS,
            list(self._differences(standing, parts, book)),
            {ref: self._clauses.wording(ref) for each in entries for ref in each.cites},
            {ref: book.citation(ref) for ref in marks},
            digest(parts, marks),
        )

    def _kind(self, item: Summary | Table | Combination) -> str:
        if isinstance(item, Combination):
            return self._t("Faults that combine")
        return self._t("Table") if isinstance(item, Table) else self._t("Summary")

    def _steps(
        self, item: Procedure, french: Procedure, numbers: Mapping[str, int], book: Rulebook
    ) -> Iterator[Entry]:
        t = self._t
        heading = item_lines(item, t), item_lines(french, t)
        yield self._entry(item.id, t("Procedure"), item, french, *heading)
        for step_id, number in numbers.items():
            step, source = item.steps[step_id], french.steps[step_id]
            yield self._entry(
                f"{item.id}/{step_id}",
                f"{number} · {step_kind_name(step.kind, t)}",
                step,
                source,
                step_lines(step, item.network, book, t, numbers.get),
                step_lines(source, item.network, self._source, t, numbers.get),
            )

    def _entry(
        self,
        subject: str,
        label: str,
        shown: _Piece,
        source: _Piece,
        lines: list[str],
        french: list[str],
    ) -> Entry:
        beside = french if shown != source else ()
        if isinstance(shown, Procedure) or isinstance(source, Procedure):
            return Entry(subject, label, lines, beside)
        return Entry(
            subject,
            label,
            lines,
            beside,
            source.cites,
            list(self._figures(source)),
            doubt_text(shown, self._t),
            bool(shown.ruling),
            isinstance(shown, Step) and bool(shown.refer),
            not isinstance(shown, Combination),
        )

    def _figures(self, source: Step | Summary | Table | Combination) -> Iterator[StatedFigure]:
        reasons = {
            q: why for k, why in source.derived_figures.items() for q in stated_quantities(k)
        }
        is_checkable = all(self._clauses.wording(ref) is not None for ref in source.cites)
        stated = (each for text in self._texts(source) for each in stated_quantities(text))
        for quantity in dict.fromkeys(stated):
            if quantity in reasons:
                yield StatedFigure(quantity, "derived", reasons[quantity])
            elif any(any(self._grounding(r).holders([r], quantity)) for r in source.cites):
                yield StatedFigure(quantity, "found")
            else:
                yield StatedFigure(quantity, "missing" if is_checkable else "unchecked")

    def _texts(self, source: Step | Summary | Table | Combination) -> Iterable[str]:
        if isinstance(source, Step):
            return step_texts(source)
        if isinstance(source, Combination):
            return source.text, restriction_line(source.restriction, self._t)
        return table_texts(source) if isinstance(source, Table) else (source.title, source.text)

    def _grounding(self, ref: str) -> Grounding:
        if (name := document_of(ref)) not in self._groundings:
            self._groundings[name] = Grounding({name: self._clauses.sections(name)})
        return self._groundings[name]

    def _path(
        self, way: Way, procedure: Procedure, numbers: Mapping[str, int], book: Rulebook
    ) -> tuple[str, ...]:
        t, last = self._t, way.steps[-1]
        ends = [
            t("Go on at step {number}", number=numbers[last])
            if way.loops
            else procedure.steps[last].text
        ]
        titles = (book.procedures[each].title for each in way.required if each in book.procedures)
        limits = [restriction_line(each, t) for each in way.restrictions]
        limits += [t("Required: {title}", title=title) for title in titles]
        steps = ", ".join(str(numbers[each]) for each in way.steps)
        return (
            " → ".join(way.answers) or "–",
            steps,
            "\n".join(ends),
            "\n".join(f"• {each}" for each in limits) or "–",
        )

    def _differences(
        self, standing: Standing, parts: Mapping[str, Part], book: Rulebook
    ) -> Iterator[Difference]:
        if not (decision := standing.decision):
            return
        t = self._t
        for key in standing.changed_parts:
            old, new = (side[key].text if key in side else "" for side in (decision.parts, parts))
            words, remark = list(word_changes(old, new)), ""
            if all(each.state == "same" for each in words):
                remark = t("Only its punctuation, its settings or its French text differ.")
            yield Difference(_part_name(key, book, t), words, remark)
        changed = standing.changed_clauses
        # A clause shows its sub-clauses.
        for ref in (r for r in changed if sum(is_within(r, other) for other in changed) == 1):
            yield _clause_difference(ref, decision.clauses[ref], self._clauses, book, t)


def _part_name(key: str, book: Rulebook, t: Translator) -> str:
    item_id, _, step_id = key.partition("/")
    item = find_item(book, item_id)
    if isinstance(item, Procedure) and step_id in item.steps:
        number = line_numbers(reading_order(item))[step_id]
        return t("{title}, step {number}", title=item.title, number=number)
    return item.title if item and not step_id else key


def _clause_difference(
    ref: str, mark: ClauseMark, clauses: Clauses, book: Rulebook, t: Translator
) -> Difference:
    then, now = clauses.earlier_wording(ref, mark), clauses.wording(ref)
    if then is not None and now is not None and then != now:
        return Difference(book.citation(ref), list(word_changes(then, now)))
    remark = t("The clause has changed. Import both editions to see the difference.")
    return Difference(book.citation(ref), [Words("same", now)] if now else [], remark)


def figure_line(figure: StatedFigure, t: Translator) -> str:
    written = figure.quantity.written
    return {
        "found": t("{figure}: found in the clause", figure=written),
        "derived": t("{figure}: worked out. {reason}", figure=written, reason=figure.reason),
        "missing": t("{figure}: NOT in the cited clauses", figure=written),
        "unchecked": t("{figure}: not checked, the document is not imported", figure=written),
    }[figure.match]


def absent_clause_line(wording: str | None, t: Translator) -> str:
    if wording is None:
        return t("The document is not imported, so nothing was compared.")
    return t("Your copy has no such clause.")


def more_paths_line(t: Translator) -> str:
    return t("Only the first {count} paths are listed. Check the others by step.", count=MOST_PATHS)
