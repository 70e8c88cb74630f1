"""Acknowledging a rule update, and finding out who has. docs/fleet.md describes it."""

from pathlib import Path

import click

from assistant.base.files import same_file, write_bytes
from assistant.base.messages import InputError
from assistant.cli.console import INPUT, OUTPUT, Console, with_console
from assistant.services.acknowledgements.merging import merge_files
from assistant.services.acknowledgements.report import SUFFIX
from assistant.services.packs.changes import changes_between


@click.group()
def acknowledgements() -> None:
    """Acknowledge a rule update, and find out who has read what."""


@acknowledgements.command()
@click.option("--name", required=True, help="Who has read the changes.")
@with_console
def sign(console: Console, name: str) -> None:
    """Record that you have read what the update in use changes: see `pack changes`."""
    app, t = console.app, console.t
    if not (pack := app.packs.active):
        raise InputError("No rule update is installed.")
    changes = changes_between(app.packs, app.packs.before(pack), pack, t)
    due = app.acknowledgements.for_user(changes)
    reading = app.acknowledgements.acknowledge(pack, name, due, due)
    line = t("Rule update {version} acknowledged by {name}", version=str(pack.version), name=name)
    console.show(reading, [line])


@acknowledgements.command()
@click.argument("file", type=OUTPUT)
@with_console
def export(console: Console, file: Path) -> None:
    """Write this device's acknowledgements and flagged remarks to one file."""
    write_bytes(file, console.app.acknowledgements.export())
    console.show({"file": file}, [console.t("Written: {file}", file=file)])


@acknowledgements.command()
@click.argument("files", type=INPUT, nargs=-1, required=True)
@click.option("--csv", "table", type=OUTPUT, metavar="FILE", help="Also write the table there.")
@with_console
def merge(console: Console, files: tuple[Path, ...], table: Path | None) -> None:
    """Merge exported files, or folders of them, into a table of who has read what."""
    t = console.t
    paths = [p for f in files for p in (f.is_dir() and sorted(f.glob(f"[!.]*{SUFFIX}"))) or [f]]
    merged = merge_files(paths)
    if table:
        if any(same_file(table, each) for each in paths):
            raise InputError(
                "{file} is named twice, and would be overwritten. Choose another name.", file=table
            )
        write_bytes(table, merged.csv(t))
    rows = [*merged.reading_rows(t), *([[], *merged.remark_rows(t)] if merged.flags else [])]
    console.show(merged, (" | ".join(row).replace("\n", " · ") for row in rows))
