"""The control for one field of a form, and the rows that such controls stand in."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.orders import definition
from assistant.orders.definition import FULL_WIDTH, YES
from assistant.orders.writing import answers, as_typed
from assistant.ui.kit import Choices, Field, Flow, Label, NumberField, TextArea, TickBox, column
from assistant.ui.kit.layouts import Item, row
from assistant.ui.place_field import PlaceField

if TYPE_CHECKING:
    from assistant.ui.context import Ui

Changed = Callable[[str], None]
_NARROWEST = 190


class Cell(QWidget):
    """`controls` are those that take the focus."""

    def __init__(self, field: definition.Field, controls: Sequence[QWidget]) -> None:
        super().__init__()
        self.field, self.controls = field, controls
        self.error = ""

    def show_error(self, text: str) -> None:
        self.error = text


class _Entry(Cell):
    def __init__(self, ui: "Ui", field: definition.Field, value: str, changed: Changed) -> None:
        text, hint = as_typed(field, value), field.hint or ""
        self._input: Field | TextArea
        if field.kind == "lines":
            self._input = TextArea(ui, field.label, text, changed, hint=hint, lines=2)
        else:
            is_number = field.pad or field.kind in ("number", "count", "speed")
            kind = NumberField if is_number else PlaceField if field.place else Field
            self._input = kind(ui, field.label, text, changed, unit=field.shown_unit, hint=hint)
        if field.number:
            self._input.set_number(field.number)
        super().__init__(field, [self._input.edit])
        self.setLayout(column(self._input))

    def show_error(self, text: str) -> None:
        super().show_error(text)
        self._input.show_error(text)


class _Boxes(Cell):
    def __init__(
        self, ui: "Ui", field: definition.Field, controls: Sequence[QWidget], *shown: Item
    ) -> None:
        super().__init__(field, controls)
        self._message = Label(ui, "", "small")
        self.setLayout(column(*shown, self._message, gap=3))
        self.show_error("")

    def show_error(self, text: str) -> None:
        super().show_error(text)
        message = text or self.field.hint or ""
        self._message.setText(message)
        self._message.set_tone("danger" if text else "muted")
        self._message.setHidden(not message)
        for control in self.controls:
            control.setAccessibleDescription(message)


def cell_for(ui: "Ui", field: definition.Field, value: str, changed: Changed) -> Cell:
    if field.kind == "tick":
        return _tick(ui, field, value, changed)
    return (_question if field.is_box else _Entry)(ui, field, value, changed)


def _tick(ui: "Ui", field: definition.Field, value: str, changed: Changed) -> Cell:
    box = TickBox(ui, field.label, value == YES, lambda ticked: changed(YES if ticked else ""))
    box.setAccessibleName(field.name)
    line = row(box, gap=8, grow=0)
    if field.number:
        number = Label(ui, field.number, "strong", "accent", wrap=False)
        number.setMinimumWidth(ui.theme.px(40))
        line.insertWidget(0, number)
    return _Boxes(ui, field, [box], line)


def _question(ui: "Ui", field: definition.Field, value: str, changed: Changed) -> Cell:
    def pick(answer: str) -> None:
        # A second tap takes back an answer given by mistake.
        nonlocal value
        value = "" if answer == value else answer
        choices.set_value(value)
        changed(value)

    choices = Choices(ui, answers(field, ui.t.render), value, pick)
    for button in choices.buttons.values():
        button.setAccessibleName(f"{field.name} · {button.accessibleName()}")
        button.setMinimumWidth(ui.theme.px(88))
    caption = Label(ui, field.name, "small", "muted")
    return _Boxes(ui, field, list(choices.buttons.values()), caption, choices, None)


class CellRows(Flow):
    """A form's cells side by side as on paper, where the screen is wide enough."""

    def __init__(self, ui: "Ui", cells: Sequence[Cell]) -> None:
        super().__init__(cells, gap=10)
        self._narrowest, self._cells = ui.theme.px(_NARROWEST), cells

    def _width_of(self, widget: QWidget, available: int) -> int:
        def width(share: int) -> int:
            return (available + self._gap) * share // FULL_WIDTH - self._gap

        def fits(cell: Cell) -> bool:
            return width(cell.field.width) >= max(self._narrowest, cell.minimumSizeHint().width())

        if isinstance(widget, Cell) and all(map(fits, self._cells)):
            return width(widget.field.width)
        return available
