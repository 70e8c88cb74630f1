"""Where traction units may stand in a train, and how many of them may be towed."""

from fractions import Fraction
from itertools import groupby

from assistant.base.messages import Message
from assistant.calc.categories import Category
from assistant.calc.inputs import Case
from assistant.calc.train import Vehicles, vehicle_name
from assistant.calc.verdict import FAST, Findings

_PLACES, _LOC_Q = "cff-5.1:1.1", "cff-5.1:1.5"
_TOWED_PLACE, _TOWED_COUNT = "cff-5.1:2.2.1", "cff-5.1:2.2.2"


def formation_of(case: Case, found: Findings) -> str:
    """As entered, unless the vehicles show a locomotive train under another name."""
    formation, vehicles = case.entries.word("formation"), case.vehicles
    if formation == "locomotive" and not _only_units(vehicles):
        text = Message(
            "With a coach or a wagon this is no locomotive train. The stricter rules on towed "
            "units are applied: check the formation."
        )
        found.result.warn(text, "cff-5.3:5.1", _TOWED_COUNT)
    if formation not in ("passenger", "tilting") or not _only_units(vehicles):
        return formation
    kinds = [each.kind for each in vehicles]
    if "multiple-unit" in kinds:
        return formation
    if None in kinds:
        text = Message(
            "Whether this is a multiple unit. Locomotives and railcars alone are a locomotive "
            "train, which is slower: give each vehicle’s kind."
        )
        found.result.leave_open(text, "cff-5.3:5.1", vehicle=kinds.index(None), key="unit_kind")
        return formation
    text = Message("Locomotives and railcars alone are a locomotive train: its rows are used.")
    found.result.warn(text, "cff-5.3:5.1")
    return "locomotive"


def check_units(case: Case, weights: list[Fraction], formation: str, found: Findings) -> None:
    groups = _working_groups(case.vehicles)
    if not groups:
        text = Message("The train has no working unit. Add it: its weight counts too.")
        found.forbid(text, "pct-5:1.3.1", "pct-5:3.2")
        return
    _check_head(case, found)
    _check_places(case, groups, found)
    if _is_locomotive_train(case, formation) and len(groups) == 1:
        return
    if all(each.powered for each in case.vehicles[groups[-1][0] :]):
        # Units that alone move the train are no Loc Q, unless one is said to be.
        rear = [n for n in groups[-1] if len(groups) > 1 or case.vehicles[n].control == "conveyed"]
        _check_rear(case, rear, weights, found)
    if not _is_locomotive_train(case, formation):
        _check_towed(case, weights, found)


def check_towed_axles(
    case: Case, formation: str, category: Category | None, found: Findings
) -> None:
    towed = [index for index, each in enumerate(case.vehicles) if each.role == "towed"]
    if _is_locomotive_train(case, formation):
        most = case.rules["towed-axles-locomotive-train"]
    elif category and category.letter in FAST:
        return
    else:
        most = case.rules["towed-axles"]
    axles = sum(case.vehicles[index].axles or 0 for index in towed)
    unknown = [index for index in towed if case.vehicles[index].axles is None]
    values = {"axles": axles, "most": most}
    if axles > most:
        text = Message("The towed units have {axles} axles: this train may have {most}.", **values)
        found.forbid(text, _TOWED_COUNT)
    elif unknown:
        text = Message("The limit of {most} towed axles: give the towed units’ axles.", most=most)
        found.result.leave_open(text, _TOWED_COUNT, vehicle=unknown[0], key="axles")
    elif towed:
        text = Message("The towed units have {axles} axles: this train may have {most}.", **values)
        found.result.step(text, _TOWED_COUNT)


def _only_units(vehicles: Vehicles) -> bool:
    return bool(vehicles) and all(each.powered for each in vehicles)


def _is_locomotive_train(case: Case, formation: str) -> bool:
    return formation == "locomotive" and _only_units(case.vehicles)


def _working_groups(vehicles: Vehicles) -> list[list[int]]:
    """The indexes of the working units, those coupled to each other together."""
    runs = groupby(range(len(vehicles)), key=lambda index: vehicles[index].hauled)
    return [list(run) for hauled, run in runs if not hauled]


def _check_head(case: Case, found: Findings) -> None:
    rules, first = case.rules, case.vehicles[0]
    if first.role == "wagon":
        text = Message(
            "A wagon leads, so the train is driven indirectly: {speed} km/h, or {radio} km/h with "
            "a speech link to the person at the head. This needs permission, or a fault.",
            speed=rules["indirect-driving-speed"],
            radio=rules["indirect-driving-radio-speed"],
        )
        found.limit(rules["indirect-driving-speed"], text, "pct-5:3.7.4", "pct-5:1.2.2")
    elif first.hauled:
        text = Message(
            "Whether the first vehicle has the driver’s cab. If not, the train is driven "
            "indirectly, at {speed} km/h.",
            speed=rules["indirect-driving-speed"],
        )
        found.result.leave_open(text, "pct-5:1.2.2", "pct-5:3.7.4")


def _check_places(case: Case, groups: list[list[int]], found: Findings) -> None:
    vehicles, most = case.vehicles, case.rules["working-unit-places"]
    counted = [each for each in groups if any(vehicles[n].control != "remote" for n in each)]
    if len(counted) <= most or case.entries.flag("formation_fault"):
        return
    text = Message(
        "Working units stand at {places} places, and {most} are allowed. Only a fault excuses "
        "more, at {speed} km/h.",
        places=len(counted),
        most=most,
        speed=case.rules["formation-fault-speed"],
    )
    found.forbid(text, _PLACES)
    if unknown := [n for each in counted[1:] for n in each if vehicles[n].control is None]:
        text = Message("Which working units are remote-controlled: those do not count as a place.")
        found.result.leave_open(text, _PLACES, vehicle=unknown[0], key="control")


def _check_rear(case: Case, rear: list[int], weights: list[Fraction], found: Findings) -> None:
    vehicles, rules, result = case.vehicles, case.rules, found.result
    if any(vehicles[index].control == "assisting" for index in rear):
        text = Message("The pushing force allowed at the rear: see the infrastructure’s rules.")
        result.leave_open(text, "pct-5:1.3.2")
    conveyed = [index for index in rear if vehicles[index].control in (None, "conveyed")]
    weight = sum(weights[index] for index in conveyed)
    if weight <= rules["loc-q-heavy"]:
        return
    if weight > rules["loc-q-heaviest"]:
        text = Message(
            "The Loc Q at the rear weighs {weight} t, and {most} t are allowed.",
            weight=weight,
            most=rules["loc-q-heaviest"],
        )
        found.forbid(text, _LOC_Q)
    else:
        text = Message(
            "The Loc Q at the rear weighs {weight} t, more than {heavy} t: {speed} km/h.",
            weight=weight,
            heavy=rules["loc-q-heavy"],
            speed=rules["loc-q-speed"],
        )
        found.limit(rules["loc-q-speed"], text, _LOC_Q)
        if len(conveyed) > 1:
            result.choice(Message("several units at the rear are weighed together."), _LOC_Q)
    if unknown := [index for index in conveyed if vehicles[index].control is None]:
        text = Message(
            "Whether {vehicle} is a Loc Q, the stricter case, which is taken. Say so if it is "
            "remote-controlled or assists.",
            vehicle=vehicle_name(vehicles, unknown[0]),
        )
        result.leave_open(text, _LOC_Q, "pct-5:1.3.6", vehicle=unknown[0], key="control")


def _check_towed(case: Case, weights: list[Fraction], found: Findings) -> None:
    vehicles, rules, result = case.vehicles, case.rules, found.result
    towed = [index for index, each in enumerate(vehicles) if each.role == "towed"]
    if len(towed) > rules["towed-units-in-r"]:
        text = Message(
            "{count} units are towed, and category R allows {most}.",
            count=len(towed),
            most=rules["towed-units-in-r"],
        )
        found.bar(FAST, text, _TOWED_COUNT)
    for index in towed:
        if _only_units(vehicles[: index + 1]) or vehicles[index].kind not in (None, "locomotive"):
            continue
        name, heavy = vehicle_name(vehicles, index), rules["towed-heavy"]
        if weights[index] <= heavy:
            text = Message("{vehicle}: if possible, put it behind the leading unit.", vehicle=name)
            result.note(text, _TOWED_PLACE)
            continue
        text = Message(
            "{vehicle} is towed and weighs more than {heavy} t: its place is behind the leading "
            "locomotive.",
            vehicle=name,
            heavy=heavy,
        )
        found.forbid(text, _TOWED_PLACE)
        if vehicles[index].kind is None:
            text = Message(
                "Whether {vehicle} is a locomotive, the stricter case, which is taken. A railcar "
                "or a tractor may stand anywhere.",
                vehicle=name,
            )
            result.leave_open(text, _TOWED_PLACE, vehicle=index, key="unit_kind")
