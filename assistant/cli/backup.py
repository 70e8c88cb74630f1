"""All user data to one file, and back."""

from contextlib import closing
from pathlib import Path

import click

from assistant.cli.console import INPUT, OUTPUT, Console, with_console
from assistant.services.orders.order_text import train_and_order
from assistant.services.rule_text import restriction_line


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
        restored = app.backups.restore(checked)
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
