"""The journal: what was done and when, by day and by train."""

import datetime
from functools import partial
from itertools import groupby

from assistant.base.files import write_bytes
from assistant.base.messages import InputError, shortened
from assistant.services.journal.entry_text import entry_details, entry_facts
from assistant.services.journal.recording import DAY_FORMAT, parse_day
from assistant.store.journal import Entry
from assistant.ui.context import Ui
from assistant.ui.kit import Button, EmptyState, Field, Label, Sheet, add, clear, column, row
from assistant.ui.kit.layouts import Item
from assistant.ui.screen import Screen

_ICONS = {
    "fault": "alert-outline",
    "handover": "account-switch-outline",
    "procedure": "sitemap-outline",
    "answer": "check",
    "restriction": "speedometer-slow",
    "calculation": "calculator-variant-outline",
    "order": "file-document-edit-outline",
    "device": "tablet",
}
# Only one page of entries is ever read and built, however long the journal is.
_PAGE = 40
_LONGEST_ROW = 220


class JournalScreen(Screen):
    def __init__(self, ui: Ui, day: str = "", train: str = "", skip: int = 0) -> None:
        super().__init__(ui)
        t = self.t
        self._exports = (
            Button(ui, t("Export as CSV"), self._export_csv, icon="table-arrow-right"),
            Button(ui, t("Print or PDF"), self._preview, icon="printer-outline"),
        )
        self.add_header(t("Journal"), actions=self._exports)
        self._day = Field(ui, t("Day"), day, lambda _: self._draw(0))
        self._train = Field(ui, t("Train"), train, lambda _: self._draw(0))
        self._day.edit.setPlaceholderText(t("All days"))
        self._train.edit.setPlaceholderText(t("All trains"))
        tool = partial(Button, ui, icon_only=True, height=ui.theme.px(48))
        self._earlier = tool(t("Earlier day"), partial(self._move_day, -1), icon="chevron-left")
        self._later = tool(t("Later day"), partial(self._move_day, 1), icon="chevron-right")
        self._all = tool(t("Show all entries"), self._clear, icon="filter-off-outline")
        earlier, later, everything = (
            column(None, each) for each in (self._earlier, self._later, self._all)
        )
        self.body.addLayout(row(self._day, earlier, later, self._train, everything, gap=8))
        self._list = self.add_scroll(gap=6)
        self.shortcut("Ctrl+P", self._preview)
        self.shortcut("Ctrl+S", self._export_csv)
        self._draw(skip)

    def keep_up(self) -> None:
        """Show new entries, but only at the top of the list: further down, someone is reading."""
        at_top = not (self._skip or self._list.verticalScrollBar().value())
        if at_top and self._total != self.app.journal.count(None, ""):
            self._draw(0)

    def _selection(self) -> tuple[datetime.date | None, str]:
        return parse_day(self._day.text), self._train.text.strip()

    def _draw(self, skip: int) -> None:
        ui, t, journal, body = self.ui, self.t, self.app.journal, self._list.body
        ui.stay(day=self._day.text, train=self._train.text, skip=skip)
        self._skip, self._total = skip, journal.count(None, "")
        clear(body)
        self._list.verticalScrollBar().setValue(0)
        filtered = bool(self._day.text or self._train.text)
        self._all.setEnabled(filtered)
        try:
            day, train = self._selection()
        except InputError as error:
            add(body, EmptyState(ui, "calendar-question", t.render(error.message)))
            self._enable(count=0, earlier=False, later=False)
            return
        count, entries = journal.count(day, train), journal.entries(day, train, _PAGE, skip)
        self._enable(count, bool(self._next_day(-1)), bool(self._next_day(1)))
        if entries:
            self._add_entries(entries, skip, count)
        elif filtered:
            add(body, EmptyState(ui, "filter-outline", t("No entries for this day and train.")))
        else:
            purpose = t("Procedures, restrictions, calculations and orders are recorded here.")
            add(body, EmptyState(ui, "notebook-outline", t("No entries."), purpose))

    def _enable(self, count: int, earlier: bool, later: bool) -> None:
        self._earlier.setEnabled(earlier)
        self._later.setEnabled(later)
        for button in self._exports:
            button.setEnabled(count > 0)

    def _add_entries(self, entries: list[Entry], skip: int, count: int) -> None:
        ui, t, body = self.ui, self.t, self._list.body
        last = skip + len(entries)
        place = t("Entries {first} to {last} of {count}", first=skip + 1, last=last, count=count)
        turn = partial(Button, ui, kind="soft", wide=True)
        if skip:
            newer = partial(self._turn, max(0, skip - _PAGE))
            add(body, turn(t("Newer entries"), newer, icon="chevron-up"))
        for day, of_day in groupby(entries, lambda each: each.at.date()):
            note = Label(ui, place, "small", "muted", wrap=False)
            add(body, row(Label(ui, t.date(day), "heading"), note, grow=0), *map(self._row, of_day))
            place = ""
        if last < count:
            add(body, turn(t("Older entries"), partial(self._turn, last), icon="chevron-down"))

    def _row(self, entry: Entry) -> Button:
        return Button(
            self.ui,
            shortened(" ".join(entry.summary.split()), _LONGEST_ROW),
            partial(self._show_details, entry),
            kind="card",
            icon=_ICONS.get(entry.kind, "circle-outline"),
            detail=shortened(entry_facts(entry, self.t), _LONGEST_ROW),
            trailing="chevron-right",
            style="body",
            wide=True,
        )

    def _turn(self, skip: int) -> None:
        self.setFocus()
        self._draw(skip)

    def _next_day(self, direction: int) -> datetime.date | None:
        """The nearest one with entries. From "all days", going back starts at the latest."""
        day, train = self._selection()
        start = day or datetime.date.max
        days = self.app.journal.days(train)[::direction]
        return next((each for each in days if (each - start).days * direction > 0), None)

    def _move_day(self, direction: int) -> None:
        if day := self._next_day(direction):
            self._day.edit.setText(day.strftime(DAY_FORMAT))

    def _clear(self) -> None:
        self._day.edit.clear()
        self._train.edit.clear()

    def _show_details(self, entry: Entry) -> None:
        ui, t = self.ui, self.t
        details: list[tuple[str, list[Item]]]
        if run := self.app.journal.same_run(entry):
            details = [(t("The whole procedure"), [self._timed_line(each) for each in run])]
        else:
            parts = entry_details(entry, self.app.rules, self.app.forms)
            details = [(heading, [Label(ui, each) for each in lines]) for heading, lines in parts]
        sections = (
            column(Label(ui, heading, "strong", "muted"), *lines, gap=4)
            for heading, lines in details
        )
        facts = Label(ui, entry_facts(entry, t), "small", "muted")
        summary = Label(ui, entry.summary, "heading")
        Sheet(ui, t.date(entry.at.date()), facts, summary, *sections, width=860)

    def _timed_line(self, entry: Entry) -> Item:
        time = Label(self.ui, self.t.time(entry.at, seconds=True), tone="muted", wrap=False)
        return row(column(time, None), Label(self.ui, entry.summary), grow=1)

    def _preview(self) -> None:
        export = self.app.journal_exports.of(*self._selection(), for_pdf=True)
        self.ui.preview(export.name, lambda paper, _: export.pdf(paper), slow=True)

    def _export_csv(self) -> None:
        ui, t = self.ui, self.t
        export = self.app.journal_exports.of(*self._selection())
        if path := ui.file_to_save(t("Export as CSV"), f"{export.name}.csv"):
            ui.in_background(
                ui.owner,
                lambda _: write_bytes(path, export.csv()),
                lambda _: ui.notify(t("Written: {file}", file=path.name)),
            )
