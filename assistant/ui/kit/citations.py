"""The clauses behind a statement, each one tap from its wording."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.ui.kit.button import Button
from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Flow


class Citations(Flow):
    def __init__(
        self,
        ui: Host,
        cites: Iterable[str],
        show: Callable[[str], object] | None = None,
        others: Iterable[QWidget] = (),
    ) -> None:
        """`others` are further small buttons for the same line."""
        chips = [
            Button(
                ui,
                ui.citation(ref),
                partial(show or ui.show_clause, ref),
                kind="soft",
                icon="book-open-page-variant-outline",
                style="small",
                icon_size=20,
            )
            for ref in cites
        ]
        super().__init__([*chips, *others])
