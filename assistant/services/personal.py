"""The user's bookmarks, recent items, notes and drill results."""

from contextlib import suppress

from msgspec import Struct

from assistant.base.messages import StorageError
from assistant.rules.drill import Standing
from assistant.services.items import Item, Items
from assistant.services.live_settings import LiveSettings
from assistant.store.database import Database
from assistant.store.personal import ListName, PersonalTables


class Note(Struct, frozen=True):
    # A clause (`cff-9.11:4.3`) or a step (`ch-horn-failure/one-tone`).
    subject: str
    # What the subject was called when the note was written: an update may remove the subject.
    title: str
    text: str


def step_subject(procedure_id: str, step_id: str) -> str:
    return f"{procedure_id}/{step_id}"


class Personal:
    def __init__(self, database: Database, settings: LiveSettings, items: Items) -> None:
        self._settings = settings
        self._items = items
        self._database = database
        self._tables = PersonalTables(database)

    def bookmarks(self) -> list[Item]:
        return self._listed("bookmarks", None)

    def recent(self, limit: int) -> list[Item]:
        return self._listed("recent", limit)

    def is_bookmarked(self, item_id: str) -> bool:
        return item_id in self._tables.listed("bookmarks")

    def set_bookmark(self, item_id: str, marked: bool) -> None:
        self._tables.set_listed("bookmarks", item_id, marked)

    def note_visit(self, item_id: str) -> None:
        # A full disk or a busy journal must not keep anyone from reading a rule.
        with suppress(StorageError), self._database.write_or_defer():
            self._tables.set_listed("recent", item_id, True)

    def notes(self) -> list[Note]:
        return [Note(subject, *rest) for subject, rest in self._tables.notes().items()]

    def note_on(self, subject: str) -> str:
        return self._tables.notes().get(subject, ("", ""))[1]

    def save_note(self, note: Note) -> None:
        """An empty text removes the note."""
        self._tables.set_note(note.subject, note.title, note.text)

    def drill_standings(self) -> dict[str, Standing]:
        return {card: Standing(*each) for card, each in self._tables.drill_cards().items()}

    def set_drill_standing(self, card_id: str, standing: Standing) -> None:
        self._tables.set_drill_card(card_id, *standing)

    def _listed(self, name: ListName, limit: int | None) -> list[Item]:
        found = (self._items.find(each) for each in self._tables.listed(name))
        return [each for each in found if each and each.network == self._settings.current.network][
            :limit
        ]
