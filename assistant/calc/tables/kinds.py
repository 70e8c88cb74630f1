"""The kinds of table. A new kind is one more entry here, and its titles in `sheets/words.py`."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from assistant.base.messages import InputError, Message
from assistant.calc.fields import Field
from assistant.calc.sheets.layout import Shape, Spread
from assistant.calc.sheets.words import BEARS_ON_SECTION
from assistant.calc.tables import library, sections
from assistant.calc.tables.table import Values

MOST_ROWS = 5000
# No adhesion line is as steep, so a larger number is a weight in the wrong place.
_STEEPEST_PERMILLE = 150


def _check_gradient(row: Values) -> None:
    for key in ("gradient_permille", "descent_permille"):
        if abs(float(row.get(key, 0))) > _STEEPEST_PERMILLE:
            raise InputError(
                "This must not be more than {limit}.", field=key, limit=_STEEPEST_PERMILLE
            )


@dataclass(frozen=True)
class Kind:
    id: str
    title: Message
    purpose: Message
    # A name from Material Design Icons 6.
    icon: str
    shape: Shape
    # Two rows that agree in these fields must agree in all.
    identity: tuple[str, ...]
    # The calculator that looks values up in one such table. Without one, all tables serve at once.
    calculator: str | None = None
    check: Callable[[Values], object] = _check_gradient
    # A column with such a title may not be left unread without the user's word.
    vital_titles: re.Pattern[str] | None = None


def _lookup(*fields: Field, spread: Spread | None = None) -> tuple[Shape, tuple[str, ...]]:
    """The last field is the value, and those before it find the row."""
    shape = Shape(fields, tuple((each.key,) for each in fields), MOST_ROWS, spread=spread)
    return shape, tuple(each.key for each in fields[:-1])


def _check_section(row: Values) -> None:
    _check_gradient(row)
    sections.check_row(row)


_GRADIENT = Field("gradient_permille", Message("Gradient"), unit="‰")
_NUMBER_TITLE = r"(?:≤|<=)? ?([0-9]+(?:[.,][0-9]+)?(?:['’][0-9]{3})?(?: ?[‰t%])?)"
_PLACE_FIELDS = (
    Field("place", Message("Name"), "text"),
    Field("abbreviation", Message("Abbreviation"), "text"),
)
_CATEGORY_TITLE = r"(?:v(?:max)? ?)?([NWRAD](?: ?[0-9]{2,3})?) ?%?(?: ?[(\[]?km/h[)\]]?)?"
_SLOPES = {
    "a": Message("Category A"),
    "b": Message("Category B"),
    "sob": Message("Pfäffikon SZ – Arth-Goldau or Wädenswil – Einsiedeln"),
    "none": Message("No"),
}
_SECTIONS = Shape(
    (
        Field("section", Message("Section"), "text"),
        Field("start", Message("From"), "text"),
        Field("end", Message("To"), "text"),
        Field("gradient_permille", Message("Ruling gradient"), unit="‰", negative=True),
        Field("descent_permille", Message("Steepest descent"), unit="‰", negative=True),
        Field("slope", Message("Steep slope"), "choice", choices=_SLOPES),
        Field("category", Message("Train category"), "text"),
        Field("speed_kmh", Message("Speed"), "count", "km/h"),
    ),
    (("section", "start"), ("gradient_permille", "descent_permille")),
    most_rows=MOST_ROWS,
    spread=Spread(("category",), "speed_kmh", _CATEGORY_TITLE),
)
_ALL = (
    Kind(
        "vehicles",
        Message("Vehicle library"),
        Message("Weights and brake weights by vehicle, to put a train together."),
        "train",
        library.SHAPE,
        ("vehicle",),
        check=library.check_row,
    ),
    Kind(
        "sections",
        Message("Line sections"),
        Message("Gradient, steep slope and speed by train category, for each section."),
        "map-marker-path",
        _SECTIONS,
        ("section", "start", "end", "category"),
        check=_check_section,
        vital_titles=BEARS_ON_SECTION,
    ),
    Kind(
        "normal-loads",
        Message("Normal loads"),
        Message("One unit’s normal load by gradient, from its rolling-stock booklet."),
        "weight",
        *_lookup(_GRADIENT, Field("normal_load_t", Message("Normal load"), unit="t")),
        calculator="reduced-load",
    ),
    Kind(
        "partial-ratios",
        Message("Partial ratios"),
        Message("The partial ratio required by gradient, from the brake table."),
        "link-variant-off",
        *_lookup(_GRADIENT, Field("required_percent", Message("Partial ratio required"), unit="%")),
        calculator="brake-ratio",
    ),
    Kind(
        "holding-forces",
        Message("Holding forces"),
        Message("The force required by train weight and gradient, as a list or a grid."),
        "car-brake-parking",
        *_lookup(
            Field("weight_t", Message("Train weight"), unit="t"),
            _GRADIENT,
            Field("required_kn", Message("Required holding force"), unit="kN"),
            spread=Spread(("weight_t", "gradient_permille"), "required_kn", _NUMBER_TITLE),
        ),
        calculator="holding-force",
    ),
    Kind(
        "places",
        Message("Places"),
        Message("The names and abbreviations of stations and other places."),
        "map-marker-outline",
        Shape(_PLACE_FIELDS, (("place",),), most_rows=20_000, limit_mb=10),
        ("place", "abbreviation"),
    ),
)
KINDS = {each.id: each for each in _ALL}
KIND_FOR = {each.calculator: each for each in _ALL if each.calculator}
