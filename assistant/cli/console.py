"""What every command shares: --json, --lang, and bad input as exit status 2."""

import functools
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

import click
import msgspec

from assistant.base.messages import InputError, StorageError
from assistant.base.schema import LANGUAGES, NETWORKS, Language
from assistant.services.app import App

PROBLEMS_FOUND = 1
BAD_INPUT = 2
NETWORK = click.Choice(NETWORKS)
network_filter = click.option("--network", type=NETWORK, help="Only this network.")


class Console:
    def __init__(self, app: App, as_json: bool) -> None:
        self.app = app
        self.t = app.t
        self.as_json = as_json

    def show(self, value: object, lines: Iterable[str]) -> None:
        """Print the value under --json, else the lines."""
        if self.as_json:
            click.echo(msgspec.json.Encoder(decimal_format="number").encode(value))
        else:
            for line in lines:
                click.echo(line)

    def warn(self, text: str) -> None:
        click.echo(f"railrules: {text}", err=True)

    @contextmanager
    def recording(self) -> Iterator[None]:
        """Around a journal entry: a result is still worth printing when it cannot be kept."""
        try:
            yield
        except StorageError as error:
            self.warn(self.t("Not recorded. {cause}", cause=error.message))


def with_console(function: Callable[..., None]) -> Callable[..., None]:
    """Adds --json and --lang, and passes a Console as the first argument."""

    @click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
    @click.option("--lang", type=click.Choice(LANGUAGES), help="Default: the system's language.")
    @functools.wraps(function)
    def command(as_json: bool, lang: Language | None, **arguments: Any) -> None:
        with closing(App.for_user(lang)) as app:
            console = Console(app, as_json)
            try:
                function(console, **arguments)
            except InputError as error:
                console.warn(_explained(error, console))
                sys.exit(BAD_INPUT)
            finally:
                if warning := app.packs.warning:
                    console.warn(console.t.render(warning))
                if (database := vars(app).get("database")) and database.trouble:
                    console.warn(console.t.render(database.trouble.message))

    return command


def _explained(error: InputError, console: Console) -> str:
    """An error whose field is named like an option starts with that option."""
    cause = console.t.render(error.message)
    option = f"--{(error.field or '').replace('_', '-')}"
    parameters = click.get_current_context().command.params
    return f"{option}: {cause}" if any(option in each.opts for each in parameters) else cause
