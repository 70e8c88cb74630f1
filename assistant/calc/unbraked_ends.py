"""The first and the last vehicle must be braked, with few exceptions."""

from assistant.base.messages import Message
from assistant.calc.inputs import Case
from assistant.calc.train import Vehicles
from assistant.calc.verdict import Findings

_ENDS, _LEADING, _ON_THE_WAY = "pct-5:3.5.1", "cff-9.12:1.1.2", "pct-9:12.3.4"


def has_lone_unbraked_tail(vehicles: Vehicles) -> bool:
    return len(vehicles) > 1 and vehicles[-1].unbraked and not vehicles[-2].unbraked


def check_ends(case: Case, found: Findings) -> None:
    vehicles = case.vehicles
    _check_first(case, found)
    if has_lone_unbraked_tail(vehicles):
        _check_last(case, found)
    elif len(vehicles) > 1 and vehicles[-1].unbraked:
        text = Message("Several vehicles at the rear are unbraked, and one at most is allowed.")
        found.forbid(text, _ENDS, _ON_THE_WAY)
    if vehicles[0].unbraked or vehicles[-1].unbraked:
        text = Message("A multiple unit counts as one vehicle: enter it as one.")
        found.result.note(text, "cff-9.12:1.2")


def _check_first(case: Case, found: Findings) -> None:
    first = case.vehicles[0]
    if first.unbraked:
        found.forbid(Message("The first vehicle is unbraked."), _ENDS, _LEADING)
    elif first.partly_isolated and first.kind != "multiple-unit":
        if first.powered:
            text = Message(
                "Whether the leading unit may go on with part of its brake isolated. A multiple "
                "unit may; for another, follow the procedure for an isolated brake."
            )
            found.result.leave_open(text, _LEADING, "cff-9.12:1.2", vehicle=0, key="unit_kind")
        else:
            found.forbid(Message("Part of the first vehicle’s brake is isolated."), _LEADING)
            text = Message("the clause does not say how much, so any part counts.")
            found.result.choice(text, _LEADING)


def _check_last(case: Case, found: Findings) -> None:
    entries, result = case.entries, found.result
    if entries.flag("sob"):
        text = Message(
            "The last vehicle is unbraked, which these lines forbid up a steep slope. The "
            "stricter case is taken, that the train climbs one."
        )
        found.forbid(text, "cff-5.3:3.2.3")
    cause = entries.word("unbraked_tail") if "unbraked_tail" in entries else None
    if cause is None and case.vehicles[0].role == "coach":
        cause = "shuttle"
        text = Message(
            "Whether this is a push-pull train in service, the stricter case, which is taken "
            "since a coach leads."
        )
        result.leave_open(text, "cff-5.3:3.2.1", key="unbraked_tail")
    if cause is None and case.vehicles[-1].isolated:
        cause = "on-the-way"
        text = Message(
            "When the last vehicle’s brake was isolated. This result holds only if that was on "
            "the way, and not in a push-pull train."
        )
        result.leave_open(text, _ON_THE_WAY, _ENDS, "cff-5.3:3.2", key="unbraked_tail")
    if cause in (None, "other"):
        text = Message("The last vehicle is unbraked, and no exception is known to apply.")
        found.forbid(text, _ENDS, "pct-5:3.5.6", _ON_THE_WAY)
        if cause is None:
            text = Message(
                "Why the last vehicle is unbraked. If it was isolated on the way, the train may "
                "go on under conditions: say so."
            )
            result.leave_open(text, _ON_THE_WAY, "cff-5.3:3.2", key="unbraked_tail")
        return
    if cause == "shuttle":
        text = Message(
            "A push-pull train may have its last vehicle unbraked only when it runs empty to "
            "maintenance."
        )
        found.forbid(text, "cff-5.3:3.2.1")
        return
    text = Message(
        "The last vehicle is unbraked. Tighten its coupling hard, connect the brake pipe to the "
        "end if you can, and have its handbrake manned if it carries passengers."
    )
    result.warn(text, _ON_THE_WAY, *([] if cause == "on-the-way" else ["pct-5:3.5.6"]))
    if cause == "on-the-way":
        text = Message("It may stay there until the train is next re-formed or reversed.")
        result.note(text, _ON_THE_WAY)
    if cause == "service":
        result.note(Message("Label it as a vehicle for the rear of the train."), "cff-5.3:3.2.2")
