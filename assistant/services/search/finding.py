"""Finding procedures, rules and official text. docs/search.md describes how."""

from pathlib import Path
from typing import TYPE_CHECKING

from assistant.base.schema import Network, Role
from assistant.search.words import LONGEST_QUERY, fold, stem, written_words
from assistant.services.forms import Forms
from assistant.services.items import Item, item_of
from assistant.services.library.imported_documents import Library
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.search.indexes import Indexes, Progress

if TYPE_CHECKING:
    from assistant.rules.loader import ContentFolder
    from assistant.search.engine import Results
    from assistant.services.search.line_clauses import LineClauses


class Search:
    def __init__(
        self,
        cache: Path,
        settings: LiveSettings,
        rules: RulesInEffect,
        forms: Forms,
        library: Library,
    ) -> None:
        self._settings = settings
        self._rules = rules
        self._library = library
        # A background task may still be filling the indexes of earlier rules, so they are replaced.
        self._indexes = rules.derived(lambda: Indexes(cache, rules.content, forms, library))

    @property
    def is_ready(self) -> bool:
        return self._indexes().engine is not None

    @property
    def is_whole(self) -> bool:
        """Until it is, finding nothing does not mean that there is no rule."""
        return self._indexes().is_whole

    def find(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """Waits for the indexes if they have to be built."""
        self.prepare()
        return self.find_now(query, network, role)

    def find_now(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """Search the indexes as they are. Call it only once `is_ready`."""
        engine = self._indexes().engine
        assert engine, "prepare() comes first"
        return engine.find(query, network, role, self._rules.language)

    def prepare(self, progress: Progress | None = None) -> bool:
        """Load the indexes, building those that are stale or damaged; true if any changed.

        Any thread may call it. Whatever `progress` raises cancels the work. With `progress`,
        someone is watching, so the procedures are made ready first.
        """
        language = self._rules.language if progress else None
        return self._indexes().prepare(progress or (lambda _share: None), language)

    def by_title(self, query: str) -> list[Item]:
        """Needs no index: the procedures whose title or keywords hold the words."""
        settings = self._settings.current
        words = [stem(fold(match[0])) for match in written_words(query[:LONGEST_QUERY])]
        found = []
        for each in self._rules.rulebook.procedures_for(settings.network, settings.role):
            title, keywords = fold(each.title), fold(" ".join(each.keywords))
            if words and all(word in title or word in keywords for word in words):
                found.append((-sum(word in title for word in words), item_of(each)))
        return [item for _, item in sorted(found, key=lambda pair: pair[0])]

    def meanings(self, query: str, network: Network) -> list[str]:
        """What the glossary says, if the query is one of its terms."""
        typed = query.strip().casefold()
        return [
            f"{each.term} – {each.meaning}"
            for each in self._rules.rulebook.glossary
            if each.network == network and each.term.casefold() == typed
        ]

    def record_line_clauses(self, folder: "ContentFolder") -> "LineClauses":
        """Compares the folder's summaries and tables with the imported clauses that they cite."""
        from assistant.search.analysis import Analyzer
        from assistant.services.search.alignment import record_line_clauses

        analyzer = Analyzer(self._indexes().vocabulary())
        return record_line_clauses(folder, self._library, self._rules.content, analyzer)
