"""Plain text and icons."""

import re
from functools import lru_cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QLabel, QWidget

from assistant.base.typography import bound
from assistant.ui.kit.host import Host
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.theme import TextStyle

_OVERLONG_WORD = re.compile(r"\S{34}(?=\S)")


@lru_cache(maxsize=1024)
def typeset(text: str) -> str:
    """Keep units and French punctuation on their line, and let an endless word break."""
    text = bound(_OVERLONG_WORD.sub("\\g<0>\u200b", text))
    # U+FEFF joins as U+2060 does, and the font has it.
    return text.replace("km/h", "km/\ufeffh")


def escaped(text: str) -> str:
    """The text for use between tags of Qt's markup, in which it stays plain text."""
    return text.replace("&", "&amp;").replace("<", "&lt;")


class Label(QLabel):
    """Always plain text: Qt would otherwise take a user's "<b>" for markup."""

    def __init__(
        self,
        ui: Host,
        text: str = "",
        style: TextStyle = "body",
        tone: str = "ink",
        *,
        wrap: bool = True,
    ) -> None:
        super().__init__()
        self._theme = ui.theme
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        self.setFont(ui.theme.font(style))
        self.set_tone(tone)
        self.setText(text)

    def setText(self, text: str) -> None:
        super().setText(typeset(text))

    def set_tone(self, tone: str) -> None:
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.WindowText, self._theme.colour(tone))
        self.setPalette(palette)


class Icon(QWidget):
    def __init__(self, ui: Host, name: str, tone: str = "accent", size: int = 26) -> None:
        super().__init__()
        self._name, self._colour = name, ui.theme.colour(tone)
        self.setFixedSize(ui.theme.px(size), ui.theme.px(size))

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_icon(painter, self._name, self.rect(), self._colour)
