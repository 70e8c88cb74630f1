"""The brake ratio of a whole train, and the totals that it comes from where no vehicles do."""

from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import half_up, percent, plain
from assistant.calc.fields import Entries
from assistant.calc.inputs import Case
from assistant.calc.plausibility import refuse_impossible_ratio
from assistant.calc.result import Result

_RATIO = "pct-5:3.2"
TOTALS = ("weight", "brake_weight")
FROM_SHEET = ("hauled_weight", "hauled_brake_weight", "traction_weight", "traction_brake_weight")


def governing_ratio(case: Case, weight: int, brake_weight: int, result: Result) -> int:
    ratio = percent(brake_weight, weight)
    text = Message(
        "Brake ratio: {brake} t × 100 ÷ {weight} t = {exact} %, rounded half up: {ratio} %.",
        brake=brake_weight,
        weight=weight,
        exact=plain(Fraction(100 * brake_weight, weight)),
        ratio=ratio,
    )
    result.step(text, _RATIO)
    return with_onboard_ratio(case, ratio, result)


def with_onboard_ratio(case: Case, ratio: int, result: Result) -> int:
    if "onboard_ratio" not in case.entries:
        return ratio
    onboard = half_up(case.entries.number("onboard_ratio"))
    if onboard < ratio:
        text = Message(
            "The on-board value of {onboard} % is lower than {ratio} %, and governs.",
            onboard=onboard,
            ratio=ratio,
        )
        result.warn(text, "cff-5.3:5.2")
    else:
        text = Message("The on-board value of {onboard} % is not lower.", onboard=onboard)
        result.step(text, "cff-5.3:5.2")
    return min(ratio, onboard)


def typed_totals(case: Case, result: Result) -> tuple[int, int]:
    """The train's weight and brake weight, from its totals or from its brake sheet."""
    entries = case.entries
    if case.from_sheet or any(key in entries for key in FROM_SHEET):
        weight, brake_weight = _from_sheet(entries, result)
    else:
        weight, brake_weight = _weights(entries, *TOTALS)
        brake_weight -= _lost(entries, brake_weight, result)
    if weight.denominator > 1 or brake_weight.denominator > 1:
        result.step(Message("Weights are rounded to the tonne, half a tonne upwards."), _RATIO)
    return half_up(weight), half_up(brake_weight)


def _from_sheet(entries: Entries, result: Result) -> tuple[Fraction, Fraction]:
    for key in TOTALS:
        if key in entries:
            raise InputError("Give the totals or the brake sheet’s figures, not both.", field=key)
    hauled, hauled_brake = _weights(entries, *FROM_SHEET[:2], may_be_none=True)
    traction, traction_brake = _weights(entries, *FROM_SHEET[2:])
    weight, brake_weight = hauled + traction, hauled_brake + traction_brake
    text = Message(
        "Hauled load and working units: {hauled} t + {traction} t = {weight} t. Their brake "
        "weights: {hauled_brake} t + {traction_brake} t = {brake} t.",
        hauled=hauled,
        traction=traction,
        weight=weight,
        hauled_brake=hauled_brake,
        traction_brake=traction_brake,
        brake=brake_weight,
    )
    result.step(text, _RATIO, "cff-5.3:6.2.2.3")
    if hauled and (entries.optional("lost_brake_weight") or 0) > hauled_brake:
        raise InputError(
            "This is more than the {weight} t of hauled brake weight. What a working unit has "
            "lost comes off its own brake weight.",
            field="lost_brake_weight",
            weight=hauled_brake,
        )
    lost = _lost(entries, brake_weight, result)
    result.figures.update(
        hauled_weight_t=half_up(hauled),
        hauled_brake_weight_t=half_up(hauled_brake - lost) if hauled else 0,
    )
    return weight, brake_weight - lost


def _weights(
    entries: Entries, weight_key: str, brake_key: str, *, may_be_none: bool = False
) -> tuple[Fraction, Fraction]:
    weight, brake_weight = entries.number(weight_key), entries.number(brake_key)
    if half_up(weight):
        refuse_impossible_ratio(brake_weight, weight, brake_key)
    elif brake_weight or not may_be_none:
        raise InputError("This must be at least 1.", field=weight_key)
    return weight, brake_weight


def _lost(entries: Entries, brake_weight: Fraction, result: Result) -> Fraction:
    lost = entries.optional("lost_brake_weight") or Fraction()
    if lost > brake_weight:
        raise InputError(
            "This must not be more than {limit}.", field="lost_brake_weight", limit=brake_weight
        )
    result.figures["lost_brake_weight_t"] = plain(lost)
    if lost:
        result.counts_isolation = True
        text = Message(
            "Without the isolated brakes: {brake} t − {lost} t = {left} t.",
            brake=brake_weight,
            lost=lost,
            left=brake_weight - lost,
        )
        result.step(text, "pct-9:12.3.3")
    return lost
