"""What stands in the boxes of the map, and how they look on and off the path."""

from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPen

from assistant.rules.procedure import Procedure, Step
from assistant.rules.tree_layout import Node
from assistant.rules.tree_order import step_numbers
from assistant.services.rule_text import restriction_line, step_kind_name
from assistant.ui.context import Ui
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.text import typeset
from assistant.ui.kit.theme import RADIUS

State = Literal["aside", "passed", "current"]
_STEP_WIDTH, _LABEL_WIDTH = 280, 200
_PAD, _MARK = 10, 24
_WRAP = int(Qt.TextFlag.TextWordWrap)


@dataclass(frozen=True)
class Words:
    text: str
    tone: str = "ink"
    bold: bool = False


class MapBox:
    """Measured and painted at full size; the painter's scale does the zooming."""

    def __init__(self, ui: Ui, node: Node, words: list[Words], state: State) -> None:
        self._theme, self._is_step, self._state = ui.theme, node.kind == "step", state
        self._mark = ui.theme.px(_MARK)
        mark_room = self._mark + 4 if self._is_step or state != "aside" else 0
        room = ui.theme.px(_STEP_WIDTH if self._is_step else _LABEL_WIDTH) - 2 * _PAD
        pad = _PAD if self._is_step else _PAD // 2
        self._texts: list[tuple[Words, QFont, QRect]] = []
        top, right = pad, room + _PAD if self._is_step else 0
        for each in words:
            font, left = QFont(ui.theme.font("small")), _PAD + (0 if self._texts else mark_room)
            font.setWeight(QFont.Weight.DemiBold if each.bold else QFont.Weight.Normal)
            metrics, width = QFontMetrics(font), room + _PAD - left
            used = metrics.boundingRect(0, 0, width, 0, _WRAP, typeset(each.text))
            # A word that cannot break widens its box.
            place = QRect(left, top, max(width, used.width()), used.height())
            self._texts.append((each, font, place))
            top, right = top + used.height() + 2, max(right, left + used.width())
        self.size = (right + _PAD, top - 2 + pad)

    def paint(self, painter: QPainter, icon: str = "") -> None:
        colour, state = self._theme.colour, self._state
        fill = {"aside": "surface", "passed": "accent_soft", "current": "accent_fill"}[state]
        if state == "aside":
            painter.setPen(QPen(colour("edge" if self._is_step else "line"), 1))
        else:
            painter.setPen(QPen(colour("accent"), 3))
        painter.setBrush(colour(fill if self._is_step or state != "aside" else "line"))
        frame = QRectF(0, 0, *self.size).adjusted(1.5, 1.5, -1.5, -1.5)
        radius = RADIUS if self._is_step else 16
        painter.drawRoundedRect(frame, radius, radius)
        mark, tone = {
            "aside": (icon, "muted"),
            "passed": ("check-bold", "accent"),
            "current": ("map-marker", "on_fill"),
        }[state]
        if mark:
            place = QRect(_PAD, self._texts[0][2].top(), self._mark, self._mark)
            paint_icon(painter, mark, place, colour(tone))
        for words, font, place in self._texts:
            painter.setFont(font)
            painter.setPen(colour("on_fill" if state == "current" else words.tone))
            painter.drawText(place, _WRAP, typeset(words.text))


class MapWords:
    def __init__(self, ui: Ui, procedure: Procedure) -> None:
        self._ui, self._procedure = ui, procedure
        self.numbers = step_numbers(procedure)

    def of(self, node: Node) -> list[Words]:
        step = self._procedure.steps[node.step]
        if node.kind == "answer":
            return [Words(step.answers[node.move].label)]
        if node.kind == "loop":
            number = self.numbers[step.targets[node.move]]
            return [Words("↑ " + self._ui.t("Back to step {number}", number=number), bold=True)]
        return [Words(self.heading(node.step), "muted"), *self._statement(step)]

    def heading(self, step_id: str) -> str:
        step = self._procedure.steps[step_id]
        facts = (str(self.numbers[step_id]), step_kind_name(step.kind, self._ui.t), step.who)
        return " · ".join(filter(None, facts))

    def _statement(self, step: Step) -> list[Words]:
        ui, words = self._ui, [Words(step.text, bold=True)]
        if limit := step.restriction:
            words.append(
                Words(restriction_line(limit, ui.t), "danger" if limit.stop else "caution")
            )
        if offer := step.opens and ui.app.items.find(step.opens):
            title = ui.t("Required: {title}", title=offer.title) if step.required else offer.title
            words.append(Words(f"→ {title}", "accent", step.required))
        if step.doubt:
            words.append(Words(ui.t("Doubtful reading"), "muted"))
        return words
