"""The last tap, kept to recognise the second half of a double tap."""

import time

from msgspec import Struct
from PySide6.QtCore import QPointF
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

_DOUBLE_TAP_MS = 350
_DOUBLE_TAP_PX = 60


class Tap(Struct, frozen=True):
    place: QPointF
    time_ms: int
    seen_at: float
    target: QWidget

    @classmethod
    def of(cls, event: QMouseEvent, target: QWidget) -> "Tap":
        return cls(event.globalPosition(), event.timestamp(), time.perf_counter(), target)

    def is_repeated_by(self, event: QMouseEvent) -> bool:
        distance = (event.globalPosition() - self.place).manhattanLength()
        return 0 < event.timestamp() - self.time_ms < _DOUBLE_TAP_MS and distance < _DOUBLE_TAP_PX
