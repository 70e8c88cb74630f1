"""Queries that found no rule. They stay on the device until a rules manager exports them."""

from contextlib import suppress

from assistant.base.clock import Clock
from assistant.base.csv_files import spreadsheet_csv
from assistant.base.messages import StorageError
from assistant.base.schema import Network, Role
from assistant.search.words import LONGEST_QUERY
from assistant.store.database import Database
from assistant.store.unanswered import UnansweredTable

_COLUMNS = ("query", "network", "role", "day", "times")
_SHORTEST = 3


class Unanswered:
    def __init__(self, database: Database, now: Clock) -> None:
        self._database, self._now = database, now
        self._table = UnansweredTable(database)

    def note(self, query: str, network: Network, role: Role) -> None:
        printable = "".join(c if c.isprintable() else " " for c in query[:LONGEST_QUERY])
        if len(text := " ".join(printable.split())) >= _SHORTEST:
            # A full disk or a busy journal must not keep anyone from searching.
            with suppress(StorageError), self._database.write_or_defer():
                self._table.add(text, network, role, self._now().date().isoformat())

    def all(self) -> list[dict[str, str | int]]:
        return self._table.all()

    def csv(self) -> bytes:
        return spreadsheet_csv([_COLUMNS, *([str(r[key]) for key in _COLUMNS] for r in self.all())])

    def clear(self) -> None:
        self._table.clear()
