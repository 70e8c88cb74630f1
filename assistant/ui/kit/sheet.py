"""A dialog inside the window, sized for fingers. It never blocks: its options carry actions."""

from collections.abc import Sequence
from functools import partial

from msgspec import Struct
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QShortcut,
)
from PySide6.QtWidgets import QWidget

from assistant.ui.kit.button import Button, Kind
from assistant.ui.kit.double_tap import Tap
from assistant.ui.kit.fields import Field
from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Flow, Item, discard
from assistant.ui.kit.scroll import Scroll, scroll_by_key
from assistant.ui.kit.surfaces import Card
from assistant.ui.kit.tap import Action
from assistant.ui.kit.text import Label


class Option(Struct, frozen=True):
    """The sheet closes after the action, unless it raises an InputError or returns False."""

    label: str
    action: Action | None = None
    kind: Kind = "plain"
    # It may be offered as the default: a stray Enter on it does nothing that cannot be undone.
    is_harmless: bool = False


class Sheet(QWidget):
    """Shows itself. Escape, or a tap beside it, closes it unless `dismissable` is false."""

    def __init__(
        self,
        ui: Host,
        title: str,
        *items: Item,
        options: Sequence[Option] = (),
        width: int = 680,
        dismissable: bool = True,
    ) -> None:
        stage = ui.window.stage
        super().__init__(stage)
        self.ui, self.title = ui, title
        self._stage, self._width, self.dismissable = stage, ui.theme.px(width), dismissable
        self._margin, self._gap = (12, 8) if ui.theme.compact else (24, 16)
        self._pressed_beside = False
        self._focus_before = ui.window.focusWidget()
        self._scroll = Scroll(ui, *items)
        self.body = self._scroll.body
        self._heading = Label(ui, title, "title")
        options = options or [Option(ui.t("Close"))]
        self._first = options[0]
        self._options = [
            Button(ui, each.label, partial(self._choose, each), kind=each.kind, height=56)
            for each in options
        ]
        self._buttons = Flow(self._options)
        self._card = Card(
            ui,
            self._heading,
            self._scroll,
            self._buttons,
            edge="edge",
            gap=self._gap,
            margin=self._margin,
        )
        self._card.body.setStretch(1, 1)
        self._card.setParent(self)
        self.setAccessibleName(title)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        for watched in (stage, self._scroll.widget()):
            if watched:
                watched.installEventFilter(self)
        self.show()
        self._place()
        self.setFocus()

    def dismiss(self) -> None:
        if self.isVisible():
            discard(self)
            self.ui.window.restore_focus(self._focus_before)

    def suggest_first_option(self) -> None:
        """Enter takes a harmless one. Any other needs Ctrl+Enter, which no one types by chance."""
        button = self._options[0]
        button.kind = "primary"
        if self._first.is_harmless or not self._first.action:
            button.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            button.set_keys(self.ui.t("Ctrl") + "+Enter")
        for keys in ("Ctrl+Return", "Ctrl+Enter"):
            shortcut = QShortcut(QKeySequence(keys), self)
            shortcut.activated.connect(button.click)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
            shortcut.setAutoRepeat(False)

    def choose_on_enter(self, field: Field, option: Option) -> None:
        field.edit.returnPressed.connect(partial(self.ui.attempt, partial(self._choose, option)))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        wanted = QEvent.Type.Resize if watched is self._stage else QEvent.Type.LayoutRequest
        if event.type() == wanted:
            self._place()
        return False

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab stays within the sheet."""
        start = current = self.window().focusWidget() or self
        while True:
            step = current.nextInFocusChain() if forward else current.previousInFocusChain()
            if step is None or step is start:
                return True
            current = step
            tabs = current.focusPolicy() & Qt.FocusPolicy.TabFocus and not current.focusProxy()
            if tabs and self.isAncestorOf(current) and current.isVisible() and current.isEnabled():
                current.setFocus(Qt.FocusReason.TabFocusReason)
                self._scroll.ensureWidgetVisible(current)
                return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.dismissable:
            self.dismiss()
        else:
            scroll_by_key(self, event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        beside = not self._card.geometry().contains(event.position().toPoint())
        last = self.ui.last_tap
        self._pressed_beside = beside and not (last and last.is_repeated_by(event))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed_beside:
            self.ui.last_tap = Tap.of(event, self)
            if self.dismissable:
                self.dismiss()
            self.ui.window.go_home_if_tapped(event.globalPosition().toPoint())

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(6, 12, 20, 150))

    def _choose(self, option: Option) -> None:
        if option.action is None or option.action() is not False:
            self.dismiss()

    def _place(self) -> None:
        self.setGeometry(self._stage.rect())
        # Clear of the rail, so that Home can still be tapped.
        left = self.ui.window.rail_width
        width = min(self._width, self.width() - left - self._margin)
        inner = width - 2 * self._margin
        # A scroll bar that has once appeared narrows the text, and so would keep itself needed.
        beside_bar = inner - self._scroll.verticalScrollBar().sizeHint().width()
        body = max(self.body.heightForWidth(beside_bar), self.body.minimumSize().height())
        fixed = self._heading.heightForWidth(inner) + self._buttons.heightForWidth(inner)
        height = min(
            body + fixed + 2 * (self._margin + self._gap) + 2, self.height() - self._margin
        )
        self._card.setGeometry(
            (left + self.width() - width) // 2, (self.height() - height) // 2, width, height
        )
