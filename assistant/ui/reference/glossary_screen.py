"""The abbreviations of the active network."""

from functools import partial

from assistant.services.rule_text import network_name
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Grid
from assistant.ui.reference.remarks import show_meanings
from assistant.ui.screen import Screen


class GlossaryScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        network = self.app.settings.network
        self.add_header(self.t("Glossary"), network_name(network, self.t))
        terms = [each for each in self.app.rulebook.glossary if each.network == network]
        buttons = [
            Button(
                ui,
                " · ".join(each.spellings),
                partial(show_meanings, ui, [each]),
                kind="card",
                detail=each.meaning,
                wide=True,
            )
            for each in sorted(terms, key=lambda each: each.term.casefold())
        ]
        self.add_scroll(Grid(buttons, ui.theme.px(340), gap=8))
