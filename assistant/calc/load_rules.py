"""What the hauled vehicles allow: wagons, axle loads and top speeds."""

from fractions import Fraction

from assistant.base.messages import Message
from assistant.calc.arithmetic import plain
from assistant.calc.inputs import FREIGHT, WITH_PASSENGERS, Case
from assistant.calc.train import vehicle_name
from assistant.calc.verdict import FAST, Findings

_WAGONS, _AXLE_LOAD, _ADMITTED = "cff-5.3:5.3.2", "pct-5:3.7.2", "pct-5:1.4.1"


def check_load(case: Case, weights: list[Fraction], formation: str, found: Findings) -> None:
    _check_wagons(case, found)
    _check_order(case, formation, found)
    _check_axle_loads(case, weights, found)
    _check_top_speeds(case, found)


def _check_wagons(case: Case, found: Findings) -> None:
    vehicles, rules = case.vehicles, case.rules
    wagons = [index for index, each in enumerate(vehicles) if each.role == "wagon"]
    if mail := [index for index in wagons if vehicles[index].mail_van]:
        text = _top_speed(case, mail[0], rules["mail-van-speed"])
        found.limit(rules["mail-van-speed"], text, "cff-5.3:5.3.1")
        found.bar(("N",), Message("A mail van runs in category R at most."), "cff-5.3:5.3.1")
    if not (others := [index for index in wagons if index not in mail]):
        return
    text = Message(
        "{vehicle} is a wagon, which rules out category R.",
        vehicle=vehicle_name(vehicles, others[0]),
    )
    found.bar(FAST, text, _WAGONS)
    if unknown := [index for index in others if vehicles[index].vmax_kmh is None]:
        text = Message(
            "A wagon’s speed is not given. The stricter case is taken, a wagon without a speed "
            "sign: {speed} km/h.",
            speed=rules["unmarked-wagon-speed"],
        )
        found.limit(rules["unmarked-wagon-speed"], text, _WAGONS)
        text = Message("The wagons’ speeds: give each one’s, from its load table.")
        found.result.leave_open(text, _WAGONS, "cff-5.3:5.3.3", vehicle=unknown[0], key="vmax_kmh")


def _check_order(case: Case, formation: str, found: Findings) -> None:
    vehicles = case.vehicles
    first_wagon = next((n for n, each in enumerate(vehicles) if each.role == "wagon"), None)
    behind = range(len(vehicles) if first_wagon is None else first_wagon, len(vehicles))
    coaches = [index for index in behind if vehicles[index].role == "coach"]
    if coaches and formation in WITH_PASSENGERS:
        text = Message("Whether the wagons ahead of a coach have all the connections needed.")
        found.result.leave_open(text, "cff-5.1:4.2")
    if formation not in FREIGHT:
        return
    if occupied := [index for index in coaches if vehicles[index].passengers]:
        text = Message(
            "{vehicle} carries passengers: in a freight train its place is right behind the "
            "working unit.",
            vehicle=vehicle_name(vehicles, occupied[0]),
        )
        found.forbid(text, "pct-5:1.4.2")
    elif unknown := [index for index in coaches if vehicles[index].passengers is None]:
        text = Message("Whether the coaches behind a wagon are empty, as they must be.")
        found.result.leave_open(text, "pct-5:1.4.2", vehicle=unknown[0], key="passengers")


def _check_axle_loads(case: Case, weights: list[Fraction], found: Findings) -> None:
    vehicles, result = case.vehicles, found.result
    usual, most = case.rules["axle-load-without-d"], case.rules["axle-load-in-d"]
    loads = {n: weights[n] / each.axles for n, each in enumerate(vehicles) if each.axles}
    carriers = [index for index, each in enumerate(vehicles) if not each.powered]
    if unknown := [index for index in carriers if index not in loads]:
        text = Message("The axle loads: give the axles of each coach and wagon.")
        result.leave_open(text, _AXLE_LOAD, vehicle=unknown[0], key="axles")
    if any(load > usual and vehicles[n].role == "towed" for n, load in loads.items()):
        text = Message(
            "The category of a towed unit with more than {usual} t per axle: see its "
            "rolling-stock booklet.",
            usual=usual,
        )
        result.leave_open(text, _AXLE_LOAD)
    load, index = max(((loads[n], -n) for n in carriers if n in loads), default=(Fraction(), 0))
    values = {"vehicle": vehicle_name(vehicles, -index), "load": plain(load)}
    if load > most:
        text = Message(
            "{vehicle} has {load} t per axle, and no category allows more than {most} t.",
            most=most,
            **values,
        )
        found.forbid(text, _AXLE_LOAD)
    if load > usual:
        text = Message(
            "{vehicle} has {load} t per axle: above {usual} t, only category D is allowed.",
            usual=usual,
            **values,
        )
        found.bar((*FAST, "A"), text, _AXLE_LOAD, "cff-5.3:5.4")


def _check_top_speeds(case: Case, found: Findings) -> None:
    vehicles = case.vehicles
    if speeds := [(each.vmax_kmh, n) for n, each in enumerate(vehicles) if each.vmax_kmh]:
        speed, index = min(speeds)
        found.limit(speed, _top_speed(case, index, Fraction(speed)), _ADMITTED)
    unknown = [n for n, each in enumerate(vehicles) if not each.vmax_kmh and each.role != "wagon"]
    if unknown:
        text = Message("The vehicles’ own top speeds: give each one’s, as it is marked.")
        found.result.leave_open(text, _ADMITTED, vehicle=unknown[0], key="vmax_kmh")


def _top_speed(case: Case, index: int, speed: Fraction) -> Message:
    name = vehicle_name(case.vehicles, index)
    return Message("{vehicle} may run at {speed} km/h at most.", vehicle=name, speed=speed)
