"""From text to terms: the stems of its words, and the notions of the vocabulary that it names."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from itertools import takewhile
from operator import eq
from typing import NamedTuple

from assistant.base.schema import LANGUAGES, Language
from assistant.search.vocabulary import Vocabulary
from assistant.search.words import fold, plain_words, stem, written_words

NOTION_MARK = "#"
_SHORTEST_COMPOUND = 7
_LONGEST_WORD = 40
_SHORTEST_PART, _SHORTEST_END = 3, 5
_FARTHEST_FORM = 7
# Ends an unstemmed word, which must not meet the stem of another.
_WHOLE = "Z"
Phrase = tuple[str, ...]


class Word(NamedTuple):
    stem: str
    # Folded. Of a compound, only this part.
    spelling: str
    written: str
    start: int
    end: int


class Mention(NamedTuple):
    """The words from `first` up to, not including, `end` name a notion."""

    term: str
    first: int
    end: int
    loose: bool
    fixed: bool


class _Sense(NamedTuple):
    term: str
    # None where it is the same in every language.
    language: Language | None
    loose: bool = False
    fixed: bool = False
    # As the vocabulary spells its words.
    spelling: Phrase = ()


def term_of(word_stem: str, language: Language) -> str:
    """Languages are kept apart: the Italian "fermata" is no form of "fermé"."""
    return f"{language}:{word_stem}" if word_stem[1:].isalpha() else word_stem


class Analyzer:
    def __init__(self, vocabulary: Vocabulary) -> None:
        notions = vocabulary.notions
        self.notions = {NOTION_MARK + name: notion for name, notion in notions.items()}
        self.filler = {name: set(map(fold, vocabulary.filler.get(name, ()))) for name in LANGUAGES}
        self.openings = {
            kind: tuple(f"{plain_words(each)} " for each in phrases)
            for kind, phrases in vocabulary.openings.items()
        }
        self._unstemmed = frozenset(map(fold, vocabulary.unstemmed))
        self._ignored = frozenset(map(fold, vocabulary.ignored))
        self._stems: dict[str, Phrase] = {}
        self._parts: dict[str, Phrase] = {}
        self._senses = cache(self._find_senses)
        self.ends_of = cache(self._find_ends)
        self._listed: dict[Language, set[str]] = {each: set() for each in LANGUAGES}
        self._german = {
            stem(folded)
            for notion in notions.values()
            for phrase in notion.de
            for match in written_words(phrase)
            if (folded := fold(match[0])) not in self._ignored
        }
        self._notions: dict[Phrase, list[_Sense]] = {}
        self._beginnings: set[Phrase] = set()
        # Every word of the vocabulary, as it is written there.
        self.spellings: dict[Language, set[str]] = {
            each: set(vocabulary.filler.get(each, ())) for each in LANGUAGES
        }
        for name, notion in notions.items():
            term = NOTION_MARK + name
            for phrase in notion.loose:
                self._learn(phrase, LANGUAGES, _Sense(term, None, loose=True))
            for phrase in notion.fixed:
                self._learn(phrase, [], _Sense(term, None, fixed=True))
            for language in LANGUAGES:
                for phrase in getattr(notion, language):
                    is_name = language == "fr" and not phrase.islower()
                    self._learn(phrase, [language], _Sense(term, None if is_name else language))

    def words(self, text: str) -> list[Word]:
        """A German compound gives one word for each of its parts."""
        return [
            Word(each, part, match[0], *match.span())
            for match in written_words(text)
            for each, part in zip(self.stems(match[0]), self._parts[match[0]], strict=True)
        ]

    def stems(self, written: str) -> Phrase:
        if written not in self._stems:
            folded = fold(written[:_LONGEST_WORD])
            is_noise = not folded or (folded in self._ignored and not written.isupper())
            parts = () if is_noise else compound_parts(folded, self._german.__contains__)
            self._parts[written] = parts
            self._stems[written] = tuple(self._stem(each, len(parts) > 1) for each in parts)
        return self._stems[written]

    def _stem(self, folded: str, is_part: bool) -> str:
        if is_part and stem(folded) not in self._german:
            # "Brems-" is a stem already.
            return folded
        return folded + _WHOLE if folded in self._unstemmed else stem(folded)

    def terms(self, text: str, language: Language) -> tuple[list[str], list[str], list[str]]:
        """Of a rule: its words as written, their stems in order, and all its terms."""
        # The Italian “and” is not the letter of “frein E”.
        written = [
            word
            for match in written_words(text)
            if self.stems(word := match[0]) and (word != "e" or language != "it")
        ]
        stems = [each for word in written for each in self._stems[word]]
        spellings = [each for word in written for each in self._parts[word]]
        mentions = [m for m in self.mentions(stems, (language,), spellings) if not m.loose]
        bound = {n for m in mentions if m.fixed for n in range(m.first, m.end)}
        notions = {(m.term, m.end) for m in mentions if m.fixed or m.first not in bound}
        terms = [term_of(each, language) for n, each in enumerate(stems) if n not in bound]
        terms += [term for term, _ in notions]
        if language == "de":
            terms += [term for word in written for term in self.ends_of(word)]
        return written, stems, terms

    def _find_ends(self, written: str) -> list[str]:
        """The terms of the known ends of a German compound: "Pulverschnee" is snow."""
        folded, *others = self.parts(written)
        if others or (stem(folded),) in self._notions:
            return []
        cuts = range(_SHORTEST_PART, len(folded) - _SHORTEST_END + 1)
        tails, heads = (folded[n:] for n in cuts), (folded[:-n] for n in cuts)
        ends = (next((w for w in each if stem(w) in self._german), "") for each in (tails, heads))
        return [
            term
            for end in filter(None, ends)
            for term in (term_of(stem(end), "de"), *self.notions_of(stem(end), "de", end))
        ]

    def notions_of(self, word_stem: str, language: Language, spelling: str) -> list[str]:
        return [s.term for s in self._senses((word_stem,), language, (spelling,)) if not s.loose]

    def parts(self, written: str) -> Phrase:
        """The word folded, or the parts of a compound: one for each of its stems."""
        self.stems(written)
        return self._parts[written]

    def language_of(self, keyword: str, holds: Callable[[str], bool]) -> Language:
        """Where most of its words are at home: in the vocabulary, or in what `holds` them."""
        words = self.words(keyword)

        def fit(language: Language) -> int:
            return sum(
                (word.spelling in self._listed[language]) + holds(term_of(word.stem, language))
                for word in words
            )

        return max(LANGUAGES, key=fit)

    def mentions(
        self, stems: Sequence[str], languages: Collection[Language], spellings: Sequence[str]
    ) -> Iterator[Mention]:
        """All of them, also one within another."""
        for first, opening in enumerate(stems):
            phrase: Phrase = (opening,)
            while phrase in self._beginnings:
                end = first + len(phrase)
                for language in languages if phrase in self._notions else ():
                    for sense in self._senses(phrase, language, tuple(spellings[first:end])):
                        yield Mention(sense.term, first, end, sense.loose, sense.fixed)
                if end == len(stems):
                    break
                phrase = (*phrase, stems[end])

    def _find_senses(self, phrase: Phrase, language: Language, spelling: Phrase) -> list[_Sense]:
        """Of words that share a stem, the nearest is meant: "restent" is no "restaurant"."""
        senses = [s for s in self._notions.get(phrase, ()) if s.language in (None, language)]
        distances = [max(map(_distance, spelling, each.spelling), default=0) for each in senses]
        nearest = min([*distances, _FARTHEST_FORM])
        return [s for s, distance in zip(senses, distances, strict=True) if distance == nearest]

    def _learn(self, text: str, languages: Collection[Language], sense: _Sense) -> None:
        words = self.words(text)
        phrase = tuple(word.stem for word in words)
        spelling = tuple(word.spelling for word in words)
        self._notions.setdefault(phrase, []).append(sense._replace(spelling=spelling))
        self._beginnings.update(phrase[: n + 1] for n in range(len(phrase)))
        for language in languages:
            self.spellings[language].update(word.written for word in words)
            self._listed[language].update(word.spelling for word in words if not sense.loose)


def _distance(one: str, other: str) -> int:
    """The letters left over after what the two begin with."""
    shared = sum(1 for _ in takewhile(bool, map(eq, one, other)))
    return len(one) + len(other) - 2 * shared


def compound_parts(folded: str, is_known: Callable[[str], bool]) -> Phrase:
    """The word itself, unless it is wholly made of words whose stems are known."""
    if _SHORTEST_COMPOUND <= len(folded) <= _LONGEST_WORD:
        for cut in range(_SHORTEST_PART, len(folded) - _SHORTEST_PART + 1):
            head, tail = folded[:cut], folded[cut:]
            # The "s" of "Brems-" is no plural; a word that is known whole needs no such guess.
            if is_known(stem(head)) or (is_known(head) and not is_known(stem(folded))):
                rest = compound_parts(tail, is_known)
                if len(rest) > 1 or is_known(stem(tail)):
                    return (head, *rest)
    return (folded,)
