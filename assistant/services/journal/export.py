"""The journal as CSV and as PDF. The entries are read beforehand, so any thread may export."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass

from assistant.base.clock import Clock
from assistant.base.csv_files import spreadsheet_csv
from assistant.base.messages import InputError
from assistant.services.forms import Forms
from assistant.services.journal.entry_text import entry_details, entry_facts, entry_train
from assistant.services.journal.recording import Journal
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.journal import Entry

MOST_IN_PDF = 5000
_COLUMNS = ("at", "zone", "network", "train", "kind", "summary", "details")


@dataclass(frozen=True)
class JournalExport:
    rules: RulesInEffect
    forms: Forms
    # When the entries were read. The PDF may be made later.
    read_at: datetime.datetime
    # Oldest first.
    entries: Sequence[Entry]
    day: datetime.date | None
    train: str | None

    @property
    def name(self) -> str:
        """The name for the file, without its suffix."""
        train = re.sub(r"\W", "", self.train or "")[:20]
        return "-".join(filter(None, ("journal", str(self.day or ""), train)))

    def csv(self) -> bytes:
        rows: list[Sequence[str]] = [_COLUMNS]
        for entry in self.entries:
            at = entry.at.isoformat(" ", "seconds")
            # After the word "Train", a spreadsheet cannot turn 0123 into 123.
            train, details = entry_train(entry, self.rules.t), "\n".join(self._details(entry))
            cells = (at[:19], f"UTC{at[19:]}", entry.network, train, entry.kind, entry.summary)
            rows.append((*cells, details))
        return spreadsheet_csv(rows)

    def pdf(self, paper: str = "A4") -> bytes:
        from assistant.printing.journal import PrintedEntry, journal_pdf

        t = self.rules.t
        selection = (
            t.date(self.day) if self.day else t("All days"),
            t("Train {number}", number=self.train) if self.train else t("All trains"),
            t.plural("{count} entry", "{count} entries", len(self.entries)),
        )
        entries = [
            PrintedEntry(each.at.date(), entry_facts(each, t), each.summary, self._details(each))
            for each in self.entries
        ]
        return journal_pdf(entries, " · ".join(selection), self.read_at, paper, t)

    def _details(self, entry: Entry) -> list[str]:
        return [line for _, lines in entry_details(entry, self.rules, self.forms) for line in lines]


class JournalExports:
    def __init__(self, journal: Journal, rules: RulesInEffect, forms: Forms, now: Clock) -> None:
        self._journal = journal
        self._rules = rules
        self._forms = forms
        self._now = now

    def of(
        self, day: datetime.date | None = None, train: str | None = None, *, for_pdf: bool = False
    ) -> JournalExport:
        if for_pdf and (count := self._journal.count(day, train)) > MOST_IN_PDF:
            raise InputError(
                "A PDF takes {limit} entries at most, and {count} are selected. "
                "Choose a day or a train, or export as CSV.",
                limit=MOST_IN_PDF,
                count=count,
            )
        entries = self._journal.entries(day, train)[::-1]
        return JournalExport(self._rules, self._forms, self._now(), entries, day, train)
