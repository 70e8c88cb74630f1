"""What users have acknowledged of rule updates, and the remarks that they have flagged."""

import datetime
from typing import TYPE_CHECKING, TypeVar

import msgspec

from assistant.base.schema import Network, Record, Role
from assistant.store.database import Database
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")


class Reading(Record, frozen=True):
    """One person's progress through the changes of one rule update."""

    name: str
    role: Role
    network: Network
    version: int
    at: datetime.datetime
    # The ids of the changed items.
    read: tuple[str, ...]
    unread: tuple[str, ...]


class Flag(Record, frozen=True):
    name: str
    # As `procedure/step`, and what the step said.
    subject: str
    title: str
    text: str
    at: datetime.datetime
    # The rule update that was in use, if any.
    version: int | None = None


def create_acknowledgements(sql: "sqlite_utils.Database") -> None:
    sql.table("readings").create({"key": str, "state": str}, pk="key")
    sql.table("flags").create({"id": int, "state": str}, pk="id")


SCHEMA: Schema = {"acknowledgements": [create_acknowledgements]}


class AcknowledgementTables:
    def __init__(self, database: Database) -> None:
        self._database = database

    def readings(self) -> list[Reading]:
        return self._all("readings", Reading)

    def flags(self) -> list[Flag]:
        return self._all("flags", Flag)

    def put_reading(self, reading: Reading) -> None:
        key = f"{reading.version} {reading.network} {reading.role} {reading.name}"
        with self._database.write() as sql:
            sql.execute("replace into readings values (?, ?)", [key, _encoded(reading)])

    def add_flag(self, flag: Flag) -> None:
        with self._database.write() as sql:
            sql.execute("insert into flags (state) values (?)", [_encoded(flag)])

    def _all(self, table: str, schema: type[T]) -> list[T]:
        return self._database.records(
            table, "order by rowid", [], lambda row: msgspec.json.decode(row["state"], type=schema)
        )


def _encoded(record: Reading | Flag) -> str:
    return msgspec.json.encode(record).decode()
