"""Procedure cards: what stands on them."""

import datetime
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from assistant.base.schema import NETWORKS, Network
from assistant.language.translator import Translator
from assistant.printing.cards_blocks import SMALLEST_PT, Block, Line
from assistant.printing.cards_pages import Part, parts_pdf
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Document
from assistant.rules.rulebook import Rulebook
from assistant.rules.tree_order import step_numbers

_EMERGENCY_PT = 14


@dataclass(frozen=True)
class StepWords:
    """What the screen says about a step, beyond the step's own text."""

    kind: str
    restriction: str
    # The procedure, form or calculator that it opens, and the values to enter there.
    offer: str
    prefill: Sequence[str]
    edition_warnings: Sequence[str]


@dataclass(frozen=True)
class Setting:
    """What all the cards of one PDF share."""

    rulebook: Rulebook
    t: Translator
    paper: str
    printed_on: datetime.date
    words: Callable[[Step], StepWords]
    network_name: Callable[[Network], str]

    def pdf(self, parts: Sequence[Part], title: str) -> bytes:
        notice = self.t("railrules is an unofficial aid. The official rules prevail.")
        printed = self.t("Printed on {date}", date=self.printed_on)
        return parts_pdf(parts, title, f"{notice} {printed}", self.paper, self.t)

    def edition(self, document: Document) -> str:
        facts = (document.edition, document.valid_from and self.t.date(document.valid_from))
        return f"{document.label} ({', '.join(each for each in facts if each)})"


def cards_pdf(procedures: Sequence[Procedure], setting: Setting) -> bytes:
    """Cards of both networks are grouped, each group behind a page that names its network."""
    networks = [each for each in NETWORKS if any(p.network == each for p in procedures)]
    printed, divided = {each.id for each in procedures}, len(networks) > 1
    parts = []
    for network in networks:
        if divided:
            parts.append(_divider(network, setting))
        parts += [
            card(each, setting, printed, [(each.title, int(divided))])
            for each in procedures
            if each.network == network
        ]
    title = procedures[0].title if len(procedures) == 1 else setting.t("Procedure cards")
    return setting.pdf(parts, title)


def card(
    procedure: Procedure,
    setting: Setting,
    printed: Collection[str],
    bookmarks: Sequence[tuple[str, int]],
) -> Part:
    """A procedure's card, anchored at its id. It can link to the `printed` procedures."""
    writer, book = _CardWriter(procedure, setting, printed), setting.rulebook
    editions = ", ".join(map(setting.edition, book.documents_of(procedure.cites)))
    sources = setting.t("Sources: {editions}", editions=editions)
    heading = Block([*writer.heading(), Line("", 4)], procedure.id, bookmarks=bookmarks)
    network = setting.network_name(procedure.network)
    return Part(procedure.title, network, [heading, *writer.steps()], [*writer.caveats, sources])


def _divider(network: Network, setting: Setting) -> Part:
    name = setting.network_name(network)
    scope = setting.t("The cards that follow apply to this network only.")
    lines = [Line(name, 30, True, "inverted"), Line(scope, 16)]
    return Part(name, name, [Block(lines, network, bookmarks=[(name, 0)], space_above=120)])


class _CardWriter:
    def __init__(self, procedure: Procedure, setting: Setting, printed: Collection[str]) -> None:
        self._procedure, self._setting, self._printed = procedure, setting, printed
        self._size = _EMERGENCY_PT if procedure.emergency else SMALLEST_PT
        self._numbers = step_numbers(procedure)
        caveats = setting.rulebook.caveats(procedure.cites)
        # A caveat holds for a whole document, so its clauses carry a mark and each page its text.
        self._marks = {caveat: "*" * count for count, caveat in enumerate(caveats, 1)}
        self.caveats = [f"{mark} {caveat}" for caveat, mark in self._marks.items()]

    def heading(self) -> Iterator[Line]:
        procedure, t, size = self._procedure, self._setting.t, self._size
        yield Line(procedure.title, size + 8, True, "inverted" if procedure.emergency else "plain")
        if procedure.applies:
            yield Line(procedure.applies, size)
        for warning in dict.fromkeys(
            each
            for step in procedure.steps.values()
            for each in self._setting.words(step).edition_warnings
        ):
            yield Line(warning, size, True, "boxed")
        if sum(bool(step.restriction) for step in procedure.steps.values()) > 1:
            yield Line(t("The restrictions that you meet all apply: the strictest governs."), size)
        yield from (Line(caveat, size) for caveat in self.caveats)

    def steps(self) -> Iterator[Block]:
        for step_id, number in self._numbers.items():
            step = self._procedure.steps[step_id]
            words = self._setting.words(step)
            lines = [*self._statement(step, words), *self._ways_on(step, words)]
            yield Block(lines, self._anchor(step_id), number, tick_box=step.kind == "action")

    def _statement(self, step: Step, words: StepWords) -> Iterator[Line]:
        t, size = self._setting.t, self._size
        is_evident = step.kind in ("question", "action", "outcome")
        if lead := " · ".join(filter(None, ("" if is_evident else words.kind.upper(), step.who))):
            yield Line(lead, size)
        yield Line(step.text, size + 1, True, "shaded" if step.ask else "plain")
        if step.say:
            yield Line(t("Say: {phrase}", phrase=step.say), size, True, "shaded")
        if limit := step.restriction:
            yield Line(words.restriction, size, True, "inverted" if limit.stop else "boxed")
        yield from (Line(detail, size) for detail in step.details)
        if step.kind == "referral":
            yield Line(t("What follows is outside railrules."), size)
        if step.inform:
            yield Line(t("Inform: {parties}", parties=", ".join(step.inform)), size)
        if step.doubt:
            yield Line(t("Doubtful reading: {doubt}", doubt=step.doubt), size)
        yield from (Line(warning, size, True, "boxed") for warning in words.edition_warnings)

    def _ways_on(self, step: Step, words: StepWords) -> Iterator[Line]:
        size, clauses = self._size, ", ".join(map(self._clause, step.cites))
        if step.opens and words.offer:
            link = step.opens if step.opens in self._printed else ""
            yield Line(words.offer, size, True, "shaded", link)
            yield from (Line(value, size) for value in words.prefill)
        if step.to:
            yield self._jump(Line(clauses, size), step.to)
        elif step.is_end and step.opens not in self._setting.rulebook.procedures:
            yield Line(clauses, size, sign=self._setting.t("END"))
        else:
            yield Line(clauses, size)
        for answer in step.answers:
            yield self._jump(Line(answer.label, size, True, "ruled"), answer.to)

    def _jump(self, line: Line, step_id: str) -> Line:
        sign = f"→ {self._numbers[step_id]}"
        return Line(line.text, line.size, line.bold, line.look, self._anchor(step_id), sign)

    def _anchor(self, step_id: str) -> str:
        return f"{self._procedure.id}/{step_id}"

    def _clause(self, ref: str) -> str:
        book = self._setting.rulebook
        marks = "".join(self._marks[caveat] for caveat in book.caveats([ref]))
        return book.citation(ref).replace(" ", "\u00a0") + marks
