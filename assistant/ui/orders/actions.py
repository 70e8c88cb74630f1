"""What can be done with an order, from its screen or from the register."""

from collections.abc import Callable
from typing import TYPE_CHECKING, get_args

from msgspec.structs import replace

from assistant.base.schema import Language
from assistant.orders.definition import Form, Paper
from assistant.orders.order import Order
from assistant.services.orders.order_text import order_name, train_name
from assistant.ui.kit import Label, Option, Sheet
from assistant.ui.orders.draft import hold, release

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def repeat(ui: "Ui", order: Order) -> None:
    """At a fault, the checks for each movement come first."""
    t, fault = ui.t, ui.app.faults.find(order.fault_id)
    if fault and not fault.closed_at and ui.app.next_train.repeats(fault, order.form.id):
        ui.go("next-train", fault_id=fault.id)
        return
    draft = ui.app.orders.repeat(order)
    _open_new(ui, replace(draft, fault_id=fault.id) if fault and not fault.closed_at else draft)
    own = (field for field in ui.app.orders.shown(order).form.fields if not field.holds)
    if left := [f.label for f in own if f.id in order.values and f.id not in draft.values]:
        ui.notify(t("Not carried over: {fields}", fields=" · ".join(left)))


def revoke(ui: "Ui", order: Order) -> None:
    _open_new(ui, ui.app.orders.revocation_of(order))


def carry_out(ui: "Ui", order: Order) -> None:
    def end() -> None:
        ui.app.orders.carry_out(order)
        ui.reload()

    t = ui.t
    effect = t("It is then no longer in force. This cannot be undone.")
    question = t("Has this order been carried out?")
    ui.ask(question, f"{_name(ui, order)}\n{effect}", Option(t("Yes, in full"), end, "primary"))


def mark_incident(ui: "Ui", order: Order) -> None:
    def mark() -> None:
        ui.app.orders.mark_incident(order)
        ui.reload()

    t, months = ui.t, ui.app.forms.keeping.months_after_incident
    effect = t("It must then be kept for {months} months. This cannot be undone.", months=months)
    ui.ask(t("Is this order part of an incident?"), effect, Option(t("Mark it"), mark, "primary"))


def remove(ui: "Ui", order: Order) -> None:
    def delete() -> None:
        ui.app.orders.remove(order)
        release(ui, order)
        ui.back()

    t = ui.t
    if reason := ui.app.orders.why_kept(order):
        Sheet(ui, t("It cannot be removed yet"), Label(ui, t.render(reason)))
        return
    text = f"{_name(ui, order)}\n" + t("The journal keeps its entries.")
    ui.ask(t("Remove it from the register?"), text, Option(t("Yes, remove it"), delete, "primary"))


def print_order(ui: "Ui", order: Order) -> None:
    # Here, and not in the preview, each fault can show beside its field.
    ui.app.register.values_to_print(order)
    name = "-".join(filter(None, (order.form.id, order.train, order.identification)))
    register = ui.app.register
    _preview(ui, name, order.form, lambda paper, language: register.pdf(order, language, paper))


def print_blank(ui: "Ui", form: Form) -> None:
    pdf = ui.app.forms.pdf
    _preview(
        ui, form.id, form, lambda paper, language: pdf(form.id, language=language, paper=paper)
    )


def _preview(ui: "Ui", name: str, form: Form, pdf: Callable[[Paper, Language], bytes]) -> None:
    papers: dict[str, Paper] = {each: each for each in (form.paper, *get_args(Paper))}
    ui.preview(
        name, lambda paper, language: pdf(papers[paper], language), list(papers), any_language=True
    )


def _open_new(ui: "Ui", draft: Order) -> None:
    hold(ui, draft)
    ui.go("order", order_id=draft.id)


def _name(ui: "Ui", order: Order) -> str:
    train = train_name(order.train, ui.t) if order.train else ""
    return " · ".join(filter(None, (train, order_name(ui.app.orders.shown(order)))))
