"""The user's own copies of the official documents. docs/documents.md describes what it does."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from assistant.base.cache import stamp_of
from assistant.base.clock import Clock
from assistant.base.messages import ContentError, InputError, Problem, StorageError, shortened
from assistant.base.schema import Network
from assistant.documents.comparison import compare_editions
from assistant.documents.model import Identity, Section
from assistant.services.library import editions, fingerprints
from assistant.services.library.shelf import ImportedDocument, shelved
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.library import FILE_NAME, Edition, LibraryTables, open_library

if TYPE_CHECKING:
    from assistant.documents.grounding import Grounding
    from assistant.documents.pdf import Picture
    from assistant.rules.loader import ContentFolder
    from assistant.services.library.importing import Imported, Progress

T = TypeVar("T")


@dataclass(frozen=True)
class Passage:
    """A clause, or with no ref the text between clauses on one page."""

    document: str
    network: Network
    ref: str | None
    title: str
    text: str
    page: int
    # Its place in the document, from 0. The reader opens at it.
    position: int


class Library:
    """Every call opens the file anew, so any thread may make it, and sees what others imported."""

    def __init__(self, home: Path, cache: Path, rules: RulesInEffect, now: Clock) -> None:
        self._cache = cache
        self._rules = rules
        self._now = now
        self.path = home / FILE_NAME
        # Why the library could not be read. It then counts as empty: the rules must stay at hand.
        self.trouble: StorageError | None = None
        self._changed: tuple[object, frozenset[str]] = (None, frozenset())
        self._shelf: tuple[str, dict[str, ImportedDocument]] = ("", {})

    def documents(self) -> dict[str, ImportedDocument]:
        """Asked at every step, so it is read again only once the file has changed."""
        stamp, (known_stamp, shelf) = stamp_of(self.path, Path(f"{self.path}-wal")), self._shelf
        if stamp != known_stamp:
            trouble, shelf = self.trouble, shelved(self._read(LibraryTables.editions, []))
            # A read that failed is tried again: it does not show that the library is empty.
            if self.trouble is trouble:
                self._shelf = (stamp, shelf)
        return shelf

    def document(self, document_id: str) -> ImportedDocument:
        if document := self.documents().get(document_id):
            return document
        raise self.trouble or InputError("“{id}” is not imported.", id=shortened(document_id))

    def stamp(self) -> str:
        """Changes whenever the imported text does. Empty while there is none."""
        current = [each.current for each in self.documents().values()]
        parts = [
            f"{each.document} {each.network} {each.fingerprint} {each.file} {each.reader}"
            for each in current
        ]
        return hashlib.sha256("\n".join(parts).encode()).hexdigest() if parts else ""

    def sections(self, edition: Edition) -> list[Section]:
        return self._read(lambda tables: tables.sections(edition.id), [])

    def numbers(self, edition: Edition) -> set[str]:
        return self._read(lambda tables: set(tables.fingerprints(edition.id)), set())

    def digests(self, edition: Edition) -> dict[str, str]:
        """The fingerprint of each clause, by its number."""
        return self._read(lambda tables: tables.fingerprints(edition.id), {})

    def passages(self) -> list[Passage]:
        """Of the current editions, in the order of reading."""
        return self._read(lambda tables: list(_passages(tables)), [])

    def page_picture(self, edition: Edition, page: int, width: int) -> "Picture":
        from assistant.documents.pdf import page_picture

        return page_picture(self._file_of(edition), edition.file_name, page, width)

    def identity(self, document_id: str, network: Network | None) -> Identity:
        """For a document that the user names. An id that is in use keeps its network."""
        from assistant.services.library.importing import given_identity

        networks = {name: each.network for name, each in self.documents().items()}
        networks |= {d.id: d.network for d in self._rules.source_rulebook.documents.values()}
        return given_identity(document_id, network, networks)

    def import_file(
        self,
        path: Path,
        document_id: str | None = None,
        network: Network | None = None,
        progress: "Progress" = lambda share: None,
    ) -> list["Imported"]:
        """Whatever `progress` raises cancels the import and leaves the library as it was."""
        from assistant.services.library.importing import read_file, store_file

        given = None if document_id is None else self.identity(document_id, network)
        file = read_file(path, given, progress)
        if network and (own := file.documents[0].identity).network != network:
            raise InputError("“{id}” belongs to the other network.", field="network", id=own.id)
        with self._open() as tables:
            return store_file(tables, file, self._now(), progress)

    def read_by_earlier_version(self) -> dict[str, list[Edition]]:
        """The editions that may gain from being read again, by their stored file."""
        found: dict[str, list[Edition]] = {}
        for document in self.documents().values():
            for each in document.editions:
                if each.can_be_read_better:
                    found.setdefault(each.file, []).append(each)
        return found

    def read_again(
        self, of_one_file: Sequence[Edition], progress: "Progress" = lambda share: None
    ) -> list["Imported"]:
        """Splits the stored file anew. The editions keep their place, and notes their clause."""
        from assistant.services.library.importing import read_stored_file, store_file

        data = self._file_of(of_one_file[0])
        try:
            file = read_stored_file(data, of_one_file, progress)
        except InputError:
            # The earlier reading stays, and is not offered again.
            with self._open() as tables:
                tables.keep_reading([each.id for each in of_one_file])
            raise
        with self._open() as tables:
            return store_file(tables, file, self._now(), progress)

    def remove(self, unwanted: Sequence[Edition]) -> None:
        with self._open() as tables:
            tables.remove([each.id for each in unwanted])

    def editions_to_compare(self, document_id: str) -> tuple[Edition, Edition] | None:
        """The current edition and the one before, which may be a document that it supersedes."""
        shelf = self.documents()
        if document_id in shelf and (previous := shelf[document_id].previous):
            return previous, shelf[document_id].current
        for each in self._rules.source_rulebook.documents.values():
            pair = each.id, each.superseded_by or ""
            if document_id in pair and all(name in shelf for name in pair):
                return shelf[pair[0]].current, shelf[pair[1]].current
        return None

    def compare(self, old: Edition, new: Edition) -> editions.EditionReport:
        same_language = old.language == new.language
        changes = compare_editions(
            self.sections(old), self.sections(new), same_language=same_language
        )
        affected = editions.affected_by(old, changes, self._rules.rulebook, self._recorded())
        return editions.EditionReport(old, new, changes, affected)

    def changed_clauses(self) -> frozenset[str]:
        """The cited clauses whose imported wording is not the one the content was written from."""
        shelf = self.documents()
        key = (list(shelf.values()), self._rules.content.stamp) if shelf else None
        if key != self._changed[0]:
            changed: frozenset[str] = self._read(partial(self._outdated, shelf), frozenset())
            self._changed = (key, changed)
        return self._changed[1]

    def record_fingerprints(self, folder: "ContentFolder") -> fingerprints.Recorded:
        """Declares the folder's content to be written from the current editions."""
        from assistant.rules.statements import statements

        if folder.problems:
            raise ContentError(*folder.problems)
        if not (shelf := self.documents()):
            raise self.trouble or InputError("No document is imported.")
        path = folder.root / fingerprints.FILE_NAME
        cited, before = (
            editions.cited_clauses(folder.rulebook),
            fingerprints.read_fingerprints(path),
        )
        displaced = self._grounding().displaced_tables(statements(folder))
        with self._open() as tables:
            recorded = fingerprints.fingerprints_now(tables, shelf, cited, displaced, before)
        fingerprints.write_fingerprints(path, recorded)
        self._changed = (None, frozenset())
        return recorded

    def grounding_problems(self, folder: "ContentFolder") -> list[Problem]:
        from assistant.rules.statements import statements

        return list(self._grounding().problems(statements(folder)))

    def _file_of(self, edition: Edition) -> bytes:
        data = self._read(lambda tables: tables.file_data(edition.file), None)
        if data is None:
            raise InputError("“{id}” is not imported.", id=edition.document)
        return data

    def _grounding(self) -> "Grounding":
        from assistant.documents.grounding import Grounding

        shelf = self.documents()
        return Grounding({name: self.sections(each.current) for name, each in shelf.items()})

    def _recorded(self) -> fingerprints.Recorded:
        # With a damaged file, the first edition imported is still a measure.
        with suppress(ContentError):
            path = self._rules.content.resources.content / fingerprints.FILE_NAME
            return fingerprints.cached_fingerprints(path, self._cache)
        return {}

    def _outdated(
        self, shelf: dict[str, ImportedDocument], tables: LibraryTables
    ) -> frozenset[str]:
        cited, recorded = editions.cited_clauses(self._rules.source_rulebook), self._recorded()
        found = (fingerprints.outdated(tables, each, cited, recorded) for each in shelf.values())
        return frozenset().union(*found)

    def _read(self, query: Callable[[LibraryTables], T], nothing: T) -> T:
        try:
            if self.path.exists():
                with self._open() as tables:
                    return query(tables)
        except StorageError as error:
            self.trouble = error
        return nothing

    @contextmanager
    def _open(self) -> Iterator[LibraryTables]:
        with closing(open_library(self.path)) as database:
            database.open()
            self.trouble = database.trouble or self.trouble
            yield LibraryTables(database)


def _passages(tables: LibraryTables) -> Iterator[Passage]:
    for name, document in shelved(tables.editions()).items():
        for position, each in enumerate(tables.sections(document.current.id)):
            ref = each.number and f"{name}:{each.number}"
            yield Passage(name, document.network, ref, each.title, each.text, each.page, position)
