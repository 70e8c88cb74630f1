"""YAML files as typed records, with the line of every value.

Scalars are read as text and converted by the schema: YAML's own guesses would turn clause
4.10 into 4.1 and train 0123 into 83.
"""

import types
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Generic, TypeVar, Union, get_args, get_origin

import msgspec
import yaml

from assistant.base.files import decode_text, read_bytes
from assistant.base.messages import ContentError, InputError, Message, Problem

T = TypeVar("T")
Key = str | int
Lines = dict[tuple[Key, ...], int]

LIMIT_MB = 2
_DEEPEST = 20
_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class YamlFile(Generic[T]):
    path: Path
    value: T
    lines: Lines

    def problem(self, message: Message, *keys: Key) -> Problem:
        """A problem at the deepest of these keys that the file has."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return Problem(self.path, self.lines.get(keys, 1), message)


def load_yaml(path: Path, schema: type[T]) -> YamlFile[T]:
    """Raises ContentError, with file and line, for anything that does not fit the schema."""
    raw = _read(path)
    try:
        return YamlFile(path, msgspec.convert(raw.value, schema, strict=False), raw.lines)
    except msgspec.ValidationError as error:
        keys, cause = _locate(raw.value, schema, str(error))
        name = next((key for key in reversed(keys) if isinstance(key, str)), path.name)
        message = Message("“{key}” is not valid: {cause}", key=name, cause=cause)
        raise ContentError(raw.problem(message, *keys)) from None


def _read(path: Path) -> YamlFile[Any]:
    try:
        text = decode_text(read_bytes(path, LIMIT_MB), path.name)
    except InputError as error:
        raise ContentError(Problem(path, 1, error.message)) from None
    try:
        return _TreeBuilder(path, yaml.parse(text, _Parser)).build()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        message = Message("This is not valid YAML: {cause}", cause=cause)
        raise ContentError(Problem(path, mark.line + 1 if mark else 1, message)) from None


class _TreeBuilder:
    def __init__(self, path: Path, events: Iterator[Any]) -> None:
        self._path = path
        self._events = events
        self._lines: Lines = {}

    def build(self) -> YamlFile[Any]:
        nodes = (event for event in self._events if isinstance(event, yaml.NodeEvent))
        first = next(nodes, None)
        if first is None:
            raise ContentError(Problem(self._path, 1, Message("The file is empty.")))
        value = self._value(first, ())
        if (second := next(nodes, None)) and getattr(second, "value", True):
            raise self._error(second, Message("A file holds one YAML document."))
        return YamlFile(self._path, value, self._lines)

    def _value(self, event: Any, keys: tuple[Key, ...]) -> Any:
        self._lines.setdefault(keys, event.start_mark.line + 1)
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if isinstance(event, yaml.AliasEvent):
            raise self._error(event, Message("Write the value out: aliases are not supported."))
        if len(keys) > _DEEPEST:
            raise self._error(event, Message("The values are nested too deeply."))
        if isinstance(event, yaml.SequenceStartEvent):
            return [self._value(item, (*keys, n)) for n, item in enumerate(self._children())]
        mapping = {}
        for key in self._children():
            if not isinstance(key, yaml.ScalarEvent):
                raise self._error(key, Message("A key must be plain text."))
            if key.value in mapping:
                raise self._error(key, Message("“{key}” appears twice.", key=key.value))
            self._lines[(*keys, key.value)] = _line(key)
            mapping[key.value] = self._value(next(self._events), (*keys, key.value))
        return mapping

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _error(self, event: Any, message: Message) -> ContentError:
        return ContentError(Problem(self._path, _line(event), message))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _locate(value: Any, schema: Any, cause: str) -> tuple[tuple[Key, ...], str | Message]:
    """Descend to the value at fault: msgspec's own path leaves out the keys of mappings."""
    for key, child_schema in _child_schemas(value, schema):
        if child_schema is None:
            return (key,), Message("unknown key")
        try:
            msgspec.convert(value[key], child_schema, strict=False)
        except msgspec.ValidationError as error:
            keys, inner_cause = _locate(value[key], child_schema, str(error))
            return (key, *keys), inner_cause
    return (), cause.partition(" - at `")[0]


def _child_schemas(value: Any, schema: Any) -> list[tuple[Key, Any]]:
    origin, arguments = get_origin(schema), get_args(schema)
    if origin is Annotated:
        return _child_schemas(value, arguments[0])
    if origin in (Union, types.UnionType):
        return [child for option in arguments for child in _child_schemas(value, option)]
    if origin in (list, tuple) and isinstance(value, list):
        return [(index, arguments[0]) for index in range(len(value))]
    if origin is dict and isinstance(value, dict):
        return [(key, arguments[1]) for key in value]
    if isinstance(value, dict) and isinstance(schema, type) and issubclass(schema, msgspec.Struct):
        fields = {field.encode_name: field.type for field in msgspec.structs.fields(schema)}
        return [(key, fields.get(key)) for key in value]
    return []
