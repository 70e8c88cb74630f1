"""The train that is entered once and serves every calculator."""

from collections.abc import Mapping
from pathlib import Path

from msgspec.structs import replace

from assistant.base.messages import InputError, Message
from assistant.base.resources import Resources
from assistant.calc.inputs import INPUTS
from assistant.calc.train import Train, UserTable
from assistant.calc.vehicle import LONGEST_NAME, Vehicle
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.trains import Shelf

# Entered in one calculator, these hold in all. A gradient does not: each means another one.
_SHARED = ("formation", "onboard_ratio", "descent", "line_speed")
_EXAMPLES = {
    "passenger": ("invented-passenger.csv", Message("Invented example: passenger train")),
    "freight-a": ("invented-freight.csv", Message("Invented example: freight train")),
}


class Trains:
    def __init__(self, database: Database, rules: RulesInEffect) -> None:
        self._database = database
        self._rules = rules
        self._current = Shelf(database, "current", Train)
        self._tables = Shelf(database, "tables", UserTable)
        self.saved = Shelf(database, "trains", Train)
        self.saved_vehicles = Shelf(database, "vehicles", Vehicle)

    def current(self) -> Train:
        return self._current.all().get("", Train())

    def keep(self, train: Train) -> None:
        self._current.put("", train)

    def typed(self, calculator: str) -> dict[str, str]:
        """What was entered in this calculator for the current train."""
        stored = self.current().typed
        return {
            each.key: stored.get(_slot(calculator, each.key), "") for each in INPUTS[calculator]
        }

    def keep_typed(self, calculator: str, typed: Mapping[str, str]) -> None:
        train = self.current()
        merged = {**train.typed, **{_slot(calculator, key): text for key, text in typed.items()}}
        self.keep(replace(train, typed={slot: text for slot, text in merged.items() if text}))

    def table(self, calculator: str) -> UserTable | None:
        return self._tables.all().get(calculator)

    def load_table(self, calculator: str, path: Path) -> None:
        from assistant.calc.train_files import read_table

        self._tables.put(calculator, read_table(path, calculator))

    def drop_table(self, calculator: str) -> None:
        self._tables.remove(calculator)

    def save(self, name: str) -> None:
        """Its vehicles and formation. Gradients and required values belong to one journey."""
        train = replace(self.current(), name=_checked(name))
        formation = {key: text for key, text in train.typed.items() if key == "formation"}
        with self._database.write():
            self.saved.put(train.name, replace(train, typed=formation))
            self.keep(train)

    def save_vehicle(self, name: str, vehicle: Vehicle) -> None:
        name = _checked(name)
        self.saved_vehicles.put(name, replace(vehicle, vehicle=name))

    def from_file(self, path: Path) -> tuple[Train, Message | None]:
        """With a remark if columns were left unread."""
        from assistant.calc.train_files import read_consist

        vehicles, remark = read_consist(path)
        return Train(path.stem[:LONGEST_NAME], vehicles), remark

    def to_file(self, path: Path) -> None:
        from assistant.calc.train_files import write_consist

        write_consist(path, self.current().vehicles)

    def examples(self) -> list[Train]:
        folder = Resources.shipped().content / "ch" / "examples"
        return [
            Train(self._rules.t.render(title), train.vehicles, {"formation": formation})
            for formation, (file, title) in _EXAMPLES.items()
            for train, _ in [self.from_file(folder / file)]
        ]


def _slot(calculator: str, key: str) -> str:
    return key if key in _SHARED else f"{calculator}.{key}"


def _checked(name: str) -> str:
    name = " ".join(name.split())
    if not name:
        raise InputError("Enter a name.", field="name")
    if len(name) > LONGEST_NAME:
        raise InputError("Use {limit} characters at most.", field="name", limit=LONGEST_NAME)
    return name
