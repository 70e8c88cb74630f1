"""How well each entry of a network meets a query."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from heapq import nlargest

from assistant.base.schema import Role
from assistant.search.clauses import Likely
from assistant.search.entries import Entry
from assistant.search.evidence import Examiner, Spread
from assistant.search.query import Query
from assistant.search.shelf import Shelf
from assistant.search.signs import Signs, weighed_sum
from assistant.search.weights import RANKING

_CANDIDATES = 20
_REFERENCE, _IN_TITLE, _DEFINES, _ASKED = 20.0, 0.15, 0.15, 0.7


@dataclass
class Match:
    entry: Entry
    # The logarithm of its odds against the others: only differences mean anything.
    score: float
    signs: Signs = field(default_factory=dict)
    spread: Spread | None = None
    # It is a procedure for an emergency that the query names.
    urgent: bool = False
    # It cites a clause that the query names.
    referred: bool = False
    # The clauses that the query may ask for, whether it cites them or not.
    likely: Mapping[str, Likely] = field(default_factory=dict)

    @property
    def coverage(self) -> float:
        """The share of the query that it meets."""
        return 1 if self.referred else self.signs.get("coverage", 0)


class Scorer:
    """Every entry gets a rough score for the query; the best are then looked at closely."""

    def __init__(self, shelf: Shelf, query: Query, clauses: dict[str, float], role: Role) -> None:
        self.shelf, self.query = shelf, query
        self.examiner = Examiner(shelf, query, role)
        self._referred = shelf.referred(clauses)

    def best_coverage(self) -> float:
        coverages: dict[int, float] = defaultdict(float)
        for share, met in self.examiner.needs:
            for number, there in met.items():
                coverages[number] += share * there[1]
        return 1 if self._referred else max(coverages.values(), default=0)

    def matches(self) -> list[Match]:
        rough, referred = self._rough_scores(), self._referred
        for number, closeness in referred.items():
            rough[number] = rough.get(number, 0) + _REFERENCE * closeness
        for number, cited in self.examiner.asked_for.items():
            asked = max(each.chance**0.5 * (0.5 + share**0.5) for each, share in cited)
            rough[number] = rough.get(number, 0) + _ASKED * asked
        if self.query.intent.wants_meaning:
            rough |= {n: s + _DEFINES for n, s in rough.items() if self.shelf.entries[n].defines}
        urgent = self._urgent() & rough.keys()
        matches, likely = [], self.examiner.likely
        for number in sorted({*nlargest(_CANDIDATES, rough, key=rough.__getitem__), *urgent}):
            signs, spread = self.examiner.examine(number)
            score = weighed_sum(signs, RANKING) + _REFERENCE * referred.get(number, 0)
            entry, flags = self.shelf.entries[number], (number in urgent, number in referred)
            matches.append(Match(entry, score, signs, spread, *flags, likely))
        return matches

    def _rough_scores(self) -> dict[int, float]:
        scores: dict[int, float] = defaultdict(float)
        # A letter, a digit or a filler tells hits apart, but makes none beside real words.
        weak = [need.is_lone_character or need.is_filler for need in self.query.needs]
        ordered = sorted(zip(weak, self.examiner.needs, strict=True), key=lambda pair: pair[0])
        for is_weak, (share, met) in ordered:
            for number in met.keys() & scores if is_weak and not all(weak) else met:
                strength, certainty, places = met[number]
                # The first place is the title. Many entries hold a common word just as strongly.
                scores[number] += share * (strength + certainty / 2 + _IN_TITLE * (places & 1))
        return scores

    def _urgent(self) -> set[int]:
        """The emergency procedures that have a named emergency in their title or keywords."""
        shelf = self.shelf
        return {
            number
            for term in self.query.intent.emergencies
            for number, (_, _, places) in shelf.matcher.holding(term).items()
            if shelf.entries[number].emergency
            and places & (1 << len(shelf.profiles[number].label_sizes)) - 1
        }
