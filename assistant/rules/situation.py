"""What several walks, one after the other, leave in force on a train."""

from collections.abc import Iterable
from dataclasses import dataclass

from assistant.rules.facts import Combination, Fact, combinations_of, still_true
from assistant.rules.procedure import Restriction
from assistant.rules.restrictions import Limits, add_up, is_lifted, running_limits
from assistant.rules.rulebook import Rulebook
from assistant.rules.walk import Walk


@dataclass(frozen=True)
class Situation:
    facts: tuple[str, ...]
    combinations: tuple[Combination, ...]
    # Those of the combinations too.
    restrictions: tuple[Restriction, ...]

    @property
    def limits(self) -> Limits:
        return add_up(self.restrictions)

    @property
    def running(self) -> Limits:
        return running_limits(self.restrictions)


def situation_after(walks: Iterable[Walk], book: Rulebook) -> Situation:
    stated: list[Fact] = []
    restrictions: list[Restriction] = []
    for walk in walks:
        # Each with the place where this walk has set it.
        held: list[tuple[Restriction, int | None]] = [(each, None) for each in restrictions]
        for position, step in enumerate(walk.steps):
            held = [each for each in held if not is_lifted(*each, walk.steps, position)]
            if step.restriction:
                held.append((step.restriction, position))
            stated += (book.facts[each] for each in walk.facts_at(position) if each in book.facts)
        restrictions = [limit for limit, _ in held]
    facts = tuple(still_true(stated))
    combined = combinations_of(facts, book.combinations.values())
    restrictions += [each.restriction for each in combined]
    return Situation(facts, tuple(combined), tuple(restrictions))
