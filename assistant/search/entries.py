"""What can be found, and how much each of its terms says about it."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from typing import Literal, NamedTuple

import msgspec

from assistant.base.schema import Language, Network, Role
from assistant.search.analysis import Analyzer, term_of

Kind = Literal["procedure", "calculator", "form", "summary", "table", "text"]
# The same text in each language that has it.
Wording = dict[Language, str]

_TITLE, _KEYWORD, _CONTEXT, _BODY = 3.0, 2.2, 0.9, 0.55
_USUAL_TITLE_WORDS, _USUAL_BODY_WORDS = 4, 90
_SATURATION = 1.3


class Part(msgspec.Struct, array_like=True):
    """A step or a paragraph."""

    wording: Wording
    cites: tuple[str, ...] = ()


class Entry(msgspec.Struct, array_like=True):
    kind: Kind
    id: str
    network: Network
    title: Wording
    cites: tuple[str, ...]
    parts: list[Part]
    keywords: tuple[str, ...] = ()
    # When a procedure applies; the headings above a clause.
    context: Wording = {}
    roles: tuple[Role, ...] = ()
    superseded: bool = False
    emergency: bool = False
    # Of official text: its document, its place in it and its page.
    place: tuple[str, int, int] | None = None

    def is_for(self, role: Role) -> bool:
        return not self.roles or role in self.roles

    def share_on(self, clauses: Container[str]) -> float:
        """How much of it rests on them, from 0 to 1. Only for an entry that cites something."""
        steps = [part.cites for part in self.parts if part.cites] or [self.cites]
        return sum(sum(ref in clauses for ref in cites) / len(cites) for cites in steps) / len(
            steps
        )


class Profile(msgspec.Struct, array_like=True):
    """What ranking needs of an entry beyond its terms. Labels are its titles and keywords."""

    label_sizes: list[int]
    # Stems in their order, between spaces, to look for phrases in.
    title_stems: str
    keyword_stems: str
    body_stems: str


class Posting(NamedTuple):
    # From 0 to 1.
    strength: float
    # One bit for each label, then for each part, that holds the term.
    places: int


def in_language(wording: Wording, wanted: Language) -> tuple[str, Language]:
    """Failing that, in the language it was written in."""
    language = wanted if wanted in wording else next(iter(wording), wanted)
    return wording.get(language, ""), language


class EntryReader:
    """Weighs terms as BM25F does, in each language apart: a translation adds no weight."""

    def __init__(
        self, entry: Entry, analyzer: Analyzer, spellings: dict[Language, Counter[str]]
    ) -> None:
        self._analyzer, self._spellings = analyzer, spellings
        self._places: dict[str, int] = defaultdict(int)
        self._place = 1
        self._weights: dict[Language, dict[str, float]] = defaultdict(lambda: defaultdict(float))
        self._keyword_terms: set[str] = set()
        titles, keywords = [*self._read_titles(entry.title)], [*self._read_keywords(entry.keywords)]
        body = [*self._read_parts(entry.parts), *self._read_context(entry.context)]
        self.profile = Profile(
            [len(each) for each in titles + keywords], *map(_joined, (titles, keywords, body))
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
            term: Posting(weight / (weight + _SATURATION), self._places[term])
            for term, weight in best.items()
        }

    def _read(self, text: str, language: Language) -> tuple[list[str], list[str]]:
        """The stems in their order, and all the terms."""
        words = self._analyzer.words(text)
        if language == "it":
            # “And”, not the letter of “frein E”.
            words = [word for word in words if word.written != "e"]
        self._spellings[language].update(word.written for word in words)
        stems = [word.stem for word in words]
        mentions = [m for m in self._analyzer.mentions(stems, [language]) if not m.loose]
        bound = {n for m in mentions if m.fixed for n in range(m.first, m.end)}
        notions = {(m.term, m.end) for m in mentions if m.fixed or m.first not in bound}
        terms = [term_of(each, language) for n, each in enumerate(stems) if n not in bound]
        terms += [term for term, _ in notions]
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
            stems, terms = self._read(keyword, "fr")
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


def _joined(texts: Iterable[list[str]]) -> str:
    return "".join(f"| {' '.join(stems)} " for stems in texts)
