"""Above the step: its procedure's title, the other open procedures, and the tools."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtGui import QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.base.messages import shortened
from assistant.services.desk.fault_text import fault_name
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.home_screen import resume_button
from assistant.ui.kit import Button, Label, Sheet, row
from assistant.ui.kit.theme import TOUCH_TARGET

_ROOM_FOR_NAME = 1000
_GAP = 4


class Header(QWidget):
    """One line high where it can be, since the step needs the room."""

    def __init__(self, ui: Ui, run: Run, tools: Sequence[QWidget]) -> None:
        super().__init__()
        self.ui, runs = ui, ui.app.runs
        self._others = [
            o for o in runs.open_runs(run.fault_id) if o.id != run.id and not o.walk.finished
        ]
        self._fault_id, self._name = run.fault_id, runs.shown(run).procedure.title
        self._title = Label(ui, self._full_title(), "title")
        self._switch = Button(
            ui, "", self._choose_other, kind="card", icon="pause-circle-outline", scaled=False
        )
        self._tools_width = len(tools) * (TOUCH_TARGET + _GAP)
        self.setLayout(row(self._title, self._switch, *tools, gap=_GAP, grow=0))
        self._switch.setVisible(bool(self._others))

    def show_fault(self) -> None:
        """Its place may just have been noted."""
        if self._fault_id:
            self._title.setText(self._full_title())
            self._fit()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._fit()

    def _full_title(self) -> str:
        fault = self.ui.app.faults.find(self._fault_id)
        return f"{fault_name(fault, self.ui.t)} · {self._name}" if fault else self._name

    def _fit(self) -> None:
        room, font = self.width() - self._tools_width, self.ui.theme.font
        if self._others:
            self._name_others()
            room -= self._switch.width() + _GAP
        fixed = partial(font, scaled=False)
        for each in (font("title"), fixed("title"), fixed("heading"), fixed("strong")):
            if QFontMetrics(each).horizontalAdvance(self._title.text()) < room:
                break
        self._title.setFont(each)

    def _name_others(self) -> None:
        titles = [self.ui.app.runs.shown(run).procedure.title for run in self._others]
        name = shortened(titles[0], 24) + (f" +{len(titles) - 1}" if titles[1:] else "")
        self._switch.set_text(name if self.width() >= _ROOM_FOR_NAME else str(len(titles)))
        self._switch.setFixedSize(self._switch.sizeHint())
        self._switch.setAccessibleName(self.ui.t("Open procedures"))
        self._switch.setAccessibleDescription("\n".join(titles))

    def _choose_other(self) -> None:
        ui = self.ui
        if len(self._others) == 1:
            ui.go("procedure", run_id=self._others[0].id)
        else:
            Sheet(ui, ui.t("Open procedures"), *(resume_button(ui, run) for run in self._others))
