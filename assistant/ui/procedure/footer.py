"""The buttons under the checklist. Each keeps its place, so the thumb need not move."""

from dataclasses import dataclass

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from assistant.ui.context import Ui
from assistant.ui.kit import Button
from assistant.ui.kit.layouts import discard
from assistant.ui.kit.tap import Action

_GAP = 8


@dataclass(frozen=True)
class Command:
    text: str
    icon: str
    # None shows the button, but it cannot be pressed.
    action: Action | None


class Footer(QWidget):
    def __init__(self, ui: Ui, read_on: Action) -> None:
        super().__init__()
        self._ui, self._height = ui, 56 if ui.theme.compact else 70
        self.main: Button | None = None
        self.second: Button | None = None
        self.more = Button(
            ui,
            ui.t("More below"),
            read_on,
            kind="soft",
            icon="arrow-down",
            height=self._height,
            scaled=False,
        )
        if ui.theme.compact:
            self.more.shrink_to_icon()
        self.more.setParent(self)
        self.more.hide()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(400, self._height)

    def offer(self, main: Command, second: Command | None) -> None:
        """The buttons are new each time, so that the second half of a double tap misses them."""
        for old in filter(None, (self.main, self.second)):
            discard(old)
        self.main = self._button(main, is_main=True)
        self.second = self._button(second, is_main=False) if second else None
        self._arrange()
        for new in filter(None, (self.main, self.second)):
            new.show()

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
        return button

    def _arrange(self) -> None:
        quarter = (self.width() + _GAP) // 4
        first = self._height + _GAP if self._ui.theme.compact else quarter
        self.more.setGeometry(0, 0, first - _GAP, self._height)
        if self.second:
            self.second.setGeometry(first, 0, 2 * quarter - first - _GAP, self._height)
        if self.main:
            width = self.width() - 2 * quarter
            self.main.setGeometry(2 * quarter, 0, width, self._height)
            if self.main.heightForWidth(width) > self._height:
                self.main.set_size("small", self._height, scaled=False)
