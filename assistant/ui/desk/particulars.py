"""Typing a fault's particulars: under a step, for a new fault, and to correct them."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from assistant.calc.vocabulary import folded
from assistant.rules.procedure import Particular, RecordKind
from assistant.services.desk.fault_text import fault_name, fault_nature, particular_names
from assistant.store.faults import Fault
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.desk.closing import ask_to_close
from assistant.ui.kit import Button, Field, Grid, Label, Option, Sheet
from assistant.ui.kit.tap import Action
from assistant.ui.place_field import PlaceField

SELECTED = "desk.fault"


class ParticularFields(Grid):
    """Enter moves to the next field, and in the last one calls `onward`."""

    def __init__(
        self,
        ui: Ui,
        keys: Sequence[Particular],
        values: Mapping[str, str],
        onward: Action | None = None,
    ) -> None:
        names = particular_names(ui.t)
        self._ui, self.onward, self._shown = ui, onward, dict(values)
        self.fields: dict[str, Field] = {
            key: (PlaceField if key == "place" else Field)(ui, names[key], values.get(key, ""))
            for key in keys
        }
        super().__init__(self.fields.values(), ui.theme.px(250), gap=8)

    def _width_of(self, widget: QWidget, available: int) -> int:
        share = (available + self._gap) // len(self.fields) - self._gap
        return max(share, super()._width_of(widget, available))

    @property
    def changes(self) -> dict[str, str]:
        """Only what was typed here, so that another window's entries stay."""
        typed = {key: field.text for key, field in self.fields.items()}
        return {key: text for key, text in typed.items() if text != self._shown.get(key, "")}

    def save(self, fault_id: str) -> None:
        if changes := self.changes:
            self._ui.app.faults.describe(fault_id, changes)
            self._shown |= changes

    def focus_first_gap(self) -> bool:
        gap = next((field for field in self.fields.values() if not field.text), None)
        if gap:
            gap.setFocus()
        return gap is not None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            fields = list(self.fields.values())
            index = next((n for n, each in enumerate(fields) if each.edit.hasFocus()), len(fields))
            if fields[index + 1 :]:
                fields[index + 1].setFocus()
            elif self.onward:
                self._ui.attempt(self.onward)


def ask_particulars(ui: Ui, fault_id: str) -> None:
    t, fault = ui.t, ui.app.faults.still_open(fault_id)

    def save() -> None:
        fields.save(fault_id)
        ui.reload()

    fields = ParticularFields(ui, list(particular_names(t)), fault.particulars, save)
    mistake = Option(
        t("Opened by mistake"), partial(ask_to_close, ui, fault_id, t("opened by mistake"))
    )
    options = [Option(t("Save"), save, "primary"), Option(t("Cancel")), mistake]
    Sheet(ui, fault_nature(fault, t), fields, options=options, width=720)
    if not fields.focus_first_gap():
        fields.fields["place"].setFocus()


def ask_new_fault(
    ui: Ui, kind: RecordKind, opened: Callable[[Fault], object] | None = None
) -> None:
    """Without `opened`, a fault goes on to the choice of its procedure."""
    t = ui.t
    keys: list[Particular] = ["place", "element", "section"]

    def begin() -> bool:
        place = fields.fields["place"]
        if not place.text.strip():
            place.show_error(t("This must be filled in."))
            place.setFocus()
            return False
        fault = ui.app.faults.open(fields.changes, kind)
        ui.drafts[SELECTED] = fault.id
        if opened:
            opened(fault)
        ui.reload()
        if kind == "fault" and not opened:
            choose_procedure(ui, fault)
        return True

    fields = ParticularFields(ui, [*keys, "protections"] if kind == "closure" else keys, {}, begin)
    title = t("New track closure") if kind == "closure" else t("New fault")
    options = [Option(t("Put it on the desk"), begin, "primary"), Option(t("Cancel"))]
    Sheet(ui, title, fields, options=options, width=720)
    fields.focus_first_gap()


def choose_procedure(ui: Ui, fault: Fault) -> None:
    """Typing narrows the list, and Enter takes the first that is left."""
    t = ui.t
    own = [p for p in ui.app.rulebook.procedures_for(fault.network) if "signaller" in p.roles]
    own.sort(key=lambda each: (each.desk != fault.kind, each.title))
    walk = partial(ui.open, fault_id=fault.id)
    buttons = [Button(ui, p.title, partial(walk, p.id), kind="card", wide=True) for p in own]

    def narrow(text: str) -> None:
        words = folded(text).split()
        for procedure, button in zip(own, buttons, strict=True):
            button.setVisible(all(word in folded(procedure.title) for word in words))

    def take_first() -> None:
        if find.text.strip() and (first := next((b for b in buttons if not b.isHidden()), None)):
            first.click()

    find = Field(ui, t("Which procedure?"), "", narrow)
    find.edit.returnPressed.connect(take_first)
    Sheet(ui, fault_name(fault, t), find, Grid(buttons, ui.theme.px(300), gap=6), width=1040)
    find.setFocus()


def choose_order(ui: Ui, fault: Fault) -> None:
    forms = (f for f in ui.app.forms.all().values() if f.network == fault.network and f.code)
    write = partial(ui.open, fault_id=fault.id)
    buttons = [Button(ui, f.title, partial(write, f.id), kind="card", wide=True) for f in forms]
    Sheet(ui, fault_name(fault, ui.t), *buttons).body.setSpacing(6)


def ask_fault_of(ui: Ui, run: Run) -> None:
    """Give a run that was begun without a fault to one."""
    t = ui.t

    def attach(fault: Fault) -> None:
        ui.app.fault_walks.attach(run, fault.id)
        ui.reload()

    existing = [
        Button(
            ui, fault_name(each, t), partial(attach, each), detail=fault_nature(each, t), wide=True
        )
        for each in ui.app.faults.open_ones()
    ]
    text = Label(ui, t("Its restrictions and further orders then belong to that fault alone."))
    options = [
        Option(t("New fault"), partial(ask_new_fault, ui, "fault", attach), "primary"),
        Option(t("New track closure"), partial(ask_new_fault, ui, "closure", attach)),
        Option(t("Cancel")),
    ]
    Sheet(ui, t("Put it on the desk"), text, *existing, options=options)
