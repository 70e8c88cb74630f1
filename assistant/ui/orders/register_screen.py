"""Orders: beginning a new one, and the register."""

import html
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QAbstractButton, QWidget

from assistant.orders.definition import Form
from assistant.orders.order import Order
from assistant.ui.kit import (
    Button,
    EmptyState,
    Field,
    Flow,
    Grid,
    Label,
    Notice,
    add,
    clear,
    column,
)
from assistant.ui.orders.register_list import order_rows
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_ENDED_AT_A_TIME = 20


class OrdersScreen(Screen):
    def __init__(self, ui: "Ui", wanted: str = "", limit: int = _ENDED_AT_A_TIME) -> None:
        super().__init__(ui)
        t, settings = self.t, self.app.settings
        self._wanted, self._limit = wanted, limit
        self._list = column(gap=6)
        forms = [form for form in self.app.forms.all().values() if form.network == settings.network]
        orders = [form for form in forms if form.code]
        for form in orders:
            if form.digit:
                self.shortcut(form.digit, partial(ui.open, form.id))
        if settings.role == "signaller":
            self._show_desk(forms, orders)
        else:
            self.add_header(t("Orders"))
            others = [form for form in forms if not form.code]
            self.add_scroll(
                *self._faults(),
                *self._tiles(t("New order"), orders),
                self._list,
                *self._tiles(t("Other forms"), others),
                gap=8,
            )
        self._fill()

    def _show_desk(self, forms: list[Form], orders: list[Form]) -> None:
        """A signaller knows the orders by their number, and needs the room for the register."""
        ui, t, settings = self.ui, self.t, self.app.settings
        sheet = Button(ui, t("Hand-over"), self._hand_over, icon="account-switch-outline")
        self.add_header(t("Register of orders"), settings.desk_location, [sheet])
        for keys in ("Ctrl+H", "Ctrl+P"):
            self.shortcut(keys, self._hand_over)
        self.add_scroll(
            *self._faults(),
            *self._desk_advice(),
            Flow(self._short_button(form) for form in orders),
            Field(ui, t("Find by train or identification"), self._wanted, self._find),
            self._list,
            *self._tiles(t("All forms"), forms),
            gap=8,
        )

    def _desk_advice(self) -> Iterator[Button]:
        if not self.app.settings.desk_prefix.strip():
            yield Button(
                self.ui,
                self.t("Set this desk’s prefix"),
                partial(self.ui.go, "settings"),
                kind="soft",
                icon="cog-outline",
                detail=self.t("Without one, another desk may give the same identifications."),
                trailing="chevron-right",
                wide=True,
            )

    def _faults(self) -> Iterator[Notice]:
        if faulty := self.app.forms.faulty_files:
            text = self.t(
                "These files have faults and were left out: {files}. “railrules check” says why.",
                files=", ".join(faulty),
            )
            yield Notice(self.ui, text, "caution")

    def _short_button(self, form: Form) -> Button:
        begin = partial(self.ui.open, form.id)
        button = Button(self.ui, form.code or "", begin, kind="primary", icon="plus", icon_size=20)
        button.setToolTip(f"<qt>{html.escape(form.name)}</qt>")
        return button

    def _tiles(self, title: str, forms: list[Form]) -> list[QWidget]:
        ui = self.ui
        tiles = [
            Button(
                ui,
                form.code or form.name,
                partial(ui.open, form.id),
                kind="card",
                detail=form.name if form.code else "",
                style="heading" if form.code else "strong",
                wide=True,
                height=64,
            )
            for form in forms
        ]
        return [Label(ui, title, "heading"), Grid(tiles, ui.theme.px(262), gap=8)] if tiles else []

    def keep_up(self) -> None:
        if self._orders() != self._listed:
            if isinstance(self.window().focusWidget(), QAbstractButton):
                # The focus must not pass from a row that goes to another order's button.
                self.setFocus()
            self._fill()

    def _orders(self) -> tuple[list[Order], list[Order], list[Order]]:
        register, wanted = self.app.register, self._wanted
        ended = register.ended(limit=self._limit + 1, wanted=wanted)
        return register.in_force(wanted=wanted), register.unconfirmed(wanted=wanted), ended

    def _fill(self) -> None:
        ui, t = self.ui, self.t
        clear(self._list)
        self._listed = in_force, unconfirmed, ended = self._orders()
        parts = {
            t("In force"): in_force,
            t("Not transmitted"): unconfirmed,
            t("Ended"): ended[: self._limit],
        }
        for title, orders in parts.items():
            add(self._list, *order_rows(ui, title, orders))
        if len(ended) > self._limit:
            add(self._list, Button(ui, t("Show older orders"), self._show_more, icon="history"))
        if not any(parts.values()) and self.app.settings.role == "signaller":
            title = t("No order matches") if self._wanted else t("No orders yet")
            add(self._list, EmptyState(ui, "clipboard-list-outline", title))

    def _find(self, text: str) -> None:
        self._wanted = text
        self.ui.stay(wanted=text)
        self._fill()

    def _show_more(self) -> None:
        self.ui.stay(wanted=self._wanted, limit=self._limit + _ENDED_AT_A_TIME)
        self.ui.reload()

    def _hand_over(self) -> None:
        self.ui.go("handover")
