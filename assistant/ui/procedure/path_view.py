"""The steps taken so far. A tap on one goes back to it."""

from collections.abc import Callable
from functools import partial

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Scroll, clear
from assistant.ui.kit.theme import TOUCH_TARGET


class PathView(Scroll):
    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        super().__init__(ui, gap=0)
        self._ui, self._go_back = ui, go_back
        self._shown: tuple[int, ...] = ()
        self._room = 0
        bar = self.verticalScrollBar()
        bar.rangeChanged.connect(lambda _, end: bar.setValue(end))

    def show_walk(self, walk: Walk) -> None:
        pairs = enumerate(zip(self._shown, walk.moves, strict=False))
        kept = next((n for n, (a, b) in pairs if a != b), min(len(self._shown), len(walk.moves)))
        clear(self.body, keep=kept)
        for position in range(kept, len(walk.moves)):
            row = self._row(walk, position)
            self.body.addWidget(row)
            # A row that Qt has yet to show would not count in the height.
            row.show()
        self._shown = walk.moves
        self.fit(self._room)

    def fit(self, room: int) -> None:
        """As tall as its rows, within `room`."""
        self._room = room
        wanted = self.body.heightForWidth(self.width() - 12)
        self.setFixedHeight(max(TOUCH_TARGET, min(wanted, room)))
        self.setVisible(bool(self._shown))

    def _row(self, walk: Walk, position: int) -> Button:
        step, answer = walk.steps[position], walk.answer_at(position)
        return Button(
            self._ui,
            f"{step.text} → {answer}" if answer else step.text,
            partial(self._go_back, position),
            kind="quiet",
            icon="check",
            trailing="undo",
            style="small",
            wide=True,
            icon_size=22,
        )
