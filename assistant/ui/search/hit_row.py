"""One result. Rows are filled anew on each keystroke, which is far quicker than building them."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import (
    QFont,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)
from PySide6.QtWidgets import QSizePolicy

from assistant.search.entries import Entry
from assistant.search.extracts import Marked
from assistant.services.search_wording import hit_source
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.theme import RADIUS, TOUCH_TARGET, TextStyle

if TYPE_CHECKING:
    from assistant.search.engine import Hit
    from assistant.ui.context import Ui

_ICONS = {**ITEM_ICONS, "text": "book-open-page-variant-outline"}
_MARGIN, _PADDING, _ICON = 16, 10, 28
_EXTRA = TOUCH_TARGET + _PADDING


class HitRow(Tappable):
    """The hit, with a way to the summary and to the official text that it stands for."""

    def __init__(self, ui: "Ui", open_entry: Callable[[Entry], None]) -> None:
        def open_nth(place: int) -> None:
            if entry := self._entries[place]:
                open_entry(entry)

        super().__init__(ui, "", partial(open_nth, 0))
        self._entries: list[Entry | None] = []
        self._extras = [
            Button(ui, name, partial(open_nth, place), kind="soft", icon=icon, icon_only=True)
            for place, name, icon in (
                (1, ui.t("Open the summary"), _ICONS["summary"]),
                (2, ui.t("Open the official text"), _ICONS["text"]),
            )
        ]
        for button in self._extras:
            button.setParent(self)
        self._icon, self._current = "", False
        self._blocks: list[tuple[QTextLayout, str]] = []
        self._laid_out = (0, 0)
        sizing = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)

    def show_hit(self, hit: "Hit") -> None:
        ours = next((each for each in hit.related if each.kind != "text"), None)
        official = next((each for each in hit.related if each.kind == "text"), None)
        self._entries = [hit.entry, ours, official]
        for button, entry in zip(self._extras, (ours, official), strict=True):
            button.setVisible(entry is not None)
        self._place_extras()
        source, extract = hit_source(hit, self.ui.app), hit.extract
        if hit.quotes_official_text and hit.entry.kind != "text":
            source = self.ui.t("{source} · found in the official text", source=source)
        self._icon = _ICONS[hit.entry.kind]
        texts: list[tuple[Marked, TextStyle, str]] = [
            (hit.title, "strong", "ink"),
            (Marked(source), "small", "caution" if hit.entry.superseded else "accent"),
            (extract, "small", "muted"),
        ]
        self._blocks = [
            (self._block(text, style), tone) for text, style, tone in texts if text.text
        ]
        self._laid_out = (0, 0)
        self.setAccessibleName(hit.title.text or source)
        self.setAccessibleDescription(f"{source}\n{extract.text}")
        self.updateGeometry()
        self.update()

    def set_current(self, current: bool) -> None:
        """The one that Enter opens from the search field."""
        self._current = current
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(400, self._laid_out[1])

    def heightForWidth(self, width: int) -> int:
        if width != self._laid_out[0]:
            extras = sum(_EXTRA for each in self._extras if not each.isHidden())
            room, top = width - self._text_left() - _MARGIN - extras, float(_PADDING)
            for block, _ in self._blocks:
                block.beginLayout()
                while (line := block.createLine()).isValid():
                    line.setLineWidth(room)
                    line.setPosition(QPointF(0, top))
                    top += line.height()
                block.endLayout()
            self._laid_out = (width, max(round(top), _EXTRA) + _PADDING)
        return self._laid_out[1]

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme = self.ui.theme
        self.heightForWidth(self.width())
        with QPainter(self) as painter:
            self.paint_face(painter, "surface", "line")
            if self._current:
                painter.setPen(QPen(theme.colour("accent"), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), RADIUS, RADIUS)
            box = QRect(_MARGIN, _PADDING, theme.px(_ICON), theme.px(_ICON))
            paint_icon(painter, self._icon, box, theme.colour("accent"))
            for block, tone in self._blocks:
                painter.setPen(theme.colour(tone))
                block.draw(painter, QPointF(self._text_left(), 0))

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._place_extras()

    def _place_extras(self) -> None:
        shown = (each for each in reversed(self._extras) if not each.isHidden())
        for place, button in enumerate(shown, 1):
            button.move(self.width() - place * _EXTRA, _PADDING)

    def _text_left(self) -> int:
        return _MARGIN + self.ui.theme.px(_ICON) + 12

    def _block(self, text: Marked, style: TextStyle) -> QTextLayout:
        theme = self.ui.theme
        block = QTextLayout(text.text, theme.font(style))
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        block.setTextOption(option)
        block.setCacheEnabled(True)
        look = QTextCharFormat()
        look.setFontWeight(QFont.Weight.DemiBold)
        look.setForeground(theme.colour("ink"))
        look.setBackground(theme.colour("accent_soft"))
        ranges = []
        for start, end in text.marks:
            mark = QTextLayout.FormatRange()
            mark.start, mark.length = _units(text.text[:start]), _units(text.text[start:end])
            mark.format = look
            ranges.append(mark)
        block.setFormats(ranges)
        return block


def _units(text: str) -> int:
    """Qt counts in UTF-16."""
    return len(text.encode("utf-16-le", "replace")) // 2
