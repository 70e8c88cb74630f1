"""A way through a procedure. Everything follows from the moves, so going back is dropping some."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from msgspec import Struct

from assistant.base.messages import InputError
from assistant.rules.procedure import Procedure, Restriction, Step

# The prohibitions set so far and not lifted, each with the `depth` of its step.
_Bans = tuple[tuple[int, Restriction], ...]


class Visit(Struct, frozen=True):
    """A step as a walk comes to it, in the walk's own procedure or in a required one."""

    procedure: Procedure
    step_id: str
    # The step that led into `procedure`. None in the walk's own.
    caller: "Visit | None" = None
    bans: _Bans = ()

    @property
    def step(self) -> Step:
        return self.procedure.steps[self.step_id]

    @property
    def id(self) -> str:
        return f"{self.procedure.id}/{self.step_id}" if self.caller else self.step_id

    @property
    def key(self) -> str:
        """The same for this step by whichever way a walk comes to it."""
        return f"{self.procedure.id}/{self.step_id}"

    @property
    def depth(self) -> int:
        return self.caller.depth + 1 if self.caller else 0

    @property
    def outermost(self) -> "Visit":
        """The step of the walk's own procedure that this visit is part of."""
        return self.caller.outermost if self.caller else self

    def is_within(self, procedure_id: str) -> bool:
        return self.procedure.id == procedure_id or bool(
            self.caller and self.caller.is_within(procedure_id)
        )


@dataclass(frozen=True)
class Walk:
    # With its `includes`: without them, a required procedure is not entered.
    procedure: Procedure
    # For each step left behind, the index of the answer given; 0 for a step with one way on.
    moves: tuple[int, ...] = ()
    # The first visits, where the walk that this one comes from has followed them already.
    _known: tuple[Visit, ...] = field(default=(), compare=False, repr=False)

    @cached_property
    def visits(self) -> tuple[Visit, ...]:
        visits = list(self._known or [Visit(self.procedure, self.procedure.start)])
        for move in self.moves[len(visits) - 1 :]:
            visits.append(self._ways_from(visits[-1])[move])
        return tuple(visits)

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(visit.id for visit in self.visits)

    @cached_property
    def steps(self) -> list[Step]:
        return [visit.step for visit in self.visits]

    @property
    def step(self) -> Step:
        return self.steps[-1]

    @cached_property
    def ways_on(self) -> int:
        return len(self._ways_from(self.visits[-1]))

    @property
    def finished(self) -> bool:
        return not self.ways_on

    @property
    def awaits_tick(self) -> bool:
        return not self.finished and not self.step.ask

    @property
    def to_inform(self) -> list[str]:
        return list(dict.fromkeys(party for step in self.steps for party in step.inform))

    @property
    def page_start(self) -> int:
        """The place on the path just after the last question answered."""
        return max((n + 1 for n in range(len(self.moves)) if self.steps[n].ask), default=0)

    def answer_at(self, position: int) -> str | None:
        """The label chosen at this place of the path, where a question was answered."""
        answers = self.steps[position].answers
        return answers[self.moves[position]].label if answers and self.moves[position:] else None

    def facts_at(self, position: int) -> tuple[str, ...]:
        """The facts that this place of the path states, by its step or by the answer given."""
        step = self.steps[position]
        answered = step.answers and self.moves[position:]
        return (*step.states, *(step.answers[self.moves[position]].states if answered else ()))

    def forward(self, move: int = 0) -> "Walk":
        if self.finished:
            raise InputError(
                "Too many answers: the procedure ends at “{step}”.", step=self.path[-1]
            )
        if not 0 <= move < self.ways_on:
            raise InputError(
                "Step “{step}” has answers 1 to {count}, not {answer}.",
                step=self.path[-1],
                count=self.ways_on,
                answer=move + 1,
            )
        return Walk(self.procedure, (*self.moves, move), self.visits)

    def back_to(self, position: int) -> "Walk":
        moves = self.moves[:position]
        return Walk(self.procedure, moves, self.visits[: len(moves) + 1])

    def to_next_question(self) -> "Walk":
        visit, ticks = self.visits[-1], 0
        # A loop of actions in unchecked content must not hang.
        passed = set()
        while not visit.step.ask and (ways := self._ways_from(visit)):
            if (place := tuple(_trail(visit))) in passed:
                break
            passed.add(place)
            visit, ticks = ways[0], ticks + 1
        return Walk(self.procedure, self.moves + (0,) * ticks, self.visits) if ticks else self

    def may_come_to(self, is_wanted: Callable[[Step], object]) -> bool:
        """Whether the current step, or one that any answers lead to, is wanted."""
        waiting, passed = [self.visits[-1]], set()
        while waiting:
            visit = waiting.pop()
            if is_wanted(visit.step):
                return True
            if (place := tuple(_trail(visit))) not in passed:
                passed.add(place)
                waiting += self._ways_from(visit)
        return False

    def _ways_from(self, visit: Visit) -> list[Visit]:
        step = visit.step
        bans = tuple((depth, ban) for depth, ban in visit.bans if ban.name not in step.lifts)
        if step.restriction and step.restriction.forbids:
            bans += ((visit.depth, step.restriction),)
        entered = self.procedure.includes.get(step.opens or "") if step.required else None
        if entered and not visit.is_within(entered.id):
            start = step.enter_at if step.enter_at in entered.steps else entered.start
            return [Visit(entered, start, visit, bans)]
        return _ways_after(visit, bans)


def _ways_after(visit: Visit, bans: _Bans) -> list[Visit]:
    """At the end of a required procedure the walk comes back, unless going on is forbidden."""
    if targets := visit.step.targets:
        return [Visit(visit.procedure, each, visit.caller, bans) for each in targets]
    is_forbidden = any(depth >= visit.depth for depth, _ in bans)
    return _ways_after(visit.caller, bans) if visit.caller and not is_forbidden else []


def _trail(visit: Visit | None) -> Iterator[str]:
    while visit:
        yield visit.id
        visit = visit.caller


def walk_with(procedure: Procedure, answers: Iterable[int]) -> Walk:
    """Give each answer, counted from 0, to the next question; pass the other steps."""
    walk = Walk(procedure).to_next_question()
    for answer in answers:
        walk = walk.forward(answer).to_next_question()
    return walk
