"""Which of a hit's clauses answers the query."""

from collections import defaultdict
from collections.abc import Callable

from assistant.search.ranking import Group
from assistant.search.scoring import Match

_ANY_QUERY = 0.3
_OFFICIAL_WORDING = 0.7
_FURTHER_CLAUSE = 0.9


def ordered_cites(
    group: Group, referred: dict[str, float], citers: Callable[[str], int]
) -> tuple[str, ...]:
    """Best first. `citers` counts the entries that rest on a clause."""
    scored = [(group.lead, group.score), *group.members]
    top = max(score for _, score in scored) or 1
    ours: dict[str, float] = defaultdict(float)
    official: dict[str, float] = defaultdict(float)
    for match, score in scored:
        if match.entry.kind == "text":
            official |= dict.fromkeys(match.entry.cites, _OFFICIAL_WORDING * score / top)
        else:
            for ref, value in _clause_scores(match, citers).items():
                ours[ref] = max(ours[ref], value * score / top)
    return tuple(
        sorted(ours | official, key=lambda ref: (-referred.get(ref, 0), -ours[ref] - official[ref]))
    )


def _clause_scores(match: Match, citers: Callable[[str], int]) -> dict[str, float]:
    """The steps that match count; where a title does, so does what the entry is mostly about."""
    cites = match.entry.cites
    steps = [
        (part.cites, score)
        for part, score in zip(match.entry.parts, match.part_scores, strict=False)
        if part.cites
    ]
    best, use = dict.fromkeys(cites, 0.0), dict.fromkeys(cites, 0.0)
    for refs, score in steps or [(cites, max(match.part_scores, default=0))]:
        for place, ref in enumerate(refs):
            best[ref] = max(best[ref], score * (_FURTHER_CLAUSE if place else 1))
            # A clause that everything cites, such as whom to call, says little.
            use[ref] += (1 + score) / (1 + place / 3) / citers(ref)
    most = max(use.values(), default=1)
    return {ref: best[ref] + (_ANY_QUERY + match.label_fit) * use[ref] / most for ref in cites}
