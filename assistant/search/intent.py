"""What a query is after, beyond its words."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from assistant.rules.reference import SpecialRailway
from assistant.search.analysis import NOTION_MARK
from assistant.search.figures import Quantity
from assistant.search.vocabulary import Elsewhere, Notion, Opening

# The notions that search knows by name.
FAULT, NOT, MEANING = (NOTION_MARK + each for each in ("fault", "not", "meaning"))
_CALCULATION = NOTION_MARK + "calculation"
TROUBLES = (FAULT, *(NOTION_MARK + each for each in ("damage", "dark", "doubtful", "stuck")))


@dataclass(frozen=True)
class Intent:
    emergencies: frozenset[str]
    # Each notion that it names, with those that would be the opposite.
    opposites: dict[str, list[str]]
    quantities: frozenset[Quantity]
    railways: frozenset[SpecialRailway]
    elsewhere: tuple[Elsewhere, ...]
    is_denial: bool
    is_trouble: bool
    is_question: bool
    wants_meaning: bool
    wants_calculation: bool
    # It names an emergency, but as something past or to prevent.
    is_calm: bool


def implied(named: Collection[str], notions: Mapping[str, Notion]) -> list[str]:
    """The notions that the named ones make up together."""
    return [
        term
        for term, notion in notions.items()
        if notion.made_of
        and term not in named
        and any(all(NOTION_MARK + each in named for each in parts) for parts in notion.made_of)
        and not _is_excused(notion, named)
    ]


def intent_of(
    named: Collection[str], openings: Collection[Opening], notions: Mapping[str, Notion]
) -> Intent:
    meant = {term: notions[term] for term in sorted(named) if term in notions}
    opposites = {
        term: others
        for term, each in meant.items()
        if (others := [NOTION_MARK + o for o in each.opposite if NOTION_MARK + o not in named])
    }
    standing = {term: each for term, each in meant.items() if not _is_excused(each, named)}
    asked = {quantity for each in standing.values() for quantity in each.asks}
    return Intent(
        frozenset(term for term, each in standing.items() if each.emergency),
        opposites,
        # "Combien de mètres" asks for a length, not for any number.
        frozenset(asked - {"number"} or asked),
        frozenset(each.railway for each in meant.values() if each.railway),
        tuple(dict.fromkeys(each.elsewhere for each in standing.values() if each.elsewhere)),
        is_denial=NOT in named,
        is_trouble=any(term in named for term in (NOT, *TROUBLES)),
        is_question=bool(openings),
        wants_meaning=MEANING in named or "meaning" in openings,
        wants_calculation=_CALCULATION in named,
        is_calm=any(each.emergency for term, each in meant.items() if term not in standing),
    )


def _is_excused(notion: Notion, named: Collection[str]) -> bool:
    return any(NOTION_MARK + each in named for each in notion.unless)
