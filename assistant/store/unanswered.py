"""The queries for which search found no rule."""

from typing import TYPE_CHECKING

from assistant.store.database import Database
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

MOST_KEPT = 1000


def create_unanswered(sql: "sqlite_utils.Database") -> None:
    columns = {"query": str, "network": str, "role": str, "day": str, "times": int}
    sql.table("unanswered").create(columns, pk=("query", "network", "role"))


SCHEMA: Schema = {"unanswered": [create_unanswered]}


class UnansweredTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[dict[str, str | int]]:
        """The latest first."""
        return [
            dict(row) for row in self._database.rows("select * from unanswered order by rowid desc")
        ]

    def add(self, query: str, network: str, role: str, day: str) -> None:
        def change(sql: "sqlite_utils.Database") -> None:
            sql.execute(
                "replace into unanswered values (:query, :network, :role, :day, 1 + coalesce(("
                "select times from unanswered"
                " where query = :query and network = :network and role = :role), 0))",
                {"query": query, "network": network, "role": role, "day": day},
            )
            sql.execute(
                "delete from unanswered where rowid not in"
                " (select rowid from unanswered order by rowid desc limit ?)",
                [MOST_KEPT],
            )

        self._database.apply(change)

    def clear(self) -> None:
        with self._database.write() as sql:
            sql.execute("delete from unanswered")
