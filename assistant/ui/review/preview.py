"""A second window that shows a folder as users would see it. It records nothing."""

from contextlib import suppress
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QCloseEvent

from assistant.base.messages import InputError
from assistant.services.layers.workbench import Workbench
from assistant.ui.context import Ui
from assistant.ui.frame.window import Window

_LOOK_AGAIN_MS = 700


class PreviewWindow(Window):
    def __init__(self, ui: Ui, bench: Workbench, item_id: str) -> None:
        super().__init__(ui.app.previewing(bench.content))
        self._bench, self._item_id = bench, item_id
        self.setParent(ui.owner, Qt.WindowType.Window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(f"railrules · {ui.t('Preview')} · {bench.root.name}")
        self._following = QTimer(self, interval=_LOOK_AGAIN_MS)
        self._following.timeout.connect(self._follow_saves)
        self._following.start()

    def begin(self) -> None:
        if self._bench.has(self._item_id):
            self.ui.attempt(partial(self.ui.open, self._item_id))

    def closeEvent(self, event: QCloseEvent) -> None:
        self._following.stop()
        super().closeEvent(event)
        self.app.close()

    def _follow_saves(self) -> None:
        app = self.app
        with suppress(InputError):
            self._bench.follow()
        if self._bench.content is not app.content:
            # Nothing may be left of a walk through the earlier wording, its limits least of all.
            self.ui.stop_tasks()
            self.app = self.ui.app = app.previewing(self._bench.content)
            self._begin_anew()
            app.close()
            self.begin()


def try_out(ui: Ui, bench: Workbench, item_id: str = "") -> None:
    for earlier in ui.owner.findChildren(PreviewWindow):
        if earlier.isVisible():
            earlier.close()
    window = PreviewWindow(ui, bench, item_id)
    window.resize(ui.owner.size() * 0.9)
    window.show()
    window.begin()
