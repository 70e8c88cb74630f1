"""All user data to one file, and back."""

from contextlib import closing
from pathlib import Path

import click

from assistant.cli.console import INPUT, OUTPUT, Console, with_console
from assistant.services.backups import open_backup, restore_backup, write_backup
from assistant.services.orders.wording import train_and_order
from assistant.services.wording import restriction_line


@click.command()
@click.argument("file", type=OUTPUT)
@with_console
def backup(console: Console, file: Path) -> None:
    """Save the journal, orders, notes, documents, forms and rule updates as one file."""
    write_backup(console.app, file)
    console.show({"file": file}, [console.t("The backup is in {file}.", file=file)])


@click.command()
@click.argument("file", type=INPUT)
@with_console
def restore(console: Console, file: Path) -> None:
    """Replace all user data by a backup. What it replaces is kept as another backup."""
    app, t = console.app, console.t
    with closing(open_backup(app, file)) as checked:
        restored = restore_backup(app, checked)
    ended = [f"{each.origin} · {restriction_line(each.restriction, t)}" for each in restored.ended]
    orders = [train_and_order(each, t) for each in restored.ended_orders]
    for line in ended + orders:
        console.warn(t("In force here, but not in the backup: {limit}", limit=line))
    line = t(
        "The backup of {time} is restored. The data it replaced is in {file}.",
        time=checked.made_at,
        file=restored.kept,
    )
    value = {
        "made_at": checked.made_at,
        "kept": restored.kept,
        "ended_restrictions": ended,
        "ended_orders": orders,
    }
    console.show(value, [line])
