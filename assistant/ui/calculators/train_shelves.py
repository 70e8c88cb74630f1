"""Saved trains and vehicles, and their files."""

import re
from collections.abc import Callable, Collection
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtWidgets import QLayout

from assistant.base.messages import InputError
from assistant.calc.train import Train
from assistant.calc.vehicle import ROLES, Vehicle
from assistant.services.calculations.calculating import worded
from assistant.store.trains import Shelf
from assistant.ui.calculators.table_pickers import library_list
from assistant.ui.calculators.vehicle_list import vehicle_facts
from assistant.ui.calculators.vehicle_sheet import VehicleSheet
from assistant.ui.kit import Button, Field, Grid, Label, Option, Sheet, add, clear, row
from assistant.ui.kit.tap import Action
from assistant.ui.operator_tables.consist_columns import open_consist
from assistant.ui.operator_tables.matching import sheet_to_open

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class Picker(Sheet):
    ui: "Ui"

    def __init__(self, ui: "Ui", title: str) -> None:
        super().__init__(ui, title, options=[Option(ui.t("Cancel"))])

    def choice(self, text: str, action: Action, icon: str, detail: str = "") -> Button:
        def choose() -> None:
            self.dismiss()
            action()

        return Button(
            self.ui, text, choose, kind="card", icon=icon, detail=detail, wide=True, height=56
        )

    def heading(self, text: str) -> None:
        add(self.body, Label(self.ui, text, "strong", "muted"))

    def add_saved(self, shelf: Shelf[Any], name: str, choice: Button) -> None:
        ui, t = self.ui, self.ui.t

        def delete(line: QLayout) -> None:
            shelf.remove(name)
            clear(line)

        def ask() -> None:
            confirm = Option(t("Delete"), partial(delete, line), "danger")
            ui.ask(t("Delete “{name}”?", name=name), t("This cannot be undone."), confirm)

        discard = Button(
            ui, t("Delete “{name}”", name=name), ask, icon="trash-can-outline", icon_only=True
        )
        line = row(choice, discard, gap=8, grow=0)
        add(self.body, line)


def pick_vehicle(ui: "Ui", append: Callable[..., object]) -> None:
    t, shelf = ui.t, ui.app.calculations.trains.saved_vehicles
    picker = Picker(ui, t("Add a vehicle"))
    new = partial(VehicleSheet, ui, t("New vehicle"), keep=append, several=True)
    roles = [
        picker.choice(worded(name, t), partial(new, {"role": role}), "plus")
        for role, name in ROLES.items()
    ]
    add(picker.body, Grid(roles, ui.theme.px(240), gap=8))
    add(
        picker.body,
        *library_list(
            ui, ui.app.operator_tables.vehicles(), picker.dismiss, append, t("Add to the train")
        ),
    )
    if saved := shelf.all():
        picker.heading(t("Saved vehicles"))
    for name, vehicle in saved.items():
        facts = vehicle_facts(vehicle, t)
        picker.add_saved(shelf, name, picker.choice(name, partial(append, vehicle), "train", facts))


def pick_train(ui: "Ui", use: Callable[[Train], object]) -> None:
    t, trains = ui.t, ui.app.calculations.trains
    picker = Picker(ui, t("Open a train"))

    def from_file() -> None:
        if path := sheet_to_open(ui, t("Open a train")):
            open_consist(ui, path, use)

    def choice(train: Train) -> Button:
        size = t.plural("{count} vehicle", "{count} vehicles", len(train.vehicles))
        return picker.choice(train.name, partial(use, train), "train", size)

    add(
        picker.body,
        picker.choice(t("From a spreadsheet or CSV file"), from_file, "file-table-outline"),
        picker.choice(t("New, empty train"), partial(use, Train()), "plus"),
    )
    if saved := trains.saved.all():
        picker.heading(t("Saved trains"))
    for name, train in saved.items():
        picker.add_saved(trains.saved, name, choice(train))
    picker.heading(t("Examples, not for service"))
    add(picker.body, *map(choice, trains.examples()))


def save_train(ui: "Ui", saved: Action) -> None:
    t, trains = ui.t, ui.app.calculations.trains

    def save(name: str) -> None:
        trains.save(name)
        saved()

    def export() -> bool:
        name = re.sub(r"[^\w-]+", "-", trains.current().name).strip("-") or "train"
        if path := ui.file_to_save(t("Save as a CSV file"), f"{name}.csv"):
            trains.to_file(path)
            ui.notify(t("Saved"))
        return path is not None

    to_file = Option(t("Save as a CSV file"), export)
    _ask_name(ui, t("Save the train"), trains.current().name, trains.saved.all(), save, to_file)


def save_vehicle(ui: "Ui", vehicle: Vehicle) -> None:
    trains = ui.app.calculations.trains
    save = partial(trains.save_vehicle, vehicle=vehicle)
    _ask_name(ui, ui.t("Save the vehicle"), vehicle.vehicle, trains.saved_vehicles.all(), save)


def _ask_name(
    ui: "Ui",
    title: str,
    name: str,
    taken: Collection[str],
    save: Callable[[str], object],
    *others: Option,
) -> None:
    t = ui.t
    replaces = Label(ui, t("This replaces the one saved under that name."), "small", "caution")

    def warn_if_taken(text: str) -> None:
        replaces.setHidden(" ".join(text.split()) not in taken)

    def confirm() -> bool:
        try:
            save(field.text)
        except InputError as error:
            if error.field != "name":
                raise
            field.show_error(t.render(error.message))
            return False
        sheet.dismiss()
        ui.notify(t("Saved"))
        return True

    field = Field(ui, t("Name"), name, warn_if_taken)
    options = [Option(t("Save"), confirm, "primary"), *others, Option(t("Cancel"))]
    sheet = Sheet(ui, title, field, replaces, options=options)
    field.edit.returnPressed.connect(partial(ui.attempt, confirm))
    warn_if_taken(name)
    field.setFocus()
