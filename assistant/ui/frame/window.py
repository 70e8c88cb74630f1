"""The window: its frame, and moving between screens."""

from functools import partial
from typing import Any

import shiboken6
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QKeyEvent, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from assistant.base.messages import InputError, StorageError
from assistant.services.app import App
from assistant.ui.context import Ui
from assistant.ui.display import SMALLEST_WINDOW
from assistant.ui.frame.awake import Awake
from assistant.ui.frame.first_screen import draw_first_screen
from assistant.ui.frame.number_pad import NumberPad
from assistant.ui.frame.placement import Placement
from assistant.ui.frame.practice import Practice, PracticeBand
from assistant.ui.frame.rail import Rail
from assistant.ui.frame.restriction_bar import RestrictionBar
from assistant.ui.frame.shortcuts import HOME_KEYS, OTHER_KEYS, window_shortcuts
from assistant.ui.frame.storage_notices import storage_notices
from assistant.ui.frame.toast import Toast
from assistant.ui.frame.top_bar import TopBar
from assistant.ui.kit import Sheet, add, clear, column, row
from assistant.ui.kit.icons import load_fonts
from assistant.ui.kit.scroll import ScrollView, scroll_by_key
from assistant.ui.kit.tap import Action
from assistant.ui.kit.theme import TEXT_SIZES, Theme, system_theme
from assistant.ui.routes import SCREENS, Route, Section, within_procedure
from assistant.ui.screen import Screen

_LONGEST_HISTORY = 100
_KEEP_UP_MS = 5_000
_COMPACT_BELOW = (760, 600)


class Window(QWidget):
    def __init__(self, app: App, size: tuple[int, int] | None = None) -> None:
        """Without a size, the window opens as it was left."""
        super().__init__()
        load_fonts()
        self.app = app
        self.ui = Ui(app, self, self, Theme("day"))
        self.practice = Practice(self.ui)
        self.page: Screen | None = None
        self._history = [Route("home", "home")]
        self._awaited: str | None = None
        self._outer = column(gap=0)
        self.setLayout(self._outer)
        self.setMinimumSize(*SMALLEST_WINDOW)
        self.placement, self._awake = Placement(self, app.home), Awake()
        if size:
            self.resize(*size)
        else:
            self.placement.restore()
        for keys, (_, action) in window_shortcuts(self.ui).items():
            shortcut = QShortcut(self)
            shortcut.setKeys([QKeySequence(each) for each in (keys, *OTHER_KEYS.get(keys, ()))])
            # On some keyboards one key press matches both "+" and "=".
            for signal in (shortcut.activated, shortcut.activatedAmbiguously):
                signal.connect(partial(self._on_shortcut, keys, action))
        self._keeping_up = QTimer(self, interval=_KEEP_UP_MS)
        self._keeping_up.timeout.connect(self.keep_up)
        self._keeping_up.start()
        draw_first_screen(app, self.rebuild)

    @property
    def route(self) -> Route:
        return self._history[-1]

    @property
    def rail_width(self) -> int:
        return self._rail.sizeHint().width() if self.app.settings.welcomed else 0

    @property
    def search_field(self) -> QLineEdit:
        return self.top_bar.search

    @property
    def earlier_screen(self) -> str | None:
        """The name of the screen that Back leads to."""
        return self._history[-2].name if self._history[1:] else None

    def _theme_due(self) -> Theme:
        settings = self.app.settings
        is_small = self.width() < _COMPACT_BELOW[0] or self.height() < _COMPACT_BELOW[1]
        return Theme(settings.theme or system_theme(), settings.text_percent, compact=is_small)

    def _follow_theme(self) -> None:
        """Follow the system's dark mode and the window's size, but not while the user types."""
        due, drawn = self._theme_due(), self.ui.theme
        is_typing = self.number_pad.isVisible() or QApplication.inputMethod().isVisible()
        is_held = is_typing or self.sheets() or not self.isVisible()
        if (due.name, due.compact) != (drawn.name, drawn.compact) and not is_held:
            self.rebuild()

    def rebuild(self) -> None:
        """Draw everything anew from the settings, at the same place."""
        settings, ui = self.app.settings, self.ui
        self._drawn_train = settings.train
        self._leave_page()
        clear(self._outer)
        ui.theme = self._theme_due()
        QApplication.setPalette(ui.theme.palette())
        QApplication.setFont(ui.theme.font("small", scaled=False))
        self.setWindowTitle(
            f"{ui.t('PRACTICE')} · railrules" if ui.app.is_practice else "railrules"
        )
        if ui.app.is_practice:
            self._outer.addWidget(PracticeBand(ui))
        # Sheets cover the stage; the number pad stays usable under it.
        self.stage, self.number_pad = QWidget(), NumberPad(ui)
        self._outer.addWidget(self.stage, 1)
        self._outer.addWidget(self.number_pad)
        self.toast = Toast(ui, self.stage)
        if not settings.welcomed:
            from assistant.ui.frame.welcome import Welcome

            self.stage.setLayout(column(Welcome(ui)))
            return
        self._rail, self.top_bar, self.restrictions = Rail(ui), TopBar(ui), RestrictionBar(ui)
        self._trouble, self._holder = column(), column()
        right = column(self.top_bar, self._trouble, self.restrictions, self._holder, gap=0)
        right.setStretch(3, 1)
        self.stage.setLayout(row(self._rail, right, gap=0, grow=1))
        self.stage.show()
        self.top_bar.search.textEdited.connect(self._on_query)
        self.show_route()
        if self._awaited:
            self.open_when_ready(self._awaited)

    def work_on(self, app: App) -> None:
        """Show another instance's data from Home, with nothing left of the one before."""
        self._leave_page()
        self.app = self.ui.app = app
        self._history = [Route("home", "home")]
        self.ui.drafts.clear()
        self.rebuild()

    def open_when_ready(self, item_id: str) -> None:
        """Open an item at once, or after the questions of the first start."""
        self._awaited = None if self.app.settings.welcomed else item_id
        if not self._awaited:
            self.ui.attempt(partial(self.ui.open, item_id))

    def go(self, name: str, arguments: dict[str, Any]) -> None:
        self.practice.admit(name)
        self._leave_page()
        self._history.append(Route(name, SCREENS[name][1] or self.route.section, arguments))
        del self._history[1:-_LONGEST_HISTORY]
        self.show_route()

    def go_to_section(self, section: Section) -> None:
        if (self.route.name, self.route.arguments) == (section, {}):
            self.show_route()
        else:
            self.go(section, {})

    def go_home_if_tapped(self, place: QPoint) -> None:
        """Let Home be tapped through a sheet, so that an emergency is two taps away there too."""
        if self.page and self._rail.home.rect().contains(self._rail.home.mapFromGlobal(place)):
            self.go_to_section("home")

    def begin_at_home(self) -> None:
        """After a task that is done, Back must not lead into it again."""
        self._leave_page()
        del self._history[1:]
        self.show_route()

    def back(self) -> None:
        if len(self._history) > 1:
            self._leave_page()
            self._history.pop()
            self.show_route()

    def return_to(self, **arguments: Any) -> None:
        """Go back as far as the last screen opened with these arguments."""
        self._leave_page()
        while len(self._history) > 1 and not self.route.has(arguments):
            self._history.pop()
        self.show_route()

    def leave_for_good(self, **arguments: Any) -> None:
        """Go back, and drop from the history every screen opened with these arguments."""
        self._leave_page()
        self._history = [route for route in self._history if not route.has(arguments)]
        self.show_route()

    def show_route(self) -> None:
        self._leave_page()
        for sheet in self.sheets():
            sheet.dismiss()
        self.number_pad.hide()
        route, search = self.route, self.top_bar.search
        if route.name == route.section:
            # Between two tasks, so that the rules never change under the user's hands.
            self.app.rules.reload()
        try:
            page: Screen = route.screen_class(self.app.settings.role)(self.ui, **route.arguments)
        except InputError as error:
            if len(self._history) == 1:
                raise
            self.back()
            self.ui.explain(error)
            return
        clear(self._holder)
        self.page = page
        self._holder.addWidget(page)
        page.show()
        # A new screen lies above the message. In a procedure it would cover the main button.
        if route.name == "procedure":
            self.toast.hide()
        self.toast.raise_()
        self._rail.mark(route.section)
        self.top_bar.back.setEnabled(len(self._history) > 1)
        if search.text() != (query := route.arguments.get("query", "")):
            search.setText(query)
        self.refresh_restrictions()
        page.entered()
        self._awake.keep(within_procedure(self._history))
        self.practice.ask_if_real(route)
        if any(route.scrolled):
            QTimer.singleShot(0, page, partial(_restore_scrolling, page, route.scrolled))

    def keep_up(self) -> None:
        """Follow other instances and the system's theme, and on home the date of a rule update."""
        app = self.app
        self.placement.remember()
        if app.database.deferred:
            self.ui.attempt(partial(app.database.write_deferred, wait_s=0))
            self.refresh_restrictions()
        app.live_settings.follow_duty()
        app.train_state.record_change_of_rules()
        if app.recovery.follow_restore():
            self._begin_anew()
            self.ui.notify(app.t("A backup has been restored."))
        elif app.settings.train != self._drawn_train and not self.sheets():
            self.rebuild()
            self.ui.notify(app.t("Another window has changed the train."))
        elif self.page and self.route.name == "home" and not self.sheets():
            warning = app.packs.warning
            if app.rules.reload() or app.packs.warning != warning:
                self.show_route()
            else:
                self.page.keep_up()
        elif self.page and not self.sheets():
            self.page.keep_up()
        self._follow_theme()

    def _begin_anew(self) -> None:
        """Drop what the screens hold of the data that a restore has replaced.

        A procedure that still exists stays on screen: it may have been opened meanwhile.
        """
        run = self.app.runs.find(self.route.arguments.get("run_id", ""))
        goes_on = run and run.procedure.network == self.app.settings.network
        self.page, self._history = None, [Route("home", "home"), *([self.route] if goes_on else [])]
        self.ui.drafts.clear()
        self.app.rules.language = self.app.settings.language or self.app.language
        self.rebuild()

    def refresh_restrictions(self) -> None:
        self.restrictions.refresh()
        clear(self._trouble)
        add(self._trouble, *storage_notices(self.ui))

    def change_settings(self, **changes: Any) -> None:
        self._leave_page()
        before = self.app.settings
        try:
            self.app.change_settings(**changes)
        finally:
            if self.app.settings.network != before.network:
                # Nothing of the other network may stay behind the Back button.
                query = {"query": self.route.arguments.get("query", "")}
                searching = [Route("search", "home", query)] if query["query"] else []
                self._history = [Route("home", "home"), *searching]
            self.rebuild()

    def toggle_theme(self) -> None:
        self.change_settings(theme="day" if self.ui.theme.name == "night" else "night")

    def change_text_size(self, direction: int) -> None:
        current = self.app.settings.text_percent
        beyond = [size for size in TEXT_SIZES[::direction] if (size - current) * direction > 0]
        if beyond:
            self.change_settings(text_percent=beyond[0])

    def toggle_full_screen(self) -> None:
        self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def work_without_recording(self, reason: StorageError) -> None:
        self.app.database.keep_in_memory(reason)
        self.refresh_restrictions()

    def show_clause(self, ref: str) -> None:
        from assistant.ui.reference.clause_view import ClauseView

        Sheet(self.ui, self.ui.citation(ref), ClauseView(self.ui, ref), width=820)

    def show_train_sheet(self) -> None:
        from assistant.ui.frame.train_sheet import show_train_sheet

        show_train_sheet(self.ui)

    def ask_duty(self) -> None:
        from assistant.ui.frame.duty import ask_duty

        ask_duty(self.ui)

    def show_number_pad(self) -> None:
        self.number_pad.open()

    def notify(self, text: str) -> None:
        self.toast.say(text)

    def focus_search(self) -> None:
        self.top_bar.search.setFocus()
        self.top_bar.search.selectAll()

    def sheets(self) -> list[Sheet]:
        return [sheet for sheet in self.stage.findChildren(Sheet) if not sheet.isHidden()]

    def restore_focus(self, widget: QWidget | None) -> None:
        self.number_pad.hide()
        alive = widget if widget and shiboken6.isValid(widget) and widget.isVisible() else None
        sheets = self.sheets()
        if target := (sheets[-1] if sheets else alive or self.page):
            target.setFocus(Qt.FocusReason.ActiveWindowFocusReason)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.back()
        else:
            scroll_by_key(self.page or self, event)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        if self.page:
            self.restrictions.fit()
        QTimer.singleShot(0, self, self._follow_theme)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._leave_page()
        self._keeping_up.stop()
        self._awake.keep(False)
        self.placement.remember()
        self.ui.stop_tasks()
        super().closeEvent(event)

    def _leave_page(self) -> None:
        page, self.page = self.page, None
        if page:
            scrolls = page.findChildren(ScrollView)
            self.route.scrolled = [scroll.verticalScrollBar().value() for scroll in scrolls]
            self.ui.attempt(page.leaving)

    def _on_shortcut(self, keys: str, action: Action) -> None:
        # What is typed in such a sheet would be lost. Only the way to an emergency stays open.
        held = keys != HOME_KEYS and not all(sheet.dismissable for sheet in self.sheets())
        if self.app.settings.welcomed and not held:
            self.ui.attempt(action)

    def _on_query(self, query: str) -> None:
        if self.route.name != "search":
            if query.strip():
                self.go("search", {"query": query})
        elif not query:
            self.back()
            self.top_bar.search.setFocus()
        elif show_results := getattr(self.page, "set_query", None):
            self.route.arguments["query"] = query
            show_results(query)


def _restore_scrolling(page: Screen, positions: list[int]) -> None:
    for scroll, position in zip(page.findChildren(ScrollView), positions, strict=False):
        if not scroll.places_itself:
            scroll.verticalScrollBar().setValue(position)
