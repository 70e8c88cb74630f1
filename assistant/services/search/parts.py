"""Procedures, summaries and tables, cut into the passages that can answer a query."""

from collections.abc import Callable, Iterable, Sequence

from assistant.base.messages import Message
from assistant.base.schema import Language
from assistant.language.translator import Translator
from assistant.rules.conditions import conditions_of
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Summary, Table
from assistant.search.entries import Function, Part, Wording
from assistant.search.figures import quantities_in
from assistant.services.rule_text import restriction_line
from assistant.services.search.line_clauses import lines_of

_ITEM = "- "


class Phrasing:
    """Gives texts in each of some languages, of which French is the first."""

    def __init__(self, translators: Sequence[Translator]) -> None:
        self._translators = translators

    def each(self, say: Callable[[Translator], str]) -> Wording:
        """Without a language that only repeats the French."""
        french, *_ = said = [say(t) for t in self._translators]
        languages: list[Language] = [t.language for t in self._translators]
        return {
            name: text
            for name, text in zip(languages, said, strict=True)
            if text and (name == "fr" or text != french)
        }

    def prose(self, *french: str | None, separator: str = " · ") -> Wording:
        texts = [text for text in french if text]
        return self.each(lambda t: separator.join(t.content(each, mark=False) for each in texts))

    def message(self, message: Message) -> Wording:
        return self.each(lambda t: t.render(message))


def part_of(
    wording: Wording,
    cites: tuple[str, ...] = (),
    function: Function = "statement",
    under: Iterable[tuple[int, ...]] = (),
    step: str | None = None,
) -> Part:
    first = next(iter(wording.values()), "")
    return Part(wording, cites, function, tuple(under), step, quantities_in(first))


def procedure_parts(procedure: Procedure, phrasing: Phrasing) -> list[Part]:
    parts: list[Part] = []
    answers: dict[tuple[str, int], int] = {}
    for step_id, conditions in conditions_of(procedure).items():
        step, place = procedure.steps[step_id], len(parts)
        under = [tuple(answers[choice] for choice in each) for each in conditions]
        function: Function = "question" if step.ask else "statement"
        parts.append(part_of(_step_wording(step, phrasing), step.cites, function, under, step_id))
        for text in filter(None, (step.say, *step.details)):
            wording = phrasing.prose(text)
            parts.append(part_of(wording, step.cites, "detail", [*under, (place,)], step_id))
        for index, answer in enumerate(step.answers):
            answers[step_id, index] = len(parts)
            parts.append(part_of(phrasing.prose(answer.label), function="condition"))
    return parts


def _step_wording(step: Step, phrasing: Phrasing) -> Wording:
    """With its restriction, where that says more than the text: no speed without its place."""
    limit = step.restriction
    figures = (limit.vmax_kmh, limit.within_hours) if limit else ()
    says_more = limit is not None and (
        any(str(each) not in step.text for each in figures if each)
        or bool(limit.vmax_kmh and limit.where and limit.where not in step.text)
    )

    def say(t: Translator) -> str:
        text = t.content(step.text, mark=False)
        if limit and says_more:
            return f"{text} ({restriction_line(t.localized(limit, mark=False), t)})"
        return text

    return phrasing.each(say)


def summary_parts(
    summary: Summary, clauses: Sequence[tuple[str, ...]], phrasing: Phrasing
) -> list[Part]:
    french = lines_of(summary)
    versions = {
        language: [line for line in text.splitlines() if line.strip()]
        for language, text in phrasing.prose(summary.text).items()
    }
    parts: list[Part] = []
    lead_in: list[tuple[int, ...]] = []
    for place, line in enumerate(french):
        # A translation that is laid out otherwise gives its nearest line.
        wording = {name: each[place * len(each) // len(french)] for name, each in versions.items()}
        wording = {name: text.removeprefix(_ITEM) for name, text in wording.items()}
        if line.startswith(_ITEM):
            parts.append(part_of(wording, clauses[place], under=lead_in))
            continue
        opens_list = "".join(french[place + 1 : place + 2]).startswith(_ITEM)
        parts.append(part_of(wording, clauses[place], "lead-in" if opens_list else "statement"))
        lead_in = [(place,)] if opens_list else []
    if summary.appearance:
        parts.append(
            part_of(phrasing.prose(summary.appearance), summary.cites[:1], "detail", [(0,)])
        )
    return parts


def table_parts(table: Table, clauses: Sequence[tuple[str, ...]], phrasing: Phrasing) -> list[Part]:
    labels, *rows = table.shown_rows()

    def row_wording(row: list[str]) -> Wording:
        def say(t: Translator) -> str:
            colon = "\u00a0: " if t.language == "fr" else ": "
            pairs = (pair for pair in zip(labels, row, strict=False) if pair[1])
            return " · ".join(colon.join(t.content(x, mark=False) for x in pair) for pair in pairs)

        return phrasing.each(say)

    wordings = [*map(row_wording, rows), *map(phrasing.prose, table.notes)]
    return [part_of(*pair) for pair in zip(wordings, clauses, strict=True)]
