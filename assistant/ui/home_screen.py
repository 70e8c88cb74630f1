"""Home: emergencies first, then what was interrupted, then ways into the rules."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.schema import clause_order
from assistant.services.items import item_of
from assistant.store.runs import Run
from assistant.ui.item_list import item_grid
from assistant.ui.kit import Button, Grid, Label, Notice, Screen
from assistant.ui.settings.rule_news import rule_news

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_RECENT = 6


class HomeScreen(Screen):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        t, settings, personal = self.t, self.app.settings, self.app.personal
        self.setAccessibleName(t("Home"))
        self._procedures = self.app.rulebook.procedures_for(settings.network, settings.role)
        self.add_scroll(
            *self._section(t("Emergency"), self._emergencies()),
            *rule_news(ui),
            *self._faults(),
            *self._section(t("Open procedures"), self._open_runs()),
            *(self._desk() if settings.role == "signaller" else ()),
            *self._section(t("Bookmarks"), item_grid(ui, personal.bookmarks(), detail=False)),
            *self._section(t("Topics"), topic_grid(ui)),
            *self._section(t("Recent"), item_grid(ui, personal.recent(_RECENT), detail=False)),
            gap=8,
        )

    def _section(self, title: str, grid: Grid) -> list[QWidget]:
        if not grid.children():
            return []
        return [Label(self.ui, title, "strong", "muted"), grid]

    def _emergencies(self) -> Grid:
        tiles = [
            Button(
                self.ui,
                each.title,
                partial(self.ui.open, each.id),
                kind="danger",
                icon=each.icon or "alert-octagon",
                wide=True,
                height=84,
                icon_size=38,
            )
            for each in self._procedures
            if each.emergency
        ]
        return Grid(tiles, self.ui.theme.px(262), gap=8)

    def _faults(self) -> Iterator[Notice]:
        if faulty := self.app.content.faulty_files(self.app.language):
            text = self.t(
                "These files have faults and were left out: {files}. “railrules check” says why.",
                files=", ".join(faulty),
            )
            yield Notice(self.ui, text, "caution")

    def _open_runs(self) -> Grid:
        buttons = [self._resume_button(run) for run in self.app.runs.open_runs()]
        return Grid(buttons, self.ui.theme.px(420), gap=8)

    def _resume_button(self, run: Run) -> Button:
        walk = self.app.runs.shown(run)
        when = run.reached_at[-1]
        time = when.time() if when.date() == self.app.now().date() else when
        return Button(
            self.ui,
            walk.procedure.title,
            partial(self.ui.go, "procedure", run_id=run.id),
            kind="card" if walk.finished else "primary",
            icon="flag-checkered" if walk.finished else "play-circle-outline",
            detail=self.t("{time} · {step}", time=time, step=walk.step.text),
            trailing="chevron-right",
            wide=True,
            icon_size=34,
        )

    def _desk(self) -> list[QWidget]:
        t, ui = self.t, self.ui
        count = len(self.app.orders.in_force())
        register = Button(
            ui,
            t("Register of orders"),
            partial(ui.go, "orders"),
            kind="soft",
            icon="clipboard-list-outline",
            detail=t.plural("{count} order in force", "{count} orders in force", count),
            trailing="chevron-right",
            wide=True,
        )
        own = [item_of(p) for p in self._procedures if "signaller" in p.roles and not p.emergency]
        own.sort(key=lambda item: clause_order(next(iter(item.cites), "")))
        procedures = item_grid(ui, own, detail=False)
        return [register, *self._section(t("Signaller’s procedures"), procedures)]


def topic_grid(ui: "Ui") -> Grid:
    used = {item.topic for item in ui.app.items.rules()}
    buttons = [
        Button(
            ui,
            topic.title,
            partial(ui.go, "topic", topic_id=topic.id),
            kind="card",
            icon=topic.icon,
            wide=True,
            height=64,
            icon_size=30,
        )
        for topic in ui.app.rulebook.topics.values()
        if topic.id in used
    ]
    return Grid(buttons, ui.theme.px(262), gap=8)
