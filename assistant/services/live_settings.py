"""The settings as this instance last read them."""

from typing import Any

from msgspec.structs import replace

from assistant.store.database import Database
from assistant.store.settings import Settings, load_settings, save_settings

# Whose work is recorded. All windows share these; each keeps its network, role and appearance.
_DUTY = ("train", "name", "function", "desk_location", "desk_prefix")


class LiveSettings:
    """Services keep this object and read `current` each time, so they follow every change."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._current: Settings | None = None
        # Nothing is recorded under a train or a prefix that another window has changed.
        database.on_lock.append(self.follow_duty)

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

    def follow_duty(self) -> bool:
        """Take over the train, the name and the desk from other windows. True if they differ."""
        before, stored = self.current, self.stored()
        self._current = replace(before, **{key: getattr(stored, key) for key in _DUTY})
        return self._current != before

    def change(self, changes: dict[str, Any]) -> None:
        # First, so that an unknown key is refused before it is stored.
        replace(self.current, **changes)
        save_settings(self._database, changes)
        self._current = replace(self.current, **changes)
