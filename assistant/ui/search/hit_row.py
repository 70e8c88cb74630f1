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
    QTextCharFormat,
    QTextLayout,
    QTextOption,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from assistant.search.entries import Entry, in_language
from assistant.search.extracts import Marked
from assistant.services.search_wording import hit_source
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button, column, row
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.theme import RADIUS, TextStyle

if TYPE_CHECKING:
    from assistant.search.engine import Hit
    from assistant.ui.context import Ui

_ICONS = {**ITEM_ICONS, "text": "book-open-page-variant-outline"}
_MARGIN, _PADDING, _ICON = 16, 10, 28


class HitRow(QWidget):
    """The hit, and beside it a way to the summary and to the official text that it stands for."""

    def __init__(self, ui: "Ui", open_entry: Callable[[Entry], None]) -> None:
        super().__init__()
        self._ui = ui
        self._entries: list[Entry | None] = []

        def open_nth(place: int) -> None:
            if entry := self._entries[place]:
                open_entry(entry)

        self.card = _HitCard(ui, partial(open_nth, 0))
        self._extras = [
            Button(ui, name, partial(open_nth, place), kind="soft", icon=icon, icon_only=True)
            for place, name, icon in (
                (1, ui.t("Summary"), _ICONS["summary"]),
                (2, ui.t("Official text"), _ICONS["text"]),
            )
        ]
        self.setLayout(column(self.card))
        self.card.setLayout(row(None, *self._extras, gap=8, margin=_PADDING))

    def show_hit(self, hit: "Hit") -> None:
        ours = next((each for each in hit.related if each.kind != "text"), None)
        official = next((each for each in hit.related if each.kind == "text"), None)
        self._entries = [hit.entry, ours, official]
        for button, entry in zip(self._extras, (ours, official), strict=True):
            button.setVisible(entry is not None)
            if entry:
                button.setAccessibleDescription(in_language(entry.title, self._ui.app.language))
        reserved = sum(each.width() + 8 for each in self._extras if not each.isHidden())
        self.card.show_hit(hit, reserved)


class _HitCard(Tappable):
    def __init__(self, ui: "Ui", action: Callable[[], None]) -> None:
        super().__init__(ui, "", action)
        self._icon, self._reserved, self._current = "", 0, False
        self._blocks: list[tuple[QTextLayout, str]] = []
        self._laid_out = (0, 0)
        sizing = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)

    def show_hit(self, hit: "Hit", reserved: int) -> None:
        source, extract = hit_source(hit, self.ui.app), hit.extract
        if hit.quotes_official_text and hit.entry.kind != "text":
            source = self.ui.t("{source} · found in the official text", source=source)
        self._icon, self._reserved = _ICONS[hit.entry.kind], reserved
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
            room, top = width - self._text_left() - _MARGIN - self._reserved, float(_PADDING)
            for block, _ in self._blocks:
                block.beginLayout()
                while (line := block.createLine()).isValid():
                    line.setLineWidth(room)
                    line.setPosition(QPointF(0, top))
                    top += line.height()
                block.endLayout()
            self._laid_out = (width, round(top) + _PADDING)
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
