"""Writing and reading the journal."""

import datetime
from typing import TYPE_CHECKING, Any, Literal

from assistant.base.schema import Network
from assistant.store.journal import Entry, JournalTable

if TYPE_CHECKING:
    from assistant.services.app import App

EntryKind = Literal["procedure", "answer", "restriction", "calculation", "order", "device"]


class Journal:
    def __init__(self, app: "App") -> None:
        self._app = app
        self._table = JournalTable(app.database)

    def record(
        self,
        kind: EntryKind,
        summary: str,
        *,
        network: Network | None = None,
        train: str | None = None,
        details: dict[str, Any] | None = None,
    ) -> None:
        """Committed on return, or with the enclosing `database.write()` block."""
        settings = self._app.settings
        train = settings.train if train is None else train
        network = network or settings.network
        self._table.add(Entry(self._app.now(), kind, summary, network, train, details or {}))

    def entries(
        self, day: datetime.date | None = None, train: str | None = None, limit: int | None = None
    ) -> list[Entry]:
        """Newest first."""
        return self._table.newest_first(day, train, limit)

    def latest_days(self, limit: int) -> list[datetime.date]:
        return self._table.latest_days(limit)
