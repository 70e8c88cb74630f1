"""The signaller's Home: emergencies, the open faults, the one in hand, and the orders."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.base.schema import clause_order
from assistant.services.desk.fault_text import fault_name, fault_nature, fault_span
from assistant.store.faults import Fault
from assistant.ui.context import Ui
from assistant.ui.desk.fault_panel import Command, FaultPanel, fault_commands, print_report
from assistant.ui.desk.order_column import order_column
from assistant.ui.desk.particulars import SELECTED, ask_new_fault
from assistant.ui.frame.restriction_list import by_urgency, restriction_card
from assistant.ui.home_screen import BaseHome
from assistant.ui.item_list import item_grid
from assistant.ui.kit import Button, Flow, Grid, Label, Notice, Scroll, add, column, row
from assistant.ui.kit.layouts import Item

_WIDTHS_FOR_COLUMNS = (880, 1600)
_LAID_OUT_MS = 20
_MOST_THROUGH, _MOST_CLOSED, _ROWS_ABOVE_PANEL = 4, 3, 5


class DeskScreen(BaseHome):
    """Three columns on a desk's monitor, two on a tablet, and one where it is upright."""

    # Each restriction stands with its fault, and none over the whole desk.
    has_bar = False

    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        app, t = self.app, self.t
        self._columns, self._stamp = self._room_for_columns(), self._read_stamp()
        self._faults, self._barred = app.faults.open_ones(), app.overviews.barred()
        chosen = (each for each in self._faults if each.id == ui.drafts.get(SELECTED))
        self._chosen = next(chosen, self._faults[0] if self._faults else None)
        self._rows = {fault.id: self._row(fault) for fault in self._faults}
        self._panel = self._panel_of(self._chosen) if self._chosen else None
        commands = [
            Command("Ctrl+O", t("New fault"), "plus", partial(ask_new_fault, ui, "fault")),
            Command("Ctrl+U", t("Closure"), "minus-circle", partial(ask_new_fault, ui, "closure")),
            Command("Ctrl+H", t("Hand-over"), "account-switch-outline", partial(ui.go, "handover")),
        ]
        for command in commands:
            self.shortcut(command.keys, command.action)
        self.shortcut("Down", partial(self._choose_neighbour, 1))
        self.shortcut("Up", partial(self._choose_neighbour, -1))
        buttons = [each.button(ui, with_keys=self._columns == 3) for each in commands]
        if ui.theme.compact and self._columns == 2:
            for button in buttons[1:]:
                button.shrink_to_icon()
        self._lay_out(buttons)

    def entered(self) -> None:
        super().entered()
        # In one column, scrolling would take the emergencies out of sight.
        if self._chosen and self._columns > 1:
            reveal = partial(self._list.ensureWidgetVisible, self._rows[self._chosen.id])
            QTimer.singleShot(_LAID_OUT_MS, self, reveal)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        if self._room_for_columns() != self._columns:
            QTimer.singleShot(0, self, self.keep_up)

    def keep_up(self) -> None:
        if (self._read_stamp(), self._room_for_columns()) != (self._stamp, self._columns):
            if self.ui.window.page is self and not self.ui.window.sheets():
                self.ui.reload()
            return
        for fault in self._faults:
            self._rows[fault.id].set_text(fault_name(fault, self.t), self._summary(fault))
        if self._panel:
            self._panel.show_age()

    def _read_stamp(self) -> object:
        return self.app.database.version()

    def _room_for_columns(self) -> int:
        width = self.ui.owner.width() - self.ui.window.rail_width
        return 1 + sum(width >= self.ui.theme.px(each) for each in _WIDTHS_FOR_COLUMNS)

    def _lay_out(self, commands: list[Button]) -> None:
        ui, t = self.ui, self.t
        icon_size, tile_width = (24, 168) if ui.theme.compact else (30, 196)
        tiles = Grid(
            self.emergency_tiles(56, icon_size), ui.theme.px(tile_width), gap=6, spread=True
        )
        panel = [self._panel] if self._panel else []
        rows: list[Item] = [*self._rows.values()]
        if self._columns == 1 and self._chosen:
            # A short list stays whole above the panel, so that no closure is out of sight.
            above = max(self._faults.index(self._chosen) + 1, _ROWS_ABOVE_PANEL)
            rows.insert(above, panel.pop())
        faults = [
            *self.news(),
            Label(ui, t("Faults and closures"), "heading"),
            *([] if self._columns == 3 else [Flow(commands, gap=6)]),
            *(rows or [Label(ui, t("None is open."), tone="muted")]),
            *self._without_fault(),
        ]
        orders, library = list(order_column(ui, self._faults)), list(self._library())
        self.body.setSpacing(10)
        if self._columns == 1:
            self._list = self.add_scroll(tiles, *faults, *orders, *library, gap=6)
            return
        self._list = Scroll(ui, *faults, *(orders if self._columns == 2 else ()), gap=6)
        add(self._list.body, *self._closed())
        panes = row(gap=14)
        panes.addWidget(self._list, 8 if self._columns == 3 else 11)
        panes.addWidget(Scroll(ui, *panel, *library, gap=6), 19)
        if self._columns == 3:
            panes.addWidget(Scroll(ui, *orders, gap=6), 8)
        self.body.addLayout(
            row(
                tiles,
                *(column(each, None) for each in commands if self._columns == 3),
                gap=6,
                grow=0,
            )
        )
        self.body.addLayout(panes, 1)

    def _panel_of(self, fault: Fault) -> FaultPanel:
        seen = self.app.overviews.of(fault, _MOST_THROUGH)
        commands = fault_commands(self.ui, seen)
        for command in (*commands[0], *commands[1]):
            self.shortcut(command.keys, command.action)
        return FaultPanel(self.ui, seen, commands, with_keys=self._columns == 3)

    def _row(self, fault: Fault) -> Button:
        is_shut = fault.kind == "closure" or fault.id in self._barred
        return Button(
            self.ui,
            fault_name(fault, self.t),
            partial(self._choose, fault),
            kind="primary" if fault is self._chosen else "barred" if is_shut else "card",
            icon="minus-circle" if is_shut else "alert-outline",
            detail=self._summary(fault),
            wide=True,
        )

    def _summary(self, fault: Fault) -> str:
        t = self.t
        unserved = sum(each.is_only_expected for each in fault.waiting)
        state = (
            fault_span(fault, self.app.now(), t),
            t("No train may pass") if fault.id in self._barred else "",
            t("Trains to serve: {count}", count=unserved) if unserved else "",
        )
        return f"{fault_nature(fault, t)}\n" + " · ".join(filter(None, state))

    def _without_fault(self) -> Iterator[QWidget]:
        ui, t, everywhere = self.ui, self.t, self.app.restrictions()
        here = by_urgency(each for each in everywhere if each.network == self.app.settings.network)
        if here:
            yield Label(ui, t("Restrictions without a fault"), "strong", "muted")
        for each in here:
            yield restriction_card(ui, each, ui.reload, narrow=self._columns > 1)
        if elsewhere := len(everywhere) - len(here):
            yield Notice(ui, t("In force on the other network: {count}", count=elsewhere))
        yield from self.section(t("Open procedures"), self.open_runs())

    def _closed(self) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        if closed := self.app.faults.last_closed(_MOST_CLOSED):
            yield Label(ui, t("Closed lately"), "strong", "muted")
        for fault in closed:
            name, span = fault_name(fault, t), fault_span(fault, self.app.now(), t)
            report = partial(print_report, ui, fault)
            yield Button(
                ui, name, report, kind="quiet", icon="printer-outline", detail=span, wide=True
            )

    def _library(self) -> Iterator[QWidget]:
        own = [self.app.items.get(each.id) for each in self.own_procedures(emergency=False)]
        own.sort(key=lambda item: clause_order(next(iter(item.cites), "")))
        yield from self.section(
            self.t("Signaller’s procedures"), item_grid(self.ui, own, detail=False)
        )
        yield from self.ways_into_rules()
        if self._columns == 1:
            yield from self._closed()

    def _choose(self, fault: Fault) -> None:
        self.ui.drafts[SELECTED] = fault.id
        self.ui.reload()

    def _choose_neighbour(self, step: int) -> None:
        if self._chosen:
            self._choose(
                self._faults[(self._faults.index(self._chosen) + step) % len(self._faults)]
            )
