"""The orders of the register: those in force, those not transmitted, and those that have ended."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

from assistant.orders.order import Order
from assistant.orders.writing import in_brief
from assistant.services.orders.order_text import content_line, order_name, status_name, train_name
from assistant.ui.kit import Button, Label, row
from assistant.ui.kit.layouts import Item
from assistant.ui.orders import actions
from assistant.ui.orders.reading import STATUS_ICONS

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_LONGEST_SUMMARY = 170


def order_rows(ui: "Ui", title: str, orders: Sequence[Order]) -> Iterator[Item]:
    """The rows of some orders, under their title and under each train's number."""
    if orders:
        yield Label(ui, title, "heading")
    for train, own in groupby(orders, lambda order: order.train):
        if train:
            yield Label(ui, train_name(train, ui.t), "strong", "muted")
        yield from (_row(ui, order) for order in own)


def _row(ui: "Ui", order: Order) -> Item:
    t, shown = ui.t, ui.app.orders.shown(order)
    when = order.ended_at or (order.confirmation.at if order.confirmation else order.created_at)
    time = t.moment(when, ui.app.now().date())
    state = t("{status} · {time}", status=status_name(shown, t), time=time)
    if order.incident_at:
        state += " · " + t("Part of an incident")
    summary = in_brief(content_line(shown, t), _LONGEST_SUMMARY)
    button = Button(
        ui,
        order_name(shown),
        partial(ui.go, "order", order_id=order.id),
        kind="plain" if order.status == "in-force" else "card",
        icon=STATUS_ICONS[order.status],
        detail=" · ".join(filter(None, (state, summary))),
        trailing="chevron-right",
        wide=True,
    )
    if not order.can_be_repeated:
        return button
    repeat = Button(ui, t("Repeat"), partial(actions.repeat, ui, order), kind="soft", icon="repeat")
    return row(button, repeat, gap=8, grow=0)
