"""Keeping the screen lit, so that it does not lock in the middle of a procedure."""

import threading
from contextlib import AbstractContextManager

from PySide6.QtGui import QGuiApplication


class Awake:
    """Asking the system may take a while, so a thread does it and holds the request."""

    def __init__(self) -> None:
        self._released: threading.Event | None = None

    def keep(self, wanted: bool) -> None:
        if wanted and not self._released and has_real_screen():
            self._released = threading.Event()
            threading.Thread(target=_hold, args=(self._released,), daemon=True).start()
        elif not wanted and self._released:
            self._released.set()
            self._released = None


def has_real_screen() -> bool:
    return QGuiApplication.platformName() not in ("offscreen", "minimal")


def screen_lit() -> AbstractContextManager[object]:
    from wakepy import keep

    request: AbstractContextManager[object] = keep.presenting(on_fail="pass")
    return request


def _hold(released: threading.Event) -> None:
    with screen_lit():
        released.wait()
