"""A procedure: a decision tree of cited steps. docs/content.md describes the file."""

from decimal import Decimal
from operator import attrgetter, ge, gt, le, lt
from typing import Annotated, Literal

import msgspec

from assistant.base.schema import ClauseRef, Id, Language, Network, Record, Role, Text
from assistant.rules.additions import LocalNote, Ruling

StepKind = Literal["question", "action", "observation", "warning", "outcome", "referral"]
_KIND_OF_KEY: dict[str, StepKind] = {
    "ask": "question",
    "do": "action",
    "observe": "observation",
    "warn": "warning",
    "outcome": "outcome",
    "refer": "referral",
}
_TEXTS = attrgetter(*_KIND_OF_KEY)
# What a step is when the next train is served. docs/content.md explains each.
EachMovement = Literal["ask", "confirm", "order", "optional-order", "after"]
RecordKind = Literal["fault", "closure"]
# What the desk keeps about a fault.
Particular = Literal["place", "element", "section", "last-movement", "protections", "told"]
Positive = Annotated[int, msgspec.Meta(gt=0, le=100_000)]


class Restriction(Record, frozen=True):
    vmax_kmh: Positive | None = None
    on_sight: bool = False
    stop: bool = False
    # The place from which `stop` holds. Without it, it holds at once.
    stop_at: Text | None = None
    condition: Text | None = None
    where: Text | None = None
    until: Text | None = None
    within_hours: Positive | None = None
    # True where it holds only at the place in `where`, and so is not the running limit.
    local: bool | None = None
    # What a step's `lifts` calls it.
    name: Id | None = None
    # The orders that end it, by the id of their form.
    ended_by: tuple[Id, ...] = ()
    # At a fault it holds anew for every train, so no step or order ends it there.
    each_train: bool = False

    def __post_init__(self) -> None:
        if self.local and not self.where:
            raise ValueError("`local` needs `where`")
        if self.stop_at and not self.stop:
            raise ValueError("`stop_at` needs `stop: true`")
        if not (self.vmax_kmh or self.on_sight or self.stop or self.condition):
            raise ValueError("give `vmax_kmh`, `on_sight`, `stop` or `condition`")

    @property
    def forbids(self) -> bool:
        """Whether the train must not move from where it is."""
        return self.stop and not self.stop_at and not self.local

    @property
    def holds_everywhere(self) -> bool:
        return self.local is False or not self.where

    @property
    def bars_trains(self) -> bool:
        """Whether it is a ban at a fault that no order for one train gets past."""
        return self.stop and not self.each_train


class FigureRange(Record, frozen=True):
    """The results of a calculator that an answer stands for."""

    figure: str
    at_least: Decimal | None = None
    above: Decimal | None = None
    at_most: Decimal | None = None
    below: Decimal | None = None

    def holds(self, value: Decimal) -> bool:
        bounds = ((ge, self.at_least), (gt, self.above), (le, self.at_most), (lt, self.below))
        return all(compare(value, bound) for compare, bound in bounds if bound is not None)


class Answer(Record, frozen=True):
    label: Text
    to: Id
    when: FigureRange | None = None
    # The lasting facts that giving this answer establishes.
    states: tuple[Id, ...] = ()
    # Any one of these facts makes this the matching answer.
    matches: tuple[Id, ...] = ()
    # It is put up for confirmation for the next train, whatever was answered for the last.
    usual: bool = False


class Step(Record, frozen=True):
    ask: Text | None = None
    do: Text | None = None
    observe: Text | None = None
    warn: Text | None = None
    outcome: Text | None = None
    refer: Text | None = None
    who: Text | None = None
    details: tuple[Text, ...] = ()
    say: Text | None = None
    doubt: Text | None = None
    inform: tuple[Text, ...] = ()
    # Whom the step calls only in some cases: their number shows, and no tick counts as telling.
    may_inform: tuple[Text, ...] = ()
    restriction: Restriction | None = None
    # It slows down a train that is moving, so no ban strikes it out.
    at_once: bool = False
    # The lasting facts that hold once this step is shown.
    states: tuple[Id, ...] = ()
    # The names of the restrictions that ticking this step ends.
    lifts: tuple[Id, ...] = ()
    # When an action that cannot be done at once is due. It stays on the train's sheet until then.
    due: Text | None = None
    # The name of a restriction of the same walk: once that has ended, nothing is due any more.
    due_while: Id | None = None
    opens: Id | None = None
    required: bool = False
    enter_at: Id | None = None
    optional_because: str | None = None
    # The calculator is opened because a brake or a motor has just been isolated.
    isolates: bool = False
    # The values that the last calculation gave for the cab's devices are shown with this step.
    shows_result: bool = False
    each_movement: EachMovement | None = None
    # The particulars of the fault that this step has fields for.
    records: tuple[Particular, ...] = ()
    # The supplements of its form that an order issued from this step must carry.
    demands: tuple[Id, ...] = ()
    # At this outcome the fault is over.
    closes: bool = False
    # The title of a further card, which begins at this step. No walk takes notice of it.
    card: Text | None = None
    prefill: dict[str, str] = {}
    prefill_text: dict[str, Text] = {}
    cites: tuple[ClauseRef, ...] = ()
    derived_figures: dict[str, str] = {}
    answers: tuple[Answer, ...] = ()
    to: Id | None = None
    # An operator's layer adds these.
    local_notes: tuple[LocalNote, ...] = ()
    ruling: Ruling | None = None

    def __post_init__(self) -> None:
        if _TEXTS(self).count(None) != len(_KIND_OF_KEY) - 1:
            raise ValueError("a step has exactly one of " + ", ".join(_KIND_OF_KEY))
        if self.answers and not self.ask:
            raise ValueError("only a question (`ask`) has `answers`")
        if self.to and (self.ask or self.is_end):
            raise ValueError("a question, an outcome or a referral has no `to`")
        if self.required and (self.ask or not self.opens or self.optional_because):
            raise ValueError(
                "`required` needs `opens`, and goes with no `ask` or `optional_because`"
            )
        if self.isolates and self.opens not in ("brake-ratio", "reduced-load"):
            raise ValueError("`isolates` needs `opens: brake-ratio` or `opens: reduced-load`")
        if self.due_while and not self.due:
            raise ValueError("`due_while` needs `due`")
        if self.enter_at and not self.required:
            raise ValueError("`enter_at` needs `required: true`")
        if self.lifts and not self.to:
            raise ValueError("only a step that is ticked (`do`, `observe`, `warn`) has `lifts`")
        self._check_desk_keys()

    def _check_desk_keys(self) -> None:
        if self.each_movement not in (None, "confirm") and bool(self.ask) != self.is_asked_anew:
            raise ValueError("a question has `each_movement: ask` or `confirm`; others no `ask`")
        if (self.gives_order or self.demands) and (self.required or not self.opens):
            raise ValueError("`demands` and `each_movement: order` need `opens` with a form")
        if sum(each.usual for each in self.answers) > (self.each_movement == "confirm"):
            raise ValueError("one answer may be `usual`, with `each_movement: confirm`")
        if self.closes and not self.is_end:
            raise ValueError("only an outcome has `closes`")

    @property
    def is_asked_anew(self) -> bool:
        return self.each_movement == "ask"

    @property
    def gives_order(self) -> bool:
        return self.each_movement in ("order", "optional-order")

    @property
    def kind(self) -> StepKind:
        return next(kind for key, kind in _KIND_OF_KEY.items() if getattr(self, key))

    @property
    def text(self) -> str:
        return self.ask or self.do or self.observe or self.warn or self.outcome or self.refer or ""

    @property
    def prefilled(self) -> dict[str, str]:
        return self.prefill | self.prefill_text

    @property
    def is_end(self) -> bool:
        return bool(self.outcome or self.refer)

    @property
    def may_state(self) -> tuple[str, ...]:
        """The facts that the step or any of its answers states."""
        return (*self.states, *(fact for answer in self.answers for fact in answer.states))

    @property
    def targets(self) -> tuple[str, ...]:
        return (self.to,) if self.to else tuple(answer.to for answer in self.answers)


class Procedure(Record, frozen=True):
    id: Id
    title: Text
    roles: Annotated[tuple[Role, ...], msgspec.Meta(min_length=1)]
    topic: Id
    steps: Annotated[dict[Id, Step], msgspec.Meta(min_length=1)]
    applies: Text | None = None
    keywords: tuple[str, ...] = ()
    emergency: bool = False
    by_heart: bool = False
    icon: Id | None = None
    # A guide only leads to the right procedure, which the user then starts.
    guide: bool = False
    # A signaller who starts it opens such a record on the desk.
    desk: RecordKind | None = None
    # The procedure to walk before that record is closed.
    ends_with: Id | None = None
    # Files leave it out: the loader sets it from the folder.
    network: Network = "ch"
    # Files leave it out: `Rulebook.whole` adds every procedure that a walk may be led through.
    includes: dict[Id, "Procedure"] = {}
    # Files leave it out: the loader sets it on what a layer has written, which is not translated.
    written_in: Language | None = None

    @property
    def start(self) -> str:
        return next(iter(self.steps))

    @property
    def cites(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(ref for step in self.steps.values() for ref in step.cites))
