"""Home: emergencies first, then what was interrupted, then ways into the rules."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QWidget

from assistant.services.packed_rulebook import Heading
from assistant.store.runs import Run
from assistant.ui.item_list import item_grid
from assistant.ui.kit import Button, Grid, Label, Notice
from assistant.ui.rule_news import rule_news
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_RECENT = 6
_TILE_WIDTH = 262
# A tile's height, whether it follows the text size, and the height left for the rest of the screen.
_TILE_SIZES = ((84, True, 210), (60, True, 70), (60, False, 0))
_MARGINS_AND_BAR = 52


class BaseHome(Screen):
    """What the cab's Home and the signaller's desk share."""

    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        self.setAccessibleName(self.t("Home"))

    def own_procedures(self, *, emergency: bool) -> list[Heading]:
        """The procedures of the user's role that are emergencies, or those that are not."""
        app, role = self.app, self.app.settings.role
        headings = app.content.headings(app.language, app.settings.network)
        return [each for each in headings if role in each.roles and each.emergency == emergency]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Typing searches."""
        if event.text().isalnum() and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.ui.window.focus_search()
            QApplication.sendEvent(self.ui.window.search_field, event)
        else:
            super().keyPressEvent(event)

    def section(self, title: str, grid: Grid) -> list[QWidget]:
        if not grid.children():
            return []
        return [Label(self.ui, title, "strong", "muted"), grid]

    def emergency_tiles(self, height: int, icon_size: int) -> list[Button]:
        return [
            Button(
                self.ui,
                each.title,
                partial(self.ui.open, each.id),
                kind="danger",
                icon=each.icon or "alert-octagon",
                wide=True,
                height=height,
                icon_size=icon_size,
            )
            for each in self.own_procedures(emergency=True)
        ]

    def news(self) -> Iterator[QWidget]:
        yield from rule_news(self.ui)
        if faulty := self.app.content.faulty_files(self.app.language):
            text = self.t(
                "These files have faults and were left out: {files}. “railrules check” says why.",
                files=", ".join(faulty),
            )
            yield Notice(self.ui, text, "caution")

    def open_runs(self) -> Grid:
        buttons = [resume_button(self.ui, run) for run in self.app.runs.open_runs()]
        return Grid(buttons, self.ui.theme.px(420), gap=8, spread=True)

    def ways_into_rules(self) -> list[QWidget]:
        ui, t, personal = self.ui, self.t, self.app.personal
        return [
            *self.section(t("Bookmarks"), item_grid(ui, personal.bookmarks(), detail=False)),
            *self.section(t("Topics"), topic_grid(ui)),
            *self.section(t("Recent"), item_grid(ui, personal.recent(_RECENT), detail=False)),
        ]


class HomeScreen(BaseHome):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        self._tiles = self.emergency_tiles(height=84, icon_size=38)
        self._tile_grid = Grid(self._tiles, gap=8)
        self.add_scroll(
            *self.section(self.t("Emergency"), self._tile_grid),
            *self.news(),
            *self.section(self.t("Open procedures"), self.open_runs()),
            *self.ways_into_rules(),
            gap=8,
        )

    def resizeEvent(self, _event: QResizeEvent) -> None:
        """Every emergency stays one tap away, and if possible what was interrupted too."""
        theme, grid = self.ui.theme, self._tile_grid
        for height, scaled, left in _TILE_SIZES:
            for tile in self._tiles:
                tile.set_size("strong", height, scaled=scaled)
            grid.set_cell_width(theme.px(_TILE_WIDTH) if scaled else _TILE_WIDTH)
            if grid.heightForWidth(self.width() - _MARGINS_AND_BAR) <= self.height() - left:
                break


def resume_button(ui: "Ui", run: Run) -> Button:
    walk, when = ui.app.runs.shown(run), run.last_used
    time = ui.t.moment(when, ui.app.now().date())
    return Button(
        ui,
        walk.procedure.title,
        partial(ui.go, "procedure", run_id=run.id),
        kind="card" if walk.finished else "primary",
        icon="flag-checkered" if walk.finished else "play-circle-outline",
        detail=ui.t("{time} · {step}", time=time, step=walk.step.text),
        trailing="chevron-right",
        wide=True,
        icon_size=34,
    )


def topic_grid(ui: "Ui") -> Grid:
    used = {
        each.topic for each in ui.app.content.headings(ui.app.language, ui.app.settings.network)
    }
    buttons = [
        Button(
            ui,
            topic.title,
            partial(ui.go, "topic", topic_id=topic.id),
            kind="card",
            icon=topic.icon,
            wide=True,
            height=64,
        )
        for topic in ui.app.rulebook.topics.values()
        if topic.id in used
    ]
    return Grid(buttons, ui.theme.px(262), gap=8)
