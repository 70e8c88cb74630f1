"""The working units for a calculation from the brake sheet, picked in place of typed."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.messages import Message
from assistant.calc.fields import Field
from assistant.calc.vehicle import Vehicle
from assistant.services.calculations.locomotives import NAME_KEY, entries_of
from assistant.ui.calculators.table_pickers import library_list
from assistant.ui.calculators.train_shelves import Picker
from assistant.ui.kit import Button, Flow, Label, add, column

if TYPE_CHECKING:
    from assistant.ui.context import Ui

NAME = Field(NAME_KEY, Message("A name to remember them by"), "text", only=("sheet",))
_IN_SIGHT = 3


def locomotive_buttons(ui: "Ui", typed: dict[str, str], picked: Callable[[], object]) -> QWidget:
    """None is picked for the user. Empty until one has been typed, saved or loaded."""
    t, known = ui.t, ui.app.calculations.locomotives.known()

    def pick(*units: Vehicle) -> None:
        typed.update(entries_of(units[0], len(units)))
        picked()

    buttons = []
    for unit in known[:_IN_SIGHT]:
        weights = _weights(ui, unit)
        button = Button(
            ui, unit.vehicle or weights, partial(pick, unit), detail=weights if unit.vehicle else ""
        )
        button.setCheckable(True)
        button.setChecked(entries_of(unit).items() <= typed.items())
        buttons.append(button)
    holder = QWidget()
    if known or ui.app.operator_tables.headings("vehicles"):
        every = partial(_pick_from_all, ui, known, pick)
        buttons.append(Button(ui, t("All locomotives"), every, icon="menu", icon_only=True))
        caption = Label(ui, t("Locomotive"), "small", "muted")
        holder.setLayout(column(caption, Flow(buttons), gap=3))
    return holder


def _pick_from_all(ui: "Ui", known: list[Vehicle], pick: Callable[..., object]) -> None:
    picker, shelf = Picker(ui, ui.t("Locomotive")), ui.app.calculations.locomotives.remembered
    names = {each.unit: name for name, each in shelf.all().items()}
    for unit in known:
        weights = _weights(ui, unit)
        choice = picker.choice(unit.vehicle or weights, partial(pick, unit), "train", weights)
        if unit in names:
            picker.add_saved(shelf, names[unit], choice)
        else:
            add(picker.body, choice)
    library = ui.app.operator_tables.working_units()
    add(picker.body, *library_list(ui, library, picker.dismiss, pick, ui.t("Apply")))


def _weights(ui: "Ui", unit: Vehicle) -> str:
    return ui.t(
        "{weight} t, brake weight {brake} t", weight=unit.weight_t, brake=unit.brake_weight_t
    )
