"""The clause beside a step."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent

from assistant.ui.context import Ui
from assistant.ui.kit import Card, Label, Scroll, clear
from assistant.ui.reference.clause_view import ClauseView


class ClausePane(Card):
    def __init__(self, ui: Ui, procedure_id: str) -> None:
        self._title, self._scroll = Label(ui, "", "heading", wrap=False), Scroll(ui)
        super().__init__(ui, self._title, self._scroll, gap=2, margin=14)
        self._ui, self._procedure_id = ui, procedure_id
        self._ref: str | None = None
        # The step is drawn first, and never waits for the library.
        self._filler = QTimer(self, singleShot=True, interval=1)
        self._filler.timeout.connect(self._load)

    def show_clause(self, ref: str | None) -> None:
        if ref != self._ref:
            self._ref = ref
            self._title.setText(self._ui.app.rulebook.citation(ref) if ref else "")
            clear(self._scroll.body)
            self._filler.start()

    def showEvent(self, _event: QShowEvent) -> None:
        self._filler.start()

    def _load(self) -> None:
        if self._ref and self.isVisible() and not self._scroll.body.count():
            self._scroll.body.addWidget(ClauseView(self._ui, self._ref, self._procedure_id))
