"""The steps under review, and beside them the clauses of the marked one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from assistant.documents.figures import Quantity, cut_at_figures
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.review.dossier import (
    Dossier,
    Entry,
    Match,
    absent_clause_line,
    figure_line,
)
from assistant.ui.context import Ui
from assistant.ui.kit import (
    Button,
    Card,
    Flow,
    Icon,
    Label,
    Notice,
    Scroll,
    Split,
    add,
    clear,
    column,
    row,
)
from assistant.ui.kit.layouts import Item
from assistant.ui.library.official_text import MarkedText, escaped, small_button

_FIGURE_LOOKS: dict[Match, tuple[str, str]] = {
    "found": ("check-circle-outline", "accent"),
    "derived": ("calculator-variant-outline", "caution"),
    "missing": ("alert-octagon", "danger"),
    "unchecked": ("help-circle-outline", "caution"),
}
_LONGEST_CLAUSE = 12_000


class _EntryCard(Card):
    def __init__(self, ui: Ui, entry: Entry, cited: str, select: Callable[[], object]) -> None:
        self._select = select
        self.head = Button(ui, entry.label, select, kind="quiet", style="small", wide=True)
        self.head.set_text(" · ".join(filter(None, (entry.label, cited))))
        sides = [_side(ui, entry.lines, "ink")]
        if entry.french:
            sides.append(
                _side(
                    ui, [f"{LANGUAGE_NAMES['fr']}: {entry.french[0]}", *entry.french[1:]], "muted"
                )
            )
        texts = row(gap=16)
        for side in sides:
            texts.addWidget(side, 1)
        inset = column(texts, *_figures(ui, entry), gap=2)
        inset.setContentsMargins(14, 0, 10, 8)
        super().__init__(ui, self.head, inset, gap=0, margin=2)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._select()
        event.ignore()

    def set_marked(self, marked: bool) -> None:
        self.set_colours(*(("accent_soft", "accent") if marked else ("surface", "line")))
        self.head.set_icon("arrow-right-bold" if marked else "circle-small")


class StepsView(Split):
    """`tools` gives the buttons that act on an entry."""

    def __init__(
        self,
        ui: Ui,
        dossier: Dossier,
        entries: Sequence[Entry],
        tools: Callable[[Entry], Iterable[QWidget]],
        marked: Callable[[str], object],
    ) -> None:
        self._ui, self._dossier, self._entries = ui, dossier, entries
        self._tools, self._marked = tools, marked
        self._cards = [
            _EntryCard(
                ui,
                each,
                ", ".join(dossier.citations[ref] for ref in each.cites),
                partial(self.select, index),
            )
            for index, each in enumerate(entries)
        ]
        self.list, self.pane = Scroll(ui, *self._cards, gap=6), Scroll(ui, gap=8)
        self.list.places_itself = True
        shares = (13, 8) if any(each.french for each in entries) else (1, 1)
        super().__init__(self.list, self.pane, shares, from_width=ui.theme.px(860), gap=12)
        self.index = 0

    def select(self, index: int) -> None:
        self.index = max(0, min(index, len(self._cards) - 1))
        for each, card in enumerate(self._cards):
            card.set_marked(each == self.index)
        entry = self._entries[self.index]
        clear(self.pane.body)
        add(self.pane.body, *self._beside(entry))
        self.pane.verticalScrollBar().setValue(0)
        self._marked(entry.subject)
        QTimer.singleShot(0, self, self._bring_into_sight)

    def _bring_into_sight(self) -> None:
        card, bar = self._cards[self.index], self.list.verticalScrollBar()
        lowest = card.geometry().bottom() + 60 - self.list.viewport().height()
        bar.setValue(min(card.y(), max(bar.value(), lowest)))

    def _beside(self, entry: Entry) -> Iterator[Item]:
        ui, t, dossier = self._ui, self._ui.t, self._dossier
        yield Flow(self._tools(entry))
        stated = {each.quantity for each in entry.figures}
        absent: dict[str, list[str]] = {}
        for ref in (each for each in entry.cites if not dossier.clauses[each]):
            reason = absent_clause_line(dossier.clauses[ref], t)
            absent.setdefault(reason, []).append(dossier.citations[ref])
        for reason, citations in absent.items():
            yield Notice(ui, reason, "caution", title=", ".join(citations))
        for ref in entry.cites:
            if not (wording := dossier.clauses[ref]):
                continue
            name = f"{dossier.citations[ref]} · {t('Official wording')}"
            text = MarkedText(ui, self._with_figures(wording[:_LONGEST_CLAUSE], stated))
            card = Card(
                ui, Label(ui, name, "strong", "accent"), text, edge="edge", gap=6, margin=12
            )
            if len(wording) > _LONGEST_CLAUSE:
                add(card.body, Label(ui, t("The clause goes on in the reader."), "small", "muted"))
            read = partial(ui.go, "reader", document_id=ref.partition(":")[0], ref=ref)
            add(
                card.body,
                Flow([small_button(ui, t("Open in the reader"), read, "book-open-variant")]),
            )
            yield card

    def _with_figures(self, wording: str, stated: set[Quantity]) -> str:
        colours = self._ui.theme.colours
        look = f"color: {colours.caution}; background: {colours.caution_soft}; font-weight: 700"
        return "\n".join(
            "".join(
                f'<u style="{look}">{escaped(text)}</u>' if held & stated else escaped(text)
                for text, held in cut_at_figures(line)
            )
            for line in wording.splitlines()
        )


def _side(ui: Ui, lines: Sequence[str], tone: str) -> QWidget:
    side = QWidget()
    rest = (Label(ui, line, "small", tone) for line in lines[1:])
    side.setLayout(column(Label(ui, lines[0], "strong", tone), *rest, None, gap=5))
    return side


def _figures(ui: Ui, entry: Entry) -> Iterator[Item]:
    for each in entry.figures:
        icon, tone = _FIGURE_LOOKS[each.match]
        yield row(
            Icon(ui, icon, tone, 20),
            Label(ui, figure_line(each, ui.t), "small", tone),
            gap=6,
            grow=1,
        )
