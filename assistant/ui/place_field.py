"""A field that offers the operator's places. What is typed stays unless one is picked."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from assistant.ui.kit import Button, Field, Flow, clear, column
from assistant.ui.kit.fields import Changed

if TYPE_CHECKING:
    from assistant.ui.context import Ui

# A property of the line edit, true while the arrow keys go through the places.
OFFERING = "offering"
_MOST_OFFERED = 4
_STEPS: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class PlaceField(Field):
    def __init__(
        self,
        ui: "Ui",
        label: str,
        text: str = "",
        changed: Changed | None = None,
        *,
        unit: str = "",
        hint: str = "",
    ) -> None:
        super().__init__(ui, label, text, changed, unit=unit, hint=hint)
        self._tables = ui.app.operator_tables
        self._offers, self._buttons = column(), dict[str, Button]()
        self._typed = text
        self.add_under_editor(self._offers)
        self.edit.textEdited.connect(self._offer)
        self.edit.editingFinished.connect(partial(self._offer, ""))
        self.edit.installEventFilter(self)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        """The arrows go through the places, and back to what was typed."""
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        if not (self._buttons and event.key() in _STEPS):
            return False
        texts = list(dict.fromkeys((self._typed, *self._buttons)))
        current = texts.index(self.text) if self.text in texts else 0
        self.edit.setText(texts[(current + _STEPS[event.key()]) % len(texts)])
        for name, button in self._buttons.items():
            button.setChecked(name == self.text)
        return True

    def _offer(self, typed: str) -> None:
        clear(self._offers)
        self._typed, self._buttons = typed, {}
        for place in self._tables.places(typed, _MOST_OFFERED):
            text = " · ".join(filter(None, (place.name, place.abbreviation)))
            icon = None if self._buttons else "arrow-down"
            pick = partial(self._pick, place.name)
            button = Button(
                self.ui, text, pick, kind="soft", icon=icon, icon_size=18, style="small"
            )
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setCheckable(True)
            self._buttons.setdefault(place.name, button)
        self.edit.setProperty(OFFERING, bool(self._buttons))
        if self._buttons:
            self._offers.addWidget(Flow(self._buttons.values(), gap=4))

    def _pick(self, name: str) -> None:
        self.edit.setText(name)
        self._offer("")
