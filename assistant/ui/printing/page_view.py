"""Pages one under the other. Only those in sight are rendered, however many there are."""

from bisect import bisect_right
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate
from typing import TYPE_CHECKING

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from assistant.ui.kit.scroll import make_kinetic
from assistant.ui.printing.pages import Pages

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_GAP = 14
_MOST_PX_PER_POINT = 1.5
_KEPT_PICTURES = 6
# White paper would dazzle in a dark cab.
_NIGHT_OPACITY = 0.7


class PageView(QAbstractScrollArea):
    def __init__(self, ui: "Ui", pages: Pages, reached: Callable[[int], object]) -> None:
        """`reached` gets the number of the page in sight."""
        super().__init__()
        self._theme, self._pages, self._reached = ui.theme, pages, reached
        self._image = lru_cache(_KEPT_PICTURES)(pages.image)
        self._scale, self._tops = 1.0, [0]
        make_kinetic(ui, self)
        self.setAccessibleName(ui.t("Print preview"))
        self.viewport().setAutoFillBackground(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(48)
        self.verticalScrollBar().valueChanged.connect(self._tell_page)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        view, bar, sizes = self.viewport().size(), self.verticalScrollBar(), self._pages.sizes
        share = bar.value() / max(self._tops[-1], 1)
        widest = max(size.width() for size in sizes)
        self._scale = min((view.width() - 2) / widest, _MOST_PX_PER_POINT * self._theme.scale)
        self._tops = [0, *accumulate(round(each.height() * self._scale) + _GAP for each in sizes)]
        bar.setRange(0, max(0, self._tops[-1] - _GAP - view.height()))
        bar.setPageStep(view.height())
        bar.setValue(round(share * self._tops[-1]))
        self._tell_page()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, _event: QPaintEvent) -> None:
        view, top = self.viewport(), self.verticalScrollBar().value()
        with QPainter(view) as painter:
            painter.setOpacity(_NIGHT_OPACITY if self._theme.name == "night" else 1)
            painter.setPen(self._theme.colour("edge"))
            for index in range(self._page_at(top), self._page_at(top + view.height()) + 1):
                size = (self._pages.sizes[index] * self._scale).toSize()
                left = (view.width() - size.width()) // 2
                box = QRect(left, self._tops[index] - top, size.width(), size.height())
                width = round(size.width() * self.devicePixelRatioF())
                painter.drawImage(box, self._image(index, width))
                painter.drawRect(box.adjusted(0, 0, -1, -1))

    def _page_at(self, height: int) -> int:
        return min(bisect_right(self._tops, height), len(self._pages.sizes)) - 1

    def _tell_page(self) -> None:
        middle = self.verticalScrollBar().value() + self.viewport().height() // 2
        self._reached(self._page_at(middle) + 1)
