"""The train from the side, head first, with what the calculation found on it."""

import math
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from assistant.calc.train import Train, Vehicles
from assistant.calc.vehicle import Vehicle
from assistant.ui.kit import Button, Card, Flow, Icon, Label, row
from assistant.ui.kit.icons import paint_icon

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_NARROWEST, _WIDEST, _ROW, _COUPLING = 54, 120, 78, 8
_ROOF, _BODY = 22, 36
_UNBRAKED, _WEAKEST, _SCOTCH = "close-circle", "arrow-down-bold", "network-strength-4"


def train_button(ui: "Ui", train: Train, height: int = 56) -> Button:
    """The way to the consist editor."""
    t, count = ui.t, len(train.vehicles)
    title, detail = t("Enter the train"), t("Its vehicles then serve every calculator.")
    if count:
        title = train.name or t("The train")
        detail = t.plural("{count} vehicle. Tap to edit.", "{count} vehicles. Tap to edit.", count)
    return Button(
        ui,
        title,
        partial(ui.go, "train"),
        kind="soft",
        icon="train-car-passenger-variant",
        detail=detail,
        trailing="chevron-right",
        wide=True,
        height=height,
        icon_size=height // 2,
    )


def drawn_train(
    ui: "Ui", vehicles: Vehicles, figures: Mapping[str, object], selected: int | None = None
) -> Card:
    """The drawing, with a key to the marks in it."""
    t, drawing = ui.t, TrainDrawing(ui, vehicles, figures, selected)
    marks = []
    if unbraked := [str(n) for n, each in enumerate(vehicles, 1) if each.unbraked]:
        marks.append((_UNBRAKED, "caution", t("Unbraked: {numbers}", numbers=", ".join(unbraked))))
    if drawing.weakest:
        text = t("Weakest coupling: behind vehicle {number}", number=drawing.weakest)
        marks.append((_WEAKEST, "caution", text))
    if any(drawing.scotches):
        marks.append((_SCOTCH, "accent", t("Scotches")))
    card = Card(ui, drawing, gap=4, margin=12)
    if marks:
        card.body.addWidget(Flow((_key(ui, *mark) for mark in marks), gap=12))
    return card


def _key(ui: "Ui", icon: str, tone: str, text: str) -> QWidget:
    key, label = QWidget(), Label(ui, text, "small", "muted")
    key.setLayout(row(Icon(ui, icon, tone, 20), label, gap=4, grow=1))
    # A wrapping label asks for less width than its one line needs.
    one_line = label.fontMetrics().horizontalAdvance(text) + ui.theme.px(32)
    key.setMinimumWidth(min(one_line, ui.theme.px(340)))
    return key


class TrainDrawing(QWidget):
    """A long train goes on in further rows."""

    def __init__(
        self, ui: "Ui", vehicles: Vehicles, figures: Mapping[str, object], selected: int | None
    ) -> None:
        super().__init__()
        self._theme, self._vehicles, self._selected = ui.theme, vehicles, selected
        self.weakest = cast(int | None, figures.get("weakest_coupling"))
        self.scotches = cast(list[int], figures.get("scotches_by_vehicle", [0] * len(vehicles)))
        self.setAccessibleName(ui.t("Drawing of the train"))
        sizing = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)

    def sizeHint(self) -> QSize:
        return QSize(_WIDEST, _ROW)

    def heightForWidth(self, width: int) -> int:
        return _ROW * math.ceil(len(self._vehicles) / self._per_row(width))

    def paintEvent(self, _event: QPaintEvent) -> None:
        per_row = self._per_row(self.width())
        pitch = min(_WIDEST, (self.width() - _COUPLING) / per_row)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for index in range(len(self._vehicles)):
                line, place = divmod(index, per_row)
                body = QRectF(2 + place * pitch, line * _ROW + _ROOF, pitch - _COUPLING, _BODY)
                self._paint_running_gear(painter, index, body)
                self._paint_body(painter, index, body)
                self._paint_marks(painter, index, body)

    def _per_row(self, width: int) -> int:
        return max(1, min(len(self._vehicles), (width - _COUPLING) // _NARROWEST))

    def _paint_running_gear(self, painter: QPainter, index: int, body: QRectF) -> None:
        colour, floor = self._theme.colour, body.bottom()
        painter.setPen(QPen(colour("line"), 2))
        painter.drawLine(
            QPointF(body.left(), floor + 11), QPointF(body.right() + _COUPLING, floor + 11)
        )
        if index + 1 < len(self._vehicles):
            painter.setPen(QPen(colour("caution" if index + 1 == self.weakest else "edge"), 3))
            painter.drawLine(
                QPointF(body.right(), floor - 7), QPointF(body.right() + _COUPLING, floor - 7)
            )
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour("muted"))
        for inset in (10, 21) if body.width() > 64 else (10,):
            for x in (body.left() + inset, body.right() - inset):
                painter.drawEllipse(QPointF(x, floor + 5), 4.5, 4.5)

    def _paint_body(self, painter: QPainter, index: int, body: QRectF) -> None:
        vehicle, colour = self._vehicles[index], self._theme.colour
        fill, edge, ink = _colours(vehicle)
        if vehicle.powered:
            x, y = body.center().x(), body.top()
            arm = 13 if vehicle.role == "traction" else 5
            painter.setPen(QPen(colour("muted"), 2))
            painter.drawPolyline(
                [QPointF(x - 4, y), QPointF(x + 7, y - arm / 2), QPointF(x - 3, y - arm)]
            )
        chosen = index == self._selected
        painter.setPen(QPen(colour("ink" if chosen else edge), 3.5 if chosen else 1.5))
        painter.setBrush(colour(fill))
        radius = 12 if vehicle.powered else 6 if vehicle.role == "coach" else 0
        painter.drawRoundedRect(body, radius, radius)
        painter.setPen(colour(ink))
        painter.setFont(self._theme.font("strong", scaled=False))
        painter.drawText(body, Qt.AlignmentFlag.AlignCenter, str(index + 1))

    def _paint_marks(self, painter: QPainter, index: int, body: QRectF) -> None:
        colour, box = self._theme.colour, body.toRect()
        above = box.top() - _ROOF
        if self.scotches[index]:
            paint_icon(
                painter, _SCOTCH, QRect(box.center().x() - 8, above, 18, 20), colour("accent")
            )
            painter.setFont(self._theme.font("small", scaled=False))
            count = QRect(box.center().x() + 12, above, 30, 20)
            painter.drawText(count, Qt.AlignmentFlag.AlignVCenter, str(self.scotches[index]))
        if self._vehicles[index].unbraked:
            paint_icon(painter, _UNBRAKED, QRect(box.left(), above, 20, 20), colour("caution"))
        if index + 1 == self.weakest:
            arrow = QRect(box.right() + _COUPLING // 2 - 11, above, 24, 24)
            paint_icon(painter, _WEAKEST, arrow, colour("caution"))


def _colours(vehicle: Vehicle) -> tuple[str, str, str]:
    """Of the body, its edge and its number."""
    if vehicle.unbraked:
        return "caution_soft", "caution", "caution"
    if vehicle.role == "traction":
        return "accent_fill", "accent_fill", "on_fill"
    return "accent_soft", "accent", "ink"
