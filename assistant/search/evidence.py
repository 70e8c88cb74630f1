"""The signs that an entry answers a query. `weights.py` says how much each counts."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.base.schema import Role
from assistant.search.clauses import Likely
from assistant.search.entries import Entry
from assistant.search.intent import FAULT, NOT, TROUBLES
from assistant.search.matcher import Met
from assistant.search.postings import Profile
from assistant.search.query import Query
from assistant.search.shelf import Shelf
from assistant.search.signs import Signs
from assistant.search.terms import places_in

_INHERITED = 0.9
_TROUBLE_IN_KEYWORD = 0.5
_LONG_QUERY = 6
_USUAL_SHARE, _NAMED = 0.7, 0.85
_OF_THE_CLAUSE = ("strength", "heaviest word missed", "phrasing fits", "phrase")


class Found(NamedTuple):
    """A need that an entry meets."""

    # Of the query's weight, less any doubt that the word is the one meant.
    share: float
    words: int
    places: int


@dataclass
class Spread:
    """The share of a query that each part of an entry meets."""

    # By its own words or by those of its conditions, less what the title meets. Last comes the
    # context.
    beyond_title: list[float]
    # By its own words, each counting less the more parts hold it.
    distinct: list[float]
    title: float
    # Of each need that parts meet: its share, and their places.
    holders: list[tuple[float, list[int]]] = field(default_factory=list)


class Examiner:
    """Gathers the signs of one query."""

    def __init__(self, shelf: Shelf, query: Query, role: Role) -> None:
        self._shelf, self._query, self._role = shelf, query, role
        self.likely = shelf.clauses.likely(query) if shelf.clauses else {}
        # For each entry, the likely clauses that it cites, and how much of it rests on each.
        self.asked_for: dict[int, list[tuple[Likely, float]]] = defaultdict(list)
        for ref, clause in self.likely.items():
            for number, share in shelf.resting_on(ref):
                self.asked_for[number].append((clause, share))
        weighed = [shelf.matcher.weighed(need) for need in query.needs]
        self.weight = sum(weight for weight, _ in weighed)
        self.needs: list[tuple[float, Met]] = [(w / self.weight, met) for w, met in weighed]
        self._sizes = [len(need.words) for need in query.needs]
        self._pairs = query.pairs
        self._opening = f"| {' '.join(query.stems)} " if self._pairs else None
        self._opposed = [
            (shelf.matcher.holding(term), shelf.matcher.holding(*others))
            for term, others in query.intent.opposites.items()
        ]
        self._faults, self._denials = (
            shelf.matcher.holding(FAULT),
            shelf.matcher.holding(FAULT, NOT),
        )
        self._troubles = shelf.matcher.holding(*TROUBLES)
        is_code = len(query.stems) > 1 and query.stems[-1].isdigit()
        self._code = f"| {' '.join(query.stems)} |" if is_code else None
        subjects = sum(not need.is_filler for need in query.needs)
        self._is_one_subject = subjects == 1 and not query.intent.is_question
        self._length = min(1, subjects / _LONG_QUERY)

    def examine(self, number: int) -> tuple[Signs, Spread]:
        entry, profile = self._shelf.entries[number], self._shelf.profiles[number]
        found, strength, missed = [], 0.0, 0.0
        for (share, met), size in zip(self.needs, self._sizes, strict=True):
            if there := met.get(number):
                found.append(Found(share * there[1], size, there[2]))
                strength += share * there[0]
            else:
                missed = max(missed, share)
        spread = _spread(found, entry, profile)
        coverage = sum(each.share for each in found)
        labels = (1 << len(profile.label_sizes)) - 1
        passage = spread.title + max(spread.beyond_title)
        signs = {
            "strength": strength,
            "strength in a long query": strength * self._length,
            "coverage": coverage,
            "heaviest word missed": missed,
            "in the labels": sum(each.share for each in found if each.places & labels),
            "in one passage and the title": passage,
            "together in a long query": passage * self._length,
            "size": math.log(1 + len(entry.parts)),
            **self._wording(found, entry, profile, coverage),
            **self._purpose(number, found, spread),
            **self._standing(entry),
        }
        return signs | self._clauses(number, signs), spread

    def _wording(self, found: list[Found], entry: Entry, profile: Profile, share: float) -> Signs:
        fits, titles = _label_fits(found, profile.label_sizes), len(entry.title)
        alike = [(s * s * fill**0.5, s * fill * fill) for _, s, fill in fits] or [(0.0, 0.0)]
        titled = [each for each, fit in zip(alike, fits, strict=False) if fit[0] < titles]
        labels, pairs = profile.title_stems + profile.keyword_stems, self._pairs
        per_pair = share / len(pairs) if pairs else 0
        return {
            "title fits": max(titled)[0] if titled else 0,
            "label fits": max(alike)[0],
            "title is named": max([named for _, named in titled], default=0),
            "label is named": (nearest := max([named for _, named in alike])),
            # Someone wrote that title or keyword for just these words.
            "label is the query": nearest**3 if pairs else 0,
            "phrase in a label": per_pair * sum(map(labels.__contains__, pairs)),
            "phrase in the text": per_pair * sum(map(profile.body_stems.__contains__, pairs)),
            "opens the title": bool(self._opening and self._opening in profile.title_stems),
            "code of the form": entry.kind == "form"
            and bool(self._code and self._code in f"{labels}|"),
        }

    def _purpose(self, number: int, found: list[Found], spread: Spread) -> Signs:
        entry, intent = self._shelf.entries[number], self._query.intent
        sizes, title = self._shelf.profiles[number].label_sizes, (1 << len(entry.title)) - 1
        signs: Signs = {}
        if intent.quantities:
            signs["has the figure"] = max(
                (
                    spread.title + share
                    for part, share in zip(entry.parts, spread.beyond_title, strict=False)
                    if not intent.quantities.isdisjoint(part.quantities)
                ),
                default=0,
            )
        if intent.is_denial and not self._is_one_subject:
            denying = _places(self._denials, number)
            there = [each._replace(places=each.places & denying) for each in found]
            fits = _label_fits(there, sizes)
            signs["denied too"] = max((s * s * fill**0.5 for _, s, fill in fits), default=0)
        if entry.kind == "procedure":
            signs["procedure for trouble"] = intent.is_trouble
            if self._is_one_subject and found:
                signs["trouble with it"] = self._trouble(number, max(found))
            signs["procedure for a question"] = intent.is_question
        signs["calculation asked for"] = entry.kind == "calculator" and intent.wants_calculation
        if intent.is_question and not intent.is_trouble:
            signs["trouble not asked about"] = bool(_places(self._troubles, number) & title)
        if intent.wants_meaning:
            fits = _label_fits(found, sizes)
            named = max((s * fill**2 for _, s, fill in fits), default=0)
            signs["defines it"] = named * (entry.defines or entry.signal)
        signs["emergency is not on"] = entry.emergency and intent.is_calm
        signs["opposite"] = any(
            _places(others, number) & title and not _places(own, number) & (1 << len(sizes)) - 1
            for own, others in self._opposed
        )
        return signs

    def _clauses(self, number: int, own: Signs) -> Signs:
        """What the phrasings say of the clauses that the entry cites."""
        entry, cited = self._shelf.entries[number], self.asked_for.get(number)
        # Who types a whole title, or asks what a term means, needs no phrasing to get there.
        named = own.get("defines it", 0) if entry.defines else own["title is named"]
        is_named = named > _NAMED and (entry.defines or bool(self._pairs))
        if is_named or not (cited or self._shelf.has_phrasings(entry.cites)):
            cited = [(_in_its_own_words(own), _USUAL_SHARE)]
        if not cited:
            return {}
        best = cited[0][0]
        mainly = sum(each.chance * share**0.5 for each, share in cited)
        return {
            "clause is near": best.nearness,
            "clause is near in a long query": best.nearness * self._length,
            "mainly on the clause": mainly,
            "mainly on the clause in a long query": mainly * self._length,
            **{f"of the clause, {name}": best.signs[name] for name in _OF_THE_CLAUSE},
        }

    def _standing(self, entry: Entry) -> Signs:
        railways = self._query.intent.railways
        return {
            entry.kind: 1,
            "emergency": entry.emergency,
            "guide": entry.guide,
            "signal": entry.signal,
            "definition": entry.defines,
            "other role": not entry.is_for(self._role),
            "other railway": entry.only_for is not None and entry.only_for not in railways,
            "railway asked for": entry.only_for in railways,
        }

    def _trouble(self, number: int, subject: Found) -> float:
        """How nearly a title or keyword says that the subject is faulty, and nothing more.

        Who types only "porte" most likely has trouble with one.
        """
        entry, faulty = self._shelf.entries[number], _places(self._faults, number)
        titles = len(entry.title)
        if entry.emergency:
            # Its title is trouble without saying so: "feu" is a fire before it is a failed lamp.
            faulty |= (1 << titles) - 1
        fits = (
            (1 if n < titles else _TROUBLE_IN_KEYWORD) * min(1, (subject.words + 1) / size) ** 2
            for n, size in enumerate(self._shelf.profiles[number].label_sizes)
            if (subject.places & faulty) >> n & 1
        )
        return subject.share**2 * max(fits, default=0)


def _in_its_own_words(own: Signs) -> Likely:
    signs = {
        "strength": own["strength"],
        "heaviest word missed": own["heaviest word missed"],
        "phrasing fits": own["label fits"],
        "phrase": max(own["phrase in a label"], own["phrase in the text"]),
    }
    return Likely.by_words(own["in one passage and the title"], signs)


def _places(met: Met, number: int) -> int:
    return met[number][2] if number in met else 0


def _label_fits(found: list[Found], sizes: list[int]) -> list[tuple[int, float, float]]:
    """Of each label that is met: its place, its share of the query, the query's share of it."""
    shares: dict[int, float] = {}
    words: dict[int, int] = {}
    for each in found:
        for place in places_in(each.places & (1 << len(sizes)) - 1):
            shares[place] = shares.get(place, 0) + each.share
            words[place] = words.get(place, 0) + each.words
    return [(place, share, min(1, words[place] / sizes[place])) for place, share in shares.items()]


def _spread(found: list[Found], entry: Entry, profile: Profile) -> Spread:
    size, title = len(entry.parts) + 1, (1 << len(entry.title)) - 1
    spread = Spread([0.0] * size, [0.0] * size, 0.0)
    beyond, distinct, reach = spread.beyond_title, spread.distinct, profile.reach
    for share, _, places in found:
        holding = places_in(places >> len(profile.label_sizes))
        spread.holders.append((share, holding))
        for place in holding:
            distinct[place] += share / len(holding) ** 0.5
        if places & title:
            spread.title += share
            continue
        for place in holding:
            beyond[place] += share
        if reach:
            below = {each for place in holding if place in reach for each in reach[place]}
            for place in below.difference(holding):
                beyond[place] += _INHERITED * share
    return spread
