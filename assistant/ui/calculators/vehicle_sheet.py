"""Entering or changing one vehicle."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtCore import QTimer

from assistant.base.messages import InputError
from assistant.calc.train import COPIES, ImpossibleVehicleError, VehicleError, copies_in
from assistant.calc.vehicle import VEHICLE_FIELDS, Vehicle, typed_of, vehicle_from
from assistant.ui.calculators.form import InputForm
from assistant.ui.kit import Button, Label, Option, Sheet

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class VehicleSheet(Sheet):
    """`keep` takes the vehicle, or with `several` as many of it as were asked for."""

    def __init__(
        self,
        ui: "Ui",
        title: str,
        typed: Mapping[str, str],
        keep: Callable[..., object],
        *,
        several: bool = False,
        focus: str = "vehicle",
    ) -> None:
        t, values = ui.t, {"copies": "1", **typed}
        name, role, *others = VEHICLE_FIELDS
        self._keep = keep
        self._form = InputForm(
            ui,
            (name, role, *([COPIES] if several else []), *others),
            values,
            lambda: values.get("role", ""),
            lambda: self._form.mark_unreadable(),
            optional=[each.key for each in others],
        )
        super().__init__(
            ui,
            title,
            Label(ui, t("Leave empty what you do not know."), "small", "muted"),
            self._form,
            options=[Option(t("Apply"), self._apply, "primary"), Option(t("Cancel"))],
            width=720,
            # A stray tap must not throw away what was typed.
            dismissable=False,
        )
        self._go_to(focus)

    def _apply(self) -> bool:
        typed = self._form.offered()
        try:
            self._keep(*[vehicle_from(typed)] * copies_in(typed))
        except InputError as error:
            if not self._form.show_error(error):
                raise
            self._go_to(error.field or "")
            return False
        return True

    def _go_to(self, key: str) -> None:
        if field := self._form.focus(key):
            QTimer.singleShot(0, self, lambda: self._scroll.ensureWidgetVisible(field))


def edit_vehicle(
    ui: "Ui", index: int, keep: Callable[[Vehicle], object], focus: str = "vehicle"
) -> None:
    vehicle = ui.app.calculations.trains.current().vehicles[index]
    title = ui.t("Vehicle {number}", number=index + 1)

    def keep_edited(edited: Vehicle) -> object:
        """Weights typed over the library's are no longer the library's."""
        same = (edited.weight_t, edited.brake_weight_t) == (
            vehicle.weight_t,
            vehicle.brake_weight_t,
        )
        return keep(
            edited if same or edited.source != vehicle.source else replace(edited, source="")
        )

    VehicleSheet(ui, title, typed_of(vehicle), keep_edited, focus=focus)


def mend_vehicle(ui: "Ui", index: int, key: str) -> None:
    """Leads straight to one value of a vehicle, and shows the screen anew afterwards."""
    trains = ui.app.calculations.trains

    def keep(vehicle: Vehicle) -> None:
        trains.keep(trains.current().spliced(index, index + 1, vehicle))
        ui.reload()

    edit_vehicle(ui, index, keep, key)


def complete_button(ui: "Ui", error: VehicleError | ImpossibleVehicleError) -> Button:
    return Button(
        ui,
        ui.t("Complete vehicle {number}", number=error.index + 1),
        lambda: mend_vehicle(ui, error.index, error.key),
        kind="primary",
        icon="pencil-outline",
    )
