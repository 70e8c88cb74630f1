"""Text that is set once, and then measured and painted as often as need be."""

import atexit
import math
from functools import lru_cache

from msgspec import Struct
from PySide6.QtCore import QPointF, QRect
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QTextLayout, QTextOption

_ENDLESS = 1_000_000
_REMEMBERED = 1024
_WRAPPING = QTextOption()
# Break inside a word only where the word could otherwise not be read in full.
_WRAPPING.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)


class SetText(Struct, frozen=True):
    layout: QTextLayout
    width: float
    exact_height: float

    @property
    def height(self) -> int:
        return math.ceil(self.exact_height)

    def paint(self, painter: QPainter, left: float, top: float) -> None:
        """In the colour of the painter's pen."""
        self.layout.draw(painter, QPointF(left, top))

    def paint_centred(self, painter: QPainter, box: QRect) -> None:
        left, top, width, height = box.x(), box.y(), box.width(), box.height()
        self.paint(painter, left + (width - self.width) / 2, top + (height - self.exact_height) / 2)


def wrapped(font: QFont, text: str, width: int) -> SetText:
    whole = unwrapped(font, text)
    return whole if whole.width <= width else _set(font, text, max(width, 1))


def unwrapped(font: QFont, text: str) -> SetText:
    return _set(font, text, _ENDLESS)


@lru_cache(_REMEMBERED)
def advance(font: QFont, text: str) -> int:
    return QFontMetrics(font).horizontalAdvance(text)


@lru_cache(_REMEMBERED)
def _set(font: QFont, text: str, width: int) -> SetText:
    layout, widest, height = QTextLayout(text.replace("\n", "\u2028"), font), 0.0, 0.0
    layout.setCacheEnabled(True)
    layout.setTextOption(_WRAPPING)
    layout.beginLayout()
    while text and (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        line.setPosition(QPointF(0, top := math.ceil(height)))
        widest, height = max(widest, line.naturalTextWidth()), top + line.ascent() + line.descent()
    layout.endLayout()
    return SetText(layout, widest, height)


# A layout holds on to its font, and so must go before Qt does.
atexit.register(_set.cache_clear)
