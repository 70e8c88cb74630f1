"""A table whose cells wrap. One that is too wide for the screen says so, and scrolls sideways."""

import re
from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRectF, QSize, Qt
from PySide6.QtGui import (
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QTextCharFormat,
    QTextCursor,
    QTextLength,
    QTextTableFormat,
)
from PySide6.QtWidgets import QTextEdit, QWidget

from assistant.ui.context import Ui
from assistant.ui.kit import Notice, column
from assistant.ui.kit.scroll import ScrollView, make_kinetic, scroll_around
from assistant.ui.kit.text import typeset
from assistant.ui.kit.theme import TextStyle

_SCROLL_BAR, _CELL_PADDING = 14, 9
# The margin and border above the first row.
_FRAME = 2
_WITHIN_CATEGORY = re.compile(r"(?<=\b[A-Z]) (?=\d)")


def table_with_cue(ui: Ui, title: str, rows: Sequence[Sequence[str]]) -> QWidget:
    """A hidden column can look like the table's end, and the scroll bar may be far below."""
    text = ui.t("This table is wider than the screen. Move it sideways to see every column.")
    cue, view, both = (
        Notice(ui, text, icon="arrow-left-right"),
        TableView(ui, title, rows),
        QWidget(),
    )
    both.setLayout(column(cue, view, gap=8))
    cue.hide()
    # Rounding can hide a pixel of a table that fits.
    view.horizontalScrollBar().rangeChanged.connect(
        lambda _, hidden: cue.setVisible(hidden > _CELL_PADDING)
    )
    return both


def _unbroken(text: str) -> str:
    """In a narrow column, "D 115" must not read as a "D" and a "115"."""
    return typeset(_WITHIN_CATEGORY.sub("\u00a0", text))


class TableView(QTextEdit):
    def __init__(self, ui: Ui, title: str, rows: Sequence[Sequence[str]]) -> None:
        super().__init__(readOnly=True)
        self._theme = ui.theme
        self.setAccessibleName(title)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWordWrapMode(self.wordWrapMode().WordWrap)
        self.viewport().setAutoFillBackground(False)
        self.document().setDocumentMargin(1)
        make_kinetic(ui, self)
        grid = QTextCursor(self.document()).insertTable(len(rows), len(rows[0]), self._format())
        for top, cells in enumerate(rows):
            for left, text in enumerate(cells):
                cell = grid.cellAt(top, left)
                face = cell.format()
                face.setBackground(ui.theme.colour("surface" if top else "accent_soft"))
                cell.setFormat(face)
                style: TextStyle = "body" if top else "strong"
                cell.firstCursorPosition().insertText(_unbroken(text), self._type(style))
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self._first_row = grid.cellAt(min(1, len(rows) - 1), 0).firstCursorPosition().block()
        self._page: ScrollView | None = None

    def sizeHint(self) -> QSize:
        return QSize(400, self.minimumHeight())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.setFixedHeight(int(self.document().size().height()) + _SCROLL_BAR)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not self._page and (page := scroll_around(self)):
            self._page = page
            page.verticalScrollBar().valueChanged.connect(self._paint_anew)

    def paintEvent(self, event: QPaintEvent) -> None:
        """The titles of the columns stay at the top while the rows scroll under them."""
        super().paintEvent(event)
        hidden = -self.mapTo(self._page.viewport(), QPoint()).y() if self._page else 0
        if hidden <= _FRAME:
            return
        document = self.document()
        head = document.documentLayout().blockBoundingRect(self._first_row).top() - _CELL_PADDING
        top = min(hidden - _FRAME, max(0, document.size().height() - 2 * head))
        with QPainter(self.viewport()) as painter:
            painter.translate(-self.horizontalScrollBar().value(), top)
            document.drawContents(painter, QRectF(0, 0, document.size().width(), head))

    def _paint_anew(self) -> None:
        self.viewport().update()

    def _format(self) -> QTextTableFormat:
        look = QTextTableFormat()
        look.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
        look.setBorderCollapse(True)
        look.setBorder(1)
        look.setBorderStyle(QTextTableFormat.BorderStyle.BorderStyle_Solid)
        look.setBorderBrush(self._theme.colour("edge"))
        look.setCellPadding(_CELL_PADDING)
        return look

    def _type(self, style: TextStyle) -> QTextCharFormat:
        look = QTextCharFormat()
        look.setFont(self._theme.font(style))
        look.setForeground(self._theme.colour("ink"))
        return look
