"""The settings as this instance last read them."""

from typing import Any

from msgspec.structs import replace

from assistant.store.database import Database
from assistant.store.settings import Settings, load_settings, save_settings


class LiveSettings:
    """Services keep this object and read `current` each time, so they follow every change."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._current: Settings | None = None

    @property
    def current(self) -> Settings:
        if self._current is None:
            self._current = self.stored()
        return self._current

    def stored(self) -> Settings:
        """The settings on the disk, which another instance may have changed."""
        return load_settings(self._database)

    def reload(self) -> bool:
        """Take over the stored settings. True if they differ from those used so far."""
        before, self._current = self.current, self.stored()
        return self._current != before

    def change(self, changes: dict[str, Any]) -> None:
        changed = replace(self.current, **changes)
        save_settings(self._database, changes)
        self._current = changed
