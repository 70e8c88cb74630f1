"""The search field of the top bar. Qt's own button to empty a field is too small for a finger."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit

from assistant.ui.kit import Button, row
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.theme import TOUCH_TARGET

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_LENS = 24


class SearchField(QLineEdit):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(placeholderText=ui.t("Search: symptom, message, clause"))
        self._ui = ui
        self.setAccessibleName(ui.t("Search"))
        self.setFont(ui.theme.font("body", scaled=False))
        self.setStyleSheet(ui.theme.input_style())
        self.setMinimumSize(150, TOUCH_TARGET)
        self.setTextMargins(_LENS, 0, 0, 0)
        self.textChanged.connect(self._offer_to_empty)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            box = QRect(9, 0, _LENS, self.height())
            paint_icon(painter, "magnify", box, self._ui.theme.colour("muted"))

    @cached_property
    def _emptier(self) -> Button:
        """Built on the first keystroke, and so not at start."""
        ui = self._ui
        button = Button(
            ui, ui.t("Clear"), self._empty, kind="quiet", icon="close", icon_only=True, scaled=False
        )
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setLayout(row(None, button))
        return button

    def _offer_to_empty(self, text: str) -> None:
        self._emptier.setVisible(bool(text))
        self.setTextMargins(_LENS, 0, TOUCH_TARGET - 12 if text else 0, 0)

    def _empty(self) -> None:
        self.clear()
        self.textEdited.emit("")
