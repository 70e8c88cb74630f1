"""The words that occur somewhere, to complete and to correct what is typed."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache, partial
from heapq import nlargest
from itertools import product
from math import log

from whoosh.support.levenshtein import damerau_levenshtein

from assistant.base.schema import LANGUAGES, Language
from assistant.search.words import fold, stem

_MOST_COMPARISONS = 25
_MOST_COMPOUNDS, _SHORTEST_PART = 20, 3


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
        self._german = " ".join(sorted(self._stems["de"])) + " "
        self._letters = {word: _letters(word) for word in self._sorted}
        self._by_ends: dict[tuple[int, str], list[str]] = defaultdict(list)
        for word in self._sorted:
            self._by_ends[len(word), f"{word[:1]}-"].append(word)
            self._by_ends[len(word), f"-{word[-1:]}"].append(word)
        self._near = lru_cache(maxsize=64)(self._find_near)

    def knows(self, word_stem: str) -> bool:
        return any(word_stem in stems for stems in self._stems.values())

    def knows_in(self, word_stem: str, language: Language) -> bool:
        return word_stem in self._stems[language]

    def compounds_with(self, german_stem: str) -> list[str]:
        """The stems of the German words that begin or end with it."""
        found: list[str] = []
        start = self._german.find(german_stem)
        while start >= 0 and len(found) < _MOST_COMPOUNDS:
            first, end = self._german.rfind(" ", 0, start) + 1, self._german.find(" ", start)
            before, after = start - first, end - start - len(german_stem)
            if min(before, after) == 0 and max(before, after) >= _SHORTEST_PART:
                found.append(self._german[first:end])
            start = self._german.find(german_stem, end)
        return found

    def language_of(self, words: Sequence[str]) -> Language:
        """The language in which the words are most at home; French on a tie."""

        def likelihood(language: Language) -> float:
            counts, stems = self._counts_in[language], self._stems[language]
            return sum(log(counts[word] + (0.5 if stem(word) in stems else 0.05)) for word in words)

        return max(LANGUAGES, key=likelihood)

    def languages_of(self, folded: str, likely: Language) -> set[Language]:
        """The languages to look a word up in. A keyword of no known language is under French."""
        spelled = {each for each in LANGUAGES if folded in self._counts_in[each]}
        related = {each for each in LANGUAGES if stem(folded) in self._stems[each]}
        if likely in spelled:
            return {likely} | (spelled & {"fr"})
        return spelled | (related & {likely}) or related or {likely}

    def completions(self, beginning: str, likely: Language, limit: int) -> list[str]:
        """The most frequent first, and those of the likely language before all."""
        return nlargest(limit, self._starting(beginning), key=partial(self._usage, likely))

    def nearest(self, folded: str, slips: int, likely: Language) -> str | None:
        """The word, as it is written, that is fewest slips of the finger away."""
        if near := self._near(folded, slips):
            word = max(near, key=lambda w: (-near[w], w[0] == folded[0], self._usage(likely, w)))
            return self._written[word]
        return None

    def _find_near(self, folded: str, slips: int) -> dict[str, int]:
        if slips == 1:
            # One slip leaves the beginning or the end as it was.
            lengths = range(len(folded) - 1, len(folded) + 2)
            ends = (f"{folded[0]}-", f"-{folded[-1]}")
            words = {word for key in product(lengths, ends) for word in self._by_ends.get(key, ())}
        else:
            # Two slips reach many other words; the beginning is seldom where they are.
            words = {w for w in self._starting(folded[:2]) if abs(len(w) - len(folded)) <= slips}
        letters = _letters(folded)
        likeliest = sorted(
            (differing, word)
            for word in words
            if (differing := (letters ^ self._letters[word]).bit_count()) <= slips + 1
        )
        return {
            word: distance
            for _, word in likeliest[:_MOST_COMPARISONS]
            if (distance := damerau_levenshtein(folded, word, slips)) <= slips
        }

    def _starting(self, beginning: str) -> list[str]:
        first, end = (bisect_left(self._sorted, beginning + last) for last in (" ", "\uffff"))
        return self._sorted[first:end]

    def _usage(self, language: Language, word: str) -> tuple[int, int]:
        return self._counts_in[language].get(word, 0), self._counts[word]


def _letters(word: str) -> int:
    return sum(1 << (ord(letter) % 32) for letter in set(word))
