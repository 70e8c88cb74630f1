"""A procedure as a drawing: boxes in rows, and lines that run only between the boxes.

Rows of steps alternate with rows of answers. Lines to the same step share one lane. A loop ends
in a box that names the step it returns to, so every line leads downwards.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from assistant.rules.layered import Layered
from assistant.rules.procedure import Procedure
from assistant.rules.tree_order import step_numbers

Point = tuple[int, int]
_MARGIN = 24
_BOX_GAP = 22
_TRACK_GAP = 14
_ARROW_ROOM = 8


class Node(NamedTuple):
    """An answer or a loop belongs to a move from `step`. A lane passes a row on its way to it."""

    kind: Literal["step", "answer", "loop", "lane"]
    step: str
    move: int = 0
    row: int = 0


class Box(NamedTuple):
    left: int
    top: int
    width: int
    height: int


@dataclass(frozen=True)
class Edge:
    """A line from the bottom of one box to the top of another, in level and upright stretches."""

    source: Node
    target: Node
    move: int
    points: tuple[Point, ...]


@dataclass(frozen=True)
class TreeLayout:
    boxes: dict[Node, Box]
    edges: list[Edge]
    width: int
    height: int


def lay_out(procedure: Procedure, size_of: Callable[[Node], tuple[int, int]]) -> TreeLayout:
    row_of, routes = _routes(procedure)
    rows: list[list[Node]] = [[] for _ in range(max(row_of.values()) + 1)]
    links = list(dict.fromkeys(link for _, route in routes for link in pairwise(route)))
    for node in _depth_first(Node("step", procedure.start), links):
        rows[row_of[node]].append(node)
    graph = Layered(rows, links)
    graph.untangle()
    sizes = {node: (0, 0) if node.kind == "lane" else size_of(node) for node in row_of}
    x = graph.centres({node: width for node, (width, _) in sizes.items()}, _BOX_GAP)
    shift = _MARGIN - min(x[node] - width // 2 for node, (width, _) in sizes.items())
    x = {node: centre + shift for node, centre in x.items()}

    boxes: dict[Node, Box] = {}
    bend_at: dict[tuple[Node, Node], int] = {}
    top = _MARGIN
    for row in graph.layers:
        boxes |= {node: Box(x[node] - sizes[node][0] // 2, top, *sizes[node]) for node in row}
        top += max(sizes[node][1] for node in row)
        tracks = _tracks(graph.links_under(row), x)
        bend_at |= {link: top + track * _TRACK_GAP for link, track in tracks.items()}
        top += (max(tracks.values(), default=0) + 1) * _TRACK_GAP + _ARROW_ROOM

    edges = []
    for move, route in routes:
        first, last = route[0], route[-1]
        bends = [(x[n], bend_at[link]) for link in pairwise(route) if link in bend_at for n in link]
        start, end = (x[first], boxes[first].top + boxes[first].height), (x[last], boxes[last].top)
        edges.append(Edge(first, last, move, (start, *bends, end)))
    width = max(box.left + box.width for box in boxes.values()) + _MARGIN
    return TreeLayout({n: box for n, box in boxes.items() if n.kind != "lane"}, edges, width, top)


def _routes(procedure: Procedure) -> tuple[dict[Node, int], list[tuple[int, list[Node]]]]:
    """Each node's row; and for each line, its move and its node in every row that it meets."""
    numbers, row_of = step_numbers(procedure), {Node("step", procedure.start): 0}
    lines = []
    for step_id in numbers:
        step, node = procedure.steps[step_id], Node("step", step_id)
        for move, target in enumerate(step.targets):
            goes_on = numbers[target] > numbers[step_id]
            end = Node("step", target) if goes_on else Node("loop", step_id, move)
            row_of[end] = max(row_of.get(end, 0), row_of[node] + 2)
            if step.answers:
                answer = Node("answer", step_id, move)
                row_of[answer] = row_of[node] + 1
                lines += [(move, node, answer), (move, answer, end)]
            else:
                lines.append((move, node, end))
    routes = []
    for move, start, end in lines:
        # A loop's lane is not the one that leads to the step it leaves.
        name = end.step if end.kind == "step" else f"{end.step} loop"
        lanes = [Node("lane", name, row=row) for row in range(row_of[start] + 1, row_of[end])]
        row_of |= {lane: lane.row for lane in lanes}
        routes.append((move, [start, *lanes, end]))
    return row_of, routes


def _depth_first(start: Node, links: Sequence[tuple[Node, Node]]) -> Iterator[Node]:
    below: dict[Node, list[Node]] = {}
    for upper, lower in links:
        below.setdefault(upper, []).append(lower)
    waiting = [start]
    seen: set[Node] = set()
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            yield node
            waiting += reversed(below.get(node, ()))


@dataclass
class _Bar:
    """The level stretch that the lines of one fork, or of one join, share."""

    links: list[tuple[Node, Node]]
    tops: set[int]
    bottoms: set[int]

    @property
    def span(self) -> range:
        ends = self.tops | self.bottoms
        return range(min(ends) - _TRACK_GAP, max(ends) + _TRACK_GAP)

    def meets(self, other: "_Bar") -> bool:
        return self.span.start < other.span.stop and other.span.start < self.span.stop

    def cost_above(self, other: "_Bar") -> int:
        """Lines that cross are a nuisance; lines that run on top of each other mislead."""
        crossed = sum(x in other.span for x in self.bottoms) + sum(
            x in self.span for x in other.tops
        )
        merged = sum(abs(a - b) < _TRACK_GAP / 2 for a in self.bottoms for b in other.tops)
        return crossed + 100 * merged


def _tracks(links: Sequence[tuple[Node, Node]], x: dict[Node, int]) -> dict[tuple[Node, Node], int]:
    """Between two rows: for each line that bends, its level, from 1."""
    shared: dict[Node, list[tuple[Node, Node]]] = {}
    for upper, lower in links:
        shared.setdefault(upper if lower.kind == "answer" else lower, []).append((upper, lower))
    bars = [_Bar(k, {x[n] for n, _ in k}, {x[n] for _, n in k}) for k in shared.values()]
    waiting = [bar for bar in bars if len(bar.tops | bar.bottoms) > 1]
    placed: list[tuple[_Bar, int]] = []

    def regret(bar: _Bar) -> int:
        return sum(max(0, bar.cost_above(each) - each.cost_above(bar)) for each in waiting)

    while waiting:
        bar = min(waiting, key=regret)
        waiting.remove(bar)
        placed.append((bar, 1 + max((n for other, n in placed if other.meets(bar)), default=0)))
    return {(a, b): level for bar, level in placed for a, b in bar.links if x[a] != x[b]}
