"""The operator's tables that a layer carries, beside those loaded on the device."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import msgspec
from msgspec.structs import replace

from assistant.base.files import read_bytes
from assistant.base.messages import ContentError, InputError, Message, Problem
from assistant.calc.fields import Entries
from assistant.calc.tables.kinds import KINDS
from assistant.calc.tables.table import Heading, OperatorTable
from assistant.rules.layer.files import TABLES
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.operator_tables import KeptTables

_LIMIT_MB = 10


def table_files(root: Path) -> list[Path]:
    return sorted((root / TABLES).glob("[!.]*.json"))


def read_carried(path: Path) -> OperatorTable:
    try:
        table = msgspec.json.decode(read_bytes(path, _LIMIT_MB), type=OperatorTable)
        if table.heading.kind not in KINDS:
            raise msgspec.ValidationError(table.heading.kind)
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        cause = Message("“{key}” is not valid: {cause}", key=path.name, cause=error)
        raise ContentError(Problem(path, 1, cause)) from None
    return OperatorTable(replace(table.heading, from_layer=True), table.rows)


def table_problems(root: Path) -> Iterator[Problem]:
    for path in table_files(root):
        try:
            table = read_carried(path)
            kind = KINDS[table.heading.kind]
            for row in table.rows:
                entries = Entries(kind.shape.fields, row)
                for group in kind.shape.required:
                    entries.word(next((key for key in group if key in entries), group[0]))
                kind.check(row)
        except ContentError as error:
            yield from error.problems
        except InputError as error:
            yield Problem(path, 1, error.message)


class TablesAtHand(KeptTables):
    """A carried table hides the device's of its name. Only whether it is in use is stored."""

    def __init__(self, database: Database, rules: RulesInEffect) -> None:
        super().__init__(database)
        self._rules = rules
        self._carried = rules.derived(self._read)

    def headings(self, kind: str) -> list[Heading]:
        return [each.heading for each in self.tables(kind)]

    def tables(self, kind: str) -> list[OperatorTable]:
        stored = {each.heading.name: each for each in super().tables(kind)}
        carried = {t.heading.name: t for t in self._carried() if t.heading.kind == kind}
        own = [t for name, t in stored.items() if name not in carried and not t.heading.from_layer]
        for name, table in carried.items():
            in_use = stored.get(name, table).heading.in_use
            if KINDS[kind].calculator and any(each.heading.in_use for each in own):
                in_use = False
            own.append(OperatorTable(replace(table.heading, in_use=in_use), table.rows))
        return own

    def stamp(self, kind: str) -> object:
        return super().stamp(kind), self._rules.content.root

    def put(self, table: OperatorTable) -> None:
        heading = table.heading
        if heading.from_layer:
            hidden = (t for t in super().tables(heading.kind) if t.heading.name == heading.name)
            kept = next(hidden, OperatorTable(heading, ()))
            table = OperatorTable(replace(kept.heading, in_use=heading.in_use), kept.rows)
        super().put(table)

    def remove(self, kind: str, name: str) -> None:
        if any(each.name == name and each.from_layer for each in self.headings(kind)):
            raise InputError(
                "“{name}” comes with the rule update, which alone changes it.", name=name
            )
        super().remove(kind, name)

    def _read(self) -> list[OperatorTable]:
        found = []
        for path in table_files(self._rules.content.root):
            # It was checked at installation. If it is damaged since, `railrules check` names it.
            with suppress(InputError):
                found.append(read_carried(path))
        return found
