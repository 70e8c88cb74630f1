"""The clauses behind a statement, each one tap from its wording."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.ui.kit.button import Button
from assistant.ui.kit.layouts import Flow

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class Citations(Flow):
    def __init__(
        self,
        ui: "Ui",
        cites: Iterable[str],
        show: Callable[[str], object] | None = None,
        others: Iterable[QWidget] = (),
    ) -> None:
        """`others` are further small buttons for the same line."""
        chips = [
            Button(
                ui,
                ui.app.rulebook.citation(ref),
                partial(show or ui.show_clause, ref),
                kind="soft",
                icon="book-open-page-variant-outline",
                style="small",
                icon_size=20,
            )
            for ref in cites
        ]
        super().__init__([*chips, *others])
