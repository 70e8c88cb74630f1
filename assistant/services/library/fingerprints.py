"""content/fingerprints.yaml: which wording the content was written from."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from msgspec.structs import replace

from assistant.base.cache import cached, stamp_of
from assistant.base.files import write_bytes
from assistant.base.schema import document_of
from assistant.documents.fingerprints import DocumentFingerprints
from assistant.services.library.shelf import ImportedDocument
from assistant.store.library import LibraryTables

FILE_NAME = "fingerprints.yaml"
Recorded = dict[str, DocumentFingerprints]
_FILE_HEAD = (
    "# For each cited clause, a digest of the wording that the content was written from.\n"
    "# `railrules fingerprints` writes this file; docs/content.md says when to run it.\n"
)


def read_fingerprints(path: Path) -> Recorded:
    from assistant.base.yaml_files import load_yaml

    return load_yaml(path, Recorded).value if path.exists() else {}


def cached_fingerprints(path: Path, cache: Path) -> Recorded:
    return cached(cache / "fingerprints", stamp_of(path), Recorded, lambda: read_fingerprints(path))


def numbers_in(document_id: str, refs: Iterable[str]) -> list[str]:
    return [ref.partition(":")[2] for ref in refs if document_of(ref) == document_id]


def outdated(
    tables: LibraryTables, document: ImportedDocument, cited: Iterable[str], recorded: Recorded
) -> Iterator[str]:
    """Without a recorded fingerprint in its language, the first edition imported is the measure."""
    current = document.current
    first = next(each for each in document.editions if each.language == current.language)
    own = recorded.get(document.id) or DocumentFingerprints(current.language, {})
    now, at_first = tables.fingerprints(current.id), tables.fingerprints(first.id)
    for number in numbers_in(document.id, cited):
        is_comparable = own.language == current.language or number not in now
        then = own.clauses if number in own.clauses and is_comparable else at_first
        if any(then.get(each) != now.get(each) for each in own.behind(number, {*then, *now})):
            yield f"{document.id}:{number}"


def fingerprints_now(
    tables: LibraryTables,
    shelf: Mapping[str, ImportedDocument],
    cited: set[str],
    displaced: Mapping[str, set[str]],
    before: Recorded,
) -> Recorded:
    """A document that is not imported keeps what was recorded, and so does a vanished clause."""
    recorded = dict(before)
    for name, document in shelf.items():
        numbers = numbers_in(name, cited)
        elsewhere = {
            n: tuple(sorted(displaced[f"{name}:{n}"])) for n in numbers_in(name, displaced)
        }
        entry = DocumentFingerprints(document.current.language, {}, elsewhere)
        earlier = before.get(name, entry).clauses
        known = {n: earlier[n] for n in numbers if n in earlier}
        known |= tables.fingerprints(document.current.id)
        clauses = {each: known[each] for n in numbers for each in entry.behind(n, known)}
        recorded[name] = replace(entry, clauses=clauses)
    return {name: entry for name, entry in recorded.items() if entry.clauses}


def write_fingerprints(path: Path, recorded: Recorded) -> None:
    lines = []
    for name in sorted(recorded, key=_natural):
        entry = recorded[name]
        lines += [f"{name}:", f"  language: {entry.language}", "  clauses:"]
        lines += [f'    "{n}": "{entry.clauses[n]}"' for n in sorted(entry.clauses, key=_natural)]
        if entry.displaced:
            lines.append("  displaced:")
        for number in sorted(entry.displaced, key=_natural):
            lines.append(f'    "{number}": {json.dumps(entry.displaced[number])}')
    write_bytes(path, (_FILE_HEAD + "\n".join(lines or ["{}"]) + "\n").encode())


def _natural(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(4), name)
