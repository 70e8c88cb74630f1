"""What a step opens: a procedure, a calculator or a form. The run keeps what came of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from assistant.services.items import Item
from assistant.services.orders.order_text import status_name
from assistant.services.runs.calculated import edited_since, prefill_of_form
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.kit.tap import Action


@dataclass(frozen=True)
class Offer:
    item: Item
    open: Action
    # The calculated result, or how far the order has come.
    state: str


def offer_at(ui: Ui, run: Run, position: int) -> Offer | None:
    app, step = ui.app, ui.app.runs.seen(run).steps[position]
    # The walk itself goes into a required procedure.
    is_entered = step.required and step.opens in run.procedure.includes
    item = app.items.find(step.opens) if step.opens and not is_entered else None
    if item is None:
        return None
    kept = run.figures.get(position) or _order_of_same_train(run, position)
    order = app.orders.find(kept["order"]) if "order" in kept else None
    if order and order.status != "revoked":
        state = " · ".join(filter(None, (status_name(order, ui.t), order.identification)))
        return Offer(item, partial(ui.go, "order", order_id=order.id), state)

    def keep(figures: dict[str, str]) -> None:
        app.runs.take_figures(run, position, figures)

    def give_back(figures: dict[str, str]) -> None:
        keep(figures)
        ui.window.return_to(run_id=run.id)
        ui.restrictions_changed()

    def begin() -> None:
        if step.isolates:
            isolation = "known" if kept else "new"
            arguments = {"prefill": step.prefilled, "give_back": give_back, "isolation": isolation}
            ui.go("calculator", calculator_id=item.id, **arguments)
            return
        prefill = prefill_of_form(run, position, item.id) | step.prefilled
        ui.open(item.id, prefill, give_back, fault_id=run.fault_id, demands=step.demands)
        if order_id := ui.window.route.arguments.get("order_id"):
            keep({"order": order_id})

    return Offer(item, begin, "\n".join(filter(None, (outdated(ui, kept), kept.get("summary")))))


def outdated(ui: Ui, figures: Mapping[str, str]) -> str:
    return edited_since(figures, lambda: ui.app.calculations.trains.current(), ui.t)


def _order_of_same_train(run: Run, position: int) -> dict[str, str]:
    """At a fault, an earlier step may have given the order that this one calls for."""
    steps = run.seen.steps
    wanted = steps[position]
    if run.fault_id and wanted.each_movement == "order":
        for place, kept in run.figures.items():
            if (steps[place].opens, steps[place].prefill) == (wanted.opens, wanted.prefill):
                return kept
    return {}
