"""The train on one sheet: its limits, its faults, what is left to do, and who has been told."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.services.desk.fault_text import fault_name
from assistant.services.rule_text import restriction_line
from assistant.services.runs.known_facts import KnownFact
from assistant.services.runs.train_state import ToDo
from assistant.ui.frame.restriction_list import (
    by_urgency,
    clock_time,
    order_reference,
    restriction_card,
    sheet_row,
)
from assistant.ui.kit import Button, Label, Notice, Option, Sheet

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def show_train_sheet(ui: "Ui", fault_id: str = "") -> None:
    """At a desk it is the sheet of one fault: this one, or the one on screen."""
    fault_id = fault_id or ui.fault_in_view
    t, settings, state = ui.t, ui.app.settings, ui.app.state_of(fault_id)
    sections: dict[str, list[QWidget]] = {
        t("Restrictions"): list(_limits(ui, fault_id)),
        t("Still to do"): [_to_do_row(ui, each, fault_id) for each in state.to_do()],
        t("Known about the train"): [
            _fact_row(ui, each, fault_id) for each in state.facts().values()
        ],
        t("Who has been told"): list(_told(ui, fault_id)),
    }
    parts = [
        part
        for title, rows in sections.items()
        if rows
        for part in (Label(ui, title, "strong", "muted"), *rows)
    ]
    has_train = settings.train and settings.role == "driver"
    title = t("Train {number}", number=settings.train) if has_train else t("In force")
    if fault_id:
        title = fault_name(ui.app.faults.get(fault_id), t)
    Sheet(ui, title, *parts, width=820).body.setSpacing(6)


def _limits(ui: "Ui", fault_id: str) -> Iterator[QWidget]:
    app, t = ui.app, ui.t
    everywhere, orders = app.restrictions(None, fault_id), app.orders.in_force()
    orders = [each for each in orders if fault_id in ("", each.fault_id)]
    here = by_urgency(each for each in everywhere if each.network == app.settings.network)
    yield from (restriction_card(ui, each, partial(_show_again, ui, fault_id)) for each in here)
    if not here:
        yield Label(ui, t("None is in force."))
    for order in orders:
        yield Button(
            ui,
            order.title,
            partial(ui.go, "order", order_id=order.id),
            kind="card",
            icon="file-document-check-outline",
            detail=order_reference(ui, order),
            wide=True,
        )
    if elsewhere := len(everywhere) - len(here):
        yield Notice(ui, t("In force on the other network: {count}", count=elsewhere))


def _to_do_row(ui: "Ui", to_do: ToDo, fault_id: str) -> QWidget:
    def done() -> None:
        ui.app.train_state.mark_done(to_do)
        _show_again(ui, fault_id)

    when = ui.t("Due: {when}", when=to_do.step.due)
    button = Button(ui, ui.t("Done"), done, icon="check")
    return sheet_row(ui, to_do.step.text, f"{when} · {to_do.origin}", button)


def _fact_row(ui: "Ui", known: KnownFact, fault_id: str) -> QWidget:
    since = ui.t("since {time}", time=clock_time(ui, known.since))
    button = Button(ui, ui.t("Withdraw"), partial(_confirm_withdrawal, ui, known, fault_id))
    return sheet_row(ui, known.fact.title, since, button)


def _told(ui: "Ui", fault_id: str) -> Iterator[Label]:
    for party, when in ui.app.state_of(fault_id).told().items():
        state = (
            ui.t("told at {time}", time=clock_time(ui, when)) if when else ui.t("not ticked yet")
        )
        yield Label(ui, f"{party} · {state}", tone="ink" if when else "caution")


def _confirm_withdrawal(ui: "Ui", known: KnownFact, fault_id: str) -> None:
    t, state = ui.t, ui.app.state_of(fault_id)
    limits = state.set_with(known)

    def withdraw(*, lift: bool) -> None:
        state.withdraw(known)
        for each in limits if lift else ():
            state.lift(each)
        _show_again(ui, fault_id)

    options = [Option(t("It is no longer true"), partial(withdraw, lift=False), "primary")]
    text = known.fact.title
    if limits:
        lines = (restriction_line(each.restriction, t) for each in limits)
        text = "\n".join((text, "", t("These restrictions stay unless you lift them:"), *lines))
        options.append(Option(t("Withdraw it and lift them"), partial(withdraw, lift=True)))
    ui.ask(t("Withdraw this fact?"), text, *options)


def _show_again(ui: "Ui", fault_id: str) -> None:
    """The screen under the sheet may show what has just changed."""
    ui.reload()
    if ui.app.restrictions(None, fault_id) or ui.app.state_of(fault_id).holdings():
        show_train_sheet(ui, fault_id)
