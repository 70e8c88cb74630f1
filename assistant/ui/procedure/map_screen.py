"""The whole tree of a procedure, with the path taken."""

from functools import partial

from assistant.ui.context import Ui
from assistant.ui.kit import Button, Citations, Label, Option, Sheet, add
from assistant.ui.procedure.map_view import MapView
from assistant.ui.procedure.step_line import StepLine
from assistant.ui.reference import remarks
from assistant.ui.screen import Screen

_ZOOM_STEP = 1.3


class MapScreen(Screen):
    def __init__(self, ui: Ui, run_id: str) -> None:
        super().__init__(ui)
        t, self._run = self.t, self.app.runs.get(run_id)
        self._walk = self.app.runs.shown(self._run)
        view = self._view = MapView(ui, self._walk, self._show_step)
        tools = (
            (t("Zoom out"), "magnify-minus-outline", "-", partial(view.zoom_by, 1 / _ZOOM_STEP)),
            (t("Zoom in"), "magnify-plus-outline", "+", partial(view.zoom_by, _ZOOM_STEP)),
            (t("Whole tree"), "fit-to-screen-outline", "0", view.show_all),
            (t("Current step"), "map-marker", "Home", view.show_current),
            (t("Close the map"), "close", "M", self._leave),
        )
        buttons = []
        for name, icon, key, action in tools:
            buttons.append(Button(ui, name, action, icon=icon, icon_only=True))
            self.shortcut(key, action)
        hint = t("Tap a ticked step to go back to it.") if self._run.moves else ""
        self.add_header(self._walk.procedure.title, hint, buttons)
        self.body.addWidget(view, 1)

    def entered(self) -> None:
        self._view.setFocus()

    def keep_up(self) -> None:
        if self.app.runs.has_changed(self._run):
            self.ui.reload()

    def _show_step(self, step_id: str) -> None:
        ui, t, path = self.ui, self.t, self._walk.path
        step = self._walk.procedure.steps[step_id]
        if step_id == self._walk.visits[-1].outermost.step_id:
            self._leave()
            return
        warnings = remarks.edition_warning(ui, step.cites)
        sources = (Citations(ui, step.cites), *remarks.caveat_labels(ui, step.cites))
        if step_id not in path:
            Sheet(ui, t("Not on your path"), StepLine(ui, step), *warnings, *sources)
            return
        # After a loop, its last visit: that withdraws the least.
        position = len(path) - 1 - path[::-1].index(step_id)
        back = Option(t("Go back to this step"), partial(self._go_back, position), "primary")
        effect = Label(ui, t("The answers and restrictions after this step are withdrawn."))
        options = [back, Option(t("Cancel"))]
        sheet = Sheet(ui, t("On your path"), effect, StepLine(ui, step), options=options)
        add(sheet.body, *warnings, *sources)

    def _go_back(self, position: int) -> None:
        self.app.runs.back_to(self._run, position)
        self._leave()

    def _leave(self) -> None:
        self.ui.back()
