"""Storing runs. Every change goes into the journal with it, in the user's language."""

from collections.abc import Iterator
from contextlib import contextmanager

from msgspec.structs import replace

from assistant.base.messages import StaleError
from assistant.rules.procedure import Procedure
from assistant.services.in_force import InForce
from assistant.services.journal.recording import EntryKind, Journal
from assistant.services.rule_text import restriction_line
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.runs.calculated import restriction_at
from assistant.services.runs.known_facts import combinations_in_force
from assistant.store.database import Database
from assistant.store.runs import Run, RunTable


class RunLog:
    def __init__(self, database: Database, rules: RulesInEffect, journal: Journal) -> None:
        self._database = database
        self._rules = rules
        self._journal = journal
        self._table = RunTable(database)
        self._changing = False
        self._compared: set[str] | None = None

    def all(self, fault_id: str = "") -> list[Run]:
        """The runs of this fault, or else the train's own. The run used last comes last."""
        return self._table.all(fault_id)

    def find(self, run_id: str) -> Run | None:
        return self._table.find(run_id)

    def stored(self, run: Run) -> Run | None:
        """A run that a damaged file has lost goes on from the copy in hand."""
        return self.find(run.id) or (run if self._database.trouble else None)

    def at_same_step(self, run: Run) -> Run:
        """The stored run. A move made on an older copy would drop the restrictions set since."""
        stored = self.stored(run)
        if stored is None or stored.moves != run.moves:
            raise StaleError
        return stored

    def is_current(self, run: Run) -> bool:
        """False once an update has changed or removed its procedure, or one that it requires."""
        book, procedure_id = self._rules.source_rulebook, run.procedure.id
        return procedure_id in book.procedures and book.whole(procedure_id) == run.procedure

    def wording(self, run: Run) -> Procedure:
        """The run's procedure in the language of the interface."""
        if kept := run.translations.get(self._rules.language):
            return kept
        if self._rules.language == "fr":
            return run.procedure
        if self.is_current(run):
            return self._rules.rulebook.whole(run.procedure.id)
        return self._rules.t.localized(run.procedure)

    def restriction_at(self, run: Run, position: int) -> str:
        restriction = restriction_at(run, run.seen_in(self.wording(run)), position, self._rules.t)
        return restriction_line(restriction, self._rules.t) if restriction else ""

    def combinations(self, fault_id: str = "") -> list[InForce]:
        return combinations_in_force(self.all(fault_id), self._rules.rulebook)

    @contextmanager
    def changing(self) -> Iterator[None]:
        """One write. The limits that facts come to call for, or cease to, are recorded with it."""
        if self._changing:
            yield
            return
        with self._database.write_or_defer():
            before, self._changing = self.combinations(), True
            try:
                yield
            finally:
                self._changing = False
            self._record_difference(before, self.combinations())

    def save(self, run: Run) -> Run:
        language = self._rules.language
        if language not in ("fr", *run.translations) and self.is_current(run):
            run = replace(run, translations=run.translations | {language: self.wording(run)})
        self._table.save(run)
        return run

    def drop(self, run: Run) -> None:
        self._table.drop(run)

    def record(self, run: Run, kind: EntryKind, event: str) -> None:
        self._journal.record(
            kind,
            f"{self.wording(run).title} · {event}",
            network=run.procedure.network,
            train=run.train,
            details={"run": run.id, "procedure": run.procedure.id, "path": run.walk.path}
            | ({"fault": run.fault_id} if run.fault_id else {}),
        )

    def record_change_of_rules(self) -> None:
        """Record the limits that facts call for, or no longer do, under other rules.

        The journal is the measure, since the rules may have changed while no window was open.
        """
        if self._compared == {each.source_id for each in self.combinations()}:
            return
        with self._database.write(wait_s=0):
            t, limits = self._rules.t, {each.source_id: each for each in self.combinations()}
            last = self._journal.last_about_each("combination")
            recorded = {key: entry for key, entry in last.items() if entry.details.get("holds")}
            for key, entry in recorded.items():
                if key not in limits:
                    self._journal.record(
                        "restriction",
                        t("ended by a change of the rules: {limit}", limit=entry.details["holds"]),
                        network=entry.network,
                        train=entry.train,
                        details={"combination": key},
                    )
            self._record_difference(
                [limits[key] for key in recorded if key in limits], [*limits.values()]
            )
        self._compared = set(limits)

    def _record_difference(self, before: list[InForce], after: list[InForce]) -> None:
        t = self._rules.t
        were, are = ({each.source_id for each in limits} for limits in (before, after))
        for each in (*before, *after):
            if (each.source_id in were) != (each.source_id in are):
                line = restriction_line(each.restriction, t)
                is_new = each.source_id in are
                event = t("set: {limit}", limit=line) if is_new else t("ended: {limit}", limit=line)
                self._journal.record(
                    "restriction",
                    f"{each.origin} · {event}",
                    network=each.network,
                    train=each.train,
                    details={"combination": each.source_id, "holds": line if is_new else ""},
                )
