"""Choosing which cards to print, and checking the code of a printed one."""

from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.base.schema import ROLES, Language
from assistant.services.cards.code_text import status_line
from assistant.services.cards.printing import Format
from assistant.services.cards.sets import CardSet, SetName
from assistant.services.rule_text import role_name
from assistant.ui.context import Ui
from assistant.ui.kit import (
    Button,
    Choices,
    Field,
    Flow,
    Grid,
    Label,
    Notice,
    Option,
    Sheet,
    clear,
    column,
)
from assistant.ui.kit.button import Kind
from assistant.ui.screen import Screen

_ICONS: dict[SetName, str] = {
    "emergencies": "alert-outline",
    "faults": "book-alert-outline",
    "pocket": "card-text-outline",
    "bookmarks": "bookmark-outline",
    "all": "book-open-outline",
}


class CardsScreen(Screen):
    def __init__(self, ui: Ui, whose: str = "", style: str = "compact") -> None:
        """`whose` is a role, or "both". `style` is a layout, or "folded"."""
        super().__init__(ui)
        t, settings = self.t, self.app.settings
        self._chosen = {"whose": whose or settings.role, "style": style}
        self._role = next((each for each in ROLES if each == self._chosen["whose"]), None)
        roles: dict[str, str] = {each: role_name(each, t, settings.network) for each in ROLES}
        styles = {"compact": t("Compact"), "folded": t("A4 folded to A5"), "full": t("In full")}
        check = Button(ui, t("Check a card"), self._ask_code, icon="check-decagram-outline")
        self.add_header(t("Booklet of cards"), actions=[check])
        options = {"whose": roles | {"both": t("Both roles")}, "style": styles}
        choices = [
            Choices(ui, labels, self._chosen[key], partial(self._choose, key))
            for key, labels in options.items()
        ]
        marked = [item.id for item in self.app.personal.bookmarks()]
        card_set = partial(CardSet, settings.network, role=self._role, bookmarks=marked)
        sets = [self._button(card_set(name), icon, "soft") for name, icon in _ICONS.items()]
        topics = [
            self._button(card_set(topic=each.id), each.icon, "card")
            for each in self.app.rulebook.topics.values()
        ]
        self.add_scroll(
            Flow(choices, gap=20),
            Grid(filter(None, sets), ui.theme.px(310), gap=8),
            Label(ui, t("By topic"), "strong", "muted"),
            Grid(filter(None, topics), ui.theme.px(310), gap=8),
            gap=12,
        )

    def _choose(self, key: str, value: str) -> None:
        self.ui.stay(**self._chosen | {key: value})
        self.ui.reload()

    def _button(self, chosen: CardSet, icon: str, kind: Kind) -> QWidget | None:
        t, book = self.t, self.app.rulebook
        if not (count := len(chosen.procedures(book))):
            return None
        detail = t.plural("{count} procedure", "{count} procedures", count)
        if chosen.has_reference and self._chosen["style"] != "full":
            detail = t("{procedures}, with summaries and tables", procedures=detail)
        is_all = chosen.name == "all" and not chosen.topic
        title = t("Everything") if is_all else chosen.title(book, t)
        preview = partial(self._preview, chosen)
        return Button(self.ui, title, preview, kind=kind, icon=icon, detail=detail, wide=True)

    def _preview(self, chosen: CardSet) -> None:
        style, cards = self._chosen["style"], self.app.cards

        def booklet(paper: str, language: Language) -> bytes:
            form = Format(
                paper, language, "full" if style == "full" else "compact", style == "folded"
            )
            return cards.booklet(chosen, form)

        papers = ("A5", "A4") if chosen.name == "pocket" else ("A4", "A5")
        name = f"railrules-{chosen.network}-{chosen.topic or chosen.name}"
        offered = ("A4",) if style == "folded" else papers
        self.ui.preview(name, booklet, offered, any_language=True, slow=True)

    def _ask_code(self) -> None:
        ui, t, verdict = self.ui, self.t, column()
        field = Field(ui, t("Code at the foot of the card"))

        def check() -> bool:
            clear(verdict)
            try:
                status = self.app.cards.status(field.edit.text())
            except InputError as error:
                verdict.addWidget(Notice(ui, t.render(error.message), "caution"))
            else:
                line = status_line(status, self.app.rulebook, t)
                good = Notice(ui, line, icon="check") if status.is_current else None
                verdict.addWidget(good or Notice(ui, line, "danger"))
            return False

        option = Option(t("Check"), check, "primary")
        sheet = Sheet(ui, t("Check a card"), field, verdict, options=[option, Option(t("Close"))])
        sheet.choose_on_enter(field, option)
        field.edit.setFocus()
