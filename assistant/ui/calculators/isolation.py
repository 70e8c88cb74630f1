"""A procedure has just isolated a brake or a motor: which vehicle of the train is it?"""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.calc.vehicle import ROLES, Vehicle
from assistant.services.calculations.calculating import worded
from assistant.ui.calculators.vehicle_sheet import edit_vehicle
from assistant.ui.kit import Button, Label, row
from assistant.ui.kit.tap import Action

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def which_vehicle(ui: "Ui", calculator: str, answered: Action) -> Iterator[QWidget]:
    """The answer changes the train, so that every calculator knows of it."""
    t, trains = ui.t, ui.app.calculations.trains

    def keep(index: int, vehicle: Vehicle) -> None:
        braked_less = vehicle.unbraked or vehicle.partly_isolated
        if not (braked_less if of_brakes else vehicle.motors_isolated):
            raise InputError("Nothing is entered as isolated yet.")
        trains.keep(trains.current().spliced(index, index + 1, vehicle))
        answered()

    of_brakes = calculator == "brake-ratio"
    question = (
        t("Which vehicle’s brake is isolated?")
        if of_brakes
        else t("On which unit are motors isolated?")
    )
    yield Label(ui, question, "heading")
    for index, vehicle in enumerate(trains.current().vehicles):
        if of_brakes:
            yield _brake_row(ui, index, vehicle, partial(keep, index))
        elif not vehicle.hauled:
            key = "motors_isolated" if vehicle.motors else "motors"
            edit = partial(edit_vehicle, ui, index, partial(keep, index), key)
            so_far = t("Isolated so far: {count}", count=vehicle.motors_isolated)
            yield Button(ui, _name(ui, index, vehicle), edit, kind="card", detail=so_far, wide=True)


def _brake_row(ui: "Ui", index: int, vehicle: Vehicle, keep: "partial[None]") -> QWidget:
    t, name = ui.t, _name(ui, index, vehicle)
    state = t("Already isolated") if vehicle.isolated else ""
    if vehicle.partly_isolated:
        state = t("Already isolated in part")
    whole = partial(keep, replace(vehicle, isolated=True))
    key = "intact_percent" if vehicle.role == "coach" else "lost_brake_weight_t"
    part = Button(ui, t("In part"), partial(edit_vehicle, ui, index, keep, key))
    part.setAccessibleName(t("{subject}: {detail}", subject=t("In part"), detail=name))
    line = QWidget()
    choice = Button(ui, name, whole, kind="card", detail=state, wide=True)
    line.setLayout(row(choice, part, gap=8, grow=0))
    return line


def _name(ui: "Ui", index: int, vehicle: Vehicle) -> str:
    return f"{index + 1} · {vehicle.vehicle or worded(ROLES[vehicle.role], ui.t)}"
