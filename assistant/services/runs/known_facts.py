"""The facts that the runs have stated about the train, and the limits that they call for."""

import datetime
from collections.abc import Iterable

from msgspec import Struct

from assistant.rules.facts import Fact, combinations_of
from assistant.rules.rulebook import Rulebook
from assistant.services.in_force import InForce
from assistant.store.runs import Run


class KnownFact(Struct, frozen=True):
    fact: Fact
    since: datetime.datetime
    train: str


def known_facts(runs: Iterable[Run], book: Rulebook) -> dict[str, KnownFact]:
    """By id, oldest first. A fact that a later one replaces is left out."""
    stated = [
        KnownFact(book.facts[fact_id], run.stated_at(position, fact_id), run.train)
        for run in runs
        for position, fact_id in run.statements
        if fact_id in book.facts
    ]
    known: dict[str, KnownFact] = {}
    for each in sorted(stated, key=lambda each: each.since):
        for replaced in each.fact.replaces:
            known.pop(replaced, None)
        known.setdefault(each.fact.id, each)
    return known


def combinations_in_force(runs: Iterable[Run], book: Rulebook) -> list[InForce]:
    known, found = known_facts(runs, book), []
    for each in combinations_of(known, book.combinations.values()):
        facts = [known[fact_id] for fact_id in each.when]
        last = max(facts, key=lambda fact: fact.since)
        origin = " + ".join(fact.fact.title for fact in facts)
        found.append(
            InForce(
                each.restriction, origin, each.network, last.train, last.since, "facts", each.id
            )
        )
    return found
