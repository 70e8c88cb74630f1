"""An imported document: its outline, and its text from the chosen clause on."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.services.library import edition_text
from assistant.services.library.editions import dependents_by_clause
from assistant.services.library.reading import Piece, Reading
from assistant.ui.kit import Button, Card, Flow, Label, Notice, Scroll, Sheet, add, clear, row
from assistant.ui.kit.layouts import Item
from assistant.ui.library.dependents import dependent_button
from assistant.ui.library.official_text import link_buttons, piece_widgets, small_button
from assistant.ui.library.outline import Outline
from assistant.ui.library.page_view import page_button
from assistant.ui.library.pairings import pairings_with_links
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_OUTLINE_WIDTH = 330
_BESIDE_FROM_WIDTH = 950


class ReaderScreen(Screen):
    def __init__(
        self,
        ui: "Ui",
        document_id: str,
        ref: str | None = None,
        position: int | None = None,
        stretch: range | None = None,
    ) -> None:
        """`stretch` is where the reader had got to, when the screen is built again."""
        super().__init__(ui)
        self._reading = reading = Reading(self.app.library, document_id)
        if reading.document.network != self.app.settings.network:
            raise InputError("“{id}” belongs to the other network.", id=document_id)
        self._dependents = dependents_by_clause(self.app.rulebook)
        self._changed = self.app.library.changed_clauses()
        self._build()
        place = reading.place_of_clause(ref) if ref else reading.place_of_position(position or 0)
        if not stretch or stretch.stop > len(reading.pieces):
            stretch = reading.stretch_from(place or 0)
        self._show(stretch)
        if ref and place is None:
            missing = edition_text.missing_clause(ref, self.app.rulebook, self.t)
            self._text.body.insertWidget(0, Notice(ui, missing, "caution"))

    def entered(self) -> None:
        self._text.setFocus()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        is_beside = self.width() >= self.ui.theme.px(_BESIDE_FROM_WIDTH)
        has_clauses = bool(self._reading.clauses)
        self._outline.setVisible(has_clauses and is_beside)
        self._outline_button.setVisible(has_clauses and not is_beside)

    def _build(self) -> None:
        ui, t, book, edition = self.ui, self.t, self.app.rulebook, self._reading.edition
        self._outline_button = Button(
            ui, t("Outline"), self._open_outline, icon="format-list-numbered", icon_only=True
        )
        self._earlier = Button(
            ui, t("Earlier text"), self._turn_back, icon="chevron-up", icon_only=True
        )
        about = [t("Official wording"), edition_text.edition_line(edition, t)]
        self.add_header(
            edition_text.document_name(edition, book),
            " · ".join(about),
            [self._earlier, self._outline_button],
        )
        if superseded := edition_text.superseded_note(edition.document, book, t):
            add(self.body, Notice(ui, superseded, "caution"))
        self._outline = Outline(ui, self._reading, self._open_at)
        self._outline.setFixedWidth(ui.theme.px(_OUTLINE_WIDTH))
        self._outline.hide()
        self._text = Scroll(ui, gap=8)
        self._text.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.body.addLayout(row(self._outline, self._text, grow=1), 1)

    def _show(self, stretch: range) -> None:
        ui, reading = self.ui, self._reading
        self._stretch = stretch
        ui.stay(document_id=reading.document.id, stretch=stretch)
        clear(self._text.body)
        if stretch.start == 0 and (doubts := reading.edition.doubts):
            lines = (edition_text.doubt_line(each, self.t) for each in doubts)
            add(self._text.body, Notice(ui, "\n".join(lines), "caution"))
        for piece in reading.pieces[stretch.start : stretch.stop]:
            add(self._text.body, Card(ui, *self._piece(piece), gap=6, margin=16))
        if stretch.stop < len(reading.pieces):
            read_on = partial(self._open_at, stretch.stop)
            add(self._text.body, Button(ui, self.t("Read on"), read_on, icon="chevron-down"))
        self._earlier.setEnabled(stretch.start > 0)
        self._outline.mark(stretch.start)
        self._text.verticalScrollBar().setValue(0)

    def _open_at(self, place: int) -> None:
        if not self._outline.hasFocus():
            self._text.setFocus()
        self._show(self._reading.stretch_from(place))

    def _turn_back(self) -> None:
        self._show(self._reading.stretch_before(self._stretch.start))

    def _open_outline(self) -> None:
        def chosen(place: int) -> None:
            sheet.dismiss()
            self._open_at(place)

        outline = Outline(self.ui, self._reading, chosen)
        outline.setMinimumHeight(self.height() * 2 // 3)
        outline.mark(self._stretch.start)
        sheet = Sheet(self.ui, self.t("Outline"), outline)
        outline.setFocus()

    def _piece(self, piece: Piece) -> Iterator[Item]:
        ui, t, reading = self.ui, self.t, self._reading
        yield from piece_widgets(ui, reading, piece)
        ref = reading.ref_of(piece) if piece.is_first else None
        if ref:
            paired = self.app.rulebook.pairings([ref])
            own = (each for each in paired if ref in (each.base, *each.clauses))
            yield from pairings_with_links(ui, own, [ref])
        buttons = link_buttons(ui, reading, [piece])
        if piece.text and reading.edition.is_pdf:
            buttons.append(page_button(ui, reading, piece.section.page))
        if ref and piece.text:
            noted = self.app.personal.note_on(ref)
            name = t("Your note") if noted else t("Add a note")
            buttons.append(
                small_button(ui, name, partial(ui.show_clause, ref), "note-edit-outline")
            )
        if buttons:
            yield Flow(buttons)
        if ref and ref in self._dependents:
            yield from self._resting_on(ref)

    def _resting_on(self, ref: str) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        yield Label(ui, t("Our content that rests on this clause"), "small", "muted")
        if ref in self._changed:
            yield Notice(ui, t("This content was written from another wording."), "caution")
        yield Flow(dependent_button(ui, each) for each in self._dependents[ref])
