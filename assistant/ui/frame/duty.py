"""Changing the network, the role or the train."""

from typing import TYPE_CHECKING

from assistant.base.schema import NETWORKS, ROLES, Network, Role
from assistant.services.rule_text import network_name, restriction_line, role_name
from assistant.ui.frame.restriction_list import by_urgency
from assistant.ui.kit import Choices, Label, Notice, NumberField, Option, Sheet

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
    """Asks first when anything is in force and the network or the train changes."""
    app, t = ui.app, ui.t
    in_force = by_urgency(app.restrictions(app.settings.network))

    def keep() -> None:
        ui.window.change_settings(network=network, role=role, train=train)

    def lift() -> None:
        for each in in_force:
            if each.source == "run":
                app.runs.lift(each)
        keep()

    # Orders that set no restriction count too. A desk's own have nothing to do with its train.
    listed = {each.source_id for each in in_force}
    orders = [
        order
        for order in app.orders.in_force()
        if order.id not in listed and (order.side == "receiver" or network != app.settings.network)
    ]
    if not (in_force or orders) or (network, train) == (app.settings.network, app.settings.train):
        keep()
        return
    options = [Option(t("Change and keep them"), keep, "primary"), Option(t("Cancel"))]
    if any(each.source == "run" for each in in_force):
        options.insert(1, Option(t("Lift the procedures’ restrictions, then change"), lift))
    lines = (
        Notice(ui, each.origin, "caution", title=restriction_line(each.restriction, t))
        for each in in_force
    )
    named = (Notice(ui, each.identification, "caution", title=each.title) for each in orders)
    title = t("Restrictions are in force") if in_force else t("In force")
    Sheet(ui, title, *lines, *named, options=options)
