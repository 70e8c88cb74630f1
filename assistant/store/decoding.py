"""Reading stored JSON, which another release may have written."""

from typing import Any, TypeVar

import msgspec
from msgspec import inspect

T = TypeVar("T")


def decode_stored(text: str, schema: type[T]) -> T:
    """Decode a record, passing over unknown fields.

    Content files refuse an unknown key, since it is probably misspelt. A stored copy of a form or
    procedure must not: the order or restriction that holds the copy would vanish with it.
    """
    try:
        return msgspec.json.decode(text, type=schema)
    except msgspec.ValidationError:
        known = _known_part(msgspec.json.decode(text), inspect.type_info(schema))
        return msgspec.json.decode(msgspec.json.encode(known), type=schema)


def _known_part(value: Any, kind: inspect.Type) -> Any:
    match kind, value:
        case inspect.Metadata(), _:
            return _known_part(value, kind.type)
        case inspect.UnionType(), _:
            for each in kind.types:
                value = _known_part(value, each)
        case inspect.StructType(), dict():
            fields = {field.encode_name: field.type for field in kind.fields}
            return {key: _known_part(value[key], fields[key]) for key in value if key in fields}
        case inspect.DictType(), dict():
            return {key: _known_part(each, kind.value_type) for key, each in value.items()}
        case inspect.CollectionType(), list():
            return [_known_part(each, kind.item_type) for each in value]
    return value
