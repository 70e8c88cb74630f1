"""What a new edition does to the content: the report, and the recorded fingerprints."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from assistant.base.cache import cached, stamp_of
from assistant.base.files import write_bytes
from assistant.base.schema import document_of
from assistant.documents.comparison import Change
from assistant.documents.fingerprints import DocumentFingerprints
from assistant.rules.rulebook import Rulebook
from assistant.services.library_shelf import ImportedDocument
from assistant.store.library import Edition, LibraryTables

FINGERPRINTS_FILE = "fingerprints.yaml"
Recorded = dict[str, DocumentFingerprints]
_FILE_HEAD = (
    "# For each cited clause, a digest of the wording that the content was written from.\n"
    "# `railrules fingerprints` writes this file; docs/documents.md says when to run it.\n"
)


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
    document: str, changes: Iterable[Change], book: Rulebook
) -> dict[Dependent, list[str]]:
    dependents = dependents_by_clause(book)
    affected: dict[Dependent, list[str]] = {}
    for ref in (f"{document}:{each.old_number}" for each in changes if each.old_number):
        for dependent in dependents.get(ref, ()):
            affected.setdefault(dependent, []).append(ref)
    return affected


def read_fingerprints(path: Path) -> Recorded:
    from assistant.base.yaml_files import load_yaml

    return load_yaml(path, Recorded).value if path.exists() else {}


def cached_fingerprints(path: Path, cache: Path) -> Recorded:
    return cached(cache / "fingerprints", stamp_of(path), Recorded, lambda: read_fingerprints(path))


def outdated(
    tables: LibraryTables, document: ImportedDocument, cited: Iterable[str], recorded: Recorded
) -> Iterator[str]:
    """Without a recorded fingerprint in its language, the first edition imported is the measure."""
    current = document.current
    first = next(each for each in document.editions if each.language == current.language)
    now, written_from = tables.fingerprints(current.id), tables.fingerprints(first.id)
    if own := recorded.get(document.id):
        comparable = own.language == current.language
        written_from |= {
            number: digest
            for number, digest in own.clauses.items()
            if comparable or number not in now
        }
    for ref in cited:
        number = ref.partition(":")[2]
        if number in written_from and written_from[number] != now.get(number):
            yield ref


def fingerprints_now(
    tables: LibraryTables, shelf: Mapping[str, ImportedDocument], cited: set[str], before: Recorded
) -> Recorded:
    """A document that is not imported keeps what was recorded, and so does a vanished clause."""
    recorded: Recorded = {}
    for name in sorted({document_of(ref) for ref in cited}, key=_natural):
        entry = before.get(name)
        if name in shelf:
            current = shelf[name].current
            known = {**(entry.clauses if entry else {}), **tables.fingerprints(current.id)}
            entry = DocumentFingerprints(current.language, known)
        if entry:
            numbers = sorted((n for n in entry.clauses if f"{name}:{n}" in cited), key=_natural)
            if numbers:
                clauses = {number: entry.clauses[number] for number in numbers}
                recorded[name] = DocumentFingerprints(entry.language, clauses)
    return recorded


def write_fingerprints(path: Path, recorded: Recorded) -> None:
    lines = []
    for name, entry in recorded.items():
        lines += [f"{name}:", f"  language: {entry.language}", "  clauses:"]
        lines += [f'    "{number}": "{digest}"' for number, digest in entry.clauses.items()]
    write_bytes(path, (_FILE_HEAD + "\n".join(lines or ["{}"]) + "\n").encode())


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(4), name)
