"""From a file to a table, and from a table to what is shown and looked up."""

import datetime
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from assistant.base.files import reading_from
from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import as_typed
from assistant.calc.fields import Entries, Field, Value
from assistant.calc.sheets.layout import Layout, find_layouts, only_layout
from assistant.calc.sheets.rows import Row, read_rows
from assistant.calc.sheets.titles import title_words
from assistant.calc.tables.kinds import KINDS, Kind
from assistant.calc.tables.table import Heading, OperatorTable, Values
from assistant.calc.train import UserTable
from assistant.calc.vehicle import LONGEST_NAME

Shown = Message | str


def table_from(kind: Kind, layout: Layout, path: Path) -> tuple[OperatorTable, list[Message]]:
    """Named after its file, with remarks on what was left unread."""
    sheet, rows = read_rows(layout), dict[tuple[object, ...], Values]()
    if vital := kind.vital_titles:
        unknown = (each for each in sheet.unread if not each.matched)
        sheet.refuse_unread(each for each in unknown if vital.search(title_words(each.title)))
    for row in sheet.rows:
        with sheet.at(row):
            if not (values := _values(kind, row)):
                continue
            kind.check(values)
            earlier = rows.setdefault(tuple(map(values.get, kind.identity)), values)
            if earlier != values:
                key = next(key for key in row.cells if earlier.get(key) != values.get(key))
                raise InputError("An earlier row gives another value for this.", field=key)
    if not rows:
        raise InputError("{file} has no rows under its header.", file=layout.file)
    with reading_from(path):
        saved_on = datetime.date.fromtimestamp(path.stat().st_mtime)
    across = kind.shape.spread.axes[-1] if kind.shape.spread else ""
    size = len({tuple(row.get(k) for k in kind.identity if k != across) for row in rows.values()})
    heading = Heading(kind.id, layout.file[:LONGEST_NAME], layout.file, size, None, saved_on)
    return OperatorTable(heading, tuple(rows.values())), sheet.remarks()


def read_table(path: Path, kind: Kind) -> tuple[OperatorTable, list[Message]]:
    return table_from(kind, only_layout(find_layouts(path, kind.shape)), path)


def for_lookup(table: OperatorTable) -> UserTable:
    fields = KINDS[table.heading.kind].shape.fields
    rows = (tuple(Decimal(row[each.key]) for each in fields) for row in table.rows)
    return UserTable(table.heading.label, tuple(sorted(rows)))


def _values(kind: Kind, row: Row) -> Values:
    """None at all for an empty cell of a grid, where that cell is all that the row tells."""
    shape, cells = kind.shape, dict(row.cells)
    if (spread := shape.spread) and not cells.get(spread.value):
        across = [key for key, column in row.columns.items() if column.across]
        if across and (spread.value,) in shape.required:
            return {}
        cells = {key: text for key, text in cells.items() if key not in across}
    entries = Entries(shape.fields, cells)
    for group in shape.required:
        if not any(key in entries for key in group):
            entries.word(next(key for key in group if key in cells))
    return {key: _text(value) for key, value in entries.values.items()}


def _text(value: Value) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else as_typed(Decimal(value).normalize())


def shown_rows(table: OperatorTable) -> Iterator[list[Shown]]:
    """The header, then the rows. A kind that may be a grid is shown as one."""
    shape = KINDS[table.heading.kind].shape
    axis, value = (shape.spread.axes[-1], shape.spread.value) if shape.spread else ("", "")
    used = {key for row in table.rows for key in row} - {axis, value}
    fields = [each for each in shape.fields if each.key in used]
    across = list(dict.fromkeys(row.get(axis, "") for row in table.rows if value in row))
    yield [
        *map(field_title, fields),
        *(_shown(shape.field(axis), each) or field_title(shape.field(value)) for each in across),
    ]
    lines: dict[tuple[str, ...], Values] = {}
    for row in table.rows:
        line = lines.setdefault(tuple(row.get(each.key, "") for each in fields), {})
        if value in row:
            line[row.get(axis, "")] = row[value]
    for texts, line in lines.items():
        yield [
            *(_shown(each, text, unit=False) for each, text in zip(fields, texts, strict=True)),
            *(_shown(shape.field(value), line.get(each, "")) for each in across),
        ]


def field_title(field: Field) -> Message:
    if field.unit:
        return Message("{label} ({unit})", label=field.label, unit=field.unit)
    return field.label


def _shown(field: Field, text: str, *, unit: bool = True) -> Shown:
    if text and field.is_numeric and not unit:
        return Message("{value}", value=Decimal(text))
    return field.shown(field.parse(text)) if text else ""
