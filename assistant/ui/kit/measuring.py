"""The room that a text takes. Each measure shapes the text anew, so they are remembered."""

from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics

WORD_WRAP = int(Qt.TextFlag.TextWordWrap)
_ANYWHERE = int(Qt.TextFlag.TextWrapAnywhere)
_REMEMBERED = 4096


@lru_cache(_REMEMBERED)
def unwrapped_size(font: QFont, text: str) -> tuple[int, int]:
    size = QFontMetrics(font).size(0, text)
    return size.width(), size.height()


@lru_cache(_REMEMBERED)
def wrapped_height(font: QFont, text: str, width: int, wrap: int = WORD_WRAP) -> int:
    whole, height = unwrapped_size(font, text)
    if whole < width:
        return height
    return QFontMetrics(font).boundingRect(0, 0, width, 0, wrap, text).height()


@lru_cache(_REMEMBERED)
def readable_wrap(font: QFont, text: str, width: int) -> int:
    """Break inside a word only where the word could otherwise not be read in full."""
    if unwrapped_size(font, text)[0] < width:
        return WORD_WRAP
    longest = max(text.replace("-", " ").replace("\n", " ").split(" "), key=len)
    return WORD_WRAP if advance(font, longest) <= width else _ANYWHERE


@lru_cache(_REMEMBERED)
def advance(font: QFont, text: str) -> int:
    return QFontMetrics(font).horizontalAdvance(text)
