"""The manual's guide for drivers or for signallers, in the language of the interface."""

import re
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.resources import Resources
from assistant.base.schema import ROLES, Role
from assistant.language.guides import Block, read_guide, with_buttons_named
from assistant.services.rule_text import role_name
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Choices, Label, add, ask_choice, column, row
from assistant.ui.kit.layouts import Item
from assistant.ui.library.official_text import MarkedText, escaped
from assistant.ui.practice_offer import practice_button
from assistant.ui.screen import Screen

_LONGEST_LINE = 1140


class GuideScreen(Screen):
    def __init__(self, ui: Ui, role: Role | None = None) -> None:
        super().__init__(ui)
        t, settings = self.t, self.app.settings
        role = role or settings.role
        title, *blocks = map(self._translated, read_guide(Resources.shipped().docs, role))
        contents: dict[QWidget, str] = {}
        ask = partial(ask_choice, ui, t("Contents"), contents, None, self._scroll_to)
        jump = Button(ui, t("Contents"), ask, icon="format-list-bulleted")
        self.add_header(title.text, actions=[jump, practice_button(ui)])
        roles = {each: role_name(each, t, settings.network) for each in ROLES}
        cards = [Card(ui, gap=4)]
        for block in blocks:
            if block.mark == "##":
                cards.append(Card(ui, Label(ui, block.text, "heading", "accent"), gap=4))
                contents[cards[-1]] = block.text
            else:
                add(cards[-1].body, self._drawn(block))
        choice = Choices(ui, roles, role, self._show_guide_of)
        self._scroll = self.add_scroll(choice, *cards)
        self._scroll.setMaximumWidth(ui.theme.px(_LONGEST_LINE))

    def _translated(self, block: Block) -> Block:
        return Block(block.mark, with_buttons_named(self.t.guide(block.text), self.t.plain))

    def _drawn(self, block: Block) -> Item:
        text = MarkedText(self.ui, self._markup(block.text))
        if not block.mark:
            return text
        mark = Label(self.ui, block.mark.replace("-", "•"), tone="accent", wrap=False)
        return row(column(mark, None), text, grow=1)

    def _markup(self, text: str) -> str:
        shade = self.ui.theme.colours.accent_soft
        bold = re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", escaped(text))
        return re.sub("`(.+?)`", rf'<span style="background: {shade}">&nbsp;\1&nbsp;</span>', bold)

    def _show_guide_of(self, role: Role) -> None:
        self.ui.stay(role=role)
        self.ui.reload()

    def _scroll_to(self, card: QWidget) -> None:
        self._scroll.verticalScrollBar().setValue(card.y())
