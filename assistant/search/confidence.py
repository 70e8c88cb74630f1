"""Whether a hit is likely to be the rule, or merely shares words with the query."""

import math
from collections.abc import Sequence

from assistant.search.evidence import Examiner
from assistant.search.query import Query
from assistant.search.ranking import Group
from assistant.search.signs import Signs, weighed_sum
from assistant.search.weights import CONFIDENCE

# A hit this far below the best is an also-ran, however well it meets the words.
_ALSO_RAN = 4.0
# Many entries cite a clause such as "report any danger". That alone makes only the first a hit.
_OWN_WORDS = 0.6
_SUBJECT = 0.6
_OF_THE_MATCH = (
    "coverage",
    "in the labels",
    "in one passage and the title",
    "label is named",
    "label is the query",
    "defines it",
    "of the clause, strength",
    "of the clause, heaviest word missed",
    "of the clause, phrasing fits",
    "of the clause, phrase",
)


class Judge:
    def __init__(self, query: Query, examiner: Examiner, ordered: Sequence[Group]) -> None:
        self._first, self._best_score = ordered[0], max(each.score for each in ordered)
        self._is_foreign = "no-operating-rule" in query.intent.elsewhere
        self._weight = examiner.weight
        shares = list(zip(query.needs, examiner.needs, strict=True))
        self._of_the_query: Signs = {
            "always": 1,
            "unknown words": sum(share for _, (share, met) in shares if not met),
            "guessed words": sum(share for need, (share, _) in shares if need.is_guess),
            "ruled elsewhere": bool(query.intent.elsewhere),
            "no operating rule": self._is_foreign,
            "trouble": query.intent.is_trouble,
            "question": query.intent.is_question,
            "small talk": all(need.trust < _SUBJECT and not need.is_guess for need in query.needs),
        }

    def signs(self, group: Group) -> Signs:
        match = group.best
        return {
            **self._of_the_query,
            **{name: match.signs.get(name, 0) for name in _OF_THE_MATCH},
            "score": group.score / 10,
            "weight met": math.log1p(self._weight * match.coverage),
            "weight met by the clause": math.log1p(self._weight)
            * match.signs.get("of the clause, strength", 0),
            "weight missed": math.log1p(self._weight * max(0, 1 - match.coverage)),
        }

    def is_confident(self, group: Group) -> bool:
        if group.lead.urgent and not self._is_foreign:
            return True
        is_weak = group.score < self._best_score - _ALSO_RAN or group.best.coverage < _OWN_WORDS
        if is_weak and group is not self._first:
            return False
        return group.best.referred or weighed_sum(self.signs(group), CONFIDENCE) >= 0
