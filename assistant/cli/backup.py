"""All user data to one file, and back."""

from contextlib import closing
from pathlib import Path

import click

from assistant.cli.console import INPUT, OUTPUT, Console, with_console


@click.command()
@click.argument("file", type=OUTPUT)
@with_console
def backup(console: Console, file: Path) -> None:
    """Save the journal, orders, notes, documents, forms and rule updates as one file."""
    console.app.backups.write(file)
    console.show({"file": file}, [console.t("The backup is in {file}.", file=file)])


@click.command()
@click.argument("file", type=INPUT)
@with_console
def restore(console: Console, file: Path) -> None:
    """Replace all user data by a backup. What it replaces is kept as another backup."""
    app, t = console.app, console.t
    with closing(app.backups.open(file)) as checked:
        restored = app.restoring.restore(checked)
    effects = restored.effects
    notes = [t.render(note) for note in effects.notes]
    for each in effects.ended:
        console.warn(t("In force here, but not in the backup: {limit}", limit=each.line))
    for each in effects.returned:
        console.warn(t("In force again: {limit}", limit=each.line))
    for note in notes:
        console.warn(note)
    line = t(
        "The backup of {time} is restored. The data it replaced is in {file}.",
        time=checked.made_at,
        file=restored.kept,
    )
    value = {
        "made_at": checked.made_at,
        "kept": restored.kept,
        "ended_restrictions": [each.line for each in effects.ended_restrictions],
        "ended_orders": [each.line for each in effects.ended_orders],
        "returned_restrictions": [each.line for each in effects.returned_restrictions],
        "returned_orders": [each.line for each in effects.returned_orders],
        "notes": notes,
    }
    console.show(value, [line])
