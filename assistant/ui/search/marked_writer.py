"""Painting plain text with highlights."""

from functools import lru_cache

from PySide6.QtCore import QPointF, QRect
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QTextCharFormat, QTextLayout, QTextOption

from assistant.search.extracts import Marked
from assistant.ui.kit.theme import TextStyle, Theme


class MarkedWriter:
    def __init__(self, theme: Theme) -> None:
        self._theme = theme
        self._heights: dict[TextStyle, int] = {}
        self._highlight = QTextCharFormat()
        self._highlight.setFontWeight(QFont.Weight.DemiBold)
        self._highlight.setForeground(theme.colour("ink"))
        self._highlight.setBackground(theme.colour("accent_soft"))
        # Most texts outlive a keystroke, if in another row.
        self._laid_out = lru_cache(maxsize=128)(self._lay_out)

    def line_height(self, style: TextStyle) -> int:
        if style not in self._heights:
            self._heights[style] = QFontMetrics(self._theme.font(style)).height()
        return self._heights[style]

    def lines_needed(self, text: Marked, style: TextStyle, width: int, most: int) -> int:
        return self._laid_out(text, style, width, most)[0].lineCount()

    def write(
        self, painter: QPainter, text: Marked, style: TextStyle, tone: str, box: QRect
    ) -> int:
        """What does not fit gives way to an ellipsis. Gives the height used."""
        lines = box.height() // self.line_height(style)
        if not text.text or lines < 1:
            return 0
        layout, cut_at = self._laid_out(text, style, box.width(), lines)
        corner = QPointF(box.topLeft())
        painter.setPen(self._theme.colour(tone))
        layout.draw(painter, corner)
        if cut_at is not None:
            painter.setFont(self._theme.font(style))
            painter.drawText(corner + cut_at, " …")
        return layout.lineCount() * self.line_height(style)

    def _lay_out(
        self, text: Marked, style: TextStyle, width: int, lines: int
    ) -> tuple[QTextLayout, QPointF | None]:
        height, lined = self.line_height(style), text.text.replace("\n", "\N{LINE SEPARATOR}")
        layout, option = QTextLayout(lined, self._theme.font(style)), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        layout.setFormats([self._range(text.text, start, end) for start, end in text.marks])
        layout.beginLayout()
        while layout.lineCount() < lines and (line := layout.createLine()).isValid():
            # Leaves room for the ellipsis.
            line.setLineWidth(width - height)
            line.setPosition(QPointF(0, line.lineNumber() * height))
        layout.endLayout()
        last = layout.lineAt(layout.lineCount() - 1)
        is_cut = last.textStart() + last.textLength() < _units(text.text)
        return layout, QPointF(
            last.naturalTextWidth(), last.y() + last.ascent()
        ) if is_cut else None

    def _range(self, text: str, start: int, end: int) -> QTextLayout.FormatRange:
        mark = QTextLayout.FormatRange()
        mark.start, mark.length = _units(text[:start]), _units(text[start:end])
        mark.format = self._highlight
        return mark


def _units(text: str) -> int:
    """Qt counts in UTF-16."""
    return len(text.encode("utf-16-le", "replace")) // 2
