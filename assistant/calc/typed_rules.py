"""What can be judged without the vehicles: the brake sheet's own limits, and little else."""

from assistant.base.messages import InputError, Message
from assistant.calc.inputs import Case
from assistant.calc.verdict import FAST, Findings

_SHEET = "pct-5:3.8.1"


def check_typed(case: Case, found: Findings) -> None:
    entries, result = case.entries, found.result
    if result.figures["lost_brake_weight_t"]:
        text = Message(
            "The partial ratio, and whether the first and the last vehicle are braked: enter the "
            "vehicles, or follow the procedure for an isolated brake."
        )
        result.leave_open(text, "pct-5:3.5.4", "pct-5:3.5.1")
    if entries.optional("traction_brake_weight") == 0:
        text = Message("The working unit is unbraked, and counts as standing at an end.")
        found.forbid(text, "pct-5:3.5.1", "cff-9.12:1.1.2")
    elif result.figures.get("hauled_weight_t") and not result.figures["hauled_brake_weight_t"]:
        text = Message("No hauled vehicle is braked. Enter the vehicles to get a verdict.")
        found.withhold(text, "pct-5:3.5.1", "pct-9:12.3.4")
    if "sheet_category" in entries and (letter := entries.word("sheet_category")) != "R":
        text = Message("The brake sheet gives category {letter}, which is kept.", letter=letter)
        found.bar((*FAST, "A") if letter == "D" else FAST, text, _SHEET)
    if (speed := entries.optional("hauled_vmax")) is not None:
        if not speed:
            raise InputError("This must be at least 1.", field="hauled_vmax")
        result.figures["hauled_vmax_kmh"] = int(speed)
        text = Message("The hauled load may run at {speed} km/h at most.", speed=speed)
        found.limit(speed, text, _SHEET)
    lacking = [key for key in ("sheet_category", "hauled_vmax", "length") if key not in entries]
    if lacking:
        text = Message(
            "Wagons, towed units, length and the vehicles’ own speeds. Never go above the "
            "category and speed of the brake sheet: enter them, or the vehicles."
        )
        result.leave_open(text, "pct-5:1.4.1", "pct-5:3.7.2", key=lacking[0])
    else:
        text = Message("The working units’ own top speed and their place in the train.")
        result.leave_open(text, "pct-5:3.8.2")
