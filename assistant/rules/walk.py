"""A way through a procedure. Everything follows from the moves, so going back is dropping some."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from assistant.base.messages import InputError
from assistant.rules.procedure import Procedure, Step
from assistant.rules.restrictions import Limits, add_up


@dataclass(frozen=True)
class Walk:
    procedure: Procedure
    # For each step left behind, the index of the answer given; 0 for a step with one way on.
    moves: tuple[int, ...] = ()

    @cached_property
    def path(self) -> tuple[str, ...]:
        ids = [self.procedure.start]
        for move in self.moves:
            ids.append(self.procedure.steps[ids[-1]].targets[move])
        return tuple(ids)

    @property
    def steps(self) -> list[Step]:
        return [self.procedure.steps[step_id] for step_id in self.path]

    @property
    def step(self) -> Step:
        return self.procedure.steps[self.path[-1]]

    @property
    def finished(self) -> bool:
        return not self.step.targets

    @property
    def limits(self) -> Limits:
        return add_up(step.restriction for step in self.steps if step.restriction)

    @property
    def to_inform(self) -> list[str]:
        return list(dict.fromkeys(party for step in self.steps for party in step.inform))

    def answer_at(self, position: int) -> str | None:
        """The label chosen at this place of the path, where a question was answered."""
        answers = self.procedure.steps[self.path[position]].answers
        return answers[self.moves[position]].label if answers and self.moves[position:] else None

    def forward(self, move: int = 0) -> "Walk":
        if self.finished:
            raise InputError(
                "Too many answers: the procedure ends at “{step}”.", step=self.path[-1]
            )
        if not 0 <= move < len(self.step.targets):
            raise InputError(
                "Step “{step}” has answers 1 to {count}, not {answer}.",
                step=self.path[-1],
                count=len(self.step.targets),
                answer=move + 1,
            )
        return Walk(self.procedure, (*self.moves, move))

    def back_to(self, position: int) -> "Walk":
        return Walk(self.procedure, self.moves[:position])

    def to_next_question(self) -> "Walk":
        walk = self
        # Bounded, so that a loop of actions in unchecked content cannot hang.
        for _ in self.procedure.steps:
            if walk.step.to:
                walk = walk.forward()
        return walk


def walk_with(procedure: Procedure, answers: Iterable[int]) -> Walk:
    """Give each answer, counted from 0, to the next question; pass the other steps."""
    walk = Walk(procedure).to_next_question()
    for answer in answers:
        walk = walk.forward(answer).to_next_question()
    return walk
