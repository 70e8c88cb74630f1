"""One order or form, at its stage: to fill in, to read back, or confirmed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QAbstractSlider, QWidget

from assistant.base.messages import InputError, Message
from assistant.language.prose import prose_of
from assistant.orders.filling import FormError
from assistant.orders.order import Order
from assistant.services.desk.fault_text import fault_name
from assistant.services.form_text import model_note
from assistant.services.orders.order_text import status_name, train_name
from assistant.ui.kit import Button, Citations, Flow, Label, Notice, add, row
from assistant.ui.kit.button import Kind
from assistant.ui.kit.tap import Action
from assistant.ui.orders import actions, reading
from assistant.ui.orders.confirmation import Receiver, ask_confirmation
from assistant.ui.orders.draft import Draft, hold, latest, release
from assistant.ui.orders.editor import FormEditor
from assistant.ui.reference.remarks import term_chips
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_PAGE_KEYS = {
    "PgUp": QAbstractSlider.SliderAction.SliderPageStepSub,
    "PgDown": QAbstractSlider.SliderAction.SliderPageStepAdd,
}


class OrderScreen(Screen):
    def __init__(
        self,
        ui: "Ui",
        order_id: str | None = None,
        form_id: str | None = None,
        prefill: Mapping[str, str] | None = None,
        fault_id: str = "",
        demands: Sequence[str] = (),
        then: Sequence[str] | None = None,
    ) -> None:
        """With `then`, confirming leads on to those orders, and after the last to the desk."""
        super().__init__(ui)
        order = (
            latest(ui, order_id)
            if order_id
            else self._begin(form_id or "", prefill, demands, fault_id)
        )
        self.fault_id, self._then = order.fault_id, then
        # The whole order is to be in sight while it is dictated.
        self.has_bar = not order.fault_id
        self._receiver: Receiver | None = None
        shown = self.app.orders.shown(order)
        if order.network != self.app.settings.network:
            raise InputError("“{id}” belongs to the other network.", id=shown.title)
        self._draft = Draft(ui, order, self)
        self._outdated = self._why_read_again()
        self._editor: FormEditor | None = None
        printing = partial(self._with_order, partial(actions.print_order, ui))
        self.body.setSpacing(8)
        self.add_header(
            shown.title,
            self._whose(),
            actions=[Button(ui, self.t("Print"), printing, icon="printer-outline")],
        )
        self._scroll = self.add_scroll(gap=8)
        self.shortcut("Ctrl+P", printing)
        for key, move in _PAGE_KEYS.items():
            self.shortcut(key, partial(self._scroll.verticalScrollBar().triggerAction, move))
        if order.confirmation:
            self._show_confirmed(shown)
        elif order.status == "read-back":
            self._show_read_back(shown)
        else:
            self._show_draft(shown)
        add(self._scroll.body, *self._foot(shown))

    def entered(self) -> None:
        if self._editor:
            self._editor.focus_first_gap()
        elif self._receiver:
            self._receiver.focus()
        else:
            super().entered()

    def keep_up(self) -> None:
        if self._draft.is_behind or self._why_read_again() != self._outdated:
            self.ui.reload()

    def leaving(self) -> None:
        self._draft.save()

    def _whose(self) -> str:
        if not (fault := self.app.faults.find(self.fault_id)):
            return ""
        more = self.t("Orders to follow: {count}", count=len(self._then)) if self._then else ""
        return " · ".join(filter(None, (fault_name(fault, self.t), more)))

    def _begin(
        self, form_id: str, prefill: Mapping[str, str] | None, demands: Sequence[str], fault_id: str
    ) -> Order:
        order = self.app.orders.new(form_id, prefill, demands, self.app.faults.find(fault_id))
        hold(self.ui, order)
        self.ui.stay(order_id=order.id)
        return order

    def _show_draft(self, order: Order) -> None:
        t, orders = self.t, self.app.orders
        step = orders.read_back if order.form.read_back else orders.complete
        onward = self._main_button(
            t("Read back") if order.form.read_back else t("Finish the form"),
            partial(self._with_order, partial(self._advance, step)),
            "account-voice" if order.form.read_back else "check",
        )
        form = self.app.orders.form_to_fill(self._draft.order)
        self._editor = FormEditor(self.ui, form, order.values, self._draft.change, onward)
        keys = t("Enter: next field · Space: tick · Ctrl+Enter: done")
        add(self._scroll.body, *self._earlier_draft(order), self._editor)
        add(self._scroll.body, Label(self.ui, keys, "small", "muted"))
        self._add_bar(order, onward)

    def _show_read_back(self, order: Order) -> None:
        ui, t, stored = self.ui, self.t, self._draft.order
        lines = reading.order_lines(ui, order, aloud=True)
        orders = self.app.orders
        if self._outdated:
            add(self._scroll.body, Notice(ui, t.render(self._outdated), "caution"))
            again = partial(self._advance, orders.read_back, stored)
            onward = self._main_button(t("Read back again"), again, "account-voice")
        elif order.fault_id and order.side == "issuer":
            onward = self._confirm_in_place(stored)
        else:
            confirm = partial(ask_confirmation, ui, stored, self._show_next_stage)
            onward = self._main_button(t("Confirm"), confirm, "check")
        add(self._scroll.body, *reading.warnings(ui, stored), lines)
        reopen = partial(self._advance, orders.reopen, stored)
        self.shortcut("Ctrl+E", reopen)
        self._add_bar(order, self._button(t("Edit"), reopen, "pencil-outline"), onward)

    def _confirm_in_place(self, order: Order) -> Button:
        """A fault has many trains, so the receiver's name is taken without a sheet."""
        self._receiver = receiver = Receiver(self.ui, order, self._confirmed)
        add(self._scroll.body, Label(self.ui, receiver.condition, "small", "muted"))
        self.body.addLayout(row(receiver.name, receiver.function))
        button = self._button(
            self.t("The read-back is correct"), receiver.confirm, "check", "primary"
        )
        self.main_shortcut(receiver.confirm, button)
        return button

    def _confirmed(self) -> None:
        if self._then is None:
            self._show_next_stage()
        elif self._then:
            self._scroll.verticalScrollBar().setValue(0)
            self.ui.stay(order_id=self._then[0], then=self._then[1:])
            self.ui.reload()
        else:
            self.ui.window.begin_at_home()

    def _why_read_again(self) -> Message | None:
        order = self._draft.order
        return self.app.orders.why_read_again(order) if order.status == "read-back" else None

    def _show_confirmed(self, order: Order) -> None:
        ui, t, stored = self.ui, self.t, self._draft.order
        lines = reading.order_lines(ui, order, aloud=False)
        add(self._scroll.body, *reading.history(ui, order), lines)
        offered = (
            (order.can_be_carried_out, t("Carried out"), actions.carry_out, "check-all", "K"),
            (order.status == "in-force", t("Revoke"), actions.revoke, "cancel", "U"),
            (order.can_be_repeated, t("Repeat for the next train"), actions.repeat, "repeat", "N"),
        )
        buttons = []
        if ui.window.earlier_screen == "procedure":
            buttons.append(self._main_button(t("Back to the procedure"), ui.back, "arrow-left"))
        for possible, text, action, icon, key in offered:
            if possible:
                buttons.append(self._button(text, partial(action, ui, stored), icon))
                self.shortcut(f"Ctrl+{key}", partial(action, ui, stored))
        self.body.addWidget(Flow(buttons))

    def _earlier_draft(self, order: Order) -> Iterator[Button]:
        """A step that is opened twice must not hide what was typed the first time."""
        if self.app.orders.find(order.id):
            return
        for each in self.app.register.unconfirmed():
            is_alike = all(
                getattr(each, key) == getattr(order, key) for key in ("side", "fault_id", "demands")
            )
            if is_alike and each.form.id == order.form.id and order.train in ("", each.train):
                text = self.t("Go on with the draft begun {time}", time=each.created_at)
                resume = partial(self.ui.go, "order", order_id=each.id)
                train = train_name(each.train, self.t) if each.train else ""
                yield Button(
                    self.ui, text, resume, kind="soft", icon="history", detail=train, wide=True
                )
                return

    def _foot(self, order: Order) -> Iterator[QWidget]:
        ui, t, form = self.ui, self.t, order.form
        if form.all_notes:
            yield Notice(ui, "\n".join(form.all_notes))
        yield Label(ui, f"{form.edition} · {model_note(form, t)}", "small", "muted")
        yield Citations(ui, form.cites, others=term_chips(ui, prose_of(form)))
        offered = (
            (not order.confirmation, t("Print blank"), self._print_blank, "file-outline"),
            (
                order.status != "draft" and not order.incident_at,
                t("Part of an incident"),
                partial(actions.mark_incident, ui),
                "flag-outline",
            ),
            (True, t("Remove"), partial(actions.remove, ui), "trash-can-outline"),
        )
        yield Flow(
            Button(ui, text, partial(self._with_order, action), icon=icon)
            for possible, text, action, icon in offered
            if possible
        )

    def _add_bar(self, order: Order, *buttons: Button) -> None:
        status = Label(self.ui, status_name(order, self.t), "strong", "caution")
        self.body.addLayout(row(status, *buttons, gap=8, grow=0))

    def _button(self, text: str, action: Action, icon: str, kind: Kind = "plain") -> Button:
        return Button(self.ui, text, action, kind=kind, icon=icon, height=56)

    def _main_button(self, text: str, action: Action, icon: str) -> Button:
        self.main_shortcut(action)
        return self._button(text, action, icon, "primary")

    def _print_blank(self, order: Order) -> None:
        actions.print_blank(self.ui, order.form)

    def _with_order(self, action: Callable[[Order], object]) -> None:
        """Act on the order as it now stands; a refusal shows beside its fields."""
        self._draft.save()
        try:
            action(latest(self.ui, self._draft.order.id))
        except FormError as error:
            if not self._editor:
                raise
            self._editor.refuse(error.faults)

    def _advance(self, step: Callable[[Order], Order], order: Order) -> None:
        release(self.ui, step(order))
        self._show_next_stage()

    def _show_next_stage(self) -> None:
        # A screen that is rebuilt keeps its place, but an order is read from the top.
        self._scroll.verticalScrollBar().setValue(0)
        self.ui.reload()
        self.ui.restrictions_changed()
