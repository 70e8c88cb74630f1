"""Lines of mixed type. ReportLab's Paragraph cannot draw a sign or a late page number in a line."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from assistant.base.fonts import Weight
from assistant.base.typography import bound
from assistant.language.translator import Translator
from assistant.printing.paper import face, printable

LEADING = 1.12
_PIECE = re.compile(r"(?:[^ -]|-(?![^\W\d]{3}))+-?[ ]*|-| +")
_SIGN_PADDING = 2.5
_WIDEST_PAGE = "888"
_TIE = "\u00a0"


@dataclass(frozen=True)
class Run:
    text: str
    weight: Weight = "Regular"
    # "reversed" is white on black, and "ringed" has a round outline.
    look: Literal["plain", "reversed", "ringed"] = "plain"
    # The anchor that a tap leads to.
    link: str = ""
    # The text only keeps room for the number of the page that `link` is on.
    names_page: bool = False


Paragraph = Sequence[Run]


def page_reference(anchor: str, t: Translator, *, bare: bool = False) -> Run:
    number = _WIDEST_PAGE if bare else t("p. {number}", number=_WIDEST_PAGE)
    return Run(number, link=anchor, names_page=True)


@dataclass(frozen=True)
class Pen:
    """A canvas, with what is known only once every page is filled."""

    canvas: Canvas
    page_of: Mapping[str, int]
    # Sheets that are imposed for folding have no links.
    linked: bool = True

    def write(self, x: float, y: float, text: str, size: float, weight: Weight = "Regular") -> None:
        self.canvas.setFont(face(weight), size)
        self.canvas.drawString(x, y, text)

    def text_of(self, run: Run) -> str:
        return (
            run.text.replace(_WIDEST_PAGE, str(self.page_of[run.link]))
            if run.names_page
            else run.text
        )

    def link(self, anchor: str, left: float, bottom: float, right: float, top: float) -> None:
        if self.linked and anchor in self.page_of:
            self.canvas.linkRect("", anchor, (left, bottom, right, top), relative=1)


@lru_cache(maxsize=1 << 16)
def _ems(text: str, weight: Weight) -> float:
    return stringWidth(text, face(weight), 1)


def width_of(text: str, size: float, weight: Weight = "Regular") -> float:
    return _ems(text, weight) * size


@dataclass
class _Line:
    # Each run's part on this line, with where it starts.
    parts: list[tuple[float, Run, str]] = field(default_factory=list)
    end: float = 0


class SetText:
    """Paragraphs broken into lines."""

    def __init__(self, paragraphs: Sequence[Paragraph], size: float, width: float) -> None:
        self._size, self._width = size, width
        self._lines: list[_Line] = []
        for runs in paragraphs:
            self._lines.append(_Line())
            for run, following in pairwise([*runs, Run("")]):
                is_tied = following.text.startswith(_TIE)
                self._add(run, width_of(following.text, size, following.weight) if is_tied else 0)
        self.height = len(self._lines) * size * LEADING
        self.last_line_width = self._lines[-1].end if self._lines else 0

    def _add(self, run: Run, tied: float) -> None:
        """`tied` is the width of a sign that must stay on the line of the run's last word."""
        padding = 0 if run.look == "plain" else 2 * _SIGN_PADDING
        started, pieces = False, list(self._pieces(run, self._width - padding))
        for count, piece in enumerate(pieces, 1):
            line, ink = self._lines[-1], width_of(piece.rstrip(" "), self._size, run.weight)
            ink += tied if count == len(pieces) else 0
            may_break = ink and line.parts and piece.strip() not in (",", ".")
            if may_break and line.end + ink + (0 if started else padding) > self._width:
                line, started = _Line(), False
                self._lines.append(line)
            if started:
                x, _, text = line.parts.pop()
                line.parts.append((x, run, text + piece))
            else:
                line.parts.append((line.end, run, piece))
                line.end += padding
            line.end += width_of(piece, self._size, run.weight)
            started = True

    def _pieces(self, run: Run, room: float) -> Iterator[str]:
        """The parts between which a line may break. A word wider than the line is cut."""
        text = bound(printable(run.text)).replace("\n", " ")
        is_whole = run.names_page or (run.look != "plain" and len(text) < 22)
        for piece in [text] if is_whole else _PIECE.findall(text):
            if width_of(piece.rstrip(" "), self._size, run.weight) > room:
                yield from piece
            else:
                yield piece

    def draw(self, pen: Pen, left: float, top: float, ink: float = 0) -> None:
        """`ink` is the grey of the letters, from 0 for black to 1 for white."""
        step = self._size * LEADING
        for index, line in enumerate(self._lines):
            x_gained, y = 0.0, top - (index + 1) * step
            for x, run, text in line.parts:
                shown = pen.text_of(run) if run.names_page else text.rstrip(" ")
                self._draw_part(pen, run, shown, left + x - x_gained, y, ink)
                if run.names_page:
                    x_gained += width_of(text, self._size) - width_of(shown, self._size)
        pen.canvas.setFillGray(0)

    def _draw_part(self, pen: Pen, run: Run, text: str, x: float, y: float, ink: float) -> None:
        canvas, size, height = pen.canvas, self._size, self._size * LEADING
        padding = 0 if run.look == "plain" else _SIGN_PADDING
        width = width_of(text, size, run.weight) + 2 * padding
        if run.look == "reversed":
            canvas.setFillGray(0)
            canvas.rect(x, y, width, height, stroke=0, fill=1)
        elif run.look == "ringed":
            canvas.setLineWidth(0.8)
            canvas.roundRect(x, y + 0.6, width, height - 1.2, 4)
        canvas.setFillGray(1 if run.look == "reversed" else ink)
        if text:
            pen.write(x + padding, y + 0.27 * size, text, size, run.weight)
        pen.link(run.link, x, y, x + width, y + height)
