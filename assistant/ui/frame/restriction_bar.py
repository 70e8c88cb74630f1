"""The restrictions and orders in force, always in sight under the top bar."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, QSize, Qt, QTimer
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy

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
# Deadlines pass, and another instance may set a restriction.
_REFRESH_MS = 15_000
_STYLES: tuple[TextStyle, TextStyle] = ("heading", "small")
_WRAP = int(Qt.TextFlag.TextWordWrap)


class RestrictionBar(Tappable):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui, "", partial(show_restrictions, ui))
        self.limits = Limits()
        self._headline = ""
        self._lines: list[str] = []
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
        self.limits = add_up(each.restriction for each in here)
        self._lines = [
            f"{restriction_headline(each.restriction, t)} · {circumstances(self.ui, each)}"
            for each in sorted(here, key=_urgency)
        ]
        if app.settings.role == "driver":
            listed = {each.source_id for each in here}
            self._lines += [
                " · ".join(filter(None, (order.title, order.identification)))
                for order in app.orders.in_force()
                if str(order.id) not in listed
            ]
        if elsewhere := len(everywhere) - len(here):
            self._lines.append(t("In force on the other network: {count}", count=elsewhere))
        # The sign shows the speed; the headline has the rest of what governs.
        self._headline = limits_line(replace(self.limits, vmax_kmh=None), t)
        self.setAccessibleName(t("In force: {limits}", limits=limits_line(self.limits, t)))
        self.setAccessibleDescription("\n".join(self._lines))
        self.setVisible(bool(self._lines))
        self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(400, _SIGN.height() + 14)

    def heightForWidth(self, width: int) -> int:
        return max(self.sizeHint().height(), sum(self._heights(width)) + 14)

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, tone = self.ui.theme, "danger" if self.limits.stop else "caution"
        heights = self._heights(self.width())
        top, width = (self.height() - sum(heights)) // 2, self.width() - _LEFT - _RIGHT
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour(f"{tone}_soft"))
            painter.fillRect(0, self.height() - 2, self.width(), 2, theme.colour(tone))
            self.paint_face(painter, None, None)
            self._paint_sign(
                painter, _SIGN.translated(0, (self.height() - _SIGN.height()) // 2 - 8)
            )
            for text, height, style, colour in zip(
                self._texts(self.width()), heights, _STYLES, (tone, "ink"), strict=True
            ):
                painter.setFont(theme.font(style, scaled=False))
                painter.setPen(theme.colour(colour))
                painter.drawText(QRect(_LEFT, top, width, height), _WRAP, text)
                top += height
            chevron = QRect(self.width() - 42, 0, 28, self.height())
            paint_icon(painter, "chevron-right", chevron, theme.colour(tone))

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

    def _heights(self, width: int) -> list[int]:
        styles = (self.ui.theme.font(each, scaled=False) for each in _STYLES)
        return [
            QFontMetrics(font).boundingRect(0, 0, width - _LEFT - _RIGHT, 0, _WRAP, text).height()
            if text
            else 0
            for font, text in zip(styles, self._texts(width), strict=True)
        ]

    def _texts(self, width: int) -> tuple[str, str]:
        """As many lines as leave most of the window to the step, and a count of the others."""
        metrics = QFontMetrics(self.ui.theme.font("small", scaled=False))
        room, lines = width - _LEFT - _RIGHT, [typeset(line) for line in self._lines]
        budget = max(2 * metrics.lineSpacing(), self.window().height() // 7)
        for count in range(len(lines), 0, -1):
            rest = len(lines) - count
            more = [self.ui.t("and {count} more", count=rest)] if rest else []
            text = "\n".join([*lines[:count], *more])
            if metrics.boundingRect(0, 0, room, 0, _WRAP, text).height() <= budget:
                return self._headline, text
        first = metrics.elidedText(lines[0], Qt.TextElideMode.ElideRight, room) if lines else ""
        more = [self.ui.t("and {count} more", count=len(lines) - 1)] if lines[1:] else []
        return self._headline, "\n".join([first, *more])


def _urgency(in_force: InForce) -> tuple[bool, bool, int]:
    limit = in_force.restriction
    return not limit.stop, limit.vmax_kmh is None, limit.vmax_kmh or 0
