"""Scrolling, by wheel, keyboard and finger."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QInputDevice, QKeyEvent, QMouseEvent, QShowEvent
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QAbstractSlider,
    QFrame,
    QScrollArea,
    QScroller,
    QWidget,
)

from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Item, add, column

_GLIDING = "gliding"
_SETTLE_MS = 150
_MOVES: dict[int, QAbstractSlider.SliderAction] = {
    Qt.Key.Key_Up: QAbstractSlider.SliderAction.SliderSingleStepSub,
    Qt.Key.Key_Down: QAbstractSlider.SliderAction.SliderSingleStepAdd,
    Qt.Key.Key_PageUp: QAbstractSlider.SliderAction.SliderPageStepSub,
    Qt.Key.Key_PageDown: QAbstractSlider.SliderAction.SliderPageStepAdd,
}


def make_kinetic(ui: Host, area: QAbstractScrollArea) -> None:
    """Give any scrolling view finger scrolling and the theme's scroll bars."""
    area.setFrameShape(QFrame.Shape.NoFrame)
    for bar in (area.verticalScrollBar(), area.horizontalScrollBar()):
        bar.setStyleSheet(ui.theme.scrollbar_style())
    viewport = area.viewport()
    QScroller.grabGesture(viewport, QScroller.ScrollerGestureType.TouchGesture)
    settle = QTimer(viewport, singleShot=True, interval=_SETTLE_MS)
    settle.timeout.connect(lambda: viewport.setProperty(_GLIDING, False))

    def note_state(state: QScroller.State) -> None:
        if state == QScroller.State.Scrolling:
            settle.stop()
            viewport.setProperty(_GLIDING, True)
        else:
            settle.start()

    QScroller.scroller(viewport).stateChanged.connect(note_state)


def is_gliding(widget: QWidget | None) -> bool:
    """A touch that stops a moving list is not aimed at whatever it lands on."""
    while widget is not None and not widget.property(_GLIDING):
        widget = widget.parentWidget()
    return widget is not None


class ScrollView(QScrollArea):
    """Shows a part of `page`, and moves it up and down under a finger, a pen or the keys."""

    # If so, a screen that is built anew does not get its earlier position back.
    places_itself = False

    def __init__(self, ui: Host, page: QWidget) -> None:
        super().__init__()
        # To wrap a widget that Qt has made, PySide first loads every class of widget.
        self.setViewport(QWidget())
        self.setWidget(page)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        page.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)
        make_kinetic(ui, self)
        self._dragged_from: float | None = None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.hold(event)

    def hold(self, press: QMouseEvent) -> None:
        """A pen, or a screen that reports a finger as a mouse. Real touch glides by itself."""
        by_touch = press.deviceType() == QInputDevice.DeviceType.TouchScreen
        place = press.globalPosition().y() + self.verticalScrollBar().value()
        self._dragged_from = None if by_touch else place

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() == Qt.MouseButton.LeftButton and self._dragged_from is not None:
            self.verticalScrollBar().setValue(
                round(self._dragged_from - event.globalPosition().y())
            )


class Scroll(ScrollView):
    """A column, `body`, that scrolls up and down and keeps its content at the top."""

    def __init__(self, ui: Host, *items: Item, gap: int = 12, margin: int = 0) -> None:
        self.body = column(gap=gap)
        page = QWidget()
        page.setLayout(column(self.body, None, gap=0, margin=margin))
        super().__init__(ui, page)
        self.setWidgetResizable(True)
        # Last, or Qt would measure them at a width that they will never have.
        add(self.body, *items)

    def showEvent(self, _event: QShowEvent) -> None:
        # Qt drops a resize of the page that happens while the page is being shown.
        self.body.update()


def scroll_around(widget: QWidget | None) -> ScrollView | None:
    while widget is not None and not isinstance(widget, ScrollView):
        widget = widget.parentWidget()
    return widget


def scroll_by_key(within: QWidget, event: QKeyEvent) -> None:
    """Text takes no focus, so the keys go to the first column that has somewhere to go."""
    if move := _MOVES.get(event.key()):
        bars = (s.verticalScrollBar() for s in within.findChildren(ScrollView) if s.isVisible())
        if bar := next((each for each in bars if each.maximum()), None):
            bar.triggerAction(move)
