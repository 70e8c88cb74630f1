"""Choosing the headings: of all candidates, the sequence whose numbers follow each other best.

A sequence earns the scores of its candidates and pays for every irregular step. A list item, a
table row or a postcode may look like a heading, but it does not fit between its neighbours.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import TypeVar

from assistant.documents.candidates import Candidate
from assistant.documents.model import Line, is_within
from assistant.documents.numbering import FIRST_ANNEX, FIRST_LETTER, Rank

K = TypeVar("K")

_MISSING_PARENT = 0.4
_MISSING_SIBLING = 1.1
_FIRST_ANNEX = 1.0
_LATE_START = 1.0
_JUMP = 2.4
_RESTART = 3.0
_LIKELY = 1.5
_SURE = 4.0
_INDEX = attrgetter("index")
_USUAL_SHARE = 0.75


@dataclass(frozen=True, slots=True)
class _Path:
    total: float
    last: Candidate | None = None
    before: "_Path | None" = None


_START = _Path(0)


def best_runs(candidates: list[Candidate], lines: Sequence[Line]) -> list[list[Candidate]]:
    """The headings, in runs: a new one begins where the numbering starts afresh.

    A first choice shows how this document writes its headings; the second holds them to it.
    """
    usual = _usual_traits(_best_sequence(candidates), lines)
    for each in candidates:
        is_top = len(each.numbered.rank) == 1
        odd = sum(usual.get(name, value) != value for name, value in _traits(each, lines))
        each.score -= odd * (1.5 if is_top else 0.5)
    runs: list[list[Candidate]] = []
    for each in _best_sequence(candidates):
        if not runs or each.numbered.rank <= runs[-1][-1].numbered.rank:
            runs.append([])
        runs[-1].append(each)
    sure = [each for each in candidates if each.score >= _SURE and len(each.numbered.rank) > 1]
    inserted = [each for each in candidates if each.numbered.inserted_after and each.title]
    return [_with_inserted(_with_misplaced(run, sure), inserted) for run in runs]


def _with_inserted(run: list[Candidate], inserted: list[Candidate]) -> list[Candidate]:
    """1.2bis, 1.2a and 1.2.1 rank alike, so a sequence holds only one of them."""
    by_number = {each.numbered.number: each for each in run}
    for each in inserted:
        place, base = bisect_left(run, each.index, key=_INDEX), each.numbered.inserted_after
        before = run[place - 1].numbered if place else None
        fits = before and (is_within(before.number, base) or before.inserted_after == base)
        if fits and each.score >= _LIKELY:
            by_number.setdefault(each.numbered.number, each)
    return sorted({*run, *by_number.values()}, key=_INDEX)


def _with_misplaced(run: list[Candidate], sure: list[Candidate]) -> list[Candidate]:
    """Publishers slip too: an unmistakable heading counts even where it is out of order."""
    first, last = (bisect_left(sure, each.index, key=_INDEX) for each in (run[0], run[-1]))
    by_rank = {each.numbered.rank: each for each in (*sure[first:last], *run)}
    return sorted(by_rank.values(), key=_INDEX)


def _traits(candidate: Candidate, lines: Sequence[Line]) -> Iterator[tuple[Hashable, object]]:
    numbered, line = candidate.numbered, lines[candidate.index]
    if numbered.form in ("annex", "own", "chapter"):
        return
    depth = min(len(numbered.rank), 4)
    yield (depth, "form"), numbered.form
    if numbered.form != "article":
        yield (depth, "dot"), numbered.final_dot
        yield (depth, "tab"), numbered.tabbed
        yield (depth, "alone"), not numbered.rest
        yield (depth, "titled"), bool(candidate.title)
        yield (depth, "marked"), line.bold or line.level > 0


def _usual_traits(chosen: list[Candidate], lines: Sequence[Line]) -> dict[Hashable, object]:
    weights: Counter[tuple[Hashable, object]] = Counter()
    totals: Counter[Hashable] = Counter()
    for each in chosen:
        # Squared, so that a few sure headings outweigh a long list.
        weight = round(10 * max(each.score, 0) ** 2)
        for name, value in _traits(each, lines):
            weights[name, value] += weight
            totals[name] += weight
    return {
        name: value
        for (name, value), weight in weights.items()
        if weight > _USUAL_SHARE * totals[name]
    }


def _best_sequence(candidates: list[Candidate]) -> list[Candidate]:
    paths = _Paths(sorted({each.numbered.rank for each in candidates}))
    for each in candidates:
        if options := [(path.total - cost, path) for path, cost in paths.leading_to(each) if path]:
            total, before = max(options, key=lambda option: option[0])
            paths.add(each.numbered.rank, _Path(total + each.score, each, before))
    chosen = []
    path: _Path | None = paths.best
    while path and path.last:
        chosen.append(path.last)
        path = path.before
    return chosen[::-1]


class _Paths:
    """The best sequences so far, found by where they end without going through them all."""

    def __init__(self, ranks: list[Rank]) -> None:
        self.best = _START
        self._at: dict[Rank, _Path] = {(): _START}
        self._at_or_under: dict[Rank, _Path] = {}
        self._places = {rank: place for place, rank in enumerate(ranks, 1)}
        # A Fenwick tree, for the best path that ends on any lower number.
        self._tree: dict[int, _Path] = {}

    def add(self, rank: Rank, path: _Path) -> None:
        _keep_better(self._at, rank, path)
        for length in range(1, len(rank) + 1):
            _keep_better(self._at_or_under, rank[:length], path)
        place = self._places[rank]
        while place <= len(self._places):
            _keep_better(self._tree, place, path)
            place += place & -place
        if path.total > self.best.total:
            self.best = path

    def leading_to(self, candidate: Candidate) -> Iterator[tuple[_Path | None, float]]:
        """Each path that the candidate could continue, and the cost of that step."""
        rank = candidate.numbered.rank
        yield from self._regular_steps(rank)
        first_annex = rank[0] == FIRST_ANNEX + 1 or rank[:2] == (FIRST_LETTER, 1)
        place = self._places[rank] - 1
        while place:
            yield self._tree.get(place), _FIRST_ANNEX if first_annex else _JUMP
            place -= place & -place
        if rank[0] < FIRST_ANNEX:
            yield _START, _LATE_START if len(rank) > 1 else _JUMP
        if candidate.opens or candidate.numbered.form == "own":
            yield self.best, _RESTART

    def _regular_steps(self, rank: Rank) -> Iterator[tuple[_Path | None, float]]:
        cost = 0.0
        while rank:
            parent, own = rank[:-1], rank[-1]
            yield self._at_or_under.get((*parent, own - 1)), cost
            earlier = _before_a_gap(own)
            for each in earlier:
                yield self._at_or_under.get((*parent, each)), cost + _MISSING_SIBLING
            if earlier.start > 0:
                return
            cost += _MISSING_SIBLING * (own > 1)
            yield self._at.get(parent), cost
            rank, cost = parent, cost + _MISSING_PARENT


def _before_a_gap(number: int) -> range:
    """What may precede it: one number is left out, or it opens a block, as 20, 300 and 301 do."""
    if number >= 100 and number % 100 <= 1:
        return range(number // 100 * 100 - 100, number - 1)
    gap = 10 if number >= 10 and number % 10 == 0 else 2
    return range(number - gap, number - 1)


def _keep_better(paths: dict[K, _Path], key: K, path: _Path) -> None:
    if key not in paths or path.total > paths[key].total:
        paths[key] = path
