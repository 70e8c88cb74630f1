"""Walking procedures for real: every move is in the journal before it is returned."""

import datetime
import secrets

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, StaleError
from assistant.rules.walk import Walk
from assistant.services.in_force import InForce
from assistant.services.journal.recording import EntryKind, Journal
from assistant.services.live_settings import LiveSettings
from assistant.services.rule_text import restriction_line
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.runs import Run, RunTable

# After this long, opening a procedure means a new event, and its first steps must not be skipped.
_RESUMED_WITHIN = datetime.timedelta(hours=1)


class Runs:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        journal: Journal,
        now: Clock,
    ) -> None:
        self._database = database
        self._settings = settings
        self._rules = rules
        self._journal = journal
        self._now = now
        self._table = RunTable(self._database)

    def open_runs(self) -> list[Run]:
        """Those of the active network, the one used last first."""
        network = self._settings.current.network
        runs = reversed(self._table.all())
        return [run for run in runs if not run.closed and run.procedure.network == network]

    def find(self, run_id: str) -> Run | None:
        return next((run for run in self._table.all() if run.id == run_id), None)

    def get(self, run_id: str) -> Run:
        if run := self.find(run_id):
            return run
        raise InputError("This procedure has been closed. The journal has its steps.")

    def shown(self, run: Run) -> Walk:
        """The run's walk in the language of the interface."""
        if kept := run.translations.get(self._rules.language):
            return Walk(kept, run.moves)
        if self.is_current(run):
            return Walk(self._rules.rulebook.procedures[run.procedure.id], run.moves)
        return Walk(self._rules.t.localized(run.procedure), run.moves)

    def is_current(self, run: Run) -> bool:
        """False once an update has changed or removed its procedure."""
        return self._rules.source_rulebook.procedures.get(run.procedure.id) == run.procedure

    def start(self, procedure_id: str) -> Run:
        procedure = self._rules.source_rulebook.procedure(procedure_id)
        run = Run(secrets.token_hex(8), procedure, self._settings.current.train, (self._now(),))
        with self._database.write():
            # The one just left stays, so that the user can return to the step that led here.
            for earlier in self.open_runs()[1:]:
                if earlier.walk.finished:
                    self.close(earlier)
            return self._save(run, "procedure", self._rules.t("started"), reached=True)

    def resume_or_start(self, procedure_id: str) -> Run:
        """A recent, unfinished run of this train goes on. A finished one is never shown as new."""
        for run in self.open_runs():
            # The train's number may have been entered only after the run began.
            if run.procedure.id == procedure_id and run.train in ("", self._settings.current.train):
                if run.walk.finished:
                    self.close(run)
                elif abs(self._now() - run.reached_at[-1]) < _RESUMED_WITHIN:
                    return run
        return self.start(procedure_id)

    def has_changed(self, run: Run) -> bool:
        """Since it was read, as by another window."""
        return self._stored(run) != run

    def forward(self, run: Run, move: int = 0) -> Run:
        with self._database.write():
            run = self._at_same_step(run)
            left = self.shown(run)
            walk, reached_at = left.forward(move), (*run.reached_at, self._now())
            moved = replace(run, moves=walk.moves, reached_at=reached_at, closed=False)
            answer = walk.answer_at(len(run.moves)) or self._rules.t("done")
            return self._save(moved, "answer", f"{left.step.text} → {answer}", reached=True)

    def back_to(self, run: Run, position: int) -> Run:
        """Withdraws the restrictions of the steps after this place."""
        t = self._rules.t
        with self._database.write():
            run = self._at_same_step(run)
            earlier = replace(
                run,
                moves=run.walk.back_to(position).moves,
                reached_at=run.reached_at[: position + 1],
                lifted=frozenset(n for n in run.lifted if n <= position),
                figures={n: figures for n, figures in run.figures.items() if n <= position},
                counted_from={n: at for n, at in run.counted_from.items() if n <= position},
                closed=False,
            )
            for withdrawn in (n for n in run.restricting if n > position):
                line = self._restriction_at(run, withdrawn)
                self._record(run, "restriction", t("withdrawn: {limit}", limit=line))
            back = t("back to “{step}”", step=self.shown(earlier).step.text)
            return self._save(earlier, "answer", back)

    def take_figures(self, run: Run, position: int, figures: dict[str, str]) -> None:
        """Keep a calculator's result, or the id of an order, with the step that opened it."""
        with self._database.write():
            stored = self.get(run.id)
            if stored.moves[:position] != run.moves[:position]:
                raise StaleError
            self._table.save(replace(stored, figures={**stored.figures, position: figures}))

    def close(self, run: Run) -> None:
        """Its restrictions stay in force."""
        t = self._rules.t
        how = t("closed") if run.walk.finished else t("closed before its end")
        with self._database.write():
            self._save(replace(self._at_same_step(run), closed=True), "procedure", how)

    def leave_with(self, train: str) -> None:
        """Runs begun before this train's number was entered must not pass to the next train."""
        with self._database.write():
            for run in self._table.all():
                if not run.train:
                    self._table.save(replace(run, train=train))

    def restrictions(self) -> list[InForce]:
        found = []
        restricting = (run for run in self._table.all() if run.restricting)
        for run in sorted(restricting, key=lambda run: run.reached_at[0]):
            walk = self.shown(run)
            origin = (walk.procedure.title, run.procedure.network, run.train)
            found += [
                InForce(limit, *origin, run.since(n), "run", run.id, n, walk.path[n])
                for n in run.restricting
                if (limit := walk.steps[n].restriction)
            ]
        return found

    def lift(self, in_force: InForce) -> None:
        """One that has ended meanwhile needs no lifting."""
        with self._database.write():
            if run := self._holding(in_force):
                line = restriction_line(in_force.restriction, self._rules.t)
                lifted = replace(run, lifted=run.lifted | {in_force.position})
                self._save(lifted, "restriction", self._rules.t("lifted: {limit}", limit=line))

    def count_from(self, in_force: InForce, time: datetime.time) -> None:
        """Let a time limit begin at the last such time before its step was reached."""
        t = self._rules.t
        with self._database.write():
            if not (run := self._holding(in_force)):
                raise StaleError
            reached = run.reached_at[in_force.position].astimezone()
            start = datetime.datetime.combine(reached.date(), time).astimezone()
            if start > reached:
                start = datetime.datetime.combine(reached.date() - datetime.timedelta(1), time)
            moved = replace(
                run, counted_from={**run.counted_from, in_force.position: start.astimezone()}
            )
            self._save(moved, "restriction", t("time limit counted from {time}", time=start))

    def _stored(self, run: Run) -> Run | None:
        """One that a damaged file has lost goes on from the copy in hand."""
        return self.find(run.id) or (run if self._database.trouble else None)

    def _at_same_step(self, run: Run) -> Run:
        """As it is stored. A move made on an older copy would drop the restrictions set since."""
        stored = self._stored(run)
        if stored is None or stored.moves != run.moves:
            raise StaleError
        return stored

    def _holding(self, in_force: InForce) -> Run | None:
        run, place = self.find(in_force.source_id), in_force.position
        holds = run and place in run.restricting and run.walk.path[place] == in_force.step_id
        return run if holds else None

    def _save(self, run: Run, kind: EntryKind, event: str, *, reached: bool = False) -> Run:
        t = self._rules.t
        if t.language not in ("fr", *run.translations) and self.is_current(run):
            wording = {t.language: self.shown(run).procedure}
            run = replace(run, translations=run.translations | wording)
        with self._database.write():
            self._table.save(run)
            self._record(run, kind, event)
            if reached and (line := self._restriction_at(run, len(run.moves))):
                self._record(run, "restriction", t("set: {limit}", limit=line))
            if reached and run.walk.finished:
                self._record(run, "procedure", t("end: {step}", step=self.shown(run).step.text))
        return run

    def _restriction_at(self, run: Run, position: int) -> str:
        restriction = self.shown(run).steps[position].restriction
        return restriction_line(restriction, self._rules.t) if restriction else ""

    def _record(self, run: Run, kind: EntryKind, event: str) -> None:
        walk = self.shown(run)
        self._journal.record(
            kind,
            f"{walk.procedure.title} · {event}",
            network=run.procedure.network,
            train=run.train,
            details={"run": run.id, "procedure": run.procedure.id, "path": walk.path},
        )
