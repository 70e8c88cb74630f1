"""What the operator and its updates add to a procedure on screen."""

from collections.abc import Iterator

from assistant.rules.procedure import Procedure
from assistant.services.addition_text import note_lines
from assistant.services.personal import step_subject
from assistant.ui.context import Ui
from assistant.ui.procedure.step_line import Note


def operator_notes(ui: Ui, procedure: Procedure, step_id: str) -> Iterator[Note]:
    """In an emergency they give way to the immediate actions, until their own step is current."""
    step, t = procedure.steps[step_id], ui.t
    for line in note_lines(step.local_notes, ui.app.now().date(), t):
        yield Note(line, "map-marker-outline", "accent", is_aside=procedure.emergency)
    if changed_on := ui.app.packs.step_changed_on(step_subject(procedure.id, step_id)):
        # A run may be on the edition before the change.
        current = ui.app.rulebook.procedures.get(procedure.id)
        if current and current.steps.get(step_id) == step:
            yield Note(t("Changed on {date}", date=changed_on), "update", "muted", is_aside=True)
