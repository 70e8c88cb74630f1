"""The search indexes of one set of rules, and keeping them current with the library."""

import hashlib
import threading
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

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
    from assistant.search.engine import Engine
    from assistant.search.entries import Entry
    from assistant.search.index import Index

Progress = Callable[[float], None]
_Indexes = dict[Network, "Index"]


class Indexes:
    """The content and the library have an index each, so that an import redoes only its own."""

    def __init__(self, cache: Path, content: Content, forms: Forms, library: Library) -> None:
        self._cache = cache
        self._content = content
        self._forms = forms
        self._library = library
        self._preparing = threading.Lock()
        self._share_done = 0.0
        self._of_content: tuple[Analyzer, str, _Indexes] | None = None
        self._library_stamp: str | None = None
        self.engine: Engine | None = None

    @property
    def is_whole(self) -> bool:
        """Whether all the content can be found, and not only the procedures."""
        return self._library_stamp is not None

    def prepare(self, progress: Progress, first_language: Language | None) -> bool:
        while not self._preparing.acquire(timeout=0.1):
            progress(self._share_done)
        try:
            stamp = self._library.stamp()
            if stamp == self._library_stamp:
                return False
            self._load(stamp, progress, first_language)
            self._library_stamp = stamp
            return True
        finally:
            self._preparing.release()

    def _load(
        self, library_stamp: str, progress: Progress, first_language: Language | None
    ) -> None:
        from assistant.search.analysis import Analyzer
        from assistant.search.engine import Engine
        from assistant.search.index import Index, build_indexes
        from assistant.services.search.entries import ContentEntries, passage_entries

        book = self._content.rulebook("fr")

        def use(analyzer: Analyzer, *parts: _Indexes) -> None:
            indexes = {network: [part[network] for part in parts] for network in NETWORKS}
            self.engine = Engine(analyzer, indexes, book.documents.values())

        def report(share: float) -> None:
            self._share_done = share
            progress(share)

        def own_entries() -> Iterable["Entry"]:
            if first_language and not self.engine:
                # Procedures can be found in the user's language while all the rest is indexed.
                procedures = list(ContentEntries(self._content, [first_language]).outlines())
                built = build_indexes(procedures, analyzer, lambda _share: progress(0))
                use(analyzer, {network: Index(each) for network, each in built.items()})
                progress(0)
            return ContentEntries(self._content).all(self._forms.all("fr").values())

        if not self._of_content:
            vocabulary = self.vocabulary()
            analyzer = Analyzer(vocabulary)
            digest = hashlib.sha256(msgspec.msgpack.encode(vocabulary)).hexdigest()
            stamp = f"{digest} {self._content.stamp} {self._forms.stamp}"
            indexes = self._indexes("content", stamp, own_entries, analyzer, report)
            self._of_content = (analyzer, digest, indexes)
        analyzer, digest, content = self._of_content
        if not library_stamp:
            use(analyzer, content)
            return

        def passages() -> Iterable["Entry"]:
            # Procedures can be found while the official text is being indexed.
            if self._library_stamp != "":
                use(analyzer, content)
                self._library_stamp = ""
            return passage_entries(self._library, book)

        superseded = [each.id for each in book.documents.values() if each.superseded_by]
        stamp = f"{digest} {library_stamp} {superseded}"
        use(analyzer, content, self._indexes("library", stamp, passages, analyzer, report))

    def vocabulary(self) -> Vocabulary:
        path = self._content.resources.content / FILE_NAME
        path = path if path.exists() else Resources.shipped().content / FILE_NAME
        cache = self._cache / "vocabulary"
        return cached(cache, stamp_of(path), Vocabulary, lambda: read_vocabulary(path))

    def _indexes(
        self,
        name: str,
        stamp: str,
        entries: Callable[[], Iterable["Entry"]],
        analyzer: "Analyzer",
        progress: Progress,
    ) -> _Indexes:
        from assistant.search.index import FORMAT, Index, StoredIndexes, build_indexes

        stored = cached(
            self._cache / f"search-{name}",
            f"{FORMAT} {stamp_of()} {stamp}",
            StoredIndexes,
            lambda: build_indexes(list(entries()), analyzer, progress),
        )
        return {network: Index(each) for network, each in stored.items()}
