"""A procedure as it reads from top to bottom, with each branch indented under its answer."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from assistant.rules.procedure import Procedure
from assistant.rules.tree_order import step_numbers

# A branch of more lines would push the answers after it out of sight of their question.
_LONGEST_BETWEEN_ANSWERS = 9


@dataclass(frozen=True)
class Line:
    """A step, or with `answer` the index of one of its answers."""

    step_id: str
    depth: int
    answer: int | None = None
    # The step to go on with, where that is not the one on the next line.
    jump: str | None = None
    # The answer was offered above, with a jump. Here it only heads its branch.
    repeated: bool = False


def reading_order(procedure: Procedure) -> list[Line]:
    """Each step once. Shared endings and long branches follow the question that parted them."""
    return [line for lines in lines_by_card(procedure) for line in lines]


def lines_by_card(procedure: Procedure) -> list[list[Line]]:
    """The reading order, cut where a step begins a further card."""
    nesting = _Nesting(procedure)
    return [_without_needless_jumps(list(nesting.lines_from(each, 0))) for each in nesting.starts]


def line_numbers(lines: list[Line]) -> dict[str, int]:
    steps = (line.step_id for line in lines if line.answer is None)
    return {step_id: number for number, step_id in enumerate(steps, 1)}


class _Nesting:
    def __init__(self, procedure: Procedure) -> None:
        self._steps = procedure.steps
        rank = step_numbers(procedure)
        ways_in: dict[str, list[str]] = {step_id: [] for step_id in rank}
        for step_id in rank:
            for target in self._steps[step_id].targets:
                if rank[target] > rank[step_id]:
                    ways_in[target].append(step_id)
        self.starts = [each for each in rank if self._steps[each].card or not ways_in[each]]
        self._ways_in = _within_cards(ways_in, self.starts)
        parting = _parting_steps(self._ways_in)
        self._branch_lines = Counter({each: 1 + len(self._steps[each].answers) for each in rank})
        for step_id, before in reversed(parting.items()):
            self._branch_lines[before] += self._branch_lines[step_id]
        self._shared_after: dict[str, list[str]] = {}
        for step_id, before in parting.items():
            if len(self._ways_in[step_id]) > 1:
                self._shared_after.setdefault(before, []).append(step_id)

    def lines_from(self, step_id: str, depth: int) -> Iterator[Line]:
        waiting = [step_id]
        while waiting:
            step_id = waiting.pop()
            step = self._steps[step_id]
            yield Line(step_id, depth, jump=step.to)
            yield from self._answers(step_id, depth)
            waiting += reversed(self._shared_after.get(step_id, ()))
            if step.to and self._ways_in[step.to] == [step_id]:
                waiting.append(step.to)

    def _answers(self, step_id: str, depth: int) -> Iterator[Line]:
        targets = [answer.to for answer in self._steps[step_id].answers]
        own = [n for n, target in enumerate(targets) if self._ways_in[target] == [step_id]]
        long = [n for n in own if self._branch_lines[targets[n]] > _LONGEST_BETWEEN_ANSWERS]
        # The last answer's branch hides no other answer.
        put_off = [] if long == [len(targets) - 1] else long
        for index, target in enumerate(targets):
            is_here = index in own and index not in put_off
            yield Line(step_id, depth, index, None if is_here else target)
            if is_here:
                yield from self.lines_from(target, depth + 1)
        for index in put_off:
            yield Line(step_id, depth, index, repeated=True)
            yield from self.lines_from(targets[index], depth + 1)


def _within_cards(ways_in: dict[str, list[str]], starts: list[str]) -> dict[str, list[str]]:
    """The ways that stay on one card. A step that several cards lead to is on the last of them."""
    card = {step_id: number for number, step_id in enumerate(starts)}
    for step_id, sources in ways_in.items():
        if step_id not in card:
            card[step_id] = max(card[each] for each in sources)
    return {
        step_id: [each for each in sources if card[each] == card[step_id]]
        for step_id, sources in ways_in.items()
    }


def _without_needless_jumps(lines: list[Line]) -> list[Line]:
    return [
        replace(line, jump=None) if below and _leads_straight_to(line, below) else line
        for line, below in zip(lines, [*lines[1:], None], strict=True)
    ]


def _leads_straight_to(line: Line, below: Line) -> bool:
    """A step that leaves its branch keeps its jump: the eye would take the indent for an end."""
    is_next = below.answer is None and (below.step_id, below.depth) == (line.jump, line.depth)
    return is_next and line.answer is None


def _parting_steps(ways_in: dict[str, list[str]]) -> dict[str, str]:
    """For each step but a card's first, the last one that every way to it passes."""
    passed: dict[str, list[str]] = {}
    for step_id, sources in ways_in.items():
        ways = [[*passed[source], source] for source in sources] or [[]]
        passed[step_id] = [each for each in ways[0] if all(each in way for way in ways[1:])]
    return {step_id: before[-1] for step_id, before in passed.items() if before}
