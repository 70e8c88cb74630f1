"""The restrictions and orders in force, always in sight under the top bar."""

from itertools import accumulate
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, QSize, Qt, QTimer
from PySide6.QtGui import (
    QFontMetrics,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QTextDocument,
)
from PySide6.QtWidgets import QSizePolicy

from assistant.rules.restrictions import Limits, running_limits
from assistant.services.in_force import InForce
from assistant.services.rule_text import limits_line
from assistant.ui.frame.bar_lines import LONGEST_PART, BarLine, bar_lines
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.surfaces import paint_block
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.text import escaped, typeset
from assistant.ui.kit.theme import TextStyle

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_SIGN, _COMPACT_SIGN = QRect(14, 7, 132, 62), QRect(8, 7, 112, 50)
_MOST_LINES = 8
# In a narrower bar, whole conditions would leave no room for the step.
_NARROW, _SHORTEST_CONDITION = 520, 30
# Deadlines pass, and another instance may set a restriction.
_REFRESH_MS = 15_000


class RestrictionBar(Tappable):
    ui: "Ui"

    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui, "", ui.window.show_train_sheet)
        # What governs along the way. A limit for one place only has its line.
        self.limits = Limits()
        self._lines: list[BarLine] = []
        self._is_limited = False
        # By width, for the height that the text may take.
        self._texts: dict[int, QTextDocument] = {}
        self._room = 0
        # The sign, and the room to the left and right of the text.
        self._sign = _COMPACT_SIGN if ui.theme.compact else _SIGN
        self._left = self._sign.right() + self._sign.left() + 4
        self._right = 34 if ui.theme.compact else 52
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        timer = QTimer(self, interval=_REFRESH_MS)
        timer.timeout.connect(ui.restrictions_changed)
        timer.start()

    def refresh(self) -> None:
        app = self.ui.app
        if (page := self.ui.window.page) and not page.has_bar:
            self.hide()
            return
        everywhere = app.restrictions(None, self.ui.fault_in_view)
        here = [each for each in everywhere if each.network == app.settings.network]
        lines = bar_lines(self.ui, everywhere)
        if lines != self._lines:
            self._write(lines, here)
        self.setVisible(bool(lines))

    def _write(self, lines: list[BarLine], here: list[InForce]) -> None:
        t = self.ui.t
        self._lines, self.limits = lines, running_limits(each.restriction for each in here)
        self._is_limited = bool(here)
        self._texts.clear()
        limits = limits_line(self.limits, t)
        self.setAccessibleName(t("In force: {limits}", limits=limits) if limits else t("In force"))
        spoken = (" · ".join(filter(None, (line.what, line.circumstances))) for line in lines)
        self.setAccessibleDescription("\n".join(spoken))
        self.fit()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(400, self.minimumHeight())

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.fit()

    def fit(self) -> None:
        """Not left to the layout, which would have the text set at several widths."""
        if (room := self.ui.owner.height() // 6) != self._room:
            self._room, self._texts = room, {}
            self.update()
        text = self._text(self.ui.owner.width() - self.ui.window.rail_width)
        self.setFixedHeight(max(self._sign.height(), int(text.size().height())) + 14)

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme = self.ui.theme
        tone = "danger" if self.limits.stop else "caution" if self._is_limited else "accent"
        text = self._text(self.width())
        with QPainter(self) as painter:
            paint_block(painter, self.rect(), theme.colour(f"{tone}_soft"))
            paint_block(painter, QRect(0, self.height() - 2, self.width(), 2), theme.colour(tone))
            self.paint_face(painter, None, None)
            self._paint_sign(
                painter, self._sign.translated(0, (self.height() - self._sign.height()) // 2 - 8)
            )
            chevron = QRect(self.width() - self._right * 4 // 5 - 1, 0, 28, self.height())
            paint_icon(painter, "chevron-right", chevron, theme.colour(tone))
            painter.translate(self._left, (self.height() - text.size().height()) // 2 - 1)
            text.drawContents(painter)

    def _paint_sign(self, painter: QPainter, box: QRect) -> None:
        theme, limits = self.ui.theme, self.limits
        forbidden = limits.stop and not limits.stop_at
        painter.setPen(Qt.PenStyle.NoPen if forbidden else QPen(theme.colour("ink"), 3))
        painter.setBrush(theme.colour("danger_fill" if forbidden else "surface"))
        painter.drawRoundedRect(box, 8, 8)
        colour = theme.colour("on_fill" if forbidden else "ink")
        if not limits.vmax_kmh:
            other = "alert-outline" if self._is_limited else "train"
            icon = "eye" if limits.on_sight else "hand-back-right" if limits.stop else other
            paint_icon(painter, icon, box.adjusted(0, 8, 0, -8), colour)
            return
        if limits.on_sight:
            # A large figure would read as a speed that may be run.
            paint_icon(painter, "eye", box.adjusted(0, 2, 0, -24), colour)
            painter.setFont(theme.font("strong", scaled=False))
            place, speed = box.adjusted(0, box.height() - 30, 0, -2), f"≤ {limits.vmax_kmh} km/h"
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, speed)
            return
        digits, unit = theme.font("display", scaled=False), theme.font("small", scaled=False)
        speed = str(limits.vmax_kmh)
        speed_width = QFontMetrics(digits).horizontalAdvance(speed)
        left = box.center().x() - (speed_width + QFontMetrics(unit).horizontalAdvance("km/h")) // 2
        painter.setFont(digits)
        painter.drawText(left - 1, box.bottom() - 13, speed)
        painter.setFont(unit)
        painter.drawText(left + speed_width + 1, box.bottom() - 13, "km/h")

    def _text(self, width: int) -> QTextDocument:
        """As many lines as leave most of the window to the step, and the others in brief."""
        if width not in self._texts:
            counts = range(self._most_lines(), 0, -1)
            tries = [*((count, False, LONGEST_PART) for count in counts), (1, True, LONGEST_PART)]
            # In a small window the circumstances are cut short too, but never a figure.
            tries += [(1, True, length) for length in (70, 45, 25) if self.ui.theme.compact]
            for each in tries:
                text = self._texts[width] = self._typeset(*each, width - self._left - self._right)
                if text.size().height() <= self._room:
                    break
        return self._texts[width]

    def _most_lines(self) -> int:
        """How many lines could fit if none of them wrapped."""
        styles = (_style_of(line) if line.what else "small" for line in self._lines[:_MOST_LINES])
        fonts = (self.ui.theme.font(style, scaled=False) for style in styles)
        ends = accumulate(QFontMetrics(font).height() for font in fonts)
        return sum(end <= self._room for end in ends)

    def _typeset(self, count: int, briefest: bool, length: int, width: int) -> QTextDocument:
        theme, t, spans = self.ui.theme, self.ui.t, list[str]()

        def write(words: str, style: TextStyle, tone: str) -> None:
            if words:
                font, colour = theme.font(style, scaled=False), theme.colour(tone).name()
                look = f"font-size:{font.pixelSize()}px;font-weight:{font.weight().value}"
                plain = escaped(typeset(words))
                spans.append(f'<span style="{look};color:{colour}">{plain}</span>')

        for line in self._lines[:count]:
            write("\n" if spans else "", "small", "ink")
            write(line.what and f"{line.what}  ", _style_of(line), line.tone)
            write(line.circumstances_within(length), "small", "ink")
        if hidden := self._lines[count:]:
            more = t("and {count} more", count=len(hidden)).replace(" ", "\u00a0")
            write(f"  {more}", "strong", "caution")
            room = max(length, _SHORTEST_CONDITION) if width < _NARROW else LONGEST_PART
            briefs = {
                line.briefest_within(room) if briefest else line.brief: line.tone for line in hidden
            }
            for brief, tone in briefs.items():
                # A dot would run one line into the next, which may be another train's.
                write(brief and f"\u00a0| {brief}", "strong", tone)
        text = QTextDocument()
        text.setDocumentMargin(0)
        text.setTextWidth(width)
        text.setHtml(f'<div style="white-space:pre-wrap">{"".join(spans)}</div>')
        return text


def _style_of(line: BarLine) -> TextStyle:
    return "strong" if line.tone == "ink" else "heading"
