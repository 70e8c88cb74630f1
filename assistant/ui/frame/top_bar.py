"""Back, search, and who is driving what on which network."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.base.messages import shortened
from assistant.services.rule_text import role_name
from assistant.ui.frame.search_field import SearchField
from assistant.ui.kit import Button, row
from assistant.ui.kit.surfaces import paint_block

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_MORE_FOR_QUERY = 150


class TopBar(QWidget):
    def __init__(self, ui: "Ui") -> None:
        super().__init__()
        t, settings, self._theme = ui.t, ui.app.settings, ui.theme
        button = partial(Button, ui, scaled=False)
        duty = ui.window.ask_duty
        self.back = button(t("Back"), ui.back, kind="quiet", icon="arrow-left", icon_only=True)
        self.search = SearchField(ui)
        night = ui.theme.name == "night"
        chips = (
            button(t("CFF") if settings.network == "ch" else "SNCF", duty, kind="primary"),
            button(role_name(settings.role, t, settings.network), duty, kind="card"),
            button(shortened(settings.train, 8) or t("Train"), duty, kind="card", icon="train"),
        )
        for chip in chips:
            chip.setFixedSize(chip.sizeHint())
        theme = button(
            t("Day") if night else t("Night"),
            ui.window.toggle_theme,
            kind="quiet",
            icon="white-balance-sunny" if night else "weather-night",
            icon_only=True,
        )
        gap, margin = (4, 4) if ui.theme.compact else (8, 10)
        self._row = row(self.back, self.search, *chips, theme, gap=gap, margin=margin, grow=1)
        self.setLayout(self._row)
        self._role, self._room_for_role = chips[1], self._row.minimumSize().width()
        self.setMinimumWidth(self._room_for_role - self._role.width() - gap)
        self.search.textChanged.connect(self._fit_role)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._fit_role()

    def _fit_role(self) -> None:
        """The role gives way first, also to a query. The other two chips open the same sheet."""
        for_query = _MORE_FOR_QUERY if self.search.text() else 0
        self._role.setVisible(self.width() >= self._room_for_role + for_query)

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_block(painter, self.rect(), self._theme.colour("surface"))
            line = QRect(0, self.height() - 1, self.width(), 1)
            paint_block(painter, line, self._theme.colour("line"))
