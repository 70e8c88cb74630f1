"""Serving a further train at a fault: its checks first, then its orders."""

import secrets
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, StaleError
from assistant.orders.order import Order
from assistant.rules import movement as rules
from assistant.rules.movement import Answers, Experience, Movement
from assistant.rules.walk import Walk
from assistant.services.desk.faults import Faults, checked_train
from assistant.services.orders.drafts import Drafts
from assistant.services.orders.life_cycle import Orders
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.runs import lifting
from assistant.services.runs.log import RunLog
from assistant.store.database import Database
from assistant.store.faults import Checked, Fault, Passage
from assistant.store.orders import OrderTable
from assistant.store.runs import Run


@dataclass(frozen=True)
class Plan:
    fault: Fault
    # The walk that the first train was served from.
    run: Run
    movement: Movement
    # The movement's walk in the language of the interface.
    shown: Walk
    # By place on the path: the order last given in the same circumstances.
    models: dict[int, Order]
    # The ids of the forms that any train has been given here.
    given_before: set[str]


class NextTrain:
    def __init__(
        self,
        database: Database,
        faults: Faults,
        log: RunLog,
        orders: Orders,
        drafts: Drafts,
        rules: RulesInEffect,
        now: Clock,
    ) -> None:
        self._database = database
        self._faults = faults
        self._log = log
        self._orders = orders
        self._drafts = drafts
        self._rules = rules
        self._now = now

    def first_walk(self, fault_id: str) -> Run | None:
        """The latest of the fault's walks that has something due for each movement."""
        walks = (run for run in self._log.all(fault_id) if not run.train)
        due = (run for run in walks if _has_steps_due(run.walk))
        return max(due, key=lambda run: run.reached_at[0], default=None)

    def is_possible(self, fault: Fault) -> bool:
        """The first train is served from the procedure itself, where no step is left out."""
        run = self.first_walk(fault.id)
        is_walked = run and (run.walk.finished or not run.walk.may_come_to(rules.is_due))
        return bool(run and (is_walked or any(each.orders for each in fault.passages)))

    def repeats(self, fault: Fault, form_id: str) -> bool:
        """Whether such an order comes with checks for each train, and so cannot just be copied."""
        run = self.first_walk(fault.id)
        return bool(
            run and Walk(run.procedure).may_come_to(lambda s: s.gives_order and s.opens == form_id)
        )

    def is_barred(self, fault_id: str) -> bool:
        return any(run.bars_trains for run in self._log.all(fault_id))

    def plan(self, fault_id: str, given: Answers) -> Plan:
        fault = self._faults.still_open(fault_id)
        if not (self.is_possible(fault) and (run := self.first_walk(fault_id))):
            raise InputError("Walk the fault’s procedure for the first train.")
        movement = rules.next_movement(run.procedure, _experience(fault, run), given)
        shown = Walk(self._log.wording(run), movement.walk.moves)
        forms = {o.form.id for o in OrderTable(self._database).of_fault(fault_id) if o.confirmation}
        return Plan(fault, run, movement, shown, self._models(fault, run, movement), forms)

    def serve(self, plan: Plan, train: str, optional: Collection[int] = ()) -> list[Order]:
        """Record the checks as made, and prepare the orders. None of them is transmitted yet.

        `optional` holds the places of the optional orders that are wanted.
        """
        train, movement = checked_train(train), plan.movement
        with self._database.write(), self._log.changing():
            if movement.is_asking or self.plan(plan.fault.id, movement.given) != plan:
                raise StaleError
            if self.is_barred(plan.fault.id):
                raise InputError("No train may pass here. Lift that restriction first.")
            self._record_checks(plan, train)
            self._keep_new_restrictions(plan, train)
            passage = plan.fault.passage_of(train) or Passage(train, self._now())
            self._drop_unsent(passage)
            steps = movement.walk.steps
            places = [
                n for n in movement.orders if steps[n].each_movement == "order" or n in optional
            ]
            orders = [self._prepared(plan, place, train) for place in places]
            checked = Checked(
                self._now(),
                plan.run.id,
                tuple(visit.key for visit in movement.walk.visits),
                movement.answers,
                tuple(each.id for each in orders),
                tuple(steps[place].text for place in movement.afterwards),
            )
            # A train that must wait is still expected. The answers that stopped it are not kept.
            passage = replace(passage, checked=None if movement.outcome else checked)
            event = plan.shown.step.text if movement.outcome else self._rules.t("checks made")
            self._faults.save_passage(plan.fault, passage, event)
            return orders

    def _models(self, fault: Fault, run: Run, movement: Movement) -> dict[int, Order]:
        now = rules.circumstances(run.walk, movement.answers)
        for answers, ids in _earlier_trains(fault, run):
            found = (order for order in map(self._orders.find, ids) if order)
            # An order that had to be revoked may have been wrong.
            given = [each for each in found if each.confirmation and each.status != "revoked"]
            if given and rules.circumstances(run.walk, answers) == now:
                by_form = {o.form.id: o for o in given if o.fault_location == fault.location}
                forms = ((n, movement.walk.steps[n].opens) for n in movement.orders)
                return {n: by_form[form] for n, form in forms if form in by_form}
        return {}

    def _prepared(self, plan: Plan, place: int, train: str) -> Order:
        step = plan.shown.steps[place]
        draft = self._drafts.new(
            step.opens or "", step.prefilled, "issuer", step.demands, plan.fault
        )
        if model := plan.models.get(place):
            draft = self._drafts.filled_like(draft, model)
        number = draft.form.holding("train")
        return self._orders.prepared(
            replace(draft, values=draft.values | ({number.id: train} if number else {}))
        )

    def _drop_unsent(self, passage: Passage) -> None:
        """The orders of earlier checks for this train must not be transmitted as well."""
        for order in map(self._orders.find, passage.checked.orders if passage.checked else ()):
            if order and not order.confirmation and not order.incident_at:
                self._orders.remove(order)

    def _record_checks(self, plan: Plan, train: str) -> None:
        for place in plan.movement.checks:
            answer = plan.shown.answer_at(place) or self._rules.t("done")
            self._faults.record(plan.fault, f"{plan.shown.steps[place].text} → {answer}", train)

    def _keep_new_restrictions(self, plan: Plan, train: str) -> None:
        """A way that no earlier train has taken may set restrictions, or end some."""
        t, walk, done = self._rules.t, plan.movement.walk, plan.movement.before.done
        new = {n for n, visit in enumerate(walk.visits) if visit.key not in done}
        limits = {n: step.restriction for n, step in enumerate(walk.steps) if step.restriction}
        run = Run(
            secrets.token_hex(8),
            plan.run.procedure,
            train,
            (self._now(),) * len(walk.steps),
            walk.moves,
            lifted=frozenset(n for n, limit in limits.items() if n not in new or limit.each_train),
            closed=True,
            translations=plan.run.translations,
            fault_id=plan.fault.id,
        )
        for place in run.restricting:
            line = self._log.restriction_at(run, place)
            self._log.record(run, "restriction", t("set: {limit}", limit=line))
        for place in sorted(n for n in new if walk.steps[n].lifts):
            run = lifting.lift_by_step(self._log, t, run, place)
        self._log.save(lifting.settle_lifts(self._log, run))


def _has_steps_due(walk: Walk) -> bool:
    """A walk that has turned away from all of them, such as a fault's end, has none."""
    return any(map(rules.is_due, walk.steps)) or walk.may_come_to(rules.is_due)


def _checks_of(fault: Fault, run: Run) -> list[Checked]:
    """Oldest first."""
    made = (each.checked for each in fault.passages if each.checked)
    return sorted((each for each in made if each.run_id == run.id), key=lambda each: each.at)


def _experience(fault: Fault, run: Run) -> Experience:
    left = list(enumerate(run.walk.visits[:-1]))
    given = [(run.done_at(n) or run.last_used, v.key, run.moves[n]) for n, v in left if v.step.ask]
    done = {visit.key for _, visit in left}
    for checked in _checks_of(fault, run):
        given += [(checked.at, key, move) for key, move in checked.answers.items()]
        done.update(checked.steps)
    answers = {key: move for _, key, move in sorted(given, key=lambda each: each[0])}
    return Experience(answers, done, any(each.orders or each.checked for each in fault.passages))


def _earlier_trains(fault: Fault, run: Run) -> Iterator[tuple[Answers, Collection[str]]]:
    """The answers and the orders of each train, the latest first."""
    yield from ((each.answers, each.orders) for each in reversed(_checks_of(fault, run)))
    opened = [kept["order"] for _, kept in sorted(run.figures.items()) if "order" in kept]
    yield rules.answers_of(run.walk), opened
