"""A card's code: four characters that name its procedure, and four that follow its content."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import msgspec
from msgspec.structs import replace

from assistant.base.messages import InputError, shortened
from assistant.base.schema import LANGUAGES, Language
from assistant.rules.procedure import Procedure, Restriction, Step
from assistant.rules.reading_order import line_numbers, reading_order
from assistant.rules.reference import Contact
from assistant.rules.rulebook import Rulebook
from assistant.services.content import Content

# Without I, L, O and U, which are misread on paper.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_MISREAD = str.maketrans("ILO", "110")
Setter = tuple[Procedure, str, Restriction]


@dataclass(frozen=True)
class CodeStatus:
    code: str
    # Empty where no procedure of the rules in effect has such a code.
    procedure: str = ""
    # The language of the card, which is known only while the code is current.
    language: Language | None = None

    @property
    def is_current(self) -> bool:
        return self.language is not None


class CardCodes:
    """The codes of one rulebook, and what a card takes from outside its procedure."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book

    def of(self, procedure: Procedure) -> str:
        """It changes with the card's words, limits, order and clauses, and not with its paper."""
        combinations = self._book.combinations_with(procedure)
        facts = {fact for each in combinations for fact in (*each.when, *each.unless)}
        content = (
            (procedure.title, procedure.applies, procedure.roles, procedure.emergency),
            [(line.step_id, line.depth, line.jump) for line in reading_order(procedure)],
            {name: self._printed(step, procedure) for name, step in procedure.steps.items()},
            [replace(each, derived_figures={}) for each in combinations],
            [each.title for each in self._book.facts.values() if each.id in facts],
            [(each.name, each.number, each.holds_for) for each in self.contacts_of(procedure)],
        )
        return f"{_digest(procedure.id)}-{_digest(content)}"

    def contacts_of(self, procedure: Procedure) -> list[Contact]:
        steps, network = procedure.steps.values(), procedure.network
        return list(
            dict.fromkeys(c for step in steps for c in self._book.contacts_of(step, network))
        )

    def lifted_by(self, step: Step, procedure: Procedure) -> Iterator[Setter]:
        """Where the restrictions that a step ends are set: on its own card, or else on others."""
        for name in step.lifts:
            setters = [each for each in self._named if each[2].name == name]
            own = [each for each in setters if each[0].id == procedure.id]
            yield from own or (each for each in setters if each[0].network == procedure.network)

    @cached_property
    def _named(self) -> list[Setter]:
        return [
            (procedure, step_id, step.restriction)
            for procedure in self._book.procedures.values()
            for step_id, step in procedure.steps.items()
            if step.restriction and step.restriction.name
        ]

    def _printed(self, step: Step, procedure: Procedure) -> object:
        opened = self._book.procedures.get(step.opens or "")
        entry = opened and step.enter_at and line_numbers(reading_order(opened)).get(step.enter_at)
        lifted = [
            (p.title, line_numbers(reading_order(p))[step_id], r.vmax_kmh, r.on_sight, r.stop)
            for p, step_id, r in self.lifted_by(step, procedure)
        ]
        own = replace(step, derived_figures={}, optional_because=None, at_once=False)
        return own, opened and opened.title, entry, lifted


def status_of(typed: str, content: Content) -> CodeStatus:
    letters = re.sub(r"[\s\-–]", "", typed.upper()).translate(_MISREAD)
    if not re.fullmatch(f"[{_ALPHABET}]{{8}}", letters):
        raise InputError(
            "“{text}” is no card code. A code has eight characters, such as 7K2M-Q9XD.",
            text=shortened(typed),
        )
    code, status = f"{letters[:4]}-{letters[4:]}", None
    for language in LANGUAGES:
        book = content.rulebook(language)
        for each in (p for p in book.procedures.values() if _digest(p.id) == letters[:4]):
            if CardCodes(book).of(each) == code:
                return CodeStatus(code, each.id, language)
            status = CodeStatus(code, each.id)
    return status or CodeStatus(code)


def changed_cards(old: Rulebook, new: Rulebook) -> list[Procedure]:
    """The procedures whose card is new, or has another code than before."""
    before = set(map(CardCodes(old).of, old.procedures.values()))
    codes = CardCodes(new)
    return [each for each in new.procedures.values() if codes.of(each) not in before]


def _digest(value: object) -> str:
    digest = hashlib.sha256(msgspec.json.encode(value, order="sorted")).digest()
    return "".join(_ALPHABET[byte % len(_ALPHABET)] for byte in digest[:4])
