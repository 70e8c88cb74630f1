"""The way into the rules: by booklet, by topic, and the user's own documents."""

from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.reference import Document
from assistant.services.signals import signals_of
from assistant.ui.context import Ui
from assistant.ui.home_screen import topic_grid
from assistant.ui.kit import Button, Grid, Label
from assistant.ui.reference.clause_view import edition_line
from assistant.ui.reference.signals_screen import signals_button
from assistant.ui.screen import Screen


class RulesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t = self.t
        self._imported = self.app.library.documents()
        booklet = Button(ui, t("Booklet of cards"), partial(ui.go, "cards"), icon="printer-outline")
        self.add_header(t("Rules"), actions=[booklet])
        cited = self.app.rulebook.documents_of(
            ref for item in self.app.items.rules() for ref in item.cites
        )
        documents = [each for each in self.app.rulebook.documents.values() if each in cited]
        self.add_scroll(
            Grid(self._tools(), ui.theme.px(310), gap=8),
            Label(ui, t("By document"), "strong", "muted"),
            Grid(map(self._document_button, documents), ui.theme.px(310), gap=8),
            Label(ui, t("By topic"), "strong", "muted"),
            topic_grid(ui),
            gap=8,
        )

    def _tools(self) -> list[QWidget]:
        t = self.t
        count = len(self._imported)
        imported = t.plural("{count} imported", "{count} imported", count)
        tools = {
            "documents": (t("Official documents"), imported, "file-import-outline"),
            "glossary": (t("Glossary"), t("Abbreviations and modes"), "alphabetical-variant"),
            "notes": (t("Your notes"), t("On steps and clauses"), "note-edit-outline"),
        }
        network = self.app.settings.network
        if any(each.by_heart for each in self.app.rulebook.procedures_for(network)):
            tools["drill"] = (t("Drill"), t("What must be known by heart"), "school-outline")
        if network == "ch":
            tools["baseline"] = (t("National ETCS rules"), t("By on-board version"), "chip")
        signals = [signals_button(self.ui)] if signals_of(self.app.rulebook, network) else []
        buttons = [
            Button(
                self.ui,
                name,
                partial(self.ui.go, route),
                kind="soft",
                icon=icon,
                detail=detail,
                wide=True,
            )
            for route, (name, detail, icon) in tools.items()
        ]
        return [*signals, *buttons]

    def _document_button(self, document: Document) -> Button:
        facts = edition_line(self.ui, document, number=False)
        return Button(
            self.ui,
            f"{document.label} · {document.title}",
            partial(self.ui.go, "booklet", document_id=document.id),
            kind="card",
            icon="book-check-outline" if document.id in self._imported else "book-outline",
            detail=self.t("{clause}, superseded", clause=facts)
            if document.superseded_by
            else facts,
            wide=True,
        )
