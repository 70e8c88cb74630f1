"""What a new edition does to the content."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from assistant.documents.comparison import Change
from assistant.documents.fingerprints import DocumentFingerprints
from assistant.rules.rulebook import Rulebook
from assistant.services.library.fingerprints import Recorded, numbers_in
from assistant.store.library import Edition


@dataclass(frozen=True)
class Dependent:
    """Content that rests on a clause."""

    kind: Literal["procedure", "summary", "table"]
    id: str
    title: str


@dataclass(frozen=True)
class EditionReport:
    old: Edition
    new: Edition
    changes: list[Change]
    # For each piece of content, the clauses it cites that differ.
    affected: dict[Dependent, list[str]]

    @property
    def same_language(self) -> bool:
        return self.old.language == self.new.language


def dependents_by_clause(book: Rulebook) -> dict[str, list[Dependent]]:
    citing = [
        *((Dependent("procedure", p.id, p.title), p.cites) for p in book.procedures.values()),
        *((Dependent("summary", s.id, s.title), s.cites) for s in book.summaries.values()),
        *((Dependent("table", t.id, t.title), t.cites) for t in book.tables.values()),
    ]
    found: dict[str, list[Dependent]] = {}
    for dependent, cites in citing:
        for ref in dict.fromkeys(cites):
            found.setdefault(ref, []).append(dependent)
    return found


def cited_clauses(book: Rulebook) -> set[str]:
    others = (each.cites for each in book.figures.values()), (each.cites for each in book.glossary)
    return {
        *dependents_by_clause(book),
        *(ref for kind in others for cites in kind for ref in cites),
    }


def affected_by(
    old: Edition, changes: Iterable[Change], book: Rulebook, recorded: Recorded
) -> dict[Dependent, list[str]]:
    dependents = dependents_by_clause(book)
    own = recorded.get(old.document) or DocumentFingerprints(old.language, {})
    differing = [number for each in changes for number in each.numbers]
    affected: dict[Dependent, list[str]] = {}
    for number in numbers_in(old.document, dependents):
        if own.behind(number, differing):
            ref = f"{old.document}:{number}"
            for dependent in dependents[ref]:
                affected.setdefault(dependent, []).append(ref)
    return affected
