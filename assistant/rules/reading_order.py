"""A procedure as it reads from top to bottom, with each branch indented under its answer."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.rules.procedure import Procedure
from assistant.rules.tree_order import step_numbers


@dataclass(frozen=True)
class Line:
    """A step, or with `answer` the index of one of its answers."""

    step_id: str
    depth: int
    answer: int | None = None
    # The step to go on with, where that is not the one on the next line.
    jump: str | None = None


def reading_order(procedure: Procedure) -> list[Line]:
    """Each step once. One that several branches share follows the question that parted them."""
    rank = step_numbers(procedure)
    ways_in: dict[str, list[str]] = {step_id: [] for step_id in rank}
    for step_id in rank:
        for target in procedure.steps[step_id].targets:
            if rank[target] > rank[step_id]:
                ways_in[target].append(step_id)
    shared_after: dict[str, list[str]] = {}
    for step_id, parting in _parting_steps(ways_in).items():
        if len(ways_in[step_id]) > 1:
            shared_after.setdefault(parting, []).append(step_id)

    def lines_from(step_id: str, depth: int) -> Iterator[Line]:
        step = procedure.steps[step_id]
        follows = step.to and ways_in[step.to] == [step_id]
        yield Line(step_id, depth, jump=None if follows else step.to)
        if step.to and follows:
            yield from lines_from(step.to, depth)
        for index, answer in enumerate(step.answers):
            is_own = ways_in[answer.to] == [step_id]
            yield Line(step_id, depth, index, None if is_own else answer.to)
            if is_own:
                yield from lines_from(answer.to, depth + 1)
        for shared in shared_after.get(step_id, ()):
            yield from lines_from(shared, depth)

    return list(lines_from(procedure.start, 0))


def line_numbers(lines: list[Line]) -> dict[str, int]:
    steps = (line.step_id for line in lines if line.answer is None)
    return {step_id: number for number, step_id in enumerate(steps, 1)}


def _parting_steps(ways_in: dict[str, list[str]]) -> dict[str, str]:
    """For each step but the first, the last one that every way to it passes."""
    passed: dict[str, list[str]] = {}
    for step_id, sources in ways_in.items():
        ways = [[*passed[source], source] for source in sources] or [[]]
        passed[step_id] = [each for each in ways[0] if all(each in way for way in ways[1:])]
    return {step_id: before[-1] for step_id, before in passed.items() if before}
