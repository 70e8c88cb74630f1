"""The train's vehicles, one row each. The selected one shows its tools."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtWidgets import QHBoxLayout, QWidget

from assistant.calc.train import Train
from assistant.calc.vehicle import POSITIONS, ROLES, Vehicle
from assistant.language.translator import Translator
from assistant.services.calculations.calculating import worded
from assistant.ui.calculators.vehicle_sheet import edit_vehicle
from assistant.ui.kit import Button, Card, Flow, Label, add, column, row
from assistant.ui.kit.layouts import discard
from assistant.ui.kit.tap import Action

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def vehicle_facts(vehicle: Vehicle, t: Translator) -> str:
    facts = [worded(ROLES[vehicle.role], t), t("{weight} t", weight=vehicle.weight_t)]
    if vehicle.brake_weight_t is None:
        facts.append(t("brake weight unknown"))
    elif vehicle.unbraked:
        facts.append(t("unbraked"))
    else:
        position = POSITIONS.get(vehicle.position or "", "?")
        facts.append(t("{position} {weight} t", position=position, weight=vehicle.brake_weight_t))
    return " · ".join(facts)


@dataclass(frozen=True)
class _State:
    """All that a row shows."""

    vehicle: Vehicle
    selected: bool
    last: bool


class VehicleList(QWidget):
    """`change` takes the changed train, and the index of the vehicle to select."""

    def __init__(
        self,
        ui: "Ui",
        change: Callable[[Train, int | None], object],
        save: Callable[[Vehicle], object],
    ) -> None:
        super().__init__()
        self.ui, self._change, self._save = ui, change, save
        self._rows: list[tuple[_State, Card]] = []
        self._selected: int | None = None
        self._body = column(gap=6)
        self.setLayout(self._body)

    def show_train(self, train: Train, selected: int | None) -> None:
        """Only rows that differ are built anew, so that a long train stays quick and in place."""
        focus = self.window().focusWidget()
        tool = focus.objectName() if focus and self.isAncestorOf(focus) else ""
        self._selected, count = selected, len(train.vehicles)
        for index, vehicle in enumerate(train.vehicles):
            state = _State(vehicle, index == selected, index + 1 == count)
            if index < len(self._rows) and self._rows[index][0] == state:
                continue
            card = self._row(index, state)
            self._drop(index, index + 1)
            self._rows.insert(index, (state, card))
            self._body.insertWidget(index, card)
            card.show()
        self._drop(count, len(self._rows))
        if tool and self._rows:
            self._refocus(tool)

    def buttons(self) -> list[Button]:
        return [button for _, card in self._rows for button in card.findChildren(Button)]

    def row_of(self, index: int) -> QWidget:
        return self._rows[index][1]

    def _drop(self, start: int, stop: int) -> None:
        for _, card in self._rows[start:stop]:
            self._body.removeWidget(card)
            discard(card)
        del self._rows[start:stop]

    def _refocus(self, tool: str) -> None:
        """The keyboard stays on the same tool, also when its vehicle has moved."""
        name, _, number = tool.partition(" ")
        index = int(number)
        if name in ("forward", "back", "repeat") and self._selected is not None:
            index = self._selected
        index = min(index, len(self._rows) - 1)
        for wanted in (name, "select"):
            button = self.row_of(index).findChild(Button, f"{wanted} {index}")
            if button and button.isEnabled():
                button.setFocus()
                return

    def _row(self, index: int, state: _State) -> Card:
        ui, t, vehicle = self.ui, self.ui.t, state.vehicle
        number = index + 1
        select = Button(
            ui,
            f"{number} · {vehicle.vehicle or worded(ROLES[vehicle.role], t)}",
            lambda: self._change(self._train(), None if state.selected else index),
            kind="quiet",
            icon="chevron-down" if state.selected else "chevron-right",
            detail=vehicle_facts(vehicle, t),
            wide=True,
        )
        select.setObjectName(f"select {index}")
        brake = Button(
            ui,
            t("Brake isolated") if vehicle.isolated else t("Isolate brake"),
            partial(self._put, index, replace(vehicle, isolated=not vehicle.isolated)),
            kind="primary" if vehicle.isolated else "plain",
            icon="close-circle" if vehicle.isolated else "car-brake-alert",
            style="small",
        )
        brake.setObjectName(f"brake {index}")
        brake.setAccessibleName(
            t("{tool}, vehicle {number}", tool=brake.accessibleName(), number=number)
        )
        card = Card(
            ui,
            row(select, column(None, brake, None, gap=0), gap=6, grow=0),
            fill="caution_soft" if vehicle.unbraked else "surface",
            edge="accent" if state.selected else "line",
            gap=4,
            margin=6,
        )
        if not vehicle.hauled:
            add(card.body, self._motors(index, vehicle))
        if state.selected:
            add(card.body, self._tools(index, state))
        return card

    def _motors(self, index: int, vehicle: Vehicle) -> QHBoxLayout:
        t, motors, isolated = self.ui.t, vehicle.motors, vehicle.motors_isolated
        tool = partial(self._tool, index)

        def isolate(more: int) -> None:
            if motors is None:
                edit_vehicle(self.ui, index, partial(self._put, index), "motors")
            else:
                self._put(index, replace(vehicle, motors_isolated=isolated + more))

        text = t("Number of motors unknown")
        if motors is not None:
            text = t("Motors in service: {working} of {all}", working=motors - isolated, all=motors)
        less = tool("isolate", t("Isolate a motor"), "engine-off-outline", partial(isolate, 1))
        less.setEnabled(isolated != motors)
        line = row(Label(self.ui, text, "small", "caution" if isolated else "muted"), gap=6, grow=0)
        line.setContentsMargins(16, 0, 0, 0)
        if isolated:
            restore = partial(isolate, -1)
            add(line, tool("restore", t("Restore a motor"), "restore", restore, icon_only=True))
        add(line, less)
        return line

    def _tools(self, index: int, state: _State) -> Flow:
        t, vehicle, tool = self.ui.t, state.vehicle, partial(self._tool, index)

        def move(to: int) -> None:
            self._change(self._train().moved(index, to), to)

        def repeat() -> None:
            self._change(self._train().spliced(index, index, vehicle), index + 1)

        def remove() -> None:
            self._change(self._train().spliced(index, index + 1), None)

        edit = partial(edit_vehicle, self.ui, index, partial(self._put, index))
        small = partial(tool, icon_only=True)
        forward = small("forward", t("Move towards the head"), "arrow-up", partial(move, index - 1))
        back = small("back", t("Move towards the tail"), "arrow-down", partial(move, index + 1))
        forward.setEnabled(index > 0)
        back.setEnabled(not state.last)
        save = partial(self._save, vehicle)
        return Flow(
            [
                tool("edit", t("Edit"), "pencil-outline", edit),
                tool("repeat", t("Repeat"), "content-copy", repeat),
                forward,
                back,
                small("save", t("Save the vehicle"), "content-save-outline", save),
                tool("remove", t("Remove"), "trash-can-outline", remove),
            ],
            gap=6,
        )

    def _tool(
        self, index: int, name: str, text: str, icon: str, action: Action, icon_only: bool = False
    ) -> Button:
        button = Button(self.ui, text, action, icon=icon, style="small", icon_only=icon_only)
        button.setObjectName(f"{name} {index}")
        return button

    def _train(self) -> Train:
        return self.ui.app.calculations.trains.current()

    def _put(self, index: int, vehicle: Vehicle) -> None:
        self._change(self._train().spliced(index, index + 1, vehicle), self._selected)
