"""The first start: language, network and role, and what this program is not."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.schema import Language
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.rule_text import disclaimer
from assistant.ui.frame.duty import network_choices, role_choices
from assistant.ui.kit import Button, Card, Choices, Icon, Label, Notice, Scroll, column, row
from assistant.ui.kit.layouts import Item
from assistant.ui.practice_offer import practise

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class Welcome(QWidget):
    def __init__(self, ui: "Ui") -> None:
        super().__init__()
        self.ui, t = ui, ui.t
        # Nothing is chosen beforehand: the wrong network would give the wrong rules.
        network, role = ui.drafts.get("welcome", (None, None))
        self._network, self._role = network_choices(ui, network), role_choices(ui, role)
        self._start = Button(
            ui,
            t("I understand. Start"),
            self._finish,
            kind="primary",
            icon="check",
            wide=True,
            height=60,
        )
        self._practise = Button(
            ui, t("Practise first"), self._finish_and_practise, icon="school-outline", height=60
        )
        for button in (*self._network.buttons.values(), *self._role.buttons.values()):
            button.clicked.connect(self._remember)
        self._remember()
        name = column(
            Label(ui, "railrules", "step"),
            Label(ui, t("Operating rules, step by step, offline."), "body", "muted"),
            gap=0,
        )
        card = Card(
            ui,
            row(Icon(ui, "train", size=60), name, gap=16, grow=1),
            self._line(t("Language"), Choices(ui, LANGUAGE_NAMES, ui.app.language, self._speak)),
            # Above what must be chosen, so that no one starts without having had it on screen.
            Notice(ui, disclaimer(t), "caution", title=t("An unofficial aid")),
            self._line(t("Network"), self._network),
            self._line(t("Role"), self._role),
            gap=8 if ui.theme.compact else 18,
            margin=14 if ui.theme.compact else 24,
        )
        scroll = Scroll(ui, card)
        # The button stays in sight on a screen that is too low for the card.
        page = QWidget()
        page.setLayout(column(scroll, row(self._start, self._practise, grow=0)))
        page.setMaximumWidth(ui.theme.px(760))
        page.setMaximumHeight(ui.theme.px(570))
        self.setLayout(row(page, margin=12))

    def _line(self, caption: str, choices: QWidget) -> Item:
        label = Label(self.ui, caption, "strong", wrap=False)
        label.setMinimumWidth(self.ui.theme.px(92))
        return row(label, choices, grow=1)

    def _remember(self) -> None:
        self.ui.drafts["welcome"] = (self._network.value, self._role.value)
        for button in (self._start, self._practise):
            button.setEnabled(all(self.ui.drafts["welcome"]))

    def _speak(self, language: Language) -> None:
        self.ui.window.change_settings(language=language)

    def _finish_and_practise(self) -> None:
        self._finish()
        practise(self.ui)

    def _finish(self) -> None:
        self.ui.window.change_settings(
            welcomed=True, network=self._network.value, role=self._role.value
        )
