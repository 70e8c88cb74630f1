"""A whole procedure on one page. It starts no run, so it sets nothing and records nothing."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QLayout, QWidget

from assistant.base.schema import Language
from assistant.rules.procedure import Step
from assistant.rules.reading_order import Line, line_numbers, reading_order
from assistant.services.items import from_shelf
from assistant.ui.context import Ui
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button, Citations, Icon, Label, Sheet, row
from assistant.ui.kit.layouts import settle_layouts
from assistant.ui.procedure.notices import procedure_notices
from assistant.ui.procedure.operator_marks import operator_notes
from assistant.ui.procedure.step_line import TIGHT, Note, StepLine
from assistant.ui.reference import remarks
from assistant.ui.screen import Screen

_INDENT, _DEEPEST = 26, 8


class ReadingScreen(Screen):
    def __init__(self, ui: Ui, procedure_id: str, step: str = "", run_id: str = "") -> None:
        """`step` is marked and scrolled to. With `run_id`, the run's own edition is read."""
        super().__init__(ui)
        t, runs = self.t, self.app.runs
        self._procedure = (
            runs.shown(runs.get(run_id)).procedure
            if run_id
            else from_shelf(self.app.rulebook.procedures, procedure_id)
        )
        lines = reading_order(self._procedure)
        self._numbers, self._wanted = line_numbers(lines), step
        self._lines: dict[str, StepLine] = {}
        card = partial(print_card, ui, procedure_id, run_id)
        tools = [
            remarks.BookmarkButton(ui, procedure_id),
            Button(
                ui, t("Print the card"), card, kind="quiet", icon="printer-outline", icon_only=True
            ),
        ]
        if not run_id:
            start = partial(ui.open, procedure_id)
            tools.append(Button(ui, t("Start"), start, kind="primary", icon="play"))
        self.add_header(
            self._procedure.title, t("Reading only: nothing is set or recorded."), tools
        )
        is_current = not run_id or runs.is_current(runs.get(run_id))
        applies = self._procedure.applies
        self._scroll = self.add_scroll(
            *procedure_notices(ui, self._procedure),
            *([Label(ui, applies, tone="muted")] if applies else []),
            *(part for line in lines for part in self._parts(line)),
            *remarks.caveat_labels(ui, self._procedure.cites),
            *([remarks.approval_label(ui, procedure_id)] if is_current else []),
            gap=4,
        )
        self.shortcut("Ctrl+P", card)

    def entered(self) -> None:
        super().entered()
        if self._wanted in self._lines:
            settle_layouts()
            self._go_to(self._wanted)

    def _parts(self, line: Line) -> Iterator[QLayout]:
        step = self._procedure.steps[line.step_id]
        if line.answer is None:
            notes = list(operator_notes(self.ui, self._procedure, line.step_id))
            notes += [self._jump_note(line.jump)] if line.jump else []
            if step.is_end and not step.required:
                notes.append(Note(self.t("End of the procedure"), tone="muted"))
            tapped = partial(self._show_sources, step, line.jump)
            drawn = StepLine(self.ui, step, tapped, number=self._numbers[line.step_id], notes=notes)
            drawn.set_density(TIGHT)
            self._lines[line.step_id] = drawn
            yield self._indented(drawn, line.depth)
            yield from (self._indented(link, line.depth + 1) for link in self._link(step))
        else:
            yield self._answer(step.answers[line.answer].label, line)

    def _answer(self, label: str, line: Line) -> QLayout:
        ui, icon = self.ui, "arrow-right-bottom"
        if line.jump:
            text = f"{label}  →  {self._numbers[line.jump]}"
            jump = partial(self._go_to, line.jump)
            button = Button(ui, text, jump, kind="quiet", icon=icon, wide=True)
            return self._indented(button, line.depth)
        words = row(Icon(ui, icon, "muted"), Label(ui, label, "strong"), grow=1)
        words.setContentsMargins(self._margin(line.depth) + 16, 10, 0, 4)
        return words

    def _link(self, step: Step) -> Iterator[Button]:
        """Only a procedure can be read from here: a form or a calculator would record its use."""
        t, item = self.t, self.app.items.find(step.opens) if step.opens else None
        if item:
            is_procedure = item.kind == "procedure"
            read = partial(self.ui.go, "reading", procedure_id=item.id, step=step.enter_at or "")
            button = Button(
                self.ui,
                t("Required: {title}", title=item.title) if step.required else item.title,
                read,
                kind="soft" if is_procedure else "quiet",
                icon=ITEM_ICONS[item.kind],
                trailing="chevron-right" if is_procedure else None,
                wide=True,
            )
            button.setEnabled(is_procedure)
            yield button

    def _jump_note(self, target: str) -> Note:
        text = self.t("Go on at step {number}", number=self._numbers[target])
        return Note(text, "arrow-right", "accent")

    def _indented(self, widget: QWidget, depth: int) -> QLayout:
        layout = row(widget)
        layout.setContentsMargins(self._margin(depth), 0, 0, 0)
        return layout

    def _margin(self, depth: int) -> int:
        return _INDENT * min(depth, _DEEPEST)

    def _go_to(self, step_id: str) -> None:
        for each, line in self._lines.items():
            line.set_state("found" if each == step_id else "read")
        above = self._scroll.viewport().height() // 3
        self._scroll.verticalScrollBar().setValue(self._lines[step_id].y() - above)

    def _show_sources(self, step: Step, jump: str | None) -> None:
        ui = self.ui
        terms = remarks.term_chips(ui, [step.text, *step.details])
        sheet = Sheet(ui, self._procedure.title, Label(ui, step.text, "strong"))
        sheet.body.addWidget(Citations(ui, step.cites, others=terms))
        if jump:

            def follow() -> None:
                sheet.dismiss()
                self._go_to(jump)

            text = self._jump_note(jump).text
            sheet.body.addWidget(Button(ui, text, follow, icon="arrow-right", wide=True))


def print_card(ui: Ui, procedure_id: str, run_id: str = "") -> None:
    """With `run_id`, the card is of the edition that the run began with."""
    from assistant.services.cards.printing import Format

    cards, run = ui.app.cards, ui.app.runs.get(run_id) if run_id else None

    def card(paper: str, language: Language) -> bytes:
        form = Format(paper, language)
        return cards.of_run(run, form) if run else cards.pdf([procedure_id], form)

    ui.preview(procedure_id, card, ("A4", "A5"), any_language=True)
