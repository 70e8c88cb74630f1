"""Which clauses a query asks for, judged by how people phrase their questions about each."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from heapq import nlargest

from assistant.base.schema import document_of
from assistant.rules.reference import Document
from assistant.search.clause_index import StoredClauses, bulk
from assistant.search.matcher import Matcher, Met
from assistant.search.query import Query
from assistant.search.signs import Signs, weighed_sum
from assistant.search.terms import Terms, places_in
from assistant.search.weights import CLAUSE

_CANDIDATES = 16
# A clause whose odds are this many powers of e below certainty is out of the question.
_FARTHEST = 7


@dataclass(frozen=True)
class Likely:
    """A clause that the query may ask for."""

    signs: Signs
    # Its share of the odds of all the clauses.
    chance: float

    @classmethod
    def by_words(cls, share_met: float, signs: Signs) -> "Likely":
        """A clause without phrasings, such as an operator's own, must not lose for that."""
        return cls(signs, min(1, share_met) ** 3)

    @property
    def nearness(self) -> float:
        """From 0 to 1 like the chance, but it still tells the outsiders apart."""
        return max(0, 1 + math.log(self.chance) / _FARTHEST) if self.chance else 0


@dataclass(frozen=True)
class _Weighed:
    """A query, with the clauses that meet each of its needs."""

    # Of each need: its share of the query, its number of words, and the clauses.
    needs: list[tuple[float, int, Met]]
    pairs: list[str]
    length: float


class Clauses:
    def __init__(self, stored: StoredClauses, documents: Mapping[str, Document]) -> None:
        self._clauses, self.spellings = stored.clauses, stored.spellings
        self._documents = documents
        self._matcher = Matcher([Terms(stored.terms)])
        self.refs = {each.ref for each in stored.clauses}

    def likely(self, query: Query) -> dict[str, Likely]:
        """The likeliest first."""
        weighed = self._weighed(query)
        rough: dict[int, float] = defaultdict(float)
        for share, _, met in weighed.needs:
            for number, there in met.items():
                rough[number] += share * there[0]
        best = nlargest(_CANDIDATES, rough, key=rough.__getitem__)
        signs = {self._clauses[number].ref: self._signs(number, weighed) for number in best}
        _add_company(signs)
        odds = {ref: math.exp(weighed_sum(each, CLAUSE)) for ref, each in signs.items()}
        total = sum(odds.values())
        ordered = sorted(odds, key=odds.__getitem__, reverse=True)
        return {ref: Likely(signs[ref], odds[ref] / total) for ref in ordered}

    def _weighed(self, query: Query) -> _Weighed:
        found = [(need, *self._matcher.weighed(need)) for need in query.needs]
        total = sum(weight for _, weight, _ in found)
        return _Weighed(
            [(weight / total, len(need.words), met) for need, weight, met in found],
            query.pairs,
            math.log1p(total),
        )

    def _signs(self, number: int, query: _Weighed) -> Signs:
        clause = self._clauses[number]
        shares, words = [0.0] * len(clause.sizes), [0] * len(clause.sizes)
        strength = coverage = missed = 0.0
        for share, size, met in query.needs:
            if there := met.get(number):
                strength += share * there[0]
                coverage += (sure := share * there[1])
                for place in places_in(there[2]):
                    shares[place] += sure
                    words[place] += size
            elif share > missed:
                missed = share
        fits = sorted(
            share if count >= size else share * count / size
            for share, count, size in zip(shares, words, clause.sizes, strict=True)
            if count
        )
        phrases = sum(map(clause.stems.__contains__, query.pairs))
        return {
            "strength": strength,
            "strength in a long query": strength * query.length,
            "coverage in a long query": coverage * query.length,
            "heaviest word missed": missed,
            "phrasing fits": sum(fits[-1:]),
            "further phrasings fit": sum(fits[-3:-1]),
            "phrase": phrases and coverage * phrases / len(query.pairs),
            "size": math.log(bulk(len(clause.sizes))),
            "base rulebook": self._documents[document_of(clause.ref)].base,
        }


def _add_company(signs: dict[str, Signs]) -> None:
    """A clause is likelier where its neighbours meet the query too."""
    # Cubed, so that chance matches add little.
    masses = {ref: each["strength"] ** 3 for ref, each in signs.items()}
    total = sum(masses.values()) or 1
    for name, family_of in (("in its document", document_of), ("beside it", _parent_of)):
        families: dict[str, float] = defaultdict(float)
        for ref, mass in masses.items():
            families[family_of(ref)] += mass
        for ref, mass in masses.items():
            signs[ref][f"others {name}"] = (families[family_of(ref)] - mass) / total


def _parent_of(ref: str) -> str:
    document, _, number = ref.partition(":")
    return f"{document}:{number.rpartition('.')[0]}"
