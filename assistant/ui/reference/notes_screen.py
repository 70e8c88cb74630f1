"""All the user's notes, also those whose step an update has removed."""

from PySide6.QtWidgets import QWidget

from assistant.ui.context import Ui
from assistant.ui.kit import Card, EmptyState, Label
from assistant.ui.reference.remarks import NoteButton
from assistant.ui.screen import Screen


class NotesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t = self.t
        self.add_header(t("Your notes"))
        cards: list[QWidget] = [
            Card(ui, Label(ui, note.title, "strong"), NoteButton(ui, note.subject, note.title))
            for note in self.app.personal.notes()
        ]
        how = t("Each step and each clause has a button to add one.")
        self.add_scroll(*cards or [EmptyState(ui, "note-edit-outline", t("No notes yet"), how)])
