"""Short digests of content. Operators' files hold them, so the method must never change."""

import hashlib
from typing import TypeVar

import msgspec
from msgspec.structs import replace

from assistant.rules.procedure import Procedure
from assistant.rules.reference import Summary, Table

T = TypeVar("T")

# The key of everything in a procedure that is not a step. No step can have this id.
HEADING = "(heading)"


def digest(*values: object) -> str:
    """Records omit their defaults, so a field added to the model changes no digest."""
    return hashlib.sha256(msgspec.json.encode(values, order="sorted")).hexdigest()[:16]


def without_keywords(item: T) -> T:
    """Search words are never shown, so changing them changes no rule."""
    return replace(item, keywords=()) if isinstance(item, Procedure | Summary | Table) else item


def pieces_of(item: object) -> dict[str, object]:
    """A procedure's heading and each of its steps. Anything else is one piece."""
    item = without_keywords(item)
    if isinstance(item, Procedure):
        return {HEADING: (replace(item, steps={}, includes={}), item.start), **item.steps}
    return {HEADING: item}
