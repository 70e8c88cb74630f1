"""One result. Rows keep their height, so the list holds still while the query grows.

A row works out its texts only when it is painted: most are replaced before anyone scrolls to them.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import (
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)

from assistant.search.entries import Entry, Kind, in_language
from assistant.search.extracts import Marked
from assistant.services.search.hit_text import hit_source
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.theme import RADIUS, TOUCH_TARGET, TextStyle
from assistant.ui.search.marked_writer import MarkedWriter

if TYPE_CHECKING:
    from assistant.search.engine import Hit
    from assistant.ui.context import Ui

_TEXT_ICON = "book-open-page-variant-outline"
_MARGIN, _PADDING, _ICON = 16, 10, 28
_EXTRA = TOUCH_TARGET + _PADDING
_ROOM_FOR_LONG_LINES = 900


class HitRow(Tappable):
    """The hit, with a way to the summary and to the official text that it stands for."""

    ui: "Ui"

    def __init__(
        self, ui: "Ui", writer: MarkedWriter, hit: "Hit", open_entry: Callable[[Entry], None]
    ) -> None:
        def open_nth(place: int) -> None:
            if entry := self._entries[place]:
                open_entry(entry)

        super().__init__(ui, "", partial(open_nth, 0))
        self._extras = [
            Button(ui, name, partial(open_nth, place), kind="soft", icon=icon, icon_only=True)
            for place, name, icon in (
                (1, ui.t("Open the summary"), _icon("summary")),
                (2, ui.t("Open the official text"), _icon("text")),
            )
        ]
        for button in self._extras:
            button.setParent(self)
        self._writer, self._current = writer, False
        self._fit_height(ui.owner.width())
        self.show_hit(hit)

    def show_hit(self, hit: "Hit") -> None:
        self._hit = hit
        ours = next((each for each in hit.related if each.kind != "text"), None)
        official = next((each for each in hit.related if each.kind == "text"), None)
        self._entries = [hit.entry, ours, official]
        for button, entry in zip(self._extras, (ours, official), strict=True):
            button.setVisible(entry is not None)
        self._place_extras()
        self.setAccessibleName(in_language(hit.entry.title, self.ui.app.language)[0])
        self.setAccessibleDescription("")
        self.update()

    def set_current(self, current: bool) -> None:
        """Mark the row that Enter opens from the search field."""
        if current != self._current:
            self._current = current
            self.update()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._fit_height(self.width())
        self._place_extras()

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, hit = self.ui.theme, self._hit
        source = hit_source(hit, self.ui.app.rules)
        self.setAccessibleName(hit.title.text or source)
        self.setAccessibleDescription(f"{source}\n{hit.extract.text}")
        with QPainter(self) as painter:
            self.paint_face(painter, "surface", "line")
            if self._current:
                painter.setPen(QPen(theme.colour("accent"), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), RADIUS, RADIUS)
            box = QRect(_MARGIN, _PADDING, theme.px(_ICON), theme.px(_ICON))
            paint_icon(painter, _icon(hit.entry.kind), box, theme.colour("accent"))
            is_usual = hit.entry.is_for(hit.role) and not hit.entry.superseded
            tone = "accent" if is_usual else "caution"
            top = self._write(painter, hit.title, "strong", "ink", _PADDING, 2)
            top = self._write(painter, Marked(source), "small", tone, top, 2)
            self._write(painter, hit.extract, "small", "muted", top, 3)

    def _fit_height(self, width: int) -> None:
        theme = self.ui.theme
        title, line = (self._writer.line_height(each) for each in ("strong", "small"))
        lines = 2 if width >= theme.px(_ROOM_FOR_LONG_LINES) else 3
        self.setFixedHeight(2 * _PADDING + title + lines * line)

    def _place_extras(self) -> None:
        shown = [each for each in reversed(self._extras) if not each.isHidden()]
        for place, button in enumerate(shown, 1):
            button.move(self.width() - place * _EXTRA, _PADDING)
        self._text_right = self.width() - _MARGIN - len(shown) * _EXTRA

    def _write(
        self, painter: QPainter, text: Marked, style: TextStyle, tone: str, top: int, most: int
    ) -> int:
        """Write as many lines as fit, up to `most`, and return the height reached."""
        left, line = _MARGIN + self.ui.theme.px(_ICON) + 12, self._writer.line_height(style)
        lines = min(most, (self.height() - _PADDING // 2 - top) // line)
        box = QRect(left, top, self._text_right - left, lines * line)
        return top + self._writer.write(painter, text, style, tone, box)


def _icon(kind: Kind) -> str:
    return _TEXT_ICON if kind == "text" else ITEM_ICONS[kind]
