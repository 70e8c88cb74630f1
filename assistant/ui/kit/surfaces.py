"""Cards, notices and other things that hold content."""

from typing import Literal

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QProgressBar, QWidget

from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Item, add, column, row
from assistant.ui.kit.text import Icon, Label
from assistant.ui.kit.theme import RADIUS

NoticeTone = Literal["accent", "caution", "danger"]
_NOTICE_ICONS = {
    "accent": "information-outline",
    "caution": "alert-outline",
    "danger": "alert-octagon",
}


def paint_block(painter: QPainter, box: QRect, colour: QColor) -> None:
    """As `fillRect`, for which PySide first loads all of Qt's gradients."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour)
    painter.drawRect(box)


class Card(QWidget):
    """A rounded surface around a column, `body`. Colours are names from `Colours`."""

    def __init__(
        self,
        ui: Host,
        *items: Item,
        fill: str = "surface",
        edge: str | None = "line",
        gap: int = 12,
        margin: int = 18,
    ) -> None:
        super().__init__()
        self._theme, self._fill, self._edge = ui.theme, fill, edge
        self.body = column(gap=gap, margin=margin)
        self.setLayout(self.body)
        add(self.body, *items)

    def set_colours(self, fill: str, edge: str | None) -> None:
        self._fill, self._edge = fill, edge
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(self._theme.colour(self._edge) if self._edge else Qt.PenStyle.NoPen)
            painter.setBrush(self._theme.colour(self._fill))
            box = self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5)
            painter.drawRoundedRect(box, RADIUS, RADIUS)


class Notice(Card):
    """A remark with an icon, so that colour is never its only sign."""

    def __init__(
        self,
        ui: Host,
        text: str,
        tone: NoticeTone = "accent",
        *,
        title: str = "",
        icon: str | None = None,
    ) -> None:
        self.label = Label(ui, text, "small")
        words = column(*([Label(ui, title, "strong", tone)] if title else []), self.label, gap=0)
        sign = column(Icon(ui, icon or _NOTICE_ICONS[tone], tone, 24), None)
        super().__init__(ui, row(sign, words, grow=1), fill=f"{tone}_soft", edge=None, margin=12)


class EmptyState(QWidget):
    """What a list says when it has nothing to show."""

    def __init__(self, ui: Host, icon: str, title: str, text: str = "") -> None:
        super().__init__()
        labels = (Label(ui, title, "heading"), Label(ui, text, "body", "muted"))
        for label in labels:
            label.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        self.setLayout(
            column(row(None, Icon(ui, icon, "edge", 56), None), *labels, gap=6, margin=28)
        )


class Progress(QProgressBar):
    def __init__(self, ui: Host, name: str) -> None:
        super().__init__()
        colours = ui.theme.colours
        self.setAccessibleName(name)
        self.setTextVisible(False)
        self.setFixedHeight(10)
        self.setStyleSheet(
            f"QProgressBar {{ background: {colours.line}; border-radius: 5px; }}"
            f"QProgressBar::chunk {{ background: {colours.accent}; border-radius: 5px; }}"
        )

    def set_fraction(self, done: float) -> None:
        self.setValue(round(100 * done))
