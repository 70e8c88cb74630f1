"""Faults in the shape of one procedure."""

from collections.abc import Iterable, Iterator, Mapping

from assistant.base.messages import Message, Problem
from assistant.rules.loader import Place
from assistant.rules.procedure import Procedure, Step


def tree_problems(procedure: Procedure, place: Place) -> Iterator[Problem]:
    steps = procedure.steps
    onward = {step_id: step.targets for step_id, step in steps.items()}
    backward: dict[str, list[str]] = {}
    for step_id, targets in onward.items():
        for target in targets:
            backward.setdefault(target, []).append(step_id)
    reached = _reachable([procedure.start], onward)
    # Dead ends and broken links count as ways out here: they have messages of their own.
    ways_out = [each for each in (*steps, *backward) if not onward.get(each)]
    can_end = _reachable(ways_out, backward)

    for step_id, step in steps.items():
        at = place.at("steps", step_id)
        yield from _step_problems(step_id, step, steps, at)
        if step_id not in reached:
            yield at.problem(Message("Step “{step}” is unreachable.", step=step_id))
        elif step_id not in can_end and step_id in _reachable(step.targets, onward):
            yield at.problem(Message("Step “{step}” is in a loop with no exit.", step=step_id))


def _step_problems(
    step_id: str, step: Step, steps: Mapping[str, Step], at: Place
) -> Iterator[Problem]:
    if not step.targets and not step.is_end:
        yield at.problem(
            Message("Step “{step}” is a dead end: lead on, or make it an outcome.", step=step_id)
        )
    labels = [answer.label for answer in step.answers]
    if len(labels) == 1 or len(set(labels)) < len(labels):
        yield at.problem(
            Message("Question “{step}” needs two or more different answers.", step=step_id)
        )
    for index, target in enumerate(step.targets):
        if target not in steps:
            link = at.at("to") if step.to else at.at("answers", index, "to")
            yield link.problem(Message("Broken link: there is no step “{step}”.", step=target))


def _reachable(starts: Iterable[str], links: Mapping[str, Iterable[str]]) -> set[str]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        fresh = set(links.get(waiting.pop(), ())) - found
        found |= fresh
        waiting.extend(fresh)
    return found
