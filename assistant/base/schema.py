"""Building blocks of every file format."""

import re
from typing import Annotated, Literal, get_args

import msgspec

Network = Literal["ch", "fr"]
Role = Literal["driver", "signaller"]
Language = Literal["fr", "de", "it", "en"]
NETWORKS: tuple[Network, ...] = get_args(Network)
ROLES: tuple[Role, ...] = get_args(Role)
LANGUAGES: tuple[Language, ...] = get_args(Language)

Id = Annotated[str, msgspec.Meta(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")]
ClauseRef = Annotated[str, msgspec.Meta(pattern=r"^[^\s:]+:[^\s:][^:]*$")]
# French prose. Every field of this type goes into the content catalogues.
Text = Annotated[str, msgspec.Meta(min_length=1, extra={"translated": True})]


class Record(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """Immutable, and strict about keys, so that a misspelt one is never ignored."""


def document_of(ref: str) -> str:
    return ref.partition(":")[0]


def clause_order(ref: str) -> list[str]:
    """A sort key under which 4.9 comes before 4.10."""
    return [
        part.zfill(6) if part.isdigit() else part for part in re.findall(r"\d+|[^\W\d]+|:", ref)
    ]
