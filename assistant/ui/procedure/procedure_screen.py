"""Walking a procedure: the path above, the step large, its clause beside."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.calc.catalogue import CALCULATORS
from assistant.rules.procedure import Answer
from assistant.services.personal import step_subject
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import (
    Button,
    Citations,
    Flow,
    Label,
    Notice,
    Option,
    Screen,
    Scroll,
    add,
    clear,
    column,
    row,
)
from assistant.ui.kit.button import Kind
from assistant.ui.kit.tap import Action
from assistant.ui.procedure.clause_pane import ClausePane
from assistant.ui.procedure.closing_summary import closing_summary
from assistant.ui.procedure.path_view import PathView
from assistant.ui.procedure.step_card import StepCard
from assistant.ui.reference import remarks

_ROOM_FOR_CLAUSE = 1000
_ROOM_FOR_STEP = 280
_ANSWER_HEIGHT = 68


class ProcedureScreen(Screen):
    def __init__(self, ui: Ui, run_id: str, resumed: bool = False) -> None:
        super().__init__(ui)
        self._run = self.app.runs.get(run_id)
        self._walk = self.app.runs.shown(self._run)
        self._resumed = resumed
        procedure = self._walk.procedure
        self.body.setSpacing(8)
        self.add_header(procedure.title, actions=self._actions())
        add(self.body, *self._other_runs())
        self._path, self._step = PathView(ui, self._back_to), Scroll(ui, gap=10)
        for scroll in (self._path, self._step):
            # A bar that came and went would make every text wrap anew.
            scroll.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._clause = ClausePane(ui, procedure.id)
        panes = row(column(self._path, self._step, gap=6), self._clause, gap=16)
        panes.setStretch(0, 13)
        panes.setStretch(1, 7)
        self.body.addLayout(panes, 1)
        for number in range(1, 10):
            self.shortcut(str(number), partial(self._answer_key, number - 1))
        self.shortcut("Backspace", lambda: self._back_to(len(self._run.moves) - 1))
        self.shortcut("C", self._show_main_clause)
        self.shortcut("O", self._open_offer)
        self.shortcut("M", self._show_map)
        self.shortcut("Ctrl+P", self._print)
        self.shortcut("Ctrl+W", self._close)
        self._draw()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._clause.setVisible(self.width() >= self.ui.theme.px(_ROOM_FOR_CLAUSE))
        QTimer.singleShot(0, self, lambda: self._path.fit((self.height() - _ROOM_FOR_STEP) // 3))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Not a shortcut, which would take Enter away from a button that has the focus.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self._walk.step.to and not event.isAutoRepeat():
            self.ui.attempt(self._forward)

    def _actions(self) -> list[QWidget]:
        t, tool = self.t, partial(Button, self.ui, kind="quiet", icon_only=True)
        return [
            remarks.BookmarkButton(self.ui, self._run.procedure.id),
            tool(t("Map"), self._show_map, icon="sitemap-outline"),
            tool(t("Print the card"), self._print, icon="printer-outline"),
            tool(t("Close the procedure"), self._close, icon="close"),
        ]

    def _other_runs(self) -> list[QWidget]:
        chips = [
            Button(
                self.ui,
                self.app.runs.shown(run).procedure.title,
                partial(self.ui.go, "procedure", run_id=run.id),
                kind="card",
                icon="pause-circle-outline",
                style="small",
                icon_size=20,
            )
            for run in self.app.runs.open_runs()
            if run.id != self._run.id and not run.walk.finished
        ]
        # Home lists them all.
        return [Flow(chips[:2])] if chips else []

    def _draw(self) -> None:
        self._path.show_walk(self._walk)
        clear(self._step.body)
        # In one widget, so that it is laid out once and not after each part.
        page = QWidget()
        page.setLayout(column(*self._step_widgets(), gap=10))
        self._step.body.addWidget(page)
        self._step.verticalScrollBar().setValue(0)
        self._clause.show_clause(next(iter(self._walk.step.cites), None))
        self.setAccessibleDescription(self._walk.step.text)

    def _step_widgets(self) -> Iterator[QWidget]:
        ui, walk, step = self.ui, self._walk, self._walk.step
        yield from remarks.edition_warning(ui, walk.procedure.cites)
        if not self.app.runs.is_current(self._run):
            text = self.t("The rules have changed. This procedure ends on its earlier edition.")
            yield Notice(ui, text, icon="update")
        yield from self._opening_words()
        yield StepCard(ui, step)
        yield from self._ways_on()
        yield from remarks.doubt_notice(ui, step.doubt)
        if walk.finished:
            yield from closing_summary(ui, walk)
            kind: Kind = "plain" if step.opens else "primary"
            yield self._large(self.t("Finish"), self._close, kind=kind, icon="check-all")
        texts = (step.text, *step.details, *(answer.label for answer in step.answers))
        subject = step_subject(walk.procedure.id, walk.path[-1])
        note = remarks.NoteButton(ui, subject, f"{walk.procedure.title} · {step.text}")
        yield Citations(ui, step.cites, self._show_clause, [*remarks.term_chips(ui, texts), note])
        yield from remarks.caveat_labels(ui, step.cites)

    def _opening_words(self) -> Iterator[QWidget]:
        ui, t, run = self.ui, self.t, self._run
        if self._resumed:
            begun = t("You began this procedure at {time}.", time=run.reached_at[0].time())
            yield Button(
                ui,
                t("Start again"),
                self._restart,
                kind="soft",
                icon="restart",
                detail=begun,
                wide=True,
            )
        elif not run.moves and (applies := self._walk.procedure.applies):
            yield Label(ui, applies, "body", "muted")

    def _ways_on(self) -> Iterator[QWidget]:
        t, step = self.t, self._walk.step
        if offer := step.opens and self.app.items.find(step.opens):
            goes_on = step.is_end and offer.kind == "procedure"
            yield self._large(
                t("Go on with: {title}", title=offer.title) if goes_on else offer.title,
                self._open_offer,
                kind="primary" if step.is_end else "soft",
                icon=ITEM_ICONS[offer.kind],
                detail=self._run.figures.get(len(self._run.moves), {}).get("summary", ""),
                trailing="chevron-right",
            )
        for index, answer in enumerate(step.answers):
            yield self._large(
                answer.label,
                partial(self._forward, index),
                icon=f"numeric-{index + 1}-box-outline" if index < 9 else "square-outline",
                detail=t("Matches the calculated result") if self._matches(answer) else "",
            )
        if step.to:
            label = t("Done") if step.do else t("Noted")
            yield self._large(label, self._forward, kind="primary", icon="check")

    def _large(
        self,
        text: str,
        action: Action,
        *,
        icon: str,
        kind: Kind = "plain",
        detail: str = "",
        trailing: str | None = None,
    ) -> Button:
        return Button(
            self.ui,
            text,
            action,
            kind=kind,
            icon=icon,
            detail=detail,
            trailing=trailing,
            style="heading",
            wide=True,
            height=_ANSWER_HEIGHT,
            icon_size=32,
        )

    def _matches(self, answer: Answer) -> bool:
        """By the result taken back at the last step that offered a calculator."""
        offers = [n for n, step in enumerate(self._walk.steps) if step.opens in CALCULATORS]
        figures = self._run.figures.get(offers[-1], {}) if offers else {}
        when = answer.when
        return bool(when and when.figure in figures and when.holds(Decimal(figures[when.figure])))

    def _answer_key(self, index: int) -> None:
        if index < len(self._walk.step.answers):
            self._forward(index)

    def _forward(self, move: int = 0) -> None:
        self._moved(self.app.runs.forward(self._run, move))

    def _back_to(self, position: int) -> None:
        if position >= 0:
            self._moved(self.app.runs.back_to(self._run, position))

    def _moved(self, run: Run) -> None:
        self._run, self._walk, self._resumed = run, self.app.runs.shown(run), False
        self.ui.stay(run_id=run.id)
        self.setFocus()
        self._draw()
        self.ui.restrictions_changed()

    def _open_offer(self) -> None:
        ui, step, run_id = self.ui, self._walk.step, self._run.id

        def give_back(figures: dict[str, str]) -> None:
            ui.app.runs.take_figures(ui.app.runs.get(run_id), figures)
            ui.window.return_to(run_id=run_id)

        if step.opens:
            ui.open(step.opens, step.prefilled, give_back)

    def _show_clause(self, ref: str) -> None:
        if self._clause.isVisible():
            self._clause.show_clause(ref)
        else:
            self.ui.show_clause(ref)

    def _show_main_clause(self) -> None:
        for ref in self._walk.step.cites[:1]:
            self._show_clause(ref)

    def _show_map(self) -> None:
        self.ui.go("map", run_id=self._run.id)

    def _print(self) -> None:
        procedure_id = self._run.procedure.id
        card = partial(self.app.cards.pdf, [procedure_id])
        self.ui.preview(procedure_id, card, ("A5", "A4"), any_language=True)

    def _restart(self) -> None:
        self.app.runs.close(self._run)
        self.ui.stay(run_id=self.app.runs.start(self._run.procedure.id).id)
        self.ui.reload()

    def _close(self) -> None:
        t = self.t
        if self._walk.finished or not self._run.moves:
            self._close_now()
        else:
            text = t("It is not at its end. The restrictions it has set stay in force.")
            close = Option(t("Close the procedure"), self._close_now, "primary")
            self.ui.ask(t("Close this procedure?"), text, close)

    def _close_now(self) -> None:
        self.app.runs.close(self._run)
        self.ui.window.leave_for_good(run_id=self._run.id)
