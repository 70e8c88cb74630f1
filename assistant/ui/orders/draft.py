"""Keeping what is typed into an order."""

from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer

from assistant.base.messages import InputError
from assistant.orders.filling import Values
from assistant.orders.order import Order

if TYPE_CHECKING:
    from assistant.ui.context import Ui

# Writing to the disk at each keystroke would hold up a fast typist.
_SAVE_WITHIN_MS = 300


def hold(ui: "Ui", order: Order) -> None:
    """Keep a draft that is not in the register as it stands."""
    ui.drafts[_key(order.id)] = order


def release(ui: "Ui", order: Order) -> None:
    ui.drafts.pop(_key(order.id), None)


def latest(ui: "Ui", order_id: str) -> Order:
    if order := _find(ui, order_id):
        return order
    raise InputError("This order is no longer in the register.")


def _find(ui: "Ui", order_id: str) -> Order | None:
    stored = ui.app.orders.find(order_id)
    held: Order | None = ui.drafts.get(_key(order_id))
    return stored if stored and stored.confirmation else held or stored


class Draft(QObject):
    """An order being typed. It enters the register only with its first change."""

    def __init__(self, ui: "Ui", order: Order, parent: QObject) -> None:
        super().__init__(parent)
        self._ui, self.order = ui, order
        # As this window last read or wrote it. What differs from it was typed here.
        self._saved = ui.app.orders.find(order.id) or order
        self._unsaved = False
        self._timer = QTimer(self, singleShot=True, interval=_SAVE_WITHIN_MS)
        self._timer.timeout.connect(self._save_or_explain)

    def change(self, values: Values) -> None:
        self.order = replace(self.order, values=values)
        hold(self._ui, self.order)
        # After a failure it stays unsaved, so typing is not interrupted again and again.
        if not self._unsaved:
            self._timer.start()
        self._unsaved = True

    def save(self) -> None:
        self._timer.stop()
        if self._unsaved:
            self._ui.app.orders.save_draft(self._saved, self.order.values)
            self._saved = self.order = replace(self.order, status="draft")
            self._unsaved = False
            release(self._ui, self.order)

    @property
    def is_behind(self) -> bool:
        """Another window has changed, confirmed or removed it."""
        return _find(self._ui, self.order.id) != self.order

    def _save_or_explain(self) -> None:
        self._ui.attempt(self.save)


def _key(order_id: str) -> str:
    return f"order:{order_id}"
