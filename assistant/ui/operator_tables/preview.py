"""The first rows of a table, as they were read."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtWidgets import QWidget

from assistant.calc.tables.reading import shown_rows
from assistant.calc.tables.table import Heading, OperatorTable
from assistant.language.translator import Translator
from assistant.services.calculations.calculating import worded
from assistant.ui.context import Ui
from assistant.ui.kit import Label
from assistant.ui.reference.table_view import table_with_cue


def preview(ui: Ui, table: OperatorTable, most: int) -> Iterator[QWidget]:
    t, rows = ui.t, shown_rows(table)
    first = [[worded(cell, t) for cell in row] for row in islice(rows, most + 1)]
    yield table_with_cue(ui, table.heading.name, first)
    if rest := sum(1 for _ in rows):
        yield Label(ui, t.plural("{count} more row", "{count} more rows", rest), "small", "muted")


def table_facts(heading: Heading, t: Translator) -> str:
    size = t.plural("{count} row", "{count} rows", heading.size)
    return f"{t.render(heading.date)} · {size}"
