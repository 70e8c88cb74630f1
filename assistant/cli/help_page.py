"""`--help`, and mistakes in a command line, in the user's language.

A command's docstring and each literal `help=` are English texts of the interface's catalogue.
"""

import inspect
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import pairwise, takewhile
from typing import Any

import click

from assistant.base.messages import Message, shortened
from assistant.base.schema import LANGUAGES, Language
from assistant.language.translator import Translator

# The key in Click's `meta`, which a command shares with its groups.
LANGUAGE = "railrules.language"
_CLICKS_OWN = {
    "--help": Message("Show this help."),
    "--version": Message("Show the version."),
}


class Help(str):
    """A help text that is put together from other texts. Click takes it for a plain string."""

    message: Message

    def __new__(cls, message: Message) -> "Help":
        text = super().__new__(cls, str(message))
        text.message = message
        return text


def described_option(name: str, text: Message, **settings: Any) -> click.Option:
    """An option whose help is put together from other texts."""
    made = click.Option([name], **settings)
    made.help = Help(text)
    return made


class TranslatedContext(click.Context):
    def get_help(self) -> str:
        t, page = _translator(self), self.make_formatter()
        _write_usage(self, page, t)
        if self.command.help:
            page.write_paragraph()
            with page.indentation():
                page.write_text(_translated(self.command.help, t))
        for title, rows in ((t("Options"), _options(self, t)), (t("Commands"), _commands(self, t))):
            if listed := list(rows):
                with page.section(title):
                    page.write_dl(listed)
        return page.getvalue().rstrip("\n")


def translate_help(command: click.Command) -> click.Command:
    command.context_class = TranslatedContext
    if isinstance(command, click.Group):
        if all("--lang" not in each.opts for each in command.params):
            command.params.append(
                click.Option(
                    ["--lang"],
                    type=click.Choice(LANGUAGES),
                    expose_value=False,
                    help="Default: the system's language.",
                )
            )
        for each in command.commands.values():
            translate_help(each)
    return command


def language_in(arguments: Sequence[str]) -> Language | None:
    """Click answers `--help`, or stops at a mistake, before it has read `--lang`."""
    options = takewhile(lambda each: each != "--", arguments)
    words = [word for each in options for word in each.split("=", 1)]
    named = [value for option, value in pairwise(words) if option == "--lang"]
    return next((each for each in LANGUAGES if each in named[-1:]), None)


def explain_mistake(error: click.UsageError, context: click.Context) -> None:
    """Print what Click has refused. In English, its own words stand."""
    context = error.ctx or context
    t = _translator(context)
    if t.language == "en" or isinstance(error, click.exceptions.NoArgsIsHelpError):
        error.show()
        return
    page = context.make_formatter()
    _write_usage(context, page, t)
    hint = t("For help: {command}", command=f"{context.command_path} --help")
    click.echo(f"{page.getvalue()}{hint}\n\nrailrules: {_mistake(error, context, t)}", err=True)


def _mistake(error: click.UsageError, context: click.Context, t: Translator) -> str:
    if isinstance(error, click.NoSuchOption):
        return t("There is no option {name}.", name=shortened(error.option_name))
    if isinstance(error, click.BadParameter) and (parameter := error.param):
        name = parameter.get_error_hint(context).replace("'", "").rstrip(".")
        if isinstance(error, click.MissingParameter):
            return t("{name} is missing.", name=name)
        if isinstance(parameter.type, click.Choice):
            choices = ", ".join(map(str, parameter.type.choices))
            return t("{name} takes one of: {choices}.", name=name, choices=choices)
    return t("This command line is not valid: {cause}", cause=error.format_message())


def _translator(context: click.Context) -> Translator:
    from assistant.services.app import App

    with closing(App.for_user(context.meta.get(LANGUAGE))) as app:
        return app.t


def _translated(text: str, t: Translator) -> str:
    return t.render(text.message) if isinstance(text, Help) else t.plain(inspect.cleandoc(text))


def _write_usage(context: click.Context, page: click.HelpFormatter, t: Translator) -> None:
    pieces = " ".join(context.command.collect_usage_pieces(context))
    page.write_usage(context.command_path, pieces, prefix=t("Usage:") + " ")


def _options(context: click.Context, t: Translator) -> Iterator[tuple[str, str]]:
    for option in context.command.get_params(context):
        if not isinstance(option, click.Option) or not (record := option.get_help_record(context)):
            continue
        own = next((_CLICKS_OWN[name] for name in option.opts if name in _CLICKS_OWN), None)
        text = t.render(own) if own and option.is_eager else _translated(option.help or "", t)
        extra = option.get_help_extra(context)
        notes = [
            t("default: {value}", value=extra["default"]) if "default" in extra else "",
            extra.get("range", ""),
            t("required") if option.required else "",
        ]
        noted = "; ".join(filter(None, notes))
        yield record[0], f"{text}  [{noted}]".strip() if noted else text


def _commands(context: click.Context, t: Translator) -> Iterator[tuple[str, str]]:
    group = context.command
    if isinstance(group, click.Group):
        for name in group.list_commands(context):
            if (command := group.get_command(context, name)) and not command.hidden:
                yield name, _translated(command.help or "", t).partition("\n\n")[0]
