"""Whether the working units and the couplings can haul the load."""

from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.coupling_load import coupling_limit
from assistant.calc.from_tables import ascent
from assistant.calc.inputs import WITH_PASSENGERS, Case
from assistant.calc.reduced_load import reduced_load
from assistant.calc.result import Result
from assistant.calc.verdict import Findings

_COUPLINGS, _NORMAL, _REDUCED = "cff-5.1:10.2", "pct-5:1.5", "cff-5.1:10.5.1"


def check_hauling(case: Case, hauled: Fraction, formation: str, found: Findings) -> None:
    vehicles = case.vehicles
    pulling = [v for v in vehicles if not v.hauled and v.control != "conveyed"]
    if pulling and all(each.motors_isolated == each.motors for each in pulling):
        found.forbid(Message("Every traction motor is isolated."), _REDUCED)
        return
    if not hauled or (vehicles and not pulling):
        return
    _check_couplings(case, hauled, formation, found)
    if pulling and all(each.normal_load_t for each in pulling):
        _check_normal_load(case, hauled, found)
    elif any(each.motors_isolated for each in pulling):
        text = Message("The load with motors isolated: work out the reduced normal load.")
        found.result.leave_open(text, _REDUCED)
    elif ascent(case):
        text = Message("The normal load on this gradient: see the calculator for the reduced load.")
        found.result.leave_open(text, _NORMAL)


def _check_couplings(case: Case, hauled: Fraction, formation: str, found: Findings) -> None:
    """Where no gradient is known, against what holds on level track."""
    gradient = ascent(case)
    loads = case.for_calculator("coupling-load", passenger=formation in WITH_PASSENGERS)
    try:
        limit = coupling_limit(loads, gradient, Result("coupling-load"))
    except InputError as beyond_the_table:
        found.result.leave_open(beyond_the_table.message, _COUPLINGS)
        return
    if hauled <= limit:
        return
    text = Message(
        "The hauled load is {hauled} t, and the couplings may take {limit} t up {gradient} ‰.",
        hauled=hauled,
        limit=limit,
        gradient=gradient,
    )
    behind = case.vehicles[next((n for n, v in enumerate(case.vehicles) if v.hauled), 0) :]
    if any(not each.hauled and each.control != "conveyed" for each in behind):
        shared = Message("{cause} A unit further back must take the rest.", cause=text)
        found.result.leave_open(shared, _COUPLINGS, _NORMAL)
        return
    found.forbid(text, _COUPLINGS)
    if not case.vehicles:
        text = Message("Whether a unit further back takes part of the load: enter the vehicles.")
        found.result.leave_open(text, _NORMAL)


def _check_normal_load(case: Case, hauled: Fraction, found: Findings) -> None:
    loads = case.for_calculator("reduced-load")
    # The couplings are judged apart, and a descent must not count as a climb.
    loads.entries.values.pop("gradient", None)
    limit = int(str(reduced_load(loads).figures["max_load_t"]))
    if hauled > limit:
        text = Message(
            "The hauled load is {hauled} t, and {limit} t at most may be hauled.",
            hauled=hauled,
            limit=limit,
        )
        found.forbid(text, _NORMAL)
