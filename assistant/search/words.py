"""Cutting text into words, and words down to what their forms have in common.

Queries, keywords and imported documents mix four languages without saying which, so one light
stemmer serves them all. It sees no accents: people leave them out.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from assistant.base.schema import Language

LONGEST_QUERY = 300
_WORD = re.compile(
    r"(?P<elided>\b(?i:[cdjlmnst]|(?!quelqu)\w*qu|(?:d|n|s|d?a)?[eu]?ll|un)['’`´](?=\w))"
    # Most often an article, or an elision typed without its apostrophe.
    r"|(?P<filler>(?<!\d )\b[acdijlnosty](?= [^\W\d_])|\b[aA]-t(?=-)|(?<=-)t(?=-)"
    r"|\b[àÀèÈ]\b|^A(?= [a-z]+ \w))"
    # In one piece, or its denial would be lost with the ignored "can".
    r"|\b(?i:can['’]t)\b"
    r"|\d+(?:[.,'’]\d+)*|[^\W\d_]+"
)
_SPELLED_OUT = str.maketrans({"œ": "oe", "æ": "ae", ",": ".", "'": None, "’": None})
_PLURAL = re.compile(r"(?<=\w\w[^s])[sx]$")
_ENDING = re.compile(
    r"(?<=\w{4})(?:[ai]ment[oi]|ement|azion[ei]|ation|aggio|ungen|ung|age|ing|ante?|at[aeio]"
    r"|are|ee|ern|e[rzd]|ent|i[er])$|(?<=\w{3})(?:en|[aeio])$"
)
_GERMAN_PARTICIPLE = re.compile(r"^(ab|an|auf|aus|ein|vor|zu|um|weg|durch|)(?:ge|zu)(?=\w{4})")
_INFLECTIONS: dict[Language, tuple[str, ...]] = {
    "fr": ("ait", "aient", "ons", "era", "erait", "issent", "it", "ir", "re", "s"),
    "de": ("t", "et", "te", "ten", "tes", "ter", "en", "em", "end", "ende"),
    "it": ("ano", "ono", "iamo", "ava", "ando", "endo", "ito", "ita", "uto", "ire", "ere", "arsi"),
    "en": ("ed", "ing", "ly"),
}
_RESTORED: dict[Language, str] = {"fr": "e", "de": "t", "it": "a", "en": "e"}
_SHORTEST_ROOT = 4
_SOUNDS_ALIKE = re.compile(r"ph|[aou]e|(?:ll|pp|tt)$")


def written_words(text: str) -> Iterator[re.Match[str]]:
    """Letters and figures are separate words, so that "IE2" is "IE 2"."""
    # Capitals mark a code ("frein A", "mode UN"), unless everything is in capitals.
    if " " in text and text.isupper() and len(lower := text.lower()) == len(text):
        text = lower
    return (match for match in _WORD.finditer(text) if not match.lastgroup)


def fold(text: str) -> str:
    """A text without case, accents and ligatures, and with its numbers in one notation."""
    if text.isascii() and text.isalpha():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_SPELLED_OUT))
    return "".join(each for each in letters if not unicodedata.combining(each))


def plain_words(text: str) -> str:
    """All its words, folded and between single spaces."""
    return " ".join(map(fold, re.findall(r"\w+", text)))


@lru_cache(maxsize=1 << 15)
def stem(folded: str) -> str:
    if len(folded) <= 3 or not folded.isalpha():
        return folded
    singular = _PLURAL.sub("", re.sub(r"(?<=\w[^e])aux$", "al", folded))
    return _SOUNDS_ALIKE.sub(_one_letter, _ENDING.sub("", singular))


def other_stems(folded: str, language: Language) -> set[str]:
    """What the stem would be if the word were a verb or an adjective in a form that `stem` keeps.

    Most are no words at all, so only queries use them, and only those that the index knows.
    """
    bare = {folded, _GERMAN_PARTICIPLE.sub(r"\1", folded) if language == "de" else folded}
    cut = {
        word.removesuffix(ending)
        for word in bare
        for ending in _INFLECTIONS[language]
        if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_ROOT
    }
    forms = {*bare, *cut, *(root + _RESTORED[language] for root in cut)}
    return {each for each in map(stem, forms) if len(each) >= _SHORTEST_ROOT} - {stem(folded)}


def _one_letter(pair: re.Match[str]) -> str:
    return "f" if pair[0] == "ph" else pair[0][0]
