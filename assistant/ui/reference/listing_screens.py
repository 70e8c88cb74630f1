"""Everything on one topic, or from one document."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.schema import clause_order, document_of
from assistant.services.items import Item, from_shelf
from assistant.ui.context import Ui
from assistant.ui.item_list import item_grid
from assistant.ui.kit import Button, Label
from assistant.ui.reference.clause_view import edition_line
from assistant.ui.reference.remarks import caveat_labels
from assistant.ui.reference.signals_screen import signals_button
from assistant.ui.screen import Screen


class TopicScreen(Screen):
    def __init__(self, ui: Ui, topic_id: str) -> None:
        super().__init__(ui)
        self.add_header(from_shelf(self.app.rulebook.topics, topic_id).title)
        items = [item for item in self.app.items.rules() if item.topic == topic_id]
        self.add_scroll(*_by_kind(ui, items), gap=8)


class BookletScreen(Screen):
    def __init__(self, ui: Ui, document_id: str) -> None:
        super().__init__(ui)
        document, t = from_shelf(self.app.rulebook.documents, document_id), self.t
        if document_id in self.app.library.documents():
            label, action = t("Official text"), partial(ui.go, "reader", document_id=document_id)
        else:
            label, action = t("Import your copy"), partial(ui.go, "documents")
        read = Button(ui, label, action, icon="book-open-variant")
        self.add_header(f"{document.label} · {document.title}", edition_line(ui, document), [read])
        places = {
            item: clause_order(own[0])
            for item in self.app.items.rules()
            if (own := [ref for ref in item.cites if document_of(ref) == document_id])
        }
        # What only touches on the document comes after what is written from it.
        items = sorted(places, key=lambda i: (document_of(i.cites[0]) != document_id, places[i]))
        self.add_scroll(*caveat_labels(ui, [document_id]), *_by_kind(ui, items), gap=8)


def _by_kind(ui: Ui, items: list[Item]) -> Iterator[QWidget]:
    t, book = ui.t, ui.app.rulebook
    titles = {"procedure": t("Procedures"), "summary": t("Summaries"), "table": t("Tables")}
    signals = {each.id for each in book.summaries.values() if each.signal}
    if any(item.id in signals for item in items):
        yield signals_button(ui)
        items = [item for item in items if item.id not in signals]
    current_first = sorted(items, key=lambda item: book.is_superseded(item.cites))
    for kind, title in titles.items():
        if own := [item for item in current_first if item.kind == kind]:
            yield Label(ui, title, "strong", "muted")
            yield item_grid(ui, own)
