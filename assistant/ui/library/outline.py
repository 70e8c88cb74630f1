"""A document's clauses as a list, which stays quick with thousands of them."""

from bisect import bisect_right
from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, QStringListModel, Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QPainter, QShowEvent
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from assistant.documents.model import Section
from assistant.services.library.reading import Reading
from assistant.ui.kit.scroll import is_gliding, make_kinetic
from assistant.ui.kit.theme import RADIUS, TOUCH_TARGET, Theme

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_Index = QModelIndex | QPersistentModelIndex
_DEEPEST_INDENT = 3


class Outline(QListView):
    def __init__(self, ui: "Ui", reading: Reading, chosen: Callable[[int], object]) -> None:
        """`chosen` takes the place of a clause."""
        super().__init__()
        self._ui, self._chosen = ui, chosen
        self._places = list(reading.clauses.values())
        clauses = [reading.pieces[place].section for place in self._places]
        # A numbered paragraph has no title, and shows how it begins.
        names = [f"{each.number}\u2002{each.title or each.text[:80]}" for each in clauses]
        self.setModel(QStringListModel([name.replace("\n", " ") for name in names], self))
        self.setItemDelegate(_Row(self, ui.theme, clauses))
        self.setAccessibleName(ui.t("Outline"))
        self.setUniformItemSizes(True)
        self.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setAutoFillBackground(False)
        make_kinetic(ui, self)
        self.clicked.connect(self._choose)

    def mark(self, place: int) -> None:
        self.setCurrentIndex(self.model().index(max(bisect_right(self._places, place) - 1, 0), 0))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.scrollTo(self.currentIndex(), QListView.ScrollHint.PositionAtCenter)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and not is_gliding(self.viewport()):
            self._ui.attempt(lambda: self._chosen(self._places[index.row()]))


class _Row(QStyledItemDelegate):
    def __init__(self, outline: Outline, theme: Theme, clauses: list[Section]) -> None:
        super().__init__(outline)
        self._theme, self._clauses = theme, clauses

    def sizeHint(self, _option: QStyleOptionViewItem, _index: _Index) -> QSize:
        return QSize(TOUCH_TARGET, self._theme.px(TOUCH_TARGET))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        theme, depth = self._theme, max(self._clauses[index.row()].depth - 1, 0)
        is_marked = bool(option.state & QStyle.StateFlag.State_Selected)
        if is_marked:
            has_focus = option.state & QStyle.StateFlag.State_HasFocus
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(theme.colour("accent" if has_focus else "accent_soft"))
            painter.setBrush(theme.colour("accent_soft"))
            painter.drawRoundedRect(option.rect.adjusted(1, 1, -1, -1), RADIUS, RADIUS)
        font = theme.font("small" if depth else "strong")
        box = option.rect.adjusted(10 + 12 * min(depth, _DEEPEST_INDENT), 0, -6, 0)
        text = QFontMetrics(font).elidedText(index.data(), Qt.TextElideMode.ElideRight, box.width())
        painter.setFont(font)
        painter.setPen(theme.colour("accent" if is_marked else "ink"))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
