"""The window's size and place, which outlast a restart."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import msgspec
from PySide6.QtCore import QMargins, QRect, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.ui.display import SMALLEST_WINDOW

# It belongs to the device, so it is not among the settings that a backup carries.
FILE_NAME = "window.json"
_USUAL_SIZE = (1280, 800)
# The title bar and borders. Their true size is known only once the window is on screen.
_FRAME = QMargins(8, 40, 8, 8)
_Pixels = Annotated[int, msgspec.Meta(ge=-100_000, le=100_000)]


class _Place(msgspec.Struct):
    # Left, top, width and height, when neither maximised nor full screen.
    box: tuple[_Pixels, _Pixels, _Pixels, _Pixels]
    maximised: bool = False
    full_screen: bool = False


class Placement:
    def __init__(self, window: QWidget, home: Path) -> None:
        self._window, self._path = window, home / FILE_NAME
        self._stored: _Place | None = None
        self._is_restored = False

    def restore(self) -> None:
        """Put the window where it was, within today's screen. It fills one that is too small."""
        with suppress(OSError, ValueError):
            self._stored = msgspec.json.decode(self._path.read_bytes(), type=_Place)
        place = self._stored or _Place((0, 0, *_USUAL_SIZE))
        box = QRect(*place.box)
        screen = QGuiApplication.screenAt(box.center()) if self._stored else None
        room = (screen or self._window.screen()).availableGeometry().marginsRemoved(_FRAME)
        fits = box.width() <= room.width() and box.height() <= room.height()
        box.setSize(box.size().boundedTo(room.size()))
        if not (screen and room.contains(box)):
            box.moveCenter(room.center())
        box.setSize(box.size().expandedTo(QRect(0, 0, *SMALLEST_WINDOW).size()))
        self._window.setGeometry(box)
        state = Qt.WindowState.WindowNoState
        if place.maximised or not fits:
            state |= Qt.WindowState.WindowMaximized
        if place.full_screen:
            state |= Qt.WindowState.WindowFullScreen
        self._window.setWindowState(state)
        self._is_restored = True

    def remember(self) -> None:
        """A size that was given with --size is not remembered."""
        window = self._window
        box = window.normalGeometry()
        place = _Place(
            (box.x(), box.y(), box.width(), box.height()),
            window.isMaximized(),
            window.isFullScreen(),
        )
        if self._is_restored and place != self._stored:
            self._stored = place
            with suppress(InputError):
                write_bytes(self._path, msgspec.json.encode(place))
