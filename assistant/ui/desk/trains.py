"""What is done about one train at a fault: expecting it, its orders, and seeing it through."""

import re
from collections.abc import Sequence
from functools import partial

from assistant.orders.order import Order
from assistant.services.desk.fault_text import fault_name
from assistant.services.desk.overview import Overview, TrainAtFault
from assistant.services.orders.order_text import order_name, status_name, train_name
from assistant.store.faults import Fault
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Field, Label, Option, Sheet


def transmit(ui: Ui, orders: Sequence[Order]) -> None:
    """Show these orders one after the other, as each is confirmed."""
    ui.go("order", order_id=orders[0].id, then=[each.id for each in orders[1:]])


def ask_expected(ui: Ui, fault: Fault) -> None:
    t = ui.t
    numbers = Field(ui, t("Trains expected"), hint=t("Their numbers, separated by spaces"))

    def expect() -> None:
        ui.app.faults.expect(fault.id, re.findall(r"[^\s,;]+", numbers.text))
        ui.reload()

    options = [Option(t("Add them"), expect, "primary"), Option(t("Cancel"))]
    Sheet(ui, fault_name(fault, t), numbers, options=options).choose_on_enter(numbers, options[0])
    numbers.setFocus()


def ask_first_through(ui: Ui, seen: Overview) -> None:
    served = (each for each in seen.trains if each.stage in ("served", "unfinished"))
    if train := next(served, None):
        ask_about(ui, seen.fault, train)
    else:
        ui.notify(ui.t("No train has been served here."))


def ask_about(ui: Ui, fault: Fault, train: TrainAtFault) -> None:
    """The likeliest option comes first."""
    t, app, number = ui.t, ui.app, train.passage.train
    lasting = [each for each in train.orders if each.can_be_carried_out]

    def through(carried_out: Sequence[Order]) -> None:
        with app.database.write():
            app.faults.mark_through(fault.id, number)
            for order in carried_out:
                app.orders.carry_out(order)
        ui.reload()

    def drop() -> None:
        app.faults.expect_no_longer(fault.id, number)
        ui.reload()

    serve = partial(ui.go, "next-train", fault_id=fault.id, train=number)
    can_serve, is_served = app.next_train.is_possible(fault), train.stage == "served"
    only_opens = partial(Option, is_harmless=True)
    only_through = t("Through, orders stay") if lasting else t("Through")
    offered = (
        (train.unsent, only_opens(t("Transmit its orders"), partial(transmit, ui, train.unsent))),
        (can_serve and train.stage == "expected", only_opens(t("Serve this train"), serve)),
        (
            lasting and is_served,
            Option(t("Through, orders carried out"), partial(through, lasting)),
        ),
        (True, Option(only_through, partial(through, ()))),
        (can_serve and train.stage != "expected", only_opens(t("Check again"), serve)),
        (not train.passage.orders, Option(t("No longer expected"), drop)),
    )
    open_to = [option for possible, option in offered if possible]
    options = [] if train.stage == "through" else open_to
    orders = [
        Button(
            ui,
            order_name(app.orders.shown(each)),
            partial(ui.go, "order", order_id=each.id),
            kind="card",
            detail=status_name(each, t),
            trailing="chevron-right",
            wide=True,
        )
        for each in train.orders
    ]
    title = f"{train_name(number, t)} · {fault_name(fault, t)}"
    sheet = Sheet(
        ui,
        title,
        Label(ui, train.line(t)),
        *orders,
        options=[*options, Option(t("Close"))],
        width=860,
    )
    sheet.suggest_first_option()
