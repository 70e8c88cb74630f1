"""A restriction in force in full, with the way to lift it."""

import datetime
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.numbers import parse_time
from assistant.rules.restrictions import severity
from assistant.services.in_force import InForce
from assistant.services.rule_text import restriction_headline, restriction_line, restriction_scope
from assistant.ui.doubt_mark import doubt_mark
from assistant.ui.kit import (
    Button,
    Card,
    Citations,
    Flow,
    Label,
    NumberField,
    Option,
    Sheet,
    add,
    column,
    row,
)
from assistant.ui.kit.layouts import Item
from assistant.ui.kit.tap import Action

if TYPE_CHECKING:
    from assistant.orders.order import Order
    from assistant.ui.context import Ui


def by_urgency(restrictions: Iterable[InForce]) -> list[InForce]:
    """Bans, then speeds and an emergency's conditions. The whole run comes before one place."""

    def rank(in_force: InForce) -> tuple[int, ...]:
        limit = in_force.restriction
        is_pressing = limit.on_sight or limit.vmax_kmh or in_force.is_emergency
        return not limit.stop, not is_pressing, bool(limit.local), *severity(limit)

    return sorted(restrictions, key=rank)


def clock_time(ui: "Ui", moment: datetime.datetime) -> str:
    """The time alone, unless the moment lies on another day."""
    return ui.t.moment(moment, ui.app.now().date())


def time_limit(ui: "Ui", in_force: InForce) -> str:
    t, now, deadline = ui.t, ui.app.now(), in_force.deadline
    if not deadline:
        return ""
    time = clock_time(ui, deadline)
    if now < deadline:
        return t("until {time}", time=time)
    return t("TIME RAN OUT at {time}", time=time)


def circumstances(ui: "Ui", in_force: InForce) -> str:
    """Where it applies, until when, and what set it."""
    parts = (restriction_scope(in_force.restriction), time_limit(ui, in_force), in_force.origin)
    return " · ".join(filter(None, parts))


def other_train(ui: "Ui", train: str) -> str:
    """The train's name, unless it is the user's own."""
    return "" if train in ("", ui.app.settings.train) else ui.t("Train {number}", number=train)


def order_reference(ui: "Ui", order: "Order") -> str:
    return " · ".join(filter(None, (order.identification, other_train(ui, order.train))))


def for_train(ui: "Ui", train: str, text: str) -> str:
    """Another train is named first, where no shortening or line break parts it from the text."""
    other = other_train(ui, train)
    if not (other and text):
        return text
    return ui.t("{label}: {value}", label=other, value="").replace(" ", "\u00a0") + text


def named_line(ui: "Ui", in_force: InForce) -> str:
    """The whole restriction, after the name of the train if that is another."""
    return for_train(ui, in_force.train, restriction_line(in_force.restriction, ui.t))


def sheet_row(
    ui: "Ui",
    title: str,
    text: str,
    *buttons: QWidget,
    tone: str | None = None,
    narrow: bool = False,
) -> Card:
    """One item of the train's sheet. Its buttons stand beside it, or below it if `narrow`."""
    heading = Label(ui, title, "heading", tone) if tone else Label(ui, title, "strong")
    words = column(heading, Label(ui, text, "small"), gap=0)
    if narrow:
        line: Item = column(words, Flow(buttons), gap=6)
    else:
        line = row(words, column(None, *buttons, None, gap=6), grow=0)
    fill, edge = (f"{tone}_soft", None) if tone else ("surface", "line")
    return Card(ui, line, fill=fill, edge=edge, gap=6, margin=10)


def restriction_card(ui: "Ui", in_force: InForce, changed: Action, *, narrow: bool = False) -> Card:
    """`changed` is called once the user has lifted the restriction, or moved its start."""
    t, buttons = ui.t, []
    if in_force.source == "order":
        buttons.append(Button(ui, t("Open"), partial(ui.go, "order", order_id=in_force.source_id)))
    elif in_force.source == "run":
        buttons.append(Button(ui, t("Lift"), partial(_confirm_lift, ui, in_force, changed)))
        if in_force.deadline:
            start = partial(_ask_start, ui, in_force, changed)
            buttons.append(Button(ui, t("Set the start"), start))
    headline = for_train(ui, in_force.train, restriction_headline(in_force.restriction, t))
    tone = "danger" if in_force.restriction.stop else "caution"
    card = sheet_row(ui, headline, circumstances(ui, in_force), *buttons, tone=tone, narrow=narrow)
    if in_force.source == "facts":
        rule = ui.app.rulebook.combinations[in_force.source_id]
        doubts = [doubt_mark(ui, rule)] if rule.doubt else []
        ending = t("It ends when one of these facts is withdrawn.")
        reason = Label(ui, f"{rule.text} {ending}", "small")
        add(card.body, reason, Citations(ui, rule.cites, others=doubts))
    return card


def _confirm_lift(ui: "Ui", in_force: InForce, changed: Action) -> None:
    def lift() -> None:
        ui.app.train_state.lift(in_force)
        changed()

    ui.ask(
        ui.t("Lift this restriction?"),
        f"{named_line(ui, in_force)}\n{in_force.origin}",
        Option(ui.t("It no longer applies"), lift, "primary"),
    )


def _ask_start(ui: "Ui", in_force: InForce, changed: Action) -> None:
    t = ui.t
    time = NumberField(
        ui, t("Time of the failure"), t.time(in_force.since.time()), hint=t("As in 14:20")
    )

    def apply() -> None:
        ui.app.train_state.count_from(in_force, parse_time(time.text))
        changed()

    options = [Option(t("Apply"), apply, "primary"), Option(t("Cancel"))]
    Sheet(ui, t("When did the time limit begin?"), time, options=options).choose_on_enter(
        time, options[0]
    )
