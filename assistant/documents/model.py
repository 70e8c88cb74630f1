"""The shapes a document takes on its way from a file to the library."""

import datetime
from dataclasses import dataclass
from typing import Literal

from assistant.base.schema import Network

# Raise it when files are split differently: the library then offers to read its files again.
READER_VERSION = 2
RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(slots=True, eq=False)
class Line:
    """A line that is not blank, with what its layout says about it."""

    text: str
    page: int
    after_gap: bool = False
    opens_page: bool = False
    # Of a Markdown heading; 0 for any other line.
    level: int = 0
    bold: bool = False
    margin: Literal["top", "bottom"] | None = None
    after_contents: bool = False
    # The footnotes whose marks stand in this line.
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Section:
    """A numbered clause, or without a number the text between two clauses."""

    number: str | None
    title: str
    text: str
    page: int
    last_page: int
    depth: int = 0

    @property
    def wording(self) -> str:
        return f"{self.title}\n{self.text}".strip()

    def includes(self, other: "Section") -> bool:
        return other is self or bool(self.number and is_within(other.number or "", self.number))


def is_within(number: str, parent: str) -> bool:
    """Whether a clause is that one or one of its sub-clauses. Both may be refs."""
    return f"{number}.".startswith(f"{parent}.")


@dataclass(frozen=True)
class Identity:
    id: str
    network: Network
    title: str = ""
    # As the document states it, such as "v40".
    edition: str = ""
    valid_from: datetime.date | None = None


@dataclass(frozen=True)
class Doubt:
    """A sign that a document was not read whole."""

    kind: Literal["no-clause", "pages-without-text", "only-in-contents", "gaps", "restarts"]
    # Page numbers or clause numbers.
    places: tuple[str, ...] = ()


@dataclass(frozen=True)
class SplitDocument:
    identity: Identity
    sections: list[Section]
    doubts: tuple[Doubt, ...] = ()
