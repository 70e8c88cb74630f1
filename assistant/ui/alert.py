"""A message for when there is neither a window nor a console to show it in."""

import ctypes
import sys

_WARNING_ICON = 0x30


def alert(text: str) -> None:
    if sys.platform == "win32":
        # Windows' own box works even when Qt is what failed to load.
        ctypes.windll.user32.MessageBoxW(None, text, "railrules", _WARNING_ICON)
        return
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QMessageBox

    if QApplication.instance() is None:
        QApplication([sys.argv[0]])
    box = QMessageBox(QMessageBox.Icon.Warning, "railrules", text)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()
