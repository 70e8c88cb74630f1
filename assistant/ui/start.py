"""Opening the window."""

import gc
import sys
from pathlib import Path

from assistant.ui import import_hook  # noqa: F401

# isort: split
from PySide6 import QtCore
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from assistant.base.files import write_bytes
from assistant.base.resources import package_folder
from assistant.services.app import App
from assistant.ui.frame.window import Window
from assistant.ui.routes import Route
from assistant.ui.unhandled import report_unhandled_errors

_SETTLED_MS = 500


def open_window(app: App, size: tuple[int, int] | None = None) -> Window:
    if QApplication.instance() is None:
        QApplication([sys.argv[0], "-style", "fusion"])
    QApplication.setApplicationName("railrules")
    QApplication.setDesktopFileName("railrules")
    window = Window(app, size)
    window.setWindowIcon(QIcon(str(package_folder("assistant") / "ui" / "icon.png")))
    window.show()
    return window


def run(window: Window) -> int:
    report_unhandled_errors(window)
    # So that no later sweep walks through the whole rulebook in the middle of a step.
    gc.freeze()
    QTimer.singleShot(_SETTLED_MS, window, lambda: warm_up(window))
    return QApplication.exec()


def warm_up(window: Window) -> None:
    """Load what the first step and the first query need, once the first screen is up."""
    window.app.database.warm_up()
    Route("procedure", "home").screen_class(window.app.settings.role)
    window.app.items.rules()
    window.app.forms.all()
    window.ui.in_background(window, window.app.search.prepare, lambda _changed: gc.freeze())


def save_screenshot(window: Window, path: Path) -> None:
    # Nested layouts settle over several turns of the event loop.
    for _ in range(4):
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    picture = QtCore.QBuffer()
    window.grab().save(picture, "JPEG" if path.suffix.lower() in (".jpg", ".jpeg") else "PNG")
    write_bytes(path, bytes(picture.data().data()))
