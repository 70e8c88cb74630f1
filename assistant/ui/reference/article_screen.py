"""A summary with its tables, or one table."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from assistant.rules.reference import Summary, Table
from assistant.services.addition_text import doubt_text, note_lines
from assistant.services.items import from_shelf
from assistant.services.rule_text import only_for_note
from assistant.services.signals import appearance_line
from assistant.ui.context import Ui
from assistant.ui.item_list import item_grid
from assistant.ui.kit import Card, Citations, Label, Notice, add, column, row
from assistant.ui.library.pairings import pairings_with_links
from assistant.ui.reference import remarks
from assistant.ui.reference.table_view import table_with_cue
from assistant.ui.screen import Screen


class ArticleScreen(Screen):
    def __init__(self, ui: Ui, item_id: str) -> None:
        super().__init__(ui)
        book, t = self.app.rulebook, self.t
        article: Summary | Table = book.summaries.get(item_id) or from_shelf(book.tables, item_id)
        unofficial = t("In our words. The official text governs.")
        self.add_header(article.title, unofficial, [remarks.BookmarkButton(ui, item_id)])
        body = self._summary(article) if isinstance(article, Summary) else self._table(article)
        related = [
            item
            for item in self.app.items.rules()
            if item.kind == "procedure" and set(item.cites) & set(article.cites)
        ]
        cites, paired = article.cites, book.pairings(article.cites)
        special = only_for_note(article.only_for, t) if isinstance(article, Summary) else ""
        scroll = self.add_scroll(
            *([Notice(ui, special, "caution")] if special else []),
            *remarks.edition_warning(ui, cites),
            *pairings_with_links(ui, (each for each in paired if each.replaces), cites),
            *body,
            *pairings_with_links(ui, (each for each in paired if not each.replaces), cites),
            *remarks.caveat_labels(ui, cites),
            remarks.approval_label(ui, item_id),
        )
        if related:
            heading = Label(ui, t("Procedures"), "strong", "muted")
            add(scroll.body, heading, item_grid(ui, related, detail=False))

    def _summary(self, summary: Summary) -> Iterator[QWidget]:
        ui, card = self.ui, Card(self.ui, gap=8, margin=22)
        for line in filter(None, summary.text.splitlines()):
            if line.startswith("- "):
                bullet = column(Label(ui, "•", tone="accent", wrap=False), None)
                add(card.body, row(bullet, Label(ui, line[2:]), grow=1))
            else:
                add(card.body, Label(ui, line))
        yield card
        if summary.signal:
            tone = "ink" if summary.appearance else "muted"
            yield Card(ui, Label(ui, appearance_line(summary, self.t), tone=tone), margin=22)
        yield from self._sources(summary, [summary.title, summary.text])
        tables = self.app.rulebook.tables
        for table in (tables[each] for each in summary.tables if each in tables):
            yield Label(ui, table.title, "heading")
            yield from self._table(table)

    def _table(self, table: Table) -> Iterator[QWidget]:
        yield table_with_cue(self.ui, table.title, table.shown_rows())
        yield from (Label(self.ui, note, "small") for note in table.notes)
        yield from self._sources(table, [*map(" ".join, table.shown_rows()), *table.notes])

    def _sources(self, article: Summary | Table, texts: list[str]) -> Iterator[QWidget]:
        for line in note_lines(article.local_notes, self.app.now().date(), self.t):
            yield Notice(self.ui, line, icon="map-marker-outline")
        yield from remarks.doubt_notice(self.ui, doubt_text(article, self.t))
        yield Citations(self.ui, article.cites, others=remarks.term_chips(self.ui, texts))
