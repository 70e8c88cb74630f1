"""The working units that a driver has typed beside a brake sheet, kept for the next time."""

from collections.abc import Mapping
from contextlib import suppress

import msgspec

from assistant.base.messages import InputError
from assistant.calc.arithmetic import as_typed
from assistant.calc.vehicle import Vehicle, vehicle_from
from assistant.services.calculations.trains import Trains
from assistant.store.database import Database
from assistant.store.trains import Shelf

NAME_KEY = "traction_name"
_ENTRY_OF = {
    "vehicle": NAME_KEY,
    "weight_t": "traction_weight",
    "brake_weight_t": "traction_brake_weight",
}


class _Remembered(msgspec.Struct, frozen=True):
    unit: Vehicle
    # The one used last has the highest.
    turn: int


class Locomotives:
    def __init__(self, database: Database, trains: Trains) -> None:
        self._database = database
        self._trains = trains
        self.remembered = Shelf(database, "locomotives", _Remembered)

    def known(self) -> list[Vehicle]:
        """Those typed, the one used last first, then the stored vehicles that can work."""
        typed = sorted(self.remembered.all().values(), key=lambda each: -each.turn)
        names = {each.unit.vehicle for each in typed}
        stored = (
            each
            for each in self._trains.saved_vehicles.all().values()
            if not each.hauled and _counts_as_marked(each) and each.vehicle not in names
        )
        return [*(each.unit for each in typed), *stored]

    def remember(self, typed: Mapping[str, str]) -> None:
        """From the entries of the brake calculator. What is no vehicle is passed over."""
        values = {key: typed.get(entry, "") for key, entry in _ENTRY_OF.items()}
        with suppress(InputError), self._database.write():
            unit, earlier = vehicle_from({**values, "role": "traction"}), self.remembered.all()
            unnamed = f"{unit.weight_t} t / {unit.brake_weight_t} t"
            turn = 1 + max((each.turn for each in earlier.values()), default=0)
            self.remembered.remove(unnamed)
            self.remembered.put(unit.vehicle or unnamed, _Remembered(unit, turn))


def entries_of(unit: Vehicle, count: int = 1) -> dict[str, str]:
    """A brake weight that does not count as it is marked is left for the user to type."""
    name = unit.vehicle if count == 1 else f"{count} × {unit.vehicle}"
    brake = as_typed(count * (unit.brake_weight_t or 0)) if _counts_as_marked(unit) else ""
    values = (name, as_typed(count * unit.weight_t), brake)
    return dict(zip(_ENTRY_OF.values(), values, strict=True))


def _counts_as_marked(unit: Vehicle) -> bool:
    reduced = unit.unbraked or unit.partly_isolated or unit.position == "M"
    return bool(unit.brake_weight_t) and not reduced
