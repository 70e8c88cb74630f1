"""Picking a vehicle, a section or a table from what the operator's tables hold."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Generic, TypeVar

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.calc.inputs import TABLE_TITLES
from assistant.calc.tables.kinds import KIND_FOR
from assistant.calc.tables.library import ListedVehicle
from assistant.calc.tables.names import Names
from assistant.calc.tables.sections import Section
from assistant.calc.train import COPIES, copies_in
from assistant.ui.calculators.form import InputForm
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Field, Label, Option, Sheet, add, clear, column, row
from assistant.ui.kit.tap import Action
from assistant.ui.operator_tables.load_screen import load_table
from assistant.ui.operator_tables.preview import table_facts

T = TypeVar("T", ListedVehicle, Section)
_LISTED = 12


class NameList(QWidget, Generic[T]):
    """A long list shows its first entries, and a field to find the others."""

    def __init__(self, ui: Ui, names: Names[T], icon: str, pick: Callable[[T], object]) -> None:
        super().__init__()
        self._ui, self._icon = ui, icon
        self._names: Names[T] = names
        self._pick: Callable[[T], object] = pick
        self._list = column(gap=8)
        search = [Field(ui, ui.t("Find by name"), "", self._show)] if len(names) > _LISTED else []
        self.setLayout(column(*search, self._list, gap=8))
        self._show("")

    def _show(self, text: str) -> None:
        ui, t, found = self._ui, self._ui.t, self._names.matching(text)
        clear(self._list)
        for each in found[:_LISTED]:
            pick, table = partial(self._pick, each), t.render(each.table.label)
            button = Button(
                ui, each.name, pick, kind="card", icon=self._icon, detail=table, wide=True
            )
            add(self._list, button)
        if (rest := len(found) - _LISTED) > 0:
            more = t.plural("{count} more row", "{count} more rows", rest)
            add(self._list, Label(ui, more, "small", "muted"))
        elif not found:
            add(self._list, Label(ui, t("No loaded table lists “{text}”.", text=text), "small"))


def library_list(
    ui: Ui,
    library: Names[ListedVehicle],
    close: Action,
    append: Callable[..., object],
    confirm: str,
) -> Iterator[QWidget]:
    def pick(listed: ListedVehicle) -> None:
        close()
        _ask_state(ui, listed, append, confirm)

    if library:
        yield Label(ui, ui.t("Vehicle library"), "strong", "muted")
        yield NameList(ui, library, "train", pick)


def _ask_state(ui: Ui, listed: ListedVehicle, append: Callable[..., object], confirm: str) -> None:
    t, typed = ui.t, {"copies": "1"}
    form: InputForm = InputForm(
        ui, (*listed.questions, COPIES), typed, lambda: "", lambda: form.mark_unreadable()
    )

    def add_to_train() -> bool:
        try:
            append(*[listed.vehicle(typed, t.render(listed.table.label))] * copies_in(typed))
        except InputError as error:
            if not form.show_error(error):
                raise
            return False
        return True

    options = [Option(confirm, add_to_train, "primary"), Option(t("Cancel"))]
    Sheet(ui, listed.name, form, options=options, width=760)


def section_button(ui: Ui, chosen: Callable[[Section | None], object]) -> Iterator[QWidget]:
    """Shown only to those who have loaded sections."""
    t, trains, sections = ui.t, ui.app.calculations.trains, ui.app.operator_tables.sections()
    name = trains.current().section

    def pick(section: Section | None) -> None:
        for sheet in ui.window.sheets():
            sheet.dismiss()
        chosen(section)

    def offer() -> None:
        options = [Option(t("No section"), partial(pick, None)), Option(t("Cancel"))]
        Sheet(ui, t("Section"), NameList(ui, sections, "map-marker-path", pick), options=options)

    if sections or name:
        try:
            section = ui.app.operator_tables.section_of(trains.current())
            detail = t.render(section.gradients) if section else ""
        except InputError as error:
            detail = t.render(error.message)
        text, icon = name or t("Choose the section"), "map-marker-path"
        yield Button(
            ui, text, offer, kind="card", icon=icon, detail=detail, trailing="menu-down", wide=True
        )


def table_chooser(ui: Ui, calculator: str) -> QWidget:
    """The table that a calculator works from, or the way to one."""
    t, tables, kind = ui.t, ui.app.operator_tables, KIND_FOR[calculator]
    kept, title = tables.headings(kind.id), t.render(TABLE_TITLES[calculator])
    load = partial(load_table, ui, kind)

    def use(name: str | None) -> None:
        tables.use(kind.id, name)
        ui.reload()

    def offer() -> None:
        buttons = (
            Button(
                ui, h.name, partial(use, h.name), kind="card", detail=table_facts(h, t), wide=True
            )
            for h in kept
        )
        options = [Option(t("Load another"), load), Option(t("Cancel"))]
        Sheet(ui, title, *buttons, options=options)

    if not (in_use := next((each for each in kept if each.in_use), None)):
        text = t("Use a table instead") if kept else t("Load a table instead")
        return Button(ui, text, offer if kept else load, kind="soft", icon="table")
    date = t.render(in_use.date)
    change = Button(
        ui, in_use.name, offer, kind="card", detail=date, trailing="menu-down", wide=True
    )
    drop = Button(ui, t("Type the value instead"), partial(use, None), icon="close", icon_only=True)
    return Card(ui, Label(ui, title, "small", "muted"), row(change, drop, grow=0), gap=4, margin=12)
