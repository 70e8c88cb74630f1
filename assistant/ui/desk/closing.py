"""The end of a fault: its checks are walked, then its orders are ended or revoked together."""

from collections.abc import Sequence
from functools import partial

from assistant.base.messages import StaleError
from assistant.orders.filling import same_code
from assistant.orders.order import Order
from assistant.services.desk.fault_text import fault_name
from assistant.services.orders.order_text import train_and_order, train_name
from assistant.services.rule_text import restriction_line
from assistant.store.faults import Fault
from assistant.ui.context import Ui
from assistant.ui.desk.trains import transmit
from assistant.ui.kit import Label, Notice, Option, Sheet


def end_fault(ui: Ui, fault_id: str) -> None:
    walks = ui.app.fault_walks
    if (ending := walks.ending(fault_id)) and not walks.is_over(fault_id):
        ui.open(ending.id, fault_id=fault_id)
    else:
        ask_to_close(ui, fault_id)


def ask_to_close(ui: Ui, fault_id: str, reason: str = "") -> None:
    t, app = ui.t, ui.app
    fault = app.faults.still_open(fault_id)
    seen, orders = app.overviews.of(fault, 0), _in_force(ui, fault)
    waiting = [each.train for each in fault.waiting]
    endable = [each for each in orders if each.can_be_carried_out]
    passed = [o for o in endable if not any(same_code(o.train, train) for train in waiting)]
    lists = {
        t("These restrictions end with it"): [
            restriction_line(each.restriction, t) for each in seen.restrictions
        ],
        t("Protections set"): [fault.particulars.get("protections", "")],
        t("Not reported through"): [", ".join(train_name(train, t) for train in waiting)],
        t("Orders in force"): [train_and_order(app.orders.shown(each), t) for each in orders],
    }
    notices = [
        Notice(ui, "\n".join(f"– {each}" for each in lines), "caution", title=title)
        for title, lines in lists.items()
        if any(lines)
    ]
    close = partial(_close, ui, fault, reason, orders)
    others = [each for each in orders if each not in passed]
    offered: tuple[tuple[object, str, list[Order], list[Order]], ...] = (
        (
            passed and others,
            t("End those of trains that are through, revoke the others"),
            passed,
            others,
        ),
        (others, t("Revoke them all"), [], orders),
        (orders and endable == orders, t("All were carried out"), orders, []),
        (passed and not others, t("Revoke them all"), [], orders),
        (True, t("Leave them in force") if orders else t("Close the fault"), [], []),
    )
    options = [
        Option(text, partial(close, ended, revoked))
        for possible, text, ended, revoked in offered
        if possible
    ]
    title = t("Close this fault?") + f" {fault_name(fault, t)}"
    note = Label(ui, t("It then leaves the desk. This cannot be undone."))
    # No option is suggested: only the signaller knows what became of the orders.
    Sheet(ui, title, note, *notices, options=[*options, Option(t("Cancel"))], width=900)


def _in_force(ui: Ui, fault: Fault) -> list[Order]:
    return [each for each in ui.app.overviews.orders_of(fault) if each.status == "in-force"]


def _close(
    ui: Ui,
    fault: Fault,
    reason: str,
    shown: list[Order],
    carried_out: Sequence[Order],
    revoked: Sequence[Order],
) -> None:
    """A revocation is an order too: each one is still to be transmitted."""
    app = ui.app
    with app.database.write():
        if _in_force(ui, fault) != shown:
            raise StaleError
        for order in carried_out:
            app.orders.carry_out(order)
        drafts = [app.orders.prepared(app.orders.revocation_of(each)) for each in revoked]
        app.fault_walks.close(fault.id, reason)
    ui.window.begin_at_home()
    if drafts:
        transmit(ui, drafts)
