"""The lines of a PDF, and its pages as pictures."""

import ctypes
import statistics
import threading
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import pypdfium2
from pypdfium2 import raw

from assistant.base.messages import InputError
from assistant.documents.model import Line

MOST_PAGES = 3000
_MARGIN = 0.072
_PARAGRAPH_GAP = 1.3
_LONGEST_SIDE_PX = 4000
# PDFium keeps its state per process, and only one thread may be inside it.
_PDFIUM = threading.RLock()


@dataclass(frozen=True)
class Picture:
    """Rows of red, green and blue bytes."""

    width: int
    height: int
    stride: int
    pixels: bytes


def pdf_lines(data: bytes, name: str, progress: Callable[[float], None]) -> Iterator[Line]:
    with _opened(data, name) as (document, count):
        if count > MOST_PAGES:
            raise InputError(
                "{file} has more than the limit of {limit} pages.", file=name, limit=MOST_PAGES
            )
        for index in range(count):
            progress(index / count)
            with _PDFIUM, closing(document[index]) as page:
                lines = _page_lines(page, index + 1)
            yield from lines


def page_sizes(data: bytes, name: str) -> list[tuple[float, float]]:
    """Width and height of each page, in points."""
    with _opened(data, name) as (document, count), _PDFIUM:
        return [document.get_page_size(index) for index in range(count)]


def page_picture(data: bytes, name: str, number: int, width: int) -> Picture:
    with _opened(data, name) as (document, _), _PDFIUM, closing(document[number - 1]) as page:
        scale = min(width / page.get_width(), _LONGEST_SIDE_PX / max(page.get_size()))
        colours = {"rev_byteorder": True, "force_bitmap_format": raw.FPDFBitmap_BGR}
        with closing(page.render(scale=scale, **colours)) as bitmap:
            return Picture(bitmap.width, bitmap.height, bitmap.stride, bytes(bitmap.buffer))


@contextmanager
def _opened(data: bytes, name: str) -> Iterator[tuple[Any, int]]:
    try:
        with _PDFIUM:
            document = pypdfium2.PdfDocument(data)
            count = len(document)
        try:
            yield document, count
        finally:
            with _PDFIUM:
                document.close()
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise InputError(
                "{file} is protected by a password. Import a copy saved without one.", file=name
            ) from None
        raise InputError("{file} is damaged: it cannot be read as a PDF.", file=name) from None


def _page_lines(page: Any, number: int) -> list[Line]:
    lines, heights = [], []
    with closing(page.get_textpage()) as characters:
        # PDFium joins a line that ends in a hyphen to the next, with a mark of the same length.
        text = characters.get_text_range(errors="replace").replace("\x02", "\ufffe")
        offset = 0
        for piece in text.replace("\ufffe", "\ufffe\n").split("\n"):
            if piece.strip():
                first = offset + len(piece) - len(piece.lstrip())
                last = offset + len(piece.rstrip("\r \ufffe")) - 1
                y = _baseline(characters, first)
                wording = unicodedata.normalize("NFC", piece.replace("\ufffe", "-").strip())
                bold = _is_bold(characters, first) and _is_bold(characters, last)
                lines.append(Line(wording, number, bold=bold))
                heights.append(y)
            offset += len(piece) + (not piece.endswith("\ufffe"))
    _mark_gaps(lines, heights)
    _mark_margins(lines, heights, page.get_height())
    return lines


def _mark_margins(lines: list[Line], heights: list[float], page_height: float) -> None:
    """However wide a margin is, a header or footer in it is the page's outermost line."""
    bottom = max(_MARGIN * page_height, min(heights, default=0) + 2)
    top = min((1 - _MARGIN) * page_height, max(heights, default=0) - 2)
    for line, y in zip(lines, heights, strict=True):
        line.margin = "top" if y >= top else "bottom" if y <= bottom else None


def _mark_gaps(lines: list[Line], heights: list[float]) -> None:
    steps = [above - below for above, below in pairwise(heights)]
    downward = [step for step in steps if step > 5]
    usual = statistics.quantiles(downward, n=5)[0] if len(downward) > 4 else 14.0
    for line, step in zip(lines[1:], steps, strict=True):
        line.after_gap = abs(step) > _PARAGRAPH_GAP * usual


def _baseline(characters: Any, offset: int) -> float:
    x, y = ctypes.c_double(), ctypes.c_double()
    index = raw.FPDFText_GetCharIndexFromTextIndex(characters, offset)
    raw.FPDFText_GetCharOrigin(characters, index, x, y)
    return y.value


def _is_bold(characters: Any, offset: int) -> bool:
    font = ctypes.create_string_buffer(128)
    index = raw.FPDFText_GetCharIndexFromTextIndex(characters, offset)
    raw.FPDFText_GetFontInfo(characters, index, font, len(font), None)
    return b"bold" in font.value.lower()
