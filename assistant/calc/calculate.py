"""Running any calculator from typed text."""

from collections.abc import Callable, Mapping

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.brake_ratio import brake_ratio
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.coupling_load import coupling_load
from assistant.calc.fields import Entries
from assistant.calc.from_tables import name_sources, take_section
from assistant.calc.holding_force import holding_force
from assistant.calc.inputs import INPUTS, Case
from assistant.calc.plausibility import MOST_BY_UNIT, refuse_above
from assistant.calc.reduced_load import reduced_load
from assistant.calc.result import Result
from assistant.calc.rule_values import RuleValues
from assistant.calc.steep_slope import steep_slope
from assistant.calc.tables.sections import Section
from assistant.calc.train import ImpossibleVehicleError, UserTable, Vehicles
from assistant.calc.vehicle import refuse_impossible
from assistant.calc.weights import passenger_load
from assistant.rules.rulebook import Rulebook

_FUNCTIONS: dict[str, Callable[[Case], Result]] = {
    "reduced-load": reduced_load,
    "coupling-load": coupling_load,
    "brake-ratio": brake_ratio,
    "passenger-load": passenger_load,
    "holding-force": holding_force,
    "steep-slope": steep_slope,
}


def calculate(
    rulebook: Rulebook,
    calculator: str,
    typed: Mapping[str, str],
    vehicles: Vehicles = (),
    table: UserTable | None = None,
    *,
    from_sheet: bool = False,
    section: Section | None = None,
) -> Result:
    if calculator not in _FUNCTIONS:
        raise InputError("There is no calculator “{id}”.", id=shortened(calculator))
    entries = Entries(INPUTS[calculator], typed)
    kind = "train" if vehicles else "typed"
    from_section = take_section(entries, section, calculator, kind) if section else []
    _refuse_impossible(entries, vehicles)
    case = Case(RuleValues(rulebook), entries, vehicles, table, from_sheet, section)
    result = _FUNCTIONS[calculator](case)
    result.workings[:0] = from_section
    _say_what_had_no_effect(entries, result)
    result.headlines.sort(key=lambda each: not each.main)
    result.given = [
        (entries.fields[key].label, entries.fields[key].shown(value))
        for key, value in entries.values.items()
        if value is not False
    ]
    result.vehicles = tuple(vehicles)
    if vehicles:
        result.given.append((Message("Vehicles"), str(len(vehicles))))
    name_sources(case, result)
    return result


def _refuse_impossible(entries: Entries, vehicles: Vehicles) -> None:
    for key, value in entries.values.items():
        unit = entries.fields[key].unit
        if unit in MOST_BY_UNIT and not isinstance(value, str):
            refuse_above(value, MOST_BY_UNIT[unit], unit, key)
    # A stored train may be older than these checks.
    for index, vehicle in enumerate(vehicles):
        try:
            refuse_impossible(vehicle)
        except InputError as error:
            raise ImpossibleVehicleError(vehicles, index, error) from None


def _say_what_had_no_effect(entries: Entries, result: Result) -> None:
    # The formation describes the train for all calculators, and is no option of one.
    for field in entries.unread():
        if field.key != "formation":
            text = Message("“{label}” has no effect on this result.", label=field.label)
            result.warn(text, CALCULATORS[result.calculator].cites[0])
