"""The ruled boxes of a form. A box grows with its text and goes on to the next page."""

import re
from dataclasses import astuple, dataclass, replace

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, Paragraph

from assistant.printing.paper import LIGHT_GREY, font, paragraph

THIN, THICK = 0.4, 1.2
_UNBOUNDED = 1e9
# A lower row moves to the next page whole.
_SPLIT_ABOVE = 45 * mm
_LINES = re.compile(r"(?:.*\n){0,39}.*\n?")
_WORDS = re.compile(r".{1,2000}(?:\s|\Z)|.{2000}", re.DOTALL)


def in_pieces(text: str) -> list[str]:
    """A text in pieces of about a page: ReportLab sets a paragraph anew at each page break."""
    pieces = (piece.strip() for lines in _LINES.findall(text) for piece in _WORDS.findall(lines))
    return list(filter(None, pieces))


@dataclass(frozen=True)
class Metrics:
    """Sizes in points: of captions, instructions, entries, and a line to write on by hand."""

    caption: float
    label: float
    entry: float
    line: float
    pad: float

    @property
    def box(self) -> float:
        return self.label * 1.15

    def scaled(self, factor: float) -> "Metrics":
        return Metrics(*(size * factor for size in astuple(self)))


@dataclass(frozen=True)
class Cell:
    share: float
    number: str
    # A caption over the entry, or the instruction beside a tick box.
    label: Paragraph
    tick: bool | None = None
    # The boxes of a question, each with whether it is ticked.
    answers: tuple[tuple[str, bool], ...] = ()
    entry: Paragraph | None = None
    unit: str = ""
    hand_lines: int = 1
    # Tick boxes leave room for this number, so that they stand under one another.
    widest_number: str = ""


class Row(Flowable):
    def __init__(self, cells: list[Cell], metrics: Metrics, edges: tuple[bool, bool]) -> None:
        """`edges` tells whether the row is the first and the last of its section."""
        super().__init__()
        self._cells, self._metrics, self._edges = cells, metrics, edges

    def wrap(self, width: float, _height: float) -> tuple[float, float]:
        self.width = width
        self.height = max(self._cell_height(cell) for cell in self._cells)
        return self.width, self.height

    def split(self, width: float, height: float) -> list[Flowable]:
        cell = self._cells[0]
        if self.wrap(width, height)[1] < _SPLIT_ABOVE or len(self._cells) > 1 or not cell.entry:
            return []
        room = height - self._label_height(cell) - 2 * self._metrics.pad
        parts = cell.entry.split(self._inner(cell), room) if room > 2 * self._metrics.line else []
        if len(parts) < 2:
            return []
        return [
            Row([replace(cell, entry=part, hand_lines=1)], self._metrics, self._edges)
            for part in parts
            if isinstance(part, Paragraph)
        ]

    def draw(self) -> None:
        canvas, left = self.canv, 0.0
        for cell in self._cells:
            self._draw_cell(canvas, cell, left)
            left += cell.share * self.width
        canvas.setLineWidth(THICK)
        canvas.setLineCap(2)
        for x in (0, self.width):
            canvas.line(x, 0, x, self.height)
        for is_edge, y in zip(self._edges, (self.height, 0), strict=True):
            if is_edge:
                canvas.line(0, y, self.width, y)

    def _number_width(self, cell: Cell) -> float:
        if not (number := cell.widest_number or cell.number):
            return 0
        return stringWidth(number, font(True), self._metrics.caption) + 2 * self._metrics.pad

    def _inner(self, cell: Cell) -> float:
        return cell.share * self.width - 2 * self._metrics.pad

    def _indent(self, cell: Cell) -> float:
        box = 0 if cell.tick is None else self._metrics.box + 2 * self._metrics.pad
        return self._number_width(cell) + box

    def _label_height(self, cell: Cell) -> float:
        return cell.label.wrap(self._inner(cell) - self._indent(cell), _UNBOUNDED)[1]

    def _cell_height(self, cell: Cell) -> float:
        metrics, label = self._metrics, self._label_height(cell)
        if cell.tick is not None:
            return max(label, metrics.box) + 3 * metrics.pad
        entry = cell.entry.wrap(self._inner(cell), _UNBOUNDED)[1] if cell.entry else 0
        answers = len(self._answer_lines(cell)) * metrics.line
        return label + max(entry, answers, cell.hand_lines * metrics.line) + 2 * metrics.pad

    def _answer_lines(self, cell: Cell) -> list[list[tuple[float, Paragraph, bool]]]:
        """Each box with its distance from the left."""
        metrics = self._metrics
        lines: list[list[tuple[float, Paragraph, bool]]] = []
        x = _UNBOUNDED
        for label, ticked in cell.answers:
            width = stringWidth(label, font(), metrics.label) + metrics.box + 5 * metrics.pad
            if x + width > self._inner(cell):
                lines.append([])
                x = 0
            lines[-1].append((x, paragraph(label, metrics.label), ticked))
            x += width
        return lines

    def _draw_cell(self, canvas: Canvas, cell: Cell, left: float) -> None:
        pad, width = self._metrics.pad, cell.share * self.width
        label_height, is_tick = self._label_height(cell), cell.tick is not None
        below = (self.height - label_height) / 2 if is_tick else self.height - pad - label_height
        if cell.number:
            self._draw_number(canvas, cell, left)
        canvas.setLineWidth(THIN)
        canvas.rect(left, 0, width, self.height)
        cell.label.drawOn(canvas, left + pad + self._indent(cell), below + (0 if is_tick else 1))
        if is_tick:
            x = left + self._number_width(cell) + 1.5 * pad
            self._draw_box(canvas, x, self.height / 2, bool(cell.tick))
        elif cell.answers:
            self._draw_answers(canvas, cell, left + 1.5 * pad, below)
        elif cell.entry:
            height = cell.entry.wrap(self._inner(cell), _UNBOUNDED)[1]
            cell.entry.drawOn(canvas, left + pad, below - height)
        else:
            self._draw_room_to_write(canvas, cell, left, below)

    def _draw_number(self, canvas: Canvas, cell: Cell, left: float) -> None:
        metrics, is_tick = self._metrics, cell.tick is not None
        height = self.height if is_tick else metrics.caption + 1.5 * metrics.pad
        canvas.setFillColor(LIGHT_GREY)
        canvas.rect(left, self.height - height, self._number_width(cell), height, stroke=0, fill=1)
        canvas.setFillColor(colors.black)
        canvas.setFont(font(True), metrics.caption)
        baseline = self.height - height / 2 - metrics.caption / 3
        canvas.drawString(left + metrics.pad, baseline, cell.number)

    def _draw_answers(self, canvas: Canvas, cell: Cell, left: float, top: float) -> None:
        metrics = self._metrics
        for index, line in enumerate(self._answer_lines(cell)):
            middle = top - (index + 0.5) * metrics.line
            for x, label, ticked in line:
                self._draw_box(canvas, left + x, middle, ticked)
                indent = x + metrics.box + metrics.pad
                height = label.wrap(self._inner(cell) - indent, _UNBOUNDED)[1]
                label.drawOn(canvas, left + indent, middle - height / 2 + 1)

    def _draw_box(self, canvas: Canvas, x: float, middle: float, ticked: bool) -> None:
        side = self._metrics.box
        canvas.setLineWidth(0.9)
        canvas.rect(x, middle - side / 2, side, side)
        if ticked:
            # A character, so that the cross is there for whoever searches or copies the text.
            canvas.setFont(font(True), side * 1.1)
            canvas.drawCentredString(x + side / 2, middle - side * 0.36, "X")

    def _draw_room_to_write(self, canvas: Canvas, cell: Cell, left: float, top: float) -> None:
        metrics = self._metrics
        right = left + cell.share * self.width - metrics.pad
        canvas.setFont(font(), metrics.label)
        if cell.unit:
            canvas.drawRightString(right, 1.5 * metrics.pad, cell.unit)
        canvas.setDash(0.5, 2)
        for index in range(1, cell.hand_lines):
            y = top - index * metrics.line
            canvas.line(left + metrics.pad, y, right, y)
        canvas.setDash()
