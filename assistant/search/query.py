"""Understanding what was typed. No character is an operator, so nothing can be a syntax error."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from assistant.base.schema import Language
from assistant.search.analysis import NOTION_MARK, Analyzer, Mention, compound_parts, term_of
from assistant.search.lexicon import Lexicon
from assistant.search.words import fold, written_words

# Terms that may stand for something typed, each with how surely it does, from 0 to 1.
Readings = dict[str, float]

_MOST_WORDS = 16
_MOST_REPAIRS = 3
_MOST_COMPLETIONS = 6
_SYNONYM, _LOOSE = 0.9, 0.75
_COMPLETION, _LONGER_WORD = 0.9, 0.45
_SHORTEST_TO_CORRECT, _SHORTEST_FOR_TWO_SLIPS = 4, 8
_TRUST_PER_LETTER = 0.11
_MINOR = 0.5
# "Après un incendie" is no emergency any more.
_AFTER = NOTION_MARK + "after"


@dataclass
class Need:
    """One thing asked for: a word, or several that together name a notion."""

    words: list[Readings]
    notions: Readings
    # Below 1 for a corrected word, which may have been right and only unknown here.
    trust: float

    @property
    def named(self) -> set[str]:
        """The terms that it surely stands for as a whole."""
        readings = self.notions or self.words[0]
        return {term for term, certainty in readings.items() if certainty >= _SYNONYM}

    @property
    def is_lone_character(self) -> bool:
        return not self.notions and all(len(term) == 1 for term in self.words[0])


@dataclass
class Query:
    needs: list[Need]
    stems: list[str]
    # Each word that was replaced, and what replaced it.
    corrections: dict[str, str]
    # The notions of the emergencies that it names.
    emergencies: set[str]

    @property
    def highlighted(self) -> set[str]:
        """Notions, and stems of any language."""
        readings = (each for need in self.needs for each in (need.notions, *need.words))
        return {term.rpartition(":")[2] for each in readings for term in each}


@dataclass
class _Token:
    stem: str
    languages: set[Language]
    readings: Readings
    trust: float = 1.0
    # Other stems that an unfinished word may turn out to have.
    other_stems: list[str] = field(default_factory=list)


class QueryReader:
    """Reads one query."""

    def __init__(self, text: str, analyzer: Analyzer, lexicon: Lexicon) -> None:
        self._analyzer, self._lexicon = analyzer, lexicon
        self._corrections: dict[str, str] = {}
        self._repairs = 0
        typed = list(written_words(text))
        self._language = lexicon.language_of([fold(match[0]) for match in typed])
        tokens: list[_Token] = []
        for match in typed:
            # Alone, an ignored word is a code or the beginning of another word.
            written = (
                match[0].upper() if len(typed) == 1 and not analyzer.stems(match[0]) else match[0]
            )
            if len(tokens) < _MOST_WORDS and analyzer.stems(written):
                tokens += self._tokens(written, unfinished=match.end() == len(text))
        stems = [token.stem for token in tokens]
        needs = list(self._needs(tokens, stems))
        named = {term for need in needs for term in need.named}
        emergencies = set() if _AFTER in named else named & analyzer.emergencies
        self.query = Query(needs, stems, self._corrections, emergencies)

    def _tokens(self, written: str, *, unfinished: bool) -> list[_Token]:
        folded, tokens = fold(written), self._as_written(written)
        if not folded.isalpha() or len(folded) == 1 or len(tokens) > 1:
            return tokens
        if self._lexicon.knows(tokens[0].stem):
            if unfinished and len(folded) > 2 and (longer := self._completed(folded, _LONGER_WORD)):
                tokens[0].readings = _surest(tokens[0].readings, longer.readings)
            return tokens
        if (unfinished or len(folded) > 3) and (completed := self._completed(folded, _COMPLETION)):
            return [completed]
        self._repairs += 1
        if self._repairs > _MOST_REPAIRS:
            return tokens
        return (
            self._corrected(written, 1, _SHORTEST_TO_CORRECT)
            or self._split(folded)
            or self._corrected(written, 2, _SHORTEST_FOR_TWO_SLIPS)
            or tokens
        )

    def _as_written(self, written: str, trust: float = 1.0) -> list[_Token]:
        stems = self._analyzer.stems(written)
        languages = self._lexicon.languages_of(fold(written), self._language)
        if len(stems) > 1:
            languages |= {"de"}
        return [
            _Token(each, languages, {term_of(each, name): 1.0 for name in languages}, trust)
            for each in stems
        ]

    def _completed(self, beginning: str, certainty: float) -> _Token | None:
        words = self._lexicon.completions(beginning, self._language, _MOST_COMPLETIONS)
        options = [tokens for word in words if (tokens := self._as_written(word))]
        if not options:
            return None
        completed = _Token(options[0][0].stem, set(), {})
        for tokens in options:
            stems, languages = [token.stem for token in tokens], tokens[0].languages
            mentions = self._analyzer.mentions(stems, languages)
            notions = [m.term for m in mentions if m.end - m.first == len(stems) and not m.loose]
            # The parts of a compound mean less than the whole.
            parts = [] if notions and len(tokens) > 1 else tokens
            terms = [*notions, *(term for token in parts for term in token.readings)]
            completed.readings |= dict.fromkeys(terms, certainty)
            completed.languages |= languages
            completed.other_stems.append(stems[0])
        return completed

    def _corrected(self, written: str, slips: int, shortest: int) -> list[_Token]:
        word = len(written) >= shortest and self._lexicon.nearest(
            fold(written), slips, self._language
        )
        if not word:
            return []
        self._corrections[written] = word
        return self._as_written(word, min(1.0, _TRUST_PER_LETTER * len(written) / slips))

    def _split(self, folded: str) -> list[_Token]:
        """A compound that the vocabulary lacks, or a missing space."""
        parts = compound_parts(folded, self._lexicon.knows)
        if not 1 < len(parts) <= len(folded) / 4:
            return []
        return [token for part in parts for token in self._as_written(part)]

    def _needs(self, tokens: list[_Token], stems: list[str]) -> Iterator[Need]:
        mentions = self._mentions(tokens, stems)
        first = 0
        while first < len(tokens):
            end = max((m.end for m in mentions if m.first == first), default=first + 1)
            words = [
                _surest(_notions(mentions, n, n + 1), tokens[n].readings) for n in range(first, end)
            ]
            whole = _notions(mentions, first, end) if len(words) > 1 else {}
            need = Need(words, whole, tokens[first].trust)
            if need.named & self._analyzer.minor:
                need.trust *= _MINOR
            yield need
            first = end

    def _mentions(self, tokens: list[_Token], stems: list[str]) -> set[Mention]:
        mentions: set[Mention] = set()
        for last in {*stems[-1:], *(tokens[-1].other_stems if tokens else ())}:
            for language in {name for token in tokens for name in token.languages}:
                mentions.update(
                    each
                    for each in self._analyzer.mentions([*stems[:-1], last], [language])
                    if any(language in token.languages for token in tokens[each.first : each.end])
                )
        return mentions


def _surest(one: Readings, other: Readings) -> Readings:
    return {term: max(one.get(term, 0), other.get(term, 0)) for term in one | other}


def _notions(mentions: set[Mention], first: int, end: int) -> Readings:
    named = sorted((m for m in mentions if (m.first, m.end) == (first, end)), reverse=True)
    return {m.term: _LOOSE if m.loose else _SYNONYM for m in named}
