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
    from assistant.search.engine import Results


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
        # A background task may still be filling the indexes of earlier rules, so they are replaced.
        self._indexes = rules.derived(lambda: Indexes(cache, rules.content, forms, library))

    @property
    def is_ready(self) -> bool:
        return self._indexes().engine is not None

    def find(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """Waits for the indexes if they have to be built."""
        self.prepare()
        return self.find_now(query, network, role)

    def find_now(self, query: str, network: Network, role: Role = "driver") -> "Results":
        """Search the indexes as they are. Call it only once `is_ready`."""
        engine = self._indexes().engine
        assert engine, "prepare() comes first"
        return engine.find(query, network, role, self._rules.language)

    def prepare(self, progress: Progress = lambda share: None) -> bool:
        """Load the indexes, building those that are stale or damaged; true if any changed.

        Any thread may call it. Whatever `progress` raises cancels the work.
        """
        return self._indexes().prepare(progress)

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
