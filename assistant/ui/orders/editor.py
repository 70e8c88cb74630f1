"""A form to fill in, by touch or by keyboard alone."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QPlainTextEdit, QScrollArea, QWidget

from assistant.orders.definition import Form
from assistant.orders.filling import Faults, FormError, Values, validated
from assistant.ui.kit import Card, Label, add, column
from assistant.ui.orders.cells import Cell, CellRows, cell_for
from assistant.ui.place_field import OFFERING

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_ARROWS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class FormEditor(QWidget):
    """`onward` takes the focus after the last field."""

    def __init__(
        self,
        ui: "Ui",
        form: Form,
        values: Mapping[str, str],
        changed: Callable[[Values], object],
        onward: QWidget,
    ) -> None:
        super().__init__()
        self._ui, self._form, self._changed, self._onward = ui, form, changed, onward
        self._values = dict(values)
        self._cells: list[Cell] = []
        body = column(gap=8)
        self.setLayout(body)
        for section in form.sections:
            cells = [
                cell_for(ui, field, values.get(field.id, ""), partial(self._set, field.id))
                for field in section.fields
            ]
            title = [Label(ui, section.title, "strong")] if section.title else []
            add(body, Card(ui, *title, CellRows(ui, cells), gap=6, margin=10))
            self._cells += cells
        for cell in self._cells:
            for control in cell.controls:
                control.installEventFilter(self)

    def focus_first_gap(self) -> None:
        gaps = (cell for cell in self._cells if not self._values.get(cell.field.id))
        self._focus(next(gaps, self._cells[0]))

    def refuse(self, faults: Faults) -> None:
        self._show(faults)
        self._focus(next(cell for cell in self._cells if cell.error))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Enter only ever moves on: running through the fields must not tick a box."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier:
            return False
        has_own_arrows = isinstance(watched, QPlainTextEdit) or watched.property(OFFERING)
        arrows = {} if has_own_arrows else _ARROWS
        step = 1 if event.key() in _ENTER else arrows.get(event.key())
        if step is None:
            return False
        target = step + next(n for n, cell in enumerate(self._cells) if watched in cell.controls)
        if target == len(self._cells):
            self._onward.setFocus(Qt.FocusReason.TabFocusReason)
        elif target >= 0:
            self._focus(self._cells[target])
        return True

    def _set(self, field_id: str, value: str) -> None:
        self._values[field_id] = value
        self._changed({key: text for key, text in self._values.items() if text})
        if marked := {cell.field.id for cell in self._cells if cell.error}:
            # Messages go as they are dealt with. New ones wait for the next attempt.
            self._show([fault for fault in self._faults() if fault[0].id in marked])

    def _faults(self) -> Faults:
        try:
            validated(self._form, self._values)
        except FormError as error:
            return error.faults
        return []

    def _show(self, faults: Faults) -> None:
        messages = {field.id: self._ui.t.render(cause) for field, cause in faults}
        for cell in self._cells:
            cell.show_error(messages.get(cell.field.id, ""))

    def _focus(self, cell: Cell) -> None:
        cell.controls[0].setFocus(Qt.FocusReason.TabFocusReason)
        self._reveal(cell)
        # Again once the messages have taken their room.
        QTimer.singleShot(0, cell, partial(self._reveal, cell))

    def _reveal(self, cell: Cell) -> None:
        ancestor: QWidget | None = self
        while ancestor and not isinstance(ancestor, QScrollArea):
            ancestor = ancestor.parentWidget()
        if isinstance(ancestor, QScrollArea):
            ancestor.ensureWidgetVisible(cell, 0, 80)
