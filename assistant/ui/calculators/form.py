"""The inputs of a calculator or of a vehicle, built from their descriptions."""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.calc import fields
from assistant.services.calculations.calculating import worded
from assistant.ui.kit import Button, Choices, Field, Label, NumberField, TickBox, column

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class _Picked(QWidget):
    """Choices or a tick box, with room for a message like a field's."""

    def __init__(self, ui: "Ui", caption: str, picker: QWidget, first: QWidget) -> None:
        super().__init__()
        self._message = Label(ui, "", "small", "danger")
        captions = [Label(ui, caption, "small", "muted")] if caption else []
        self.setLayout(column(*captions, picker, self._message, gap=3))
        self._message.hide()
        self._first = first

    def take_focus(self) -> None:
        # For this reason no ring is drawn, which could pass for a suggested answer.
        self._first.setFocus(Qt.FocusReason.ActiveWindowFocusReason)

    def show_error(self, text: str = "") -> None:
        self._message.setText(text)
        self._message.setHidden(not text)


class InputForm(QWidget):
    """Writes into `typed`. A choice among `optional` can be taken back."""

    def __init__(
        self,
        ui: "Ui",
        described: Sequence[fields.Field],
        typed: dict[str, str],
        case: Callable[[], str],
        changed: Callable[[], object],
        *,
        optional: Collection[str] = (),
        beneath: Mapping[str, QWidget] = {},
    ) -> None:
        super().__init__()
        self.ui, self.typed = ui, typed
        self._case, self._changed, self._optional = case, changed, optional
        self._fields = {each.key: each for each in described}
        self._inputs: dict[str, Field | _Picked] = {}
        # A value that counts is never out of sight.
        self._unfolded = {each.key for each in described if not each.rare or typed.get(each.key)}
        self._unfolded.update(beneath)
        body = column()
        for each in sorted(described, key=lambda each: each.rare):
            self._inputs[each.key] = self._input(each)
            body.addWidget(self._inputs[each.key])
            if each.key in beneath:
                body.addWidget(beneath[each.key])
        self._more = Button(
            ui, ui.t("More values"), self._unfold, kind="quiet", icon="chevron-down"
        )
        body.addWidget(self._more)
        self.setLayout(body)
        for entry in self._inputs.values():
            for control in entry.findChildren(QWidget):
                control.installEventFilter(self)
        self._show_offered()

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        """As in an order, Enter only ever moves on: it joins no figures and picks no choice."""
        moves_on = (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
            and not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        )
        if moves_on:
            self.focusNextChild()
        return moves_on

    def offered(self) -> dict[str, str]:
        return {
            key: self.typed.get(key, "")
            for key, each in self._fields.items()
            if each.offered(self._case(), self.typed)
        }

    def mark_unreadable(self) -> None:
        """Every faulty field at once, where a calculation would stop at the first."""
        for each in self._inputs.values():
            each.show_error()
        for key, text in self.offered().items():
            try:
                if text.strip():
                    self._fields[key].parse(text)
            except InputError as error:
                self.show_error(error)

    def show_error(self, error: InputError) -> bool:
        """False if it concerns no field of this form."""
        if error.field is None or not self.reveal(error.field):
            return False
        self._inputs[error.field].show_error(self.ui.t.render(error.message))
        return True

    def reveal(self, key: str) -> bool:
        if key not in self.offered():
            return False
        self._unfolded.add(key)
        self._show_offered()
        return True

    def focus(self, key: str) -> QWidget | None:
        if not self.reveal(key):
            return None
        widget = self._inputs[key]
        if isinstance(widget, _Picked):
            widget.take_focus()
        else:
            widget.setFocus()
        return widget

    def _input(self, field: fields.Field) -> Field | _Picked:
        ui, t, text = self.ui, self.ui.t, self.typed.get(field.key, "")
        label, put = t.render(field.label), partial(self._put, field.key)
        if field.kind == "flag":
            box = TickBox(ui, label, text == "yes", lambda ticked: put("yes" if ticked else ""))
            return _Picked(ui, "", box, box)
        if field.kind == "choice":
            options = {code: worded(name, t) for code, name in field.choices.items()}
            if field.key in self._optional:
                options[""] = t("Not stated")
            choices = Choices(ui, options, text, put)
            return _Picked(ui, label, choices, next(iter(choices.buttons.values())))
        hint = t.render(field.hint) if field.hint else ""
        kind = Field if field.kind == "text" else NumberField
        return kind(ui, label, text, put, unit=field.unit, hint=hint)

    def _put(self, key: str, text: str) -> None:
        self.typed[key] = text
        self._show_offered()
        self._changed()

    def _unfold(self) -> None:
        folded = [key for key in self.offered() if key not in self._unfolded]
        self._unfolded.update(self._fields)
        self.focus(folded[0])

    def _show_offered(self) -> None:
        offered = self.offered().keys()
        for key, widget in self._inputs.items():
            widget.setVisible(key in offered and key in self._unfolded)
        self._more.setHidden(offered <= self._unfolded)
