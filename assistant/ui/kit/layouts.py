"""Arranging widgets, on any size of screen."""

from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication, QEvent, QRect, QSize, Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLayout, QSizePolicy, QVBoxLayout, QWidget

# None is stretchable space.
Item = QWidget | QLayout | None
GAP = 12
_DEEPEST_NESTING = 4
# A hidden widget is not told when a child changes, so it measures again once it shows.
_UNSETTLING = (QEvent.Type.LayoutRequest, QEvent.Type.Show)


def column(*items: Item, gap: int = GAP, margin: int = 0) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, items, gap, margin)
    return layout


def row(*items: Item, gap: int = GAP, margin: int = 0, grow: int | None = None) -> QHBoxLayout:
    """`grow` is the index of the item that takes the spare width."""
    layout = QHBoxLayout()
    _fill(layout, items, gap, margin)
    if grow is not None:
        layout.setStretch(grow, 1)
    return layout


def add(layout: QBoxLayout, *items: Item) -> None:
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def clear(layout: QLayout, keep: int = 0) -> None:
    """Remove everything but the first `keep` items."""
    while item := layout.takeAt(keep):
        if widget := item.widget():
            discard(widget)
        elif inner := item.layout():
            clear(inner)
            inner.deleteLater()


def settle_layouts() -> None:
    """Nested layouts take several turns of the event loop, and each turn would be painted."""
    for kind in (QEvent.Type.MetaCall, *[QEvent.Type.LayoutRequest] * _DEEPEST_NESTING):
        QCoreApplication.sendPostedEvents(None, kind)


def discard(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()


def _fill(layout: QBoxLayout, items: Iterable[Item], gap: int, margin: int) -> None:
    layout.setSpacing(gap)
    layout.setContentsMargins(margin, margin, margin, margin)
    add(layout, *items)


class Flow(QWidget):
    """Widgets at their own width, in as many lines as they need."""

    # Its height may have changed. A parent without a layout has no other way to learn of it.
    rearranged = Signal()

    def __init__(self, widgets: Iterable[QWidget], gap: int = 8) -> None:
        super().__init__()
        self._gap = gap
        self._widgets = list(widgets)
        self._places: dict[int, list[tuple[QWidget, QRect]]] = {}
        for widget in self._widgets:
            widget.setParent(self)
        sizing = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)

    def sizeHint(self) -> QSize:
        width = sum(each.sizeHint().width() + self._gap for each in self._present()) - self._gap
        return QSize(max(width, 0), self.heightForWidth(max(width, 1)))

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def heightForWidth(self, width: int) -> int:
        return max((box.bottom() + 1 for _, box in self._placed(width)), default=0)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def event(self, event: QEvent) -> bool:
        if event.type() in _UNSETTLING:
            self._measure_anew()
        return super().event(event)

    def _measure_anew(self) -> None:
        self._places.clear()
        self.updateGeometry()
        self._arrange()
        self.rearranged.emit()

    def _width_of(self, widget: QWidget, available: int) -> int:
        return min(max(widget.sizeHint().width(), widget.minimumWidth()), available)

    def _present(self) -> list[QWidget]:
        explicit = Qt.WidgetAttribute.WA_WState_ExplicitShowHide
        return [w for w in self._widgets if not (w.isHidden() and w.testAttribute(explicit))]

    def _arrange(self) -> None:
        for widget, box in self._placed(self.width()):
            widget.setGeometry(box)

    def _placed(self, available: int) -> list[tuple[QWidget, QRect]]:
        if available not in self._places:
            self._places[available] = self._place(available)
        return self._places[available]

    def _place(self, available: int) -> list[tuple[QWidget, QRect]]:
        lines: list[list[tuple[QWidget, int, int]]] = []
        left = available
        for widget in self._present():
            width = min(self._width_of(widget, available), widget.maximumWidth())
            if not lines or left + width > available:
                lines.append([])
                left = 0
            lines[-1].append((widget, left, width))
            left += width + self._gap
        placed, top = [], 0
        for line in lines:
            height = max(height_of(widget, width) for widget, _, width in line)
            placed += [(widget, QRect(x, top, width, height)) for widget, x, width in line]
            top += height + self._gap
        return placed


class Grid(Flow):
    """Equal columns, as many as fit at `cell_width` or more without breaking a word.

    With `spread`, a few widgets share the whole width, and leave no column empty.
    """

    def __init__(
        self,
        widgets: Iterable[QWidget],
        cell_width: int = 300,
        gap: int = GAP,
        *,
        spread: bool = False,
    ) -> None:
        super().__init__(widgets, gap)
        self._spread = spread
        self._cell_width = self._least_width = cell_width

    def set_cell_width(self, cell_width: int) -> None:
        self._cell_width = cell_width
        self._measure_anew()

    def _place(self, available: int) -> list[tuple[QWidget, QRect]]:
        needed = (each.minimumSizeHint().width() for each in self._present())
        self._least_width = max((self._cell_width, *needed))
        return super()._place(available)

    def _width_of(self, _widget: QWidget, available: int) -> int:
        columns = max(1, (available + self._gap) // (self._least_width + self._gap))
        if self._spread:
            columns = min(columns, len(self._widgets))
        return (available + self._gap) // columns - self._gap


class Stack(Flow):
    """Widgets one under the other. For many, it is much quicker than a `column`.

    Qt's layouts ask each widget for several sizes, and every answer sets its text anew.
    """

    def sizeHint(self) -> QSize:
        return QSize(0, 0)

    def _place(self, available: int) -> list[tuple[QWidget, QRect]]:
        placed, top = [], 0
        for widget in self._present():
            fills = widget.sizePolicy().horizontalPolicy() != QSizePolicy.Policy.Maximum
            width = available if fills else self._width_of(widget, available)
            height = height_of(widget, width)
            placed.append((widget, QRect(0, top, width, height)))
            top += height + self._gap
        return placed


class Split(QWidget):
    """Two panes: side by side from `from_width`, otherwise one above the other."""

    def __init__(
        self,
        first: QWidget,
        second: QWidget,
        shares: tuple[int, int] = (1, 1),
        from_width: int = 900,
        gap: int = 20,
    ) -> None:
        super().__init__()
        self._from_width = from_width
        self._box = column(gap=gap)
        self._box.addWidget(first, shares[0])
        self._box.addWidget(second, shares[1])
        self._box.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(self._box)

    @property
    def side_by_side(self) -> bool:
        return self.width() >= self._from_width

    def minimumSizeHint(self) -> QSize:
        # Side by side, the panes' widths would keep the window from ever getting narrow again.
        return QSize(200, super().minimumSizeHint().height())

    def resizeEvent(self, _event: QResizeEvent) -> None:
        way = QBoxLayout.Direction
        self._box.setDirection(way.LeftToRight if self.side_by_side else way.TopToBottom)


def height_of(widget: QWidget, width: int) -> int:
    height = widget.heightForWidth(width) if widget.hasHeightForWidth() else -1
    wanted = height if height >= 0 else widget.sizeHint().height()
    return min(max(wanted, widget.minimumHeight()), widget.maximumHeight())
