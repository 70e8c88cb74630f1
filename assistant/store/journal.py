"""The journal: what was done and when. Entries are only ever added."""

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import msgspec

from assistant.base.schema import Network
from assistant.store.database import Database, Row
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils


def create_journal(sql: "sqlite_utils.Database") -> None:
    texts = dict.fromkeys(("at", "day", "kind", "summary", "network", "train", "details"), str)
    table = sql.table("journal").create({"id": int, **texts}, pk="id")
    table.create_index(["day"])
    table.create_index(["train"])


SCHEMA: Schema = {"journal": [create_journal]}


@dataclass(frozen=True)
class Entry:
    at: datetime.datetime
    kind: str
    summary: str
    network: Network
    train: str
    details: dict[str, Any]


class JournalTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, entry: Entry) -> None:
        row = {
            **vars(entry),
            "at": entry.at.isoformat(timespec="seconds"),
            "day": entry.at.date().isoformat(),
            "details": msgspec.json.Encoder(decimal_format="number").encode(entry.details).decode(),
        }
        self._database.apply(lambda sql: sql.table("journal").insert(row))

    def newest_first(
        self, day: datetime.date | None, train: str | None, limit: int | None, skip: int
    ) -> list[Entry]:
        """In the order of writing, which a change of the clock cannot disturb."""
        where, values = _matching(day, train)
        return self._entries(
            f"{where} order by id desc limit ? offset ?", [*values, limit or -1, skip]
        )

    def of_run(self, run_id: str, train: str) -> list[Entry]:
        """Oldest first. The train, unless entered late, narrows the search through its index."""
        run = "iif(json_valid(details), json_extract(details, '$.run'), '')"
        return self._entries(f"train in (?, '') and {run} = ? order by id", [train, run_id])

    def count(self, day: datetime.date | None, train: str | None) -> int:
        where, values = _matching(day, train)
        [row] = self._database.rows(f"select count(*) as n from journal where {where}", values)
        return int(row["n"])

    def days(self, train: str | None) -> list[datetime.date]:
        where, values = _matching(None, train)
        return self._database.records(
            "journal",
            f"where id in (select min(id) from journal where {where} group by day) order by day",
            values,
            lambda row: datetime.date.fromisoformat(row["day"]),
        )

    def _entries(self, selection: str, values: list[object]) -> list[Entry]:
        return self._database.records("journal", f"where {selection}", values, _entry)


def _entry(row: Row) -> Entry:
    at, details = datetime.datetime.fromisoformat(row["at"]), msgspec.json.decode(row["details"])
    return msgspec.convert({**row, "at": at, "details": details}, Entry)


def _matching(day: datetime.date | None, train: str | None) -> tuple[str, list[object]]:
    filters = {"day": day and day.isoformat(), "train": train}
    given = {column: value for column, value in filters.items() if value}
    return " and ".join(f"{column} = ?" for column in given) or "true", [*given.values()]
