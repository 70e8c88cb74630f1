"""What differs between two editions, word by word, and the content that it touches."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from assistant.documents.comparison import Change
from assistant.services.library import edition_text
from assistant.services.library.editions import EditionReport
from assistant.store.library import Edition
from assistant.ui.kit import Button, Card, Grid, Label, Notice, add, clear, column, row
from assistant.ui.kit.layouts import Item, discard
from assistant.ui.library.dependents import dependent_button
from assistant.ui.library.official_text import changed_words, small_button
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

# Few enough that the content to revise stays within reach below them.
_FIRST_CHANGES = 8
_FURTHER_CHANGES = 30


class EditionsScreen(Screen):
    def __init__(self, ui: "Ui", old: Edition, new: Edition) -> None:
        super().__init__(ui)
        t, library = self.t, self.app.library
        label = edition_text.document_label(new.document, self.app.rulebook)
        self.add_header(t("What changed in {document}", document=label))
        self._list = self.add_scroll(Label(ui, t("Comparing…"), tone="muted")).body
        ui.in_background(self, lambda _: library.compare(old, new), self._show)

    def _show(self, report: EditionReport) -> None:
        clear(self._list)
        self._changes = column()
        add(self._list, *self._overview(report), self._changes, *self._affected(report))
        self._add_changes(report, 0, _FIRST_CHANGES)

    def _overview(self, report: EditionReport) -> Iterator[Item]:
        ui, t = self.ui, self.t
        old, new = (
            f"{edition_text.edition_line(each, t)} · {each.file_name}"
            for each in (report.old, report.new)
        )
        sides = t("Before: {edition}", edition=old), t("Now: {edition}", edition=new)
        yield Label(ui, "\n".join(sides), "small", "muted")
        if not report.same_language:
            yield Notice(ui, edition_text.languages_note(report, t))
        yield Label(ui, edition_text.changes_line(report.changes, t), "heading")
        if any(each.words for each in report.changes):
            key = t("Removed words are struck out, added words underlined, figures highlighted.")
            yield Label(ui, key, "small", "muted")

    def _affected(self, report: EditionReport) -> Iterator[Item]:
        ui, t, book = self.ui, self.t, self.app.rulebook
        if report.affected:
            yield Label(ui, t("Content to revise"), "heading")
            buttons = (
                dependent_button(ui, each, ", ".join(map(book.citation, refs)))
                for each, refs in report.affected.items()
            )
            yield Grid(buttons, ui.theme.px(420), gap=8)

    def _add_changes(self, report: EditionReport, start: int, end: int) -> None:
        add(self._changes, *(self._card(report, each) for each in report.changes[start:end]))
        if end < len(report.changes):

            def show_more() -> None:
                self.setFocus()
                discard(more)
                self._add_changes(report, end, end + _FURTHER_CHANGES)

            more = Button(self.ui, self.t("Show more"), show_more, icon="chevron-down")
            add(self._changes, more)

    def _card(self, report: EditionReport, change: Change) -> Card:
        ui, t = self.ui, self.t
        kind = Label(ui, edition_text.change_name(change, t), "strong", "accent", wrap=False)
        top = row(kind, Label(ui, edition_text.change_heading(change), "strong"), grow=1)
        if change.new_number:
            name = report.new.document
            read = partial(ui.go, "reader", document_id=name, ref=f"{name}:{change.new_number}")
            add(top, small_button(ui, t("Open in the reader"), read, "book-open-variant"))
        card = Card(ui, top, gap=8, margin=14)
        if change.words:
            add(card.body, changed_words(ui, change.words))
        return card
