"""A column that knows whether all of it has been on screen."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QPaintEvent

from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Item
from assistant.ui.kit.scroll import Scroll
from assistant.ui.kit.theme import TOUCH_TARGET


class ReadThrough(Scroll):
    """What a jump of the scroll bar has passed over does not count as seen."""

    places_itself = True
    all_seen = Signal()

    def __init__(self, ui: Host, *items: Item, gap: int = 12) -> None:
        self.was_all_seen = False
        # How far down the page has been shown without a gap, and the size that it had then.
        self._seen_until, self._page_size = 0, QSize()
        super().__init__(ui, *items, gap=gap)

    def read_on(self) -> None:
        """Show what comes next, from a little before it, so that no line stays cut in two."""
        overlap = min(TOUCH_TARGET, self.viewport().height() // 4)
        self.verticalScrollBar().setValue(self._seen_until - overlap)

    def paintEvent(self, _event: QPaintEvent) -> None:
        if self.was_all_seen or not (page := self.widget()):
            return
        if page.size() != self._page_size:
            self._seen_until, self._page_size = 0, page.size()
        top = self.verticalScrollBar().value()
        if top <= self._seen_until:
            self._seen_until = max(self._seen_until, top + self.viewport().height())
        if self._seen_until >= page.height():
            self.was_all_seen = True
            self.all_seen.emit()
