"""The journal: what was done and when. Entries are only ever added."""

import datetime
from dataclasses import dataclass
from typing import Any

import msgspec
import sqlite_utils

from assistant.store.database import Database

migrations = sqlite_utils.Migrations("journal")


@migrations()
def create_journal(sql: sqlite_utils.Database) -> None:
    texts = dict.fromkeys(("at", "day", "kind", "summary", "network", "train", "details"), str)
    table = sql.table("journal").create({"id": int, **texts}, pk="id")
    table.create_index(["day"])
    table.create_index(["train"])


@dataclass(frozen=True)
class Entry:
    at: datetime.datetime
    kind: str
    summary: str
    network: str
    train: str
    details: dict[str, Any]


class JournalTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, entry: Entry) -> None:
        with self._database.write() as sql:
            sql.table("journal").insert(
                {
                    **vars(entry),
                    "at": entry.at.isoformat(timespec="seconds"),
                    "day": entry.at.date().isoformat(),
                    "details": msgspec.json.Encoder(decimal_format="number")
                    .encode(entry.details)
                    .decode(),
                }
            )

    def newest_first(
        self, day: datetime.date | None, train: str | None, limit: int | None
    ) -> list[Entry]:
        """In the order of writing, which a change of the clock cannot disturb."""
        filters = {"day": day and day.isoformat(), "train": train}
        given = {column: value for column, value in filters.items() if value}
        where = " and ".join(f"{column} = ?" for column in given) or "true"
        rows = self._database.rows(
            f"select * from journal where {where} order by id desc limit ?",
            [*given.values(), limit or -1],
        )
        return [
            Entry(
                datetime.datetime.fromisoformat(row["at"]),
                row["kind"],
                row["summary"],
                row["network"],
                row["train"],
                msgspec.json.decode(row["details"]),
            )
            for row in rows
        ]

    def latest_days(self, limit: int) -> list[datetime.date]:
        query = "select distinct day from journal order by day desc limit ?"
        return [
            datetime.date.fromisoformat(row["day"]) for row in self._database.rows(query, [limit])
        ]
