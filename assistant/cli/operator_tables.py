"""The `operator-tables` commands."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import click
import msgspec

from assistant.base.messages import InputError, not_one_of, shortened
from assistant.base.numbers import parse_date
from assistant.calc.sheets.grid import column_letters
from assistant.calc.sheets.layout import Layout, find_layouts, only_layout
from assistant.calc.tables.kinds import KIND_FOR, KINDS
from assistant.calc.tables.reading import shown_rows, table_from
from assistant.calc.tables.table import Heading, OperatorTable
from assistant.calc.vocabulary import folded
from assistant.cli.console import INPUT, Console, with_console
from assistant.services.calculations.calculating import worded

_kind = click.argument("kind", type=click.Choice(list(KINDS)))
_date = click.option("--date", help="The date of the table's edition, such as 13.12.2026.")
_PREVIEWED_ROWS = 10


@click.group("operator-tables")
def operator_tables() -> None:
    """Keep the operator's vehicles, line sections, loads, brake tables and places."""


@operator_tables.command()
@_kind
@click.argument("file", type=INPUT)
@click.option("--name", help="Default: the file's name.")
@_date
@click.option("--sheet", help="The sheet to read, if several fit.")
@click.option(
    "--column",
    multiple=True,
    metavar="TITLE=FIELD",
    help="What a column holds, by its title or letter. With no FIELD, it is not read.",
)
@click.option("--replace", is_flag=True, help="Replace the table of that name.")
@click.option("--preview", is_flag=True, help="Show what would be read, and keep nothing.")
@with_console
def load(
    console: Console,
    kind: str,
    file: Path,
    name: str | None,
    date: str | None,
    sheet: str | None,
    column: tuple[str, ...],
    replace: bool,
    preview: bool,
) -> None:
    """Load a table from a CSV, xlsx, xls or ods file."""
    layout = only_layout(find_layouts(file, KINDS[kind].shape), sheet)
    layout = layout.matched(dict(_match(layout, pair) for pair in column))
    table, remarks = table_from(KINDS[kind], layout, file)
    for remark in remarks:
        console.warn(console.t.render(remark))
    if preview:
        unkept = msgspec.structs.replace(table.heading, in_use=False)
        table = OperatorTable(unkept, table.rows)
        console.show(_as_json(table), islice(_lines(console, table), _PREVIEWED_ROWS + 2))
        return
    tables, name = console.app.operator_tables, table.heading.name if name is None else name
    dated = None if date is None else parse_date(date, field="date")
    taken = replace and any(each.name == name for each in tables.headings(kind))
    heading = tables.keep(table, name, dated, replaces=name if taken else None)
    console.show(msgspec.structs.asdict(heading), [_line(console, heading)])


@operator_tables.command("list")
@with_console
def list_tables(console: Console) -> None:
    """List the tables that are kept."""
    found = [each for kind in KINDS for each in console.app.operator_tables.headings(kind)]
    console.show(list(map(msgspec.structs.asdict, found)), (_line(console, h) for h in found))


@operator_tables.command()
@_kind
@click.argument("name")
@with_console
def show(console: Console, kind: str, name: str) -> None:
    """Print a table."""
    table = console.app.operator_tables.table(kind, name)
    console.show(_as_json(table), _lines(console, table))


@operator_tables.command()
@_kind
@click.argument("name")
@click.argument("new_name")
@_date
@with_console
def rename(console: Console, kind: str, name: str, new_name: str, date: str | None) -> None:
    """Give a table another name, or its date."""
    tables = console.app.operator_tables
    table = tables.table(kind, name)
    dated = table.heading.dated if date is None else parse_date(date, field="date")
    heading = tables.keep(table, new_name, dated, replaces=name)
    console.show(msgspec.structs.asdict(heading), [_line(console, heading)])


@operator_tables.command()
@click.argument("kind", type=click.Choice([each.id for each in KIND_FOR.values()]))
@click.argument("name")
@with_console
def use(console: Console, kind: str, name: str) -> None:
    """Choose the table that a calculator works from."""
    console.app.operator_tables.use(kind, name)
    heading = console.app.operator_tables.table(kind, name).heading
    console.show(msgspec.structs.asdict(heading), [_line(console, heading)])


@operator_tables.command()
@_kind
@click.argument("name")
@with_console
def remove(console: Console, kind: str, name: str) -> None:
    """Delete a table."""
    console.app.operator_tables.remove(kind, name)
    console.show({"kind": kind, "name": name}, [console.t("Table deleted: {table}", table=name)])


@operator_tables.command()
@click.argument("text")
@with_console
def places(console: Console, text: str) -> None:
    """Look places up by name or abbreviation."""
    found = console.app.operator_tables.places(text)
    console.show(found, (f"{each.abbreviation:<8}{each.name}" for each in found))


def _match(layout: Layout, pair: str) -> tuple[int, str]:
    title, equals, key = (each.strip() for each in pair.rpartition("="))
    if not equals:
        raise InputError("Write “{text}” as KEY=VALUE.", field="column", text=shortened(pair))
    columns = {column_letters(each.index).lower(): each for each in layout.columns}
    columns |= {folded(each.title): each for each in reversed(layout.columns) if each.title}
    keys = [each.key for each in layout.shape.fields]
    for text, is_known, choices in (
        (title, folded(title) in columns, [each.name for each in layout.columns]),
        (key, key in ("", *keys), keys),
    ):
        if not is_known:
            raise not_one_of(text, choices, "column")
    return columns[folded(title)].index, key


def _as_json(table: OperatorTable) -> dict[str, object]:
    shape = KINDS[table.heading.kind].shape
    rows = [{key: shape.field(key).parse(text) for key, text in row.items()} for row in table.rows]
    return {**msgspec.structs.asdict(table.heading), "rows": rows}


def _line(console: Console, heading: Heading) -> str:
    t = console.t
    facts = [t.render(heading.label), t.plural("{count} row", "{count} rows", heading.size)]
    if heading.in_use and KINDS[heading.kind].calculator:
        facts.append(t("In use"))
    return f"{heading.kind:<16}{' · '.join(facts)}"


def _lines(console: Console, table: OperatorTable) -> Iterator[str]:
    yield _line(console, table.heading)
    yield from ("\t".join(worded(cell, console.t) for cell in row) for row in shown_rows(table))
