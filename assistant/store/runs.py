"""Procedures being walked, and closed ones that still hold something about the train."""

import datetime
from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, TypeVar

import msgspec
from msgspec.structs import replace

from assistant.base.schema import Language
from assistant.rules.procedure import Procedure, Restriction
from assistant.rules.walk import Walk
from assistant.store.database import Database
from assistant.store.decoding import decode_stored
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")


def create_runs(sql: "sqlite_utils.Database") -> None:
    sql.table("runs").create({"id": str, "state": str}, pk="id")


def add_fault(sql: "sqlite_utils.Database") -> None:
    table = sql.table("runs").add_column("fault", str, not_null_default="")
    table.add_column("bars_trains", int, not_null_default=0).create_index(["fault", "bars_trains"])


SCHEMA: Schema = {"runs": [create_runs, add_fault]}


class Tick(msgspec.Struct, frozen=True):
    run_id: str
    position: int


class Run(msgspec.Struct, frozen=True, dict=True):
    """Wherever a field holds a number, it is a place on the path, counted from 0."""

    id: str
    # A copy, in French, so that the run ends on the edition it began with.
    procedure: Procedure
    train: str
    # When each step came on screen. It goes beyond `moves`, as far as the next question.
    reached_at: tuple[datetime.datetime, ...]
    moves: tuple[int, ...] = ()
    # The restrictions that have ended for good.
    lifted: frozenset[int] = frozenset()
    # What a calculator gave back.
    figures: dict[int, dict[str, str]] = {}
    # Where a time limit began before its step was reached.
    counted_from: dict[int, datetime.datetime] = {}
    closed: bool = False
    # The same edition in each language it was walked in: a later catalogue lacks its sentences.
    translations: dict[Language, Procedure] = {}
    ticked_at: dict[int, datetime.datetime] = {}
    # The restrictions that a step has ended, and that come back if its tick is undone.
    lifted_by: dict[int, Tick] = {}
    # The facts that the user has withdrawn, each with the place that stated it.
    withdrawn: frozenset[tuple[int, str]] = frozenset()
    # When each step that was due later was done. None where it was left with an earlier train.
    settled: dict[int, datetime.datetime | None] = {}
    # When the time limits began that going back has withdrawn, by step id.
    earlier_starts: dict[str, datetime.datetime] = {}
    # The fault that it belongs to, at a desk. Its `train` is then a further train that was served.
    fault_id: str = ""

    @cached_property
    def walk(self) -> Walk:
        """The walk as far as the current step."""
        return Walk(self.procedure, self.moves)

    @cached_property
    def seen(self) -> Walk:
        """The walk as far as the last step on screen."""
        return self.seen_in(self.procedure)

    def seen_in(self, wording: Procedure) -> Walk:
        if (walk := self._seen_by_wording.get(id(wording))) is None:
            ticks = (0,) * (len(self.reached_at) - len(self.moves) - 1)
            walk = Walk(wording, self.moves + ticks)
            if any(wording is own for own in (self.procedure, *self.translations.values())):
                self._seen_by_wording[id(wording)] = walk
        return walk

    @cached_property
    def _seen_by_wording(self) -> dict[int, Walk]:
        """Each step asks every run for its restrictions, and following a path takes time."""
        return {}

    @cached_property
    def restricting(self) -> list[int]:
        steps, ended = enumerate(self.seen.steps), {*self.lifted, *self.lifted_by}
        return [n for n, step in steps if step.restriction and n not in ended]

    def named(self, names: Collection[str]) -> list[int]:
        """The places whose restriction holds and has one of these names."""
        return [n for n, limit in self.endable.items() if limit.name in names]

    @cached_property
    def endable(self) -> dict[int, Restriction]:
        """The restrictions that a step or an order can end. One train ends nothing for the next."""
        limits = ((n, self.seen.steps[n].restriction) for n in self.restricting)
        return {n: each for n, each in limits if each and not (self.fault_id and each.each_train)}

    @property
    def bars_trains(self) -> bool:
        return any(limit.bars_trains for limit in self.endable.values())

    @cached_property
    def statements(self) -> list[tuple[int, str]]:
        """Each place and the id of a fact that it states, unless that has been withdrawn."""
        places = range(len(self.seen.steps))
        stated = ((n, fact_id) for n in places for fact_id in self.seen.facts_at(n))
        return [each for each in stated if each not in self.withdrawn]

    @cached_property
    def deferred(self) -> list[int]:
        """The places whose step is due later and is still to be done."""
        return [
            n
            for n, step in enumerate(self.seen.steps)
            if step.due and n not in self.settled
            if not step.due_while or self.named({step.due_while})
        ]

    @property
    def holds_something(self) -> bool:
        return bool(self.restricting or self.statements or self.deferred)

    @property
    def last_used(self) -> datetime.datetime:
        return max((*self.reached_at, *self.ticked_at.values()))

    def since(self, position: int) -> datetime.datetime:
        return self.counted_from.get(position, self.reached_at[position])

    def stated_at(self, position: int, fact_id: str) -> datetime.datetime:
        by_step = fact_id in self.seen.steps[position].states
        return self.reached_at[position if by_step else position + 1]

    def done_at(self, position: int) -> datetime.datetime | None:
        if self.seen.steps[position].due:
            return self.settled.get(position)
        # In version 1.0.0 a step was ticked when the next one was reached.
        passed = self.reached_at[position + 1] if position < len(self.moves) else None
        return self.ticked_at.get(position, passed)

    def reaching(self, count: int, now: datetime.datetime) -> "Run":
        """The run with `count` steps on screen. A time limit that comes again keeps its start."""
        first, starts = len(self.reached_at), self.earlier_starts
        run = replace(self, reached_at=self.reached_at + (now,) * (count - first))
        again = {
            n: starts.get(run.seen.path[n]) or min(starts.values())
            for n in range(first, count)
            if starts and run._is_timed(n)
        }
        return replace(run, counted_from=run.counted_from | again) if again else run

    def back_to(self, position: int) -> "Run":
        """The run with this step current again. The steps up to the next question stay shown."""
        walk = self.walk.back_to(position)
        count = min(len(walk.to_next_question().steps), len(self.reached_at))
        timed = (n for n in range(count, len(self.reached_at)) if self._is_timed(n))
        earlier = replace(self, moves=walk.moves, reached_at=self.reached_at[:count])
        return replace(
            earlier,
            lifted=frozenset(n for n in self.lifted if n < count),
            figures=_before(count, self.figures),
            counted_from=_before(count, self.counted_from),
            closed=False,
            ticked_at=_before(position, self.ticked_at),
            lifted_by=_before(count, self.lifted_by),
            withdrawn=frozenset(
                (n, fact_id)
                for n, fact_id in self.withdrawn
                if n < count and fact_id in earlier.seen.facts_at(n)
            ),
            settled=_before(count, self.settled),
            earlier_starts=self.earlier_starts | {self.seen.path[n]: self.since(n) for n in timed},
        )

    def _is_timed(self, position: int) -> bool:
        limit = self.seen.steps[position].restriction
        return bool(limit and limit.within_hours)


def _before(end: int, by_place: dict[int, T]) -> dict[int, T]:
    return {place: value for place, value in by_place.items() if place < end}


class RunTable:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._revision: object = None
        self._found: dict[tuple[str, str], list[Run]] = {}
        # What was saved last need not be decoded when it is read back.
        self._saved: dict[str, Run] = {}
        self._edition: tuple[object, dict[str, msgspec.Raw]] = (None, {})

    def save(self, run: Run) -> None:
        """A closed run that holds nothing more is dropped: the journal has its story."""

        def change(sql: "sqlite_utils.Database") -> None:
            if _is_spent(run):
                sql.execute("delete from runs where id = ?", [run.id])
            else:
                state = self._encoded(run)
                self._saved = {state: run}
                sql.execute(
                    "replace into runs (id, fault, bars_trains, state) values (?, ?, ?, ?)",
                    [run.id, run.fault_id, run.bars_trains, state],
                )

        self._database.apply(change, run)

    def drop(self, run: Run) -> None:
        self._database.apply(lambda sql: sql.execute("delete from runs where id = ?", [run.id]))

    def all(self, fault_id: str = "") -> list[Run]:
        """Those of this fault, or else those of none. The one used last comes last."""
        return [run for run in self._read("fault = ?", fault_id) if run.fault_id == fault_id]

    def find(self, run_id: str) -> Run | None:
        return next((run for run in self._read("id = ?", run_id) if run.id == run_id), None)

    def barred_faults(self) -> set[str]:
        """Read from the index alone, since a desk may have many faults and a run is large."""
        rows = self._database.rows("select fault from runs where fault > '' and bars_trains")
        return {row["fault"] for row in rows}

    def _encoded(self, run: Run) -> str:
        """Nearly all of a run is its procedure, which is encoded once and not at every step."""
        edition = {"procedure": run.procedure, "translations": run.translations}
        if edition != self._edition[0]:
            encoded = {key: msgspec.Raw(msgspec.json.encode(each)) for key, each in edition.items()}
            self._edition = (edition, encoded)
        return msgspec.json.encode(replace(run, **self._edition[1])).decode()

    def _read(self, where: str, value: str) -> list[Run]:
        """The stored runs that match, and all that wait for the lock."""
        runs = list(self._stored(where, value))
        for _, waiting in self._database.deferred:
            if isinstance(waiting, Run):
                runs = [run for run in runs if run.id != waiting.id]
                runs += [] if _is_spent(waiting) else [waiting]
        return runs

    def _stored(self, where: str, value: str) -> list[Run]:
        """One step reads the same runs many times, so they are kept until anything is written."""
        if (revision := self._database.revision()) != self._revision:
            self._revision, self._found = revision, {}
        if (where, value) not in self._found:
            self._found[where, value] = self._database.records(
                "runs",
                f"where {where} order by rowid",
                [value],
                lambda row: self._saved.get(row["state"]) or _run(row["state"]),
            )
        return self._found[where, value]


def _is_spent(run: Run) -> bool:
    """A fault's own walks stay until it is closed: the next train is served from them."""
    is_needed = run.holds_something or run.lifted_by or (run.fault_id and not run.train)
    return run.closed and not is_needed


@lru_cache(maxsize=512)
def _run(state: str) -> Run:
    run = decode_stored(state, Run)
    for procedure in (run.procedure, *run.translations.values()):
        if len(run.seen_in(procedure).steps) != len(run.reached_at):
            raise ValueError("the moves do not fit the times")
    return run
