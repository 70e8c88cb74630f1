"""What the user must know above the steps of a page."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from assistant.rules.procedure import Procedure
from assistant.services.in_force import InForce
from assistant.services.rule_text import other_role_note, restriction_line
from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.kit import Notice
from assistant.ui.reference import remarks


def procedure_notices(ui: Ui, procedure: Procedure) -> Iterator[QWidget]:
    settings = ui.app.settings
    if note := other_role_note(procedure.roles, settings.role, ui.t, procedure.network):
        yield Notice(ui, note, icon="account-switch-outline")
    whole = (procedure, *procedure.includes.values())
    cites = dict.fromkeys(ref for each in whole for ref in each.cites)
    yield from remarks.edition_warning(ui, list(cites))


def run_notices(ui: Ui, run: Run) -> Iterator[QWidget]:
    t = ui.t
    if not ui.app.runs.is_current(run):
        text = t("The rules have changed. This procedure ends on its earlier edition.")
        yield Notice(ui, text, icon="update")
    combinations = ui.app.rulebook.combinations
    for each in overriding(ui, run):
        line = restriction_line(each.restriction, t)
        reason = combinations[each.source_id].text if each.source == "facts" else each.origin
        yield Notice(ui, reason, "danger" if each.restriction.stop else "caution", title=line)


def overriding(ui: Ui, run: Run) -> list[InForce]:
    """The limits that this run's own steps do not tell of, and that may contradict them.

    These are the limits that its facts call for together with others, and at its end a ban
    from another procedure.
    """
    stated, book = {fact_id for _, fact_id in run.statements}, ui.app.rulebook
    ends = run.seen.finished and ui.app.settings.role == "driver"
    return [
        each
        for each in ui.app.restrictions(run.procedure.network)
        if (each.source == "facts" and stated.intersection(book.combinations[each.source_id].when))
        or (ends and each.restriction.forbids and each.source_id != run.id)
    ]
