"""One calculator: what is entered, and the live result with its workings."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Literal

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError, shortened
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.fields import MissingError
from assistant.calc.inputs import (
    INPUTS,
    NEED_TRAIN,
    TABLE_TITLES,
    TAKE_TRAIN,
    TAKES_SHEET,
    prefilled,
)
from assistant.calc.result import Result
from assistant.calc.tables.sections import Section
from assistant.calc.train import ImpossibleVehicleError, VehicleError
from assistant.ui.calculators.brake_sheet import offer_brake_sheet
from assistant.ui.calculators.form import InputForm
from assistant.ui.calculators.isolation import which_vehicle
from assistant.ui.calculators.locomotives import NAME, locomotive_buttons
from assistant.ui.calculators.panes import Panes
from assistant.ui.calculators.recorder import record_once
from assistant.ui.calculators.result_view import (
    abbreviations,
    network_notice,
    no_result,
    outcome,
    workings,
)
from assistant.ui.calculators.table_pickers import section_button, table_chooser
from assistant.ui.calculators.train_drawing import drawn_train, train_button
from assistant.ui.calculators.vehicle_sheet import complete_button
from assistant.ui.kit import Button, Choices, Notice, add, clear, column
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import GiveBack, Ui

# A result that stands this long has been read, and is recorded.
_READ_AFTER_MS = 5000
_LOST = "lost_brake_weight"


class CalculatorScreen(Screen):
    def __init__(
        self,
        ui: "Ui",
        calculator_id: str,
        prefill: Mapping[str, str] | None = None,
        give_back: "GiveBack | None" = None,
        isolation: Literal["new", "known"] | None = None,
        focus: str = "",
    ) -> None:
        """`isolation`: a procedure has isolated something. It is new until the user names it."""
        super().__init__(ui)
        if calculator_id not in CALCULATORS:
            raise InputError("There is no calculator “{id}”.", id=shortened(calculator_id))
        self._id, self._give_back = calculator_id, give_back
        self._isolation, self._focus = isolation, focus
        self._trains = self.app.calculations.trains
        self._train = self._trains.current()
        self._own: dict[str, str] = ui.drafts.setdefault(f"calculator.{calculator_id}", {})
        self._for_train = self._trains.typed(calculator_id)
        self._kept = dict(self._for_train)
        self._take(prefill or {})
        self._case = self._chosen_case()
        self._typed = self._for_train if self._case == "train" else self._own
        self._vehicles = self._train.vehicles if self._case == "train" else ()
        self._result: Result | InputError
        self._pause = QTimer(self, singleShot=True, interval=_READ_AFTER_MS)
        self._pause.timeout.connect(partial(ui.attempt, self._record))
        self._asks_vehicle = isolation == "new" and bool(self._vehicles)
        if self._asks_vehicle:
            self._result = MissingError("Nothing is entered as isolated yet.")
            self.add_header(self.t.render(CALCULATORS[calculator_id].title))
            self.add_scroll(*self._cases(), *which_vehicle(ui, calculator_id, self._named))
        else:
            self._build()
            self._calculate()

    def entered(self) -> None:
        missing = self._result.field if isinstance(self._result, InputError) else None
        if not ((key := self._focus or missing) and self._ask_for(key)):
            self.setFocus()

    def leaving(self) -> None:
        self._record()
        if self._case == "sheet" and isinstance(self._result, Result):
            self.app.calculations.locomotives.remember(self._own)

    def _record(self) -> None:
        self._pause.stop()
        if self._for_train != self._kept:
            self._trains.keep_typed(self._id, self._for_train)
            self._kept = dict(self._for_train)
        record_once(self.ui, self._result)

    def _ask_for(self, key: str) -> bool:
        if field := self._form.focus(key):
            self._panes.keep_in_sight(field)
        return field is not None

    def _stay(self) -> None:
        """When the screen is drawn again, what the user has changed since must stand."""
        self.ui.stay(calculator_id=self._id, give_back=self._give_back, isolation=self._isolation)

    def _named(self) -> None:
        self._isolation = "known"
        self._stay()
        self.ui.reload()

    def _take(self, prefill: Mapping[str, str]) -> None:
        values, case = prefilled(self._id, prefill)
        self._own.update(values)
        self._for_train.update(values)
        if case:
            self.ui.drafts[f"case.{self._id}"] = case
        self._stay()

    def _offered_cases(self) -> dict[str, str]:
        """What the calculator can work from here. The first is the usual one."""
        t, cases = self.t, {}
        if self._id in NEED_TRAIN or (self._id in TAKE_TRAIN and self._train.vehicles):
            cases["train"] = t("From the train")
        if self._id == TAKES_SHEET:
            cases["sheet"] = t("From the brake sheet")
        # Totals cannot tell whether an isolated brake was taken off.
        if self._id not in NEED_TRAIN and not (self._isolation and "sheet" in cases):
            cases["typed"] = t("From typed values")
        return cases

    def _chosen_case(self) -> str:
        cases, chosen = self._offered_cases(), self.ui.drafts.get(f"case.{self._id}")
        return chosen if chosen in cases else next(iter(cases))

    def _choose_case(self, case: str) -> None:
        self.ui.drafts[f"case.{self._id}"] = case
        self.ui.reload()

    def _choose_section(self, section: Section | None) -> None:
        self.leaving()
        self._trains.keep(self._trains.on_section(section))
        self._for_train.update(self._trains.typed(self._id))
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
        if self._id in TAKE_TRAIN and not self._train.vehicles and self._case != "train":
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

    def _cases(self) -> Iterator[QWidget]:
        if len(cases := self._offered_cases()) > 1:
            yield Choices(self.ui, cases, self._case, self._choose_case)

    def _source(self) -> Iterator[QWidget]:
        ui = self.ui
        yield from self._cases()
        if self._case == "train":
            yield train_button(ui, self._train)
            if self._id != "passenger-load":
                yield from section_button(ui, self._choose_section)
            holder = QWidget()
            holder.setLayout(self._drawing)
            yield holder
        elif self._case == "sheet":
            yield from section_button(ui, self._choose_section)

    def _inputs(self) -> InputForm:
        ui, table = self.ui, self.app.operator_tables.in_use(self._id)
        beneath: dict[str, QWidget] = {}
        if self._id in TABLE_TITLES:
            replaced = next(each for each in INPUTS[self._id] if each.from_table)
            if replaced.offered(self._case, self._typed):
                beneath["gradient" if table else replaced.key] = table_chooser(ui, self._id)
        described = [each for each in INPUTS[self._id] if not (table and each.from_table)]
        if self._case == "sheet":
            beneath[_LOST] = self._beneath_the_loss()
            keys = [each.key for each in described]
            described.insert(keys.index("formation"), NAME)
        optional = [each.key for each in described if each.rare]
        return InputForm(
            ui,
            described,
            self._typed,
            lambda: self._case,
            self._calculate,
            optional=optional,
            beneath=beneath,
        )

    def _beneath_the_loss(self) -> QWidget:
        """After a further isolation, the loss typed for an earlier one must not pass for it."""
        ui, holder = self.ui, QWidget()
        lines = column(locomotive_buttons(ui, self._own, ui.reload))
        if self._isolation == "new":
            self._isolation = "known"
            self._stay()
            if earlier := self._own.pop(_LOST, ""):
                text = self.t(
                    "Earlier you entered {weight}. Enter all that is lost by now.", weight=earlier
                )
                lines.insertWidget(0, Notice(ui, text, "caution"))
        holder.setLayout(lines)
        return holder

    def _calculate(self) -> None:
        ui = self.ui
        self._form.mark_unreadable()
        try:
            result = self.app.calculations.from_screen(
                self._id, self._typed, self._vehicles, self._case
            )
            if self._isolation and not result.counts_isolation:
                key = _LOST if self._case == "sheet" else "isolated"
                raise MissingError("Nothing is entered as isolated yet.", field=key)
        except InputError as error:
            self._result = error
            self._show_refusal(error)
        else:
            self._result = result
            self._panes.show_result(
                result,
                *outcome(ui, result, self._ask_for),
                *self._brake_sheet(result),
                *workings(ui, result),
            )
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
        mend = (
            [complete_button(self.ui, error)]
            if isinstance(error, VehicleError | ImpossibleVehicleError)
            else []
        )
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

    def _brake_sheet(self, result: Result) -> Iterator[Button]:
        """A procedure comes to the brake sheet in a step of its own."""

        def offer() -> None:
            self.leaving()
            offer_brake_sheet(self.ui, result)

        figures = result.figures
        if figures.get("may_run") and "hauled_weight_t" in figures and not self._give_back:
            yield Button(self.ui, self.t("Brake sheet"), offer, icon="printer", wide=True)

    def _hand_back(self) -> None:
        if self._give_back and isinstance(self._result, Result):
            self.leaving()
            figures = self.app.calculations.figures(self._result)
            self._give_back(figures | self.app.brake_sheet.for_procedure(self._result))
