"""Exact arithmetic: everything is a Fraction until it is shown."""

import math
from decimal import Decimal
from fractions import Fraction

from assistant.base.messages import Message

Number = int | Decimal | Fraction


def half_up(value: Number) -> int:
    """The PCT's rounding: 104.5 is 105, where Python's `round` gives 104."""
    return math.floor(Fraction(value) + Fraction(1, 2))


def percent(brake_weight: int, weight: Number) -> int:
    return half_up(Fraction(100 * brake_weight, half_up(weight)))


def plain(value: Number) -> int | Decimal:
    """For people and JSON: a whole number, or cut after two decimals."""
    hundredths = math.floor(Fraction(value) * 100)
    return Decimal(hundredths) / 100 if hundredths % 100 else hundredths // 100


def as_typed(value: Decimal | int) -> str:
    """Text that `parse_number` reads back: it refuses 1.125, which could be a thousand."""
    text = f"{Decimal(value):f}"
    return text + "0" if len(text.partition(".")[2]) == 3 else text


def quantity(value: Number, unit: str = "") -> Message | str:
    shown = plain(value) if isinstance(value, Fraction) else value
    return Message("{value}\u00a0{unit}", value=shown, unit=unit) if unit else str(shown)
