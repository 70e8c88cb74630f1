"""Which records of some indexes meet each need of a query, and how much the need weighs."""

import math
from collections.abc import Iterable
from functools import lru_cache

from assistant.search.query import Need, Readings
from assistant.search.terms import Terms

_SURE = 0.7
_RARER_FORM = 1.0
_SCATTERED_WORDS = 0.75
_EXTRA_WORD = 0.25
_UNKNOWN_WORD, _LONE_CHARACTER = 2.0, 1.3
# Below 1, so that one rare word does not outweigh all the others.
_RARITY_POWER = 0.7

# For each record that meets a need: how strongly, how surely, and in which places.
Met = dict[int, tuple[float, float, int]]
# Readings, in a form that can be remembered.
_Pairs = tuple[tuple[str, float], ...]


class Matcher:
    """Records are numbered through the indexes, one after the other."""

    def __init__(self, indexes: Iterable[Terms]) -> None:
        self._indexes: list[tuple[int, Terms]] = []
        self._records = 0
        for each in indexes:
            self._indexes.append((self._records, each))
            self._records += each.records
        # A keystroke changes only the last word.
        self._remembered = lru_cache(maxsize=128)(self._look_up)
        self._phrases = lru_cache(maxsize=32)(self._look_up_phrase)

    def holding(self, *terms: str) -> Met:
        return self.meeting(dict.fromkeys(terms, 1.0))[1]

    def weighed(self, need: Need) -> tuple[float, Met]:
        if not need.notions:
            weight, met = self.meeting(need.words[0])
            if need.is_lone_character:
                weight = min(weight, _LONE_CHARACTER)
            return need.trust * weight, met
        return self._phrases(*(tuple(each.items()) for each in (need.notions, *need.words)))

    def _look_up_phrase(self, notions: _Pairs, *of_words: _Pairs) -> tuple[float, Met]:
        weight, met = self._remembered(notions)
        words = [self._remembered(each) for each in of_words]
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
        """The weight of the readings, which is their rarity, and the records that hold any."""
        return self._remembered(tuple(readings.items()))

    def _look_up(self, pairs: _Pairs) -> tuple[float, Met]:
        readings = dict(pairs)
        lists = {
            term: [(start, each.postings(term)) for start, each in self._indexes]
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
            found = {
                start + number: (factor * strength, certainty, places)
                for start, postings in lists[term]
                for number, (strength, places) in postings.items()
            }
            for number in found.keys() & met.keys():
                (strength, _, places), other = found[number], met[number]
                found[number] = (
                    strength if strength > other[0] else other[0],
                    certainty if certainty > other[1] else other[1],
                    other[2] | places if certainty >= _SURE else other[2],
                )
            met |= found
        return weight, met

    def _rarity(self, count: int) -> float:
        return math.pow(math.log(1 + (self._records + 1) / (count + 0.5)), _RARITY_POWER)
