"""The drill. It starts no run, so it sets no restriction and writes nothing in the journal.

The user recalls the step before seeing it. Wrong steps to choose from would be learnt too.
"""

import random
from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.rules import drill
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Citations, Grid, Label, Notice, add, ask_choice
from assistant.ui.kit.tap import Action
from assistant.ui.screen import Screen

_FRAME = 10
_STEPS_OF_CONTEXT = 3


class DrillScreen(Screen):
    def __init__(
        self,
        ui: Ui,
        card_id: str = "",
        revealed: bool = False,
        mistakes: bool = False,
        topic: str = "",
    ) -> None:
        super().__init__(ui)
        t, book = self.t, self.app.rulebook
        settings = self.app.settings
        by_heart = drill.to_learn(book.procedures_for(settings.network), settings.role)
        self._topics = {p.topic: book.topics[p.topic].title for p in by_heart}
        self._topic = topic if topic in self._topics else ""
        chosen = (p for p in by_heart if self._topic in ("", p.topic))
        self._cards = {card.id: card for card in drill.cards_of(chosen)}
        if not self._cards:
            raise InputError("No procedure of this network must be known by heart.")
        self._standings = self.app.personal.drill_standings()
        self._card = self._cards.get(card_id) or drill.next_card(
            list(self._cards.values()), self._standings, random.Random()
        )
        ui.stay(card_id=self._card.id, revealed=revealed, mistakes=mistakes, topic=self._topic)
        streaks = {key: each.streak for key, each in self._standings.items() if key in self._cards}
        missed = [self._cards[key] for key, streak in streaks.items() if not streak]
        known = t(
            "{known} of {total} steps known",
            known=len(streaks) - len(missed),
            total=len(self._cards),
        )
        label = t("Back to the drill") if mistakes else t("Mistakes: {count}", count=len(missed))
        switch = Button(
            ui, label, partial(self._show, card_id=self._card.id, mistakes=not mistakes)
        )
        self.body.setContentsMargins(*(16 + _FRAME,) * 4)
        tools = [switch] if missed or mistakes else []
        if len(self._topics) > 1:
            name = self._topics.get(self._topic, t("All topics"))
            tools.insert(0, Button(ui, name, self._choose_topic, icon="filter-outline"))
        title = t("Drill")
        if ui.theme.compact and not mistakes:
            # The top of the card, which names the procedure, may have scrolled away.
            title += f" · {self._card.walk.procedure.title}"
        self.add_header(title, known, tools)
        warning = t("Nothing here applies to your train. In a real event, go to Home.")
        notice = Notice(ui, warning, title=t("Practice only"), icon="school")
        if mistakes:
            self.add_scroll(notice, *map(self._mistake, missed))
            return
        # What is asked is at the end, next to the buttons.
        scroll = self.add_scroll(notice, *self._question(revealed))
        scroll.places_itself, bar = True, scroll.verticalScrollBar()
        bar.rangeChanged.connect(lambda _, end: bar.setValue(end))
        add(self.body, self._choices(revealed))

    def paintEvent(self, _event: QPaintEvent) -> None:
        """A dashed frame, which no real screen has."""
        with QPainter(self) as painter:
            pen = QPen(self.ui.theme.colour("accent"), _FRAME, Qt.PenStyle.DashLine)
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            painter.setPen(pen)
            painter.drawRect(self.rect().adjusted(_FRAME, _FRAME, -_FRAME, -_FRAME))

    def _question(self, revealed: bool) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        yield Card(ui, *self._situation(self._card), gap=4)
        yield Label(ui, t("What comes next?"), "title")
        if revealed:
            yield Card(ui, *self._solution(self._card), fill="accent_soft", edge=None)

    def _choices(self, revealed: bool) -> QWidget:
        t = self.t
        if not revealed:
            reveal = partial(self._show, card_id=self._card.id, revealed=True)
            return self._choice("1", t("Show the step"), reveal, "eye-outline")
        knew = self._choice("2", t("I knew it"), partial(self._rate, True), "check")
        missed = self._choice("3", t("I missed it"), partial(self._rate, False), "refresh")
        return Grid([knew, missed], self.ui.theme.px(280), spread=True)

    def _mistake(self, card: drill.Card) -> Card:
        return Card(self.ui, *self._situation(card), *self._solution(card), gap=4)

    def _situation(self, card: drill.Card) -> Iterator[Label]:
        """The answers that led here, and the last steps."""
        walk = card.walk
        yield Label(self.ui, walk.procedure.title, "heading")
        if not walk.moves and walk.procedure.applies:
            yield Label(self.ui, walk.procedure.applies, tone="muted")
        for position, step in enumerate(walk.steps[:-1]):
            if answer := walk.answer_at(position):
                yield Label(self.ui, f"{step.text} → {answer}", tone="muted")
            elif position >= len(walk.moves) - _STEPS_OF_CONTEXT:
                yield Label(self.ui, f"✓ {step.text}", tone="muted")

    def _solution(self, card: drill.Card) -> list[QWidget]:
        return [
            Label(self.ui, card.answer.text, "heading", "accent"),
            Citations(self.ui, card.answer.cites),
        ]

    def _choice(self, key: str, text: str, action: Action, icon: str) -> Button:
        self.shortcut(key, action)
        return Button(
            self.ui,
            text,
            action,
            icon=icon,
            trailing=f"numeric-{key}-box-outline",
            wide=True,
            height=60,
        )

    def _choose_topic(self) -> None:
        names = {"": self.t("All topics"), **self._topics}
        ask_choice(
            self.ui, self.t("Topics"), names, self._topic, lambda topic: self._show(topic=topic)
        )

    def _rate(self, known: bool) -> None:
        standing = drill.standing_after(self._card, known, self._standings)
        self.app.personal.set_drill_standing(self._card.id, standing)
        self._show()

    def _show(self, **arguments: object) -> None:
        self.ui.stay(**{"topic": self._topic, **arguments})
        self.ui.reload()
