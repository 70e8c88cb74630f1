"""The base of the screens that show a folder, and show it anew when one of its files is saved."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices

from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.services.layers.workbench import Workbench
from assistant.ui.context import Ui
from assistant.ui.screen import Screen

_LOOK_AGAIN_MS = 700


class BenchScreen(Screen):
    def __init__(self, ui: Ui, bench: Workbench) -> None:
        super().__init__(ui)
        self.bench = bench
        bench.follow()
        self._shown = bench.content
        timer = QTimer(self, interval=_LOOK_AGAIN_MS)
        timer.timeout.connect(self._follow_saves)
        timer.start()

    def _follow_saves(self) -> None:
        # An editor may take the file away for a moment while it saves.
        with suppress(InputError):
            if self.isVisible() and not self.ui.window.sheets():
                self.bench.follow()
                if self.bench.content is not self._shown:
                    self.ui.reload()


def print_book(ui: Ui, bench: Workbench, item_ids: list[str], language: Language) -> None:
    book = partial(bench.book, item_ids, language, ui.t)
    ui.preview("review", lambda _paper, _language: book(), slow=True)


def open_in_editor(ui: Ui, path: Path) -> None:
    if not QDesktopServices.openUrl(QUrl.fromLocalFile(path.absolute())):
        ui.notify(ui.t("Open this in a text editor: {file}", file=path))
