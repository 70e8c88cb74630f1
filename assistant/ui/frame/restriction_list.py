"""Every restriction in force in full, with the way to lift it."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from assistant.base.numbers import parse_time
from assistant.services.in_force import InForce
from assistant.services.rule_text import restriction_headline, restriction_line, restriction_scope
from assistant.ui.kit import (
    Button,
    Card,
    Label,
    Notice,
    NumberField,
    Option,
    Sheet,
    add,
    column,
    row,
)

if TYPE_CHECKING:
    from assistant.orders.order import Order
    from assistant.ui.context import Ui


def by_urgency(restrictions: Iterable[InForce]) -> list[InForce]:
    def rank(in_force: InForce) -> tuple[int, ...]:
        limit = in_force.restriction
        speed = limit.vmax_kmh
        return not limit.stop, bool(limit.stop_at), not limit.on_sight, not speed, speed or 0

    return sorted(restrictions, key=rank)


def time_limit(ui: "Ui", in_force: InForce) -> str:
    t, now, deadline = ui.t, ui.app.now(), in_force.deadline
    if not deadline:
        return ""
    time = deadline.time() if deadline.date() == now.date() else deadline
    if now < deadline:
        return t("until {time}", time=time)
    return t("TIME RAN OUT at {time}", time=time)


def circumstances(ui: "Ui", in_force: InForce) -> str:
    """Where it applies, until when, and what set it."""
    parts = [restriction_scope(in_force.restriction), time_limit(ui, in_force), in_force.origin]
    return _with_other_train(ui, parts, in_force.train)


def order_reference(ui: "Ui", order: "Order") -> str:
    return _with_other_train(ui, [order.identification], order.train)


def _with_other_train(ui: "Ui", parts: list[str], train: str) -> str:
    is_other = train not in ("", ui.app.settings.train)
    other = ui.t("Train {number}", number=train) if is_other else ""
    return " · ".join(filter(None, (*parts, other)))


def restriction_card(ui: "Ui", in_force: InForce) -> Card:
    t, tone = ui.t, "danger" if in_force.restriction.stop else "caution"
    words = column(
        Label(ui, restriction_headline(in_force.restriction, t), "heading", tone),
        Label(ui, circumstances(ui, in_force), "small"),
        gap=0,
    )
    if in_force.source == "order":
        buttons = [Button(ui, t("Open"), partial(ui.go, "order", order_id=in_force.source_id))]
    else:
        buttons = [Button(ui, t("Lift"), partial(_confirm_lift, ui, in_force))]
        if in_force.deadline:
            buttons.append(Button(ui, t("Set the start"), partial(_ask_start, ui, in_force)))
    line = row(words, column(None, *buttons, None, gap=6), grow=0)
    return Card(ui, line, fill=f"{tone}_soft", edge=None, margin=12)


def show_restrictions(ui: "Ui") -> None:
    app, t = ui.app, ui.t
    everywhere = app.restrictions()
    here = by_urgency(each for each in everywhere if each.network == app.settings.network)
    sheet = Sheet(ui, t("In force"), *(restriction_card(ui, each) for each in here), width=760)
    for order in app.orders.in_force():
        button = Button(
            ui,
            order.title,
            partial(ui.go, "order", order_id=order.id),
            kind="card",
            icon="file-document-check-outline",
            detail=order_reference(ui, order),
            wide=True,
        )
        add(sheet.body, button)
    if elsewhere := len(everywhere) - len(here):
        add(sheet.body, Notice(ui, t("In force on the other network: {count}", count=elsewhere)))


def _confirm_lift(ui: "Ui", in_force: InForce) -> None:
    from_list = bool(ui.window.sheets())

    def lift() -> None:
        ui.app.runs.lift(in_force)
        ui.reload()
        if from_list and ui.app.restrictions(in_force.network):
            show_restrictions(ui)

    ui.ask(
        ui.t("Lift this restriction?"),
        f"{restriction_line(in_force.restriction, ui.t)}\n{in_force.origin}",
        Option(ui.t("It no longer applies"), lift, "primary"),
    )


def _ask_start(ui: "Ui", in_force: InForce) -> None:
    t = ui.t
    time = NumberField(ui, t("Time of the failure"), t.time(in_force.since), hint=t("As in 14:20"))

    def apply() -> None:
        ui.app.runs.count_from(in_force, parse_time(time.text))
        ui.reload()

    options = [Option(t("Apply"), apply, "primary"), Option(t("Cancel"))]
    Sheet(ui, t("When did the time limit begin?"), time, options=options).choose_on_enter(
        time, options[0]
    )
