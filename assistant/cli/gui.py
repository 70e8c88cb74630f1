"""The command that opens the window."""

import os
import re
import sys
from pathlib import Path

import click

from assistant.base.messages import InputError, StorageError, shortened
from assistant.cli.console import OUTPUT, Console, with_console
from assistant.cli.help_page import LANGUAGE
from assistant.services.app import App
from assistant.ui.display import SMALLEST_WINDOW, check_display, has_display

_LONGEST_SIDE = 8192


@click.command()
@click.option("--open", "item_id", metavar="ID", help="A procedure, summary, form or calculator.")
@click.option("--size", metavar="1280x800", help="At least 640x440.")
@click.option("--theme", type=click.Choice(["day", "night"]))
@click.option("--screenshot", type=OUTPUT, metavar="FILE", help="Save a picture and exit.")
@with_console
def gui(
    console: Console,
    item_id: str | None,
    size: str | None,
    theme: str | None,
    screenshot: Path | None,
) -> None:
    """Open the window."""
    app, context = console.app, click.get_current_context()
    if screenshot and not has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    if not has_display():
        click.echo(context.find_root().get_help())
        raise InputError(
            "There is no display, so the window cannot open. The commands work without one."
        )
    check_display()
    wanted = _size(size) if size else (1280, 800) if screenshot else None
    _read_settings(app)
    item = app.items.get(item_id) if item_id else None
    given = {"theme": theme, "language": context.meta.get(LANGUAGE)}
    if screenshot:
        given |= {"welcomed": True, "network": item and item.network}
    _prepare(app, {key: value for key, value in given.items() if value}, bool(screenshot))

    from assistant.ui import start

    window = start.open_window(app, wanted)
    if item:
        window.open_when_ready(item.id)
    if screenshot:
        start.save_screenshot(window, screenshot)
        window.close()
        console.show({"screenshot": screenshot}, [])
    else:
        sys.exit(start.run(window))


def _read_settings(app: App) -> None:
    try:
        language = app.settings.language
    except StorageError as error:
        app.database.keep_in_memory(error)
        language = app.settings.language
    app.rules.language = language or app.language


def _prepare(app: App, changes: dict[str, object], for_picture: bool) -> None:
    try:
        if for_picture:
            # A picture leaves the user's settings and journal as they were.
            app.database.keep_in_memory(None)
        if changes:
            app.change_settings(**changes)
    except StorageError as error:
        app.database.keep_in_memory(error)
        app.change_settings(**changes)


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,5}) ?[xX×] ?([0-9]{1,5})", text.strip())
    width, height = map(int, match.groups()) if match else (0, 0)
    narrowest, lowest = SMALLEST_WINDOW
    if not (narrowest <= width <= _LONGEST_SIDE and lowest <= height <= _LONGEST_SIDE):
        raise InputError(
            "“{text}” is not a size from 640x440 to 8192x8192.", field="size", text=shortened(text)
        )
    return width, height
