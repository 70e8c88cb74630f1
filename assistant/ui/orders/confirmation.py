"""Confirming an order with the receiver's name and function."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from assistant.base.messages import InputError, StaleError
from assistant.orders.order import Order
from assistant.ui.kit import Field, Label, Option, Sheet

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class Receiver:
    """The two fields, and confirming the order with what they hold."""

    def __init__(self, ui: "Ui", order: Order, done: Callable[[], object]) -> None:
        t = ui.t
        self._ui, self._order, self._done = ui, order, done
        typed: dict[str, str] = ui.drafts.setdefault(f"confirmation:{order.id}", {})
        start = ui.app.orders.known_receiver(order) | typed
        labels = {"name": t("Recipient’s name"), "function": t("Recipient’s function")}
        self._fields = {
            key: Field(ui, label, start[key], partial(typed.__setitem__, key))
            for key, label in labels.items()
        }
        self.name, self.function = self._fields.values()
        self.name.edit.returnPressed.connect(self.function.setFocus)
        self.condition = (
            t("Confirm only once the signaller has said that your read-back is correct.")
            if order.side == "receiver"
            else t("Confirm only once the recipient has repeated the order without a mistake.")
        )

    def focus(self) -> None:
        (self.function if self.name.text else self.name).setFocus()

    def confirm(self) -> bool:
        orders = self._ui.app.orders
        if orders.why_read_again(self._order):
            # The screen is drawn anew, and says why.
            raise StaleError
        try:
            orders.confirm(self._order, self.name.text, self.function.text)
        except InputError as error:
            if error.field not in self._fields:
                raise
            for key, field in self._fields.items():
                field.show_error(self._ui.t.render(error.message) if key == error.field else "")
            self._fields[error.field].setFocus()
            return False
        self._done()
        return True


def ask_confirmation(ui: "Ui", order: Order, done: Callable[[], object]) -> None:
    t, receiver = ui.t, Receiver(ui, order, done)
    options = [
        Option(t("The read-back is correct"), receiver.confirm, "primary"),
        Option(t("Cancel")),
    ]
    fields = (receiver.name, receiver.function)
    Sheet(ui, t("Confirm the order"), Label(ui, receiver.condition), *fields, options=options)
    receiver.function.edit.returnPressed.connect(partial(ui.attempt, receiver.confirm))
    receiver.focus()
