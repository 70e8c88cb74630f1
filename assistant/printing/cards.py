"""Cards in the full layout: every step with all that it holds, one below the other."""

from collections.abc import Collection, Iterator, Sequence

from assistant.base.schema import NETWORKS, Network
from assistant.printing.cards_blocks import SMALLEST_PT, Block, Line
from assistant.printing.cards_pages import Part, parts_pdf
from assistant.printing.cards_setting import Setting, StepWords
from assistant.rules.procedure import Procedure, Step
from assistant.rules.tree_order import step_numbers

_EMERGENCY_PT = 14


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
    return parts_pdf(parts, title, setting.imprint, setting.paper, setting.t)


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
    code = setting.t("Code {code}", code=setting.code(procedure))
    small_print = " · ".join(filter(None, (code, sources, setting.remark(procedure))))
    notes = [*writer.caveats, *setting.phones(procedure), small_print]
    return Part(procedure.title, network, [heading, *writer.steps()], notes)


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
        self.caveats = setting.caveat_notes_of(procedure.cites)

    def heading(self) -> Iterator[Line]:
        procedure, t, size = self._procedure, self._setting.t, self._size
        yield Line(procedure.title, size + 8, True, "inverted" if procedure.emergency else "plain")
        if procedure.applies:
            yield Line(procedure.applies, size)
        yield from (Line(each, size, True, "boxed") for each in self._setting.warnings(procedure))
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
        if step.due:
            yield Line(t("Due: {when}", when=step.due), size, True)
        if step.doubt:
            yield Line(t("Doubtful reading: {doubt}", doubt=self._setting.doubt(step)), size)
        yield from (Line(each, size, True) for each in self._setting.local_notes(step))
        yield from (Line(warning, size, True, "boxed") for warning in words.edition_warnings)

    def _ways_on(self, step: Step, words: StepWords) -> Iterator[Line]:
        size, clauses = self._size, ", ".join(map(self._setting.clause, step.cites))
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
