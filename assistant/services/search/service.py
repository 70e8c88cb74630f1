"""Search, and keeping its indexes current. docs/search.md describes it."""

import hashlib
import threading
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import msgspec

from assistant.base.cache import cached, stamp_of
from assistant.base.messages import Problem
from assistant.base.resources import Resources
from assistant.base.schema import NETWORKS, Network, Role
from assistant.search.vocabulary import FILE_NAME, Vocabulary, read_vocabulary, vocabulary_problems
from assistant.search.words import LONGEST_QUERY, fold, stem, written_words
from assistant.services.items import Item, item_of

if TYPE_CHECKING:
    from assistant.search.analysis import Analyzer
    from assistant.search.engine import Engine, Results
    from assistant.search.entries import Entry
    from assistant.search.index import Index
    from assistant.services.app import App

Progress = Callable[[float], None]
_Indexes = dict[Network, "Index"]


class Search:
    """The content and the library have an index each, so that an import redoes only its own."""

    def __init__(self, app: "App") -> None:
        self._app = app
        self._preparing = threading.Lock()
        self._share_done = 0.0
        self.close()

    def close(self) -> None:
        self._engine: Engine | None = None
        self._content: tuple[Analyzer, str, _Indexes] | None = None
        self._library_stamp: str | None = None

    @property
    def is_ready(self) -> bool:
        return self._engine is not None

    def find(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """Waits for the indexes if they have to be built."""
        self.prepare()
        return self.find_now(query, network, role)

    def find_now(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """In the indexes as they are. Only once `is_ready`."""
        assert self._engine, "prepare() comes first"
        return self._engine.find(query, network, role, self._app.language)

    def prepare(self, progress: Progress = lambda share: None) -> bool:
        """Load the indexes, building those that are stale or damaged; true if any changed.

        Any thread may call it. Whatever `progress` raises cancels the work.
        """
        while not self._preparing.acquire(timeout=0.1):
            progress(self._share_done)
        try:
            stamp = self._app.library.stamp()
            if stamp == self._library_stamp:
                return False
            self._load(stamp, progress)
            self._library_stamp = stamp
            return True
        finally:
            self._preparing.release()

    def by_title(self, query: str) -> list[Item]:
        """Needs no index: the procedures whose title or keywords hold the words."""
        settings = self._app.settings
        words = [stem(fold(match[0])) for match in written_words(query[:LONGEST_QUERY])]
        found = []
        for each in self._app.rulebook.procedures_for(settings.network, settings.role):
            title, keywords = fold(each.title), fold(" ".join(each.keywords))
            if words and all(word in title or word in keywords for word in words):
                found.append((-sum(word in title for word in words), item_of(each)))
        return [item for _, item in sorted(found, key=lambda pair: pair[0])]

    def meanings(self, query: str, network: Network) -> list[str]:
        """What the glossary says, if the query is one of its terms."""
        typed = query.strip().casefold()
        return [
            f"{each.term} – {each.meaning}"
            for each in self._app.rulebook.glossary
            if each.network == network and each.term.casefold() == typed
        ]

    def problems(self, content_root: Path) -> list[Problem]:
        path = content_root / FILE_NAME
        return list(vocabulary_problems(path)) if path.exists() else []

    def _load(self, library_stamp: str, progress: Progress) -> None:
        from assistant.search.analysis import Analyzer
        from assistant.search.engine import Engine
        from assistant.services.search.entries import ContentEntries, passage_entries

        app, book = self._app, self._app.source_rulebook

        def use(analyzer: Analyzer, *parts: _Indexes) -> None:
            indexes = {network: [part[network] for part in parts] for network in NETWORKS}
            self._engine = Engine(analyzer, indexes, book.documents.values())

        def report(share: float) -> None:
            self._share_done = share
            progress(share)

        if not self._content:
            vocabulary = self._vocabulary()
            analyzer = Analyzer(vocabulary)
            digest = hashlib.sha256(msgspec.msgpack.encode(vocabulary)).hexdigest()
            stamp = f"{digest} {app.content.stamp} {app.forms.stamp}"
            indexes = self._indexes("content", stamp, lambda: ContentEntries(app), analyzer, report)
            self._content = (analyzer, digest, indexes)
        analyzer, digest, content = self._content
        if not library_stamp:
            use(analyzer, content)
            return

        def passages() -> Iterable["Entry"]:
            # Procedures can be found while the official text is being indexed.
            if self._library_stamp != "":
                use(analyzer, content)
                self._library_stamp = ""
            return passage_entries(app.library, book)

        superseded = [each.id for each in book.documents.values() if each.superseded_by]
        stamp = f"{digest} {library_stamp} {superseded}"
        use(analyzer, content, self._indexes("library", stamp, passages, analyzer, report))

    def _vocabulary(self) -> Vocabulary:
        path = self._app.content.resources.content / FILE_NAME
        path = path if path.exists() else Resources.shipped().content / FILE_NAME
        cache = self._app.cache / "vocabulary"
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
            self._app.cache / f"search-{name}",
            f"{FORMAT} {stamp_of()} {stamp}",
            StoredIndexes,
            lambda: build_indexes(list(entries()), analyzer, progress),
        )
        return {network: Index(each) for network, each in stored.items()}
