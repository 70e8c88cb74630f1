"""The `calc` commands. Their options are the calculators' inputs."""

from collections.abc import Iterator
from typing import Any

import click

from assistant.base.files import write_bytes
from assistant.base.messages import InputError, Message, shortened
from assistant.calc.catalogue import CALCULATORS, Calculator
from assistant.calc.fields import Field
from assistant.calc.inputs import INPUTS
from assistant.calc.result import OpenPoint, Result
from assistant.cli.calc_tables import section_of, table_of, table_options, vehicles_of
from assistant.cli.console import OUTPUT, Console, with_console
from assistant.cli.help_page import Help, described_option
from assistant.services.calculations.calculating import SWISS_ONLY, labelled


@click.group()
def calc() -> None:
    """Calculate loads, brake ratios and holding forces, by Swiss rules."""


def _command(calculator: Calculator) -> click.Command:
    @with_console
    def run(console: Console, **options: Any) -> None:
        _run(console, calculator.id, options)

    parameters = [*map(_option, INPUTS[calculator.id]), *_file_options(calculator.id)]
    return click.command(calculator.id, params=parameters, help=Help(calculator.purpose))(run)


def _option(field: Field) -> click.Parameter:
    name = f"--{field.key.replace('_', '-')}"
    label = field.label
    if field.unit:
        label = Message("{label}, in {unit}", label=label, unit=field.unit)
    text = Message("{label}. {hint}", label=label, hint=field.hint or "")
    if field.kind == "flag":
        return described_option(name, text, is_flag=True)
    return described_option(name, text, metavar="|".join(field.choices) or "NUMBER")


def _file_options(calculator: str) -> Iterator[click.Parameter]:
    yield from table_options(calculator)
    yield click.Option(["--pdf"], type=OUTPUT, help="Write the workings to this file.")
    if calculator == "brake-ratio":
        text = Message("Write the filled brake sheet to this PDF file. Not from totals.")
        yield described_option("--brake-sheet", text, type=OUTPUT)
        text = Message("Fill a further field of the brake sheet.")
        yield described_option("--set", text, multiple=True, metavar="KEY=VALUE")


def _run(console: Console, calculator: str, options: dict[str, Any]) -> None:
    app, calculations = console.app, console.app.calculations
    vehicles, table = vehicles_of(console, options), table_of(console, calculator, options)
    typed, section = _typed(calculator, options), section_of(console, options)
    result = calculations.calculate(calculator, typed, vehicles, table, section=section)
    _write_brake_sheet(console, result, options)
    if options["pdf"]:
        write_bytes(options["pdf"], calculations.pdf(result))
    with console.recording():
        if app.settings.network != CALCULATORS[calculator].network:
            console.warn(console.t.render(SWISS_ONLY))
        calculations.record(result)
    console.show(calculations.as_json(result), _lines(console, result))


def _typed(calculator: str, options: dict[str, Any]) -> dict[str, str]:
    typed = {}
    for field in INPUTS[calculator]:
        value = options[field.key]
        # An empty variable in a script must not pass for a value that was left out.
        if isinstance(value, str) and not value.strip():
            raise InputError("The value is empty.", field=field.key)
        typed[field.key] = "yes" if value is True else value or ""
    return typed


def _write_brake_sheet(console: Console, result: Result, options: dict[str, Any]) -> None:
    others = {}
    for pair in options.get("set", ()):
        key, equals, value = pair.partition("=")
        if not equals:
            raise InputError("Write “{text}” as KEY=VALUE.", field="set", text=shortened(pair))
        others[key.strip()] = value
    if path := options.get("brake_sheet"):
        values = {**console.app.brake_sheet.values_from(result), **others}
        write_bytes(path, console.app.brake_sheet.pdf(values))
    elif others:
        raise InputError("This goes with --brake-sheet.", field="set")


def _settled_by(point: OpenPoint) -> str:
    """The option, or the column of the consist file."""
    if point.key is None:
        return ""
    return f" (--{point.key.replace('_', '-')})" if point.vehicle is None else f" ({point.key})"


def _lines(console: Console, result: Result) -> Iterator[str]:
    t, rulebook = console.t, console.app.rulebook
    yield from (labelled(each.label, each.value, t) for each in result.headlines)
    yield from (t("Reason: {text}", text=line.text) for line in result.reasons)
    yield from (t("Warning: {text}", text=line.text) for line in result.other_warnings)
    for point in result.open_points:
        yield t("Not checked: {text}", text=point.text) + _settled_by(point)
    yield from map(t.render, result.sources)
    yield ""
    yield t("Workings (Swiss rules)")
    for number, line in enumerate(result.workings, 1):
        cites = ", ".join(map(rulebook.citation, line.cites))
        yield f"{number:>3}. {t.render(line.text)}  ({cites})"
    yield from console.app.calculations.caveats(result)


for _calculator in CALCULATORS.values():
    calc.add_command(_command(_calculator))
