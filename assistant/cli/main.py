"""The `railrules` command."""

import gc
import importlib
import io
import sys

import click

from assistant import __version__

# Command name to module. A module is imported only when its command runs.
_COMMANDS = {
    "gui": "gui",
    "search": "search",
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
    "check": "check",
    "fingerprints": "documents",
    "translations": "translations",
    "pack": "packs",
    "review": "review",
    "layer": "layers",
}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = importlib.import_module(f"assistant.cli.{_COMMANDS[cmd_name]}")
        commands = (each for each in vars(module).values() if isinstance(each, click.Command))
        return next(command for command in commands if command.name == cmd_name)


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
    # Starting makes many objects that all stay. Sweeping them every 700 would only cost time.
    gc.set_threshold(50_000)
    for stream in (sys.stdout, sys.stderr):
        # A terminal that lacks a character such as ‰ must not end the command.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    railrules(prog_name="railrules")
