"""What remains when a procedure ends: restrictions, whom to inform, forms."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.walk import Walk
from assistant.ui.context import Ui
from assistant.ui.frame.restriction_list import restriction_card
from assistant.ui.kit import Button, Label


def closing_summary(ui: Ui, walk: Walk) -> Iterator[QWidget]:
    t = ui.t
    heading = partial(Label, ui, style="strong", tone="muted")
    yield heading(t("Restrictions"))
    # Those of other procedures too: this one may have brought what ends them.
    in_force = ui.app.restrictions(walk.procedure.network)
    yield from (restriction_card(ui, each) for each in in_force)
    if not in_force:
        yield Label(ui, t("None is in force."))
    if walk.to_inform:
        yield heading(t("To inform"))
        yield Label(ui, " · ".join(walk.to_inform))
    opened = ((ui.app.items.find(s.opens), s) for s in walk.steps[:-1] if s.opens)
    if forms := [(item, step) for item, step in opened if item and item.kind == "form"]:
        yield heading(t("Forms"))
        for form, step in forms:
            fill_in = partial(ui.open, form.id, step.prefilled)
            yield Button(ui, form.title, fill_in, icon="file-document-edit-outline", wide=True)
