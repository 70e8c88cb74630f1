"""How well each entry of a network meets a query."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from heapq import nlargest
from itertools import pairwise

from assistant.search.analysis import NOTION_MARK
from assistant.search.entries import Entry, Profile
from assistant.search.index import Index
from assistant.search.query import Need, Query, Readings

_CANDIDATES = 45
_SURE = 0.7
_RARER_FORM = 1.0
_SCATTERED_WORDS = 0.75
_EXTRA_WORD = 0.25
_UNKNOWN_WORD = _LONE_CHARACTER = 1.3
_TOGETHER, _LABEL, _PHRASE, _TITLE_OPENING = 0.2, 0.35, 0.3, 0.5
_REFERENCE = 2.0
# Who types only "porte" most likely has trouble with one.
_FAULT = NOTION_MARK + "fault"
_TROUBLE_IN_TITLE, _TROUBLE_IN_KEYWORD = 0.6, 0.3
# "Ne ferme pas" asks for trouble, not for how doors are closed.
_NOT = NOTION_MARK + "not"
_DENIED = 0.7
# Below 1, so that one rare word does not outweigh all the others.
_RARITY_POWER = 0.7

# For each entry that meets a need: how strongly, how surely, and in which places.
_Met = dict[int, tuple[float, float, int]]


@dataclass
class Match:
    entry: Entry
    score: float
    # The share of the query that it meets.
    coverage: float
    # How nearly its title or a keyword says what the query says.
    label_fit: float
    # The share of the query that each part meets, and last the context.
    part_scores: list[float]
    # It is the procedure for an emergency that the query names.
    urgent: bool = False


class Scorer:
    """Entries are numbered through the indexes, one after the other."""

    def __init__(self, indexes: Sequence[Index]) -> None:
        self._indexes: list[tuple[int, Index]] = []
        self._entries: list[Entry] = []
        self._profiles: list[Profile] = []
        for index in indexes:
            self._indexes.append((len(self._entries), index))
            self._entries += index.entries
            self._profiles += index.profiles
        self._citers = Counter(
            ref for each in self._entries if each.kind != "text" for ref in each.cites
        )
        # A keystroke changes only the last word.
        self._remembered = lru_cache(maxsize=64)(self._look_up)

    def citing(self, ref: str) -> Iterator[Entry]:
        return (self._entries[number] for number in self._citing(ref))

    def citers(self, ref: str) -> int:
        """How many of our own entries rest on the clause."""
        return self._citers[ref]

    def resting_on(self, clauses: dict[str, float]) -> list[Match]:
        """Every entry that cites one of them."""
        return [
            Match(
                self._entries[number],
                closeness,
                1,
                0,
                [0.0] * (len(self._entries[number].parts) + 1),
            )
            for number, closeness in self._referred(clauses).items()
        ]

    def matches(self, query: Query, clauses: dict[str, float]) -> list[Match]:
        """Every entry gets a rough score; the best are then looked at closely."""
        weighed = [self._weighed(need) for need in query.needs]
        total = sum(weight for weight, _ in weighed)
        needs = [(weight / total, met) for weight, met in weighed]
        strengths: dict[int, float] = defaultdict(float)
        coverages: dict[int, float] = defaultdict(float)
        for share, met in needs:
            for number, (strength, certainty, _) in met.items():
                strengths[number] += share * strength
                coverages[number] += share * certainty
        # A letter or a digit tells hits apart, but makes none beside real words.
        words = [
            met
            for need, (_, met) in zip(query.needs, needs, strict=True)
            if not need.is_lone_character
        ]
        if 0 < len(words) < len(needs):
            strengths = {number: strengths[number] for met in words for number in met}
        rough = {n: strength * (1 + coverages[n]) / 2 for n, strength in strengths.items()}
        referred = self._referred(clauses)
        for number, closeness in referred.items():
            rough[number] = rough.get(number, 0) + _REFERENCE * closeness
        sizes = [len(need.words) for need in query.needs]
        pairs = [f" {first} {second} " for first, second in pairwise(query.stems)]
        opening = f"| {' '.join(query.stems)} " if pairs else None
        is_denial = len(needs) > 1 and any(
            _NOT in need.words[0] for need in query.needs if not need.notions
        )
        matches = []
        urgent = self._urgent(query.emergencies) & rough.keys()
        for number in sorted({*nlargest(_CANDIDATES, rough, key=rough.__getitem__), *urgent}):
            entry, profile = self._entries[number], self._profiles[number]
            found = [
                (share * met[number][1], size, met[number][2])
                for (share, met), size in zip(needs, sizes, strict=True)
                if number in met
            ]
            label, parts = _fit(found, profile.label_sizes, len(entry.parts))
            score = rough[number] + _LABEL * label + _TOGETHER * max([label, *parts]) ** 2
            score += _PHRASE * _phrase_share(pairs, profile) * coverages[number]
            score += _TITLE_OPENING * bool(opening and opening in profile.title_stems)
            if is_denial and number in self._denials:
                denying = self._denials[number][2]
                there = [(share, size, places & denying) for share, size, places in found]
                score += _DENIED * _fit(there, profile.label_sizes, len(entry.parts))[0]
            if len(needs) == 1 and found and entry.kind == "procedure":
                score += self._trouble(number, *found[0])
            coverage = 1 if number in referred else coverages[number]
            matches.append(Match(entry, score, coverage, label, parts, number in urgent))
        return matches

    def _urgent(self, emergencies: set[str]) -> set[int]:
        """The emergency procedures that have one of the notions in their title or keywords."""
        return {
            number
            for term in emergencies
            for number, (_, _, places) in self._meeting({term: 1.0})[1].items()
            if self._entries[number].emergency
            and places & (1 << len(self._profiles[number].label_sizes)) - 1
        }

    @cached_property
    def _faults(self) -> _Met:
        return self._look_up(((_FAULT, 1.0),))[1]

    @cached_property
    def _denials(self) -> _Met:
        return self._look_up(((_NOT, 1.0), (_FAULT, 1.0)))[1]

    def _trouble(self, number: int, certainty: float, words: int, places: int) -> float:
        """How nearly a title or keyword says that the subject is faulty, and nothing more."""
        entry = self._entries[number]
        titles = len(entry.title)
        faulty = self._faults[number][2] if number in self._faults else 0
        if entry.emergency:
            # Its title is trouble without saying so: "feu" is a fire before it is a failed lamp.
            faulty |= (1 << titles) - 1
        if not (places := places & faulty):
            return 0
        fits = (
            (_TROUBLE_IN_TITLE if n < titles else _TROUBLE_IN_KEYWORD)
            * min(1, (words + 1) / size) ** 2
            for n, size in enumerate(self._profiles[number].label_sizes)
            if places >> n & 1
        )
        return certainty**2 * max(fits, default=0)

    def _citing(self, ref: str) -> Iterator[int]:
        return (start + n for start, index in self._indexes for n in index.citing.get(ref, ()))

    def _referred(self, clauses: dict[str, float]) -> dict[int, float]:
        """An entry that is all about the clauses beats one that mentions them."""
        closeness: dict[int, list[float]] = defaultdict(list)
        for ref, value in clauses.items():
            for number in self._citing(ref):
                closeness[number].append(value)
        referred = {}
        for number, values in closeness.items():
            referred[number] = max(values) * (0.7 + 0.3 * self._entries[number].share_on(clauses))
        return referred

    def _weighed(self, need: Need) -> tuple[float, _Met]:
        if not need.notions:
            weight, met = self._meeting(need.words[0])
            return need.trust * (
                min(weight, _LONE_CHARACTER) if need.is_lone_character else weight
            ), met
        weight, met = self._meeting(need.notions)
        words = [self._meeting(readings) for readings in need.words]
        total = sum(each for each, _ in words)
        scattered: _Met = {}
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

    def _meeting(self, readings: Readings) -> tuple[float, _Met]:
        """The weight of the readings, which is their rarity, and the entries that hold any."""
        return self._remembered(tuple(readings.items()))

    def _look_up(self, pairs: tuple[tuple[str, float], ...]) -> tuple[float, _Met]:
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
        met: _Met = {}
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
        return math.pow(math.log(1 + (len(self._entries) + 1) / (count + 0.5)), _RARITY_POWER)


def _fit(
    found: list[tuple[float, int, int]], label_sizes: list[int], parts: int
) -> tuple[float, list[float]]:
    """How nearly one label says what the query says, and the share of the query in each part."""
    labels = len(label_sizes)
    # The place after the last part is the entry's context.
    shares, words = [0.0] * (labels + parts + 1), [0] * (labels + parts + 1)
    for share, size, places in found:
        while places:
            place = places.bit_length() - 1
            places ^= 1 << place
            shares[place] += share
            words[place] += size
    fits = (
        shares[n] ** 2 * min(1, words[n] / size) ** 0.5
        for n, size in enumerate(label_sizes)
        if words[n]
    )
    return max(fits, default=0), shares[labels:]


def _phrase_share(pairs: list[str], profile: Profile) -> float:
    labels = profile.title_stems + profile.keyword_stems
    found = sum(1 if pair in labels else 0.6 * (pair in profile.body_stems) for pair in pairs)
    return found / len(pairs) if pairs else 0
