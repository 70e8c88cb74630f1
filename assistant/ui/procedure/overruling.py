"""The mark on a step that allows more than a restriction in force does."""

from functools import partial

from assistant.rules.restrictions import is_lifted, overrules
from assistant.rules.walk import Visit
from assistant.services.in_force import InForce
from assistant.services.rule_text import restriction_headline
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.frame.restriction_list import for_train, other_train
from assistant.ui.procedure.step_line import SPEED_SIGN, Note, Overruled


def overruling(ui: Ui, run: Run, place: int, in_force: list[InForce]) -> Overruled | None:
    """A signaller's steps are about other trains and places, so only a driver's are marked."""
    step = run.seen.steps[place]
    stricter = [
        each
        for each in in_force
        if overrules(each.restriction, step) and _holds_at(each, run, place)
    ]
    if not stricter or ui.app.settings.role != "driver":
        return None
    t, governing = ui.t, min(stricter, key=partial(_precedence, ui))
    headline = for_train(ui, governing.train, restriction_headline(governing.restriction, t))
    limit = f"{headline} · {governing.origin}"
    if not governing.restriction.forbids:
        text = t("A lower limit holds: {limit}", limit=limit)
        return Overruled(Note(text, SPEED_SIGN, "caution"), is_struck=False)
    is_struck = _only_lets_run(run.seen.visits[place]) and not other_train(ui, governing.train)
    if is_struck:
        text = t("Overruled for now: {limit}", limit=limit)
    else:
        text = t("Still in force: {limit}", limit=limit)
    return Overruled(Note(text, "hand-back-right", "danger"), is_struck)


def _precedence(ui: Ui, in_force: InForce) -> tuple[bool, bool, int]:
    """Bans before speeds, and of each kind this train's own first."""
    limit = in_force.restriction
    return not limit.forbids, bool(other_train(ui, in_force.train)), limit.vmax_kmh or 0


def _only_lets_run(visit: Visit) -> bool:
    """Not a step that also forbids, nor one for a train that may be moving despite a ban."""
    own, is_urgent = visit.step.restriction, visit.step.at_once or visit.procedure.emergency
    return bool(own and (own.vmax_kmh or own.on_sight) and not (own.stop or is_urgent))


def _holds_at(in_force: InForce, run: Run, place: int) -> bool:
    """Whether it still holds once the steps up to `place` are ticked.

    Of the run's own restrictions only an earlier ban counts: its speeds were written together.
    """
    limit = in_force.restriction
    set_at = in_force.position if in_force.source_id == run.id else None
    if set_at is not None and not (limit.forbids and set_at < place):
        return False
    to_tick = range(len(run.moves), place + 1) if in_force.source == "run" else ()
    return not any(is_lifted(limit, set_at, run.seen.steps, n) for n in to_tick)
