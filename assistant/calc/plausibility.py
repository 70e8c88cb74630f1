"""Refusing what no vehicle or train can be.

These bounds are no rules. They lie well beyond real rolling stock, and only catch slips.
"""

from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import Number, half_up, plain, quantity

HIGHEST_RATIO = 300
HEAVIEST_AXLE = 40
# A vehicle may be a whole multiple unit.
HEAVIEST_VEHICLE = 1500
HEAVIEST_OF_UNKNOWN_AXLES = 300
MOST_BY_UNIT = {"t": 10_000, "%": HIGHEST_RATIO, "km/h": 400, "m": 1500, "kN": 10_000}
_THOUSANDTHS = {"t": "kg", "m": "mm", "kN": "N"}
_FEWEST_THOUSANDTHS = 8000


def refuse_above(value: Number, most: Number, unit: str, field: str) -> None:
    if value > most:
        raise InputError(
            "{value} is not possible here. {slip}",
            field=field,
            value=quantity(value, unit),
            slip=_likely_slip(Fraction(value), Fraction(most), unit),
        )


def refuse_impossible_ratio(brake_weight: Number, weight: Number, field: str) -> None:
    most = Fraction(weight) * HIGHEST_RATIO / 100
    if brake_weight > most:
        raise InputError(
            "{brake} t of brake weight on {weight} t would be {ratio} %, which no vehicle has. "
            "Check both figures. {slip}",
            field=field,
            brake=plain(brake_weight),
            weight=plain(weight),
            ratio=half_up(100 * Fraction(brake_weight) / Fraction(weight)),
            slip=_likely_slip(Fraction(brake_weight), most, "t"),
        )


def _likely_slip(value: Fraction, most: Fraction, unit: str) -> Message:
    if unit in _THOUSANDTHS and value >= _FEWEST_THOUSANDTHS:
        return Message(
            "Is it in {other}? That would be {meant}.",
            other=_THOUSANDTHS[unit],
            meant=quantity(value / 1000, unit),
        )
    meant = value / 10 if value <= 10 * most else value / 100
    return Message("Was a decimal comma lost, and {meant} meant?", meant=quantity(meant, unit))
