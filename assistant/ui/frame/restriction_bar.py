"""The restrictions and orders in force, always in sight under the top bar."""

import re
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, QSize, Qt, QTimer
from PySide6.QtGui import (
    QFontMetrics,
    QPainter,
    QPaintEvent,
    QPen,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import QSizePolicy

from assistant.base.messages import shortened
from assistant.rules.restrictions import Limits, add_up
from assistant.services.in_force import InForce
from assistant.services.wording import limits_line, restriction_headline
from assistant.ui.frame.restriction_list import circumstances, show_restrictions
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.text import typeset
from assistant.ui.kit.theme import TextStyle

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_SIGN = QRect(14, 7, 132, 62)
_LEFT = _SIGN.right() + 18
_RIGHT = 52
_MOST_LINES = 8
# An order's places are typed by hand. The list behind the bar has them in full.
_LONGEST_PART = 220
# Deadlines pass, and another instance may set a restriction.
_REFRESH_MS = 15_000
# What holds, in bold, and its circumstances.
_Line = tuple[str, str]


class RestrictionBar(Tappable):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui, "", partial(show_restrictions, ui))
        self.limits = Limits()
        self._lines: list[_Line] = []
        self._texts: dict[int, QTextDocument] = {}
        sizing = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)
        timer = QTimer(self, interval=_REFRESH_MS)
        timer.timeout.connect(ui.restrictions_changed)
        timer.start()

    def refresh(self) -> None:
        app, t = self.ui.app, self.ui.t
        everywhere = app.restrictions()
        here = [each for each in everywhere if each.network == app.settings.network]
        lines = [
            (restriction_headline(each.restriction, t), circumstances(self.ui, each))
            for each in sorted(here, key=_urgency)
        ]
        if app.settings.role == "driver":
            listed = {each.source_id for each in here}
            orders = (order for order in app.orders.in_force() if order.id not in listed)
            lines += [(order.title, order.identification) for order in orders]
        if elsewhere := len(everywhere) - len(here):
            lines.append(("", t("In force on the other network: {count}", count=elsewhere)))
        self.setVisible(bool(lines))
        if (lines := list(dict.fromkeys(lines))) == self._lines:
            return
        self._lines, self.limits = lines, add_up(each.restriction for each in here)
        self._texts.clear()
        self.setAccessibleName(t("In force: {limits}", limits=limits_line(self.limits, t)))
        self.setAccessibleDescription("\n".join(" · ".join(filter(None, line)) for line in lines))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(400, _SIGN.height() + 14)

    def heightForWidth(self, width: int) -> int:
        return max(self.sizeHint().height(), int(self._text(width).size().height()) + 14)

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, tone = self.ui.theme, "danger" if self.limits.stop else "caution"
        text = self._text(self.width())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour(f"{tone}_soft"))
            painter.fillRect(0, self.height() - 2, self.width(), 2, theme.colour(tone))
            self.paint_face(painter, None, None)
            self._paint_sign(
                painter, _SIGN.translated(0, (self.height() - _SIGN.height()) // 2 - 8)
            )
            chevron = QRect(self.width() - 42, 0, 28, self.height())
            paint_icon(painter, "chevron-right", chevron, theme.colour(tone))
            painter.translate(_LEFT, (self.height() - text.size().height()) // 2 - 1)
            text.drawContents(painter)

    def _paint_sign(self, painter: QPainter, box: QRect) -> None:
        theme, limits = self.ui.theme, self.limits
        forbidden = limits.stop and not limits.stop_at
        painter.setPen(Qt.PenStyle.NoPen if forbidden else QPen(theme.colour("ink"), 3))
        painter.setBrush(theme.colour("danger_fill" if forbidden else "surface"))
        painter.drawRoundedRect(box, 8, 8)
        if not limits.vmax_kmh:
            icon = (
                "hand-back-right" if limits.stop else "eye" if limits.on_sight else "alert-outline"
            )
            colour = theme.colour("on_fill" if forbidden else "ink")
            paint_icon(painter, icon, box.adjusted(0, 8, 0, -8), colour)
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
        """As many lines as leave most of the window to the step, and a count of the others."""
        if width not in self._texts:
            for count in range(min(len(self._lines), _MOST_LINES), -1, -1):
                text = self._texts[width] = self._typeset(count, width - _LEFT - _RIGHT)
                if count <= 1 or text.size().height() <= self.window().height() // 6:
                    break
        return self._texts[width]

    def _typeset(self, count: int, width: int) -> QTextDocument:
        theme, t = self.ui.theme, self.ui.t
        tone = "danger" if self.limits.stop else "caution"
        text = QTextDocument()
        text.setDocumentMargin(0)
        text.setTextWidth(width)
        cursor = QTextCursor(text)

        def write(words: str, style: TextStyle, colour: str) -> None:
            look = QTextCharFormat()
            look.setFont(theme.font(style, scaled=False))
            look.setForeground(theme.colour(colour))
            cursor.insertText(typeset(shortened(words, _LONGEST_PART)), look)

        # The sign shows the speed; the headline has the rest of what governs.
        headline = limits_line(replace(self.limits, vmax_kmh=None), t)
        if headline and [headline] != [what for what, _ in self._lines]:
            write(headline, "heading", tone)
        for what, rest in self._lines[:count]:
            write("" if text.isEmpty() else "\n", "small", "ink")
            write(what and f"{what}  ", "strong", "ink")
            write(rest, "small", "ink")
        if hidden := self._lines[count:]:
            # A higher limit governs wherever the lowest does not apply, so no speed is left out.
            speeds = dict.fromkeys(re.findall(r"\d+\skm/h", " ".join(what for what, _ in hidden)))
            more = t("and {count} more", count=len(hidden)).replace(" ", "\u00a0")
            write("  " + " · ".join([more, *speeds]), "strong", tone)
        return text


def _urgency(in_force: InForce) -> tuple[bool, bool, int]:
    limit = in_force.restriction
    return not limit.stop, limit.vmax_kmh is None, limit.vmax_kmh or 0
