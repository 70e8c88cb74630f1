"""Walking a procedure: every step up to the next question as a checklist, its clause beside."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from assistant.services.in_force import InForce
from assistant.services.personal import step_subject
from assistant.services.rule_text import restriction_headline
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.desk.closing import ask_to_close
from assistant.ui.desk.particulars import SELECTED, ParticularFields, ask_fault_of, ask_particulars
from assistant.ui.item_list import ITEM_ICONS, READ_ICON
from assistant.ui.kit import Button, Citations, Label, Option
from assistant.ui.kit.layouts import settle_layouts
from assistant.ui.procedure.checklist import Checklist
from assistant.ui.procedure.clause_pane import ClausePane
from assistant.ui.procedure.closing_summary import closing_summary
from assistant.ui.procedure.footer import Command, Footer
from assistant.ui.procedure.header import Header
from assistant.ui.procedure.notices import procedure_notices, run_notices
from assistant.ui.procedure.offer import offer_at
from assistant.ui.procedure.page_parts import page_of
from assistant.ui.procedure.panes import Panes
from assistant.ui.procedure.reading_screen import print_card
from assistant.ui.reference import remarks
from assistant.ui.screen import Screen


class ProcedureScreen(Screen):
    def __init__(self, ui: Ui, run_id: str, resumed: bool = False) -> None:
        super().__init__(ui)
        self._run = self.app.runs.to_show(run_id)
        self._walk = self.app.runs.shown(self._run)
        self._resumed, self.fault_id = resumed, self._run.fault_id
        self._fields: dict[int, ParticularFields] = {}
        if self.fault_id:
            ui.drafts[SELECTED] = self.fault_id
        procedure = self._walk.procedure
        self.setAccessibleName(procedure.title)
        self.body.setSpacing(6)
        self.body.setContentsMargins(*(10, 2, 4, 4) if ui.theme.compact else (20, 6, 20, 8))
        self._header = Header(ui, self._run, self._tools())
        self.body.addWidget(self._header)
        self._list, self._clause = Checklist(ui, self._back_to), ClausePane(ui, procedure.id)
        self._footer = Footer(ui, self._list.read_on)
        self._list.viewed.connect(self._follow_view)
        self._panes = Panes(ui, self, self._list, self._clause)
        self.body.addWidget(self._panes, 1)
        self.body.addWidget(self._footer)
        for number in range(1, 10):
            self.shortcut(str(number), partial(self._answer_key, number - 1))
        self.shortcut("Backspace", self._back_one_step)
        self.shortcut("A", self._tick_all)
        self.shortcut("C", self._show_main_clause)
        self.shortcut("O", self._open_offer)
        self.shortcut("M", self._show_map)
        self.shortcut("R", self._read)
        if self._is_at_desk:
            self.shortcut("Ctrl+E", self._describe)
        self.shortcut("Ctrl+P", self._print)
        self.shortcut("Ctrl+W", self._close)
        self._in_force = self._restrictions()
        self._draw_page()
        self._mark()

    def entered(self) -> None:
        super().entered()
        settle_layouts()
        self._panes.share_room()
        self._focus_fields()

    def leaving(self) -> None:
        self._save_fields()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Not a shortcut, which would take Enter away from a button that has the focus.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif self._walk.awaits_tick and not event.isAutoRepeat():
            self.ui.attempt(self._forward)
        elif self.fault_id and self._walk.step.closes and not event.isAutoRepeat():
            self.ui.attempt(partial(ask_to_close, self.ui, self.fault_id))

    def keep_up(self) -> None:
        if self.app.runs.has_changed(self._run) or self._restrictions() != self._in_force:
            self.ui.reload()

    def _restrictions(self) -> list[InForce]:
        return self.app.restrictions(self._run.procedure.network, self.fault_id)

    @property
    def _is_at_desk(self) -> bool:
        return bool(self.fault_id) or self.app.settings.role == "signaller"

    def _describe(self) -> None:
        self._save_fields()
        if self.fault_id:
            ask_particulars(self.ui, self.fault_id)
        else:
            ask_fault_of(self.ui, self._run)

    def _save_fields(self) -> None:
        for fields in self._fields.values():
            fields.save(self.fault_id)

    def _focus_fields(self) -> None:
        """In an emergency the keys stay with the steps, and the particulars can wait."""
        fields = self._fields.get(len(self._run.moves))
        if fields and not self._walk.procedure.emergency:
            fields.focus_first_gap()

    def _leave_fields(self, place: int) -> None:
        self._save_fields()
        self.setFocus()
        if place == len(self._run.moves) and self._walk.awaits_tick:
            self._forward()

    def _tools(self) -> list[QWidget]:
        t, tool = self.t, partial(Button, self.ui, kind="quiet", icon_only=True)
        self._undo = tool(t("Go back one step"), self._back_one_step, icon="undo")
        text = t("Particulars") if self.fault_id else t("Put it on the desk")
        return [
            *([tool(text, self._describe, icon="map-marker-outline")] if self._is_at_desk else []),
            self._undo,
            tool(t("Read it all"), self._read, icon=READ_ICON),
            tool(t("Map"), self._show_map, icon="sitemap-outline"),
            tool(t("Close the procedure"), self._close, icon="close"),
        ]

    def _draw_page(self) -> None:
        ui, run, walk, in_force = self.ui, self._run, self._walk, self._in_force
        applies = None if walk.page_start else walk.procedure.applies
        notices = [*procedure_notices(ui, walk.procedure), *run_notices(ui, run, in_force)]
        page = page_of(ui, run, in_force, self._tapped, self._forward)
        self._fields = page.fields
        for place, fields in page.fields.items():
            fields.onward = partial(self._leave_fields, place)
        self._list.show_page(
            walk,
            page,
            [Label(ui, applies, "small", "muted")] if applies else [],
            [*notices, *self._restart_button()],
        )

    def _mark(self) -> None:
        step = self._walk.step
        self._list.mark(self._walk, self._sequel)
        self._footer.offer(*self._commands())
        self._undo.setEnabled(bool(self._walk.moves))
        self._clause.show_clause(next(iter(step.cites), None))
        self.setAccessibleDescription(step.text)

    def _follow_view(self) -> None:
        self._footer.more.setVisible(self._list.has_more_below)
        if self._footer.second and self._walk.awaits_tick:
            self._footer.second.setEnabled(self._list.every_tick_was_seen)

    def _commands(self) -> tuple[Command, Command | None]:
        t, walk = self.t, self._walk
        if walk.awaits_tick:
            is_done = (walk.step.do and not walk.step.due) or walk.step.is_end
            tick = Command(t("Done") if is_done else t("Noted"), "check", self._forward)
            several = len(self._run.seen.moves) - len(walk.moves) > 1
            return tick, Command(t("All done"), "check-all", self._tick_all) if several else None
        if not walk.finished:
            return Command(t("Choose an answer"), "help-circle-outline", None), None
        finish = Command(t("Finish"), "flag-checkered", self._finish)
        if self.fault_id and walk.step.closes:
            close = partial(ask_to_close, self.ui, self.fault_id)
            return Command(t("Close the fault"), "flag-checkered", close), finish
        if not (offer := offer_at(self.ui, self._run, len(walk.moves))):
            return finish, None
        title, kind = offer.item.title, offer.item.kind
        text = t("Go on with: {title}", title=title) if kind == "procedure" else title
        return Command(text, ITEM_ICONS[kind], offer.open), finish

    def _restart_button(self) -> Iterator[Button]:
        if self._resumed:
            t = self.t
            yield Button(
                self.ui,
                t("Start again"),
                self._restart,
                kind="soft",
                icon="restart",
                detail=t(
                    "You began this procedure at {time}.", time=t.time(self._run.reached_at[0])
                ),
                wide=True,
            )

    def _sequel(self) -> Iterator[QWidget]:
        ui, walk, step, visit = self.ui, self._walk, self._walk.step, self._walk.visits[-1]
        if walk.finished:
            yield from closing_summary(ui, self._run)
        texts = [step.text, *step.details, *(answer.label for answer in step.answers)]
        if not walk.moves:
            texts += [walk.procedure.title, walk.procedure.applies or ""]
        subject = step_subject(visit.procedure.id, visit.step_id)
        note = remarks.NoteButton(ui, subject, f"{visit.procedure.title} · {step.text}")
        yield Citations(ui, step.cites, self._show_clause, [*remarks.term_chips(ui, texts), note])
        yield from remarks.caveat_labels(ui, step.cites)
        if self.app.runs.is_current(self._run):
            yield remarks.approval_label(ui, walk.procedure.id)

    def _tapped(self, position: int) -> None:
        current = len(self._run.moves)
        if position < current:
            self._back_to(position)
        elif position > current:
            self.ui.notify(self.t("Tick the marked step first."))
        elif self._walk.awaits_tick:
            self._forward()

    def _answer_key(self, index: int) -> None:
        if index < len(self._walk.step.answers):
            self._forward(index)

    def _forward(self, move: int = 0) -> None:
        self._save_fields()
        self._moved(self.app.runs.forward(self._run, move))

    def _tick_all(self) -> None:
        if self._walk.awaits_tick and self._list.every_tick_was_seen:
            self._save_fields()
            self._moved(self.app.runs.tick_all(self._run))

    def _back_one_step(self) -> None:
        if self._run.moves:
            self._back_to(len(self._run.moves) - 1)

    def _back_to(self, position: int) -> None:
        self._save_fields()
        t, before = self.t, self._restrictions()
        self._moved(self.app.runs.back_to(self._run, position))
        left = {each.identity for each in self._in_force}
        gone = (each.restriction for each in before if each.identity not in left)
        if withdrawn := " · ".join(restriction_headline(each, t) for each in gone):
            # A stray tap must not take a restriction away unnoticed.
            self.ui.notify(t("Withdrawn by going back: {limits}", limits=withdrawn))

    def _moved(self, run: Run) -> None:
        is_new_page = self._resumed or _page_state(run) != _page_state(self._run)
        self._run, self._walk, self._resumed = run, self.app.runs.shown(run), False
        drawn_under, self._in_force = self._in_force, self._restrictions()
        self.ui.stay(run_id=run.id)
        self.setFocus()
        if is_new_page or self._in_force != drawn_under:
            self._draw_page()
        self._mark()
        self.ui.restrictions_changed()
        self._header.show_fault()
        settle_layouts()
        # A bar that has changed its height has had the room shared already.
        if not self._list.is_fitted:
            self._panes.share_room()
        self._focus_fields()

    def _open_offer(self) -> None:
        """The first that is offered from the current step on."""
        places = range(len(self._run.moves), len(self._run.seen.steps))
        if offer := next(filter(None, (offer_at(self.ui, self._run, n) for n in places)), None):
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

    def _read(self) -> None:
        self.ui.go("reading", procedure_id=self._run.procedure.id, run_id=self._run.id)

    def _print(self) -> None:
        print_card(self.ui, self._run.procedure.id, self._run.id)

    def _restart(self) -> None:
        self.app.runs.close(self._run)
        self.ui.stay(run_id=self.app.runs.start(self._run.procedure.id, self.fault_id).id)
        self.ui.reload()

    def _close(self) -> None:
        t = self.t
        if self._walk.finished or not (self._run.moves or self._run.restricting):
            self._close_now()
        else:
            text = t("It is not at its end. The restrictions it has set stay in force.")
            close = Option(t("Close the procedure"), self._close_now, "primary")
            self.ui.ask(t("Close this procedure?"), text, close)

    def _close_now(self) -> None:
        self._save_fields()
        self.app.fault_walks.put_away(self._run)
        self.ui.window.leave_for_good(run_id=self._run.id)

    def _finish(self) -> None:
        self.app.runs.finish(self._run)
        self.ui.window.leave_for_good(run_id=self._run.id)


def _page_state(run: Run) -> object:
    """While this and the restrictions stay the same, a move only shifts the mark on the page."""
    return run.seen.moves, run.walk.page_start, run.statements, run.figures
