"""A number pad under the screen, which types into whichever field has the focus."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QSize, Qt, QTimer
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QApplication, QGridLayout, QScrollArea, QSizePolicy, QWidget

from assistant.ui.kit import Button, row
from assistant.ui.kit.theme import TOUCH_TARGET

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class NumberPad(QWidget):
    """Digits to tap, for a tablet without a keyboard. Its keys are built on first use."""

    def __init__(self, ui: "Ui") -> None:
        super().__init__()
        self.ui = ui
        self.hide()

    def open(self) -> None:
        if self.layout() is None:
            margin = 2 if self.ui.theme.compact else 8
            self.setLayout(row(None, self._keys(), None, gap=0, margin=margin))
            QGuiApplication.instance().focusObjectChanged.connect(self._give_way)  # type: ignore[union-attr]
        self.show()
        QTimer.singleShot(0, self, self._reveal_field)

    def _give_way(self, focused: QObject | None) -> None:
        """A field for words brings up the system's keyboard, which takes the pad's place."""
        takes_words = Qt.WidgetAttribute.WA_InputMethodEnabled
        if isinstance(focused, QWidget) and focused.testAttribute(takes_words):
            self.hide()

    def _keys(self) -> QGridLayout:
        t = self.ui.t
        separator = "," if self.ui.app.language == "fr" else "."
        key = partial(Button, self.ui, height=56, style="title", scaled=False)
        tool = partial(key, kind="soft", icon_only=True)
        typing = [
            key(sign, partial(self._send, Qt.Key.Key_unknown, sign))
            for sign in "1234567890" + separator
        ]
        erase = tool(
            t("Erase"), partial(self._send, Qt.Key.Key_Backspace), icon="backspace-outline"
        )
        onward = tool(t("Next field"), self._next_field, icon="keyboard-tab")
        close = tool(t("Hide the number pad"), self.hide, icon="keyboard-close")
        grid = QGridLayout()
        keys, in_a_line = [*typing[:5], erase, close, *typing[5:], onward], 7
        size, gap = QSize(86, 56), 6
        if self.ui.theme.compact:
            # One line, so that the field stays in sight. The last key goes if it has no room.
            room = self.window().width() - 4
            keys = [*typing, erase, close, onward][: room // TOUCH_TARGET]
            in_a_line, gap = len(keys), 1 if room < 800 else 4
            size = QSize(min((room + gap) // in_a_line - gap, 86), TOUCH_TARGET)
        grid.setSpacing(gap)
        for index, button in enumerate(keys):
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            button.setFixedSize(size)
            grid.addWidget(button, *divmod(index, in_a_line))
        return grid

    def _send(self, key: Qt.Key, text: str = "") -> None:
        if field := self.window().focusWidget():
            press = QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, text)
            QApplication.sendEvent(field, press)

    def _next_field(self) -> None:
        self._send(Qt.Key.Key_Tab)
        self._reveal_field()

    def _reveal_field(self) -> None:
        field = self.window().focusWidget()
        ancestor: QWidget | None = field
        while field and (ancestor := ancestor.parentWidget() if ancestor else None):
            if isinstance(ancestor, QScrollArea):
                ancestor.ensureWidgetVisible(field)
