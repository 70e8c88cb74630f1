"""What the user must know above the steps of a page."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from assistant.rules.procedure import Procedure
from assistant.rules.restrictions import running_limits
from assistant.services.in_force import InForce
from assistant.services.rule_text import other_role_note
from assistant.services.runs.leftovers import Leftover
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.frame.restriction_list import by_urgency, clock_time, named_line
from assistant.ui.kit import Button, Notice
from assistant.ui.reference import remarks


def procedure_notices(ui: Ui, procedure: Procedure) -> Iterator[QWidget]:
    settings = ui.app.settings
    if note := other_role_note(procedure.roles, settings.role, ui.t, procedure.network):
        yield Notice(ui, note, icon="account-switch-outline")
    whole = (procedure, *procedure.includes.values())
    cites = dict.fromkeys(ref for each in whole for ref in each.cites)
    yield from remarks.edition_warning(ui, list(cites))


def run_notices(ui: Ui, run: Run, in_force: list[InForce]) -> Iterator[QWidget]:
    t = ui.t
    if not ui.app.runs.is_current(run):
        text = t("The rules have changed. This procedure ends on its earlier edition.")
        yield Notice(ui, text, icon="update")
    combinations = ui.app.rulebook.combinations
    lines = {named_line(ui, each): each for each in overriding(ui, run, in_force)}
    for line, each in lines.items():
        reason = combinations[each.source_id].text if each.source == "facts" else each.origin
        yield Notice(ui, reason, "danger" if each.restriction.stop else "caution", title=line)
    if run.seen.finished:
        yield from (_lift_button(ui, run, e) for e in ui.app.leftovers(run.fault_id).before(run))


def _lift_button(ui: Ui, run: Run, leftover: Leftover) -> Button:
    """It names all that it ends, so it asks for no confirmation."""
    t = ui.t
    lines = dict.fromkeys(named_line(ui, each) for each in by_urgency(leftover.limits))
    ended = " · ".join((*lines, *(each.fact.title for each in leftover.facts)))

    def lift() -> None:
        ui.app.leftovers(run.fault_id).end(leftover, run.id)
        ui.reload()

    return Button(
        ui,
        t("Lift what this procedure set at {time}", time=clock_time(ui, leftover.began)),
        lift,
        icon="lock-open-variant-outline",
        detail=t("Only if it no longer applies: {limits}", limits=ended),
        wide=True,
    )


def overriding(ui: Ui, run: Run, in_force: list[InForce]) -> list[InForce]:
    """The limits that this run's own steps do not tell of, and that may contradict them.

    These are the limits that its facts call for together with others, and at its end those
    from elsewhere that govern.
    """
    stated, book = {fact_id for _, fact_id in run.statements}, ui.app.rulebook
    ends = run.seen.finished and ui.app.settings.role == "driver"
    stricter = _stricter_than(run, in_force) if ends else []
    return [
        each
        for each in by_urgency(in_force)
        if (each.source == "facts" and stated.intersection(book.combinations[each.source_id].when))
        or each in stricter
    ]


def _stricter_than(run: Run, in_force: list[InForce]) -> list[InForce]:
    """The bans from elsewhere; without one, the running limits that go beyond the run's own."""
    others = [each for each in in_force if each.source_id != run.id and not each.restriction.local]
    own = running_limits(each.restriction for each in in_force if each.source_id == run.id)
    whole = running_limits(each.restriction for each in in_force)
    if whole.stop and not whole.stop_at:
        return [each for each in others if each.restriction.forbids]
    lowest = whole.vmax_kmh if whole.vmax_kmh != own.vmax_kmh else None
    return [
        each
        for each in others
        if (each.restriction.on_sight and not own.on_sight)
        or (lowest and each.restriction.vmax_kmh == lowest)
        or (each.restriction.stop_at and each.restriction.stop_at not in own.stop_at)
    ]
