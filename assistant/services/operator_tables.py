"""Keeping the operator's tables, and looking things up in them."""

import datetime
from collections.abc import Callable
from typing import Any, TypeVar

from msgspec.structs import replace

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.fields import MissingError
from assistant.calc.tables.kinds import KIND_FOR, KINDS
from assistant.calc.tables.library import ListedVehicle
from assistant.calc.tables.names import Names, Place
from assistant.calc.tables.reading import for_lookup
from assistant.calc.tables.sections import Section, sections_of
from assistant.calc.tables.table import Heading, OperatorTable
from assistant.calc.train import Train, UserTable, checked_name
from assistant.services.journal.recording import Journal
from assistant.services.layers.carried_tables import TablesAtHand
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database

T = TypeVar("T")


class OperatorTables:
    def __init__(self, database: Database, rules: RulesInEffect, journal: Journal) -> None:
        self._database, self._rules, self._journal = database, rules, journal
        self._kept = TablesAtHand(database, rules)
        self._indexes: dict[str, tuple[object, Names[Any]]] = {}

    def headings(self, kind: str) -> list[Heading]:
        return self._kept.headings(kind)

    def loaded(self, kind: str) -> list[OperatorTable]:
        """Those loaded on this device, without the ones that a rule update carries."""
        return [each for each in self._kept.tables(kind) if not each.heading.from_layer]

    def table(self, kind: str, name: str) -> OperatorTable:
        for each in self._kept.tables(kind):
            if each.heading.name == name:
                return each
        raise InputError("There is no table “{name}”.", name=shortened(name))

    def keep(
        self,
        table: OperatorTable,
        name: str,
        dated: datetime.date | None = None,
        *,
        replaces: str | None = None,
    ) -> Heading:
        """A new table is the one in use. One that replaces another takes its place."""
        heading = replace(table.heading, name=checked_name(name), dated=dated)
        with self._database.write():
            if replaces is not None:
                heading = replace(heading, in_use=self.table(heading.kind, replaces).heading.in_use)
                self._kept.remove(heading.kind, replaces)
            if any(each.name == heading.name for each in self.headings(heading.kind)):
                raise InputError(
                    "There is a table “{name}” already. Replace it, or choose another name.",
                    field="name",
                    name=heading.name,
                )
            self._kept.put(OperatorTable(heading, table.rows))
            if heading.in_use and KINDS[heading.kind].calculator:
                self.use(heading.kind, heading.name)
            self._record(Message("Table kept: {table}", table=heading.label))
        return heading

    def use(self, kind: str, name: str | None) -> None:
        """Make this the table that its calculator works from. With None, values are typed."""
        with self._database.write():
            if name is not None:
                self.table(kind, name)
            for each in self._kept.tables(kind):
                if each.heading.in_use != (in_use := each.heading.name == name):
                    self._kept.put(OperatorTable(replace(each.heading, in_use=in_use), each.rows))

    def remove(self, kind: str, name: str) -> None:
        with self._database.write():
            heading = self.table(kind, name).heading
            self._kept.remove(kind, name)
            self._record(Message("Table deleted: {table}", table=heading.label))

    def in_use(self, calculator: str) -> UserTable | None:
        kept = self._kept.tables(KIND_FOR[calculator].id) if calculator in KIND_FOR else []
        return next((for_lookup(each) for each in kept if each.heading.in_use), None)

    def vehicles(self) -> Names[ListedVehicle]:
        return self._index(
            "vehicles",
            lambda table: [ListedVehicle(table.heading, row) for row in table.rows],
            lambda each: [each.name],
        )

    def working_units(self) -> Names[ListedVehicle]:
        """Without those that the library lists in another role."""
        units = (
            ListedVehicle(each.table, each.row, working=True)
            for each in self.vehicles().matching("")
            if each.row.get("role", "traction") == "traction"
        )
        return Names(units, lambda each: [each.name])

    def sections(self) -> Names[Section]:
        return self._index("sections", sections_of, lambda each: [each.name])

    def section_of(self, train: Train) -> Section | None:
        """Read anew each time, so that a replaced table counts at once."""
        if not train.section:
            return None
        found = [
            each for each in self.sections().exactly(train.section) if each.name == train.section
        ]
        # The table may have been renamed since.
        found = [each for each in found if each.table.name == train.section_table] or found
        if len(found) != 1:
            raise MissingError(
                "The section “{name}” is no longer listed. Choose it again.", name=train.section
            )
        return found[0]

    def places(self, text: str, limit: int = 10) -> list[Place]:
        """By name or abbreviation, or the start of either; whole matches first."""
        return list(dict.fromkeys(self._places().matching(text)))[:limit] if text.strip() else []

    def place(self, text: str) -> Place | None:
        """The one place that has this very name or abbreviation."""
        found = self._places().exactly(text)
        return found[0] if len({each.name for each in found}) == 1 else None

    def _places(self) -> Names[Place]:
        def places(table: OperatorTable) -> list[Place]:
            found = (Place(row["place"], row.get("abbreviation", "")) for row in table.rows)
            return sorted(found, key=lambda each: len(each.name))

        return self._index("places", places, lambda each: [each.name, each.abbreviation])

    def _index(
        self, kind: str, items: Callable[[OperatorTable], list[T]], names: Callable[[T], list[str]]
    ) -> Names[T]:
        stamp = self._kept.stamp(kind)
        if kind not in self._indexes or self._indexes[kind][0] != stamp:
            found = (item for table in self._kept.tables(kind) for item in items(table))
            self._indexes[kind] = stamp, Names(found, names)
        return self._indexes[kind][1]

    def _record(self, event: Message) -> None:
        self._journal.record("device", self._rules.t.render(event))
