"""A form: screen, read-back and paper are all drawn from it. docs/forms.md describes the file."""

from collections.abc import Iterable
from typing import Annotated, Literal

import msgspec
from msgspec.structs import replace

from assistant.base.schema import ClauseRef, Id, Network, Record, Text

FieldKind = Literal[
    "text", "lines", "code", "number", "count", "speed", "date", "time", "tick", "yes-no", "choice"
]
# What a field means to the program, whatever the form calls it.
Meaning = Literal[
    "train",
    "train-location",
    "date",
    "time",
    "identification",
    "revoked",
    "issuer",
    "issuer-function",
    "issuer-location",
    "receiver",
    "receiver-function",
    "author",
    "author-function",
]
Paper = Literal["A4", "A5"]
YES, NO = "yes", "no"
FULL_WIDTH = 12
Several = Annotated[tuple[Id, ...], msgspec.Meta(min_length=2)]


class Field(Record, frozen=True):
    id: Id
    label: Text
    kind: FieldKind = "text"
    number: Id | None = None
    unit: str | None = None
    hint: Text | None = None
    # Mostly digits, so a finger gets the number pad. Numbers and speeds always do.
    pad: bool = False
    options: dict[Id, Text] = {}
    # With `under`: required once that box is ticked.
    required: bool = False
    # The tick box or yes/no question without which this field must stay empty.
    under: Id | None = None
    # The box that, once ticked, makes this field needless. Until then it is required.
    unless: Id | None = None
    holds: Meaning | None = None
    # It depends on the moment, so it never passes from one train's order to the next.
    momentary: bool = False
    # The operator's places are offered. With "fault", a fault's own is filled in.
    place: Literal["any", "fault"] | None = None
    width: Annotated[int, msgspec.Meta(ge=2, le=FULL_WIDTH)] = FULL_WIDTH

    def __post_init__(self) -> None:
        if (self.kind == "choice") != bool(self.options):
            raise ValueError("a `choice` has `options`, and no other kind has")
        if self.holds and self.is_box:
            raise ValueError("a box is never prefilled, so it has no `holds`")

    @property
    def key(self) -> str:
        return self.number or self.id

    @property
    def name(self) -> str:
        """How a message names the field."""
        return f"{self.number} {self.label}" if self.number else self.label

    @property
    def is_box(self) -> bool:
        return self.kind in ("tick", "yes-no", "choice")

    @property
    def shown_unit(self) -> str:
        return "km/h" if self.kind == "speed" else self.unit or ""


class Check(Record, frozen=True):
    at_least_one: Several | None = None
    at_most_one: Several | None = None
    when: Id | None = None

    def __post_init__(self) -> None:
        if bool(self.at_least_one) == bool(self.at_most_one):
            raise ValueError("give either `at_least_one` or `at_most_one`")


class Effect(Record, frozen=True):
    """A restriction that a confirmed order sets."""

    when: Id | None = None
    unless: Id | None = None
    vmax_from: Id | None = None
    on_sight: bool = False
    stop: bool = False
    condition: Text | None = None
    where_from: tuple[Id, ...] = ()
    until: Text | None = None

    def __post_init__(self) -> None:
        if not (self.vmax_from or self.on_sight or self.stop or self.condition):
            raise ValueError("give `vmax_from`, `on_sight`, `stop` or `condition`")


class Caution(Record, frozen=True):
    """A question about an order that is complete, but probably not what was meant."""

    text: Text
    cites: Annotated[tuple[ClauseRef, ...], msgspec.Meta(min_length=1)]
    # It is raised when all of these hold.
    given: tuple[Id, ...] = ()
    empty: tuple[Id, ...] = ()
    above: dict[Id, int] = {}

    def __post_init__(self) -> None:
        if not (self.given or self.empty or self.above):
            raise ValueError("give `given`, `empty` or `above`")


class Section(Record, frozen=True):
    """Either written out, or the name of a shared group, which the loader writes out."""

    use: Id | None = None
    numbers: bool = True
    title: Text | None = None
    notes: tuple[Text, ...] = ()
    fields: tuple[Field, ...] = ()
    checks: tuple[Check, ...] = ()
    restrictions: tuple[Effect, ...] = ()

    def __post_init__(self) -> None:
        only_checks = self.checks and not self.use
        if bool(self.use) == bool(self.fields) and not only_checks:
            raise ValueError("a section has either `use` or `fields`")


class Form(Record, frozen=True):
    id: Id
    network: Network
    name: Text
    edition: Text
    sections: Annotated[tuple[Section, ...], msgspec.Meta(min_length=1)]
    # The short name of an order, such as "IE 1". Other forms have none.
    code: Text | None = None
    cites: tuple[ClauseRef, ...] = ()
    keywords: tuple[str, ...] = ()
    notes: tuple[Text, ...] = ()
    paper: Paper = "A4"
    # The name is printed to be read from a distance.
    poster: bool = False
    read_back: bool = True
    ends: Literal["carried-out", "revocation", "confirmation"] = "carried-out"
    # Forms whose orders this one ends for the same train, without naming them.
    revokes: tuple[Id, ...] = ()
    cautions: tuple[Caution, ...] = ()
    # Sections that an order gets only where a step demands them.
    supplements: dict[Id, Section] = {}
    # Files leave it out: the loader sets it for an operator's definition.
    own: bool = False

    @property
    def title(self) -> str:
        return f"{self.code} – {self.name}" if self.code else self.name

    @property
    def digit(self) -> str:
        """The 1 of "IE 1", where the order has a number of one digit."""
        # A translation may put a no-break space before it.
        last = "".join((self.code or "").split()[-1:])
        return last if len(last) == 1 and last.isdigit() else ""

    @property
    def fields(self) -> list[Field]:
        return [field for section in self.sections for field in section.fields]

    @property
    def all_notes(self) -> list[str]:
        return [*self.notes, *(note for section in self.sections for note in section.notes)]

    def find(self, key: str) -> Field | None:
        """The field with this printed number or id."""
        matches = (each for each in self.fields if key in (each.number, each.id))
        return next(matches, None)

    @property
    def is_revocation(self) -> bool:
        """Whether this form revokes an order by its identification."""
        return bool(self.holding("revoked") and self.holding("train"))

    def holding(self, meaning: Meaning) -> Field | None:
        return next((field for field in self.fields if field.holds == meaning), None)

    def with_supplements(self, names: Iterable[str]) -> "Form":
        """The form of one order: these supplements stand before its foot, and it has no others."""
        added = (self.supplements[name] for name in names if name in self.supplements)
        own = {field.id for field in self.fields}
        new = [each for each in added if own.isdisjoint(field.id for field in each.fields)]
        *body, foot = self.sections
        # A supplement may only ask more of the fields that the form has.
        checks = (check for each in new if not each.fields for check in each.checks)
        foot = replace(foot, checks=(*foot.checks, *checks))
        sections = (*body, *(each for each in new if each.fields), foot)
        return replace(self, sections=sections, supplements={})

    def with_field_changed(self, field_id: str, **changes: object) -> "Form":
        def changed(section: Section) -> Section:
            fields = (replace(f, **changes) if f.id == field_id else f for f in section.fields)
            return replace(section, fields=tuple(fields))

        return replace(self, sections=tuple(map(changed, self.sections)))


class Keeping(Record, frozen=True):
    """How long an order must stay in the register."""

    hours_after_end: int
    months_after_incident: int
    cites: tuple[ClauseRef, ...]


def rows_of(fields: tuple[Field, ...]) -> list[list[Field]]:
    """The fields in their order, as many to a row as their widths allow."""
    rows: list[list[Field]] = []
    free = 0
    for field in fields:
        if field.width > free:
            rows.append([])
            free = FULL_WIDTH
        rows[-1].append(field)
        free -= field.width
    return rows
