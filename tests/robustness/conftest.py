import sys

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from assistant.services.app import App
from assistant.ui import start
from tests.fixtures.make_release import fill, summary
from tests.ui.conftest import User


@pytest.fixture
def launch(qtbot, cli, monkeypatch):
    """Runs `railrules gui` up to its event loop, and gives the window to the test."""
    windows, open_window = [], start.open_window

    def remember(*arguments):
        windows.append(open_window(*arguments))
        return windows[-1]

    def launch():
        with monkeypatch.context() as patch:
            patch.setattr(start, "open_window", remember)
            patch.setattr(QApplication, "exec", lambda: 0)
            patch.setattr(App, "close", lambda _app: None)
            test_hook = sys.excepthook
            assert cli("gui").exit_code == 0
        user = User(qtbot, windows[-1])
        # Unless a test asks for the window's own handling, an unhandled error fails it.
        user.window_hook, sys.excepthook = sys.excepthook, test_hook
        if not user.app.settings.welcomed:
            user.window.change_settings(welcomed=True)
        return user

    yield launch
    for window in windows:
        window.close()
        window.app.close()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def stored(app, tmp_path):
    """The summary of a home that has been used and closed."""
    fill(app, tmp_path)
    found = summary(app)
    app.close()
    return found
