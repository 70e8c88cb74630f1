"""Writing and reading the journal."""

import datetime
from collections.abc import Collection
from contextlib import suppress
from typing import Any, Literal

from assistant.base.clock import Clock
from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.services.live_settings import LiveSettings
from assistant.store.database import Database
from assistant.store.journal import Entry, JournalTable

EntryKind = Literal[
    "procedure", "answer", "restriction", "calculation", "order", "device", "fault", "handover"
]
DAY_FORMAT = "%d.%m.%Y"
# What was done this long before a train's number was entered counts for that train.
_SAME_DUTY = datetime.timedelta(hours=12)


class Journal:
    def __init__(self, database: Database, settings: LiveSettings, now: Clock) -> None:
        self._settings = settings
        self._now = now
        self._table = JournalTable(database)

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
        self._settings.follow_duty()
        settings = self._settings.current
        train = settings.train if train is None else train
        network = network or settings.network
        self._table.add(Entry(self._now(), kind, summary, network, train, details or {}))

    def adopt(self, train: str, summary: str, run_ids: Collection[str], *, recent: bool) -> None:
        """Let a train's journal show what was recorded without a number.

        That is all of these runs and, with `recent`, everything else of the last hours.
        """
        since = self._now() - _SAME_DUTY if recent else None
        if ids := self._table.without_train(self._settings.current.network, run_ids, since):
            self.record("device", summary, train=train, details={"adopts": ids})

    def entries(
        self,
        day: datetime.date | None = None,
        train: str | None = None,
        limit: int | None = None,
        skip: int = 0,
    ) -> list[Entry]:
        """The entries of a day or a train, newest first."""
        return self._table.newest_first(day, train, limit, skip)

    def count(self, day: datetime.date | None = None, train: str | None = None) -> int:
        return self._table.count(day, train)

    def days(self, train: str | None = None) -> list[datetime.date]:
        """The days that have an entry, oldest first."""
        return self._table.days(train)

    def last_about_each(self, key: str) -> dict[str, Entry]:
        """The last entry for each value that entries have under this key of their details."""
        return {entry.details[key]: entry for entry in self._table.with_detail(key)}

    def same_run(self, entry: Entry) -> list[Entry]:
        """All that was recorded of the procedure that this entry is part of, oldest first."""
        run_id = entry.details.get("run")
        return self._table.of_run(run_id) if run_id else []

    def of_fault(self, fault_id: str) -> list[Entry]:
        """All that was recorded of a fault, its walks and its orders, oldest first."""
        return self._table.of_fault(fault_id)


def parse_day(text: str) -> datetime.date | None:
    """The day that was typed. None for empty text, which stands for every day."""
    if not (text := text.strip()):
        return None
    for pattern in (DAY_FORMAT, "%d.%m.%y", "%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.datetime.strptime(text, pattern).date()
    raise InputError(
        "“{text}” is not a date. Write it as 21.12.2026.", field="day", text=shortened(text)
    )
