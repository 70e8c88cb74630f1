"""Walking procedures for real: every move is in the journal before it is returned."""

import datetime
import os

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, StaleError
from assistant.rules.procedure import Restriction
from assistant.rules.walk import Walk
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.runs import lifting
from assistant.services.runs.known_facts import without_replaced
from assistant.services.runs.log import RunLog
from assistant.store.runs import Run

# After this long, opening a procedure means a new event, and its first steps must not be skipped.
_RESUMED_WITHIN = datetime.timedelta(hours=1)


class Runs:
    def __init__(
        self, log: RunLog, settings: LiveSettings, rules: RulesInEffect, now: Clock
    ) -> None:
        self._log = log
        self._settings = settings
        self._rules = rules
        self._now = now

    def open_runs(self, fault_id: str = "") -> list[Run]:
        """The open runs of the active network, the one used last first.

        They are those of this fault, or else those that belong to none.
        """
        network = self._settings.current.network
        runs = reversed(self._log.all(fault_id))
        return [run for run in runs if not run.closed and run.procedure.network == network]

    def find(self, run_id: str) -> Run | None:
        return self._log.find(run_id)

    def get(self, run_id: str) -> Run:
        if run := self.find(run_id):
            return run
        raise InputError("This procedure has been closed. The journal has its steps.")

    def shown(self, run: Run) -> Walk:
        """The run's walk as far as its current step, in the language of the interface."""
        return self.seen(run).back_to(len(run.moves))

    def seen(self, run: Run) -> Walk:
        """The run's walk as far as the last step on screen, in the language of the interface."""
        return run.seen_in(self._log.wording(run))

    def is_current(self, run: Run) -> bool:
        return self._log.is_current(run)

    def has_changed(self, run: Run) -> bool:
        """Whether the run has changed since it was read, as by another window."""
        return self._log.stored(run) != run

    def start(self, procedure_id: str, fault_id: str = "") -> Run:
        procedure = self._rules.source_rulebook.whole(procedure_id)
        train = "" if fault_id else self._settings.current.train
        run = Run(os.urandom(8).hex(), procedure, train, (), fault_id=fault_id)
        with self._log.changing():
            # The one just left stays, so that the user can return to the step that led here.
            for earlier in self.open_runs(fault_id)[1:]:
                if earlier.walk.finished:
                    self.close(earlier)
            self._log.record(run, "procedure", self._rules.t("started"))
            return self._arrive(run)

    def resume_or_start(self, procedure_id: str, fault_id: str = "") -> Run:
        """A recent, unfinished run of this train goes on. A finished one is never shown as new.

        A fault lasts for hours, so its unfinished run goes on whatever its age.
        """
        for run in self.open_runs(fault_id):
            # The train's number may have been entered only after the run began.
            if run.procedure.id == procedure_id and run.train in ("", self._settings.current.train):
                if run.walk.finished:
                    self.close(run)
                elif fault_id or abs(self._now() - run.last_used) < _RESUMED_WITHIN:
                    return run
        return self.start(procedure_id, fault_id)

    def to_show(self, run_id: str) -> Run:
        """The run with every step up to its next question. Version 1.0.0 showed one at a time."""
        run = self.get(run_id)
        if len(run.walk.to_next_question().steps) <= len(run.reached_at):
            return run
        with self._log.changing():
            return self._log.save(self._reveal(self.get(run_id)))

    def forward(self, run: Run, move: int = 0) -> Run:
        """Tick the current step, or give it this answer."""
        with self._log.changing():
            return self._arrive(self._leave_step(self._log.at_same_step(run), move))

    def tick_all(self, run: Run) -> Run:
        """Tick every step up to the next question or the end."""
        with self._log.changing():
            run = self._reveal(self._log.at_same_step(run))
            while run.walk.awaits_tick and len(run.moves) < len(run.seen.moves):
                run = self._leave_step(run, 0)
            return self._arrive(run)

    def would_lift(self, run: Run, position: int) -> list[Restriction]:
        """The restrictions that ticking this step ends, in the language of the interface."""
        ended = lifting.ended_by_step(self._log, run, position)
        limits = (self.seen(holder).steps[place].restriction for holder, place in ended)
        return list(dict.fromkeys(filter(None, limits)))

    def back_to(self, run: Run, position: int) -> Run:
        """Withdraws what the steps that leave the screen have set, and undoes later lifts."""
        t = self._rules.t
        with self._log.changing():
            run = lifting.undo_lifts(self._log, t, self._log.at_same_step(run), position)
            earlier = run.back_to(position)
            for place in run.restricting:
                if place not in earlier.restricting:
                    line = self._log.restriction_at(run, place)
                    self._log.record(run, "restriction", t("withdrawn: {limit}", limit=line))
            for _, fact_id in (each for each in run.statements if each not in earlier.statements):
                if fact := self._rules.rulebook.facts.get(fact_id):
                    self._log.record(run, "answer", t("withdrawn: {limit}", limit=fact.title))
            step = self.shown(earlier).step.text
            self._log.record(earlier, "answer", t("back to “{step}”", step=step))
            return self._log.save(self._reveal(earlier))

    def take_figures(self, run: Run, position: int, figures: dict[str, str]) -> None:
        """Keep a calculator's result, or the id of an order, with the step that opened it."""
        with self._log.changing():
            stored = self.get(run.id)
            if stored.seen.moves[:position] != run.seen.moves[:position]:
                raise StaleError
            taken = replace(stored, figures={**stored.figures, position: figures})
            line = self._log.restriction_at(taken, position)
            if line != self._log.restriction_at(stored, position):
                # A new result holds even if the user had lifted the old one.
                taken = replace(taken, lifted=taken.lifted - {position})
                self._log.record(taken, "restriction", self._rules.t("set: {limit}", limit=line))
            self._log.save(taken)

    def finish(self, run: Run) -> None:
        """The user ticks the outcome, which closes the run."""
        with self._log.changing():
            run = self._log.at_same_step(run)
            ticked_at = run.ticked_at | {len(run.moves): self._now()}
            self._close(replace(run, ticked_at=ticked_at))

    def close(self, run: Run) -> None:
        """The run's restrictions, its facts and what it leaves to do all stay."""
        with self._log.changing():
            self._close(self._log.at_same_step(run))

    def _close(self, run: Run) -> None:
        t = self._rules.t
        how = t("closed") if run.walk.finished else t("closed before its end")
        self._log.save(replace(lifting.settle_lifts(self._log, run), closed=True))
        # Otherwise a run would be kept for ever for a fact that is no longer shown.
        for changed in without_replaced(self._log.all(run.fault_id), run, self._rules.rulebook):
            self._log.save(changed)
        self._log.record(run, "procedure", how)

    def _leave_step(self, run: Run, move: int) -> Run:
        t, position, left = self._rules.t, len(run.moves), self.shown(run)
        walk = left.forward(move)
        run = replace(
            self._reveal(run),
            moves=walk.moves,
            ticked_at=run.ticked_at | {position: self._now()},
            closed=False,
        )
        answer = walk.answer_at(position) or (t("noted") if left.step.due else t("done"))
        self._log.record(run, "answer", f"{left.step.text} → {answer}")
        return lifting.lift_by_step(self._log, t, run, position) if left.step.lifts else run

    def _arrive(self, run: Run) -> Run:
        run = self._log.save(self._reveal(run))
        if run.walk.finished:
            step = self.shown(run).step.text
            self._log.record(run, "procedure", self._rules.t("end: {step}", step=step))
        return run

    def _reveal(self, run: Run) -> Run:
        """Every step up to the next question goes on screen, and its restriction holds."""
        first, steps = len(run.reached_at), run.walk.to_next_question().steps
        if len(steps) <= first:
            return run
        run = run.reaching(len(steps), self._now())
        for place in range(first, len(steps)):
            if steps[place].restriction:
                line = self._log.restriction_at(run, place)
                self._log.record(run, "restriction", self._rules.t("set: {limit}", limit=line))
        return run
