"""The lines of a PDF, and its pages as pictures."""

import io
import statistics
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import pypdfium2
from pypdfium2 import raw

from assistant.base.messages import InputError
from assistant.documents.footnotes import with_notes_at_marks
from assistant.documents.layout import MARGIN, Box, in_reading_order
from assistant.documents.model import Line
from assistant.documents.pdf_text import drawn_lines

MOST_PAGES = 3000
_LARGE_PICTURE = 0.15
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


def overlaid(data: bytes, overlay: bytes, name: str) -> bytes:
    """The PDF with each page of `overlay` drawn over its page of the same number."""
    output = io.BytesIO()
    with _opened(data, name) as (document, count), _opened(overlay, name) as (top, _), _PDFIUM:
        for index in range(count):
            with closing(document[index]) as page:
                page.insert_obj(top.page_as_xobject(index, document).as_pageobject())
                page.gen_content()
        document.save(output)
    return output.getvalue()


def unread_pages(data: bytes, name: str, characters: Mapping[int, int], least: int) -> list[int]:
    """Those with no text at all, or with a large picture and only a header or a stamp."""
    with _opened(data, name) as (document, count), _PDFIUM:
        sparse = (n for n in range(1, count + 1) if characters.get(n, 0) <= least)
        return [n for n in sparse if _is_unread(document, n)]


def _is_unread(document: Any, number: int) -> bool:
    with closing(document[number - 1]) as page, closing(page.get_textpage()) as text:
        pictures = (each.get_bounds() for each in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
        area = sum((right - left) * (top - bottom) for left, bottom, right, top in pictures)
        is_pictured = area > _LARGE_PICTURE * page.get_width() * page.get_height()
        return is_pictured or not text.get_text_range().strip()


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
    with closing(page.get_textpage()) as characters:
        drawn = list(drawn_lines(characters, number))
    boxes = with_notes_at_marks(in_reading_order(drawn, *page.get_size()))
    lines, heights = [each.line for each in boxes], [each.baseline for each in boxes]
    _mark_gaps(boxes)
    _mark_margins(lines, heights, page.get_height())
    return lines


def _mark_margins(lines: list[Line], heights: list[float], page_height: float) -> None:
    """However wide a margin is, a header or footer in it is the page's outermost line."""
    bottom = max(MARGIN * page_height, min(heights, default=0) + 2)
    top = min((1 - MARGIN) * page_height, max(heights, default=0) - 2)
    for line, y in zip(lines, heights, strict=True):
        line.margin = "top" if y >= top else "bottom" if y <= bottom else None


def _mark_gaps(boxes: list[Box]) -> None:
    steps = [above.baseline - below.baseline for above, below in pairwise(boxes)]
    downward = [step for step in steps if step > 5]
    usual = statistics.quantiles(downward, n=5)[0] if len(downward) > 4 else 14.0
    for (above, box), step in zip(pairwise(boxes), steps, strict=True):
        # The lines of a title in large type stand further apart than the usual ones.
        least = max(usual, min(above.size, box.size))
        box.line.after_gap = abs(step) > _PARAGRAPH_GAP * least
