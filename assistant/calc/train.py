"""The train as entered, and what every calculator asks of its vehicles."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from assistant.base.messages import InputError, Message
from assistant.base.schema import Record
from assistant.calc.fields import Field, MissingError
from assistant.calc.vehicle import FIELD_OF, LONGEST_NAME, Vehicle, typed_of

T = TypeVar("T")
Vehicles = Sequence[Vehicle]
MOST_VEHICLES = 200
COPIES = Field("copies", Message("Number of such vehicles"), "count")


@dataclass(frozen=True)
class UserTable:
    """A table from a document that we lack, loaded by the user: its figures, sorted."""

    name: Message | str
    rows: tuple[tuple[Decimal, ...], ...]


class Train(Record, frozen=True):
    name: str = ""
    # From the head.
    vehicles: tuple[Vehicle, ...] = ()
    # What was typed into the calculators for this train, by field.
    typed: dict[str, str] = {}
    # The line ahead, by its name and that of the operator's table that lists it.
    section: str = ""
    section_table: str = ""

    @property
    def mark(self) -> str:
        """Equal for as long as the vehicles, the formation and the section stay the same."""
        state = [*map(typed_of, self.vehicles), self.typed.get("formation", ""), self.section]
        return hashlib.sha256(msgspec.json.encode(state, order="sorted")).hexdigest()[:16]

    def spliced(self, start: int, stop: int, *vehicles: Vehicle) -> "Train":
        """With these vehicles in place of those from `start` up to `stop`."""
        changed = (*self.vehicles[:start], *vehicles, *self.vehicles[stop:])
        if len(changed) > MOST_VEHICLES:
            raise InputError("A train may have {limit} vehicles at most.", limit=MOST_VEHICLES)
        return replace(self, vehicles=changed)

    def moved(self, index: int, to: int) -> "Train":
        return self.spliced(index, index + 1).spliced(to, to, self.vehicles[index])


class VehicleError(MissingError):
    """A calculator needs something that is unknown of one vehicle."""

    def __init__(self, vehicles: Vehicles, index: int, key: str) -> None:
        super().__init__(
            "{vehicle}: “{label}” ({column}) is unknown, and is needed here.",
            vehicle=vehicle_name(vehicles, index),
            label=FIELD_OF[key].label,
            column=key,
        )
        self.index = index
        self.key = key


class ImpossibleVehicleError(InputError):
    def __init__(self, vehicles: Vehicles, index: int, cause: InputError) -> None:
        name = vehicle_name(vehicles, index)
        super().__init__("{subject}: {detail}", subject=name, detail=cause.message)
        self.index = index
        self.key = cause.field or ""


def known(value: T | None, vehicles: Vehicles, index: int, key: str) -> T:
    if value is None:
        raise VehicleError(vehicles, index, key)
    return value


def copies_in(typed: Mapping[str, str]) -> int:
    count = int(COPIES.parse(typed.get("copies", "1")))
    if not 1 <= count <= MOST_VEHICLES:
        raise InputError("Enter a number from 1 to {limit}.", field="copies", limit=MOST_VEHICLES)
    return count


def checked_name(name: str) -> str:
    """The name under which a train, a vehicle or a table is kept."""
    name = " ".join(name.split())
    if not name:
        raise InputError("Enter a name.", field="name")
    if len(name) > LONGEST_NAME:
        raise InputError("Use {limit} characters at most.", field="name", limit=LONGEST_NAME)
    return name


def vehicle_name(vehicles: Vehicles, index: int) -> Message:
    if name := vehicles[index].vehicle:
        return Message("Vehicle {number} ({name})", number=index + 1, name=name)
    return Message("Vehicle {number}", number=index + 1)


def per_vehicle(
    vehicles: Vehicles, details: Sequence[tuple[Message, tuple[str, ...]] | None]
) -> Iterator[tuple[Message, tuple[str, ...]]]:
    """A line and its clauses for each vehicle that has one. Like neighbours share a line."""
    for detail, run in groupby(range(len(vehicles)), key=details.__getitem__):
        first, *others = run
        if detail:
            who = (
                Message("Vehicles {first} to {last}, each", first=first + 1, last=others[-1] + 1)
                if others
                else vehicle_name(vehicles, first)
            )
            yield Message("{subject}: {detail}", subject=who, detail=detail[0]), detail[1]
