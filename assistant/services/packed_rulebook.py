"""The rulebook as the cache holds it. A start unpacks only the records that it shows."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from assistant.base.schema import Network, Record, Role
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Summary, Table
from assistant.rules.rulebook import Rulebook

T = TypeVar("T")


class Heading(Record, frozen=True, array_like=True):
    """What Home must know of a procedure, summary or table, so that it unpacks none."""

    id: str
    network: Network
    topic: str
    title: str
    # Only a procedure has these.
    roles: tuple[Role, ...] = ()
    emergency: bool = False
    icon: str | None = None


class PackedRulebook(msgspec.Struct):
    rest: Rulebook
    procedures: dict[str, msgspec.Raw]
    summaries: dict[str, msgspec.Raw]
    tables: dict[str, msgspec.Raw]
    headings: list[Heading]

    @classmethod
    def of(cls, book: Rulebook) -> "PackedRulebook":
        reference: list[Summary | Table] = [*book.summaries.values(), *book.tables.values()]
        headings = [
            *(
                Heading(p.id, p.network, p.topic, p.title, p.roles, p.emergency, p.icon)
                for p in book.procedures.values()
            ),
            *(Heading(each.id, each.network, each.topic, each.title) for each in reference),
        ]
        rest = replace(book, procedures={}, summaries={}, tables={})
        procedures, summaries, tables = map(_packed, (book.procedures, book.summaries, book.tables))
        return cls(rest, procedures, summaries, tables, headings)

    def opened(self) -> Rulebook:
        return replace(
            self.rest,
            procedures=_Shelf(self.procedures, Procedure),
            summaries=_Shelf(self.summaries, Summary),
            tables=_Shelf(self.tables, Table),
        )


def _packed(records: Mapping[str, object]) -> dict[str, msgspec.Raw]:
    return {key: msgspec.Raw(msgspec.msgpack.encode(each)) for key, each in records.items()}


class _Shelf(Mapping[str, T]):
    """Records by id, each unpacked at its first use. Any thread may read it."""

    def __init__(self, packed: dict[str, msgspec.Raw], schema: type[T]) -> None:
        self._packed, self._schema = packed, schema
        self._unpacked: dict[str, T] = {}

    def __getitem__(self, key: str) -> T:
        if key in self._unpacked:
            return self._unpacked[key]
        record = msgspec.msgpack.decode(self._packed[key], type=self._schema)
        return self._unpacked.setdefault(key, record)

    def __contains__(self, key: object) -> bool:
        return key in self._packed

    def __iter__(self) -> Iterator[str]:
        return iter(self._packed)

    def __len__(self) -> int:
        return len(self._packed)
