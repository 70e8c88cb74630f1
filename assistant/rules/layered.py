"""Placing a graph whose nodes are in layers, and whose links join one layer to the next."""

import statistics
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import combinations, pairwise
from typing import Generic, TypeVar

N = TypeVar("N", bound=Hashable)
_SWEEPS = 6
_RELAXATIONS = 30


class Layered(Generic[N]):
    def __init__(self, layers: Sequence[Sequence[N]], links: Sequence[tuple[N, N]]) -> None:
        self.layers = [list(layer) for layer in layers]
        self._above: dict[N, list[N]] = defaultdict(list)
        self._below: dict[N, list[N]] = defaultdict(list)
        for upper, lower in links:
            self._below[upper].append(lower)
            self._above[lower].append(upper)

    def links_under(self, layer: Sequence[N]) -> list[tuple[N, N]]:
        return [(upper, lower) for upper in layer for lower in self._below[upper]]

    def untangle(self) -> None:
        """Reorder each layer for few crossings. An order that has none is kept."""
        best, fewest = [list(layer) for layer in self.layers], self._crossings()
        for sweep in range(2 * _SWEEPS):
            upwards = sweep % 2 == 1
            for fixed, free in pairwise(self.layers[::-1] if upwards else self.layers):
                _sort_by_neighbours(free, fixed, self._below if upwards else self._above)
            if (crossings := self._crossings()) < fewest:
                best, fewest = [list(layer) for layer in self.layers], crossings
        self.layers = best

    def centres(self, widths: Mapping[N, int], gap: int) -> dict[N, int]:
        """Each node's x: clear of its neighbours, and near what it is linked to."""
        column = self._columns(widths)
        lefts: dict[N, list[tuple[N, float]]] = {each: [] for each in column.values()}
        rights: dict[N, list[tuple[N, float]]] = {each: [] for each in column.values()}
        pulls: dict[N, list[N]] = {each: [] for each in column.values()}
        for layer in self.layers:
            for left, right in pairwise(layer):
                apart = (widths[left] + widths[right]) / 2 + gap
                lefts[column[right]].append((column[left], apart))
                rights[column[left]].append((column[right], apart))
            for upper, lower in self.links_under(layer):
                if column[upper] != column[lower]:
                    pulls[column[upper]].append(column[lower])
                    pulls[column[lower]].append(column[upper])
        from_left, from_right = _packed(lefts), _packed(rights)
        x = {each: (from_left[each] - from_right[each]) / 2 for each in lefts}
        for _ in range(_RELAXATIONS):
            for each in (*from_left, *from_right):
                wanted = statistics.fmean(x[other] for other in pulls[each] or [each])
                at_least = max((x[other] + apart for other, apart in lefts[each]), default=wanted)
                limits = (x[other] - apart for other, apart in rights[each])
                x[each] = min((max(wanted, at_least), *limits))
        return {node: round(x[top]) for node, top in column.items()}

    def _places(self) -> dict[N, int]:
        return {node: place for layer in self.layers for place, node in enumerate(layer)}

    def _crossings(self) -> int:
        places = self._places()
        return sum(
            _cross(one, other, places)
            for layer in self.layers
            for one, other in combinations(self.links_under(layer), 2)
        )

    def _columns(self, widths: Mapping[N, int]) -> dict[N, N]:
        """The top node of the column in which each node stands."""
        places, column = self._places(), {node: node for layer in self.layers for node in layer}

        def is_middle(node: N, among: list[N]) -> bool:
            return 2 * sorted(among, key=places.__getitem__).index(node) == len(among) - 1

        for layer in self.layers:
            straight: list[tuple[N, N]] = []
            # Mere points of a line come first: a long line must not zigzag.
            for link in sorted(self.links_under(layer), key=lambda k: widths[k[0]] + widths[k[1]]):
                upper, lower = link
                is_line = not (widths[upper] or widths[lower])
                fits = is_middle(lower, self._below[upper]) and is_middle(upper, self._above[lower])
                taken = any(lower == k[1] or _cross(link, k, places) for k in straight)
                if (is_line or fits) and not taken:
                    straight.append(link)
                    column[lower] = column[upper]
        return column


def _cross(one: tuple[N, N], other: tuple[N, N], places: Mapping[N, int]) -> bool:
    return (places[one[0]] - places[other[0]]) * (places[one[1]] - places[other[1]]) < 0


def _sort_by_neighbours(free: list[N], fixed: list[N], neighbours: Mapping[N, list[N]]) -> None:
    """A node without neighbours there keeps its place."""
    places = {node: place for place, node in enumerate(fixed)}
    linked = [node for node in free if neighbours[node]]
    linked.sort(key=lambda node: statistics.fmean(places[each] for each in neighbours[node]))
    in_order = iter(linked)
    free[:] = [next(in_order) if neighbours[node] else node for node in free]


def _packed(before: Mapping[N, list[tuple[N, float]]]) -> dict[N, float]:
    """Each node placed as near to one side as the nodes before it allow."""
    graph = {each: [other for other, _ in others] for each, others in before.items()}
    x: dict[N, float] = {}
    for each in TopologicalSorter(graph).static_order():
        x[each] = max((x[other] + apart for other, apart in before[each]), default=0)
    return x
