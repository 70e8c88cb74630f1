"""With unbraked vehicles, the ratio of each part of the train should a coupling break."""

from fractions import Fraction
from typing import TypedDict

from assistant.base.messages import Message
from assistant.calc.arithmetic import half_up, percent, quantity
from assistant.calc.from_tables import required_partial_ratio
from assistant.calc.inputs import Case
from assistant.calc.result import Result
from assistant.calc.unbraked_ends import has_lone_unbraked_tail
from assistant.calc.verdict import Findings

_PARTIAL, _TAIL = "pct-5:3.5.4", "pct-9:12.3.4"


class Coupling(TypedDict):
    # The number, from 1, of the vehicle before it.
    behind: int
    tail_percent: int
    head_percent: int | None


def add_partial_ratio(
    case: Case, weights: list[Fraction], brakes: list[int], found: Findings
) -> None:
    result, figures = found.result, found.result.figures
    figures.update(
        min_partial_ratio_percent=None,
        partial_ratio_sufficient=None,
        weakest_coupling=None,
        couplings=[],
        next_station_only=False,
    )
    if not any(each.unbraked for each in case.vehicles):
        result.step(Message("Every vehicle is braked: no partial ratio is needed."), _PARTIAL)
        return
    couplings = _couplings(case, weights, brakes, result)
    # A lone unbraked vehicle has no coupling, and no brake.
    lowest, behind = min(((_lower(each), each["behind"]) for each in couplings), default=(0, None))
    figures.update(min_partial_ratio_percent=lowest, weakest_coupling=behind, couplings=couplings)
    if behind:
        text = Message(
            "The smallest partial ratio is {ratio} %, at the coupling behind vehicle {number}.",
            ratio=lowest,
            number=behind,
        )
        result.step(text, _PARTIAL)
    figures["partial_ratio_sufficient"] = sufficient = _verdict(case, lowest, found)
    result.show(Message("Smallest partial ratio"), quantity(lowest, "%"), alarm=sufficient is False)


def _lower(coupling: Coupling) -> int:
    head, tail = coupling["head_percent"], coupling["tail_percent"]
    return tail if head is None else min(head, tail)


def _couplings(
    case: Case, weights: list[Fraction], brakes: list[int], result: Result
) -> list[Coupling]:
    hauled = [number for number, each in enumerate(case.vehicles, 1) if each.hauled]
    reach = int(case.rules["partial-hauled-vehicles"])
    last_from_head = hauled[reach - 1] if len(hauled) >= reach else len(weights)
    couplings: list[Coupling] = []
    last_from_tail = _last_cut_from_tail(case, weights, brakes, result)
    for cut in range(1, len(weights)):
        start = min(cut, last_from_tail)
        tail, detail = _part(weights[start:], brakes[start:])
        head = None
        text = Message("Behind vehicle {number}: tail {tail}.", number=cut, tail=detail)
        if cut <= last_from_head:
            head, front = _part(weights[:cut], brakes[:cut])
            text = Message(
                "Behind vehicle {number}: head {head}; tail {tail}.",
                number=cut,
                head=front,
                tail=detail,
            )
        result.step(text, _PARTIAL)
        couplings.append({"behind": cut, "tail_percent": tail, "head_percent": head})
    return couplings


def _last_cut_from_tail(
    case: Case, weights: list[Fraction], brakes: list[int], result: Result
) -> int:
    """An unbraked last vehicle is judged together with the vehicles before it."""
    last = len(weights) - 1
    if not has_lone_unbraked_tail(case.vehicles):
        return last
    before = int(case.rules["partial-vehicles-before-tail"])
    cuts = range(max(last - before, 0), last)
    cut = max(cuts, key=lambda each: _part(weights[each:], brakes[each:])[0])
    text = Message(
        "The unbraked last vehicle may count up to {count} vehicles before it: {ratio}.",
        count=before,
        ratio=_part(weights[cut:], brakes[cut:])[1],
    )
    result.step(text, _TAIL)
    return cut


def _part(weights: list[Fraction], brakes: list[int]) -> tuple[int, Message]:
    brake, weight = sum(brakes), half_up(sum(weights))
    ratio = percent(brake, weight)
    return ratio, Message(
        "{brake} t ÷ {weight} t = {ratio} %", brake=brake, weight=weight, ratio=ratio
    )


def _verdict(case: Case, lowest: int, found: Findings) -> bool | None:
    result = found.result
    speed = "partial-speed-sob" if case.entries.flag("sob") else "partial-speed"
    required, cites = required_partial_ratio(case, result), case.rules.cites
    if required is None and case.table:
        text = Message("No verdict on the partial ratio: enter the gradient, or choose a section.")
        result.warn(text, *cites(speed))
        result.leave_open(text, *cites(speed), key="gradient")
        return None
    if required is None:
        text = Message(
            "No verdict on the partial ratio: enter what the brake table of I-30111 requires for "
            "this gradient at {speed} km/h.",
            speed=case.rules[speed],
        )
        result.warn(text, *cites(speed))
        text = Message("The partial ratio of {ratio} %: enter the one required.", ratio=lowest)
        result.leave_open(text, *cites(speed), key="required_partial_ratio")
        return None
    values = {"ratio": lowest, "required": required, "speed": case.rules[speed]}
    if lowest >= required:
        text = Message("{ratio} % reaches the {required} % required at {speed} km/h.", **values)
        result.step(text, *cites(speed))
        return True
    text = Message(
        "The partial ratio of {ratio} % is below the {required} % required at {speed} km/h. "
        "Move or take off unbraked vehicles.",
        **values,
    )
    if _may_reach_the_next_station(case, found):
        result.warn(text, *cites(speed))
    else:
        found.forbid(text, *cites(speed))
    return False


def _may_reach_the_next_station(case: Case, found: Findings) -> bool:
    """Where the last vehicle alone is unbraked, and was isolated on the way."""
    entries, speed = case.entries, case.rules["unbraked-tail-speed"]
    only_last = [each.unbraked for each in case.vehicles].count(True) == 1
    if not (only_last and case.vehicles[-1].unbraked):
        return False
    implied = "unbraked_tail" not in entries and entries.flag("unit_downhill")
    if not (implied or entries.is_one_of("unbraked_tail", ("on-the-way",))):
        return False
    if not entries.flag("unit_downhill"):
        text = Message(
            "How the train stands. On level track, or with the working unit at the lower end, it "
            "may still reach the next station at {speed} km/h: say so.",
            speed=speed,
        )
        found.result.leave_open(text, _TAIL, key="unit_downhill")
        return False
    text = Message(
        "With this unbraked last vehicle, go no further than the next station, at {speed} km/h, "
        "and only if the brake ratio suffices for the lowest speed on this gradient.",
        speed=speed,
    )
    found.limit(speed, text, _TAIL)
    found.result.figures["next_station_only"] = True
    return True
