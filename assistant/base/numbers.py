"""Numbers as people type them in Switzerland and France."""

import datetime
import re
from decimal import Decimal

from assistant.base.messages import InputError, shortened

LARGEST = Decimal(10**9)
_LONGEST_TEXT = 40
_GROUP_MARK = "['’‘´`ʼ \u00a0\u202f\u2009]"
_NUMBER = re.compile(
    rf"(?P<sign>[-+−]?)(?P<whole>[0-9]{{1,3}}(?:{_GROUP_MARK}[0-9]{{3}})+|[0-9]*)"
    r"(?:[.,](?P<fraction>[0-9]*))?"
)
# 1,400 is 1400 to an English writer and 1.4 to a French one; 1.400 likewise in German.
_AMBIGUOUS = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_TIME = re.compile(r"([01]?[0-9]|2[0-3]) ?[:.,hH]? ?([0-5][0-9])")


def parse_number(text: str, *, field: str | None = None, negative: bool = False) -> Decimal:
    """Read `26,4`, `26.4`, `1'400` or `1 400`. Anything unclear is refused, never guessed."""
    typed = text.strip()
    if not typed:
        raise InputError("Enter a number.", field=field)
    match = _NUMBER.fullmatch(typed) if len(typed) <= _LONGEST_TEXT else None
    if not match or not (match["whole"] or match["fraction"]):
        raise InputError("“{text}” is not a number.", field=field, text=shortened(typed))
    whole, fraction = re.sub(_GROUP_MARK, "", match["whole"]), match["fraction"] or ""
    if _AMBIGUOUS.fullmatch(typed):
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


def parse_count(text: str, *, field: str | None = None) -> int:
    value = parse_number(text, field=field)
    if value != value.to_integral_value():
        raise InputError("“{text}” must be a whole number.", field=field, text=text.strip())
    return int(value)


def parse_time(text: str) -> datetime.time:
    """Read `10:05`, `10h05`, `10.05` or `1005`."""
    if match := _TIME.fullmatch(text.strip()):
        return datetime.time(int(match[1]), int(match[2]))
    raise InputError("“{text}” is not a time. Write it as 10:05.", text=shortened(text))
