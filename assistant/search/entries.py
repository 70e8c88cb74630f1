"""What can be found."""

from collections.abc import Container
from typing import Literal

import msgspec

from assistant.base.schema import Language, Network, Role
from assistant.rules.reference import SpecialRailway
from assistant.search.figures import Quantity

Kind = Literal["procedure", "calculator", "form", "summary", "table", "term", "text"]
# The same text in each language that has it.
Wording = dict[Language, str]
# A condition is an answer to a question, and is never shown alone. A lead-in opens a list.
Function = Literal["statement", "question", "condition", "lead-in", "detail"]


class Part(msgspec.Struct, array_like=True):
    """A step, a line of a summary, a row of a table or a paragraph."""

    wording: Wording
    cites: tuple[str, ...] = ()
    function: Function = "statement"
    # The parts under which it holds, by their place. Of each inner list, any one is enough.
    under: tuple[tuple[int, ...], ...] = ()
    step: str | None = None
    quantities: tuple[Quantity, ...] = ()


class Entry(msgspec.Struct, array_like=True):
    kind: Kind
    id: str
    network: Network
    title: Wording
    cites: tuple[str, ...]
    parts: list[Part]
    keywords: tuple[str, ...] = ()
    # When a procedure applies; the headings above a clause.
    context: Wording = {}
    roles: tuple[Role, ...] = ()
    superseded: bool = False
    emergency: bool = False
    # Of official text: its document, its place in it and its page.
    place: tuple[str, int, int] | None = None
    only_for: SpecialRailway | None = None
    guide: bool = False
    # It describes one signal.
    signal: bool = False
    # Its title is a term, and its text says what that means.
    defines: bool = False

    def is_for(self, role: Role) -> bool:
        return not self.roles or role in self.roles

    def share_on(self, clauses: Container[str]) -> float:
        """How much of it rests on them, from 0 to 1. Only for an entry that cites something."""
        steps = [part.cites for part in self.parts if part.cites] or [self.cites]
        return sum(sum(ref in clauses for ref in cites) / len(cites) for cites in steps) / len(
            steps
        )


def in_language(wording: Wording, wanted: Language) -> tuple[str, Language]:
    """Failing that, in the language it was written in."""
    language = wanted if wanted in wording else next(iter(wording), wanted)
    return wording.get(language, ""), language
