"""The facts that the runs have stated about the train, and the limits that they call for."""

import datetime
from collections.abc import Iterable, Iterator

from msgspec import Struct
from msgspec.structs import replace

from assistant.rules.facts import Fact, combinations_of, still_true
from assistant.rules.rulebook import Rulebook
from assistant.services.in_force import InForce
from assistant.store.runs import Run


class KnownFact(Struct, frozen=True):
    fact: Fact
    since: datetime.datetime
    train: str


def known_facts(runs: Iterable[Run], book: Rulebook) -> dict[str, KnownFact]:
    """By id, oldest first. A fact that a later one replaces is left out."""
    stated = [known for known, _, _ in _statements(runs, book)]
    return {key: stated[index] for key, index in still_true(e.fact for e in stated).items()}


def without_replaced(runs: list[Run], closing: Run, book: Rulebook) -> Iterator[Run]:
    """The runs that change when what `closing` has replaced is withdrawn for good."""
    ended: set[str] = set()
    gone: dict[str, set[tuple[int, str]]] = {}
    for known, run, position in reversed(_statements(runs, book)):
        if run.id == closing.id:
            ended.update(known.fact.replaces)
        if known.fact.id in ended:
            gone.setdefault(run.id, set()).add((position, known.fact.id))
    return (replace(run, withdrawn=run.withdrawn | gone[run.id]) for run in runs if run.id in gone)


def _statements(runs: Iterable[Run], book: Rulebook) -> list[tuple[KnownFact, Run, int]]:
    """Oldest first, each with the run and the place that stated it."""
    stated = (
        (KnownFact(book.facts[fact_id], run.stated_at(position, fact_id), run.train), run, position)
        for run in runs
        for position, fact_id in run.statements
        if fact_id in book.facts
    )
    return sorted(stated, key=lambda each: each[0].since)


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
