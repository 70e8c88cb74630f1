"""A cited clause in the publisher's own words, from the user's copy."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.schema import document_of
from assistant.services.library import edition_text
from assistant.services.library.reading import Reading
from assistant.ui.kit import Button, Card, Flow, Icon, Label, Notice, add, column, row
from assistant.ui.kit.layouts import Item
from assistant.ui.library.official_text import link_buttons, piece_widgets, small_button
from assistant.ui.library.page_view import PagePicture, page_button

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class OfficialWording(QWidget):
    """For a pane or a sheet; the caller does the scrolling."""

    def __init__(self, ui: "Ui", ref: str) -> None:
        super().__init__()
        self._ui, self._ref, self._document_id = ui, ref, document_of(ref)
        body = column()
        self.setLayout(body)
        if self._document_id in ui.app.library.documents():
            reading = Reading(ui.app.library, self._document_id)
            add(body, Card(ui, *self._imported(reading), edge="edge", gap=8, margin=14))
        else:
            add(body, *self._not_imported())

    def _not_imported(self) -> Iterator[Item]:
        ui, t = self._ui, self._ui.t
        label = edition_text.document_label(self._document_id, ui.app.rulebook)
        text = t(
            "Import your copy of {document} to read the official wording here.", document=label
        )
        yield Notice(ui, text)
        yield Button(ui, t("Official documents"), partial(ui.go, "documents"), icon="bookshelf")

    def _imported(self, reading: Reading) -> Iterator[Item]:
        ui, t = self._ui, self._ui.t
        mark = Label(ui, t("Official wording"), "strong", "accent")
        yield row(Icon(ui, "file-certificate-outline"), mark, gap=8, grow=1)
        label = edition_text.document_label(self._document_id, ui.app.rulebook)
        yield Label(
            ui, f"{label} · {edition_text.edition_line(reading.edition, t)}", "small", "muted"
        )
        place = reading.place_of_clause(self._ref)
        if place is None:
            yield Notice(ui, edition_text.missing_clause(self._ref, ui.app.rulebook, t), "caution")
            yield Flow([self._reader_button(None)])
        else:
            yield from self._clause(reading, place)

    def _clause(self, reading: Reading, place: int) -> Iterator[Item]:
        ui, t = self._ui, self._ui.t
        whole = reading.clause_at(place)
        pieces = reading.pieces[place : min(whole.stop, reading.stretch_from(place).stop)]
        for piece in pieces:
            yield from piece_widgets(ui, reading, piece)
        if len(pieces) < len(whole):
            yield Label(ui, t("The clause goes on in the reader."), "small", "muted")
        buttons = [self._reader_button(self._ref), *link_buttons(ui, reading, pieces)]
        if reading.edition.is_pdf:
            page = pieces[0].section.page
            yield Flow([*buttons, page_button(ui, reading, page)])
            yield PagePicture(ui, reading.edition, page, 900)
        else:
            yield Flow(buttons)
            hint = t("In a text copy, tables can be out of place and symbols missing.")
            yield Label(ui, hint, "small", "muted")

    def _reader_button(self, ref: str | None) -> Button:
        ui = self._ui
        read = partial(ui.go, "reader", document_id=self._document_id, ref=ref)
        return small_button(ui, ui.t("Open in the reader"), read, "book-open-variant")
