"""Whether each brake is set to the position that the train calls for."""

from fractions import Fraction

from assistant.base.messages import Message
from assistant.calc.inputs import FREIGHT, Case
from assistant.calc.train import Vehicles
from assistant.calc.verdict import Findings
from assistant.calc.weights import hauled_weight

_POSITIONS = "pct-5:3.3.1"
_BOGIE_WAGON_AXLES = (4, 6, 8)


def check_positions(case: Case, weights: list[Fraction], formation: str, found: Findings) -> None:
    vehicles, hauled = case.vehicles, hauled_weight(case, weights)
    if formation in FREIGHT and hauled > case.rules["position-no-r-load"]:
        _check_heavy_freight(case, weights, found)
        return
    if units := [n for n in _set_to(vehicles, "M") if vehicles[n].powered]:
        text = Message(
            "In this train a traction unit brakes in R, or in V if it has no R. Set to M: "
            "{numbers}.",
            numbers=_numbers(units),
        )
        found.result.warn(text, _POSITIONS)
    slower = [n for n in _set_to(vehicles, "V", "M") if n not in units]
    if slower and formation not in FREIGHT:
        text = Message(
            "Whether these vehicles lack position R, which is prescribed: {numbers}.",
            numbers=_numbers(slower),
        )
        found.result.leave_open(text, _POSITIONS)
    if any(vehicles[n].role == "towed" for n in _set_to(vehicles, "R")):
        text = Message(
            "Whether a towed unit’s R brake is active. It needs the control line and both air "
            "pipes, or a mechanical changeover; otherwise count V."
        )
        found.result.leave_open(text, "cff-5.3:2.2.1", "cff-5.3:2.2.2")


def _check_heavy_freight(case: Case, weights: list[Fraction], found: Findings) -> None:
    vehicles, rules, hauled = case.vehicles, case.rules, hauled_weight(case, weights)
    load = [index for index, each in enumerate(vehicles) if each.hauled]
    no_r, first_m, all_m = (f"position-{name}-load" for name in ("no-r", "first-m", "all-m"))
    at_head, not_m = range(load[0]), _set_to(vehicles, "R", "V")
    if wrong := [n for n in _set_to(vehicles, "R") if n in at_head or not vehicles[n].powered]:
        text = Message(
            "Above {load} t of hauled load, these vehicles must not brake in R: {numbers}.",
            load=rules[no_r],
            numbers=_numbers(wrong),
        )
        found.forbid(text, _POSITIONS)
    if any(index in at_head for index in _set_to(vehicles, "V")):
        text = Message("Whether the leading units lack position M, which is prescribed here.")
        found.result.leave_open(text, _POSITIONS)
    if hauled > rules[all_m] and _is_mixed(case, weights, load):
        threshold, in_m = all_m, load
    elif hauled > rules[first_m]:
        threshold, in_m = first_m, load[: int(rules["position-first-m-units"])]
    else:
        return
    if wrong := [index for index in in_m if index in not_m]:
        text = Message(
            "Above {load} t of hauled load, these vehicles must brake in M, or be isolated if "
            "they have no M: {numbers}.",
            load=rules[threshold],
            numbers=_numbers(wrong),
        )
        found.forbid(text, _POSITIONS)
    elif hauled > rules[all_m] and any(index in not_m for index in load):
        text = Message(
            "Whether the train is uniform: fully loaded bogie wagons, none articulated. If not, "
            "all must brake in M."
        )
        found.result.leave_open(text, _POSITIONS)


def _is_mixed(case: Case, weights: list[Fraction], load: list[int]) -> bool:
    """True if a vehicle is known not to belong in a uniform train."""
    above = "-above" if hauled_weight(case, weights) > case.rules["uniform-load"] else ""
    return any(
        each.role != "wagon"
        or (
            each.axles is not None
            and (
                each.axles not in _BOGIE_WAGON_AXLES
                or weights[index] < case.rules[f"uniform-{each.axles}-axles{above}"]
            )
        )
        for index in load
        for each in [case.vehicles[index]]
    )


def _set_to(vehicles: Vehicles, *positions: str) -> list[int]:
    return [
        index
        for index, each in enumerate(vehicles)
        if each.position in positions and not (each.unbraked or each.complementary_brake)
    ]


def _numbers(indexes: list[int]) -> str:
    return ", ".join(str(index + 1) for index in indexes)
