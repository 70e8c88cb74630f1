"""A further train at a fault: the same procedure again, with only what is due for each movement."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from assistant.rules.procedure import Procedure, Step
from assistant.rules.walk import Visit, Walk

# The index of an answer, by the `key` of its question.
Answers = Mapping[str, int]


@dataclass(frozen=True)
class Experience:
    """What earlier walks and trains at this fault have settled."""

    answers: Answers
    # The keys of the steps that have been ticked or answered.
    done: Collection[str]
    # Until a train has been served, no answer is `usual`.
    has_served: bool


@dataclass(frozen=True)
class Movement:
    walk: Walk
    before: Experience
    # The answers given for this train.
    given: Answers
    # Whether the walk has stopped at a question that has no answer yet.
    is_asking: bool

    @property
    def checks(self) -> list[int]:
        """The places to confirm before any order. A step that was never done is one of them."""
        return [
            place
            for place, visit in enumerate(self.walk.visits[:-1])
            if (visit.step.each_movement in ("ask", "confirm") or self._is_new(visit))
            and place not in (*self.orders, *self.afterwards)
            and not visit.step.gives_order
        ]

    @cached_property
    def orders(self) -> list[int]:
        """The places that call for an order, one for each form."""
        steps = self._steps_to_serve
        by_form = {s.opens: n for n, s in steps if s.each_movement == "optional-order"}
        by_form |= {s.opens: n for n, s in steps if s.each_movement == "order"}
        return sorted(by_form.values())

    @cached_property
    def afterwards(self) -> list[int]:
        return [n for n, step in self._steps_to_serve if step.each_movement == "after"]

    @property
    def outcome(self) -> Step | None:
        """Where the answers lead, if that is away from every order and consent."""
        is_refused = not (self.is_asking or self.orders or self.afterwards)
        return self.walk.step if is_refused and self.walk.step.is_end else None

    @property
    def answers(self) -> dict[str, int]:
        return answers_of(self.walk)

    @property
    def _steps_to_serve(self) -> list[tuple[int, Step]]:
        """None where the way ends in a ban, even if it has passed an order before."""
        return [] if _is_refusal(self.walk.step) else list(enumerate(self.walk.steps))

    def _is_new(self, visit: Visit) -> bool:
        return visit.key in self.given or visit.key not in self.before.done


def is_due(step: Step) -> bool:
    return step.each_movement is not None


def _is_refusal(step: Step) -> bool:
    return step.is_end and not step.required and bool(step.restriction and step.restriction.stop)


def answers_of(walk: Walk) -> dict[str, int]:
    left = zip(walk.visits, walk.moves, strict=False)
    return {visit.key: move for visit, move in left if visit.step.ask}


def circumstances(walk: Walk, answers: Answers) -> dict[str, int]:
    """The answers on which an order's content may depend, such as the direction of the train."""
    procedures = (walk.procedure, *walk.procedure.includes.values())
    steps = {f"{p.id}/{step_id}": step for p in procedures for step_id, step in p.steps.items()}
    return {
        key: move
        for key, move in answers.items()
        if is_due(steps[key]) and not any(answer.usual for answer in steps[key].answers)
    }


def next_movement(procedure: Procedure, before: Experience, given: Answers) -> Movement:
    """Walk on while something that is due for each movement may still come."""
    walk, passed = Walk(procedure), set[str]()
    while not walk.finished and (visit := walk.visits[-1]).id not in passed:
        passed.add(visit.id)
        if _is_refusal(visit.step):
            break
        ahead = walk.to_next_question().steps[len(walk.moves) :]
        if not walk.may_come_to(is_due) and not any(map(_is_refusal, ahead)):
            # A way that gives no order is followed to the outcome that says why.
            is_served = any(s.gives_order or s.each_movement == "after" for s in walk.steps)
            if is_served or visit.step.ask:
                break
        move = _answer(visit, before, given) if visit.step.ask else 0
        if move is None:
            return Movement(walk, before, given, is_asking=True)
        walk = walk.forward(move)
    return Movement(walk, before, given, is_asking=False)


def _answer(visit: Visit, before: Experience, given: Answers) -> int | None:
    if visit.key in given or visit.step.is_asked_anew:
        return given.get(visit.key)
    usual = (n for n, answer in enumerate(visit.step.answers) if answer.usual and before.has_served)
    return next(usual, before.answers.get(visit.key))
