"""The command `journal`."""

from pathlib import Path

import click

from assistant.base.files import write_bytes
from assistant.cli.console import OUTPUT, Console, with_console
from assistant.services.journal.entry_text import entry_facts
from assistant.services.journal.recording import parse_day


@click.command()
@click.option("--day", default="", metavar="DATE", help="Only this day: 2026-12-21 or 21.12.2026.")
@click.option("--train", default="", help="Only this train.")
@click.option("--csv", type=OUTPUT, help="Write the entries to this CSV file.")
@click.option("--pdf", type=OUTPUT, help="Write the entries to this PDF file.")
@with_console
def journal(console: Console, day: str, train: str, csv: Path | None, pdf: Path | None) -> None:
    """List or export the journal, oldest entry first."""
    t = console.t
    export = console.app.journal_exports.of(parse_day(day), train.strip(), for_pdf=bool(pdf))
    written = []
    for path, make in ((csv, export.csv), (pdf, export.pdf)):
        if path:
            write_bytes(path, make())
            written.append(t("Written: {file}", file=click.format_filename(path)))
    lines = (f"{e.at:%Y-%m-%d} {entry_facts(e, t)} · {e.summary}" for e in export.entries)
    console.show(export.entries, written or (lines if export.entries else [t("No entries.")]))
