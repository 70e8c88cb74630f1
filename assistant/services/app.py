"""The one object that is wired at start-up and passed down.

Each part is imported and built on first use: a command pays only for what it touches, and the
window is up before printing or search are loaded.
"""

import datetime
import os
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from msgspec.structs import replace

from assistant.base.messages import StorageError
from assistant.base.resources import Resources
from assistant.base.schema import Language, Network
from assistant.language.translator import Translator, system_language
from assistant.rules.rulebook import Rulebook
from assistant.services.content import Content
from assistant.services.in_force import InForce
from assistant.services.packs.service import Packs

if TYPE_CHECKING:
    from assistant.services.calculations.service import Calculations
    from assistant.services.cards import Cards
    from assistant.services.forms import Forms
    from assistant.services.items import Items
    from assistant.services.journal.service import Journal
    from assistant.services.library.service import Library
    from assistant.services.orders.service import Orders
    from assistant.services.personal import Personal
    from assistant.services.runs import Runs
    from assistant.services.search.service import Search
    from assistant.store.database import Database
    from assistant.store.settings import Settings


def _local_now() -> datetime.datetime:
    return datetime.datetime.now().astimezone()


class App:
    def __init__(
        self,
        home: Path,
        *,
        cache: Path | None = None,
        language: Language | None = None,
        resources: Resources | None = None,
        now: Callable[[], datetime.datetime] = _local_now,
    ) -> None:
        self.home = home
        self.cache = cache or home / "cache"
        self.language = language or system_language()
        self.now = now
        self.packs = Packs(self)
        self._resources = resources
        self._pack = self.packs.active
        self.content = self._content()

    def _content(self) -> Content:
        if self._resources:
            return Content(self._resources, self.cache)
        return self.packs.content_of(self._pack)

    def refresh_content(self) -> bool:
        """Move to the rules that are due now. True if they are not those used so far."""
        self.packs.look_again()
        if self._pack == self.packs.active:
            return False
        self._pack = self.packs.active
        self.content = self._content()
        self._forget_what_content_gave()
        return True

    def follow_restore(self) -> bool:
        """Read everything anew if a backup has been restored, here or by another instance."""
        from assistant.store.settings import load_settings

        stored = load_settings(self.database)
        if stored.restore_mark in ("", self.settings.restore_mark):
            return False
        self.settings = stored
        self._forget_what_content_gave()
        self.refresh_content()
        return True

    def _forget_what_content_gave(self) -> None:
        # The search is not closed, since a background task may still be using it.
        for part in ("forms", "search"):
            vars(self).pop(part, None)

    @classmethod
    def for_user(cls, language: Language | None = None) -> "App":
        if home := os.environ.get("RAILRULES_HOME"):
            return cls(Path(home).expanduser(), language=language)
        from platformdirs import PlatformDirs

        folders = PlatformDirs("railrules", appauthor=False)
        return cls(folders.user_data_path, cache=folders.user_cache_path, language=language)

    @property
    def t(self) -> Translator:
        return self.content.translator(self.language)

    @property
    def rulebook(self) -> Rulebook:
        """In the language of the interface."""
        return self.content.rulebook(self.language)

    @property
    def source_rulebook(self) -> Rulebook:
        return self.content.rulebook("fr")

    @cached_property
    def database(self) -> "Database":
        from assistant.store.user_data import FILE_NAME, open_user_data

        return open_user_data(self.home / FILE_NAME)

    def work_without_recording(self, reason: StorageError) -> None:
        """The rules must stay at hand when the device cannot keep a record."""
        from assistant.store.user_data import FILE_NAME, open_user_data

        unopened = None
        if "database" not in vars(self):
            self.database, unopened = open_user_data(None), self.home / FILE_NAME
        self.database.keep_in_memory(reason, unopened)

    @cached_property
    def settings(self) -> "Settings":
        from assistant.store.settings import load_settings

        return load_settings(self.database)

    def change_settings(self, **changes: Any) -> None:
        from assistant.store.settings import save_settings

        settings = replace(self.settings, **changes)
        if self.settings.train not in ("", settings.train):
            self.runs.leave_with(self.settings.train)
        save_settings(self.database, changes)
        self.settings = settings
        self.language = changes.get("language") or self.language

    def restrictions(self, network: Network | None = None) -> list[InForce]:
        everywhere = (*self.runs.restrictions(), *self.orders.restrictions())
        return [each for each in everywhere if network in (None, each.network)]

    def close(self) -> None:
        for part in ("search", "library", "database"):
            if part in vars(self):
                vars(self)[part].close()

    @cached_property
    def journal(self) -> "Journal":
        from assistant.services.journal.service import Journal

        return Journal(self)

    @cached_property
    def runs(self) -> "Runs":
        from assistant.services.runs import Runs

        return Runs(self)

    @cached_property
    def calculations(self) -> "Calculations":
        from assistant.services.calculations.service import Calculations

        return Calculations(self)

    @cached_property
    def cards(self) -> "Cards":
        from assistant.services.cards import Cards

        return Cards(self)

    @cached_property
    def forms(self) -> "Forms":
        from assistant.services.forms import Forms

        return Forms(self)

    @cached_property
    def orders(self) -> "Orders":
        from assistant.services.orders.service import Orders

        return Orders(self)

    @cached_property
    def library(self) -> "Library":
        from assistant.services.library.service import Library

        return Library(self)

    @cached_property
    def search(self) -> "Search":
        from assistant.services.search.service import Search

        return Search(self)

    @cached_property
    def items(self) -> "Items":
        from assistant.services.items import Items

        return Items(self)

    @cached_property
    def personal(self) -> "Personal":
        from assistant.services.personal import Personal

        return Personal(self)
