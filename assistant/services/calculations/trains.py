"""The train that is entered once and serves every calculator."""

from collections.abc import Mapping
from pathlib import Path

from msgspec.structs import replace

from assistant.base.messages import Message
from assistant.base.resources import Resources
from assistant.calc.inputs import INPUTS
from assistant.calc.tables.sections import Section
from assistant.calc.train import Train, checked_name
from assistant.calc.vehicle import LONGEST_NAME, Vehicle
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.trains import Shelf

# Entered in one calculator, these hold in all. A gradient does not: each means another one.
_SHARED = ("formation", "onboard_ratio", "descent", "line_speed")
_OF_THE_LINE = (
    *("gradient", "descent", "line_speed", "slope", "sob"),
    *("normal_load", "required_partial_ratio", "required_kn"),
)
_EXAMPLES = {
    "passenger": ("invented-passenger.csv", Message("Invented example: passenger train")),
    "freight-a": ("invented-freight.csv", Message("Invented example: freight train")),
}


class Trains:
    def __init__(self, database: Database, rules: RulesInEffect) -> None:
        self._database = database
        self._rules = rules
        self._current = Shelf(database, "current", Train)
        self.saved = Shelf(database, "trains", Train)
        self.saved_vehicles = Shelf(database, "vehicles", Vehicle)

    def current(self) -> Train:
        return self._current.all().get("", Train())

    def keep(self, train: Train) -> None:
        self._current.put("", train)

    def begin_journey(self, *, keep_vehicles: bool) -> None:
        """What was entered for the last train's line and faults does not hold for the next."""
        self.keep(_without_journey(self.current()) if keep_vehicles else Train())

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

    def on_section(self, section: Section | None) -> Train:
        """The current train there, without what was typed about the line before."""
        train = self.current()
        typed = {k: v for k, v in train.typed.items() if k.rpartition(".")[2] not in _OF_THE_LINE}
        name, table = (section.name, section.table.name) if section else ("", "")
        return replace(train, typed=typed, section=name, section_table=table)

    def save(self, name: str) -> None:
        """Its vehicles and formation. Gradients and required values belong to one journey."""
        train = replace(self.current(), name=checked_name(name))
        with self._database.write():
            self.saved.put(train.name, _without_journey(train))
            self.keep(train)

    def save_vehicle(self, name: str, vehicle: Vehicle) -> None:
        name = checked_name(name)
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


def _without_journey(train: Train) -> Train:
    formation = {key: text for key, text in train.typed.items() if key == "formation"}
    return replace(train, typed=formation, section="", section_table="")


def _slot(calculator: str, key: str) -> str:
    return key if key in _SHARED else f"{calculator}.{key}"
