"""The content that is looked up and not walked. docs/content.md describes the files."""

import datetime
from decimal import Decimal
from typing import Literal

from assistant.base.schema import ClauseRef, Id, Language, Network, Record, Role, Text
from assistant.rules.additions import LocalNote, Ruling

SpecialRailway = Literal["tramway", "rack", "steam"]
SignalFamily = Literal[
    "trains",
    "speed",
    "shunting",
    "points",
    "crossings",
    "stations",
    "staff",
    "electric",
    "vehicles",
    "danger",
    "boards",
]


class Document(Record, frozen=True):
    id: Id
    network: Network
    # How a citation names it, such as "[9.11]".
    label: str
    title: Text
    edition: str
    number: str | None = None
    valid_from: datetime.date | None = None
    superseded_by: Id | None = None
    # Shown with every step that rests on the document.
    caveat: Text | None = None
    # A base rulebook, which the network's other documents complete.
    base: bool = False


class Topic(Record, frozen=True):
    id: Id
    title: Text
    icon: Id


class Summary(Record, frozen=True):
    id: Id
    title: Text
    topic: Id
    text: Text
    cites: tuple[ClauseRef, ...] = ()
    keywords: tuple[str, ...] = ()
    doubt: Text | None = None
    tables: tuple[Id, ...] = ()
    # Empty where it concerns everyone.
    roles: tuple[Role, ...] = ()
    # Set where the rule is not one of the main line.
    only_for: SpecialRailway | None = None
    # Set where the summary is one signal or aspect. Its first line is then the meaning.
    signal: SignalFamily | None = None
    # What the cited text says that the signal looks or sounds like.
    appearance: Text | None = None
    derived_figures: dict[str, str] = {}
    network: Network = "ch"
    # An operator's layer adds these.
    local_notes: tuple[LocalNote, ...] = ()
    ruling: Ruling | None = None
    # Files leave it out: the loader sets it on what a layer has written, which is not translated.
    written_in: Language | None = None


class Column(Record, frozen=True):
    key: Id
    label: Text
    # Figures, codes and prescribed phrases: the cells are never translated.
    literal: bool = False
    # A key for the calculators, which readers do not see.
    hidden: bool = False


class Table(Record, frozen=True):
    id: Id
    title: Text
    topic: Id
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]
    cites: tuple[ClauseRef, ...] = ()
    notes: tuple[Text, ...] = ()
    keywords: tuple[str, ...] = ()
    doubt: Text | None = None
    derived_figures: dict[str, str] = {}
    network: Network = "ch"
    # An operator's layer adds these.
    local_notes: tuple[LocalNote, ...] = ()
    ruling: Ruling | None = None
    # Files leave it out: the loader sets it on what a layer has written, which is not translated.
    written_in: Language | None = None

    def shown_rows(self) -> list[list[str]]:
        """The heading first."""
        rows = (tuple(column.label for column in self.columns), *self.rows)
        return [
            [cell for cell, c in zip(row, self.columns, strict=False) if not c.hidden]
            for row in rows
        ]

    def records(self) -> list[dict[str, str]]:
        keys = [column.key for column in self.columns]
        return [dict(zip(keys, row, strict=True)) for row in self.rows]


class Figure(Record, frozen=True):
    """A single threshold or factor that a calculator uses."""

    value: Decimal
    unit: str = ""
    cites: tuple[ClauseRef, ...] = ()
    derived_figures: dict[str, str] = {}
    # The procedures and tables that state it too. The checks hold them to this value.
    also_in: tuple[str, ...] = ()


class Term(Record, frozen=True):
    term: str
    network: Network
    meaning: Text
    cites: tuple[ClauseRef, ...] = ()
    # As the translations abbreviate it.
    also: tuple[str, ...] = ()

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.term, *self.also)


class Contact(Record, frozen=True):
    """How to reach a party. Every step whose `inform` has this name shows it."""

    name: Text
    number: str
    # Whose number it is, where it does not serve everyone.
    holds_for: Text | None = None
    # A table with the other numbers.
    table: Id | None = None
    cites: tuple[ClauseRef, ...] = ()
    network: Network = "ch"
    # Other names under which steps inform the same party.
    also: tuple[str, ...] = ()
    # Files leave it out: the loader sets it on what a layer has written, which is not translated.
    written_in: Language | None = None


class Outline(Record, frozen=True):
    """The clause numbers of a document. Those that state a rule must be covered."""

    rules: tuple[str, ...] = ()
    others: tuple[str, ...] = ()

    def has(self, number: str) -> bool:
        return number in self.rules or number in self.others
