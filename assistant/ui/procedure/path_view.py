"""The steps taken so far. A tap on one goes back to it."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit import Button, clear, column


class PathView(QWidget):
    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        super().__init__()
        self._ui, self._go_back = ui, go_back
        self._shown: tuple[int, ...] = ()
        self._rows: list[Button] = []
        self._body = column(gap=0)
        self.setLayout(self._body)

    def show_walk(self, walk: Walk) -> None:
        pairs = enumerate(zip(self._shown, walk.moves, strict=False))
        kept = next((n for n, (a, b) in pairs if a != b), min(len(self._shown), len(walk.moves)))
        clear(self._body, keep=kept)
        self._rows[kept:] = [self._row(walk, n) for n in range(kept, len(walk.moves))]
        for row in self._rows[kept:]:
            self._body.addWidget(row)
        self._shown = walk.moves

    def row_heights(self, width: int) -> list[int]:
        return [row.heightForWidth(width) for row in self._rows]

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
