"""One calculator: what is entered, and the live result with its workings."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError, shortened
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.fields import MissingError
from assistant.calc.inputs import INPUTS, NEED_TRAIN, TABLE_TITLES, TAKE_TRAIN, prefilled
from assistant.calc.result import Result
from assistant.calc.train import VehicleError
from assistant.ui.calculators.form import InputForm
from assistant.ui.calculators.panes import Panes
from assistant.ui.calculators.recorder import record_once
from assistant.ui.calculators.result_view import (
    abbreviations,
    network_notice,
    no_result,
    outcome,
    workings,
)
from assistant.ui.calculators.train_drawing import drawn_train, train_button
from assistant.ui.calculators.vehicle_sheet import complete_button
from assistant.ui.kit import Button, Choices, add, clear, column
from assistant.ui.operator_tables.pickers import section_button, table_chooser
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import GiveBack, Ui

# A result that stands this long has been read, and is recorded.
_READ_AFTER_MS = 5000


class CalculatorScreen(Screen):
    def __init__(
        self,
        ui: "Ui",
        calculator_id: str,
        prefill: Mapping[str, str] | None = None,
        give_back: "GiveBack | None" = None,
    ) -> None:
        super().__init__(ui)
        if calculator_id not in CALCULATORS:
            raise InputError("There is no calculator “{id}”.", id=shortened(calculator_id))
        self._id, self._give_back = calculator_id, give_back
        self._trains = self.app.calculations.trains
        self._train = self._trains.current()
        self._own: dict[str, str] = ui.drafts.setdefault(f"calculator.{calculator_id}", {})
        self._for_train = self._trains.typed(calculator_id)
        if prefill:
            self._take(prefill)
        self._case = self._chosen_case()
        self._typed = self._for_train if self._case == "train" else self._own
        self._vehicles = self._train.vehicles if self._case == "train" else ()
        self._result: Result | InputError
        self._pause = QTimer(self, singleShot=True, interval=_READ_AFTER_MS)
        self._pause.timeout.connect(partial(ui.attempt, self.leaving))
        self._build()
        self._calculate()

    def entered(self) -> None:
        missing = self._result.field if isinstance(self._result, InputError) else None
        if missing and (field := self._form.focus(missing)):
            self._panes.keep_in_sight(field)
        else:
            self.setFocus()

    def leaving(self) -> None:
        self._pause.stop()
        if self._for_train != self._trains.typed(self._id):
            self._trains.keep_typed(self._id, self._for_train)
        record_once(self.ui, self._result)

    def _take(self, prefill: Mapping[str, str]) -> None:
        values, case = prefilled(self._id, prefill)
        self._own.update(values)
        self._for_train.update(values)
        if case:
            self.ui.drafts[f"case.{self._id}"] = case
        # When the screen is drawn again, what the user has changed since must stand.
        self.ui.stay(calculator_id=self._id, give_back=self._give_back)

    def _chosen_case(self) -> str:
        if self._id in NEED_TRAIN:
            return "train"
        if self._id not in TAKE_TRAIN or not self._train.vehicles:
            return "typed"
        return str(self.ui.drafts.get(f"case.{self._id}", "train"))

    def _choose_case(self, case: str) -> None:
        self.ui.drafts[f"case.{self._id}"] = case
        self.ui.reload()

    def _build(self) -> None:
        ui, t = self.ui, self.t
        self._print = Button(ui, t("Print"), self._preview, icon="printer")
        empty = Button(ui, t("Clear"), self._clear, icon="eraser")
        self.add_header(t.render(CALCULATORS[self._id].title), actions=[empty, self._print])
        self._panes = Panes(ui, (2, 3))
        self._drawing = column()
        self._form = self._inputs()
        add(self._panes.entered, *self._source(), self._form)
        if self._id in TAKE_TRAIN and not self._train.vehicles and self._case == "typed":
            add(self._panes.entered, train_button(ui, self._train))
        words = (text for each in INPUTS[self._id] for text in (each.label, each.hint) if text)
        add(self._panes.entered, abbreviations(ui, words))
        add(self.body, *network_notice(ui))
        self.body.addWidget(self._panes, 1)
        self._use = Button(
            ui,
            t("Take this result to the procedure"),
            self._hand_back,
            kind="primary",
            icon="keyboard-return",
            wide=True,
            height=56,
        )
        self.body.addWidget(self._use)
        self._use.setHidden(self._give_back is None)
        self.shortcut("Ctrl+P", self._print.click)
        self.shortcut("Ctrl+Return", self._hand_back)

    def _source(self) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        if self._train.vehicles and self._id in TAKE_TRAIN and self._id not in NEED_TRAIN:
            cases = {"train": t("From the train"), "typed": t("From typed values")}
            yield Choices(ui, cases, self._case, self._choose_case)
        if self._case == "train":
            yield train_button(ui, self._train)
            if self._id != "passenger-load":
                yield from section_button(ui, ui.reload, self.leaving)
            holder = QWidget()
            holder.setLayout(self._drawing)
            yield holder

    def _inputs(self) -> InputForm:
        ui, table = self.ui, self.app.operator_tables.in_use(self._id)
        beneath: dict[str, QWidget] = {}
        if self._id in TABLE_TITLES:
            replaced = next(each for each in INPUTS[self._id] if each.from_table)
            if replaced.offered(self._case, self._typed):
                beneath["gradient" if table else replaced.key] = table_chooser(ui, self._id)
        described = [each for each in INPUTS[self._id] if not (table and each.from_table)]
        return InputForm(
            ui, described, self._typed, lambda: self._case, self._calculate, beneath=beneath
        )

    def _calculate(self) -> None:
        ui = self.ui
        self._form.mark_unreadable()
        try:
            result = self.app.calculations.from_screen(self._id, self._typed, self._vehicles)
        except InputError as error:
            self._result = error
            self._show_refusal(error)
        else:
            self._result = result
            self._panes.show_result(result, *outcome(ui, result), *workings(ui, result))
        figures = self._result.figures if isinstance(self._result, Result) else {}
        clear(self._drawing)
        if self._vehicles:
            add(self._drawing, drawn_train(ui, self._vehicles, figures))
        for button in (self._print, self._use):
            button.setEnabled(bool(figures))
        self._pause.start()

    def _show_refusal(self, error: InputError) -> None:
        if isinstance(error, MissingError):
            self._form.reveal(error.field or "")
        else:
            self._form.show_error(error)
        mend = [complete_button(self.ui, error)] if isinstance(error, VehicleError) else []
        self._panes.show_result(error, no_result(self.ui, error), *mend)

    def _clear(self) -> None:
        self.leaving()
        self._typed.update(dict.fromkeys(self._typed, ""))
        self.ui.reload()

    def _preview(self) -> None:
        if isinstance(self._result, Result):
            self.leaving()
            make_pdf = partial(self.app.calculations.pdf, self._result)
            self.ui.preview(self._id, make_pdf, any_language=True)

    def _hand_back(self) -> None:
        if self._give_back and isinstance(self._result, Result):
            self.leaving()
            self._give_back(self.app.calculations.figures(self._result))
