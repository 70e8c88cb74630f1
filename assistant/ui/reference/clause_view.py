"""One clause: where it is from, its official wording, and what of ours rests on it."""

from PySide6.QtWidgets import QWidget

from assistant.rules.reference import Document
from assistant.ui.context import Ui
from assistant.ui.item_list import item_button
from assistant.ui.kit import Label, add, column
from assistant.ui.library.official_wording import OfficialWording
from assistant.ui.library.pairings import other_side_in_full, pairing_notice
from assistant.ui.reference.remarks import NoteButton, caveat_labels, edition_warning


def edition_line(ui: Ui, document: Document, *, number: bool = True) -> str:
    since = ui.t("valid from {date}", date=document.valid_from) if document.valid_from else None
    parts = (document.number if number else None, document.edition, since)
    return " · ".join(filter(None, parts))


class ClauseView(QWidget):
    def __init__(self, ui: Ui, ref: str, beside: str | None = None) -> None:
        """`beside` is the id of the item on screen, which is then not offered again."""
        super().__init__()
        book, layout = ui.app.rulebook, column(gap=8)
        self.setLayout(layout)
        for document in book.documents_of([ref]):
            source = f"{document.title}\n{edition_line(ui, document)}"
            add(layout, Label(ui, source, "small", "muted"))
        paired = book.pairings([ref])
        add(layout, *edition_warning(ui, [ref]), *(pairing_notice(ui, each) for each in paired))
        add(layout, *caveat_labels(ui, [ref, *(each.base for each in paired)]))
        add(layout, OfficialWording(ui, ref), *other_side_in_full(ui, paired, ref))
        if others := [item for item in ui.app.items.resting_on(ref) if item.id != beside]:
            add(layout, Label(ui, ui.t("Resting on this clause"), "strong", "muted"))
            add(layout, *(item_button(ui, item, detail=False) for item in others))
        add(layout, NoteButton(ui, ref, book.citation(ref)))
