"""Which step, row or sentence of a hit answers the query, and on which clause it rests."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from assistant.base.schema import Language, document_of
from assistant.search.clauses import Likely
from assistant.search.entries import Entry, Part, in_language
from assistant.search.figures import Quantity
from assistant.search.ranking import Group
from assistant.search.scoring import Match
from assistant.search.shelf import Shelf
from assistant.search.signs import Signs, weighed_sum
from assistant.search.weights import PASSAGE

# A figure that may as well be the one asked for is shown too, under its own conditions.
_RIVAL_FIGURE, _MOST_FIGURES = 1.2, 3
_FURTHER_CLAUSE = 0.35
# Of two passages that say the same, a step also shows what comes before and after.
_A_STEP = 2.0
_MOST_ITEMS = 6
_ASKED, _DESCRIBED = 0.5, 0.6
_NUMBER = re.compile(r"\d+")
_IMPLIES, _OR, _AND = " → ", " / ", " · "


class Passage(NamedTuple):
    match: Match
    place: int
    signs: Signs
    score: float

    @property
    def part(self) -> Part:
        return self.match.entry.parts[self.place]

    @property
    def cites(self) -> tuple[str, ...]:
        return self.part.cites or self.match.entry.cites


class Answer:
    def __init__(
        self,
        group: Group,
        quantities: frozenset[Quantity],
        referred: Mapping[str, float],
        shelf: Shelf,
    ) -> None:
        self._group, self._quantities = group, quantities
        self.passages = [
            Passage(match, place, signs, weighed_sum(signs, PASSAGE))
            for match in (group.lead, *group.members)
            for place, signs in _signs(match, group, quantities, shelf)
        ]
        self.cites = self._ordered_cites(referred)
        on_clause = [each for each in self.passages if each.cites[:1] == self.cites[:1]]
        on_clause = on_clause or [each for each in self.passages if self.cites[0] in each.cites]
        best = max(on_clause, key=lambda p: p.score + _A_STEP * bool(p.part.step), default=None)
        # None where only the title was met: then the entry answers as a whole.
        self.passage = best if best and (referred or self._says_more(best)) else None

    def text(self, language: Language) -> tuple[str, Language]:
        if self.passage is None:
            return in_language(self._group.lead.entry.context, language)
        lines = [
            _line(each.match.entry, each.place, language) for each in self._shown(self.passage)
        ]
        return "\n".join(dict.fromkeys(lines)), in_language(self.passage.part.wording, language)[1]

    def _ordered_cites(self, referred: Mapping[str, float]) -> tuple[str, ...]:
        group = self._group
        odds = {ref: 0.0 for each in (group.lead, *group.members) for ref in each.entry.cites}
        for passage in self.passages:
            for place, ref in enumerate(passage.cites):
                odds[ref] += math.exp(passage.score) * _FURTHER_CLAUSE**place
        return tuple(sorted(odds, key=lambda ref: (-referred.get(ref, 0), -odds[ref])))

    def _says_more(self, passage: Passage) -> bool:
        """Whether it says more to this query than the sentence on when the entry applies."""
        spread, lead = passage.match.spread, self._group.lead
        if not lead.entry.context or passage.signs.get("has the figure"):
            return True
        # The phrasings know words that no step holds.
        if passage.signs.get("clause is asked for", 0) > _ASKED and _described(lead) < _DESCRIBED:
            return True
        context = lead.spread.beyond_title[-1] if lead.spread else 0
        return spread is not None and spread.beyond_title[passage.place] > context

    def _shown(self, best: Passage) -> list[Passage]:
        if not self._quantities:
            return [best]
        figures = [each for each in self.passages if each.signs.get("has the figure")]
        figures.sort(key=lambda each: -each.score)
        least = best.score - _RIVAL_FIGURE
        rivals = [each for each in figures if each.score >= least and each.match is best.match]
        # One figure under the same conditions is said once.
        distinct: dict[object, Passage] = {}
        for each in (best, *(rivals or figures[:1])):
            numbers = frozenset(_NUMBER.findall(in_language(each.part.wording, "fr")[0]))
            distinct.setdefault((numbers, each.part.under if each.part.step else each.place), each)
        return list(distinct.values())[:_MOST_FIGURES]


def _described(match: Match) -> float:
    """The share of the query that the title and the context meet."""
    return match.spread.title + match.spread.beyond_title[-1] if match.spread else 0


def _signs(
    match: Match, group: Group, quantities: frozenset[Quantity], shelf: Shelf
) -> Iterator[tuple[int, Signs]]:
    entry, spread = match.entry, match.spread
    shown = [(n, part) for n, part in enumerate(entry.parts) if part.function != "condition"]
    use = Counter(part.cites[:1] for _, part in shown)
    order = {ref: math.log1p(n) for n, ref in enumerate(entry.cites)}
    of_entry: Signs = {
        "weaker entry": min(group.best.score - match.score, 10),
        "in another entry": match is not group.lead,
        "official": entry.kind == "text",
    }
    # Many parts rest on the same clause.
    of_clause: dict[tuple[str, ...], Signs] = {}
    for cites, count in use.items():
        of_clause[cites] = signs = {**of_entry, "parts on its clause": math.log(count)}
        for ref in cites or entry.cites[:1]:
            signs["base rulebook"] = document_of(ref) in shelf.base_documents
            signs["later clause"] = order.get(ref, 0)
            if asked := match.likely.get(ref):
                signs |= _asked_for(asked)
    most, together = max(spread.beyond_title) if spread else 0, _together(match)
    for place, part in shown:
        signs = {**of_clause[part.cites[:1]], part.function: 1}
        if part.under:
            signs["conditions"] = math.log1p(len(part.under))
        if not quantities.isdisjoint(part.quantities):
            signs["has the figure"] = 1
        if spread and (spread.beyond_title[place] or spread.distinct[place]):
            signs["met best"] = (spread.beyond_title[place] / most) ** 2 if most else 0
            signs["met distinctly"] = spread.distinct[place]
            signs["neighbours met"] = together.get(place, 0)
            if not shelf.has_phrasings(part.cites or entry.cites):
                signs |= _asked_for(Likely.by_words(spread.title + spread.beyond_title[place], {}))
        yield place, signs


def _asked_for(clause: Likely) -> Signs:
    return {"clause is asked for": clause.chance, "clause is near": clause.nearness}


def _together(match: Match) -> dict[int, float]:
    """For each part, the share of the query that it meets with words typed side by side."""
    held = [each for each in match.spread.holders if each[1]] if match.spread else []
    together = defaultdict[int, float](float)
    for (one, here), (other, there) in pairwise(held):
        for place in set(here).intersection(there):
            together[place] += min(one, other)
    return together


def _line(entry: Entry, place: int, language: Language) -> str:
    """A part, after the conditions under which it holds."""
    parts, part = entry.parts, entry.parts[place]

    def said(places: Sequence[int], separator: str) -> str:
        return separator.join(in_language(parts[n].wording, language)[0] for n in places)

    conditions = [said(each, _OR) for each in part.under if parts[each[0]].function == "condition"]
    openings = [each[0] for each in part.under if parts[each[0]].function != "condition"]
    text = said([*openings, place], " ")
    if part.function == "lead-in":
        items = [n for n, each in enumerate(parts) if (place,) in each.under]
        text = f"{text} {said(items[:_MOST_ITEMS], ' ')}{' …' * (len(items) > _MOST_ITEMS)}"
    return _AND.join(conditions) + _IMPLIES + text if conditions else text
