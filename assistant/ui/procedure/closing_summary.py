"""What remains when a procedure ends: restrictions, whom to inform, what is left to do, forms."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.store.runs import Run
from assistant.ui.context import Ui
from assistant.ui.frame.restriction_list import by_urgency, restriction_card
from assistant.ui.kit import Button, Label
from assistant.ui.procedure.offer import offer_at


def closing_summary(ui: Ui, run: Run) -> Iterator[QWidget]:
    t, walk = ui.t, ui.app.runs.shown(run)
    heading = partial(Label, ui, style="strong", tone="muted")
    if walk.to_inform:
        yield heading(t("To inform"))
        yield Label(ui, " · ".join(walk.to_inform), "heading")
    yield heading(t("Restrictions"))
    # Those of other procedures too: this one may have brought what ends them.
    in_force = by_urgency(ui.app.restrictions(walk.procedure.network, run.fault_id))
    yield from (restriction_card(ui, each, ui.reload) for each in in_force)
    if not in_force:
        yield Label(ui, t("None is in force."))
    if to_do := ui.app.state_of(run.fault_id).to_do():
        yield heading(t("Still to do"))
        yield from (Label(ui, f"{each.step.text} ({each.step.due})") for each in to_do)
    offers = (offer_at(ui, run, position) for position in range(len(walk.moves)))
    if forms := [offer for offer in offers if offer and offer.item.kind == "form"]:
        yield heading(t("Forms"))
        icon = "file-document-edit-outline"
        for form in forms:
            yield Button(ui, form.item.title, form.open, icon=icon, detail=form.state, wide=True)
