"""Procedures being walked, and closed ones whose restrictions still hold."""

import datetime
from functools import lru_cache
from typing import TYPE_CHECKING

import msgspec

from assistant.base.schema import Language
from assistant.rules.procedure import Procedure
from assistant.rules.walk import Walk
from assistant.store.database import Database
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils


def create_runs(sql: "sqlite_utils.Database") -> None:
    sql.table("runs").create({"id": str, "state": str}, pk="id")


SCHEMA: Schema = {"runs": [create_runs]}


class Run(msgspec.Struct, frozen=True):
    id: str
    # A copy, in French, so that the run ends on the edition it began with.
    procedure: Procedure
    train: str
    # When each step of the path was reached.
    reached_at: tuple[datetime.datetime, ...]
    moves: tuple[int, ...] = ()
    # Places on the path whose restriction the user has lifted.
    lifted: frozenset[int] = frozenset()
    # What a calculator gave back, by place on the path.
    figures: dict[int, dict[str, str]] = {}
    # Where a time limit began before its step was reached, by place on the path.
    counted_from: dict[int, datetime.datetime] = {}
    closed: bool = False
    # The same edition in each language it was walked in: a later catalogue lacks its sentences.
    translations: dict[Language, Procedure] = {}

    @property
    def walk(self) -> Walk:
        return Walk(self.procedure, self.moves)

    @property
    def restricting(self) -> list[int]:
        steps = enumerate(self.walk.steps)
        return [n for n, step in steps if step.restriction and n not in self.lifted]

    def since(self, position: int) -> datetime.datetime:
        return self.counted_from.get(position, self.reached_at[position])


class RunTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def save(self, run: Run) -> None:
        """A closed run with no restriction left is dropped: the journal has its story."""
        with self._database.write() as sql:
            if run.closed and not run.restricting:
                sql.execute("delete from runs where id = ?", [run.id])
            else:
                state = msgspec.json.encode(run).decode()
                sql.execute("replace into runs (id, state) values (?, ?)", [run.id, state])

    def all(self) -> list[Run]:
        """The one used last comes last."""
        return self._database.records("runs", "order by rowid", [], lambda row: _run(row["state"]))


@lru_cache(maxsize=64)
def _run(state: str) -> Run:
    run = msgspec.json.decode(state, type=Run)
    for procedure in (run.procedure, *run.translations.values()):
        if len(Walk(procedure, run.moves).steps) != len(run.reached_at):
            raise ValueError("the moves do not fit the times")
    return run
