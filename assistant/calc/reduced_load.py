"""The load that one or several units may haul with motors isolated."""

import math
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import plain, quantity
from assistant.calc.coupling_load import add_overload, coupling_limit
from assistant.calc.fields import Entries, MissingError
from assistant.calc.inputs import Case
from assistant.calc.result import Result
from assistant.calc.train import UserTable, vehicle_name
from assistant.calc.weights import hauled_weight, vehicle_weights

_NORMAL, _REDUCED, _TOLERANCE = "cff-5.1:10.3.1", "cff-5.1:10.5.1", "cff-5.1:10.1.1"
_SEVERAL = "pct-5:1.5"


@dataclass(frozen=True)
class _Unit:
    name: Message
    normal_load: Fraction
    # None only where no motor is isolated.
    motors: int | None = None
    isolated: int = 0

    @property
    def reduced_load(self) -> Fraction:
        return self.normal_load * (1 - Fraction(self.isolated, self.motors or 1))


def reduced_load(case: Case) -> Result:
    result = Result("reduced-load")
    units = _train_units(case, result) if case.vehicles else _typed_units(case, result)
    normal, reduced = sum(each.normal_load for each in units), _reduced(units, result)
    result.figures.update(normal_load_t=plain(normal), reduced_load_t=reduced)
    limit = _limit(case, units, reduced, result)
    result.show(Message("Reduced normal load"), quantity(reduced, "t"))
    result.show(Message("Normal load"), quantity(normal, "t"))
    weights = vehicle_weights(case, result)
    hauled = hauled_weight(case, weights) if weights else case.entries.optional("trailing_load")
    add_overload(hauled, limit, result, "cff-5.1:10.5.2")
    result.figures["vehicles_off"] = _vehicles_off(case, weights, limit, result)
    isolated = sum(each.isolated for each in units)
    if case.vehicles:
        # A train entered before the failure must not pass for the train as it is now.
        result.show(Message("Motors isolated"), str(isolated), main=True)
    if isolated:
        result.counts_isolation = True
        text = Message(
            "With motors isolated, the rolling-stock booklet also sets a steepest gradient. "
            "Check it."
        )
        result.note(text, "cff-5.1:10.3.2")
        text = Message(
            "Never start from the increased normal load. The real gradient up to the next "
            "station may be used if it is lower."
        )
        result.note(text, _REDUCED)
    return result


def _typed_units(case: Case, result: Result) -> list[_Unit]:
    normal = _normal_load(case, result)
    units = [_Unit(Message("Reduced normal load"), normal, *_typed_motors(case.entries))]
    if others := case.entries.optional("other_units_load"):
        units.append(_Unit(Message("Other working units"), others))
    return units


def _typed_motors(entries: Entries) -> tuple[int, int]:
    motors = entries.count("motors")
    if not motors:
        raise InputError("This must be at least 1.", field="motors")
    isolated = entries.count("isolated")
    if isolated > motors:
        raise InputError(
            "More motors are isolated than the {motors} there are.", field="isolated", motors=motors
        )
    return motors, isolated


def _train_units(case: Case, result: Result) -> list[_Unit]:
    """What is typed stands in for what a unit does not say itself."""
    entries = case.entries
    entries.refuse_with_train("trailing_load", "other_units_load")
    working = {index: each for index, each in enumerate(case.vehicles) if not each.hauled}
    if not working:
        raise MissingError("The train has no working unit.")
    if pulling := {n: each for n, each in working.items() if each.control != "conveyed"}:
        if len(pulling) < len(working):
            result.step(Message("A Loc Q moves only itself, and adds no load."), "pct-5:1.3.6")
        working = pulling
    if all(each.motors for each in working.values()):
        entries.refuse_with_train("motors", "isolated")
    lacking = any(each.normal_load_t is None for each in working.values())
    common = _normal_load(case, result) if lacking else Fraction()
    if not lacking:
        result.note(Message("Each unit’s own normal load is used, as entered with it."), _NORMAL)
    typed = _typed_motors(entries) if "motors" in entries or "isolated" in entries else (None, 0)
    return [
        _Unit(
            vehicle_name(case.vehicles, index),
            common if each.normal_load_t is None else Fraction(each.normal_load_t),
            *((each.motors, each.motors_isolated) if each.motors else typed),
        )
        for index, each in working.items()
    ]


def _normal_load(case: Case, result: Result) -> Fraction:
    if case.table is None:
        load = case.entries.number("normal_load")
        if not load:
            raise InputError("This must be more than 0.", field="normal_load")
        result.step(Message("Normal load, as entered: {load} t.", load=load), _NORMAL)
        return load
    if "normal_load" in case.entries:
        raise InputError("Give this value or a table, not both.", field="normal_load")
    gradient = case.entries.number("gradient")
    if gradient < 0:
        result.step(Message("A descent counts as 0 ‰."), _NORMAL)
    return _table_load(case.table, max(gradient, Fraction()), result)


def _table_load(table: UserTable, gradient: Fraction, result: Result) -> Fraction:
    loads = {Fraction(row): Fraction(load) for row, load in table.rows}

    def quote(row: Fraction) -> Fraction:
        text = Message("{file}, row {row} ‰: {load} t.", file=table.name, row=row, load=loads[row])
        result.step(text, _NORMAL)
        return loads[row]

    if gradient in loads:
        return quote(gradient)
    for low, high in pairwise(loads):
        if low < gradient < high:
            mean = (quote(low) + quote(high)) / 2
            result.step(Message("The mean of the two rows: {load} t.", load=mean), _NORMAL)
            straight = loads[low] + (loads[high] - loads[low]) * (gradient - low) / (high - low)
            if straight < mean:
                text = Message(
                    "straight interpolation at {gradient} ‰ gives less, {load} t, and is taken.",
                    gradient=gradient,
                    load=plain(straight),
                )
                result.choice(text, _NORMAL)
            return min(mean, straight)
    raise InputError(
        "{file} has no row for {gradient} ‰: it goes from {first} to {last} ‰.",
        field="gradient",
        file=table.name,
        gradient=gradient,
        first=min(loads),
        last=max(loads),
    )


def _reduced(units: list[_Unit], result: Result) -> int:
    for unit in units:
        load, reduced = plain(unit.normal_load), plain(unit.reduced_load)
        if unit.motors is None:
            detail = Message("{load} t, with no motor isolated.", load=load)
        else:
            detail = Message(
                "{load} t × {working} ÷ {motors} motors = {reduced} t.",
                load=load,
                working=unit.motors - unit.isolated,
                motors=unit.motors,
                reduced=reduced,
            )
        result.step(Message("{subject}: {detail}", subject=unit.name, detail=detail), _REDUCED)
        if (whole := math.floor(unit.reduced_load)) != unit.reduced_load:
            result.choice(Message("rounded down to {load} t.", load=whole), _REDUCED)
    total = sum(math.floor(unit.reduced_load) for unit in units)
    if len(units) > 1:
        result.step(Message("The units’ loads add up to {load} t.", load=total), _SEVERAL)
    return total


def _limit(case: Case, units: list[_Unit], reduced: int, result: Result) -> int:
    limit, coupling = reduced, None
    if any(each.isolated != each.motors for each in units):
        tolerance = case.rules["load-tolerance"]
        limit = math.floor(reduced + tolerance)
        text = Message(
            "With the tolerance: {load} t + {tolerance} t = {limit} t.",
            load=reduced,
            tolerance=tolerance,
            limit=limit,
        )
        result.step(text, _TOLERANCE)
    else:
        result.choice(Message("no tolerance, since no motor is in service."), _TOLERANCE)
    if (gradient := case.entries.optional("gradient")) is not None:
        coupling = coupling_limit(case, max(gradient, Fraction()), result)
    elif case.entries.flag("passenger") or case.entries.flag("six_tenths"):
        case.entries.number("gradient")
    else:
        result.note(Message("The coupling load is not checked: enter the gradient."), _SEVERAL)
    by_coupling = coupling is not None and coupling < limit
    if coupling is not None:
        limit = min(limit, coupling)
        governing = Message("Coupling load") if by_coupling else Message("Reduced normal load")
        text = Message("The lower limit governs: {name}, {load} t.", name=governing, load=limit)
        result.step(text, _SEVERAL)
        result.show(Message("Governing limit"), governing)
    if by_coupling:
        result.choice(Message("the tolerance is not added to the coupling load."), _TOLERANCE)
    governed_by = "coupling" if by_coupling else "traction"
    result.figures.update(max_load_t=limit, coupling_load_t=coupling, governed_by=governed_by)
    result.show(Message("Greatest hauled load"), quantity(limit, "t"), main=True)
    return limit


def _vehicles_off(case: Case, weights: list[Fraction], limit: int, result: Result) -> int | None:
    if not case.vehicles:
        return None
    kept = [weight for each, weight in zip(case.vehicles, weights, strict=True) if each.hauled]
    count = 0
    while sum(kept) > limit:
        kept.pop()
        count += 1
    if count:
        text = Message(
            "Vehicles to take off, counted from the tail: {count}. That leaves {load} t.",
            count=count,
            load=sum(kept),
        )
        result.warn(text, "cff-5.1:10.5.2")
        result.show(Message("Vehicles to take off"), str(count), alarm=True)
    return count
