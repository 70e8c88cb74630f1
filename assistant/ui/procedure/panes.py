"""The checklist, and beside it the clause where there is room for both."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.ui.context import Ui
from assistant.ui.procedure.checklist import Checklist
from assistant.ui.procedure.clause_pane import ClausePane

_ROOM_FOR_CLAUSE = 1000
_LIST_SHARE, _GAP = 0.65, 16


class Panes(QWidget):
    """It has no layout, so a change within a pane does not lay out the whole window anew."""

    def __init__(self, ui: Ui, screen: QWidget, checklist: Checklist, clause: ClausePane) -> None:
        super().__init__(screen)
        self._ui, self._screen, self._list, self._clause = ui, screen, checklist, clause
        checklist.setParent(self)
        clause.setParent(self)
        clause.hide()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self.share_room()

    def share_room(self) -> None:
        """The clause stands beside the steps only where it pushes none of them out of sight."""
        width, height = self.width(), self.height()
        beside = round((width - _GAP) * _LIST_SHARE)
        is_wide = self._screen.width() >= self._ui.theme.px(_ROOM_FOR_CLAUSE)
        has_clause = is_wide and self._list.fits(beside, height)
        if has_clause:
            self._clause.setGeometry(beside + _GAP, 0, width - beside - _GAP, height)
        self._clause.setVisible(has_clause)
        self._list.fit(beside if has_clause else width, height)
