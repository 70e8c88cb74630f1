"""Unbraked vehicles: where they stand, and the ratio of each part should a coupling break."""

from fractions import Fraction
from typing import TypedDict

from assistant.base.messages import Message
from assistant.calc.arithmetic import half_up, percent, quantity
from assistant.calc.inputs import Case
from assistant.calc.result import Result

_PARTIAL, _ENDS = "pct-5:3.5.4", "pct-5:3.5.1"


class Coupling(TypedDict):
    # The number, from 1, of the vehicle before it.
    behind: int
    tail_percent: int
    head_percent: int | None


def add_partial_ratio(
    case: Case, weights: list[Fraction], brakes: list[int], result: Result
) -> None:
    figures = result.figures
    figures.update(
        min_partial_ratio_percent=None,
        partial_ratio_sufficient=None,
        weakest_coupling=None,
        couplings=[],
    )
    if not any(each.unbraked for each in case.vehicles):
        result.step(Message("Every vehicle is braked: no partial ratio is needed."), _PARTIAL)
        return
    _warn_of_ends(case, weights, brakes, result)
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
    figures["partial_ratio_sufficient"] = sufficient = _verdict(case, lowest, result)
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
    for cut in range(1, len(weights)):
        tail, detail = _part(weights[cut:], brakes[cut:])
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


def _part(weights: list[Fraction], brakes: list[int]) -> tuple[int, Message]:
    brake, weight = sum(brakes), half_up(sum(weights))
    ratio = percent(brake, weight)
    return ratio, Message(
        "{brake} t ÷ {weight} t = {ratio} %", brake=brake, weight=weight, ratio=ratio
    )


def _verdict(case: Case, lowest: int, result: Result) -> bool | None:
    speed = "partial-speed-sob" if case.entries.flag("sob") else "partial-speed"
    required, cites = case.entries.optional("required_partial_ratio"), case.rules.cites
    if required is None:
        text = Message(
            "No verdict on the partial ratio: enter what the brake table of I-30111 requires for "
            "this gradient at {speed} km/h.",
            speed=case.rules[speed],
        )
        result.warn(text, *cites(speed))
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
    result.warn(text, *cites(speed))
    return False


def _warn_of_ends(case: Case, weights: list[Fraction], brakes: list[int], result: Result) -> None:
    if case.vehicles[0].unbraked:
        text = Message("The first vehicle is unbraked: the train must not run like this.")
        result.warn(text, _ENDS, "cff-9.12:1.1.2")
    if len(weights) > 1 and case.vehicles[-1].unbraked:
        text = Message(
            "The last vehicle is unbraked. That is forbidden, save for the exceptions in the "
            "clauses cited."
        )
        result.warn(text, _ENDS, "pct-5:3.5.6", "pct-9:12.3.4", "cff-5.3:3.2")
        before = int(case.rules["partial-vehicles-before-tail"])
        parts = (_part(weights[-n - 1 :], brakes[-n - 1 :]) for n in range(1, before + 1))
        text = Message(
            "If its brake was isolated on the way, its partial ratio may include up to {count} "
            "vehicles before it: {ratio}.",
            count=before,
            ratio=max(parts, key=lambda part: part[0])[1],
        )
        result.note(text, "pct-9:12.3.4")
    if case.vehicles[0].unbraked or case.vehicles[-1].unbraked:
        text = Message("A multiple unit counts as one vehicle: enter it as one.")
        result.note(text, "cff-9.12:1.2")
