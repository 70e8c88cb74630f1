"""What the runs together say of the train: its limits, its faults and what is left to do."""

import datetime
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import StaleError, StorageError
from assistant.orders.order import Order
from assistant.rules.procedure import Step
from assistant.services.in_force import InForce
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.runs.calculated import restriction_at
from assistant.services.runs.known_facts import KnownFact, known_facts
from assistant.services.runs.log import RunLog
from assistant.store.runs import Run

if TYPE_CHECKING:
    from assistant.calc.train import Train

# A time typed this little after its step is a clock that runs ahead, not the day before.
_CLOCKS_DIFFER_BY = datetime.timedelta(hours=1)


class ToDo(Struct, frozen=True):
    """A step that is due later, in the language of the interface."""

    step: Step
    origin: str
    run_id: str
    position: int
    step_id: str


Holding = InForce | KnownFact | ToDo


class TrainState:
    """With `fault_id` it speaks of that fault at a desk, and of nothing else."""

    def __init__(
        self,
        log: RunLog,
        settings: LiveSettings,
        rules: RulesInEffect,
        now: Clock,
        train: Callable[[], "Train"],
        fault_id: str = "",
    ) -> None:
        self._log = log
        self._settings = settings
        self._rules = rules
        self._now = now
        self._train = train
        self._fault_id = fault_id

    def restrictions(self) -> list[InForce]:
        """The restrictions of both networks that steps have set, or that facts call for."""
        found = []
        restricting = (run for run in self._log.all(self._fault_id) if run.restricting)
        for run in sorted(restricting, key=lambda run: run.reached_at[0]):
            seen = run.seen_in(self._log.wording(run))
            for place in run.restricting:
                visit = seen.visits[place]
                origin = (visit.procedure.title, run.procedure.network, run.train, run.since(place))
                if limit := restriction_at(run, seen, place, self._rules.t, self._train):
                    urgent = run.procedure.emergency or visit.procedure.emergency
                    found.append(InForce(limit, *origin, "run", run.id, place, visit.id, urgent))
        return found + self._log.combinations(self._fault_id)

    def record_change_of_rules(self) -> None:
        """Call it now and then. While the journal cannot be written, it waits for the next call."""
        with suppress(StorageError):
            self._log.record_change_of_rules()

    def facts(self) -> dict[str, KnownFact]:
        return known_facts(self._runs(), self._rules.rulebook)

    def to_do(self) -> list[ToDo]:
        found = []
        for run in (run for run in self._runs() if run.deferred):
            visits = run.seen_in(self._log.wording(run)).visits
            found += [
                ToDo(visits[n].step, visits[n].procedure.title, run.id, n, visits[n].id)
                for n in run.deferred
            ]
        return found

    def told(self) -> dict[str, datetime.datetime | None]:
        """Each party that a step informs, and when last. None while such a step has no tick."""
        times: dict[str, list[datetime.datetime | None]] = {}
        for run in self._runs():
            if run.train in ("", None if run.fault_id else self._settings.current.train):
                for place, step in enumerate(run.seen_in(self._log.wording(run)).steps):
                    for party in step.inform:
                        times.setdefault(party, []).append(run.done_at(place))
        return {
            party: None if None in each else max(filter(None, each))
            for party, each in times.items()
        }

    def lift(self, in_force: InForce) -> None:
        """A restriction that has ended meanwhile needs no lifting."""
        with self._log.changing():
            if run := self._holding(in_force):
                line = self._log.restriction_at(run, in_force.position)
                self._lift(run, in_force.position, self._rules.t("lifted: {limit}", limit=line))

    def end_awaiting(self, order: Order) -> None:
        """End the restrictions that wait for this order, which has just been confirmed."""
        for run in self._log.all(order.fault_id):
            for place, limit in run.endable.items() if self._is_for(order, run) else ():
                if order.form.id in limit.ended_by:
                    event = self._rules.t(
                        "ended by order {order}: {limit}",
                        order=order.identification or order.form.code or order.form.id,
                        limit=self._log.restriction_at(run, place),
                    )
                    run = self._lift(run, place, event)

    def count_from(self, in_force: InForce, time: datetime.time) -> None:
        """Let a time limit begin at the last such time before its step was reached."""
        with self._log.changing():
            if not (run := self._holding(in_force)):
                raise StaleError
            reached = run.reached_at[in_force.position].astimezone()
            days = (reached.date() + datetime.timedelta(shift) for shift in (1, 0, -1))
            moments = (datetime.datetime.combine(day, time).astimezone() for day in days)
            start = min(reached, next(m for m in moments if m < reached + _CLOCKS_DIFFER_BY))
            self._log.save(replace(run, counted_from=run.counted_from | {in_force.position: start}))
            event = self._rules.t("time limit counted from {time}", time=start)
            self._log.record(run, "restriction", event)

    def set_with(self, known: KnownFact) -> list[InForce]:
        """The restrictions of the runs that stated this fact."""
        runs = {run.id for run in self._runs() for _, f in run.statements if f == known.fact.id}
        return [each for each in self.restrictions() if each.source_id in runs]

    def withdraw(self, known: KnownFact) -> None:
        """The facts that this one had replaced do not come back."""
        event = self._rules.t("withdrawn: {limit}", limit=known.fact.title)
        with self._log.changing():
            left = self.facts().keys() - {known.fact.id}
            for run in self._runs():
                if gone := {each for each in run.statements if each[1] not in left}:
                    self._log.save(replace(run, withdrawn=run.withdrawn | gone))
                    if any(fact_id == known.fact.id for _, fact_id in gone):
                        self._log.record(run, "answer", event)

    def mark_done(self, to_do: ToDo) -> None:
        self._settle(to_do, self._now(), self._rules.t("done"))

    def holdings(self) -> list[Holding]:
        """All that the user can end or carry over to another train, on the active network."""
        network = self._settings.current.network
        limits = (r for r in self.restrictions() if (r.source, r.network) == ("run", network))
        return [*self.facts().values(), *limits, *self.to_do()]

    def carry_over(self, ended: Collection[Holding], train: str) -> None:
        """End these holdings, and let the others go with the user to `train`."""
        t = self._rules.t
        with self._log.changing():
            for each in ended:
                if isinstance(each, InForce):
                    self.lift(each)
                elif isinstance(each, KnownFact):
                    self.withdraw(each)
                else:
                    self._settle(each, None, t("not carried over to the next train"))
            for run in self._runs():
                if train and run.train != train and run.holds_something:
                    event = t("carried over to train {number}", number=train)
                    self._log.record(run, "procedure", event)
                    moved = self._log.save(replace(run, train=train))
                    self._log.record(moved, "procedure", event)

    def _runs(self) -> list[Run]:
        if self._fault_id:
            return self._log.all(self._fault_id)
        network = self._settings.current.network
        return [run for run in self._log.all() if run.procedure.network == network]

    def _holding(self, in_force: InForce) -> Run | None:
        run, place = self._log.find(in_force.source_id), in_force.position
        holds = run and place in run.restricting and run.seen.path[place] == in_force.step_id
        return run if holds else None

    def _lift(self, run: Run, position: int, event: str) -> Run:
        self._log.record(run, "restriction", event)
        return self._log.save(replace(run, lifted=run.lifted | {position}))

    def _settle(self, to_do: ToDo, done_at: datetime.datetime | None, how: str) -> None:
        with self._log.changing():
            run, place = self._log.find(to_do.run_id), to_do.position
            if run and place in run.deferred and run.seen.path[place] == to_do.step_id:
                self._log.save(replace(run, settled=run.settled | {place: done_at}))
                self._log.record(run, "answer", f"{to_do.step.text} → {how}")

    def _is_for(self, order: Order, run: Run) -> bool:
        """A desk's order ends only what the run that opened it has set."""
        train = run.train or self._settings.current.train
        if order.network != run.procedure.network:
            return False
        if order.side == "receiver":
            return not (train and order.train) or train.lstrip("0") == order.train.lstrip("0")
        return any(kept.get("order") == order.id for kept in run.figures.values())
