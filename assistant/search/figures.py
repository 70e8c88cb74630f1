"""The kinds of figure that a query may ask for, and finding them in a rule."""

import re
from typing import Literal

Quantity = Literal["speed", "length", "time", "weight", "pressure", "share", "phone", "number"]

_NUMBER = r"(?:\d|\b(?:deux|trois|quatre|cinq|six|sept|huit|dix|douze|zwei|drei|two|three)\b)"
_UNITS: dict[Quantity, str] = {
    "speed": r"km/h",
    "length": r"(?:[ckm]?m|(?:kilo|centi|milli)?m[eè]t(?:re|er)s?)\b(?!/)",
    "time": r"(?:h|s|min|heures?|minutes?|secon?de?s?|jours?|semaines?|mois|ans?|hours?)\b",
    "weight": r"(?:t|kg|kN|tonnes?)\b",
    "pressure": r"bars?\b",
    "share": r"[%‰]",
}
_PATTERNS: dict[Quantity, re.Pattern[str]] = {
    **{name: re.compile(rf"{_NUMBER}\s?{unit}") for name, unit in _UNITS.items()},
    "phone": re.compile(r"\b1\d{3}\b|\d{3} \d\d \d\d"),
    "number": re.compile(_NUMBER),
}
_PACE = re.compile(r"marche à vue|\bau pas\b|homme au pas|pas d’homme", re.IGNORECASE)


def quantities_in(text: str) -> tuple[Quantity, ...]:
    """Running on sight answers a question on speed as well as a figure does."""
    found: list[Quantity] = []
    if _PATTERNS["number"].search(text):
        found = [name for name, pattern in _PATTERNS.items() if pattern.search(text)]
    if "speed" not in found and _PACE.search(text):
        found.append("speed")
    return tuple(found)
