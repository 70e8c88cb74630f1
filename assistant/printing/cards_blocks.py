"""A block: lines that stay together on one page, such as a step. It draws in black and white."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from reportlab.lib import colors
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from assistant.base.typography import bound
from assistant.printing.paper import LIGHT_GREY, font, paragraph

Look = Literal["plain", "ruled", "shaded", "boxed", "inverted"]
# The fill of a line, whether it has a frame, and the room above and below its text.
_LOOKS: dict[Look, tuple[colors.Color | None, bool, float]] = {
    "plain": (None, False, 1),
    "ruled": (None, False, 4),
    "shaded": (LIGHT_GREY, False, 3),
    "boxed": (None, True, 3),
    "inverted": (colors.black, True, 3),
}
SMALLEST_PT = 12
_INSET = 6
_FRAME_GAP = 2
_STEP_GAP = 6


@dataclass(frozen=True)
class Line:
    """`link` is the anchor of a block. `sign` stands at the right, such as "→ 12"."""

    text: str
    size: float = SMALLEST_PT
    bold: bool = False
    look: Look = "plain"
    link: str = ""
    sign: str = ""


@dataclass(frozen=True)
class Block:
    lines: Sequence[Line]
    anchor: str = ""
    # A step has its number in the margin, and an action a box to tick under it.
    number: int | None = None
    tick_box: bool = False
    # Its entries in the PDF's outline, each with its depth.
    bookmarks: Sequence[tuple[str, int]] = ()
    space_above: float = 0
    keep_with_next: bool = False


class SetBlock:
    """A block with its lines broken for a width."""

    def __init__(self, block: Block, width: float, page_label_ems: float) -> None:
        self.block, self.width = block, width
        self._badge = 1.8 * block.lines[0].size
        self._left = self._badge + 8 if block.number else 0
        self._lines = [_SetLine(line, width - self._left, page_label_ems) for line in block.lines]
        self._above = block.space_above + (_STEP_GAP if block.number else 0)
        text = sum(line.height for line in self._lines)
        self.height = self._above + text + (_STEP_GAP if block.number else 0)

    def draw(self, canvas: Canvas, page_label: Callable[[str], str]) -> None:
        """Downwards from the origin. `page_label` names the page of an anchor."""
        top = -self._above
        if self.block.number:
            self._draw_margin(canvas, top)
        for line in self._lines:
            top -= line.height
            canvas.saveState()
            canvas.translate(self._left, top)
            line.draw(canvas, page_label)
            canvas.restoreState()

    def _draw_margin(self, canvas: Canvas, top: float) -> None:
        side, size = self._badge, self.block.lines[0].size
        canvas.setLineWidth(1.2)
        canvas.line(0, 0, self.width, 0)
        canvas.rect(0, top - 0.8 * side, side, 0.8 * side, stroke=0, fill=1)
        if self.block.tick_box:
            canvas.setLineWidth(0.8)
            canvas.rect(side / 2 - 5.5, top - 0.8 * side - 16, 11, 11)
        canvas.setFillColor(colors.white)
        canvas.setFont(font(bold=True), size)
        canvas.drawCentredString(side / 2, top - 0.4 * side - 0.32 * size, str(self.block.number))
        canvas.setFillColor(colors.black)


class _SetLine:
    def __init__(self, line: Line, width: float, page_label_ems: float) -> None:
        self._line, self._width = line, width
        self._fill, self._framed, self._pad = _LOOKS[line.look]
        is_panel = bool(self._fill or self._framed)
        self._inset, self._gap = (_INSET, _FRAME_GAP) if is_panel else (0, 0)
        self._sign_width = 0.0
        if line.sign:
            lettering = stringWidth(line.sign, font(bold=True), line.size)
            self._sign_width = max(lettering + 10, 3.1 * line.size)
            self._pad = max(self._pad, 3)
        right = (self._sign_width + _INSET if line.sign else 0) + (
            page_label_ems * line.size + _INSET if line.link else 0
        )
        ink = colors.white if line.look == "inverted" else colors.black
        self._text = paragraph(bound(line.text), line.size, line.bold, textColor=ink)
        _, self._text_height = self._text.wrap(width - 2 * self._inset - right, 0)
        self.height = max(self._text_height, 1.22 * line.size) + 2 * (self._pad + self._gap)

    def draw(self, canvas: Canvas, page_label: Callable[[str], str]) -> None:
        """Upwards from the origin."""
        line, width, height = self._line, self._width, self.height
        if self._fill or self._framed:
            canvas.setLineWidth(1.4)
            canvas.setFillColor(self._fill or colors.white)
            canvas.rect(0, self._gap, width, height - 2 * self._gap, int(self._framed), 1)
        elif line.look == "ruled":
            canvas.setLineWidth(0.3)
            canvas.line(0, height, width, height)
        # A paragraph's letters sit low in its box.
        self._text.drawOn(canvas, self._inset, (height - self._text_height) / 2 + 0.08 * line.size)
        canvas.setFillColor(colors.black)
        right, baseline = width - self._inset, height / 2 - 0.31 * line.size
        if line.sign:
            self._draw_sign(canvas, right, baseline)
            right -= self._sign_width + _INSET
        if line.link:
            canvas.setFont(font(), line.size)
            canvas.drawRightString(right, baseline, page_label(line.link))
            canvas.linkRect("", line.link, (0, 0, width, height), relative=1)

    def _draw_sign(self, canvas: Canvas, right: float, baseline: float) -> None:
        """Round where the way goes on; black and square where it ends."""
        line, width, height = self._line, self._sign_width, 1.36 * self._line.size
        canvas.saveState()
        canvas.setLineWidth(1)
        place = (right - width, (self.height - height) / 2, width, height)
        if line.link:
            canvas.roundRect(*place, height / 2)
        else:
            canvas.rect(*place, fill=1)
            canvas.setFillColor(colors.white)
        canvas.setFont(font(bold=True), line.size)
        canvas.drawCentredString(right - width / 2, baseline, line.sign)
        canvas.restoreState()
