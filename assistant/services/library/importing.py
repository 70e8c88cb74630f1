"""Taking a file into the library: all of it, or nothing."""

import datetime
import hashlib
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import Literal

from assistant.base.files import as_text, read_bytes
from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.documents.extraction import LIMIT_MB, is_pdf
from assistant.documents.fingerprints import fingerprint
from assistant.documents.importing import split_file
from assistant.documents.language import language_of
from assistant.documents.model import Doubt, Identity, SplitDocument
from assistant.services.library.shelf import shelved
from assistant.store.library import Edition, LibraryTables

Outcome = Literal["added", "new-edition", "older-edition", "pages-added", "read-again", "unchanged"]
# Takes the share that is done. To cancel the import, it raises.
Progress = Callable[[float], None]
_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,39}")
_READING_SHARE = 0.8


@dataclass(frozen=True)
class Imported:
    id: str
    clauses: int
    outcome: Outcome
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class ReadFile:
    name: str
    data: bytes
    documents: list[SplitDocument]


def given_identity(
    document_id: str, network: Network | None, networks: Mapping[str, Network]
) -> Identity:
    if not _ID.fullmatch(document_id):
        raise InputError(
            "“{id}” cannot be an id. Use up to 40 letters, digits, dots and hyphens, such as "
            "rulebook-4.",
            field="id",
            id=shortened(document_id),
        )
    own_network = networks.get(document_id, network)
    if own_network is None:
        raise InputError("Say which network the document belongs to.", field="network")
    if network not in (None, own_network):
        raise InputError("“{id}” belongs to the other network.", field="network", id=document_id)
    return Identity(document_id, own_network)


def read_file(path: Path, given: Identity | None, progress: Progress) -> ReadFile:
    data = read_bytes(path, LIMIT_MB)
    # A name that is not valid Unicode could not be stored.
    name = as_text(path.name)
    documents = split_file(data, name, given, lambda share: progress(share * _READING_SHARE))
    return ReadFile(name, data, documents)


def read_stored_file(data: bytes, editions: Sequence[Edition], progress: Progress) -> ReadFile:
    """As far as it holds these editions: a document that the user removed stays removed."""
    name = editions[0].file_name
    found: dict[str, SplitDocument] = {}
    for each in editions:
        if each.document not in found:
            given = Identity(each.document, each.network)
            split = split_file(data, name, given, lambda share: progress(share * _READING_SHARE))
            found |= {document.identity.id: document for document in split}
    return ReadFile(name, data, [found[each.document] for each in editions])


def store_file(
    tables: LibraryTables, file: ReadFile, now: datetime.datetime, progress: Progress
) -> list[Imported]:
    results = []
    with tables.database.write():
        shelf = _Shelving(tables, file, now)
        for place, document in enumerate(file.documents):
            progress(_READING_SHARE + (1 - _READING_SHARE) * place / len(file.documents))
            clauses = sum(each.number is not None for each in document.sections)
            outcome = shelf.add(document)
            results.append(Imported(document.identity.id, clauses, outcome, document.doubts))
        progress(1)
    return results


class _Shelving:
    def __init__(self, tables: LibraryTables, file: ReadFile, now: datetime.datetime) -> None:
        self._tables = tables
        self._file = file
        self._now = now
        self._digest = hashlib.sha256(file.data).hexdigest()
        self._shelf = shelved(tables.editions())

    @cached_property
    def _stored_file(self) -> str:
        return self._tables.add_file(self._file.name, self._file.data, is_pdf(self._file.data))

    def _outcome_for(self, same: Edition, whole: str) -> Outcome:
        if same.is_pdf != is_pdf(self._file.data):
            return "unchanged" if same.is_pdf else "pages-added"
        is_outdated = same.can_be_read_better or same.fingerprint != whole
        return "read-again" if is_outdated else "unchanged"

    def add(self, document: SplitDocument) -> Outcome:
        identity, sections = document.identity, document.sections
        text = "\n".join(f"{each.number or ''} {each.wording}" for each in sections)
        whole = fingerprint(f"{identity.edition} {identity.valid_from} {text}")
        present = self._shelf.get(identity.id)
        editions = present.editions if present else ()
        if present and present.network != identity.network:
            raise InputError("“{id}” belongs to the other network.", id=identity.id)
        # The same file is never a new edition, however differently it is split today.
        same_file = (each for each in editions if each.file == self._digest)
        same_wording = (each for each in editions if each.fingerprint == whole)
        if same := next(chain(same_file, same_wording), None):
            outcome = self._outcome_for(same, whole)
            if outcome != "unchanged":
                self._tables.replace_text(
                    same.id, document, file=self._stored_file, fingerprint=whole
                )
            return outcome
        title = identity.title or Path(self._file.name).stem
        self._tables.add_edition(
            replace(document, identity=replace(identity, title=title)),
            serial=max((each.serial for each in editions), default=0) + 1,
            language=language_of(text),
            imported_at=self._now.isoformat(timespec="seconds"),
            fingerprint=whole,
            file=self._stored_file,
        )
        if not present:
            return "added"
        is_current = shelved(self._tables.editions())[identity.id].current.fingerprint == whole
        return "new-edition" if is_current else "older-edition"
