"""The steps taken so far. A tap on one goes back to it."""

from collections.abc import Callable
from functools import partial

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.kit import Button
from assistant.ui.kit.layouts import discard


class PathRows:
    def __init__(self, ui: Ui, go_back: Callable[[int], object]) -> None:
        self._ui, self._go_back = ui, go_back
        self._shown: tuple[int, ...] = ()
        self.rows: list[Button] = []

    def follow(self, walk: Walk) -> list[Button]:
        """Keep the rows that this walk shares with the last, and return the new ones."""
        pairs = enumerate(zip(self._shown, walk.moves, strict=False))
        kept = next((n for n, (a, b) in pairs if a != b), min(len(self._shown), len(walk.moves)))
        for row in self.rows[kept:]:
            discard(row)
        self.rows[kept:] = [self._row(walk, n) for n in range(kept, len(walk.moves))]
        self._shown = walk.moves
        return self.rows[kept:]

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
