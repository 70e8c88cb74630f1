"""The imported documents of the active network, and importing more."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QWidget

from assistant.documents.extraction import LIMIT_MB
from assistant.services.library import edition_text
from assistant.services.library.shelf import ImportedDocument
from assistant.store.library import Edition
from assistant.ui.kit import Button, EmptyState, Label, Notice, Option, add, clear, row
from assistant.ui.kit.layouts import Item
from assistant.ui.library.import_queue import ImportQueue
from assistant.ui.library.import_status import import_status
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class DocumentsScreen(Screen):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        t = self.t
        self._queue = ImportQueue.of(ui)
        self.add_header(
            t("Official documents"),
            t("PDF, text or Markdown, up to {limit} MB. You can drop files here.", limit=LIMIT_MB),
            [Button(ui, t("Import…"), self._choose_files, kind="primary", icon="file-import")],
        )
        self._list = self.add_scroll(gap=8)
        self.shortcut("Ctrl+O", self._choose_files)
        self.setAcceptDrops(True)
        self._queue.changed.connect(self._show_news)
        self._fill()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(_files(event.mimeData())))

    def dropEvent(self, event: QDropEvent) -> None:
        # Never accept a move: the file manager would delete the user's file.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self._queue.add(_files(event.mimeData()))

    def _choose_files(self) -> None:
        t = self.t
        patterns = f"{t('Documents')} (*.pdf *.PDF *.txt *.md *.markdown);;{t('All files')} (*)"
        if paths := self.ui.files_to_open(t("Import a document"), patterns):
            self._queue.add(paths)

    def _show_news(self) -> None:
        self._fill()
        self._list.verticalScrollBar().setValue(0)

    def _fill(self) -> None:
        if self._list.isAncestorOf(self.window().focusWidget() or self):
            self.setFocus()
        clear(self._list.body)
        add(self._list.body, *import_status(self.ui, self._queue), *self._shelf())

    def _shelf(self) -> Iterator[Item]:
        ui, t, library = self.ui, self.t, self.app.library
        everything = library.documents().values()
        own = [each for each in everything if each.network == self.app.settings.network]
        if library.trouble:
            yield Notice(ui, t.render(library.trouble.message), "caution")
        if not own:
            purpose = t("Import your own copy, and its wording appears beside each step.")
            yield EmptyState(ui, "bookshelf", t("No document is imported."), purpose)
        pairs = {each.id: library.editions_to_compare(each.id) for each in own}
        yield from map(self._report_button, dict.fromkeys(filter(None, pairs.values())))
        for document in own:
            yield row(*self._buttons(document), gap=4, grow=0)
        if others := len(everything) - len(own):
            count = t.plural(
                "{count} document belongs to the other network.",
                "{count} documents belong to the other network.",
                others,
            )
            yield Label(ui, count, "small", "muted")

    def _report_button(self, pair: tuple[Edition, Edition]) -> Button:
        old, new = pair
        label = edition_text.document_label(new.document, self.app.rulebook)
        return Button(
            self.ui,
            self.t("What changed in {document}", document=label),
            partial(self.ui.go, "editions", old=old, new=new),
            kind="soft",
            icon="file-compare",
            trailing="chevron-right",
            wide=True,
            height=56,
        )

    def _buttons(self, document: ImportedDocument) -> Iterator[QWidget]:
        ui, t, book, edition = self.ui, self.t, self.app.rulebook, document.current
        facts = (
            edition_text.edition_line(edition, t),
            edition_text.clause_count(edition.clauses, t),
            t("read with doubts") if edition.doubts else "",
            edition_text.superseded_note(document.id, book, t),
        )
        yield Button(
            ui,
            edition_text.document_name(edition, book),
            partial(ui.go, "reader", document_id=document.id),
            kind="card",
            icon="file-pdf-box" if edition.is_pdf else "file-document-outline",
            detail=" · ".join(filter(None, facts)),
            wide=True,
        )
        name = t("Remove {document}", document=edition_text.document_label(document.id, book))
        ask = partial(self._ask_to_remove, name, document)
        yield Button(ui, name, ask, kind="quiet", icon="delete-outline", icon_only=True)

    def _ask_to_remove(self, title: str, document: ImportedDocument) -> None:
        t, current = self.t, document.current
        shelf = self.app.library.documents().values()
        same_file = [e for each in shelf for e in each.editions if e.file == current.file]
        choices: dict[str, Sequence[Edition]] = {t("Remove the document"): document.editions}
        if document.previous:
            choices[t("Remove only the current edition")] = [current]
        if len(same_file) > 1:
            choices[t("Remove all that came from {file}", file=current.file_name)] = same_file
        self.ui.ask(
            title,
            t("Your file, your notes and our procedures are kept."),
            *(Option(label, partial(self._remove, each)) for label, each in choices.items()),
        )

    def _remove(self, editions: Sequence[Edition]) -> None:
        self.app.library.remove(editions)
        self._queue.results.clear()
        self._fill()


def _files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
