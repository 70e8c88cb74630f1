"""The operator's tables of every kind, by kind and name."""

from decimal import Decimal
from typing import TYPE_CHECKING

import msgspec

from assistant.calc.tables.table import Heading, OperatorTable, Values
from assistant.store.database import Database, Row
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

_NAME = "operator_tables"
# Version 1.0.0 kept one table for each of two calculators, on a shelf beside the trains.
_SHELVED = {
    "reduced-load": ("normal-loads", ("gradient_permille", "normal_load_t")),
    "holding-force": ("holding-forces", ("weight_t", "gradient_permille", "required_kn")),
}


def create_operator_tables(sql: "sqlite_utils.Database") -> None:
    columns = dict.fromkeys(("kind", "name", "heading", "rows"), str)
    sql.table(_NAME).create(columns, pk=("kind", "name"))


def move_shelved_tables(sql: "sqlite_utils.Database") -> None:
    import json

    for row in list(sql.query("select name, state from trains where shelf = 'tables'")):
        try:
            (kind, keys), old = _SHELVED[row["name"]], json.loads(row["state"])
            rows = [dict(zip(keys, map(_unambiguous, each), strict=True)) for each in old["rows"]]
            size = len({each[keys[0]] for each in rows})
            heading = {"kind": kind, "name": old["name"], "file": old["name"], "size": size}
        except (KeyError, TypeError, ValueError, ArithmeticError):
            # A damaged record stays where it is, and must not keep the journal from opening.
            continue
        record = {"heading": json.dumps(heading), "rows": json.dumps(rows)}
        sql.table(_NAME).insert({"kind": kind, "name": old["name"], **record})
        sql.execute("delete from trains where shelf = 'tables' and name = ?", [row["name"]])


def _unambiguous(number: str) -> str:
    text = f"{Decimal(number):f}"
    return text + "0" if len(text.partition(".")[2]) == 3 else text


SCHEMA: Schema = {_NAME: [create_operator_tables, move_shelved_tables]}


class KeptTables:
    def __init__(self, database: Database) -> None:
        self._database = database

    def headings(self, kind: str) -> list[Heading]:
        clauses = "where kind = ? order by name collate nocase"
        return self._database.records(_NAME, clauses, [kind], _heading)

    def tables(self, kind: str) -> list[OperatorTable]:
        clauses = "where kind = ? order by name collate nocase"
        return self._database.records(_NAME, clauses, [kind], _table)

    def stamp(self, kind: str) -> object:
        """Equal for as long as the tables of this kind stay the same."""
        return self._database.rows(f"select heading, rows from {_NAME} where kind = ?", [kind])

    def put(self, table: OperatorTable) -> None:
        heading = table.heading
        texts = {"heading": msgspec.json.encode(heading), "rows": msgspec.json.encode(table.rows)}
        row = {"kind": heading.kind, "name": heading.name}
        with self._database.write() as sql:
            sql.table(_NAME).insert(row | {k: v.decode() for k, v in texts.items()}, replace=True)

    def remove(self, kind: str, name: str) -> None:
        with self._database.write() as sql:
            sql.execute(f"delete from {_NAME} where kind = ? and name = ?", [kind, name])


def _heading(row: Row) -> Heading:
    return msgspec.json.decode(row["heading"], type=Heading)


def _table(row: Row) -> OperatorTable:
    return OperatorTable(_heading(row), msgspec.json.decode(row["rows"], type=tuple[Values, ...]))
