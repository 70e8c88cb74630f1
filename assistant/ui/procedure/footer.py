"""The buttons under the checklist. Each keeps its place, so the thumb need not move."""

from dataclasses import dataclass

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from assistant.ui.context import Ui
from assistant.ui.kit import Button
from assistant.ui.kit.layouts import discard
from assistant.ui.kit.tap import Action

_HEIGHT, _GAP = 70, 8


@dataclass(frozen=True)
class Command:
    text: str
    icon: str
    # None shows the button, but it cannot be pressed.
    action: Action | None


class Footer(QWidget):
    def __init__(self, ui: Ui, read_on: Action) -> None:
        super().__init__()
        self._ui = ui
        self.main: Button | None = None
        self.second: Button | None = None
        self.more = Button(
            ui, ui.t("More below"), read_on, kind="soft", icon="arrow-down", scaled=False
        )
        self.more.setParent(self)
        self.more.hide()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(400, _HEIGHT)

    def offer(self, main: Command, second: Command | None) -> None:
        """The buttons are new each time, so that the second half of a double tap misses them."""
        for old in filter(None, (self.main, self.second)):
            discard(old)
        self.main = self._button(main, is_main=True)
        self.second = self._button(second, is_main=False) if second else None
        self._arrange()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def _button(self, command: Command, *, is_main: bool) -> Button:
        button = Button(
            self._ui,
            command.text,
            command.action,
            kind="primary" if is_main and command.action else "plain",
            icon=command.icon,
            style="heading" if is_main else "strong",
            scaled=False,
        )
        button.setEnabled(command.action is not None)
        button.setParent(self)
        button.show()
        return button

    def _arrange(self) -> None:
        quarter = (self.width() + _GAP) // 4
        self.more.setGeometry(0, 0, quarter - _GAP, _HEIGHT)
        if self.second:
            self.second.setGeometry(quarter, 0, quarter - _GAP, _HEIGHT)
        if self.main:
            width = self.width() - 2 * quarter
            self.main.setGeometry(2 * quarter, 0, width, _HEIGHT)
            if self.main.heightForWidth(width) > _HEIGHT:
                self.main.set_size("small", _HEIGHT, scaled=False)
