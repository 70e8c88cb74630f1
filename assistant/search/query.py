"""Understanding what was typed. No character is an operator, so nothing can be a syntax error."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from assistant.search.analysis import Analyzer, Mention, compound_parts
from assistant.search.lexicon import Lexicon
from assistant.search.words import fold, stem, written_words

# Terms that may stand for something typed, each with how surely it does, from 0 to 1.
Readings = dict[str, float]

MOST_WORDS = 16
_MOST_CORRECTIONS = 3
_MOST_COMPLETIONS = 8
_SYNONYM, _LOOSE = 0.9, 0.75
_COMPLETION, _LONGER_WORD = 0.9, 0.45
_SHORTEST_TO_CORRECT, _SHORTEST_FOR_TWO_SLIPS = 4, 7


@dataclass
class Need:
    """One thing asked for: a word, or several that together name a notion."""

    words: list[Readings]
    notions: Readings = field(default_factory=dict)

    @property
    def terms(self) -> set[str]:
        return set(self.notions).union(*self.words)


@dataclass
class Query:
    needs: list[Need]
    stems: list[str]
    # Each word that was replaced, and what replaced it.
    corrections: dict[str, str]


class QueryReader:
    def __init__(self, analyzer: Analyzer, lexicon: Lexicon) -> None:
        self._analyzer, self._lexicon = analyzer, lexicon

    def read(self, text: str) -> Query:
        corrections: dict[str, str] = {}
        typed = list(written_words(text))
        words: list[Readings] = []
        for match in typed:
            if len(words) < MOST_WORDS and (self._analyzer.stems(match[0]) or len(typed) == 1):
                words += self._readings(match[0], match.end() == len(text), corrections)
        stems = [next(iter(readings)) for readings in words]
        return Query(list(self._needs(words, stems)), stems, corrections)

    def _readings(
        self, written: str, unfinished: bool, corrections: dict[str, str]
    ) -> list[Readings]:
        folded, stems = fold(written), self._analyzer.stems(written)
        if not folded.isalpha() or len(folded) == 1 or len(stems) > 1:
            return [{each: 1.0} for each in stems]
        if stems and self._lexicon.knows(stems[0]):
            longer = self._completed(folded, _LONGER_WORD) if unfinished and folded[2:] else {}
            longer.pop(stems[0], None)
            return [{stems[0]: 1.0, **longer}]
        if (unfinished or folded[3:]) and (completed := self._completed(folded, _COMPLETION)):
            return [completed]
        return [{each: 1.0} for each in self._repaired(written, corrections)]

    def _completed(self, beginning: str, certainty: float) -> Readings:
        readings: Readings = {}
        for word in self._lexicon.completions(beginning, _MOST_COMPLETIONS):
            stems = self._analyzer.stems(word)
            terms = [
                *(stems if len(stems) == 1 else ()),
                *(m.term for m in self._analyzer.mentions(stems) if m.end - m.first == len(stems)),
            ]
            readings |= dict.fromkeys(terms or stems, certainty)
        return readings

    def _repaired(self, written: str, corrections: dict[str, str]) -> tuple[str, ...]:
        """Of a word that occurs nowhere: a slip, or words run together."""
        folded = fold(written)

        def corrected(slips: int, shortest: int) -> tuple[str, ...]:
            if len(folded) < shortest or len(corrections) == _MOST_CORRECTIONS:
                return ()
            if not (word := self._lexicon.nearest(folded, slips)):
                return ()
            corrections[written] = word
            return self._analyzer.stems(word)

        def split() -> tuple[str, ...]:
            parts = compound_parts(folded[:40], self._lexicon.knows)
            return tuple(map(stem, parts)) if 1 < len(parts) <= len(folded) / 4 else ()

        return (
            corrected(1, _SHORTEST_TO_CORRECT)
            or split()
            or corrected(2, _SHORTEST_FOR_TWO_SLIPS)
            or self._analyzer.stems(written)
        )

    def _needs(self, words: list[Readings], stems: list[str]) -> Iterator[Need]:
        mentions = set(self._analyzer.mentions(stems))
        for last, certainty in list(words[-1].items())[1:] if words else ():
            if certainty == _COMPLETION:
                mentions.update(self._analyzer.mentions([*stems[:-1], last]))
        first = 0
        while first < len(words):
            end = max((m.end for m in mentions if m.first == first), default=first + 1)
            spelled = [_notions(mentions, n, n + 1) | words[n] for n in range(first, end)]
            yield Need(spelled, _notions(mentions, first, end) if end > first + 1 else {})
            first = end


def _notions(mentions: set[Mention], first: int, end: int) -> Readings:
    named = sorted(m for m in mentions if (m.first, m.end) == (first, end))
    return {m.term: _LOOSE if m.loose else _SYNONYM for m in named}
