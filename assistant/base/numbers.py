"""Numbers as people type them in Switzerland and France."""

import datetime
import re
from contextlib import suppress
from decimal import Decimal

from assistant.base.messages import InputError, shortened

LARGEST = Decimal(10**9)
_LONGEST_TEXT = 40
_GROUP_MARK = "['’‘´`ʼ \u00a0\u202f\u2009]"
_NUMBER = (
    rf"(?P<sign>[-+−]?)(?P<whole>[0-9]{{1,3}}(?:{_GROUP_MARK}[0-9]{{3}})+|[0-9]*)"
    r"(?:[.,](?P<fraction>[0-9]*))?"
)
# 1,400 is 1400 to an English writer and 1.4 to a French one; 1.400 likewise in German.
_AMBIGUOUS = r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}"
_TIME = r"(?i)([01]?[0-9]|2[0-3]) ?(?:[:.,h]? ?([0-5][0-9])(?::00)?(?: ?(?:h|uhr))?|h|uhr|heures?)"
_DATE_FORMATS = ("%Y-%m-%d", "%d.%m.%y", "%d.%m.%Y", "%d/%m/%y", "%d/%m/%Y", "%d-%m-%Y", "%d %m %Y")
UNIT_SPELLINGS = {
    "t": ("to", "tonne", "tonnes", "tons", "tonnen", "tonnellate"),
    "m": ("metres", "mètres", "meters", "meter", "metri"),
    "kN": ("k N",),
    "km/h": ("kmh", "km / h", "kph"),
    "‰": ("permille", "per mille", "pour mille", "promille", "o/oo"),
    "%": ("percent", "pour cent", "prozent", "per cento"),
    # Known so that they are never taken for the units above.
    **dict.fromkeys(("kg", "mm", "cm", "daN", "mph", "lb", "ft"), ()),
}


def without_unit(text: str, unit: str) -> str:
    """`12,5 t` is `12,5` where tonnes are asked for. Any other unit stays, and is refused."""
    if not unit or text[-1:].isdigit():
        return text
    spellings = "|".join(map(re.escape, (unit, *UNIT_SPELLINGS.get(unit, ()))))
    return re.sub(rf"(?i)(?<=[0-9])\s?(?:{spellings})\.?$", "", text)


def parse_number(
    text: str, *, field: str | None = None, negative: bool = False, unit: str = ""
) -> Decimal:
    """Read `26,4`, `26.4`, `1'400` or `1 400`. Anything unclear is refused, never guessed."""
    typed = without_unit(text.strip(), unit)
    if not typed:
        raise InputError("Enter a number.", field=field)
    match = re.fullmatch(_NUMBER, typed) if len(typed) <= _LONGEST_TEXT else None
    if not match or not (match["whole"] or match["fraction"]):
        raise InputError("“{text}” is not a number.", field=field, text=shortened(typed))
    whole, fraction = re.sub(_GROUP_MARK, "", match["whole"]), match["fraction"] or ""
    if re.fullmatch(_AMBIGUOUS, typed):
        raise InputError(
            "“{text}” can be read in two ways. Write {thousands} or {decimal}.",
            field=field,
            text=typed,
            thousands=match["sign"] + whole + fraction,
            decimal=typed + "0",
        )
    value = Decimal(f"{whole or 0}.{fraction}")
    if value >= LARGEST:
        raise InputError("“{text}” is too large.", field=field, text=typed)
    if value and match["sign"] in ("-", "−"):
        if not negative:
            raise InputError("“{text}” must not be negative.", field=field, text=typed)
        return -value
    return value


def parse_count(text: str, *, field: str | None = None, unit: str = "") -> int:
    value = parse_number(text, field=field, unit=unit)
    if value != value.to_integral_value():
        raise InputError("“{text}” must be a whole number.", field=field, text=text.strip())
    return int(value)


def parse_time(text: str) -> datetime.time:
    """Read `10:05`, `10h05`, `10.05`, `1005` or `10h`."""
    if match := re.fullmatch(_TIME, text.strip()):
        return datetime.time(int(match[1]), int(match[2] or 0))
    raise InputError("“{text}” is not a time. Write it as 10:05.", text=shortened(text))


def parse_date(text: str, *, field: str | None = None) -> datetime.date:
    """Read `21.12.2026`, `21. 12. 26`, `21/12/2026` or `2026-12-21`. The day comes first."""
    typed = re.sub(r" ?([./-]) ?", r"\1", " ".join(text.split())).removesuffix(".")
    for pattern in _DATE_FORMATS:
        with suppress(ValueError):
            return datetime.datetime.strptime(typed, pattern).date()
    raise InputError(
        "“{text}” is not a date. Write it as 21.12.2026.", field=field, text=shortened(text)
    )
