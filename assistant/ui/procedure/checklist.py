"""The path and the page in one column. The page comes first; the path gets the room left."""

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit import Scroll, add, clear, column
from assistant.ui.kit.theme import TOUCH_TARGET
from assistant.ui.procedure.page_parts import Page
from assistant.ui.procedure.path_view import PathView
from assistant.ui.procedure.step_line import NORMAL, ROOMY, TERSE, TIGHT, Density

_GAP = 4
_MOST_FOR_PATH = 0.3
_ROOM_FOR_SUMMARY = 240


class Checklist(Scroll):
    places_itself = True
    # The part that is in sight has changed.
    viewed = Signal()

    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        self._path = PathView(ui, go_back)
        super().__init__(ui, self._path, gap=0)
        self._page = Page({}, [], [])
        self._sheet, self._rest = QWidget(), column(gap=8)
        self._preamble: QWidget | None = None
        self._notices: Sequence[QWidget] = ()
        self._sequel: Callable[[], Iterable[QWidget]] = tuple
        self._current, self._finished = 0, False
        # Heights in the column: where it is scrolled to, and where the last tick and answer end.
        self._start = self._end_of_ticks = self._end = self._seen_until = 0
        # A bar that came and went would make every text wrap anew.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._later = QTimer(self, singleShot=True, interval=0)
        self._later.timeout.connect(self._add_sequel)
        self.verticalScrollBar().rangeChanged.connect(self._place)
        self.verticalScrollBar().valueChanged.connect(self._note_view)

    @property
    def has_more_below(self) -> bool:
        bar = self.verticalScrollBar()
        return bar.value() < min(self._end - self.viewport().height(), bar.maximum())

    @property
    def every_tick_was_seen(self) -> bool:
        return self._seen_until >= self._end_of_ticks

    def show_page(
        self, walk: Walk, page: Page, preamble: QWidget | None, notices: Sequence[QWidget]
    ) -> None:
        """`preamble` introduces a first page. Like the path, it gives way when room is short."""
        self._page, self._preamble, self._notices = page, preamble, notices
        self._path.show_walk(walk.back_to(walk.page_start))
        clear(self.body, keep=1)
        # In one widget, so that it is laid out once and not after each part.
        self._sheet, self._rest = QWidget(), column(gap=8)
        self._rest.setContentsMargins(0, 6, 0, 0)
        widgets = (*([preamble] if preamble else []), *notices, *page.widgets)
        self._sheet.setLayout(column(*widgets, self._rest, None, gap=_GAP))
        self.body.addWidget(self._sheet)

    def mark(self, walk: Walk, sequel: Callable[[], Iterable[QWidget]]) -> None:
        """Mark the current step. `sequel` is built under the page once that is on screen."""
        self._current, self._finished, self._sequel = len(walk.moves), walk.finished, sequel
        for place, line in self._page.lines.items():
            is_ahead = place > self._current
            line.set_state(
                "ticked" if place < self._current else "ahead" if is_ahead else "current"
            )
        for button in self._page.answers:
            button.setEnabled(not walk.awaits_tick)
        self._later.start()

    def fits(self, width: int) -> bool:
        """Whether the whole page would be in sight, in type of the usual size, at this width."""
        self._set_density(NORMAL)
        bar = self.verticalScrollBar().sizeHint().width()
        return self._bottoms(width - bar)[-1] <= self.viewport().height()

    def fit(self) -> None:
        """Choose the size of type, and scroll to the current step."""
        if not (self._page.lines and self.isVisible()):
            return
        width, room = self.viewport().width(), self.viewport().height()
        self._choose_density(width, room)
        bottoms, rows = self._bottoms(width), self._path.row_heights(width)
        preamble = self._preamble.heightForWidth(width) + _GAP if self._preamble else 0
        wanted = bottoms[-1] + (_ROOM_FOR_SUMMARY if self._finished else 0)
        top, above = sum(rows) + preamble, 0
        for height in (preamble, *reversed(rows)):
            if above + height > min(room - wanted, room * _MOST_FOR_PATH):
                break
            above += height
        # Ticked steps make way, whole, for those that would otherwise be out of sight.
        passed = bottoms[: self._index_of(self._current) + 1]
        hidden = next((each for each in passed if wanted - each <= room), passed[-1])
        self._start = top - above + (hidden + _GAP if hidden and not self._notices else 0)
        self._end, self._end_of_ticks = top + bottoms[-1], top + bottoms[self._count_of_ticks()]
        self._seen_until = 0
        # Tall enough to scroll that far, so that no row is cut in two.
        self._sheet.setMinimumHeight(room + self._start - sum(rows))
        self._place()

    def read_on(self) -> None:
        bar = self.verticalScrollBar()
        bar.setValue(
            min(bar.value() + bar.pageStep() - 2 * TOUCH_TARGET, self._end - bar.pageStep())
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()
        super().resizeEvent(event)

    def _choose_density(self, width: int, room: int) -> None:
        """The largest type that shows the page, or else at least the steps to tick."""
        for density in (ROOMY, NORMAL, TIGHT):
            self._set_density(density)
            if self._bottoms(width)[-1] <= room:
                return
        if self._bottoms(width)[self._count_of_ticks()] > room:
            self._set_density(TERSE)

    def _set_density(self, density: Density) -> None:
        for line in self._page.lines.values():
            line.set_density(density)
        for button in self._page.answers:
            button.set_size(density.answers, density.answer_height)

    def _bottoms(self, width: int) -> list[int]:
        """Where the page's first 0, 1, 2… widgets end."""
        widgets = (*self._notices, *self._page.widgets)
        ends = accumulate(each.heightForWidth(width) + _GAP for each in widgets)
        return [0, *(end - _GAP for end in ends)]

    def _index_of(self, place: int) -> int:
        return len(self._notices) + self._page.widgets.index(self._page.lines[place])

    def _count_of_ticks(self) -> int:
        """How many widgets there are up to the last step that has a tick."""
        places = list(self._page.lines)
        return self._index_of(places[-2]) + 1 if places[1:] else 0

    def _add_sequel(self) -> None:
        clear(self._rest)
        add(self._rest, *self._sequel())

    def _place(self) -> None:
        self.verticalScrollBar().setValue(self._start)
        self._note_view()

    def _note_view(self) -> None:
        bottom = max(self.verticalScrollBar().value(), self._start) + self.viewport().height()
        self._seen_until = max(self._seen_until, bottom)
        self.viewed.emit()
