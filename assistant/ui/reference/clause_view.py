"""One clause: where it is from, its official wording, and what of ours rests on it."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from assistant.rules.reference import Document
from assistant.ui.context import Ui
from assistant.ui.item_list import item_button
from assistant.ui.kit import Label, Stack
from assistant.ui.library.official_wording import OfficialWording
from assistant.ui.library.pairings import other_side_in_full, pairing_notice
from assistant.ui.reference.remarks import NoteButton, caveat_labels, edition_warning


def edition_line(ui: Ui, document: Document, *, number: bool = True) -> str:
    since = ui.t("valid from {date}", date=document.valid_from) if document.valid_from else None
    parts = (document.number if number else None, document.edition, since)
    return " · ".join(filter(None, parts))


class ClauseView(Stack):
    def __init__(self, ui: Ui, ref: str, beside: str | None = None) -> None:
        """`beside` is the id of the item on screen, which is then not offered again."""
        super().__init__(_parts(ui, ref, beside))


def _parts(ui: Ui, ref: str, beside: str | None) -> Iterator[QWidget]:
    book = ui.app.rulebook
    for document in book.documents_of([ref]):
        yield Label(ui, f"{document.title}\n{edition_line(ui, document)}", "small", "muted")
    paired = book.pairings([ref])
    yield from edition_warning(ui, [ref])
    yield from (pairing_notice(ui, each) for each in paired)
    yield from caveat_labels(ui, [ref, *(each.base for each in paired)])
    yield OfficialWording(ui, ref)
    yield from other_side_in_full(ui, paired, ref)
    if others := [item for item in ui.app.items.resting_on(ref) if item.id != beside]:
        yield Label(ui, ui.t("Resting on this clause"), "strong", "muted")
        yield from (item_button(ui, item, detail=False) for item in others)
    yield NoteButton(ui, ref, book.citation(ref))
