"""The `railrules` command."""

import importlib
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from assistant import __version__
from assistant.base.clock import local_now
from assistant.base.error_log import log_error
from assistant.base.folders import user_folders
from assistant.cli.help_page import LANGUAGE, explain_mistake, language_in, translate_help

# Command name to module. A module is imported only when its command runs.
_COMMANDS = {
    "gui": "gui",
    "search": "search",
    "unanswered": "search",
    "line-clauses": "search",
    "procedures": "procedures",
    "walk": "procedures",
    "rules": "reference",
    "tables": "reference",
    "glossary": "reference",
    "doubts": "reference",
    "baseline": "national_rules",
    "calc": "calc",
    "operator-tables": "operator_tables",
    "forms": "forms",
    "form": "forms",
    "orders": "forms",
    "faults": "faults",
    "cards": "cards",
    "card-status": "cards",
    "import": "documents",
    "documents": "documents",
    "reread": "documents",
    "clauses": "documents",
    "compare": "documents",
    "remove": "documents",
    "journal": "journal",
    "backup": "backup",
    "restore": "backup",
    "doctor": "doctor",
    "check": "check",
    "fingerprints": "documents",
    "translations": "translations",
    "pack": "packs",
    "review": "review",
    "layer": "layers",
    "acknowledgements": "acknowledgements",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"assistant.cli.{_COMMANDS[cmd_name]}")
        commands = (each for each in vars(module).values() if isinstance(each, click.Command))
        return translate_help(next(command for command in commands if command.name == cmd_name))

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta[LANGUAGE] = language_in(args)
        with _mistakes_explained(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _mistakes_explained(ctx):
            return super().invoke(ctx)


@contextmanager
def _mistakes_explained(context: click.Context) -> Iterator[None]:
    try:
        yield
    except click.UsageError as error:
        explain_mistake(error, context)
        context.exit(error.exit_code)


@translate_help
@click.group(
    cls=_LazyGroup,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="railrules")
@click.pass_context
def railrules(context: click.Context) -> None:
    """An unofficial offline aid for train drivers and signallers.

    Without a command, it opens the window.
    """
    if context.invoked_subcommand is None:
        from assistant.cli.gui import gui

        context.invoke(gui)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives files and pipes a code page in which "≥ 50" would become "? 50".
            is_settled = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            # A character that a terminal lacks is spelt out, and does not end the command.
            stream.reconfigure(encoding=None if is_settled else "utf-8", errors="namereplace")
    try:
        railrules(prog_name="railrules")
    except Exception as error:
        log_error(user_folders()[0], error, local_now())
        raise
