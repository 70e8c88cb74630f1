"""Writing an operator's layer. docs/layers.md describes its files."""

import datetime
from pathlib import Path

import click

from assistant.base.numbers import parse_date
from assistant.base.schema import LANGUAGES, ROLES, Language, Network, Role
from assistant.calc.tables.kinds import KINDS
from assistant.cli.console import INPUT, NETWORK, Console, with_console
from assistant.services.layers.editing import LayerEditor, start_layer
from assistant.services.layers.schemas import write_schemas

_folder = click.argument("folder", type=INPUT)
_step = click.argument("at", metavar="PROCEDURE/STEP")


@click.group()
def layer() -> None:
    """Complete the shipped rules with your own, without copying them."""


@layer.command()
@_folder
@click.option("--operator", required=True, metavar="NAME", help="Your railway.")
@click.option("--language", type=click.Choice(LANGUAGES), required=True, help="You write in it.")
@with_console
def new(console: Console, folder: Path, operator: str, language: Language) -> None:
    """Start a layer in a new folder."""
    start_layer(folder, operator, language)
    _written(console, folder)


@layer.command()
@_folder
@click.argument("procedure_id", metavar="ID")
@click.option("--title", required=True)
@click.option("--role", type=click.Choice(ROLES), default="driver", show_default=True)
@with_console
def procedure(console: Console, folder: Path, procedure_id: str, title: str, role: Role) -> None:
    """Start a procedure of your own from a template."""
    _written(console, _editor(console, folder).new_procedure(procedure_id, title, role))


@layer.command()
@_folder
@click.argument("procedure_id", metavar="ID")
@click.option("--as", "new_id", metavar="ID", help="Keep ours, and give the copy this id.")
@with_console
def copy(console: Console, folder: Path, procedure_id: str, new_id: str | None) -> None:
    """Copy a shipped procedure into the layer, where it replaces ours."""
    _written(console, _editor(console, folder).copy(procedure_id, new_id))


@layer.command()
@_folder
@click.argument("name")
@click.argument("number")
@click.option("--network", type=NETWORK, default="ch", show_default=True)
@click.option("--holds-for", default="", help="Whose number it is, if it does not serve everyone.")
@with_console
def contact(
    console: Console, folder: Path, name: str, number: str, network: Network, holds_for: str
) -> None:
    """Show a number on every step that informs NAME."""
    _written(console, _editor(console, folder).add_contact(name, number, network, holds_for))


@layer.command()
@_folder
@_step
@click.argument("text")
@click.option("--valid-from", metavar="DATE")
@click.option("--valid-until", metavar="DATE", help="Its last day.")
@with_console
def note(
    console: Console,
    folder: Path,
    at: str,
    text: str,
    valid_from: str | None,
    valid_until: str | None,
) -> None:
    """Add a local note to a step, a summary or a table."""
    first, last = _date(valid_from, "valid_from"), _date(valid_until, "valid_until")
    _written(console, _editor(console, folder).add_note(at, text, first, last))


@layer.command()
@_folder
@_step
@click.argument("text")
@click.option("--by", required=True, metavar="NAME")
@with_console
def rule(console: Console, folder: Path, at: str, text: str, by: str) -> None:
    """Rule on the doubt of a step, a summary or a table."""
    _written(console, _editor(console, folder).rule(at, text, by))


@layer.command()
@_folder
@_step
@click.argument("procedure_id", metavar="ID")
@with_console
def refer(console: Console, folder: Path, at: str, procedure_id: str) -> None:
    """Go on in your procedure ID where ours ends with a referral."""
    _written(console, _editor(console, folder).refer(at, procedure_id))


@layer.command()
@_folder
@click.argument("kind", type=click.Choice(list(KINDS)))
@click.argument("name")
@with_console
def table(console: Console, folder: Path, kind: str, name: str) -> None:
    """Put a table that is loaded on this device into the layer."""
    _written(console, _editor(console, folder).carry(console.app.operator_tables.table(kind, name)))


@layer.command()
@_folder
@click.argument("subjects", metavar="[ID]...", nargs=-1)
@with_console
def accept(console: Console, folder: Path, subjects: tuple[str, ...]) -> None:
    """Record that the layer fits our rules as they read now. Default: all that `check` names."""
    bench = console.app.workbench(folder)
    accepted = list(subjects) or bench.to_accept()
    bench.editor().accept(accepted)
    console.show({"accepted": accepted}, accepted or [console.t("Nothing is left to accept.")])


@layer.command()
@_folder
@with_console
def schemas(console: Console, folder: Path) -> None:
    """Write the JSON Schemas of this version into FOLDER/.schemas."""
    paths = write_schemas(console.app.workbench(folder).root)
    console.show({"files": paths}, map(str, paths))


def _editor(console: Console, folder: Path) -> LayerEditor:
    return console.app.workbench(folder).editor()


def _date(text: str | None, field: str) -> datetime.date | None:
    return parse_date(text, field=field) if text else None


def _written(console: Console, path: Path) -> None:
    console.show({"file": path}, [console.t("Written: {file}", file=path)])
