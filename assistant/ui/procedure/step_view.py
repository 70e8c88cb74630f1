"""The path and the step in one column. The step comes first; the path gets the room left."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Scroll, add, clear, column
from assistant.ui.kit.theme import TOUCH_TARGET, TextStyle
from assistant.ui.procedure.path_view import PathView
from assistant.ui.procedure.step_card import StepCard

_GAP = 8
# The step's type, its answers' type and their height. The first that fits is taken.
_SIZES: tuple[tuple[TextStyle, TextStyle, int], ...] = (
    ("step", "heading", 68),
    ("title", "heading", 56),
    ("heading", "strong", TOUCH_TARGET),
)
_MOST_FOR_PATH = 0.3
_ROOM_FOR_SUMMARY = 300


@dataclass(frozen=True)
class StepParts:
    # What introduces a first step. Like the path, it gives way when room is short.
    preamble: QWidget | None
    notices: Sequence[QWidget]
    card: StepCard
    ways_on: Sequence[Button]
    # The rest is built once the step is on screen: a doubt and the closing summary, then the chips.
    sequel: Callable[[], Iterable[QWidget]]
    sources: Callable[[], Iterable[QWidget]]


class StepView(Scroll):
    places_itself = True

    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        self._path = PathView(ui, go_back)
        super().__init__(ui, self._path, gap=0)
        self._parts: StepParts | None = None
        self._page = QWidget()
        self._start, self._finished = 0, False
        # A bar that came and went would make every text wrap anew.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._more = Button(
            ui, ui.t("More below"), self._read_on, kind="primary", icon="arrow-down", scaled=False
        )
        self._more.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._more.setParent(self)
        self._more.hide()
        self._unseen_until = 0
        self._sequel: list[QWidget] = []
        self._later = QTimer(self, singleShot=True, interval=0)
        self._later.timeout.connect(self._add_rest)
        bar = self.verticalScrollBar()
        bar.rangeChanged.connect(self._place)
        bar.valueChanged.connect(self._offer_more)

    def show_step(self, walk: Walk, parts: StepParts) -> None:
        self._parts, self._finished = parts, walk.finished
        self._path.show_walk(walk)
        clear(self.body, keep=1)
        preamble = [parts.preamble] if parts.preamble else []
        # In one widget, so that it is laid out once and not after each part.
        self._page = QWidget()
        self._sequel, self._rest = [], column(gap=_GAP)
        widgets = (*preamble, *parts.notices, parts.card, *parts.ways_on)
        self._page.setLayout(column(*widgets, self._rest, None, gap=_GAP))
        self._later.start()
        self.body.addWidget(self._page)
        if self.isVisible():
            self._fit(parts)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._parts:
            self._fit(self._parts)
        super().resizeEvent(event)

    def _add_rest(self) -> None:
        if parts := self._parts:
            self._sequel = list(parts.sequel())
            add(self._rest, *self._sequel, *parts.sources())
            if self._finished:
                self._fit(parts)

    def _fit(self, parts: StepParts) -> None:
        width, room = self.viewport().width(), self.viewport().height()
        # The doubt of a step is named in its heading; the summary at the end is not.
        summary = self._sequel if self._finished else ()
        needed = self._choose_type(parts, width, room)
        left = room - needed - (_ROOM_FOR_SUMMARY if self._finished else 0)
        needed += sum(each.heightForWidth(width) + _GAP for each in summary)
        preamble = parts.preamble.heightForWidth(width) + _GAP if parts.preamble else 0
        rows = self._path.row_heights(width)
        above, spare = 0, min(left, int(room * _MOST_FOR_PATH))
        for height in (preamble, *reversed(rows)):
            if above + height > spare:
                break
            above += height
        self._start = sum(rows) + preamble - above
        # Tall enough to scroll that far, so that no row is cut in two.
        self._page.setMinimumHeight(room + self._start - sum(rows))
        self._unseen_until = sum(rows) + preamble + needed - room
        size = self._more.sizeHint()
        self._more.setGeometry(width - size.width(), room - size.height(), *size.toTuple())
        self._place()

    def _choose_type(self, parts: StepParts, width: int, room: int) -> int:
        """Returns the height of the step with its ways on."""
        for step_style, answer_style, answer_height in _SIZES:
            parts.card.set_style(step_style)
            for button in parts.ways_on:
                button.set_size(answer_style, answer_height)
            essentials = (*parts.notices, parts.card, *parts.ways_on)
            needed = sum(each.heightForWidth(width) + _GAP for each in essentials) - _GAP
            if needed <= room:
                break
        return needed

    def _place(self) -> None:
        self.verticalScrollBar().setValue(self._start)
        self._offer_more()

    def _offer_more(self) -> None:
        bar = self.verticalScrollBar()
        self._more.setVisible(bar.value() < min(self._unseen_until, bar.maximum()))

    def _read_on(self) -> None:
        bar = self.verticalScrollBar()
        target = max(bar.value() + bar.pageStep() - 2 * TOUCH_TARGET, self._start)
        if target >= self._unseen_until:
            # One tap too many then lands below the last answer, not on it.
            target = self._unseen_until + self._more.height()
        bar.setValue(target)
