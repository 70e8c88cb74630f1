"""The drawing of a procedure, to pan and zoom. Its steps are buttons."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QLineF, QPoint, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QScrollArea, QWidget

from assistant.rules.tree_layout import Edge, Node, lay_out
from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit.scroll import make_kinetic
from assistant.ui.kit.tap import Action, Tappable
from assistant.ui.procedure.map_boxes import MapBox, MapWords, State
from assistant.ui.procedure.step_line import STEP_LOOKS

_MOST_ZOOM = 1.6
_WHEEL_ZOOM = 1.001
_CORNER = 10


class _StepButton(Tappable):
    def __init__(self, ui: Ui, name: str, box: MapBox, icon: str, action: Action) -> None:
        super().__init__(ui, name, action)
        self._box, self._icon = box, icon

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(self.width() / self._box.size[0], self.height() / self._box.size[1])
            self._box.paint(painter, self._icon)
            painter.resetTransform()
            self.paint_face(painter, None, None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Left, Qt.Key.Key_Right):
            # The arrows pan the map; a button would move the focus with them.
            event.ignore()
        else:
            super().keyPressEvent(event)


class _Drawing(QWidget):
    def __init__(self, ui: Ui, walk: Walk, tapped: Callable[[str], object]) -> None:
        super().__init__()
        self._ui, self._walk, self.zoom = ui, walk, 1.0
        self.current = walk.visits[-1].outermost.step_id
        self._taken = {
            (step_id, move)
            for place, (step_id, move) in enumerate(zip(walk.path, walk.moves, strict=False))
            if step_id != self.current or self.current in walk.path[place + 1 :]
        }
        self._words = MapWords(ui, walk.procedure)
        self._boxes: dict[Node, MapBox] = {}
        self.tree = lay_out(walk.procedure, self._measure)
        self.buttons = {each: self._button(each, tapped) for each in self._words.numbers}

    def set_zoom(self, zoom: float) -> None:
        self.zoom = zoom
        self.resize(QSize(self.tree.width, self.tree.height) * zoom)
        for step_id, button in self.buttons.items():
            box = self.tree.boxes[Node("step", step_id)]
            button.setGeometry(*(round(length * zoom) for length in box))
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(self.zoom, self.zoom)
            for edge in sorted(self.tree.edges, key=self._is_taken):
                self._paint_edge(painter, edge)
            for node, box in self.tree.boxes.items():
                if node.kind != "step":
                    painter.translate(box.left, box.top)
                    self._boxes[node].paint(painter)
                    painter.translate(-box.left, -box.top)

    def _measure(self, node: Node) -> tuple[int, int]:
        self._boxes[node] = MapBox(self._ui, node, self._words.of(node), self._state(node))
        return self._boxes[node].size

    def _state(self, node: Node) -> State:
        if node.kind != "step":
            return "passed" if (node.step, node.move) in self._taken else "aside"
        if node.step == self.current:
            return "current"
        return "passed" if node.step in self._walk.path else "aside"

    def _button(self, step_id: str, tapped: Callable[[str], object]) -> _StepButton:
        t, node, step = self._ui.t, Node("step", step_id), self._walk.procedure.steps[step_id]
        name, (icon, _) = f"{self._words.heading(step_id)} · {step.text}", STEP_LOOKS[step.kind]
        button = _StepButton(self._ui, name, self._boxes[node], icon, partial(tapped, step_id))
        states = {"aside": "", "passed": t("On your path"), "current": t("Current step")}
        button.setAccessibleDescription(states[self._state(node)])
        button.setParent(self)
        return button

    def _is_taken(self, edge: Edge) -> bool:
        return (edge.source.step, edge.move) in self._taken

    def _paint_edge(self, painter: QPainter, edge: Edge) -> None:
        taken, points = self._is_taken(edge), [QPointF(*point) for point in edge.points]
        colour, head = self._ui.theme.colour("accent" if taken else "edge"), 9 if taken else 6
        has_head = edge.target.kind != "answer"
        tip = points[-1]
        points[-1] = tip - QPointF(0, head) if has_head else tip
        # Zoomed far out, lines must not fade away.
        pen = QPen(colour, (5 if taken else 1.6) * max(1, 0.55 / self.zoom))
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.strokePath(_rounded(points), pen)
        if has_head:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(colour)
            wings = (tip + QPointF(side * head, -1.5 * head) for side in (-1, 1))
            painter.drawPolygon([tip, *wings])


class MapView(QScrollArea):
    def __init__(self, ui: Ui, walk: Walk, tapped: Callable[[str], object]) -> None:
        super().__init__()
        self._drawing = _Drawing(ui, walk, tapped)
        self._current = self._drawing.current
        self._grabbed_at: QPoint | None = None
        self.setWidget(self._drawing)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setAccessibleName(ui.t("Map"))
        for each in (self._drawing, self.viewport()):
            each.setAutoFillBackground(False)
        self._drawing.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setCornerWidget(QWidget())
        make_kinetic(ui, self)
        self._drawing.set_zoom(1)

    def show_current(self) -> None:
        self._drawing.set_zoom(1)
        self._centre_on(QRectF(self._drawing.buttons[self._current].geometry()).center())

    def show_all(self) -> None:
        self.zoom_by(0)

    def zoom_by(self, factor: float) -> None:
        """Around the current step while it is in sight, else around the middle of the view."""
        drawing, room = self._drawing, self.maximumViewportSize() - QSize(2, 2)
        seen = self.viewport().rect().translated(-drawing.pos())
        current = drawing.buttons[self._current].geometry()
        centre = (current if seen.contains(current) else seen).center().toPointF() / drawing.zoom
        whole = min(1, room.width() / drawing.tree.width, room.height() / drawing.tree.height)
        drawing.set_zoom(min(max(drawing.zoom * factor, whole), _MOST_ZOOM))
        self._centre_on(centre * drawing.zoom)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._drawing.zoom == 1:
            self.show_current()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_by(_WHEEL_ZOOM ** event.angleDelta().y())
        else:
            super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed_at = event.globalPosition().toPoint()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A mouse drags the background. A finger is left to kinetic scrolling."""
        is_finger = event.deviceType() == QInputDevice.DeviceType.TouchScreen
        if event.buttons() and not is_finger and self._grabbed_at is not None:
            place = event.globalPosition().toPoint()
            moved, self._grabbed_at = place - self._grabbed_at, place
            across, down = self.horizontalScrollBar(), self.verticalScrollBar()
            across.setValue(across.value() - moved.x())
            down.setValue(down.value() - moved.y())

    def _centre_on(self, point: QPointF) -> None:
        view = self.viewport()
        self.horizontalScrollBar().setValue(round(point.x() - view.width() / 2))
        self.verticalScrollBar().setValue(round(point.y() - view.height() / 2))


def _rounded(points: list[QPointF]) -> QPainterPath:
    """Round corners tell lines that join from lines that cross."""
    path = QPainterPath(points[0])
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        legs = QLineF(corner, before), QLineF(corner, after)
        start, end = (leg.pointAt(min(0.5, _CORNER / leg.length())) for leg in legs)
        path.lineTo(start)
        path.quadTo(corner, end)
    path.lineTo(points[-1])
    return path
