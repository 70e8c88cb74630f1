"""The current train, and the trains and vehicles saved for reuse."""

from typing import TYPE_CHECKING, Generic, TypeVar

import msgspec

from assistant.store.database import Database, Row
from assistant.store.decoding import decode_stored
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")


def create_trains(sql: "sqlite_utils.Database") -> None:
    sql.table("trains").create({"shelf": str, "name": str, "state": str}, pk=("shelf", "name"))


SCHEMA: Schema = {"trains": [create_trains]}


class Shelf(Generic[T]):
    """Records of one kind, by name."""

    def __init__(self, database: Database, shelf: str, schema: type[T]) -> None:
        self._database, self._shelf, self._schema = database, shelf, schema

    def all(self) -> dict[str, T]:
        clauses = "where shelf = ? order by name collate nocase"
        return dict(self._database.records("trains", clauses, [self._shelf], self._named))

    def _named(self, row: Row) -> tuple[str, T]:
        return row["name"], decode_stored(row["state"], self._schema)

    def put(self, name: str, record: T) -> None:
        row = {"shelf": self._shelf, "name": name, "state": msgspec.json.encode(record).decode()}
        with self._database.write() as sql:
            sql.table("trains").insert(row, replace=True)

    def remove(self, name: str) -> None:
        with self._database.write() as sql:
            sql.execute("delete from trains where shelf = ? and name = ?", [self._shelf, name])
