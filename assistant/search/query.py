"""Understanding what was typed. No character is an operator, so nothing can be a syntax error."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from assistant.base.schema import Language
from assistant.search.analysis import Analyzer, Mention, compound_parts, term_of
from assistant.search.intent import MEANING, Intent, implied, intent_of
from assistant.search.lexicon import Lexicon
from assistant.search.words import fold, other_stems, plain_words, stem, written_words

# Terms that may stand for something typed, each with how surely it does, from 0 to 1.
Readings = dict[str, float]

_MOST_WORDS = 16
_MOST_REPAIRS = 3
_MOST_COMPLETIONS = 6
_SYNONYM, _LOOSE = 0.9, 0.75
_OTHER_FORM, _IN_COMPOUND = 0.8, 0.7
_COMPLETION, _LONGER_WORD = 0.9, 0.45
_SHORTEST_TO_CORRECT, _SHORTEST_FOR_TWO_SLIPS = 4, 8
_SHORTEST_IN_COMPOUND, _SHORTEST_SPLIT = 5, 4
_TRUST_PER_LETTER = 0.11
# In a whole sentence, an unknown word is more often a rare word than a slip.
_SENTENCE_WORDS, _SLIP_IN_SENTENCE = 7, 0.8
_MINOR, _FILLER, _NUMBER = 0.55, 0.2, 0.7


@dataclass
class Need:
    """One thing asked for: a word, or several that together name a notion."""

    words: list[Readings]
    notions: Readings
    # Below 1 for a word that says little, or that was corrected and may have been right.
    trust: float
    # It was not typed so.
    is_guess: bool = False

    @property
    def named(self) -> set[str]:
        """The terms that it surely stands for as a whole."""
        readings = self.notions or self.words[0]
        return {term for term, certainty in readings.items() if certainty >= _OTHER_FORM}

    @property
    def is_lone_character(self) -> bool:
        return not self.notions and all(len(term) == 1 for term in self.words[0])

    @property
    def is_filler(self) -> bool:
        return self.trust <= _FILLER


@dataclass
class Query:
    needs: list[Need]
    stems: list[str]
    # Each word that was replaced, and what replaced it.
    corrections: dict[str, str]
    intent: Intent

    @cached_property
    def pairs(self) -> list[str]:
        """The stems that stand side by side, between spaces."""
        return [f" {first} {second} " for first, second in pairwise(self.stems)]

    @property
    def highlighted(self) -> set[str]:
        """Notions, and stems of any language."""
        needs = (need for need in self.needs if not need.is_filler)
        readings = (each for need in needs for each in (need.notions, *need.words))
        return {term.rpartition(":")[2] for each in readings for term in each}


@dataclass
class _Token:
    stem: str
    spelling: str
    languages: set[Language]
    readings: Readings
    trust: float = 1.0
    is_guess: bool = False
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
        self._is_sentence = len(typed) >= _SENTENCE_WORDS
        tokens: list[_Token] = []
        for match in typed:
            # Alone, an ignored word is a code or the beginning of another word.
            written = (
                match[0].upper() if len(typed) == 1 and not analyzer.stems(match[0]) else match[0]
            )
            is_italian_and = (written, self._language) == ("e", "it")
            if len(tokens) < _MOST_WORDS and analyzer.stems(written) and not is_italian_and:
                tokens += self._tokens(written, unfinished=match.end() == len(text))
        stems = [token.stem for token in tokens]
        mentions = self._mentions(tokens, stems)
        needs = list(self._needs(tokens, mentions))
        named = {term for need in needs for term in need.named}
        within = {each.term for each in mentions if not each.loose}
        for term in implied(named | within, analyzer.notions):
            named.add(term)
            needs.append(Need([{term: _SYNONYM}], {}, 1.0))
        # "Que signifie" says what kind of answer is wanted, and is no word to look for.
        needs = [need for need in needs if MEANING not in need.named] or needs
        if len(typed) == len(tokens) == 1:
            # Alone, a word is taken at its worst: "feu" is a fire.
            named.update(m.term for m in mentions if analyzer.notions[m.term].emergency)
        plain = f"{plain_words(text)} "
        openings = {kind for kind, starts in analyzer.openings.items() if plain.startswith(starts)}
        intent = intent_of(named, openings, analyzer.notions)
        self.query = Query(needs, stems, self._corrections, intent)

    def _tokens(self, written: str, *, unfinished: bool) -> list[_Token]:
        folded, tokens = fold(written), self._as_written(written)
        is_code = written.isupper() and written != "I"
        if folded in self._analyzer.filler[self._language] and not is_code:
            tokens[0].trust = _FILLER
            return tokens[:1]
        if not folded.isalpha() and len(folded) > 1:
            tokens[0].trust = _NUMBER
        if not folded.isalpha() or len(folded) == 1:
            return tokens
        for token in tokens:
            token.readings = _surest(token.readings, self._in_compounds(token))
        if len(tokens) > 1:
            return tokens
        (token,) = tokens
        forms = self._other_forms(folded)
        token.readings = _surest(token.readings, self._kindred(written, token, forms))
        if self._lexicon.knows(token.stem) or not token.stem.islower():
            if unfinished and len(folded) > 2 and (longer := self._completed(folded, _LONGER_WORD)):
                token.readings = _surest(token.readings, longer.readings)
            return tokens
        may_go_on = unfinished or (len(folded) > 3 and not forms)
        if may_go_on and (completed := self._completed(folded, _COMPLETION)):
            completed.readings = _surest(completed.readings, token.readings)
            return [completed]
        if forms:
            token.stem, token.languages = forms[0], {self._language}
            return tokens
        return self._repaired(written) or tokens

    def _repaired(self, written: str) -> list[_Token]:
        self._repairs += 1
        if self._repairs > _MOST_REPAIRS:
            return []
        return (
            self._corrected(written, 1, _SHORTEST_TO_CORRECT)
            or self._split(fold(written))
            or self._corrected(written, 2, _SHORTEST_FOR_TWO_SLIPS)
        )

    def _as_written(self, written: str, trust: float = 1.0) -> list[_Token]:
        stems = self._analyzer.stems(written)
        languages = self._lexicon.languages_of(fold(written), self._language)
        if len(stems) > 1:
            languages |= {"de"}
        return [
            _Token(each, part, languages, {term_of(each, name): 1.0 for name in languages}, trust)
            for each, part in zip(stems, self._analyzer.parts(written), strict=True)
        ]

    def _other_forms(self, folded: str) -> list[str]:
        known = (
            s
            for s in other_stems(folded, self._language)
            if self._lexicon.knows_in(s, self._language)
        )
        return sorted(known, key=lambda each: (-len(each), each))

    def _kindred(self, written: str, token: _Token, forms: list[str]) -> Readings:
        """Its other forms. Their notions too, if it has none of its own."""
        analyzer, language = self._analyzer, self._language
        readings = {term_of(each, language): _OTHER_FORM for each in forms}
        if any(analyzer.notions_of(token.stem, each, token.spelling) for each in token.languages):
            return readings
        guessed = [
            term for each in forms for term in analyzer.notions_of(each, language, token.spelling)
        ]
        guessed += analyzer.ends_of(written) if language == "de" else ()
        guessed = [
            t for t in guessed if t not in analyzer.notions or not analyzer.notions[t].elsewhere
        ]
        return dict.fromkeys(guessed, _IN_COMPOUND) | readings

    def _in_compounds(self, token: _Token) -> Readings:
        if "de" not in token.languages or len(token.stem) < _SHORTEST_IN_COMPOUND:
            return {}
        return {term_of(s, "de"): _IN_COMPOUND for s in self._lexicon.compounds_with(token.stem)}

    def _completed(self, beginning: str, certainty: float) -> _Token | None:
        words = self._lexicon.completions(beginning, self._language, _MOST_COMPLETIONS)
        options = [tokens for word in words if (tokens := self._as_written(word))]
        if not options:
            return None
        completed = _Token(options[0][0].stem, options[0][0].spelling, set(), {}, is_guess=True)
        for tokens in options:
            stems, languages = [token.stem for token in tokens], tokens[0].languages
            mentions = self._analyzer.mentions(stems, languages, [t.spelling for t in tokens])
            notions = [m.term for m in mentions if m.end - m.first == len(stems) and not m.loose]
            # The parts of a compound mean less than the whole.
            parts = [] if notions and len(tokens) > 1 else tokens
            terms = [*notions, *(term for token in parts for term in token.readings)]
            # Only the likeliest word says what the query is after.
            sure = certainty if tokens is options[0] else min(certainty, _LOOSE)
            completed.readings = _surest(completed.readings, dict.fromkeys(terms, sure))
            completed.languages |= languages
            completed.other_stems.append(stems[0])
        return completed

    def _corrected(self, written: str, slips: int, shortest: int) -> list[_Token]:
        word = len(written) >= shortest and self._lexicon.nearest(
            fold(written), slips, self._language
        )
        if word and any(fold(word) in each for each in self._analyzer.filler.values()):
            return []
        if not word or (self._is_sentence and not self._is_plausible(written, word)):
            return []
        self._corrections[written] = word
        trust = min(1.0, _TRUST_PER_LETTER * len(written) / slips)
        tokens = self._as_written(word, trust * (_SLIP_IN_SENTENCE if self._is_sentence else 1))
        for token in tokens:
            token.is_guess = True
        return tokens

    def _is_plausible(self, typed: str, word: str) -> bool:
        """A short word has so many neighbours that only swapped letters show a slip."""
        typed, word = fold(typed), fold(word)
        is_long = len(typed) >= _SHORTEST_FOR_TWO_SLIPS and typed[:2] == word[:2]
        return (is_long or set(typed) == set(word)) and self._lexicon.knows_in(
            stem(word), self._language
        )

    def _split(self, folded: str) -> list[_Token]:
        """A compound that the vocabulary lacks, or a missing space."""
        parts = compound_parts(folded, self._lexicon.knows)
        if len(parts) == 1 or min(map(len, parts)) < _SHORTEST_SPLIT:
            return []
        return [token for part in parts for token in self._as_written(part)]

    def _needs(self, tokens: list[_Token], mentions: set[Mention]) -> Iterator[Need]:
        notions, first = self._analyzer.notions, 0
        while first < len(tokens):
            end = max((m.end for m in mentions if m.first == first), default=first + 1)
            words = [
                _surest(_notions(mentions, n, n + 1), tokens[n].readings) for n in range(first, end)
            ]
            whole = _notions(mentions, first, end) if len(words) > 1 else {}
            trust = max(token.trust for token in tokens[first:end])
            need = Need(words, whole, trust, tokens[first].is_guess)
            if any(term in notions and notions[term].minor for term in need.named):
                need.trust = min(trust, _MINOR)
            yield need
            first = end

    def _mentions(self, tokens: list[_Token], stems: list[str]) -> set[Mention]:
        mentions: set[Mention] = set()
        spellings = [token.spelling for token in tokens]
        for last in {*stems[-1:], *(tokens[-1].other_stems if tokens else ())}:
            for language in {name for token in tokens for name in token.languages}:
                mentions.update(
                    each
                    for each in self._analyzer.mentions([*stems[:-1], last], [language], spellings)
                    if any(language in token.languages for token in tokens[each.first : each.end])
                )
        return mentions


def _surest(one: Readings, other: Readings) -> Readings:
    return {term: max(one.get(term, 0), other.get(term, 0)) for term in one | other}


def _notions(mentions: set[Mention], first: int, end: int) -> Readings:
    named = sorted((m for m in mentions if (m.first, m.end) == (first, end)), reverse=True)
    return {m.term: _LOOSE if m.loose else _SYNONYM for m in named}
