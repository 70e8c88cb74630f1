"""Finding and replacing the French prose in any record: the fields of type `Text`."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeVar, get_args

import msgspec
from msgspec.structs import replace

from assistant.rules.reference import Table

T = TypeVar("T")
Change = Callable[[str], str]
# A cell such as "40 km/h" or "R 135" reads the same in every language.
_WORD = re.compile(r"[^\W\d_][a-zà-ÿœ]")
_UNIT = re.compile(r"\b(?:km/h|km|mm|cm|kg|kN|kV|kW|Hz|bar|min)\b")


def with_prose_changed(value: T, change: Change) -> T:
    """What an operator's layer has written stays as it is."""
    changed: T = _changed(value, change, is_prose=False)
    return changed


def prose_of(value: Any) -> list[str]:
    found: list[str] = []

    def collect(text: str) -> str:
        found.append(text)
        return text

    is_own = isinstance(value, msgspec.Struct) and getattr(value, "written_in", None)
    with_prose_changed(replace(value, written_in=None) if is_own else value, collect)
    return found


def _changed(value: Any, change: Change, is_prose: bool) -> Any:
    if not value:
        return value
    if isinstance(value, str):
        return change(value) if is_prose else value
    if isinstance(value, tuple | list):
        return type(value)(_changed(item, change, is_prose) for item in value)
    if isinstance(value, Mapping):
        return {key: _changed(item, change, is_prose) for key, item in value.items()}
    if not isinstance(value, msgspec.Struct) or getattr(value, "written_in", None):
        return value
    record_type: type = type(value)
    fields = {
        name: _changed(held, change, holds_prose)
        for name, holds_prose in _fields(record_type)
        if (held := getattr(value, name))
    }
    if isinstance(value, Table):
        fields["rows"] = _changed_cells(value, change)
    return replace(value, **fields)


def _changed_cells(table: Table, change: Change) -> tuple[tuple[str, ...], ...]:
    literal = {index for index, column in enumerate(table.columns) if column.literal}
    return tuple(
        tuple(
            change(cell) if index not in literal and _WORD.search(_UNIT.sub("", cell)) else cell
            for index, cell in enumerate(row)
        )
        for row in table.rows
    )


@cache
def _fields(record_type: type) -> list[tuple[str, bool]]:
    """The fields that hold prose or further records, and whether each is prose."""
    fields = msgspec.structs.fields(record_type)
    return [(f.name, _is_prose(f.type)) for f in fields if _is_prose(f.type) or _has_record(f.type)]


def _has_record(annotation: Any) -> bool:
    is_record = isinstance(annotation, type) and issubclass(annotation, msgspec.Struct)
    return is_record or any(_has_record(argument) for argument in get_args(annotation))


def _is_prose(annotation: Any) -> bool:
    if isinstance(annotation, msgspec.Meta):
        return bool(annotation.extra and annotation.extra.get("translated"))
    return any(_is_prose(argument) for argument in get_args(annotation))
