"""The navigation rail."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from assistant.ui.kit import column
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.surfaces import paint_block
from assistant.ui.kit.tap import Tappable
from assistant.ui.kit.theme import TOUCH_TARGET
from assistant.ui.routes import Section

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class _RailButton(Tappable):
    def __init__(self, ui: "Ui", section: Section, label: str, icon: str) -> None:
        super().__init__(ui, label, partial(ui.window.go_to_section, section))
        self._icon = icon
        self.current = False
        self.setFont(ui.theme.font("small", scaled=False))
        if ui.theme.compact:
            self.setMinimumSize(TOUCH_TARGET, TOUCH_TARGET)
            self.setToolTip(label)
        else:
            self.setMinimumSize(max(96, self.fontMetrics().horizontalAdvance(label) + 12), 64)
        self.setMaximumHeight(80)

    def paintEvent(self, _event: QPaintEvent) -> None:
        colour = self.ui.theme.colour("on_fill" if self.current else "on_rail")
        has_label = not self.ui.theme.compact
        top = (self.height() - (54 if has_label else 30)) // 2
        with QPainter(self) as painter:
            self.paint_face(painter, "accent_fill" if self.current else None, None)
            paint_icon(painter, self._icon, QRect(0, top, self.width(), 30), colour)
            if has_label:
                painter.setFont(self.font())
                box = QRect(0, top + 30, self.width(), 24)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self.accessibleName())


class Rail(QWidget):
    def __init__(self, ui: "Ui") -> None:
        super().__init__()
        t = ui.t
        self._colour = ui.theme.colour("rail")
        sections: dict[Section, tuple[str, str]] = {
            "home": (t("Home"), "home-outline"),
            "rules": (t("Rules"), "book-open-variant"),
            "calculators": (t("Calculators"), "calculator-variant-outline"),
            "orders": (t("Orders"), "file-document-edit-outline"),
            "journal": (t("Journal"), "history"),
            "settings": (t("Settings"), "cog-outline"),
        }
        self._buttons = {key: _RailButton(ui, key, *look) for key, look in sections.items()}
        self.home = self._buttons["home"]
        *main, settings = self._buttons.values()
        layout = column(gap=4, margin=6)
        for button in main:
            layout.addWidget(button, 100)
        layout.addStretch(1)
        layout.addWidget(settings, 100)
        self.setLayout(layout)

    def mark(self, section: Section) -> None:
        for key, button in self._buttons.items():
            button.current = key == section
            button.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_block(painter, self.rect(), self._colour)
