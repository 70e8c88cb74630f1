"""The options of `calc` that draw on files and on the operator's tables."""

from collections.abc import Iterator
from typing import Any

import click

from assistant.base.messages import InputError, Message, not_one_of, shortened
from assistant.calc.inputs import INPUTS, TABLE_TITLES, TAKE_TRAIN
from assistant.calc.tables.kinds import KIND_FOR
from assistant.calc.tables.reading import for_lookup, read_table
from assistant.calc.tables.sections import Section
from assistant.calc.train import Train, UserTable, Vehicles
from assistant.calc.train_files import read_consist
from assistant.calc.vehicle import Vehicle
from assistant.cli.console import INPUT, Console
from assistant.cli.help_page import described_option


def table_options(calculator: str) -> Iterator[click.Parameter]:
    if calculator in TAKE_TRAIN:
        yield click.Option(["--consist"], type=INPUT, help="The vehicles: CSV, xlsx, xls or ods.")
        yield click.Option(
            ["--vehicle"],
            multiple=True,
            metavar="NAME[:STATE...]",
            help="A vehicle of the library, once for each from the head. Add what the library "
            "leaves open, as in 'B 2:coach:loaded:R'.",
        )
    if calculator in TABLE_TITLES:
        text = Message(
            "{table}: CSV, xlsx, xls or ods. Needs --gradient or --section.",
            table=TABLE_TITLES[calculator],
        )
        yield described_option("--table", text, type=INPUT)
        text = Message("The same from a kept table. With --section, the default is the one in use.")
        yield described_option("--kept-table", text, metavar="NAME")
    if calculator != "passenger-load":
        yield click.Option(["--section"], metavar="NAME", help="A section of the kept tables.")


def vehicles_of(console: Console, options: dict[str, Any]) -> Vehicles:
    if not (path := options.get("consist")):
        picked = (_listed_vehicle(console, each) for each in options.get("vehicle", ()))
        return Train().spliced(0, 0, *picked).vehicles
    if options["vehicle"]:
        raise InputError("Give this or a file, not both.", field="vehicle")
    vehicles, remark = read_consist(path)
    if remark:
        console.warn(console.t.render(remark))
    return vehicles


def section_of(console: Console, options: dict[str, Any]) -> Section | None:
    name = options.get("section")
    return None if name is None else console.app.operator_tables.sections().only(name, "section")


def table_of(console: Console, calculator: str, options: dict[str, Any]) -> UserTable | None:
    path, name = options.get("table"), options.get("kept_table")
    if path and name is not None:
        raise InputError("Give this or a file, not both.", field="kept_table")
    if path:
        table, remarks = read_table(path, KIND_FOR[calculator])
        for remark in remarks:
            console.warn(console.t.render(remark))
        return for_lookup(table)
    if name is not None:
        return for_lookup(console.app.operator_tables.table(KIND_FOR[calculator].id, name))
    is_typed = any(options[each.key] for each in INPUTS[calculator] if each.from_table)
    if options.get("section") and not is_typed:
        return console.app.operator_tables.in_use(calculator)
    return None


def _listed_vehicle(console: Console, text: str) -> Vehicle:
    name, *states = text.split(":")
    listed = console.app.operator_tables.vehicles().only(name, "vehicle")
    answers = {}
    for state in states:
        question = next((each for each in listed.states if each.reads(state)), None)
        if question is None or question.key in answers:
            raise not_one_of(
                state, (code for each in listed.states for code in each.choices), "vehicle"
            )
        answers[question.key] = state
    if unanswered := [each for each in listed.questions if each.key not in answers]:
        raise InputError(
            "Add to “{name}” one of each: {choices}.",
            field="vehicle",
            name=shortened(text),
            choices=" ".join(f":{'|'.join(each.choices)}" for each in unanswered),
        )
    return listed.vehicle(answers, console.t.render(listed.table.label))
