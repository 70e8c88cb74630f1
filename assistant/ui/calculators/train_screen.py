"""The consist editor: the train is entered once, and every result follows it live."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.inputs import FORMATIONS
from assistant.calc.result import Result
from assistant.calc.train import ImpossibleVehicleError, Train, VehicleError
from assistant.calc.vehicle import Vehicle
from assistant.ui.calculators.brake_sheet import offer_brake_sheet
from assistant.ui.calculators.panes import Panes
from assistant.ui.calculators.recorder import record_once
from assistant.ui.calculators.result_view import network_notice, no_result, outcome
from assistant.ui.calculators.table_pickers import section_button
from assistant.ui.calculators.train_drawing import drawn_train
from assistant.ui.calculators.train_shelves import (
    pick_train,
    pick_vehicle,
    save_train,
    save_vehicle,
)
from assistant.ui.calculators.vehicle_list import VehicleList
from assistant.ui.calculators.vehicle_sheet import complete_button
from assistant.ui.kit import Button, Choices, EmptyState, Label, add, clear, column
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_BRAKES = "brake-ratio"
_OTHERS = ("reduced-load", "steep-slope", "holding-force")
_UNDO_STEPS = 50


class TrainScreen(Screen):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        t = self.t
        self._trains = self.app.calculations.trains
        self._earlier: list[Train] = ui.drafts.setdefault("train.earlier", [])
        if ui.drafts.get("train.left") != self._trains.current():
            # Undoing would also take back, unseen, what was since typed in a calculator.
            self._earlier.clear()
        self._selected: int | None = None
        self._choosing_formation = False
        self._results: dict[str, Result | InputError] = {}
        self._undo = Button(ui, t("Undo"), self._take_back, icon="undo", icon_only=True)
        load = partial(pick_train, ui, self._replace)
        self._save = Button(
            ui, t("Save"), partial(save_train, ui, self._refresh), icon="content-save-outline"
        )
        actions = [self._undo, Button(ui, t("Open"), load, icon="folder-open-outline"), self._save]
        self.add_header(t("The train"), actions=actions)
        self._panes, self._top = Panes(ui, (1, 1)), column(gap=6)
        self._list = VehicleList(ui, self._change, partial(save_vehicle, ui))
        self._add = Button(
            ui,
            t("Add a vehicle"),
            partial(pick_vehicle, ui, self._append),
            kind="soft",
            icon="plus",
            wide=True,
            height=56,
        )
        add(self._panes.entered, self._top, self._list, self._add)
        add(self.body, *network_notice(ui))
        self.body.addWidget(self._panes, 1)
        self.shortcut("Ctrl+Z", self._undo.click)
        self._refresh()

    def leaving(self) -> None:
        self.ui.drafts["train.left"] = self._trains.current()
        for result in self._results.values():
            record_once(self.ui, result)

    def _change(self, train: Train, selected: int | None) -> None:
        before = self._trains.current()
        if train != before:
            self._trains.keep(train)
            self._earlier.append(before)
            del self._earlier[:-_UNDO_STEPS]
        moved_on, self._selected = selected != self._selected, selected
        self._refresh()
        if selected is not None and moved_on:
            self._panes.keep_in_sight(self._list.row_of(selected))

    def _append(self, *vehicles: Vehicle) -> None:
        train = self._trains.current()
        end = len(train.vehicles)
        self._change(train.spliced(end, end, *vehicles), end + len(vehicles) - 1)

    def _replace(self, train: Train) -> None:
        self.leaving()
        self._change(train, None)

    def _take_back(self) -> None:
        self._trains.keep(self._earlier[-1])
        self._earlier.pop()
        self._selected = None
        self._refresh()

    def _offer_formations(self) -> None:
        self._choosing_formation = True
        self._refresh()

    def _set_formation(self, formation: str) -> None:
        self._choosing_formation = False
        train = self._trains.current()
        self._change(replace(train, typed={**train.typed, "formation": formation}), self._selected)

    def _refresh(self) -> None:
        ui, t, train = self.ui, self.t, self._trains.current()
        ui.restrictions_changed()
        self._undo.setEnabled(bool(self._earlier))
        self._save.setEnabled(bool(train.vehicles))
        self._list.show_train(train, self._selected)
        for before, after in pairwise((self._save, *self._list.buttons(), self._add)):
            self.setTabOrder(before, after)
        self._results = {each: self._calculated(each) for each in (_BRAKES, *_OTHERS)}
        brakes = self._results[_BRAKES]
        clear(self._top)
        if train.vehicles:
            figures = brakes.figures if isinstance(brakes, Result) else {}
            top: list[QWidget] = [Label(ui, train.name, "strong", "muted")] if train.name else []
            top.append(drawn_train(ui, train.vehicles, figures, self._selected))
            self._panes.show_result(brakes, *self._brakes(train, brakes), *self._others())
        else:
            advice = t("Add them from the head to the tail, or open a saved train or a file.")
            top = [EmptyState(ui, "train", t("No vehicles yet"), advice)]
            self._panes.show_result(brakes)
        for widget in top:
            self._top.addWidget(widget)
            widget.show()

    def _calculated(self, calculator: str) -> Result | InputError:
        try:
            return self.app.calculations.of_train(calculator)
        except InputError as error:
            return error

    def _brakes(self, train: Train, brakes: Result | InputError) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        names = {code: t.render(name) for code, name in FORMATIONS.items()}
        formation = train.typed.get("formation", "")
        if formation in names and not self._choosing_formation:
            change = self._offer_formations
            yield Button(ui, names[formation], change, kind="card", trailing="menu-down", wide=True)
        else:
            yield Label(ui, t("Formation"), "strong", "muted")
            yield Choices(ui, names, formation, self._set_formation)
        yield from section_button(
            ui, lambda chosen: self._change(self._trains.on_section(chosen), self._selected)
        )
        if isinstance(brakes, Result):
            yield from outcome(ui, brakes, partial(self._open, _BRAKES))
            if brakes.figures["may_run"] is not False:
                sheet = partial(self._brake_sheet, brakes)
                yield Button(ui, t("Brake sheet"), sheet, kind="primary", icon="printer", wide=True)
        else:
            yield no_result(ui, brakes)
        if isinstance(brakes, VehicleError | ImpossibleVehicleError):
            yield complete_button(ui, brakes)
        more = t("Also the partial ratio required, the value shown on board, and the line.")
        yield self._link(_BRAKES, t("Workings"), more)

    def _others(self) -> Iterator[QWidget]:
        t = self.t
        for calculator in _OTHERS:
            result = self._results[calculator]
            if isinstance(result, Result):
                lines = [self.app.calculations.summary(result)]
                lines += (t.render(line.text) for line in result.warnings)
            else:
                lines = [t.render(result.message)]
            yield self._link(calculator, t.render(CALCULATORS[calculator].title), "\n".join(lines))

    def _open(self, calculator: str, focus: str = "") -> None:
        self.ui.drafts[f"case.{calculator}"] = "train"
        self.ui.go("calculator", calculator_id=calculator, focus=focus)

    def _link(self, calculator: str, title: str, detail: str) -> Button:
        return Button(
            self.ui,
            title,
            partial(self._open, calculator),
            kind="card",
            icon=CALCULATORS[calculator].icon,
            detail=detail,
            trailing="chevron-right",
            wide=True,
        )

    def _brake_sheet(self, brakes: Result) -> None:
        self.leaving()
        offer_brake_sheet(self.ui, brakes)
