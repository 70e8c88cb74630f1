"""The search indexes of one set of rules, and keeping them current with the library."""

import hashlib
import threading
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

import msgspec

from assistant.base.cache import cached, stamp_of
from assistant.base.resources import Resources
from assistant.base.schema import NETWORKS, Language, Network
from assistant.search.vocabulary import FILE_NAME, Vocabulary, read_vocabulary
from assistant.services.content import Content
from assistant.services.forms import Forms
from assistant.services.library.imported_documents import Library

if TYPE_CHECKING:
    from assistant.search.analysis import Analyzer
    from assistant.search.clauses import Clauses
    from assistant.search.engine import Engine
    from assistant.search.entries import Entry
    from assistant.search.index import Index

T = TypeVar("T")
Progress = Callable[[float], None]
_Indexes = dict[Network, "Index"]
_Clauses = dict[Network, "Clauses"]
# Of the work of indexing the content; the phrasings are the rest.
_ENTRIES_SHARE = 0.55


class _OfContent(NamedTuple):
    analyzer: "Analyzer"
    # Of the vocabulary, on which every index depends.
    digest: str
    indexes: _Indexes
    clauses: _Clauses


class Indexes:
    """The content, the phrasings and the library have an index each, so each redoes its own."""

    def __init__(self, cache: Path, content: Content, forms: Forms, library: Library) -> None:
        self._cache = cache
        self._content = content
        self._forms = forms
        self._library = library
        self._preparing = threading.Lock()
        self._share_done = 0.0
        self._of_content: _OfContent | None = None
        self._library_stamp: str | None = None
        self.engine: Engine | None = None

    @property
    def is_whole(self) -> bool:
        """Whether all the content can be found, and not only the procedures."""
        return self._library_stamp is not None

    def prepare(self, progress: Progress, first_language: Language | None) -> bool:
        def report(share: float) -> None:
            self._share_done = share
            progress(share)

        while not self._preparing.acquire(timeout=0.1):
            progress(self._share_done)
        try:
            stamp = self._library.stamp()
            if stamp == self._library_stamp:
                return False
            self._of_content = self._of_content or self._load_content(report, first_language)
            self._load_library(self._of_content, stamp, report)
            self._library_stamp = stamp
            return True
        finally:
            self._preparing.release()

    def vocabulary(self) -> Vocabulary:
        path, cache = self._own_or_shipped(FILE_NAME), self._cache / "vocabulary"
        return cached(cache, stamp_of(path), Vocabulary, lambda: read_vocabulary(path))

    def _own_or_shipped(self, name: str) -> Path:
        path = self._content.resources.content / name
        return path if path.exists() else Resources.shipped().content / name

    def _load_content(self, progress: Progress, first_language: Language | None) -> _OfContent:
        from assistant.search.analysis import Analyzer
        from assistant.services.search.entries import ContentEntries

        vocabulary = self.vocabulary()
        analyzer = Analyzer(vocabulary)
        digest = hashlib.sha256(msgspec.msgpack.encode(vocabulary)).hexdigest()

        def entries() -> Iterable["Entry"]:
            if first_language and not self.engine:
                self._use_outlines(analyzer, first_language, lambda _share: progress(0))
            return ContentEntries(self._content).all(self._forms.all("fr").values())

        stamp = f"{digest} {self._content.stamp} {self._forms.stamp}"
        indexes = self._indexes(
            "content", stamp, entries, analyzer, lambda share: progress(share * _ENTRIES_SHARE)
        )

        def report_clauses(share: float) -> None:
            # Only a build reports. Where the entries came from the cache, they need not wait.
            if first_language and not self.engine:
                self._use(analyzer, {}, indexes)
            progress(_ENTRIES_SHARE + share * (1 - _ENTRIES_SHARE))

        clauses = self._clauses(analyzer, digest, report_clauses)
        return _OfContent(analyzer, digest, indexes, clauses)

    def _use_outlines(self, analyzer: "Analyzer", language: Language, progress: Progress) -> None:
        """Procedures can be found in the user's language while all the rest is indexed."""
        from assistant.search.index import Index, build_indexes
        from assistant.services.search.entries import ContentEntries

        procedures = list(ContentEntries(self._content, [language]).outlines())
        built = build_indexes(procedures, analyzer, progress)
        self._use(analyzer, {}, {network: Index(each) for network, each in built.items()})
        progress(0)

    def _load_library(self, content: _OfContent, library_stamp: str, progress: Progress) -> None:
        from assistant.services.search.entries import passage_entries

        analyzer, digest, indexes, clauses = content
        if not library_stamp:
            self._use(analyzer, clauses, indexes)
            return
        book = self._content.rulebook("fr")

        def passages() -> Iterable["Entry"]:
            # The content can be found while the official text is being indexed.
            if self._library_stamp != "":
                self._use(analyzer, clauses, indexes)
                self._library_stamp = ""
            return passage_entries(self._library, book)

        superseded = [each.id for each in book.documents.values() if each.superseded_by]
        stamp = f"{digest} {library_stamp} {superseded}"
        imported = self._indexes("library", stamp, passages, analyzer, progress)
        self._use(analyzer, clauses, indexes, imported)

    def _use(self, analyzer: "Analyzer", clauses: _Clauses, *parts: _Indexes) -> None:
        from assistant.search.engine import Engine

        indexes = {network: [part[network] for part in parts] for network in NETWORKS}
        documents = self._content.rulebook("fr").documents.values()
        self.engine = Engine(analyzer, indexes, clauses, documents)

    def _indexes(
        self,
        name: str,
        stamp: str,
        entries: Callable[[], Iterable["Entry"]],
        analyzer: "Analyzer",
        progress: Progress,
    ) -> _Indexes:
        from assistant.search.index import Index, StoredIndexes, build_indexes

        stored = self._cached(
            name, stamp, StoredIndexes, lambda: build_indexes(list(entries()), analyzer, progress)
        )
        return {network: Index(each) for network, each in stored.items()}

    def _clauses(self, analyzer: "Analyzer", digest: str, progress: Progress) -> _Clauses:
        from assistant.search.clause_index import StoredClauses, build_clauses
        from assistant.search.clauses import Clauses
        from assistant.search.phrasings import FOLDER_NAME, read_phrasings

        folder, documents = (
            self._own_or_shipped(FOLDER_NAME),
            self._content.rulebook("fr").documents,
        )
        networks = {name: each.network for name, each in documents.items()}
        stored = self._cached(
            "clauses",
            f"{digest} {stamp_of(folder)} {networks}",
            dict[Network, StoredClauses],
            lambda: build_clauses(read_phrasings(folder), networks, analyzer, progress),
        )
        return {network: Clauses(each, documents) for network, each in stored.items()}

    def _cached(self, name: str, stamp: str, schema: type[T], build: Callable[[], T]) -> T:
        from assistant.search.terms import FORMAT

        return cached(
            self._cache / f"search-{name}", f"{FORMAT} {stamp_of()} {stamp}", schema, build
        )
