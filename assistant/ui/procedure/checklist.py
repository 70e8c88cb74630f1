"""The path and the page in one column. The page comes first; the path gets the room left."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, chain

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QWidget

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit.layouts import Flow, Stack, discard, height_of
from assistant.ui.kit.scroll import ScrollView
from assistant.ui.kit.theme import TOUCH_TARGET
from assistant.ui.procedure.page_parts import Page
from assistant.ui.procedure.path_rows import PathRows
from assistant.ui.procedure.step_line import NORMAL, ROOMY, TERSE, TIGHT, Density

_GAP, _ABOVE_SEQUEL = 4, 10
_MOST_FOR_PATH = 0.3
_ROOM_FOR_SUMMARY = 240


class Checklist(ScrollView):
    """It places its rows itself, once for each step. Qt's layouts would do so many times."""

    places_itself = True
    # The part that is in sight has changed.
    viewed = Signal()

    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        self._column = QWidget()
        super().__init__(ui, self._column)
        self._path = PathRows(ui, go_back)
        self._page = Page({}, [], [])
        self._preamble: Sequence[QWidget] = ()
        self._notices: Sequence[QWidget] = ()
        self._sequel: Sequence[QWidget] = ()
        self._make_sequel: Callable[[], Iterable[QWidget]] = tuple
        self._current, self._finished, self.is_fitted = 0, False, False
        # A new page has no width, and stays hidden, until it is fitted.
        self._width = self._room = 0
        # Heights in the column: where it is scrolled to, and where the last tick and answer end.
        self._start = self._end_of_ticks = self._end = self._seen_until = 0
        # A bar that came and went would make every text wrap anew.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._bar_width = self.verticalScrollBar().sizeHint().width()
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._later = QTimer(self, singleShot=True, interval=0)
        self._later.timeout.connect(self._add_sequel)
        self.verticalScrollBar().valueChanged.connect(self._note_view)

    @property
    def has_more_below(self) -> bool:
        return self.verticalScrollBar().value() < self._end - self._room

    @property
    def every_tick_was_seen(self) -> bool:
        return self._seen_until >= self._end_of_ticks

    def show_page(
        self, walk: Walk, page: Page, preamble: Sequence[QWidget], notices: Sequence[QWidget]
    ) -> None:
        """`preamble` introduces a first page. Like the path, it gives way when room is short."""
        for widget in (*self._preamble, *self._notices, *self._page.widgets, *self._sequel):
            discard(widget)
        self._page, self._preamble, self._notices, self._sequel = page, preamble, notices, ()
        self._width = 0
        rows = self._path.follow(walk.back_to(walk.page_start))
        self._adopt(*rows, *preamble, *notices, *page.widgets)

    def mark(self, walk: Walk, sequel: Callable[[], Iterable[QWidget]]) -> None:
        """Mark the current step. `sequel` is built under the page once that is on screen."""
        self._current, self._finished, self._make_sequel = len(walk.moves), walk.finished, sequel
        for place, line in self._page.lines.items():
            is_ahead = place > self._current
            line.set_state(
                "ticked" if place < self._current else "ahead" if is_ahead else "current"
            )
        for button in self._page.answers:
            button.setEnabled(not walk.awaits_tick)
        self.is_fitted = False
        self._later.start()

    def fits(self, width: int, room: int) -> bool:
        """Whether the whole page would be in sight at this size, in type of the usual size."""
        return self._shows_all(width - self._bar_width, room, NORMAL)

    def fit(self, width: int, room: int) -> None:
        """Take this size, choose the size of type, and scroll to the current step."""
        self._width, self._room, self.is_fitted = width - self._bar_width, room, True
        density = self._largest_type()
        self._page.set_density(density)
        bottoms = list(self._bottoms(self._width, density))
        before = [row.heightForWidth(self._width) for row in self._path.rows]
        before += [height_of(each, self._width) + _GAP for each in self._preamble]
        wanted = bottoms[-1] + (_ROOM_FOR_SUMMARY if self._finished else 0)
        top, spare = sum(before), min(room - wanted, room * _MOST_FOR_PATH)
        above = max((each for each in accumulate(reversed(before)) if each <= spare), default=0)
        # Ticked steps make way, whole, for those that would otherwise be out of sight.
        passed = bottoms[: self._index_of(self._current) + 1]
        hidden = next((each for each in passed if wanted - each <= room), passed[-1])
        self._start = top - above + (hidden + _GAP if hidden and not self._notices else 0)
        self._end, self._end_of_ticks = top + bottoms[-1], top + bottoms[self._count_of_ticks()]
        self.resize(width, room)
        self._arrange()
        self.verticalScrollBar().setValue(self._start)
        self._seen_until = 0
        self._note_view()

    def read_on(self) -> None:
        bar = self.verticalScrollBar()
        bar.setValue(
            min(bar.value() + bar.pageStep() - 2 * TOUCH_TARGET, self._end - bar.pageStep())
        )

    def _largest_type(self) -> Density:
        """The largest type that shows the page, or else at least the steps to tick."""
        if self._shows_all(self._width, self._room, NORMAL):
            return ROOMY if self._shows_all(self._width, self._room, ROOMY) else NORMAL
        end_of_ticks = list(self._bottoms(self._width, TIGHT))[self._count_of_ticks()]
        return TIGHT if end_of_ticks <= self._room else TERSE

    def _shows_all(self, width: int, room: int, density: Density) -> bool:
        return all(end <= room for end in self._bottoms(width, density))

    def _bottoms(self, width: int, density: Density) -> Iterator[int]:
        """Where the page's first 0, 1, 2… widgets end. Each is measured only when asked for."""
        notices = (height_of(each, width) for each in self._notices)
        heights = chain(notices, self._page.heights(width, density))
        return chain([0], accumulate(heights, lambda end, height: end + _GAP + height))

    def _index_of(self, place: int) -> int:
        return len(self._notices) + self._page.widgets.index(self._page.lines[place])

    def _count_of_ticks(self) -> int:
        """How many widgets there are up to the last step that has a tick."""
        places = list(self._page.lines)
        return self._index_of(places[-2]) + 1 if places[1:] else 0

    def _add_sequel(self) -> None:
        for widget in self._sequel:
            discard(widget)
        self._sequel = [Stack(self._make_sequel())]
        self._adopt(*self._sequel)
        self._arrange()

    def _adopt(self, *widgets: QWidget) -> None:
        for widget in widgets:
            widget.setParent(self._column)
            # Only these change their height by themselves, as when a field shows a message.
            if isinstance(widget, Flow):
                widget.rearranged.connect(self._arrange, Qt.ConnectionType.QueuedConnection)

    def _arrange(self) -> None:
        if not self._width:
            return
        end = self._stack(self._path.rows, 0, 0)
        end = self._stack((*self._preamble, *self._notices, *self._page.widgets), end, _GAP)
        end = self._stack(self._sequel, end + _ABOVE_SEQUEL, 0) if self._sequel else end
        # Tall enough to scroll as far as the start, so that no row is cut in two.
        self._column.resize(self._width, max(end, self._start + self._room))

    def _stack(self, widgets: Sequence[QWidget], top: int, gap: int) -> int:
        """Put the widgets one under the other, and return where the last ends."""
        for widget in widgets:
            height = height_of(widget, self._width)
            widget.setGeometry(0, top, self._width, height)
            widget.show()
            top += height + gap
        return top - gap

    def _note_view(self) -> None:
        bottom = max(self.verticalScrollBar().value(), self._start) + self._room
        self._seen_until = max(self._seen_until, bottom)
        self.viewed.emit()
