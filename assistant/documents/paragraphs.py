"""Rejoining wrapped lines and hyphenated words, while lists and table rows keep their lines."""

import re
from collections.abc import Sequence
from itertools import pairwise

from assistant.documents.model import Line

LIST_ITEM = re.compile(
    r"[■►▶•●○◦▪□☐☒✓➢→]|[-–—*]\s|\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})\)\s|\d{1,2}\.\s?[^\W\d]|[a-z]\.\s"
    r"|[⁰¹²³⁴-⁹]+\s"
)
_UNFINISHED = re.compile(
    r"(?:[,/(«]|\b(?:[dl]['’]une?|de|du|des|la|le|les|une?|et|ou|à|aux?|en|pour|par|sur|dans|avec"
    r"|der|die|das|den|dem|und|oder|von|für|mit|bei|im|zu[mr]?|di|del(?:la)?|il|per|con"
    r"|the|an?|of|and|or|to|for|with|in|on|at|by"
    r"|chiffres?|articles?|Ziffer|cifra|sections?|voir|see))$"
)
_COMPOUND = re.compile(r"\b\w+(?:-\w+)+")
# Words that keep their hyphen even where the document shows them only broken across two lines.
_HYPHENATED = re.compile(
    r"(?:aide|garde|porte|pare|chasse|coupe|serre|demi|semi|non|quasi|self|arrière|avant|après"
    r"|lui|eux|elles?|celui|celles?|ceux|wagons?|voitures?|trains|dix|vingt|nord|sud|ouest)"
    r"-(?!ments?$|r[aeio]\w{0,4}$|nt$|ger?s?$)\w+"
    r"|sous-(?!trai[rst]e?$|cri)\w+|\w+-(?:mêmes?|dessus|dessous|après|delà|navettes?|ils?|elles?)"
)
_LAST_WORD = re.compile(r"(\w+)-$")
_FIRST_WORD = re.compile(r"\w+")
_CONJUNCTIONS = ("und", "oder", "bzw", "et", "ou", "and", "or")
_ENDS_IN_FIGURE = re.compile(r"\d ?(?:km/h|[tm%‰])?$")
SENTENCE_ENDS = (".", ":", ";", "!", "?", ".»", ".)")


def is_unfinished(text: str) -> bool:
    """Whether a line stops where neither a title nor a sentence can."""
    return bool(_UNFINISHED.search(text[-12:]) or _LAST_WORD.search(text[-3:]))


class Typesetting:
    """What one document's own text shows about its line width and its hyphens."""

    def __init__(self, lines: Sequence[Line]) -> None:
        lengths = sorted(len(line.text) for line in lines)
        self.width = max(lengths[len(lengths) * 9 // 10], 50) if lengths else 80
        self._compounds = {
            pair
            for line in lines
            if "-" in line.text
            for compound in _COMPOUND.findall(line.text.casefold())
            for pair in pairwise(compound.split("-"))
        }

    def is_full(self, text: str) -> bool:
        return len(text) > 0.8 * self.width

    def paragraphs(self, lines: Sequence[Line]) -> str:
        """One paragraph, list item or table row per line, and last the footnotes."""
        paragraphs: list[list[str]] = []
        for index, line in enumerate(lines):
            if index and self._continues(lines[index - 1], line):
                paragraphs[-1].append(line.text)
            else:
                paragraphs.append([line.text])
        notes = (note for line in lines for note in line.notes)
        return "\n".join([*map(self.joined, paragraphs), *notes])

    def joined(self, texts: Sequence[str]) -> str:
        pieces = list(texts)
        for index, (before, after) in enumerate(pairwise(texts)):
            pieces[index] = self._ending(before, after)
        return "".join(pieces)

    def _ending(self, before: str, after: str) -> str:
        """How a line ends once the next is put behind it."""
        head, tail = _LAST_WORD.search(before[-60:]), _FIRST_WORD.match(after)
        if not head or not tail:
            return before if before.endswith("/") and not before.endswith(" /") else before + " "
        if self._is_compound(head[1].casefold(), tail[0].casefold()):
            return before
        if tail[0] in _CONJUNCTIONS:
            return before + " "
        in_capitals = head[1].isupper() and tail[0].isupper() and len(tail[0]) > 1
        one_word = head[1][-1].isalpha() and (in_capitals or tail[0][0].islower())
        return before[:-1] if one_word and in_capitals == head[1][-2:].isupper() else before

    def _is_compound(self, head: str, tail: str) -> bool:
        return (head, tail) in self._compounds or bool(_HYPHENATED.fullmatch(f"{head}-{tail}"))

    def _continues(self, before: Line, line: Line) -> bool:
        previous, text = before.text, line.text
        if LIST_ITEM.match(text) or "\t" in text or before.level or line.level:
            return False
        if _LAST_WORD.search(previous[-3:]):
            return True
        if text[0].islower() and not line.after_gap:
            return self.is_full(previous) or not _ENDS_IN_FIGURE.search(previous[-8:])
        if previous.endswith(SENTENCE_ENDS) or "\t" in previous[3:]:
            return False
        if line.after_gap:
            # Extraction puts blank lines into list items that wrap.
            in_figure = _ENDS_IN_FIGURE.search(previous[-8:])
            in_quotes = previous.count("«") > previous.count("»")
            runs_on = is_unfinished(previous) or in_quotes or (text[0].islower() and not in_figure)
            return runs_on and self.is_full(previous) and len(previous) < 120
        return is_unfinished(previous) or (self.is_full(previous) and before.bold == line.bold)
