"""Going on with the work after a backup was restored, or records were found unreadable."""

from collections.abc import Callable

from assistant.base.messages import Message
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store import unreadable
from assistant.store.database import Database


class Recovery:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        record: Callable[[Message], None],
    ) -> None:
        self._database = database
        self._settings = settings
        self._rules = rules
        self._record = record

    def follow_restore(self) -> bool:
        """Read everything anew if a backup has been restored, here or by another instance."""
        if self._settings.stored().restore_mark in ("", self._settings.current.restore_mark):
            return False
        self._settings.reload()
        self._database.unreadable.clear()
        self._rules.reload()
        # The operator's own files have been replaced, even where the rules are the same.
        self._rules.forget_derived()
        return True

    def set_unreadable_aside(self) -> None:
        with self._database.write():
            kept = unreadable.set_aside(self._database)
            self._record(Message("Unreadable records set aside in {file}", file=kept.name))
