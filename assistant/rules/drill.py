"""Learning by heart: each card asks what follows a step, and a missed one comes back sooner."""

import random
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from msgspec import Struct

from assistant.base.schema import Role
from assistant.rules.procedure import Procedure, Step
from assistant.rules.walk import Walk

# Turns until a card comes back, by the number of times in a row that it was known.
_INTERVALS = (3, 15, 40, 100, 250)


class Standing(NamedTuple):
    streak: int
    due: int


class Card(Struct, frozen=True):
    # The shortest way to the step that must be recalled, which is its last.
    walk: Walk

    @property
    def id(self) -> str:
        return "/".join((self.walk.procedure.id, *self.walk.path[-2:]))

    @property
    def answer(self) -> Step:
        return self.walk.step


def to_learn(procedures: Iterable[Procedure], role: Role) -> list[Procedure]:
    """The role's procedures that must be known by heart. A role with none may learn the other's."""
    by_heart = [each for each in procedures if each.by_heart]
    return [each for each in by_heart if role in each.roles] or by_heart


def cards_of(procedures: Iterable[Procedure]) -> list[Card]:
    """A card for each way into a step, questions aside: those are asked, not recalled."""
    cards: dict[str, Card] = {}
    for procedure in procedures:
        queue, expanded = [Walk(procedure)], set()
        for walk in queue:
            if not walk.step.ask:
                cards.setdefault(Card(walk).id, Card(walk))
            if walk.path[-1] not in expanded:
                expanded.add(walk.path[-1])
                queue += map(walk.forward, range(len(walk.step.targets)))
    return list(cards.values())


def current_turn(standings: Mapping[str, Standing]) -> int:
    """The turn after that of the last answer, which each standing implies."""
    return 1 + max((each.due - _interval(each.streak) for each in standings.values()), default=0)


def next_card(
    cards: Sequence[Card], standings: Mapping[str, Standing], dice: random.Random
) -> Card:
    """Missed ones that are due, then other due ones, then new ones, then the one due soonest."""
    turn = current_turn(standings)
    seen = sorted((c for c in cards if c.id in standings), key=lambda c: standings[c.id].due)
    if due := [card for card in seen if standings[card.id].due <= turn]:
        return min(due, key=lambda card: standings[card.id].streak)
    new = [card for card in cards if card.id not in standings]
    return dice.choice(new) if new else seen[0]


def standing_after(card: Card, known: bool, standings: Mapping[str, Standing]) -> Standing:
    streak = standings.get(card.id, Standing(0, 0)).streak + 1 if known else 0
    return Standing(streak, current_turn(standings) + _interval(streak))


def _interval(streak: int) -> int:
    return _INTERVALS[min(streak, len(_INTERVALS) - 1)]
