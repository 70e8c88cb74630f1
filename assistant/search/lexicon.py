"""The words that occur somewhere, to complete and to correct what is typed."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from heapq import nlargest
from math import log

from whoosh.support.levenshtein import damerau_levenshtein

from assistant.base.schema import LANGUAGES, Language
from assistant.search.words import fold, stem

_MOST_COMPARISONS = 25


class Lexicon:
    def __init__(self, spellings: Iterable[Mapping[Language, Mapping[str, int]]]) -> None:
        self._counts_in = {each: Counter[str]() for each in LANGUAGES}
        self._written: dict[str, str] = {}
        for language, counts in (pair for each in spellings for pair in each.items()):
            for written, count in counts.items():
                if written.isalpha():
                    folded = fold(written)
                    self._counts_in[language][folded] += count
                    if written.islower() or folded not in self._written:
                        self._written[folded] = written
        self._counts = sum(self._counts_in.values(), Counter[str]())
        self._sorted = sorted(self._counts)
        self._stems = {name: set(map(stem, counts)) for name, counts in self._counts_in.items()}
        self._by_length: dict[int, list[tuple[int, str]]] = defaultdict(list)
        for word in self._sorted:
            self._by_length[len(word)].append((_letters(word), word))

    def knows(self, word_stem: str) -> bool:
        return any(word_stem in stems for stems in self._stems.values())

    def language_of(self, words: Sequence[str]) -> Language:
        """The one in which the words are most at home; French on a tie."""

        def likelihood(language: Language) -> float:
            counts, stems = self._counts_in[language], self._stems[language]
            return sum(log(counts[word] + (0.5 if stem(word) in stems else 0.05)) for word in words)

        return max(LANGUAGES, key=likelihood)

    def languages_of(self, folded: str, likely: Language) -> set[Language]:
        """Those to look a word up in. Keywords are filed under French, whatever their language."""
        spelled = {each for each in LANGUAGES if folded in self._counts_in[each]}
        related = {each for each in LANGUAGES if stem(folded) in self._stems[each]}
        if likely in spelled:
            return {likely} | (spelled & {"fr"})
        return spelled | (related & {likely}) or related or {likely}

    def completions(self, beginning: str, likely: Language, limit: int) -> list[str]:
        """The most frequent first, and those of the likely language before all."""
        first, end = (bisect_left(self._sorted, beginning + last) for last in (" ", "\uffff"))
        return nlargest(limit, self._sorted[first:end], key=partial(self._usage, likely))

    def nearest(self, folded: str, slips: int, likely: Language) -> str | None:
        """The word, as it is written, that is fewest slips of the finger away."""
        letters = _letters(folded)
        candidates = sorted(
            (differing + 2 * (word[0] != folded[0]) + abs(length - len(folded)), word)
            for length in range(len(folded) - slips, len(folded) + slips + 1)
            for others, word in self._by_length.get(length, ())
            if (differing := (letters ^ others).bit_count()) <= slips + 1
            # Two slips reach many other words; the beginning is seldom where they are.
            and (slips == 1 or word[:2] == folded[:2])
        )
        measured = [
            (-distance, word[0] == folded[0], self._usage(likely, word), word)
            for _, word in candidates[:_MOST_COMPARISONS]
            if (distance := damerau_levenshtein(folded, word, slips)) <= slips
        ]
        return self._written[max(measured)[-1]] if measured else None

    def _usage(self, language: Language, word: str) -> tuple[int, int]:
        return self._counts_in[language].get(word, 0), self._counts[word]


def _letters(word: str) -> int:
    return sum(1 << (ord(letter) % 32) for letter in set(word))
