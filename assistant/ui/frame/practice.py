"""Practice mode: the window works on throw-away data, under a band that says so."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.base.schema import NETWORKS, Role
from assistant.services.app import App
from assistant.services.practice import appearance_of, practice_settings
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Label, Option, Sheet, row
from assistant.ui.routes import Route

IDLE_MINUTES = 10
# What these screens change is real: backups, rule updates, imported documents, a layer's files.
_CLOSED_SCREENS = ("updates", "acknowledge", "documents", "rules-manager")
_INPUT = (QEvent.Type.MouseButtonPress, QEvent.Type.TouchBegin, QEvent.Type.KeyPress)
_ROOM_FOR_SENTENCE = 1000
_STRIPE = 14


class Practice(QObject):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui.owner)
        self._ui = ui
        self._real = ui.app
        # The emergencies of which the user has said that they are not real.
        self._rehearsed: set[str] = set()
        self.idle = QTimer(self, singleShot=True, interval=IDLE_MINUTES * 60_000)
        self.idle.timeout.connect(self._leave_unattended)

    def begin(self, role: Role | None = None) -> None:
        """Start with empty data, also when practice is already under way."""
        ui, before = self._ui, self._ui.app
        if not before.is_practice and _has_work_in_hand(before):
            raise InputError(
                "Practice would hide the restrictions, orders or faults that are in force. "
                "End them first."
            )
        app = self._real.for_practice()
        app.rules.language = before.language
        settings = before.settings
        app.change_settings(**practice_settings(settings, role or settings.role, ui.t))
        self._switch_to(app)
        ui.owner.windowHandle().installEventFilter(self)
        self.idle.start()

    def leave(self) -> None:
        ui, real = self._ui, self._real
        before, chosen = appearance_of(real.settings), appearance_of(ui.app.settings)
        self.idle.stop()
        ui.owner.windowHandle().removeEventFilter(self)
        self._switch_to(real)
        if chosen != before:
            ui.attempt(partial(ui.window.change_settings, **chosen))
        ui.notify(ui.t("Practice has ended. What you do now is recorded."))

    def admit(self, screen: str) -> None:
        if self._ui.app.is_practice and screen in _CLOSED_SCREENS:
            raise InputError("This would change the real device. Leave practice first.")

    def ask_if_real(self, route: Route) -> None:
        """An emergency goes on in practice only once the user has said that it is not real."""
        ui, t = self._ui, self._ui.t
        if not ui.app.is_practice or route.name != "procedure":
            return
        run = ui.app.runs.get(route.arguments["run_id"])
        if run.procedure.emergency and run.id not in self._rehearsed:
            real = partial(self._open_for_real, run.procedure.id)
            options = [
                Option(t("Real emergency"), real, "danger"),
                Option(t("Only practising"), partial(self._rehearsed.add, run.id)),
            ]
            text = Label(ui, t("A real emergency ends practice at once."))
            Sheet(ui, t("Is this emergency real?"), text, options=options, dismissable=False)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if event.type() in _INPUT:
            self.idle.start()
        return False

    def _switch_to(self, app: App) -> None:
        before = self._ui.app
        self._rehearsed.clear()
        self._ui.window.work_on(app)
        if before.is_practice:
            before.close()

    def _open_for_real(self, procedure_id: str) -> bool:
        """After practice in another role or on the other network, Home has the right tiles."""
        practised, real = self._ui.app.settings, self._real.settings
        self.leave()
        if (practised.network, practised.role) == (real.network, real.role):
            self._ui.open(procedure_id)
        # The sheet has gone with the screen under it.
        return False

    def _leave_unattended(self) -> None:
        self.leave()
        t = self._ui.t
        text = t("Nothing was touched for {count} minutes.", count=IDLE_MINUTES)
        Sheet(
            self._ui, t("Practice has ended. What you do now is recorded."), Label(self._ui, text)
        )


class PracticeBand(QWidget):
    """Above everything else, sheets included, so that one tap always leaves."""

    def __init__(self, ui: Ui) -> None:
        super().__init__()
        t, self._theme = ui.t, ui.theme
        word = Label(ui, t("PRACTICE"), tone="on_fill", wrap=False)
        word.setFont(ui.theme.font("title", scaled=False))
        self._sentence = Label(ui, t("Nothing here is real or kept."), tone="on_fill")
        self._sentence.setFont(ui.theme.font("strong", scaled=False))
        button = partial(Button, ui, scaled=False)
        buttons = [
            button(t("Examples"), partial(ui.go, "examples")),
            button(t("Leave practice"), ui.window.practice.leave, icon="exit-to-app"),
        ]
        for each in buttons:
            each.setFixedSize(each.sizeHint())
        layout = row(word, self._sentence, None, *buttons, gap=12, grow=1)
        layout.setContentsMargins(14, 3, 6, 3)
        self.setLayout(layout)
        self._sentence.hide()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._sentence.setVisible(self.width() >= _ROOM_FOR_SENTENCE)

    def paintEvent(self, _event: QPaintEvent) -> None:
        fill, height = self._theme.colour("practice"), self.height()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), fill)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(fill.darker(125), _STRIPE, c=Qt.PenCapStyle.SquareCap))
            for left in range(-height, self.width(), 3 * _STRIPE):
                painter.drawLine(QPoint(left, height), QPoint(left + height, 0))


def _has_work_in_hand(app: App) -> bool:
    faults = (fault for each in NETWORKS for fault in app.faults.open_ones(each))
    return bool(app.restrictions() or app.orders.in_force() or any(faults))
