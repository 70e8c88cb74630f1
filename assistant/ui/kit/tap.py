"""The base of everything that can be tapped. A swipe or a double tap never presses it."""

import time
from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt, Slot
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPen, QShowEvent
from PySide6.QtWidgets import QAbstractButton

from assistant.ui.kit.double_tap import Tap
from assistant.ui.kit.host import Host
from assistant.ui.kit.scroll import is_gliding, scroll_around
from assistant.ui.kit.theme import RADIUS

Action = Callable[[], object]
_SWIPE_PX = 16


class Tappable(QAbstractButton):
    def __init__(self, ui: Host, name: str, action: Action | None) -> None:
        super().__init__()
        self.ui = ui
        self._action = action
        self._pressed_at: QPointF | None = None
        self._shown_at = 0.0
        self._shows_focus = False
        self.setAccessibleName(name)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.clicked.connect(self._act)

    @Slot()
    def _act(self) -> None:
        if self._action:
            self.ui.attempt(self._action)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if scroll := scroll_around(self):
            scroll.hold(event)
        if not (self._is_second_tap(event) or is_gliding(self)):
            self._pressed_at = event.globalPosition()
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._cancel_if_swiped(event)
        if not self.isDown():
            # The list around it follows the drag.
            event.ignore()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._cancel_if_swiped(event)
        if self.isDown():
            self.ui.last_tap = Tap.of(event, self)
        self._pressed_at = None
        super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or event.modifiers() not in (
            Qt.KeyboardModifier.NoModifier,
            Qt.KeyboardModifier.KeypadModifier,
        ):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.click()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._shows_focus = event.reason() != Qt.FocusReason.ActiveWindowFocusReason
        super().focusInEvent(event)

    def showEvent(self, _event: QShowEvent) -> None:
        self._shown_at = time.perf_counter()

    def paint_face(self, painter: QPainter, fill: str | None, edge: str | None) -> None:
        """The rounded background, with the pressed, hovered and focused states."""
        theme = self.ui.theme
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setOpacity(1 if self.isEnabled() else 0.55)
        box = self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5)
        painter.setPen(theme.colour(edge) if edge else Qt.PenStyle.NoPen)
        painter.setBrush(theme.colour(fill) if fill else Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box, RADIUS, RADIUS)
        if self.isDown() or self.underMouse():
            shade = QColor(theme.colour("edge"))
            shade.setAlpha(90 if self.isDown() else 28)
            painter.setBrush(shade)
            painter.drawRoundedRect(box, RADIUS, RADIUS)
        if self.hasFocus() and self._shows_focus:
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for colour, inset in (("accent", 1), ("surface", 3)):
                painter.setPen(QPen(theme.colour(colour), 2.5))
                painter.drawRoundedRect(box.adjusted(inset, inset, -inset, -inset), 8, 8)

    def _is_second_tap(self, event: QMouseEvent) -> bool:
        """The first tap has put this button under a finger that was aiming at another."""
        last = self.ui.last_tap
        if last is None or not last.is_repeated_by(event):
            return False
        uncovered = self.rect().contains(self.mapFromGlobal(last.place.toPoint()))
        return self._shown_at > last.seen_at or (uncovered and last.target is not self)

    def _cancel_if_swiped(self, event: QMouseEvent) -> None:
        start = self._pressed_at
        if start is not None and (event.globalPosition() - start).manhattanLength() > _SWIPE_PX:
            self.setDown(False)
