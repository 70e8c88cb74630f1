"""Lasting facts about a train, and the limits that several of them call for together."""

from collections.abc import Collection, Iterable
from typing import Annotated

import msgspec

from assistant.base.schema import ClauseRef, Id, Network, Record, Text
from assistant.rules.additions import Ruling
from assistant.rules.procedure import Answer, Restriction


class Fact(Record, frozen=True):
    id: Id
    title: Text
    cites: tuple[ClauseRef, ...] = ()
    # The facts that stop being true when this one is stated. With its own id, it only ends others.
    replaces: tuple[Id, ...] = ()
    network: Network = "ch"


class Combination(Record, frozen=True):
    id: Id
    when: Annotated[tuple[Id, ...], msgspec.Meta(min_length=2)]
    text: Text
    restriction: Restriction
    unless: tuple[Id, ...] = ()
    doubt: Text | None = None
    cites: tuple[ClauseRef, ...] = ()
    derived_figures: dict[str, str] = {}
    network: Network = "ch"
    ruling: Ruling | None = None


def still_true(stated: Iterable[Fact]) -> dict[str, int]:
    """The facts that no later one replaces, each with the index from which it has been true."""
    found: dict[str, int] = {}
    for index, fact in enumerate(stated):
        found.setdefault(fact.id, index)
        for replaced in fact.replaces:
            found.pop(replaced, None)
    return found


def combinations_of(facts: Collection[str], known: Iterable[Combination]) -> list[Combination]:
    """The combinations that hold. `facts` is a set: the order in which they came is lost."""
    return [
        each
        for each in known
        if all(fact in facts for fact in each.when) and not any(f in facts for f in each.unless)
    ]


def matching_facts(answer: Answer, facts: Collection[str]) -> list[str]:
    """The known facts that make this answer the matching one. Empty if none does."""
    stated = answer.states if all(each in facts for each in answer.states) else ()
    return list(dict.fromkeys((*stated, *(each for each in answer.matches if each in facts))))
