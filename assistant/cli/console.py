"""What every command shares: --json, --lang, and bad input as exit status 2."""

import errno
import functools
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import click
import msgspec

from assistant.base.files import as_text, same_file
from assistant.base.messages import InputError, StorageError
from assistant.base.schema import LANGUAGES, NETWORKS, Language
from assistant.cli.help_page import LANGUAGE
from assistant.services.app import App
from assistant.services.own_files import refuse_own_file
from assistant.store.unreadable import unreadable_warning

PROBLEMS_FOUND = 1
BAD_INPUT = 2
NETWORK = click.Choice(NETWORKS)
# The file's faults are reported when it is used, in the user's language.
INPUT = click.Path(path_type=Path, readable=False)
OUTPUT = click.Path(path_type=Path, readable=False)
network_filter = click.option("--network", type=NETWORK, help="Only this network.")


class Console:
    def __init__(self, app: App, as_json: bool) -> None:
        self.app = app
        self.t = app.t
        self.as_json = as_json

    def show(self, value: object, lines: Iterable[str]) -> None:
        """Print the value under --json, else the lines."""
        try:
            if self.as_json:
                encoder = msgspec.json.Encoder(decimal_format="number", enc_hook=as_text)
                click.echo(encoder.encode(value))
            else:
                for line in lines:
                    click.echo(line)
        except OSError as error:
            # Python would flush the rest at exit, and fail again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            # A reader such as `head` may leave early: the command keeps its own exit status.
            if not _reader_has_left(error):
                raise InputError(
                    "{file} cannot be written: {cause}", file="stdout", cause=error.strerror
                ) from None

    def warn(self, text: str) -> None:
        click.echo(f"railrules: {text}", err=True)

    @contextmanager
    def recording(self) -> Iterator[None]:
        """Around a journal entry: a result is still worth printing when it cannot be kept."""
        try:
            yield
        except StorageError as error:
            self.warn(self.t("Not recorded. {cause}", cause=error.message))


def _reader_has_left(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL)


def with_console(function: Callable[..., None]) -> Callable[..., None]:
    """Adds --json and --lang, and passes a Console as the first argument."""

    @click.option("--json", "as_json", is_flag=True, help="Print one JSON value.")
    @click.option("--lang", type=click.Choice(LANGUAGES), help="Default: the system's language.")
    @functools.wraps(function)
    def command(as_json: bool, lang: Language | None, **arguments: Any) -> None:
        with closing(App.for_user(lang or click.get_current_context().meta.get(LANGUAGE))) as app:
            console = Console(app, as_json)
            try:
                _check_files(app, arguments)
                function(console, **{name: _text(value) for name, value in arguments.items()})
            except InputError as error:
                console.warn(_explained(error, console))
                sys.exit(BAD_INPUT)
            finally:
                if warning := app.packs.warning:
                    console.warn(console.t.render(warning))
                if trouble := app.database.trouble:
                    console.warn(console.t.render(trouble.message))
                if warning := unreadable_warning(app.database):
                    console.warn(console.t.render(warning))

    return command


def _text(value: object) -> object:
    if isinstance(value, tuple):
        return tuple(map(_text, value))
    return as_text(value) if isinstance(value, str) else value


def _check_files(app: App, arguments: dict[str, Any]) -> None:
    """No output may replace the user's data, an input or another output."""
    parameters = click.get_current_context().command.params
    files = {
        each: path
        for each in parameters
        if isinstance(path := arguments.get(each.name or ""), Path)
    }
    for parameter, path in files.items():
        if parameter.type is not OUTPUT:
            continue
        refuse_own_file(app.home, path)
        if any(same_file(path, files[other]) for other in files if other is not parameter):
            raise InputError(
                "{file} is named twice, and would be overwritten. Choose another name.",
                field=parameter.name,
                file=path,
            )


def _explained(error: InputError, console: Console) -> str:
    """An error whose field is named like an option starts with that option."""
    cause = console.t.render(error.message)
    option = f"--{(error.field or '').replace('_', '-')}"
    parameters = click.get_current_context().command.params
    return f"{option}: {cause}" if any(option in each.opts for each in parameters) else cause
