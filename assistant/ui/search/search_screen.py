"""Results as you type. The focus stays in the top bar's field, where arrows and Enter work."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QWidget

from assistant.base.messages import Message
from assistant.search.entries import Kind
from assistant.services.rule_text import network_name
from assistant.services.search.hit_text import (
    correction_note,
    elsewhere_notes,
    other_network,
    other_network_note,
)
from assistant.ui.frame.duty import change_duty
from assistant.ui.home_screen import topic_grid
from assistant.ui.item_list import item_grid
from assistant.ui.kit import (
    Button,
    Card,
    Choices,
    Grid,
    Label,
    Notice,
    Option,
    Progress,
    add,
    clear,
    column,
)
from assistant.ui.screen import Screen
from assistant.ui.search.hit_row import HitRow
from assistant.ui.search.marked_writer import MarkedWriter
from assistant.ui.search.opening import open_entry, open_hit

if TYPE_CHECKING:
    from assistant.search.engine import Hit, Results
    from assistant.ui.context import Ui

_PAGE = 6
_NEAREST_SHOWN = 2
# A query that stands this long was meant as it is.
_MEANT_AFTER_MS = 2500
# What can wait is done between two keystrokes.
_BETWEEN_KEYS_MS = 60
_FILTERS: dict[str, tuple[Message, tuple[Kind, ...]]] = {
    "all": (Message("All"), ()),
    "procedures": (Message("Procedures"), ("procedure",)),
    "summaries": (Message("Summaries"), ("summary", "table", "term")),
    "calculators": (Message("Calculators"), ("calculator",)),
    "forms": (Message("Forms"), ("form",)),
    "text": (Message("Official text"), ("text",)),
}
_GUIDE = "help-circle-outline"
_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class SearchScreen(Screen):
    def __init__(self, ui: "Ui", query: str = "", only: str = "all") -> None:
        super().__init__(ui)
        t = self.t
        self.setAccessibleName(t("Search"))
        self._field = ui.window.search_field
        self._query, self._only = query, only
        self._results: Results | None = None
        self._hits: list[Hit] = []
        self._rows: list[HitRow] = []
        self._writer = MarkedWriter(ui.theme)
        self._shown = self._current = 0
        self._opens_when_ready = False
        names = {key: t.render(name) for key, (name, _) in _FILTERS.items()}
        self._filters = Choices(ui, names, only, self._filter)
        self._progress = Progress(ui, t("Preparing the search"))
        self._preparing = Card(ui, Label(ui, t("Preparing the search"), "small"), self._progress)
        self._note = Notice(ui, "")
        self._list, self._instead = column(gap=8), column(gap=8)
        self._more = Button(ui, t("More results"), self._show_more, icon="chevron-down", wide=True)
        self._other = Button(
            ui, "", self._offer_other_network, kind="quiet", icon="swap-horizontal", style="small"
        )
        self._nothing: QWidget | None = None
        self._no_rule = Notice(
            ui,
            t("Try other words, or start from what you notice."),
            "caution",
            title=t("No rule found"),
        )
        self._nearest = Label(
            ui, t("Nearest matches, which may not be the rule"), "strong", "muted"
        )
        add(self._list, self._nearest)
        self._pause = QTimer(self, singleShot=True, interval=_MEANT_AFTER_MS)
        self._pause.timeout.connect(self._keep_unanswered)
        self._breath = QTimer(self, singleShot=True, interval=_BETWEEN_KEYS_MS)
        self._breath.timeout.connect(self._count_other_network)
        self._other.hide()
        add(self.body, self._filters, self._preparing)
        self._scroll = self.add_scroll(
            self._no_rule, self._note, self._list, self._more, self._instead, gap=8
        )
        add(self.body, self._other)
        self.body.setSpacing(8)
        self._search()
        self._preparing.setVisible(not self.app.search.is_whole)
        ui.in_background(self, self.app.search.prepare, self._prepared, progress=self._advance)

    def set_query(self, query: str) -> None:
        self._query, self._opens_when_ready = query, False
        self._search()

    def entered(self) -> None:
        self._field.installEventFilter(self)
        # A tap on a filter leaves the focus on the screen itself.
        self.installEventFilter(self)
        self._field.setFocus()

    def leaving(self) -> None:
        self._field.removeEventFilter(self)
        self._opens_when_ready = False
        if self._pause.isActive():
            self._keep_unanswered()
        self.ui.stay(query=self._query, only=self._only)

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        key = Qt.Key(event.key())
        if key in _STEPS:
            self._select(self._current + _STEPS[key])
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if not event.isAutoRepeat():
                self._open_current()
        else:
            return False
        return True

    def _advance(self, share: float) -> None:
        self._preparing.show()
        self._progress.set_fraction(share)
        if self._results is None and self.app.search.is_ready:
            self._search()
            if self._opens_when_ready:
                self._open_current()

    def _prepared(self, changed: bool) -> None:
        # Another task may have done the work while this one waited.
        waited = not self._preparing.isHidden()
        self._preparing.hide()
        if changed or waited:
            self._search()
        if self._opens_when_ready:
            self._open_current()

    def _search(self) -> None:
        settings, search = self.app.settings, self.app.search
        if search.is_ready:
            self._results = search.find_now(self._query, settings.network, settings.role)
        self._pause.stop()
        if self._found_no_rule:
            self._pause.start()
        self._show()

    @property
    def _found_no_rule(self) -> bool:
        results = self._results
        return results is not None and not results.is_answered and self.app.search.is_whole

    def _keep_unanswered(self) -> None:
        self._pause.stop()
        self.app.unanswered.note(self._query, self.app.settings.network, self.app.settings.role)

    def _filter(self, only: str) -> None:
        self._only = only
        self._show()

    def _show(self) -> None:
        results = self._results
        found = results.kinds if results else set()
        useful = {key for key, (_, kinds) in _FILTERS.items() if found.intersection(kinds or found)}
        # A filter must never hide all that there is.
        only = self._only if self._only in useful else "all"
        kinds = _FILTERS[only][1]
        self._hits = (results.of_kind(kinds) if kinds else results.hits) if results else []
        self._filters.set_value(only)
        for key, button in self._filters.buttons.items():
            button.setVisible(key in useful)
        sure = sum(hit.confident for hit in self._hits)
        self._show_rows(0, min(_PAGE, sure + _NEAREST_SHOWN))
        self._select(0)
        self._show_remarks()

    def _show_rows(self, first: int, end: int) -> None:
        self._shown = min(end, len(self._hits))
        while len(self._rows) < self._shown:
            hit = self._hits[len(self._rows)]
            self._rows.append(HitRow(self.ui, self._writer, hit, is_first=not self._rows))
            add(self._list, self._rows[-1])
        for place, hit_row in enumerate(self._rows):
            if first <= place < self._shown:
                hit_row.show_hit(self._hits[place])
            hit_row.setVisible(place < self._shown)
        self._more.setVisible(self._shown < len(self._hits))
        sure = sum(hit.confident for hit in self._hits)
        self._nearest.setVisible(sure < self._shown)
        if sure < self._shown and self._list.indexOf(self._nearest) != sure:
            self._list.removeWidget(self._nearest)
            self._list.insertWidget(sure, self._nearest)

    def _show_more(self) -> None:
        first = self._shown
        self._show_rows(first, first + _PAGE)
        if self._more.isHidden() or self._more.hasFocus():
            self._field.setFocus()
            self._select(first)

    def _show_remarks(self) -> None:
        t, results, network = self.t, self._results, self.app.settings.network
        is_defined = bool(self._hits) and self._hits[0].entry.kind == "term"
        notes = [] if is_defined else self.app.search.meanings(self._query, network)
        notes += elsewhere_notes(results.elsewhere if results else (), network, t)
        self._no_rule.setVisible(self._found_no_rule)
        if results and results.corrections:
            notes.append(correction_note(results.corrections, t))
        self._note.label.setText("\n".join(notes))
        self._note.setVisible(bool(notes))
        self._breath.start()
        if results is None:
            clear(self._instead)
            add(self._instead, item_grid(self.ui, self.app.search.by_title(self._query)[:_PAGE]))
        elif self._nothing is None:
            clear(self._instead)
            if self._found_no_rule:
                self._nothing = self._other_ways()
                add(self._instead, self._nothing)
        else:
            self._nothing.setVisible(self._found_no_rule)

    def _count_other_network(self) -> None:
        t, results, network = self.t, self._results, self.app.settings.network
        elsewhere = results.on_other_network if results else 0
        if (note := other_network_note(elsewhere, network, t)) != self._other.accessibleName():
            self._other.set_text(note)
        self._other.setVisible(elsewhere > 0)

    def _other_ways(self) -> QWidget:
        ui, t, page = self.ui, self.t, QWidget()
        procedures = self.app.rulebook.procedures_for(self.app.settings.network)
        guides = [
            Button(ui, each.title, partial(ui.open, each.id), kind="card", icon=_GUIDE, wide=True)
            for each in procedures
            if each.guide
        ]
        page.setLayout(
            column(
                Label(ui, t("What do you notice?"), "strong", "muted"),
                Grid(guides, ui.theme.px(400), gap=8),
                Label(ui, t("Topics"), "strong", "muted"),
                topic_grid(ui),
                gap=8,
            )
        )
        return page

    def _select(self, place: int) -> None:
        self._current = max(0, min(place, len(self._hits) - 1))
        if self._hits and self._current >= self._shown:
            self._show_rows(self._shown, self._shown + _PAGE)
            # The new rows need their places before one is scrolled to.
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        for place, hit_row in enumerate(self._rows):
            hit_row.set_current(place == self._current)
        if self._current:
            self._scroll.ensureWidgetVisible(self._rows[self._current], 0, 24)
        else:
            self._scroll.verticalScrollBar().setValue(0)

    def _open_current(self) -> None:
        is_sure = bool(self._hits) and self._hits[self._current].confident
        # A better hit may be on its way.
        self._opens_when_ready = not is_sure and not self.app.search.is_whole
        if self._hits and not self._opens_when_ready:
            hit = self._hits[self._current]
            self.ui.attempt(
                partial(open_entry, self.ui, hit.entry)
                if is_sure
                else partial(open_hit, self.ui, hit)
            )

    def _offer_other_network(self) -> None:
        t, settings = self.t, self.app.settings
        network = other_network(settings.network)
        change = partial(change_duty, self.ui, network, settings.role, settings.train)
        self.ui.ask(
            t("Change network?"),
            t(
                "These results are rules of {network}. They do not apply on the active network.",
                network=network_name(network, t),
            ),
            Option(t("Change network"), change, "primary"),
        )
