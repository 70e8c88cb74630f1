"""The operator's tables, by kind."""

from functools import partial

from assistant.calc.tables.kinds import KINDS, Kind
from assistant.calc.tables.table import Heading
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Grid, Icon, Label, Option, Sheet, column, row
from assistant.ui.operator_tables.load_screen import load_table
from assistant.ui.operator_tables.naming import NameAndDate
from assistant.ui.operator_tables.preview import preview, table_facts
from assistant.ui.screen import Screen

_SHOWN_ROWS = 60


class TablesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t = self.t
        subtitle = t("Load each once, from CSV, xlsx, xls or ods. Backups include them.")
        self.add_header(t("The operator’s tables"), subtitle)
        self.add_scroll(Grid(map(self._card, KINDS.values()), ui.theme.px(420)))

    def _card(self, kind: Kind) -> Card:
        ui, t = self.ui, self.t
        title = t.render(kind.title)
        words = column(
            Label(ui, title, "heading"), Label(ui, t.render(kind.purpose), "small", "muted"), gap=0
        )
        name, action = t("Load: {kind}", kind=title), partial(load_table, ui, kind)
        load = Button(ui, name, action, kind="soft", icon="plus", icon_only=True)
        top = row(column(Icon(ui, kind.icon, size=32), None), words, column(load, None), grow=1)
        kept = [self._button(kind, each) for each in self.app.operator_tables.headings(kind.id)]
        return Card(ui, top, *kept, None, gap=8)

    def _button(self, kind: Kind, heading: Heading) -> Button:
        facts = [table_facts(heading, self.t)]
        if kind.calculator and heading.in_use:
            facts.insert(0, self.t("In use"))
        if heading.from_layer:
            facts.append(self.t("From the rule update"))
        return Button(
            self.ui,
            heading.name,
            partial(self._show, kind, heading),
            kind="card",
            detail=" · ".join(facts),
            trailing="chevron-right",
            wide=True,
        )

    def _show(self, kind: Kind, heading: Heading) -> None:
        ui, t, tables = self.ui, self.t, self.app.operator_tables

        def use() -> None:
            tables.use(kind.id, heading.name)
            ui.reload()

        options = [
            Option(t("Replace from a file"), partial(load_table, ui, kind, heading.name)),
            Option(t("Name and date"), partial(self._rename, heading)),
            Option(t("Delete"), partial(self._delete, heading)),
            Option(t("Close")),
        ]
        if heading.from_layer:
            options = options[-1:]
        if kind.calculator and not heading.in_use:
            options.insert(0, Option(t("Use this table"), use, "primary"))
        facts = Label(ui, f"{heading.file} · {table_facts(heading, t)}", "small", "muted")
        rows = preview(ui, tables.table(kind.id, heading.name), _SHOWN_ROWS)
        Sheet(ui, heading.name, facts, *rows, options=options, width=1100)

    def _rename(self, heading: Heading) -> None:
        ui, t, tables = self.ui, self.t, self.app.operator_tables
        date = f"{heading.dated:%d.%m.%Y}" if heading.dated else ""
        naming = NameAndDate(ui, {"name": heading.name, "date": date})

        def save() -> bool:
            table = tables.table(heading.kind, heading.name)
            if saved := naming.submit(partial(tables.keep, table, replaces=heading.name)):
                ui.reload()
            return saved

        options = [Option(t("Save"), save, "primary"), Option(t("Cancel"))]
        Sheet(ui, t("Name and date"), naming, options=options)

    def _delete(self, heading: Heading) -> None:
        ui, t = self.ui, self.t

        def delete() -> None:
            self.app.operator_tables.remove(heading.kind, heading.name)
            ui.reload()

        confirm = Option(t("Delete"), delete, "danger")
        ui.ask(t("Delete “{name}”?", name=heading.name), t("This cannot be undone."), confirm)
