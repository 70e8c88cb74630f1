"""Typed input, with its label above and its message below."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QFontMetrics, QInputDevice, QMouseEvent, QTextCursor
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QWidget

from assistant.ui.kit.button import Button
from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Item, add, column, row
from assistant.ui.kit.text import Label
from assistant.ui.kit.theme import TOUCH_TARGET

Changed = Callable[[str], object]


class _Labelled(QWidget):
    def __init__(
        self, ui: Host, label: str, editor: QWidget, hint: str, changed: Changed | None
    ) -> None:
        super().__init__()
        self.ui = ui
        self._editor, self._hint, self._changed = editor, hint, changed
        self.error = ""
        self._message = Label(ui, hint, "small", "muted")
        self._line = row(editor, gap=8, grow=0)
        self._caption = row(Label(ui, label, "small", "muted"), gap=8, grow=0)
        self._under = column(self._line, gap=3)
        self.setLayout(column(self._caption, self._under, self._message, None, gap=3))
        self._message.setHidden(not hint)
        editor.setAccessibleName(label)
        editor.setFont(ui.theme.font("body"))
        editor.setStyleSheet(ui.theme.input_style())
        self.setFocusProxy(editor)

    def set_number(self, number: str) -> None:
        """The number of a form's field, by which it is dictated."""
        label = Label(self.ui, number, "strong", "accent", wrap=False)
        # No higher than the caption, so that fields side by side stay level.
        label.setFixedHeight(QFontMetrics(self.ui.theme.font("small")).height())
        self._caption.insertWidget(0, label)
        self._editor.setAccessibleName(f"{number} {self._editor.accessibleName()}")

    def add_under_editor(self, item: Item) -> None:
        add(self._under, item)

    def show_error(self, text: str = "") -> None:
        """Show a message under the field. With no text, the hint comes back."""
        if bool(text) != bool(self.error):
            self._editor.setStyleSheet(self.ui.theme.input_style(invalid=bool(text)))
        self.error = text
        self._editor.setAccessibleDescription(text or self._hint)
        self._message.setText(text or self._hint)
        self._message.set_tone("danger" if text else "muted")
        self._message.setHidden(not (text or self._hint))

    def _report(self, text: str) -> None:
        if changed := self._changed:
            self.ui.attempt(lambda: changed(text))


class Field(_Labelled):
    def __init__(
        self,
        ui: Host,
        label: str,
        text: str = "",
        changed: Changed | None = None,
        *,
        unit: str = "",
        hint: str = "",
    ) -> None:
        self.edit = QLineEdit()
        # Qt's default silently cuts a long paste.
        self.edit.setMaxLength(2**30)
        self.edit.setText(text)
        super().__init__(ui, label, self.edit, hint, changed)
        self.edit.setMinimumHeight(ui.theme.px(TOUCH_TARGET))
        self.edit.textChanged.connect(self._report)
        if unit:
            self._line.addWidget(Label(ui, unit, "strong", "muted", wrap=False))

    @property
    def text(self) -> str:
        return self.edit.text()


class NumberField(Field):
    """Takes any text, so that nothing typed is lost; a finger gets the number pad."""

    def __init__(
        self,
        ui: Host,
        label: str,
        text: str = "",
        changed: Changed | None = None,
        *,
        unit: str = "",
        hint: str = "",
    ) -> None:
        super().__init__(ui, label, text, changed, unit=unit, hint=hint)
        # Or the system's touch keyboard would open over the number pad.
        self.edit.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.edit.installEventFilter(self)
        pad = Button(
            ui, ui.t("Number pad"), self._open_pad, kind="quiet", icon="dialpad", icon_only=True
        )
        pad.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._line.addWidget(pad)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QMouseEvent)
            and event.type() == QEvent.Type.MouseButtonRelease
            and event.deviceType() == QInputDevice.DeviceType.TouchScreen
        ):
            self._open_pad()
        return False

    def _open_pad(self) -> None:
        self.edit.setFocus()
        self.ui.show_number_pad()


class TextArea(_Labelled):
    def __init__(
        self,
        ui: Host,
        label: str,
        text: str = "",
        changed: Changed | None = None,
        *,
        hint: str = "",
        lines: int = 3,
    ) -> None:
        self.edit = QPlainTextEdit(text)
        super().__init__(ui, label, self.edit, hint, changed)
        self.edit.setTabChangesFocus(True)
        self.edit.moveCursor(QTextCursor.MoveOperation.End)
        self.edit.setFixedHeight(ui.theme.px(26) * lines + 22)
        self.edit.textChanged.connect(self._report_text)

    @property
    def text(self) -> str:
        return self.edit.toPlainText()

    def _report_text(self) -> None:
        self._report(self.text)
