"""Loading a table: its name, its columns, and a preview of what will be kept."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from assistant.base.messages import InputError
from assistant.calc.sheets.layout import find_layouts
from assistant.calc.tables.kinds import Kind
from assistant.calc.tables.reading import table_from
from assistant.calc.tables.table import OperatorTable
from assistant.calc.vehicle import LONGEST_NAME
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Label, Notice, add, clear, column
from assistant.ui.operator_tables.matching import ColumnMatcher, Matching, sheet_to_open
from assistant.ui.operator_tables.naming import NameAndDate
from assistant.ui.operator_tables.preview import preview
from assistant.ui.screen import Screen

_PREVIEWED_ROWS = 6


@dataclass
class Loading:
    """What the user has said so far. It outlasts the screen, which is built anew."""

    kind: Kind
    path: Path
    matching: Matching
    typed: dict[str, str]
    replaces: str | None = None


def load_table(ui: Ui, kind: Kind, replaces: str | None = None) -> None:
    if path := sheet_to_open(ui, ui.t.render(kind.title)):
        layouts = find_layouts(path, kind.shape)
        typed = {"name": replaces or Path(layouts[0].file).stem[:LONGEST_NAME]}
        ui.go("table-loading", loading=Loading(kind, path, Matching(layouts), typed, replaces))


class LoadScreen(Screen):
    def __init__(self, ui: Ui, loading: Loading) -> None:
        super().__init__(ui)
        t = self.t
        self._loading = loading
        self._table: OperatorTable | None = None
        label = t("Keep the table") if loading.replaces is None else t("Replace the table")
        self._keep = Button(ui, label, self._submit, kind="primary", icon="check")
        self.add_header(
            t.render(loading.kind.title), loading.matching.layouts[0].file, [self._keep]
        )
        self._naming, self._outcome = NameAndDate(ui, loading.typed), column()
        self._cause = column()
        matcher = ColumnMatcher(ui, loading.matching, self._read)
        self.add_scroll(self._naming, self._cause, matcher, self._outcome)
        self._read()

    def _read(self) -> None:
        ui, t, loading = self.ui, self.t, self._loading
        clear(self._outcome)
        clear(self._cause)
        self._table = None
        try:
            layout = loading.matching.complete_layout(t)
            self._table, remarks = table_from(loading.kind, layout, loading.path)
        except InputError as error:
            self._cause.addWidget(Notice(ui, t.render(error.message), "caution"))
        else:
            add(self._outcome, Label(ui, t("Preview"), "strong", "muted"))
            add(self._outcome, *preview(ui, self._table, _PREVIEWED_ROWS))
            add(self._outcome, *(Label(ui, t.render(each), "small", "muted") for each in remarks))
        self._keep.setEnabled(self._table is not None)

    def _submit(self) -> None:
        keep, replaces = self.app.operator_tables.keep, self._loading.replaces
        if self._table and self._naming.submit(partial(keep, self._table, replaces=replaces)):
            self.ui.back()
            self.ui.notify(self.t("Saved"))
