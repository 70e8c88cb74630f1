"""Weight supplements, and the weight and length of a train."""

import math
from fractions import Fraction

from assistant.base.messages import Message
from assistant.calc.arithmetic import plain, quantity
from assistant.calc.inputs import WITH_PASSENGERS, Case
from assistant.calc.result import Result
from assistant.calc.rule_values import RuleValues
from assistant.calc.train import per_vehicle
from assistant.calc.vehicle import CARGOES, Vehicle

_SUPPLEMENTS = "cff-5.3:6.1.3"
_LENGTH = "cff-5.3:6.1.4"


def passenger_load(case: Case) -> Result:
    result = Result("passenger-load")
    supplement = _of_train(case, result) if case.vehicles else _of_typed(case, result)
    result.figures["supplement_t"] = plain(supplement)
    result.show(Message("Supplement"), quantity(supplement, "t"), main=True)
    result.note(
        Message("Supplements go on the tare, and only where the real load is unknown."),
        _SUPPLEMENTS,
    )
    return result


def vehicle_weights(case: Case, result: Result) -> list[Fraction]:
    """Each vehicle's weight, with its supplements."""
    added = [_supplement(case.rules, each) for each in case.vehicles]
    cites = (_SUPPLEMENTS,)
    details = [
        (Message("{tare} t + supplement of {added} t.", tare=each.weight_t, added=more), cites)
        if more
        else None
        for each, more in zip(case.vehicles, added, strict=True)
    ]
    for text, _ in per_vehicle(case.vehicles, details):
        result.step(text, *cites)
    return [Fraction(each.weight_t) + more for each, more in zip(case.vehicles, added, strict=True)]


def hauled_weight(case: Case, weights: list[Fraction]) -> Fraction:
    pairs = zip(case.vehicles, weights, strict=True)
    return sum((weight for each, weight in pairs if each.hauled), Fraction())


def train_length(case: Case, result: Result) -> int | None:
    exact = sum(Fraction(each.length_m or 0) for each in case.vehicles)
    if unknown := sum(each.length_m is None for each in case.vehicles):
        if not case.entries.is_one_of("formation", WITH_PASSENGERS):
            text = Message(
                "The train’s length is unknown: only in passenger trains may an average stand in "
                "for a vehicle’s length."
            )
            result.warn(text, _LENGTH)
            return None
        average = case.rules["average-vehicle-length"]
        exact += unknown * average
        text = Message(
            "Vehicles of unknown length: {count}, counted at {average} m each.",
            count=unknown,
            average=average,
        )
        result.step(text, _LENGTH)
    length = math.ceil(exact)
    result.step(Message("Length of the train: {length} m.", length=length), _LENGTH)
    if length != exact:
        result.choice(Message("{exact} m is rounded up to the metre.", exact=exact), _LENGTH)
    return length


def _passenger_tonnes(rules: RuleValues, passengers: int) -> int:
    tonnes, left = divmod(passengers, rules["passengers-per-tonne"])
    return tonnes + (left >= rules["passengers-round-up-from"])


def _supplement(rules: RuleValues, vehicle: Vehicle) -> Fraction:
    count = 1 if vehicle.cargo_count is None else vehicle.cargo_count
    cargo = count * rules[f"supplement-{vehicle.cargo}"] if vehicle.cargo else Fraction()
    return cargo + _passenger_tonnes(rules, vehicle.passengers or 0)


def _of_typed(case: Case, result: Result) -> Fraction:
    rules, entries, total = case.rules, case.entries, Fraction()
    if "passengers" in entries or not entries.values.keys() - {"tare", "formation"}:
        passengers = entries.count("passengers")
        total += _passenger_tonnes(rules, passengers)
        text = Message(
            "Passengers: {count}, at 1 t per {per}, a remainder counting from {least}: {total} t.",
            count=passengers,
            per=rules["passengers-per-tonne"],
            least=rules["passengers-round-up-from"],
            total=total,
        )
        result.step(text, *rules.cites("passengers-per-tonne"))
    for code, label in CARGOES.items():
        if count := entries.optional(code.replace("-", "_")):
            each = rules[f"supplement-{code}"]
            total += count * each
            text = Message(
                "{cargo}: {count} × {each} t = {weight} t.",
                cargo=label,
                count=count,
                each=each,
                weight=count * each,
            )
            result.step(text, rules.cites(f"supplement-{code}")[0])
    if actual := entries.optional("road_vehicles"):
        total += actual
        text = Message("Buses, lorries and trailers, as they weigh: {weight} t.", weight=actual)
        result.step(text, "cff-5.3:6.1.3.3")
    tare = entries.optional("tare")
    result.figures["weight_t"] = None if tare is None else plain(tare + total)
    if tare is not None:
        text = Message("{tare} t + {added} t = {sum} t.", tare=tare, added=total, sum=tare + total)
        result.step(text, _SUPPLEMENTS)
        result.show(Message("Total weight"), quantity(tare + total, "t"))
    return total


def _of_train(case: Case, result: Result) -> Fraction:
    case.entries.refuse_with_train(*(key for key in case.entries.fields if key != "formation"))
    weights = vehicle_weights(case, result)
    weight, hauled = sum(weights), hauled_weight(case, weights)
    text = Message(
        "The train weighs {weight} t, of which {hauled} t are hauled.", weight=weight, hauled=hauled
    )
    result.step(text, _SUPPLEMENTS)
    length = train_length(case, result)
    result.figures.update(weight_t=plain(weight), hauled_weight_t=plain(hauled), length_m=length)
    result.show(Message("Train weight"), quantity(weight, "t"))
    result.show(Message("Hauled load"), quantity(hauled, "t"))
    result.show(Message("Length"), quantity(length, "m") if length else Message("Unknown"))
    return sum((_supplement(case.rules, each) for each in case.vehicles), Fraction())
