"""Confirming an order with the receiver's name and function."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from assistant.base.messages import InputError, StaleError
from assistant.orders.order import Order
from assistant.ui.kit import Field, Label, Option, Sheet

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def ask_confirmation(ui: "Ui", order: Order, done: Callable[[], object]) -> None:
    t = ui.t
    typed: dict[str, str] = ui.drafts.setdefault(f"confirmation:{order.id}", {})
    start = ui.app.orders.known_receiver(order) | typed
    labels = {"name": t("Receiver’s name"), "function": t("Receiver’s function")}
    fields = {
        key: Field(ui, label, start[key], partial(typed.__setitem__, key))
        for key, label in labels.items()
    }
    name, function = fields.values()

    def confirm() -> bool:
        if ui.app.orders.why_read_again(order):
            # The screen is drawn anew, and says why.
            raise StaleError
        try:
            ui.app.orders.confirm(order, name.text, function.text)
        except InputError as error:
            if error.field not in fields:
                raise
            for key, field in fields.items():
                field.show_error(t.render(error.message) if key == error.field else "")
            fields[error.field].setFocus()
            return False
        done()
        return True

    condition = (
        t("Confirm only once the signaller has said that your read-back is correct.")
        if order.side == "receiver"
        else t("Confirm only once the receiver has repeated the order without a mistake.")
    )
    options = [Option(t("The read-back is correct"), confirm, "primary"), Option(t("Cancel"))]
    Sheet(ui, t("Confirm the order"), Label(ui, condition), name, function, options=options)
    name.edit.returnPressed.connect(function.setFocus)
    function.edit.returnPressed.connect(partial(ui.attempt, confirm))
    (function if name.text else name).setFocus()
