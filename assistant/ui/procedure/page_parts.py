"""What a page of the checklist is made of: its steps, what they open, and the answers."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.facts import matching_facts
from assistant.rules.procedure import Answer
from assistant.rules.walk import Walk
from assistant.services.in_force import InForce
from assistant.services.rule_text import restriction_line
from assistant.services.runs.calculated import last_result
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.desk.particulars import ParticularFields
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button, Label
from assistant.ui.kit.layouts import height_of
from assistant.ui.procedure.offer import offer_at, outdated
from assistant.ui.procedure.operator_marks import operator_notes
from assistant.ui.procedure.overruling import overruling
from assistant.ui.procedure.step_line import Density, Note, StepLine


@dataclass(frozen=True)
class Page:
    """Every step from the last answer up to the next question or the end."""

    # By place on the path.
    lines: dict[int, StepLine]
    answers: list[Button]
    # The lines, the answers and what stands between them, from top to bottom.
    widgets: list[QWidget]
    # By place on the path: the fields for the fault's particulars.
    fields: dict[int, ParticularFields] = field(default_factory=dict)

    def heights(self, width: int, density: Density) -> Iterator[int]:
        """The height that each widget would have. Asking changes nothing on screen."""
        for each in self.widgets:
            if isinstance(each, StepLine):
                yield each.height_in(density, width)
            elif isinstance(each, Button) and each in self.answers:
                font = each.ui.theme.font(density.answers)
                yield each.height_in(font, density.answer_height, width)
            else:
                yield height_of(each, width)

    def set_density(self, density: Density) -> None:
        for line in self.lines.values():
            line.set_density(density)
        for button in self.answers:
            button.set_size(density.answers, density.answer_height)


def page_of(
    ui: Ui,
    run: Run,
    in_force: list[InForce],
    tapped: Callable[[int], object],
    answered: Callable[[int], object],
) -> Page:
    seen = ui.app.runs.seen(run)
    lines: dict[int, StepLine] = {}
    widgets: list[QWidget] = []
    fields: dict[int, ParticularFields] = {}
    fault = ui.app.faults.find(run.fault_id)
    for place in range(run.walk.page_start, len(seen.steps)):
        notes = list(_effects(ui, run, seen, place))
        tap = partial(tapped, place)
        stricter = overruling(ui, run, place, in_force)
        lines[place] = StepLine(
            ui, seen.steps[place], tap, notes=notes, under_bar=True, overruled=stricter
        )
        widgets += [*_heading(ui, seen, place), lines[place]]
        if fault and (keys := seen.steps[place].records):
            fields[place] = ParticularFields(ui, keys, fault.particulars)
            widgets.append(fields[place])
        widgets += _offer(ui, run, seen, place)
    answers = [
        _answer_button(ui, run, answer, index, partial(answered, index))
        for index, answer in enumerate(seen.step.answers)
    ]
    return Page(lines, answers, [*widgets, *answers], fields)


def _heading(ui: Ui, seen: Walk, place: int) -> Iterator[Label]:
    """Says in which procedure the walk is, where that is not the one in the title."""
    visit = seen.visits[place]
    depth_before = seen.visits[place - 1].depth if place else 0
    title = visit.procedure.title
    if visit.depth < depth_before:
        yield Label(ui, ui.t("Back in: {title}", title=title), "small", "muted")
    elif visit.depth > depth_before or (visit.depth and place == seen.page_start):
        yield Label(ui, ui.t("Required: {title}", title=title), "small", "muted")


def _effects(ui: Ui, run: Run, seen: Walk, place: int) -> Iterator[Note]:
    yield from operator_notes(ui, seen.visits[place].procedure, seen.visits[place].step_id)
    if seen.steps[place].shows_result and (values := last_result(run, place).get("to_enter")):
        warning = outdated(ui, last_result(run, place))
        yield Note(warning or values, ITEM_ICONS["calculator"], "accent")
    if seen.steps[place].lifts:
        for limit in ui.app.runs.would_lift(run, place):
            text = ui.t("Ticking this ends: {limit}", limit=restriction_line(limit, ui.t))
            yield Note(text, "lock-open-variant-outline", "accent")


def _offer(ui: Ui, run: Run, seen: Walk, place: int) -> Iterator[Button]:
    """What an outcome opens is on the main button."""
    if not seen.steps[place].is_end and (offer := offer_at(ui, run, place)):
        yield Button(
            ui,
            offer.item.title,
            offer.open,
            kind="soft",
            icon=ITEM_ICONS[offer.item.kind],
            detail=offer.state,
            trailing="chevron-right",
            wide=True,
        )


def _answer_button(
    ui: Ui, run: Run, answer: Answer, index: int, give: Callable[[], object]
) -> Button:
    t, detail, mark = ui.t, "", None
    known = ui.app.state_of(run.fault_id).facts() if answer.states or answer.matches else {}
    if _matches_result(ui, run, answer):
        detail, mark = t("Matches the calculated result"), ITEM_ICONS["calculator"]
    elif facts := matching_facts(answer, known):
        titles = " · ".join(known[each].fact.title for each in facts)
        detail, mark = t("Matches what is known: {facts}", facts=titles), "train"
    return Button(
        ui,
        answer.label,
        give,
        icon=f"numeric-{index + 1}-box-outline" if index < 9 else "square-outline",
        detail=detail,
        trailing=mark,
        wide=True,
        icon_size=30,
    )


def _matches_result(ui: Ui, run: Run, answer: Answer) -> bool:
    """By the result taken back at the last step that offered a calculator."""
    figures, when = last_result(run, len(run.seen.steps)), answer.when
    if not when or when.figure not in figures or outdated(ui, figures):
        return False
    return when.holds(Decimal(figures[when.figure]))
