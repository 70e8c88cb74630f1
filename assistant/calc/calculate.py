"""Running any calculator from typed text."""

from collections.abc import Callable, Mapping

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.brake_ratio import brake_ratio
from assistant.calc.coupling_load import coupling_load
from assistant.calc.fields import Entries
from assistant.calc.holding_force import holding_force
from assistant.calc.inputs import INPUTS, TABLE_TITLES, Case
from assistant.calc.reduced_load import reduced_load
from assistant.calc.result import Result
from assistant.calc.rule_values import RuleValues
from assistant.calc.steep_slope import steep_slope
from assistant.calc.train import UserTable, Vehicles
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
) -> Result:
    if calculator not in _FUNCTIONS:
        raise InputError("There is no calculator “{id}”.", id=shortened(calculator))
    entries = Entries(INPUTS[calculator], typed)
    result = _FUNCTIONS[calculator](Case(RuleValues(rulebook), entries, vehicles, table))
    result.headlines.sort(key=lambda each: not each.main)
    result.given = [
        (entries.fields[key].label, entries.fields[key].shown(value))
        for key, value in entries.values.items()
        if value is not False
    ]
    result.vehicles = tuple(vehicles)
    if vehicles:
        result.given.append((Message("Vehicles"), str(len(vehicles))))
    if table:
        result.given.append((TABLE_TITLES[calculator], table.name))
    return result
