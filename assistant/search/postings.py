"""How much each term of an entry says about it."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import msgspec

from assistant.base.schema import Language
from assistant.search.analysis import Analyzer
from assistant.search.entries import Entry, Part, Wording
from assistant.search.terms import Posting

_TITLE, _KEYWORD, _CONTEXT, _BODY = 3.0, 2.2, 0.9, 0.55
_USUAL_TITLE_WORDS, _USUAL_BODY_WORDS = 4, 90
_SATURATION = 1.3


class Profile(msgspec.Struct, array_like=True):
    """What ranking needs of an entry beyond its terms. Labels are its titles and keywords."""

    label_sizes: list[int]
    # Stems in their order, between spaces, to look for phrases in.
    title_stems: str
    keyword_stems: str
    body_stems: str
    # For each part that others hold under, by its place: the places of those others.
    reach: dict[int, list[int]]


class EntryReader:
    """Weighs terms as BM25F does, in each language apart: a translation adds no weight.

    The places of a posting are the entry's labels, then its parts.
    """

    def __init__(
        self, entry: Entry, analyzer: Analyzer, spellings: dict[Language, Counter[str]]
    ) -> None:
        self._analyzer, self._spellings = analyzer, spellings
        self._places: dict[str, int] = defaultdict(int)
        self._place = 1
        self._weights: dict[Language, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        self._keyword_terms: set[str] = set()
        titles, first_keyword = [*self._read_titles(entry.title)], self._place
        self._place <<= len(entry.keywords)
        body = [*self._read_parts(entry.parts), *self._read_context(entry.context)]
        # Last, since the entry's own words tell in which language a keyword is.
        self._place = first_keyword
        keywords = [*self._read_keywords(entry.keywords)]
        self.profile = Profile(
            [len(each) for each in titles + keywords],
            joined_stems(titles),
            joined_stems(keywords),
            joined_stems(body),
            _reach(entry.parts),
        )

    def postings(self) -> dict[str, Posting]:
        best = dict.fromkeys(self._places, 0.0)
        for weights in self._weights.values():
            for term, weight in weights.items():
                if weight > best[term]:
                    best[term] = weight
        for term in self._keyword_terms:
            best[term] += _KEYWORD
        return {
            term: (weight / (weight + _SATURATION), self._places[term])
            for term, weight in best.items()
        }

    def _read(self, text: str, language: Language) -> tuple[list[str], list[str]]:
        """The stems in their order, and all the terms."""
        written, stems, terms = self._analyzer.terms(text, language)
        self._spellings[language].update(written)
        for term in terms:
            self._places[term] |= self._place
        return stems, terms

    def _add(self, language: Language, terms: Iterable[str], weight: float) -> None:
        weights = self._weights[language]
        for term in terms:
            weights[term] += weight

    def _read_titles(self, title: Wording) -> Iterable[list[str]]:
        for language, text in title.items():
            stems, terms = self._read(text, language)
            self._add(language, set(terms), _TITLE / _length(len(stems), _USUAL_TITLE_WORDS, 0.4))
            self._place <<= 1
            yield stems

    def _read_keywords(self, keywords: Iterable[str]) -> Iterable[list[str]]:
        for keyword in keywords:
            stems, terms = self._read(
                keyword, self._analyzer.language_of(keyword, self._places.__contains__)
            )
            self._keyword_terms.update(terms)
            self._place <<= 1
            yield stems

    def _read_parts(self, parts: Iterable[Part]) -> Iterable[list[str]]:
        found: dict[Language, list[str]] = defaultdict(list)
        sizes: Counter[Language] = Counter()
        for part in parts:
            for language, text in part.wording.items():
                stems, terms = self._read(text, language)
                found[language] += terms
                sizes[language] += len(stems)
                yield stems
            self._place <<= 1
        # A text that is partly translated is no shorter for that.
        length = _length(max(sizes.values(), default=0), _USUAL_BODY_WORDS, 0.6)
        for language, terms in found.items():
            self._add(language, terms, _BODY / length)

    def _read_context(self, context: Wording) -> Iterable[list[str]]:
        for language, text in context.items():
            stems, terms = self._read(text, language)
            self._add(language, set(terms), _CONTEXT)
            yield stems


def _length(words: int, usual: int, effect: float) -> float:
    return 1 - effect + effect * words / usual


def joined_stems(texts: Iterable[list[str]]) -> str:
    """In the form in which a query's `pairs` are looked for."""
    return "".join(f"| {' '.join(stems)} " for stems in texts)


def _reach(parts: Iterable[Part]) -> dict[int, list[int]]:
    reach: dict[int, list[int]] = defaultdict(list)
    for place, part in enumerate(parts):
        for condition in {each for choices in part.under for each in choices}:
            reach[condition].append(place)
    return dict(reach)
