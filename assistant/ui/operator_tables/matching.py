"""Saying what each column of a file holds."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError, shortened
from assistant.calc.sheets.layout import Column, Layout, only_layout
from assistant.calc.tables.reading import field_title
from assistant.language.translator import Translator
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Choices, Grid, Label, Option, Sheet, add, clear, column

_SAMPLED = 3


def sheet_to_open(ui: Ui, title: str) -> Path | None:
    return ui.file_to_open(title, "CSV, xlsx, xls, ods (*.csv *.tsv *.txt *.xlsx *.xls *.ods);;*")


@dataclass
class Matching:
    """The sheets of a file, and what the user has said of them."""

    layouts: list[Layout]
    sheet: str | None = None
    keys: dict[int, str] = field(default_factory=dict)

    def layout(self) -> Layout:
        """Raises an InputError until the user has chosen among several sheets that fit."""
        return only_layout(self.layouts, self.sheet).matched(self.keys)

    def complete_layout(self, t: Translator) -> Layout:
        """Raises an InputError that names the missing columns as the choices name them."""
        layout = self.layout()
        if missing := [t.render(field_title(layout.shape.field(k))) for k in layout.missing]:
            raise InputError("Say which column holds: {fields}.", fields=", ".join(missing))
        return layout


class ColumnMatcher(QWidget):
    def __init__(self, ui: Ui, matching: Matching, changed: Callable[[], object]) -> None:
        super().__init__()
        self._ui, self._matching, self._changed = ui, matching, changed
        self._body = column(gap=8)
        self.setLayout(self._body)
        self._draw()

    def _draw(self) -> None:
        ui, t = self._ui, self._ui.t
        clear(self._body)
        try:
            layout = self._matching.layout()
        except InputError:
            layout = None
        if len(sheets := {each.grid.name: each.grid.name for each in self._matching.layouts}) > 1:
            chosen = layout.grid.name if layout else None
            add(self._body, Label(ui, t("Worksheet"), "strong", "muted"))
            add(self._body, Choices(ui, sheets, chosen, self._choose_sheet))
        if not layout:
            return
        plain = [c for c in layout.columns if not c.across and (c.title or layout.sample(c, 1))]
        add(self._body, Label(ui, t("Columns. Tap one to say what it holds."), "strong", "muted"))
        add(self._body, Grid([self._button(layout, each) for each in plain], ui.theme.px(300), 8))
        if across := [each for each in layout.columns if each.across]:
            text = t(
                "The columns “{first}” to “{last}” are read as a grid: {field}.",
                first=across[0].name,
                last=across[-1].name,
                field=field_title(layout.shape.field(across[0].key)),
            )
            add(self._body, Label(ui, text, "small", "muted"))

    def _button(self, layout: Layout, each: Column) -> Button:
        t = self._ui.t
        meaning = t.render(field_title(layout.shape.field(each.key))) if each.key else t("Not read")
        return Button(
            self._ui,
            each.name,
            partial(self._ask, layout, each),
            kind="card",
            icon="check" if each.key else "minus",
            detail=meaning,
            trailing="menu-down",
            wide=True,
        )

    def _ask(self, layout: Layout, each: Column) -> None:
        ui, t = self._ui, self._ui.t

        def match(key: str) -> None:
            sheet.dismiss()
            others = {n: k for n, k in self._matching.keys.items() if k != key or not key}
            self._matching.keys = {**others, each.index: key}
            self._draw()
            self._changed()

        fields = sorted(layout.shape.fields, key=lambda field: field.key not in layout.missing)
        options = {field.key: t.render(field_title(field)) for field in fields}
        sheet = Sheet(
            ui,
            t("What does “{column}” hold?", column=each.name),
            Label(ui, " · ".join(map(shortened, layout.sample(each, _SAMPLED))), "body", "muted"),
            Choices(ui, {"": t("Not read"), **options}, each.key or None, match),
            options=[Option(t("Cancel"))],
            width=860,
        )

    def _choose_sheet(self, name: str) -> None:
        self._matching.sheet, self._matching.keys = name, {}
        self._draw()
        self._changed()
