"""A confirmation that shows for a moment at the foot of the window."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from assistant.ui.kit import Card, Label
from assistant.ui.kit.double_tap import Tap

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_SHOWN_MS = 4000


class Toast(Card):
    def __init__(self, ui: "Ui", stage: QWidget) -> None:
        self._label = Label(ui, "", "strong", "on_fill")
        super().__init__(ui, self._label, fill="accent_fill", edge=None, margin=14)
        self._ui, self._stage = ui, stage
        self.setParent(stage)
        self._timer = QTimer(self, singleShot=True, interval=_SHOWN_MS)
        self._timer.timeout.connect(self.hide)
        self.hide()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A tap must not reach a button that is hidden under the message."""
        event.accept()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._ui.last_tap = Tap.of(event, self)
        self.hide()

    def say(self, text: str) -> None:
        self._label.setText(text)
        stage, left = self._stage, self._ui.window.rail_width
        room = stage.width() - left
        width = min(self._label.fontMetrics().horizontalAdvance(text) + 36, room - 48)
        height = self._label.heightForWidth(width - 28) + 28
        self.setGeometry(left + (room - width) // 2, stage.height() - height - 24, width, height)
        self.show()
        self.raise_()
        self._timer.start()
