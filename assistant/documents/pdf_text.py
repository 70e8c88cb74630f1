"""The lines of one PDF page as they were drawn, with their place and their raised figures."""

import ctypes
import math
import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from pypdfium2 import raw

from assistant.documents.layout import Box
from assistant.documents.model import RAISED, Line

# PDFium joins a line that ends in a hyphen to the next, with a mark of the same length.
_HYPHEN = "\ufffe"
_LINE = re.compile(rf"[^\s{_HYPHEN}](?:[^\n{_HYPHEN}]*[^\s{_HYPHEN}])?(?P<hyphen> *{_HYPHEN})?")
_DIGITS = re.compile(r"[0-9]+")
_IN_FULL_SIZE = re.compile(r"[^\s⁰¹²³⁴-⁹]")
_BOLD = re.compile(rb"bold|black|heavy", re.IGNORECASE)
_LONGEST_MARK = 3
# Against the size of the type beside it.
_MARK_SIZE = 0.9
_MARK_RISE = (0.15, 0.8)


def drawn_lines(text_page: Any, page: int) -> Iterator[Box]:
    glyphs = _Glyphs(text_page.raw)
    text = text_page.get_text_range(errors="replace").replace("\x02", _HYPHEN)
    text = _with_raised_marks(text, glyphs)
    for found in _LINE.finditer(text):
        first = found.start()
        last = (found.start("hyphen") if found["hyphen"] else found.end()) - 1
        ordinary = _IN_FULL_SIZE.search(text, first, last + 1)
        sample = ordinary.start() if ordinary else first
        wording = unicodedata.normalize("NFC", found[0].replace(_HYPHEN, "-"))
        yield Box(
            Line(wording, page, bold=glyphs.is_bold(first) and glyphs.is_bold(last)),
            glyphs.origin(first)[0],
            glyphs.right(last),
            glyphs.origin(sample)[1],
            *glyphs.size_and_upright(sample),
        )


def _with_raised_marks(text: str, glyphs: "_Glyphs") -> str:
    """Or 10 with the mark of footnote 1 would read 101."""

    def marked(found: re.Match[str]) -> str:
        start, end = found.span()
        before = len(text[max(0, start - 3) : start].rstrip()) + max(0, start - 3) - 1
        after = end + len(text[end : end + 3]) - len(text[end : end + 3].lstrip())
        for cut in range(end - 1, max(start, end - _LONGEST_MARK) - 1, -1):
            if glyphs.is_raised(cut, beside=cut - 1 if cut > start else before):
                return text[start:cut] + text[cut:end].translate(RAISED)
        opens_line = text[start - 1 : start] in ("", "\n") and after < len(text)
        if opens_line and glyphs.is_raised(start, beside=after):
            return found[0].translate(RAISED)
        return found[0]

    return _DIGITS.sub(marked, text)


class _Glyphs:
    """What PDFium knows of a character, by its offset in the page's text."""

    def __init__(self, handle: Any) -> None:
        self._handle = handle

    def origin(self, offset: int) -> tuple[float, float]:
        x, y = ctypes.c_double(), ctypes.c_double()
        raw.FPDFText_GetCharOrigin(self._handle, self._index(offset), x, y)
        return x.value, y.value

    def right(self, offset: int) -> float:
        box = raw.FS_RECTF()
        raw.FPDFText_GetLooseCharBox(self._handle, self._index(offset), box)
        return float(box.right)

    def size_and_upright(self, offset: int) -> tuple[float, bool]:
        index, matrix = self._index(offset), raw.FS_MATRIX()
        raw.FPDFText_GetMatrix(self._handle, index, matrix)
        size = raw.FPDFText_GetFontSize(self._handle, index) * math.hypot(matrix.c, matrix.d)
        return abs(size), abs(matrix.b) < 0.05 * matrix.a

    def is_bold(self, offset: int) -> bool:
        font = ctypes.create_string_buffer(128)
        raw.FPDFText_GetFontInfo(self._handle, self._index(offset), font, len(font), None)
        return bool(_BOLD.search(font.value))

    def is_raised(self, offset: int, beside: int) -> bool:
        if beside < 0:
            return False
        (x, y), (other_x, other_y) = self.origin(offset), self.origin(beside)
        if y <= other_y:
            return False
        size, upright = self.size_and_upright(beside)
        is_near = upright and abs(x - other_x) < 2 * size
        is_high = _MARK_RISE[0] * size < y - other_y < _MARK_RISE[1] * size
        return is_near and is_high and self.size_and_upright(offset)[0] < _MARK_SIZE * size

    def _index(self, offset: int) -> int:
        return int(raw.FPDFText_GetCharIndexFromTextIndex(self._handle, offset))
