"""All that holds at one fault: its restrictions, who has been told, and where each train stands."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from assistant.language.translator import Translator
from assistant.orders.order import Order
from assistant.services.desk.fault_text import particular_names
from assistant.services.in_force import InForce
from assistant.services.orders.order_text import link_name
from assistant.services.rule_text import role_name
from assistant.services.runs.log import RunLog
from assistant.services.runs.train_state import ToDo, TrainState
from assistant.store.database import Database
from assistant.store.faults import Fault, Passage
from assistant.store.orders import OrderTable
from assistant.store.runs import Run, RunTable

Stage = Literal["expected", "unfinished", "served", "through"]


@dataclass(frozen=True)
class TrainAtFault:
    passage: Passage
    stage: Stage
    # Those that were confirmed for it, and those that its checks called for.
    orders: list[Order]

    @property
    def unsent(self) -> list[Order]:
        return [each for each in self.orders if not each.confirmation]

    def line(self, t: Translator) -> str:
        through_at = self.passage.through_at
        stages = {
            "expected": t("Expected, no order yet"),
            "unfinished": t("Orders not complete"),
            "served": t("Served, not yet through"),
            "through": t("Through at {time}", time=t.time(through_at)) if through_at else "",
        }
        given = (each for each in self.orders if each.confirmation and each.status != "revoked")
        return " · ".join((stages[self.stage], *(link_name(each.link, t) for each in given)))


@dataclass(frozen=True)
class Overview:
    fault: Fault
    restrictions: list[InForce]
    told: dict[str, datetime.datetime | None]
    to_do: list[ToDo]
    open_runs: list[Run]
    # Those that are not through come first, then the others from the latest.
    trains: list[TrainAtFault]

    def particulars(self, t: Translator) -> dict[str, str]:
        """By their names, without the place and the element. Empty where nothing is noted."""
        names, noted = particular_names(t), self.fault.particulars
        # A procedure for both roles also has the step in which the driver tells the desk.
        own = role_name("signaller", t, self.fault.network)
        told = [f"{who} ({t.time(when)})" for who, when in self.told.items() if when and who != own]
        return {
            **{
                names[key]: noted.get(key, "")
                for key in ("section", "last-movement", "protections")
            },
            t("Who has been told"): ", ".join(filter(None, (*told, noted.get("told")))),
        }


class Overviews:
    def __init__(
        self, database: Database, log: RunLog, state_of: Callable[[str], TrainState]
    ) -> None:
        self._log = log
        self._state_of = state_of
        self._orders, self._runs = OrderTable(database), RunTable(database)

    def barred(self) -> set[str]:
        """The ids of the faults at which no train may pass."""
        return self._runs.barred_faults()

    def orders_of(self, fault: Fault) -> list[Order]:
        """Oldest first."""
        return self._orders.of_fault(fault.id)

    def of(self, fault: Fault, most_through: int | None = None) -> Overview:
        state, runs = self._state_of(fault.id), self._log.all(fault.id)
        through = [each for each in reversed(fault.passages) if each.through_at][:most_through]
        limits = {each.restriction: each for each in reversed(state.restrictions())}
        return Overview(
            fault,
            list(limits.values())[::-1],
            state.told(),
            state.to_do(),
            [run for run in reversed(runs) if not run.closed],
            [self._train(each, runs) for each in (*fault.waiting, *through)],
        )

    def _train(self, passage: Passage, runs: list[Run]) -> TrainAtFault:
        due = passage.checked.orders if passage.checked else ()
        found = {each: self._orders.find(each) for each in (*passage.orders, *due)}
        orders = [order for order in found.values() if order]
        given = [each for each in orders if each.confirmation and each.status != "revoked"]
        stage: Stage
        if passage.through_at:
            stage = "through"
        elif passage.checked:
            stage = "served" if {each.id for each in given}.issuperset(due) else "unfinished"
        elif given:
            stage = "unfinished" if any(_lacks_order(run, given) for run in runs) else "served"
        else:
            stage = "expected"
        return TrainAtFault(passage, stage, orders)


def _lacks_order(run: Run, given: list[Order]) -> bool:
    """Whether the walk that these orders came from calls for another, or still may."""
    if {kept.get("order") for kept in run.figures.values()}.isdisjoint(o.id for o in given):
        return False
    forms = {order.form.id for order in given}
    first = min(n for n, kept in run.figures.items() if kept.get("order") in {o.id for o in given})
    if not run.seen.steps[first].each_movement and run.seen.steps[first].restriction:
        # A restriction with an order of its own is for the first train alone.
        return False
    due = [step for step in run.seen.steps if step.each_movement == "order"]
    is_ahead = run.seen.may_come_to(lambda s: s.each_movement == "order" and s.opens not in forms)
    return is_ahead or any(step.opens not in forms for step in due)
