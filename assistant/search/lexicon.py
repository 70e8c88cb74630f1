"""The words that occur somewhere, to complete and to correct what is typed."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from heapq import nlargest

from whoosh.support.levenshtein import damerau_levenshtein

from assistant.search.words import fold, stem

_MOST_COMPARISONS = 25


class Lexicon:
    def __init__(self, spellings: Iterable[Mapping[str, int]]) -> None:
        self._counts: Counter[str] = Counter()
        self._written: dict[str, str] = {}
        for counts in spellings:
            for written, count in counts.items():
                if written.isalpha():
                    folded = fold(written)
                    self._counts[folded] += count
                    if written.islower() or folded not in self._written:
                        self._written[folded] = written
        self._sorted = sorted(self._counts)
        self._stems = set(map(stem, self._sorted))
        self._by_length: dict[int, list[tuple[int, str]]] = defaultdict(list)
        for word in self._sorted:
            self._by_length[len(word)].append((_letters(word), word))

    def knows(self, word_stem: str) -> bool:
        return word_stem in self._stems

    def completions(self, beginning: str, limit: int) -> list[str]:
        """The most frequent first."""
        first, end = (bisect_left(self._sorted, beginning + last) for last in (" ", "\uffff"))
        return nlargest(limit, self._sorted[first:end], key=self._counts.__getitem__)

    def nearest(self, folded: str, slips: int) -> str | None:
        """The word, as it is written, that is fewest slips of the finger away."""
        letters = _letters(folded)
        candidates = sorted(
            (differing + 2 * (word[0] != folded[0]) + abs(length - len(folded)), word)
            for length in range(len(folded) - slips, len(folded) + slips + 1)
            for others, word in self._by_length.get(length, ())
            if (differing := (letters ^ others).bit_count()) <= slips + 1
        )
        measured = [
            (distance, word[0] != folded[0], -self._counts[word], word)
            for _, word in candidates[:_MOST_COMPARISONS]
            if (distance := damerau_levenshtein(folded, word, slips)) <= slips
        ]
        return self._written[min(measured)[-1]] if measured else None


def _letters(word: str) -> int:
    return sum(1 << (ord(letter) % 32) for letter in set(word))
