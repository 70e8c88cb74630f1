"""The queue of what is to review, the most urgent first."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.schema import Language
from assistant.search.words import fold
from assistant.services.layers.workbench import Workbench
from assistant.services.review.parts import find_item
from assistant.services.review.review_text import approval_line, progress_line
from assistant.services.review.reviews import Standing, State, has_open_doubt, urgency
from assistant.ui.context import Ui
from assistant.ui.kit import (
    Button,
    Choices,
    Field,
    Flow,
    Label,
    Option,
    Progress,
    Split,
    add,
    clear,
    column,
    row,
)
from assistant.ui.review.bench_screen import print_book

_AT_ONCE = 30
# The whole queue would make well over a thousand pages.
_MOST_IN_BOOK = 30
STATE_ICONS: dict[State, str] = {
    "unreviewed": "circle-outline",
    "approved": "check-decagram",
    "changed": "alert-decagram-outline",
    "rejected": "close-circle-outline",
}


class QueueView(QWidget):
    def __init__(
        self, ui: Ui, bench: Workbench, language: Language, queue: Sequence[Standing]
    ) -> None:
        super().__init__()
        t = ui.t
        self._ui, self._bench, self._language, self._queue = ui, bench, language, queue
        self._book = bench.content.rulebook(language)
        self._listed: list[Standing] = []
        bar = Progress(ui, t("Review"))
        bar.set_fraction(sum(each.state == "approved" for each in queue) / max(len(queue), 1))
        states = {
            "waiting": t("To review"),
            "changed": t("Changed"),
            "rejected": t("Rejected"),
            "approved": t("Approved"),
            "doubted": t("Doubts"),
        }
        kept = ui.drafts.setdefault("review queue", {"state": "waiting", "words": ""})
        choices = QWidget()
        chosen = Choices(ui, states, kept["state"], partial(self._filter, "state"))
        choices.setLayout(column(None, chosen))
        words = Field(ui, t("Title or id"), kept["words"], partial(self._filter, "words"))
        words.edit.returnPressed.connect(partial(ui.attempt, self.begin))
        buttons = [
            Button(ui, t("Start reviewing"), self.begin, kind="primary", icon="play"),
            Button(ui, t("Review book"), self._print, icon="printer-outline"),
        ]
        self._list = column(gap=6)
        progress = Label(ui, progress_line(queue, t), "strong")
        top = row(column(progress, bar, None, gap=4), Flow(buttons), gap=20, grow=0)
        filters = Split(words, choices, (2, 3), gap=12)
        self.setLayout(column(top, filters, self._list, gap=8))
        self._filter("state", kept["state"])

    def begin(self, index: int = 0) -> None:
        if ids := [each.item.id for each in self._listed[index:]]:
            arguments = {"bench": self._bench, "language": self._language, "following": ids[1:]}
            self._ui.go("review", item_id=ids[0], **arguments)

    def _print(self) -> None:
        ui, t, ids = self._ui, self._ui.t, [each.item.id for each in self._listed]
        printing = partial(print_book, ui, self._bench, ids[:_MOST_IN_BOOK], self._language)
        if len(ids) <= _MOST_IN_BOOK:
            printing()
            return
        text = t("The book will hold the first {count} of this list.", count=_MOST_IN_BOOK)
        ui.ask(t("Review book"), text, Option(t("Review book"), printing, "primary"))

    def _title(self, standing: Standing) -> str:
        return (find_item(self._book, standing.item.id) or standing.item).title

    def _facts(self, standing: Standing) -> str:
        t = self._ui.t
        groups = (
            t("Emergency"),
            t("Can forbid going on"),
            t("Procedure"),
            t("Table"),
            t("Summary"),
        )
        return f"{groups[urgency(standing.item)]} · {standing.item.id}"

    def _filter(self, key: str, value: str) -> None:
        kept = self._ui.drafts["review queue"]
        kept[key] = value
        states = ("unreviewed", "changed") if kept["state"] == "waiting" else (kept["state"],)
        words = fold(kept["words"]).split()
        self._listed = [
            each
            for each in self._queue
            if (each.state in states or (kept["state"] == "doubted" and has_open_doubt(each.item)))
            and all(word in fold(f"{self._facts(each)} {self._title(each)}") for word in words)
        ]
        self._show(_AT_ONCE)

    def _show(self, count: int) -> None:
        ui, t = self._ui, self._ui.t
        clear(self._list)
        for index, each in enumerate(self._listed[:count]):
            button = Button(
                ui,
                self._title(each),
                partial(self.begin, index),
                kind="card",
                icon=STATE_ICONS[each.state],
                detail=f"{self._facts(each)} · {approval_line(each, t)}",
                wide=True,
            )
            add(self._list, button)
        if self._listed[count:]:
            more = partial(self._show, count + 3 * _AT_ONCE)
            add(self._list, Button(ui, t("Show more"), more, icon="chevron-down"))
        elif not self._listed:
            add(self._list, Label(ui, t("Nothing is listed here."), tone="muted"))
