"""One result. All rows but the first keep their height, so the list holds still.

A row works out its texts only when it is painted: most are replaced before anyone scrolls to them.
"""

from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import (
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)

from assistant.search.entries import Entry, in_language
from assistant.search.extracts import Marked
from assistant.services.search.hit_text import hit_source
from assistant.ui.item_list import ITEM_ICONS, READ_ICON
from assistant.ui.kit import Button
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.theme import RADIUS, TextStyle
from assistant.ui.search.marked_writer import MarkedWriter
from assistant.ui.search.opening import open_entry, open_hit, read_hit, starts_at_once

if TYPE_CHECKING:
    from assistant.search.engine import Hit
    from assistant.ui.context import Ui

_ICONS: dict[str, str] = {
    "text": "book-open-page-variant-outline",
    "term": "book-alphabet",
    **{str(kind): icon for kind, icon in ITEM_ICONS.items()},
}
_MARGIN, _PADDING, _ICON = 16, 10, 28
_ROOM_FOR_LONG_LINES = 900
_LONGEST_ANSWER = 9


class _Look(NamedTuple):
    """All that a row paints of its hit."""

    icon: str
    title: Marked
    source: Marked
    source_tone: str
    extract: Marked
    extract_tone: str


class HitRow(Tappable):
    """The hit, with a way to its start, its summary and its official text.

    The first row grows to show its whole answer.
    """

    ui: "Ui"

    def __init__(self, ui: "Ui", writer: MarkedWriter, hit: "Hit", *, is_first: bool) -> None:
        super().__init__(ui, "", lambda: open_hit(ui, self._hit))
        t = ui.t
        extra = partial(Button, ui, kind="soft", icon_only=True)
        # From the right.
        self._extras = [
            Button(ui, t("Start"), lambda: ui.open(self._hit.entry.id), kind="soft", icon="play"),
            extra(t("Read it all"), lambda: read_hit(ui, self._hit), icon=READ_ICON),
            extra(
                t("Open the official text"), partial(self._open_related, True), icon=_ICONS["text"]
            ),
            extra(
                t("Open the summary"), partial(self._open_related, False), icon=_ICONS["summary"]
            ),
        ]
        for button in self._extras:
            button.setParent(self)
            button.resize(button.sizeHint())
        self._writer, self._current, self._is_first = writer, False, is_first
        self._look: _Look | None = None
        self._inside = QRect()
        self.resize(ui.owner.width(), self.height())
        self.show_hit(hit)

    def show_hit(self, hit: "Hit") -> None:
        self._hit, before, self._look = hit, self._look, None
        is_procedure, starts = hit.entry.kind == "procedure", starts_at_once(hit.entry)
        wanted = (is_procedure and not starts, starts, self._related(True), self._related(False))
        for button, is_wanted in zip(self._extras, wanted, strict=True):
            button.setVisible(bool(is_wanted))
        self.setAccessibleName(in_language(hit.entry.title, self.ui.app.language)[0])
        self.setAccessibleDescription("")
        self._arrange()
        # Painting costs more than searching, and many keystrokes leave a row as it is.
        if before is None or self.visibleRegion().isEmpty() or self._looks() != before:
            self.update(self._inside)

    def _looks(self) -> _Look:
        if self._look is None:
            hit, entry = self._hit, self._hit.entry
            source = hit_source(hit, self.ui.app.rules)
            self.setAccessibleName(hit.title.text or source)
            self.setAccessibleDescription(f"{source}\n{hit.extract.text}")
            is_usual = entry.is_for(hit.asked.role) and not (entry.superseded or entry.only_for)
            self._look = _Look(
                _ICONS[entry.kind],
                hit.title,
                Marked(source),
                "accent" if is_usual else "caution",
                hit.extract,
                "ink" if self._is_answer else "muted",
            )
        return self._look

    def _related(self, official: bool) -> Entry | None:
        return next((e for e in self._hit.related if (e.kind == "text") == official), None)

    def _open_related(self, official: bool) -> None:
        if entry := self._related(official):
            open_entry(self.ui, entry)

    def set_current(self, current: bool) -> None:
        """Mark the row that Enter opens from the search field."""
        if current != self._current:
            self._current = current
            self.update()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, look = self.ui.theme, self._looks()
        with QPainter(self) as painter:
            if self._inside.contains(event.rect()) and self._is_at_rest:
                painter.fillRect(event.rect(), theme.colour("surface"))
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            else:
                self._paint_frame(painter)
            box = QRect(_MARGIN, _PADDING, theme.px(_ICON), theme.px(_ICON))
            paint_icon(painter, look.icon, box, theme.colour("accent"))
            top = self._write(painter, look.title, "strong", "ink", _PADDING, 2)
            top = self._write(painter, look.source, "small", look.source_tone, top, 2)
            self._write(painter, look.extract, "small", look.extract_tone, top, _LONGEST_ANSWER)

    def _paint_frame(self, painter: QPainter) -> None:
        self.paint_face(painter, "surface", "line")
        if self._current:
            painter.setPen(QPen(self.ui.theme.colour("accent"), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), RADIUS, RADIUS)

    @property
    def _is_at_rest(self) -> bool:
        return self.isEnabled() and not (self.isDown() or self.underMouse() or self.hasFocus())

    @property
    def _is_answer(self) -> bool:
        return self._is_first and self._hit.confident

    def _arrange(self) -> None:
        theme, writer = self.ui.theme, self._writer
        right = self.width()
        for button in (each for each in self._extras if not each.isHidden()):
            right -= button.width() + _PADDING
            button.move(right, _PADDING)
        self._left = _MARGIN + theme.px(_ICON) + 12
        self._width = max(right - _MARGIN - self._left, theme.px(_ICON))
        title, line = (writer.line_height(each) for each in ("strong", "small"))
        lines = 3 if self.width() >= theme.px(_ROOM_FOR_LONG_LINES) else 4
        if self._is_answer:
            look = self._looks()
            title *= writer.lines_needed(look.title, "strong", self._width, 2)
            answer = writer.lines_needed(look.extract, "small", self._width, _LONGEST_ANSWER)
            lines = max(lines, answer + writer.lines_needed(look.source, "small", self._width, 2))
        self.setFixedHeight(2 * _PADDING + title + lines * line)
        # What holds the icon and the texts, clear of the frame and the buttons.
        inside = QRect(0, 0, right, self.height()).adjusted(
            _MARGIN, _PADDING // 2, -_MARGIN, -_PADDING // 2
        )
        if inside != self._inside:
            self._inside = inside
            self.update()

    def _write(
        self, painter: QPainter, text: Marked, style: TextStyle, tone: str, top: int, most: int
    ) -> int:
        """Write as many lines as fit, up to `most`, and return the height reached."""
        line = self._writer.line_height(style)
        lines = min(most, (self.height() - _PADDING // 2 - top) // line)
        box = QRect(self._left, top, self._width, lines * line)
        return top + self._writer.write(painter, text, style, tone, box)
