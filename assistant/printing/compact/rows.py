"""A row: a step, an answer, a heading or an entry. It is never split, and needs no colour."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reportlab.pdfgen.canvas import Canvas

from assistant.printing.compact.text import LEADING, Paragraph, Pen, Run, SetText, width_of

BODY_PT, URGENT_PT, SMALL_PT = 11, 14, 7
Marker = Literal["", "tick", "question", "answer", "warning", "note"]
Look = Literal["plain", "shaded", "framed", "ruled", "overlined", "title", "banner"]
_CLAUSE_PT = 6.5
_CLAUSE_MARGIN = 50
# A narrower row has its clauses at the end of its last line, and not in a margin of their own.
_WIDE = 400
_INDENT, _WIDE_INDENT, _DEEPEST = 10, 17, 7
_PADDING: dict[Look, float] = {
    "plain": 0.8, "shaded": 1.2, "framed": 2.4, "ruled": 1.2, "overlined": 1.2,
    "title": 3, "banner": 3,
}  # fmt: skip
_INSET: dict[Look, float] = {"framed": 3, "title": 5, "banner": 5}


@dataclass(frozen=True)
class Row:
    paragraphs: Sequence[Paragraph]
    size: float = BODY_PT
    look: Look = "plain"
    marker: Marker = ""
    # In the left margin: "7" for a step, "7b" for its second answer.
    label: str = ""
    # A jump leads here, so the label must catch the eye.
    is_target: bool = False
    depth: int = 0
    # The depths of the questions whose line runs past this row, to an answer further down.
    rails: tuple[int, ...] = ()
    clauses: Sequence[str] = ()
    # At the right of the first line.
    corner: Run | None = None
    corner_size: float | None = None
    anchor: str = ""
    # The anchor that a tap anywhere on the row leads to.
    link: str = ""
    # Its entries in the PDF's outline, each with its depth.
    bookmarks: Sequence[tuple[str, int]] = ()
    space_above: float = 0
    keep_with_next: bool = False
    # For a row of a table, the share of the width that each paragraph has.
    shares: Sequence[float] = ()

    @property
    def text(self) -> str:
        return " ".join("".join(run.text for run in runs) for runs in self.paragraphs)


def plain(text: str, size: float = BODY_PT, space_above: float = 0) -> Row:
    return Row([[Run(text)]], size, space_above=space_above)


def heading(text: str, size: float = BODY_PT, anchor: str = "") -> Row:
    runs = [Run(text, "Bold")]
    return Row([runs], size, "shaded", anchor=anchor, space_above=5, keep_with_next=True)


class SetRow:
    """A row with its lines broken for a width."""

    def __init__(self, row: Row, width: float) -> None:
        self.row, self.width = row, width
        self._gutter = 1.6 * row.size if row.marker else 0
        self._indent = _WIDE_INDENT if width > _WIDE else _INDENT
        self._marker_x = self._rail_x(row.depth) + (6 if row.marker == "answer" else 0)
        self._left = self._marker_x + 0.62 * row.size if row.marker else 0
        self._inset, self._padding = _INSET.get(row.look, 0), _PADDING[row.look]
        self._margin = _CLAUSE_MARGIN if row.marker and width > _WIDE else 0
        self._corner_size = row.corner_size or row.size
        self._corner = (
            width_of(row.corner.text, self._corner_size, row.corner.weight) if row.corner else 0
        )
        room = width - self._left - 2 * self._inset - self._margin - self._corner
        if row.shares:
            self._texts = [
                SetText([runs], row.size, share * room - 6)
                for runs, share in zip(row.paragraphs, row.shares, strict=True)
            ]
        else:
            self._texts = [SetText(row.paragraphs, row.size, room - (6 if row.corner else 0))]
        self._clauses_right = width - self._margin - self._inset
        self._clauses, self._clauses_top = self._set_clauses(room)
        clauses_end = self._clauses_top + len(self._clauses) * _CLAUSE_PT
        inner = max(clauses_end, *(text.height for text in self._texts))
        self.height = row.space_above + inner + 2 * self._padding

    def _rail_x(self, depth: int) -> float:
        return self._gutter + 0.4 * self.row.size + self._indent * min(depth, _DEEPEST)

    def _set_clauses(self, room: float) -> tuple[list[str], float]:
        """The lines of clauses, and how far below the top of the text they start."""
        text, clauses = self._texts[0], self.row.clauses
        stacked = list(clauses)
        if len(stacked) * _CLAUSE_PT > text.height + 2:
            stacked = _joined(clauses, self._margin - 3)
        fits_margin = all(width_of(each, _CLAUSE_PT) < self._margin for each in stacked)
        if fits_margin and len(stacked) * _CLAUSE_PT <= text.height + _CLAUSE_PT + 2:
            self._clauses_right = self.width
            return stacked, 3 if len(stacked) == 1 else 0
        beside, line_height = room - text.last_line_width - 4, self.row.size * LEADING
        lines = _joined(clauses, beside)
        if len(lines) <= 2 and all(width_of(each, _CLAUSE_PT) <= beside for each in lines):
            return lines, text.height - min(line_height, len(lines) * _CLAUSE_PT + 2.5)
        return _joined(clauses, room), text.height - 1

    def draw(self, pen: Pen) -> None:
        """Downwards from the origin."""
        row, canvas = self.row, pen.canvas
        top = -row.space_above - self._padding
        self._draw_ground(canvas)
        if row.marker:
            middle = top - 0.58 * row.size
            self._draw_label(pen, middle)
            self._draw_rails(canvas, middle)
            _draw_marker(canvas, row.marker, self._marker_x, middle, 0.33 * row.size)
        x, ink = self._left + self._inset, int(row.look == "banner")
        for text, share in zip(self._texts, row.shares or [1], strict=True):
            text.draw(pen, x + (2 if row.shares else 0), top, ink)
            x += share * self.width
        right = self.width - self._inset
        if row.corner:
            corner = SetText([[row.corner]], self._corner_size, self._corner + 1)
            lower = 0.87 * (row.size - self._corner_size)
            width = width_of(pen.text_of(row.corner), self._corner_size, row.corner.weight)
            corner.draw(pen, right - width, top - lower, ink)
        for index, line in enumerate(self._clauses):
            baseline = top - self._clauses_top - (index + 0.85) * _CLAUSE_PT
            pen.write(self._clauses_right - width_of(line, _CLAUSE_PT), baseline, line, _CLAUSE_PT)
        pen.link(row.link, self._left, -self.height, self.width, -row.space_above)

    def _draw_ground(self, canvas: Canvas) -> None:
        look, bottom = self.row.look, -self.height
        height, right = self.height - self.row.space_above, self.width - self._margin
        if look == "framed":
            canvas.setLineWidth(1.1)
            canvas.rect(self._left, bottom + 1.2, right - self._left, height - 2.4)
        elif look == "ruled":
            canvas.setLineWidth(0.25)
            canvas.line(0, bottom, right, bottom)
        elif look == "overlined":
            canvas.setLineWidth(1.1)
            canvas.line(0, bottom + height, self.width, bottom + height)
        elif look != "plain":
            left = max(0, self._left - 1.5)
            canvas.setFillGray({"shaded": 0.9, "title": 0.84, "banner": 0}[look])
            canvas.rect(left, bottom + 0.5, right - left, height - 1, stroke=0, fill=1)
            canvas.setFillGray(0)
        if look == "title":
            canvas.rect(0, bottom + height - 2, right, 2, stroke=0, fill=1)

    def _draw_label(self, pen: Pen, middle: float) -> None:
        row, right = self.row, self._gutter - 3.8
        size = min(row.size, 8.5) if row.marker == "answer" else row.size
        weight: Literal["Bold", "Regular"] = "Bold" if row.is_target else "Regular"
        width = width_of(row.label, size, weight)
        if row.is_target:
            pen.canvas.setLineWidth(0.8)
            pen.canvas.roundRect(right - width - 2, middle - 0.5 * size, width + 4, size, 4)
        pen.write(right - width, middle - 0.31 * size, row.label, size, weight)

    def _draw_rails(self, canvas: Canvas, middle: float) -> None:
        row = self.row
        canvas.setLineWidth(0.6)
        for depth in row.rails:
            starts_here = depth == row.depth and row.marker == "question"
            x = self._rail_x(depth)
            canvas.line(x, middle if starts_here else 0, x, -self.height)
        if row.marker == "answer" and row.look == "plain":
            x = self._rail_x(row.depth)
            canvas.lines([(x, 0, x, middle), (x, middle, self._marker_x, middle)])


def _joined(clauses: Sequence[str], room: float) -> list[str]:
    lines: list[str] = []
    previous = None
    for clause in clauses:
        # A document is named once for the clauses of it that follow each other.
        document, _, number = clause.rpartition("\u00a0")
        short = number if document == previous else clause
        if lines and width_of(longer := f"{lines[-1]}, {short}", _CLAUSE_PT) <= room:
            lines[-1] = longer
        else:
            lines.append(clause)
        previous = document
    return lines


def _draw_marker(canvas: Canvas, marker: Marker, x: float, y: float, radius: float) -> None:
    canvas.setLineWidth(0.8)
    if marker == "note":
        canvas.circle(x, y, 0.4 * radius, stroke=0, fill=1)
        return
    corners = {
        "tick": ((-1, -1), (-1, 1), (1, 1), (1, -1)),
        "question": ((-1.2, 0), (0, 1.2), (1.2, 0), (0, -1.2)),
        "answer": ((-0.6, -0.9), (-0.6, 0.9), (1, 0)),
        "warning": ((-1.25, -1.1), (0, 1.3), (1.25, -1.1)),
    }[marker]
    path = canvas.beginPath()
    for index, (across, up) in enumerate(corners):
        (path.lineTo if index else path.moveTo)(x + across * radius, y + up * radius)
    path.close()
    is_solid = marker != "tick"
    canvas.drawPath(path, stroke=int(not is_solid), fill=int(is_solid))
    if marker == "warning":
        canvas.setFillGray(1)
        for bottom, height in ((-0.3, 0.85), (-0.85, 0.32)):
            place = (x - 0.15 * radius, y + bottom * radius, 0.3 * radius, height * radius)
            canvas.rect(*place, stroke=0, fill=1)
        canvas.setFillGray(0)
