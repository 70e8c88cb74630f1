"""Changing the network, the role or the train."""

from functools import partial
from typing import TYPE_CHECKING

from assistant.base.schema import NETWORKS, ROLES, Network, Role
from assistant.services.in_force import InForce
from assistant.services.rule_text import network_name, restriction_line, role_name
from assistant.services.runs.known_facts import KnownFact
from assistant.services.runs.train_state import Holding
from assistant.ui.frame.restriction_list import order_reference
from assistant.ui.kit import Choices, Label, Notice, NumberField, Option, Sheet, TickBox

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def network_choices(ui: "Ui", value: Network | None) -> Choices[Network]:
    return Choices(ui, {each: network_name(each, ui.t) for each in NETWORKS}, value)


def role_choices(ui: "Ui", value: Role | None) -> Choices[Role]:
    return Choices(
        ui, {each: role_name(each, ui.t, ui.app.settings.network) for each in ROLES}, value
    )


def ask_duty(ui: "Ui") -> None:
    t, settings = ui.t, ui.app.settings
    network, role = network_choices(ui, settings.network), role_choices(ui, settings.role)
    train = NumberField(ui, t("Train number"), settings.train)

    def apply() -> None:
        change_duty(
            ui, network.value or settings.network, role.value or settings.role, train.text.strip()
        )

    confirm = Option(t("Apply"), apply, "primary")
    sheet = Sheet(
        ui,
        t("Network, role and train"),
        *(Label(ui, t("Network"), "small", "muted"), network),
        *(Label(ui, t("Role"), "small", "muted"), role),
        train,
        options=[confirm, Option(t("Cancel"))],
    )
    sheet.choose_on_enter(train, confirm)


def change_duty(ui: "Ui", network: Network, role: Role, train: str) -> None:
    """Asks first what carries over, where the network or the train changes."""
    app, t, before = ui.app, ui.t, ui.app.settings
    # A number entered late is still the same train.
    is_other_train = before.train not in ("", train)
    holdings = app.train_state.holdings()
    # A desk's own orders have nothing to do with its train.
    orders = [o for o in app.orders.in_force() if o.side == "receiver" or network != before.network]

    count = len(app.calculations.trains.current().vehicles) if is_other_train else 0
    vehicles = t.plural("The {count} vehicle entered", "The {count} vehicles entered", count)

    def change(*, keep_vehicles: bool = True) -> None:
        ui.window.change_settings(network=network, role=role, train=train)
        if is_other_train:
            _begin_journey(ui, keep_vehicles=keep_vehicles)

    if not (holdings or orders) or not (is_other_train or network != before.network):
        if count:
            keep = Option(t("The same vehicles"), change)
            drop = Option(t("Other vehicles"), partial(change, keep_vehicles=False))
            ui.ask(t("Does this train have the same vehicles?"), vehicles, keep, drop)
        else:
            change()
        return
    boxes = [(each, _carry_box(ui, each)) for each in holdings]
    same_vehicles = [TickBox(ui, vehicles, detail=t("Calculators"))] if count else []

    def carry_over(*, everything: bool) -> None:
        ended = [each for each, box in boxes if not (everything or box.isChecked())]
        app.train_state.carry_over(ended, train)
        change(keep_vehicles=everything or any(box.isChecked() for box in same_vehicles))

    options = [Option(t("Keep everything"), partial(carry_over, everything=True), "primary")]
    if boxes or same_vehicles:
        options.append(Option(t("Keep only what is ticked"), partial(carry_over, everything=False)))
    staying = t("This order stays in force until it is carried out or revoked.")
    notices = (
        Notice(ui, staying, "caution", title=f"{order.title} · {order_reference(ui, order)}")
        for order in orders
    )
    rows = (*(box for _, box in boxes), *same_vehicles)
    Sheet(ui, t("What carries over?"), *rows, *notices, options=[*options, Option(t("Cancel"))])


def _begin_journey(ui: "Ui", *, keep_vehicles: bool) -> None:
    """No calculator may show the last train's figures as this one's."""
    ui.app.calculations.trains.begin_journey(keep_vehicles=keep_vehicles)
    for key in [each for each in ui.drafts if each.startswith("calculator.")]:
        del ui.drafts[key]
    ui.reload()


def _carry_box(ui: "Ui", holding: Holding) -> TickBox:
    t = ui.t
    if isinstance(holding, InForce):
        return TickBox(ui, restriction_line(holding.restriction, t), detail=holding.origin)
    if isinstance(holding, KnownFact):
        return TickBox(ui, holding.fact.title, detail=t("Known about the train"))
    return TickBox(ui, holding.step.text, detail=t("Still to do"))
