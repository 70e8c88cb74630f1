"""The journal: what was done and when. Entries are only ever added."""

import datetime
from collections.abc import Collection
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
_RUN = "iif(json_valid(details), json_extract(details, '$.run'), '')"
# Entries never change. Those made before a train's number was entered are listed in a later one.
_ADOPTED = """
    select adopted.value from journal as adopter,
    json_each(iif(json_valid(adopter.details), adopter.details, '{}'), '$.adopts') as adopted
    where adopter.kind = 'device'"""


class Entry(msgspec.Struct, frozen=True):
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
            **msgspec.structs.asdict(entry),
            "at": entry.at.isoformat(timespec="seconds"),
            "day": entry.at.date().isoformat(),
            "details": msgspec.json.Encoder(decimal_format="number").encode(entry.details).decode(),
        }
        insert = f"insert into journal ({', '.join(row)}) values (:{', :'.join(row)})"
        self._database.apply(lambda sql: sql.execute(insert, row))

    def newest_first(
        self, day: datetime.date | None, train: str | None, limit: int | None, skip: int
    ) -> list[Entry]:
        """Entries by the order of writing, which a change of the clock cannot disturb."""
        where, values = _matching(day, train)
        return self._entries(
            f"{where} order by id desc limit ? offset ?", [*values, limit or -1, skip]
        )

    def of_run(self, run_id: str) -> list[Entry]:
        """A run's entries under whichever train, oldest first."""
        return self._entries(f"instr(details, ?) and {_RUN} = ? order by id", [run_id, run_id])

    def with_detail(self, key: str) -> list[Entry]:
        """The entries whose details have this key, oldest first."""
        found = self._entries("instr(details, ?) order by id", [f'"{key}":'])
        return [entry for entry in found if key in entry.details]

    def without_train(
        self, network: Network, run_ids: Collection[str], since: datetime.datetime | None
    ) -> list[int]:
        """The ids of entries that no train has adopted: those of these runs, and the recent ones.

        Orders name their own train. Events of the device and of a desk have none.
        """
        query = f"""
            select id from journal
            where train = '' and network = ? and kind not in ('order', 'device', 'handover')
            and not instr(details, '"fault":')
            and ({_RUN} in (select value from json_each(?)) or julianday(at) >= julianday(?))
            and id not in ({_ADOPTED}) order by id"""
        runs = msgspec.json.encode(list(run_ids)).decode()
        rows = self._database.rows(query, [network, runs, since and since.isoformat()])
        return [row["id"] for row in rows]

    def of_fault(self, fault_id: str) -> list[Entry]:
        """Oldest first."""
        found = self._entries("instr(details, ?) order by id", [fault_id])
        return [entry for entry in found if entry.details.get("fault") == fault_id]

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
    conditions, values = ["true"], list[object]()
    if day:
        conditions.append("day = ?")
        values.append(day.isoformat())
    if train:
        conditions.append(f"(train = ? or id in ({_ADOPTED} and adopter.train = ?))")
        values += [train, train]
    return " and ".join(conditions), values
