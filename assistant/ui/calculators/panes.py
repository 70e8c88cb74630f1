"""What is entered and what comes of it, on a wide screen and on a narrow one."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLayout, QWidget

from assistant.base.messages import InputError
from assistant.calc.result import Result
from assistant.ui.kit import Button, Scroll, add, clear, column, row

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_SIDE_BY_SIDE_FROM = 940


class Panes(QWidget):
    """When narrow, the two scroll as one, above a line that keeps the main figures in sight."""

    def __init__(self, ui: "Ui", shares: tuple[int, int]) -> None:
        super().__init__()
        self.ui = ui
        self.entered = column()
        self._results = QWidget()
        self._result_body = column(gap=10)
        self._results.setLayout(self._result_body)
        self._first, self._second = Scroll(ui, self.entered, gap=20), Scroll(ui, self._results)
        self._summary = Button(
            ui, "", self._scroll_to_result, kind="soft", trailing="chevron-down", wide=True
        )
        self._side_by_side = True
        both = row(gap=20)
        both.addWidget(self._first, shares[0])
        both.addWidget(self._second, shares[1])
        outer = column(gap=8)
        outer.addLayout(both, 1)
        outer.addWidget(self._summary)
        outer.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        self.setLayout(outer)
        self._summary.hide()

    def show_result(self, result: Result | InputError, *widgets: QWidget) -> None:
        clear(self._result_body)
        add(self._result_body, *widgets)
        for widget in widgets:
            # Shown later, they would leave the pane empty for a moment and lose its scrolling.
            widget.show()
        t = self.ui.t
        alarm = isinstance(result, Result) and any(each.alarm for each in result.headlines)
        self._summary.kind = "danger" if alarm else "soft"
        if isinstance(result, InputError):
            self._summary.set_text(t.render(result.message))
            self._summary.set_icon("information-outline")
            return
        count = len(result.warnings)
        warnings = t.plural("{count} warning", "{count} warnings", count) if count else ""
        unchecked = (
            t("Not checked: {text}", text=len(result.open_points)) if result.open_points else ""
        )
        remarks = " · ".join(filter(None, (warnings, unchecked)))
        self._summary.set_text(self.ui.app.calculations.summary(result), remarks)
        self._summary.set_icon("alert-outline" if count else "equal")

    def keep_in_sight(self, widget: QWidget) -> None:
        """Once the layout has settled."""
        QTimer.singleShot(0, widget, lambda: self._first.ensureWidgetVisible(widget))

    def minimumSizeHint(self) -> QSize:
        return QSize(200, 120)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        wide = self.width() >= self.ui.theme.px(_SIDE_BY_SIDE_FROM)
        if wide != self._side_by_side:
            self._side_by_side = wide
            (self._second if wide else self._first).body.addWidget(self._results)
            self._second.setVisible(wide)
            self._summary.setHidden(wide)

    def _scroll_to_result(self) -> None:
        self._first.verticalScrollBar().setValue(self._results.y())
