"""The register of orders, and every identification that this desk has given."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import msgspec

from assistant.orders.filling import plain_code
from assistant.orders.order import Order
from assistant.store.database import Database
from assistant.store.decoding import decode_stored
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

_MATCHING = "network = ? and instr(codes, ?) > 0"


def create_orders(sql: "sqlite_utils.Database") -> None:
    columns = dict.fromkeys(("id", "network", "status", "state"), str)
    sql.table("orders").create(columns, pk="id").create_index(["status"])
    # Rows stay when their order is removed, so that none is given twice.
    sql.table("identifications").create({"code": str, "serial": int, "order_id": str}, pk="code")


def add_codes(sql: "sqlite_utils.Database") -> None:
    sql.table("orders").add_column("codes", str, not_null_default="")


def add_fault(sql: "sqlite_utils.Database") -> None:
    sql.table("orders").add_column("fault", str, not_null_default="").create_index(["fault"])


SCHEMA: Schema = {"orders": [create_orders, add_codes, add_fault]}


class OrderTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def save(self, order: Order) -> None:
        codes = f"{plain_code(order.train)} {plain_code(order.identification)}"
        state = msgspec.json.encode(order).decode()
        with self._database.write() as sql:
            sql.execute(
                "insert into orders (id, network, status, codes, fault, state) "
                "values (?, ?, ?, ?, ?, ?) on conflict (id) do update "
                "set status = excluded.status, codes = excluded.codes, state = excluded.state",
                [order.id, order.network, order.status, codes, order.fault_id, state],
            )

    def delete(self, order_id: str) -> None:
        with self._database.write() as sql:
            sql.execute("delete from orders where id = ?", [order_id])

    def find(self, order_id: str) -> Order | None:
        return next(iter(self._newest_first("id = ?", [order_id])), None)

    def in_force(self) -> list[Order]:
        """The orders in force, oldest first."""
        return self._newest_first("status = 'in-force'", [])[::-1]

    def received_in_force(self) -> list[Order]:
        """Oldest first. The many that a desk has issued are not even decoded."""
        found = self._newest_first(
            "status = 'in-force' and not instr(state, ?)", ['"side":"issuer"']
        )
        return [each for each in reversed(found) if each.side == "receiver"]

    def unended(self, network: str, wanted: str) -> list[Order]:
        where = f"{_MATCHING} and status in ('draft', 'read-back', 'in-force')"
        return self._newest_first(where, [network, plain_code(wanted)])

    def ended(self, network: str, wanted: str, limit: int | None) -> list[Order]:
        where = f"{_MATCHING} and status in ('carried-out', 'revoked', 'completed')"
        return self._newest_first(where, [network, plain_code(wanted)], limit)

    def of_fault(self, fault_id: str) -> list[Order]:
        """Oldest first."""
        return self._newest_first("fault = ?", [fault_id])[::-1]

    def unconfirmed(self) -> list[Order]:
        return self._newest_first("status in ('draft', 'read-back')", [])

    def retire_identifications(self) -> None:
        """No order, not even the one that had it, can claim any of them again."""
        with self._database.write() as sql:
            sql.execute("update identifications set order_id = 'retired'")

    def holder_of(self, code: str) -> str | None:
        """The id of the order that was given this identification."""
        rows = self._database.rows("select order_id from identifications where code = ?", [code])
        return rows[0]["order_id"] if rows else None

    def last_serial(self) -> int:
        [row] = self._database.rows("select max(serial) as last from identifications")
        return row["last"] or 0

    def reserve(self, code: str, order_id: str, serial: int | None = None) -> None:
        with self._database.write() as sql:
            sql.table("identifications").insert(
                {"code": code, "serial": serial, "order_id": order_id}
            )

    def _newest_first(
        self, where: str, parameters: Sequence[object], limit: int | None = None
    ) -> list[Order]:
        return self._database.records(
            "orders",
            f"where {where} order by rowid desc limit ?",
            [*parameters, -1 if limit is None else limit],
            lambda row: _order(row["state"]),
        )


@lru_cache(maxsize=512)
def _order(state: str) -> Order:
    """Each order holds its whole form, and a desk lists the same ones again and again."""
    return decode_stored(state, Order)
