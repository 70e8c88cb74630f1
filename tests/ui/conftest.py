import re

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QTextEdit,
)

from assistant.services.app import App
from assistant.ui.frame.window import Window
from assistant.ui.kit import Button
from tests.support.clock import Clock


def plain(text):
    return re.sub("[\u200b\ufeff]", "", text).replace("\u00a0", " ")


class User:
    """Sees and does what a person at the window can."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.ui, self.app = qtbot, window, window.ui, window.app

    def settle(self):
        for _ in range(3):
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def visible(self, kind):
        """Within the sheet on top, if there is one."""
        self.settle()
        root = (self.window.sheets() or [self.window])[-1]
        return [each for each in root.findChildren(kind) if each.isVisible()]

    def named(self, kind, name):
        """By its whole name, else by a part. The screen's own come before the frame's."""
        page = self.window.page
        widgets = sorted(self.visible(kind), key=lambda w: not (page and page.isAncestorOf(w)))
        names = [plain(each.accessibleName()) for each in widgets]
        found = [n for n, each in enumerate(names) if each == name] or [
            n for n, each in enumerate(names) if name in each
        ]
        assert found, f"nothing is named {name!r} among {names}"
        return widgets[found[0]]

    def button(self, name):
        return self.named(QAbstractButton, name)

    def page_buttons(self):
        """The buttons of the screen itself, without those of the frame."""
        return [each for each in self.visible(Button) if self.window.page.isAncestorOf(each)]

    def tap(self, name):
        QTest.mouseClick(self.button(name), Qt.MouseButton.LeftButton)
        self.settle()

    def field(self, name):
        edits = self.visible(QLineEdit)
        is_line = any(name in each.accessibleName() for each in edits)
        return self.named(QLineEdit if is_line else QPlainTextEdit, name)

    def type(self, name, text):
        """Replaces what the field holds, one key at a time."""
        field = self.field(name)
        field.setFocus()
        field.selectAll()
        if not text:
            QTest.keyClick(field, Qt.Key.Key_Delete)
        for character in text:
            QTest.sendKeyEvent(
                QTest.KeyAction.Click, field, Qt.Key.Key_unknown, character, Qt.NoModifier
            )
        self.settle()

    def press(self, keys):
        self.settle()
        QTest.keySequence(self.window.focusWidget() or self.window, keys)
        self.settle()

    def text(self):
        parts = [each.text() for each in self.visible(QLabel)]
        buttons = self.visible(QAbstractButton)
        parts += [f"{each.accessibleName()}\n{each.accessibleDescription()}" for each in buttons]
        parts += [each.toPlainText() for each in self.visible(QTextEdit)]
        return plain("\n".join(parts))

    def shows(self, text):
        return plain(text) in self.text()

    def wait_for(self, text):
        self.qtbot.waitUntil(lambda: self.shows(text), timeout=60_000)

    def picture(self, path):
        self.settle()
        self.window.grab().save(str(path))


@pytest.fixture
def open_window(qtbot, home):
    """Opens a window on the test's home; call it again to restart. Arguments are settings."""
    windows = []

    def open_window(size=(1280, 800), now=None, **settings):
        app = App(home, now=now or Clock())
        app.change_settings(**{"welcomed": True, "language": "en", **settings})
        window = Window(app, size)
        windows.append(window)
        window.show()
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return User(qtbot, window)

    yield open_window
    for window in windows:
        window.close()
        window.app.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def screen(open_window):
    return open_window()
