"""An order to read: only what is ticked or filled, in large type."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QHBoxLayout, QWidget

from assistant.base.messages import shortened
from assistant.orders.filling import cautions
from assistant.orders.order import Order
from assistant.services.orders import order_text
from assistant.ui.kit import Button, Card, Flow, Icon, Label, Notice, add, row
from assistant.ui.kit.set_text import advance
from assistant.ui.kit.surfaces import NoticeTone

if TYPE_CHECKING:
    from assistant.ui.context import Ui

STATUS_ICONS = {
    "draft": "pencil-outline",
    "read-back": "account-voice",
    "in-force": "file-document-check-outline",
    "carried-out": "check-circle-outline",
    "revoked": "cancel",
    "completed": "check-circle-outline",
}


def order_lines(ui: "Ui", order: Order, *, aloud: bool) -> Card:
    """`aloud` gives digits one by one and spells letters."""
    lines = order_text.read_back_lines(order, ui.t)
    numbered = sum(bool(line.field.number) for line in lines) > 1
    names = (line.field.name for line in lines if line.field.kind != "tick")
    words = (word for name in names for word in name.split())
    least = max((advance(ui.theme.font("body"), word) for word in words), default=0) + 2
    rows = (_line(ui, line, aloud, numbered, least) for line in lines)
    return Card(ui, *rows, gap=6, margin=14)


def _line(
    ui: "Ui", line: order_text.ReadBackLine, aloud: bool, numbered: bool, caption_width: int
) -> QHBoxLayout:
    """`caption_width` is the least that keeps every word whole and the values in one column."""
    field, layout = line.field, row()
    caption = field.label if numbered else field.name
    if numbered:
        number = Label(ui, field.number or "", "heading", "accent")
        number.setFixedWidth(ui.theme.px(70))
        add(layout, number)
    if field.kind == "tick":
        add(layout, Icon(ui, "checkbox-marked", size=34))
        layout.addWidget(Label(ui, caption, "step"), 1)
        return layout
    # The instruction stands out from the head and foot, but all that is said aloud is large.
    is_large = aloud or field.holds in (None, "revoked")
    value = Label(ui, line.spoken if aloud else line.written, "step" if is_large else "strong")
    value.setMinimumWidth(1)
    name = Label(ui, caption, "body", "muted")
    name.setMinimumWidth(caption_width)
    # On a wide monitor, the eye must not slip to another line on its way to the value.
    name.setMaximumWidth(max(caption_width, ui.theme.px(320)))
    layout.addWidget(name, 1)
    layout.addWidget(value, 2)
    return layout


def warnings(ui: "Ui", order: Order) -> Iterator[Notice]:
    """What to know before confirming."""
    t, own_train = ui.t, ui.app.settings.train
    if order.is_for_another_train(own_train):
        text = t(
            "This order is for train {train}. Yours is set to {own}.",
            train=shortened(order.train),
            own=shortened(own_train),
        )
        yield Notice(ui, text, "caution")
    for caution in cautions(ui.app.orders.shown(order).form, order.values):
        clauses = ", ".join(map(ui.citation, caution.cites))
        yield Notice(ui, clauses, "caution", title=caution.text)
    revoked = ui.app.orders.would_revoke(order)
    for each in revoked:
        name = order_text.order_name(ui.app.orders.shown(each))
        yield Notice(ui, t("Once confirmed, it revokes {order}.", order=name))
    if order.value("revoked") and not revoked:
        text = t(
            "It matches no single order in force for this train on this device, "
            "so nothing will be lifted here. Check the identification."
        )
        yield Notice(ui, text, "caution")


def history(ui: "Ui", order: Order) -> Iterator[QWidget]:
    """What has become of a confirmed order, and the way to those it is linked with."""
    t = ui.t
    tone: NoticeTone = "caution" if order.status == "in-force" else "accent"
    events = "\n".join(order_text.history_lines(order, t))
    title = order_text.status_name(order, t)
    notice = Notice(ui, events, tone, title=title, icon=STATUS_ICONS[order.status])
    notice.label.setHidden(not events)
    yield notice
    links = [
        Button(
            ui,
            order_text.link_name(link, t),
            partial(ui.go, "order", order_id=link.id),
            kind="soft",
            icon="link-variant",
        )
        for link in (*order.revokes, order.revoked_by)
        if link and ui.app.orders.find(link.id)
    ]
    if links:
        yield Flow(links)
