"""What the line ahead asks of a train, as far as the user has said which line it is."""

from assistant.base.messages import Message
from assistant.calc.inputs import Case
from assistant.calc.steep_slope import steep_slope
from assistant.calc.train import VehicleError, known, vehicle_name
from assistant.calc.verdict import FAST, Findings

_SOB, _SLOPES = "cff-5.3:4.1.4.3", "cff-5.3:4.1"


def check_line(case: Case, formation: str, found: Findings) -> None:
    entries = case.entries
    if entries.flag("sob"):
        _check_mg_brakes(case, found)
    if all(each.hauled for each in case.vehicles):
        return
    if entries.flag("sob") or "slope" in entries:
        slope = "sob" if entries.flag("sob") else entries.word("slope")
        _check_slope(case.for_calculator("steep-slope", slope=slope, formation=formation), found)


def _check_slope(case: Case, found: Findings) -> None:
    try:
        descent = steep_slope(case)
    except VehicleError as error:
        text = Message("The steep slope. {cause}", cause=error.message)
        found.result.leave_open(text, _SLOPES, vehicle=error.index, key=error.key)
        return
    verdict, speed = descent.figures["verdict"], descent.figures["vmax_kmh"]
    for line in descent.workings:
        if not line.cites[0].startswith(_SLOPES):
            continue
        text = Message("{subject}: {detail}", subject=Message("Steep slope"), detail=line.text)
        if line.kind != "warning":
            found.result.step(text, *line.cites)
        elif verdict == "forbidden":
            found.forbid(text, *line.cites)
        elif isinstance(speed, int):
            found.limit(speed, text, *line.cites)
        else:
            found.result.leave_open(text, *line.cites)


def _check_mg_brakes(case: Case, found: Findings) -> None:
    vehicles, per_bogie = case.vehicles, case.rules["axles-per-mg-bogie"]
    found.result.choice(Message("the Mg brakes are counted vehicle by vehicle."), _SOB)
    for index, each in enumerate(vehicles):
        if known(each.brake_type, vehicles, index, "brake_type") == "cast-iron":
            continue
        bogies = 0 if each.unbraked else known(each.mg_bogies, vehicles, index, "mg_bogies")
        if not bogies or bogies * per_bogie < known(each.axles, vehicles, index, "axles"):
            text = Message(
                "{vehicle} lacks one bogie with an active Mg brake per {axles} axles: on these "
                "lines only category A is allowed.",
                vehicle=vehicle_name(vehicles, index),
                axles=per_bogie,
            )
            found.bar(FAST, text, _SOB)
            return
    found.result.step(Message("The condition on Mg brakes for category R is met."), _SOB)
