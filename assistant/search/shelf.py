"""The entries of one network, and which of them meet each need of a query."""

import math
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache

from assistant.search.entries import Entry
from assistant.search.index import Index
from assistant.search.postings import Profile
from assistant.search.query import Need, Readings

_SURE = 0.7
_RARER_FORM = 1.0
_SCATTERED_WORDS = 0.75
_EXTRA_WORD = 0.25
_UNKNOWN_WORD, _LONE_CHARACTER = 2.0, 1.3
# Below 1, so that one rare word does not outweigh all the others.
_RARITY_POWER = 0.7

# For each entry that meets a need: how strongly, how surely, and in which places.
Met = dict[int, tuple[float, float, int]]


class Shelf:
    """Entries are numbered through the indexes, one after the other."""

    def __init__(self, indexes: Sequence[Index], base_documents: Container[str]) -> None:
        self.base_documents = base_documents
        self._indexes: list[tuple[int, Index]] = []
        self.entries: list[Entry] = []
        self.profiles: list[Profile] = []
        for index in indexes:
            self._indexes.append((len(self.entries), index))
            self.entries += index.entries
            self.profiles += index.profiles
        # How many of our own entries rest on each clause.
        self.citers = Counter(
            ref for each in self.entries if each.kind != "text" for ref in each.cites
        )
        # A keystroke changes only the last word.
        self._remembered = lru_cache(maxsize=128)(self._look_up)

    def citing(self, ref: str) -> Iterator[Entry]:
        return (self.entries[number] for number in self._citing(ref))

    def _citing(self, ref: str) -> Iterator[int]:
        return (start + n for start, index in self._indexes for n in index.citing.get(ref, ()))

    def referred(self, clauses: dict[str, float]) -> dict[int, float]:
        """An entry that is all about the clauses beats one that mentions them."""
        closeness: dict[int, list[float]] = defaultdict(list)
        for ref, value in clauses.items():
            for number in self._citing(ref):
                closeness[number].append(value)
        return {
            number: max(values) * (0.7 + 0.3 * self.entries[number].share_on(clauses))
            for number, values in closeness.items()
        }

    def holding(self, *terms: str) -> Met:
        return self.meeting(dict.fromkeys(terms, 1.0))[1]

    def weighed(self, need: Need) -> tuple[float, Met]:
        if not need.notions:
            weight, met = self.meeting(need.words[0])
            return need.trust * (
                min(weight, _LONE_CHARACTER) if need.is_lone_character else weight
            ), met
        weight, met = self.meeting(need.notions)
        words = [self.meeting(readings) for readings in need.words]
        total = sum(each for each, _ in words)
        scattered: Met = {}
        for word_weight, word_met in words:
            share = word_weight / total
            for number, (strength, certainty, places) in word_met.items():
                sums = scattered.get(number, (0.0, 0.0, places))
                scattered[number] = (
                    sums[0] + share * strength,
                    sums[1] + share * certainty,
                    sums[2] & places,
                )
        weight, met = weight if met else total / len(words), dict(met)
        for number, (strength, certainty, places) in scattered.items():
            if whole := met.get(number):
                best = max(whole[0] + 0.1 * strength, _SCATTERED_WORDS * certainty * strength)
                met[number] = (best, whole[1], whole[2])
            else:
                trust = _SCATTERED_WORDS * certainty
                met[number] = (trust * strength, trust * certainty, places)
        return weight * (1 + _EXTRA_WORD * (len(words) - 1)), met

    def meeting(self, readings: Readings) -> tuple[float, Met]:
        """The weight of the readings, which is their rarity, and the entries that hold any."""
        return self._remembered(tuple(readings.items()))

    def _look_up(self, pairs: tuple[tuple[str, float], ...]) -> tuple[float, Met]:
        readings = dict(pairs)
        lists = {
            term: [(start, index.postings(term)) for start, index in self._indexes]
            for term in readings
        }
        counts = {term: sum(len(found) for _, found in lists[term]) for term in readings}
        sure = [count for term, count in counts.items() if readings[term] >= _SURE]
        count = max(sure, default=0) or max(counts.values())
        if not count:
            return _UNKNOWN_WORD, {}
        weight = self._rarity(count)
        met: Met = {}
        for term, certainty in readings.items():
            factor = certainty * min(self._rarity(counts[term]), weight + _RARER_FORM) / weight
            for start, postings in lists[term]:
                for number, (strength, places) in postings.items():
                    if other := met.get(start + number):
                        met[start + number] = (
                            max(other[0], factor * strength),
                            max(other[1], certainty),
                            other[2] | places if certainty >= _SURE else other[2],
                        )
                    else:
                        met[start + number] = (factor * strength, certainty, places)
        return weight, met

    def _rarity(self, count: int) -> float:
        return math.pow(math.log(1 + (len(self.entries) + 1) / (count + 0.5)), _RARITY_POWER)
