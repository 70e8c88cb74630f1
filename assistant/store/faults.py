"""The faults and closures of a signaller's desk, and the trains that pass them."""

import datetime
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

import msgspec

from assistant.base.schema import Network
from assistant.orders.filling import same_code
from assistant.rules.procedure import RecordKind
from assistant.store.database import Database
from assistant.store.decoding import decode_stored
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils


def create_faults(sql: "sqlite_utils.Database") -> None:
    columns = dict.fromkeys(("id", "status", "state"), str)
    sql.table("faults").create(columns, pk="id").create_index(["status"])


SCHEMA: Schema = {"faults": [create_faults]}


class Checked(msgspec.Struct, frozen=True):
    """What was confirmed for one train. Steps are named by their `Visit.key`."""

    at: datetime.datetime
    # The run whose procedure it followed.
    run_id: str
    steps: tuple[str, ...]
    answers: dict[str, int]
    # The ids of the orders that it called for.
    orders: tuple[str, ...]
    # In French: what is to be done once they are transmitted.
    afterwards: tuple[str, ...]


class Passage(msgspec.Struct, frozen=True):
    """One train at one fault."""

    train: str
    noted_at: datetime.datetime
    # None for a train that is only expected, or that was served from the procedure's steps.
    checked: Checked | None = None
    # The ids of the orders that were confirmed for it.
    orders: tuple[str, ...] = ()
    through_at: datetime.datetime | None = None

    @property
    def is_only_expected(self) -> bool:
        return not (self.orders or self.checked or self.through_at)


class Fault(msgspec.Struct, frozen=True):
    id: str
    network: Network
    kind: RecordKind
    opened_at: datetime.datetime
    # By `Particular`, as typed.
    particulars: dict[str, str] = {}
    # In French: the title of the first procedure that was walked for it.
    title: str = ""
    passages: tuple[Passage, ...] = ()
    closed_at: datetime.datetime | None = None

    @property
    def place(self) -> str:
        return self.particulars.get("place", "")

    @property
    def element(self) -> str:
        return self.particulars.get("element", "")

    @property
    def location(self) -> str:
        """Where an order says that the fault is."""
        parts = (self.place, self.element, self.particulars.get("section"))
        return ", ".join(dict.fromkeys(filter(None, parts)))

    @property
    def waiting(self) -> list[Passage]:
        """The trains that are not through yet."""
        return [each for each in self.passages if not each.through_at]

    def passage_of(self, train: str) -> Passage | None:
        """A number that comes again after its train is through is another passage."""
        return next((each for each in self.waiting if same_code(each.train, train)), None)


class FaultTable:
    def __init__(self, database: Database) -> None:
        self._database = database

    def save(self, fault: Fault) -> None:
        row = [
            fault.id,
            "closed" if fault.closed_at else "open",
            msgspec.json.encode(fault).decode(),
        ]

        def change(sql: "sqlite_utils.Database") -> None:
            sql.execute(
                "insert into faults (id, status, state) values (?, ?, ?) on conflict (id) "
                "do update set status = excluded.status, state = excluded.state",
                row,
            )

        self._database.apply(change, fault)

    def find(self, fault_id: str) -> Fault | None:
        found = self._oldest_first("id = ?", [fault_id])
        return next((each for each in found if each.id == fault_id), None)

    def open(self) -> list[Fault]:
        return [each for each in self._oldest_first("status = 'open'") if not each.closed_at]

    def all(self) -> list[Fault]:
        return self._oldest_first("true")

    def last_closed(self, network: Network, limit: int) -> list[Fault]:
        latest = "order by julianday(json_extract(state, '$.closed_at')) desc limit ?"
        where = f"where status = 'closed' and json_valid(state) and instr(state, ?) {latest}"
        return self._read(where, [f'"network":"{network}"', limit])

    def _oldest_first(self, where: str, parameters: Sequence[object] = ()) -> list[Fault]:
        """Those that wait for the lock are added, whatever `where` says."""
        stored = self._read(f"where {where} order by rowid", parameters)
        waiting = (each for _, each in self._database.deferred if isinstance(each, Fault))
        return list({each.id: each for each in (*stored, *waiting)}.values())

    def _read(self, clauses: str, parameters: Sequence[object]) -> list[Fault]:
        return self._database.records("faults", clauses, parameters, lambda r: _fault(r["state"]))


@lru_cache(maxsize=256)
def _fault(state: str) -> Fault:
    return decode_stored(state, Fault)
