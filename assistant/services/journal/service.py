"""Writing and reading the journal."""

import datetime
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Literal

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.store.journal import Entry, JournalTable

if TYPE_CHECKING:
    from assistant.services.app import App
    from assistant.services.journal.export import JournalExport

EntryKind = Literal["procedure", "answer", "restriction", "calculation", "order", "device"]
DAY_FORMAT = "%d.%m.%Y"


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
        self,
        day: datetime.date | None = None,
        train: str | None = None,
        limit: int | None = None,
        skip: int = 0,
    ) -> list[Entry]:
        """Newest first."""
        return self._table.newest_first(day, train, limit, skip)

    def count(self, day: datetime.date | None = None, train: str | None = None) -> int:
        return self._table.count(day, train)

    def days(self, train: str | None = None) -> list[datetime.date]:
        """Those with an entry, oldest first."""
        return self._table.days(train)

    def same_run(self, entry: Entry) -> list[Entry]:
        """All that was recorded of the procedure that this entry is part of, oldest first."""
        run_id = entry.details.get("run")
        return self._table.of_run(run_id, entry.train) if run_id else []

    def export(
        self, day: datetime.date | None = None, train: str | None = None, *, for_pdf: bool = False
    ) -> "JournalExport":
        from assistant.services.journal.export import MOST_IN_PDF, JournalExport

        if for_pdf and (count := self.count(day, train)) > MOST_IN_PDF:
            raise InputError(
                "A PDF takes {limit} entries at most, and {count} are selected. "
                "Choose a day or a train, or export as CSV.",
                limit=MOST_IN_PDF,
                count=count,
            )
        return JournalExport(self._app, self.entries(day, train)[::-1], day, train)


def parse_day(text: str) -> datetime.date | None:
    """None for empty text, which stands for every day."""
    if not (text := text.strip()):
        return None
    for pattern in (DAY_FORMAT, "%d.%m.%y", "%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.datetime.strptime(text, pattern).date()
    raise InputError(
        "“{text}” is not a date. Write it as 21.12.2026.", field="day", text=shortened(text)
    )
