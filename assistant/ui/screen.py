"""The base of every screen."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from assistant.ui.kit.button import Button
from assistant.ui.kit.layouts import Item, add, column, row
from assistant.ui.kit.scroll import Scroll
from assistant.ui.kit.tap import Action
from assistant.ui.kit.text import Label

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class Screen(QWidget):
    """Built anew on each visit and on each change of language, theme or network.

    What must outlast that lives in the store, or in `ui.drafts`.
    """

    # The bar shows the restrictions of this fault, or else those of the device's own train.
    fault_id = ""
    has_bar = True

    def __init__(self, ui: "Ui") -> None:
        super().__init__()
        self.ui, self.app, self.t = ui, ui.app, ui.t
        side, gap = (10, 6) if ui.theme.compact else (20, 14)
        self.body = column(gap=gap)
        self.body.setContentsMargins(side, gap, side, gap)
        self.setLayout(self.body)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def add_header(self, title: str, subtitle: str = "", actions: Sequence[QWidget] = ()) -> None:
        self.setAccessibleName(title)
        words = column(Label(self.ui, title, "title"), gap=0)
        if subtitle:
            add(words, Label(self.ui, subtitle, "small", "muted"))
        for action in actions if self.ui.theme.compact else ():
            if isinstance(action, Button) and action.kind != "primary":
                action.shrink_to_icon()
        tops = (column(action, None) for action in actions)
        self.body.addLayout(row(words, *tops, gap=8, grow=0))

    def add_scroll(self, *items: Item, gap: int = 12) -> Scroll:
        """The scrolling rest of the screen."""
        scroll = Scroll(self.ui, *items, gap=gap)
        self.body.addWidget(scroll, 1)
        return scroll

    def shortcut(self, keys: str, action: Action) -> None:
        """Works while the focus is in the screen, and so never under a sheet."""
        shortcut = QShortcut(QKeySequence(keys), self)
        shortcut.activated.connect(partial(self.ui.attempt, action))
        shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        shortcut.setAutoRepeat(False)

    def main_shortcut(self, action: Action, *labelled: Button) -> None:
        """Ctrl+Enter, on either of the two Enter keys."""
        for keys in ("Ctrl+Return", "Ctrl+Enter"):
            self.shortcut(keys, action)
        for button in labelled:
            button.set_keys(self.t("Ctrl") + "+Enter")

    def entered(self) -> None:
        """Called once it is on screen. Put the focus where typing should go."""
        self.setFocus()

    def keep_up(self) -> None:
        """Called every few seconds, to show what another window has changed."""

    def leaving(self) -> None:
        """Called before the screen goes, also when the window closes."""
