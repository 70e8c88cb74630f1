"""Where a heading's title ends, and whether it is a title at all."""

import re
from collections.abc import Mapping, Sequence

from assistant.documents.model import Line
from assistant.documents.numbering import Numbered
from assistant.documents.paragraphs import LIST_ITEM, SENTENCE_ENDS, Typesetting, is_unfinished

MOST_TITLE_LINES = 3
_LONGEST_TITLE = 200
# Before a number it is a reference, and otherwise it may end a title.
_AWAITS_NUMBER = re.compile(r"\b(?:chiffre|article|section)s?$")
_VERB = re.compile(r"\b(?:shall|must|is|are|has|doit|doivent|est|sont|muss|ist|sind|deve|è)\b")


class Titles:
    def __init__(
        self,
        lines: Sequence[Line],
        numbers: Mapping[int, Numbered],
        setting: Typesetting,
        lead: re.Pattern[str] | None,
    ) -> None:
        self._lines = lines
        self._numbers = numbers
        self._setting = setting
        self._lead = lead

    def read(self, index: int, first: str) -> tuple[str, int]:
        """The title with its wrapped lines, or nothing where the text is a sentence."""
        texts, end, line = [first], index + 1, self._lines[index]
        while self._wraps(texts[-1], end):
            if len(texts) == MOST_TITLE_LINES:
                return "", end
            texts.append(self._lines[end].text)
            end += 1
        title = self._setting.joined(texts).replace("\t", " ")
        if line.level or line.bold:
            return title, end
        is_deep = index in self._numbers and len(self._numbers[index].rank) > 3
        if is_deep and self._is_long(line) and self._is_paragraph(title, end):
            return "", end
        is_sentence = title.endswith((*SENTENCE_ENDS, ",")) and not title.endswith(("?", "etc."))
        return ("" if is_sentence or len(title) > _LONGEST_TITLE else title), end

    def _is_paragraph(self, text: str, below: int) -> bool:
        """Deep in an outline, a number as often stands before a paragraph as before a title."""
        if below == len(self._lines) or _VERB.search(text):
            return True
        line = self._lines[below]
        is_close = not line.after_gap and self._setting.is_full(self._lines[below - 1].text)
        return is_close or line.text[0].islower()

    def _wraps(self, text: str, index: int) -> bool:
        if index >= len(self._lines) or text.endswith(SENTENCE_ENDS):
            return False
        before, line = self._lines[index - 1], self._lines[index]
        numbered = self._numbers.get(index)
        if (numbered and numbered.rest[:1].isupper()) or LIST_ITEM.match(line.text):
            return False
        if self.is_lead(index) or line.level or (before.bold and not line.bold):
            return False
        return self._runs_on(text, index)

    def _runs_on(self, text: str, index: int) -> bool:
        before, line = self._lines[index - 1], self._lines[index]
        is_long = self._is_long(before)
        if before.level:
            return is_long and not line.after_gap and line.text[0].islower()
        if is_unfinished(text) and not (_AWAITS_NUMBER.search(text) and line.text[0].isupper()):
            return True
        if line.after_gap:
            return False
        in_capitals = text.isupper() and line.text.isupper() and len(text) > 35
        if before.bold:
            return line.text[0].islower() or is_long or in_capitals
        if line.text[0].islower():
            return is_long or not line.text.endswith(SENTENCE_ENDS)
        ends_here = index + 1 == len(self._lines) or self._lines[index + 1].after_gap
        is_tail = len(line.text) < 25 and not line.text.endswith(SENTENCE_ENDS)
        return (is_long and ends_here and is_tail) or in_capitals

    def _is_long(self, line: Line) -> bool:
        return len(line.text) > 0.7 * min(self._setting.width, 90)

    def is_lead(self, index: int) -> bool:
        lead = self._lead
        return bool(lead and index < len(self._lines) and lead.match(self._lines[index].text))
