"""Walking a procedure: the path above, the step large, its clause beside."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from assistant.calc.catalogue import CALCULATORS
from assistant.rules.procedure import Answer
from assistant.services.personal import step_subject
from assistant.services.rule_text import restriction_headline
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button, Citations, Label, Notice, Option, row
from assistant.ui.kit.button import Kind
from assistant.ui.kit.layouts import settle_layouts
from assistant.ui.kit.tap import Action
from assistant.ui.procedure.clause_pane import ClausePane
from assistant.ui.procedure.closing_summary import closing_summary
from assistant.ui.procedure.header import Header
from assistant.ui.procedure.offer import offer_at
from assistant.ui.procedure.step_card import StepCard
from assistant.ui.procedure.step_view import StepParts, StepView
from assistant.ui.reference import remarks
from assistant.ui.screen import Screen

_ROOM_FOR_CLAUSE = 1000
_ANSWER_HEIGHT = 68


class ProcedureScreen(Screen):
    def __init__(self, ui: Ui, run_id: str, resumed: bool = False) -> None:
        super().__init__(ui)
        self._run = self.app.runs.get(run_id)
        self._walk = self.app.runs.shown(self._run)
        self._resumed = resumed
        procedure = self._walk.procedure
        self.setAccessibleName(procedure.title)
        self.body.setSpacing(6)
        self.body.setContentsMargins(20, 8, 20, 8)
        self.body.addWidget(Header(ui, self._run, self._tools()))
        self._step, self._clause = StepView(ui, self._back_to), ClausePane(ui, procedure.id)
        panes = row(self._step, self._clause, gap=16)
        panes.setStretch(0, 13)
        panes.setStretch(1, 7)
        self.body.addLayout(panes, 1)
        for number in range(1, 10):
            self.shortcut(str(number), partial(self._answer_key, number - 1))
        self.shortcut("Backspace", self._back_one_step)
        self.shortcut("C", self._show_main_clause)
        self.shortcut("O", self._open_offer)
        self.shortcut("M", self._show_map)
        self.shortcut("Ctrl+P", self._print)
        self.shortcut("Ctrl+W", self._close)
        self._draw()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._clause.setVisible(self.width() >= self.ui.theme.px(_ROOM_FOR_CLAUSE))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Not a shortcut, which would take Enter away from a button that has the focus.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self._walk.step.to and not event.isAutoRepeat():
            self.ui.attempt(self._forward)

    def keep_up(self) -> None:
        if self.app.runs.has_changed(self._run):
            self.ui.reload()

    def _tools(self) -> list[QWidget]:
        t, tool = self.t, partial(Button, self.ui, kind="quiet", icon_only=True)
        self._undo = tool(t("Go back one step"), self._back_one_step, icon="undo")
        return [
            self._undo,
            remarks.BookmarkButton(self.ui, self._run.procedure.id),
            tool(t("Map"), self._show_map, icon="sitemap-outline"),
            tool(t("Print the card"), self._print, icon="printer-outline"),
            tool(t("Close the procedure"), self._close, icon="close"),
        ]

    def _draw(self) -> None:
        ui, walk, step = self.ui, self._walk, self._walk.step
        applies = None if walk.moves else walk.procedure.applies
        parts = StepParts(
            preamble=Label(ui, applies, "body", "muted") if applies else None,
            notices=list(self._notices()),
            card=StepCard(ui, step),
            ways_on=list(self._ways_on()),
            sequel=lambda: [*remarks.doubt_notice(ui, step.doubt), *self._ending()],
            sources=self._sources,
        )
        self._step.show_step(walk, parts)
        self._undo.setEnabled(bool(walk.moves))
        self._clause.show_clause(next(iter(step.cites), None))
        self.setAccessibleDescription(step.text)

    def _notices(self) -> Iterator[QWidget]:
        ui, t, run = self.ui, self.t, self._run
        yield from remarks.edition_warning(ui, self._walk.procedure.cites)
        if not self.app.runs.is_current(run):
            text = t("The rules have changed. This procedure ends on its earlier edition.")
            yield Notice(ui, text, icon="update")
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

    def _ending(self) -> Iterator[QWidget]:
        if self._walk.finished:
            yield from closing_summary(self.ui, self._run)
            kind: Kind = "plain" if self._walk.step.opens else "primary"
            yield self._large(self.t("Finish"), self._close, kind=kind, icon="check-all")

    def _sources(self) -> Iterator[QWidget]:
        ui, walk, step = self.ui, self._walk, self._walk.step
        texts = [step.text, *step.details, *(answer.label for answer in step.answers)]
        if not walk.moves:
            texts += [walk.procedure.title, walk.procedure.applies or ""]
        subject = step_subject(walk.procedure.id, walk.path[-1])
        note = remarks.NoteButton(ui, subject, f"{walk.procedure.title} · {step.text}")
        yield Citations(ui, step.cites, self._show_clause, [*remarks.term_chips(ui, texts), note])
        yield from remarks.caveat_labels(ui, step.cites)

    def _ways_on(self) -> Iterator[Button]:
        t, step = self.t, self._walk.step
        if offer := offer_at(self.ui, self._run, len(self._run.moves)):
            title = offer.item.title
            goes_on = step.is_end and offer.item.kind == "procedure"
            yield self._large(
                t("Go on with: {title}", title=title) if goes_on else title,
                offer.open,
                kind="primary" if step.is_end else "soft",
                icon=ITEM_ICONS[offer.item.kind],
                detail=offer.state,
                trailing="chevron-right",
            )
        for index, answer in enumerate(step.answers):
            matches = self._matches(answer)
            yield self._large(
                answer.label,
                partial(self._forward, index),
                icon=f"numeric-{index + 1}-box-outline" if index < 9 else "square-outline",
                detail=t("Matches the calculated result") if matches else "",
                trailing=ITEM_ICONS["calculator"] if matches else None,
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

    def _back_one_step(self) -> None:
        if self._run.moves:
            self._back_to(len(self._run.moves) - 1)

    def _back_to(self, position: int) -> None:
        run, t = self._run, self.t
        limits = (self._walk.steps[n].restriction for n in run.restricting if n > position)
        withdrawn = " · ".join(restriction_headline(each, t) for each in limits if each)
        self._moved(self.app.runs.back_to(run, position))
        if withdrawn:
            # A stray tap must not take a restriction away unnoticed.
            self.ui.notify(t("Withdrawn by going back: {limits}", limits=withdrawn))

    def _moved(self, run: Run) -> None:
        self._run, self._walk, self._resumed = run, self.app.runs.shown(run), False
        self.ui.stay(run_id=run.id)
        self.setFocus()
        self._draw()
        self.ui.restrictions_changed()
        settle_layouts()

    def _open_offer(self) -> None:
        if offer := offer_at(self.ui, self._run, len(self._run.moves)):
            offer.open()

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
