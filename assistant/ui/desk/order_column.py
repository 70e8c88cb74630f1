"""The desk's orders: those not yet transmitted, then those in force."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.orders.order import Order
from assistant.services.desk.fault_text import fault_name
from assistant.services.orders.order_text import link_name, train_name
from assistant.store.faults import Fault
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Label
from assistant.ui.orders.reading import STATUS_ICONS

# The register has the others.
_MOST_LISTED = 8


def order_column(ui: Ui, faults: Sequence[Fault]) -> Iterator[QWidget]:
    t, unended = ui.t, ui.app.register.unended()
    names = {fault.id: fault_name(fault, t) for fault in faults}
    in_force = [each for each in unended if each.confirmation]
    unsent = [each for each in unended if not each.confirmation and each.form.read_back]
    for title, orders in ((t("Not transmitted"), unsent), (t("Orders in force"), in_force)):
        if orders:
            yield Label(ui, f"{title} ({len(orders)})", "heading")
        latest = sorted(orders, key=lambda order: order.created_at, reverse=True)
        yield from (_row(ui, each, names.get(each.fault_id, "")) for each in latest[:_MOST_LISTED])
        if hidden := len(latest[_MOST_LISTED:]):
            yield Label(ui, t("and {count} more", count=hidden), "strong", "caution")
    yield Button(
        ui,
        t("Register of orders"),
        partial(ui.go, "orders"),
        kind="soft",
        icon="clipboard-list-outline",
        detail=t.plural("{count} order in force", "{count} orders in force", len(in_force)),
        trailing="chevron-right",
        wide=True,
    )


def _row(ui: Ui, order: Order, fault: str) -> Button:
    t = ui.t
    when = order.confirmation.at if order.confirmation else order.created_at
    name = (
        link_name(order.link, t) if order.identification else t.content(order.link.code, mark=False)
    )
    return Button(
        ui,
        f"{train_name(order.train, t)} · {name}",
        partial(ui.go, "order", order_id=order.id),
        kind="card" if order.confirmation else "caution",
        icon=STATUS_ICONS[order.status],
        detail=" · ".join(filter(None, (t.moment(when, ui.app.now().date()), fault))),
        wide=True,
    )
