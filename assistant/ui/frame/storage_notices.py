"""What the frame says while user data is damaged or is not being recorded."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.store.unreadable import unreadable_warning
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Notice, Option


def storage_notices(ui: Ui) -> Iterator[QWidget]:
    t, database = ui.t, ui.app.database
    if database.trouble:
        title = "" if database.durable else t("Nothing is being recorded")
        yield Notice(ui, t.render(database.trouble.message), "caution", title=title)
    if database.deferred:
        text = t("The journal is busy. Your steps are recorded as soon as it is free.")
        yield Notice(ui, text, "caution")
    if warning := unreadable_warning(database):
        ask = partial(_ask_to_set_aside, ui) if database.durable else ui.restrictions_changed
        yield Button(ui, t.render(warning), ask, kind="card", icon="alert-outline", wide=True)


def _ask_to_set_aside(ui: Ui) -> None:
    def set_aside() -> None:
        ui.app.recovery.set_unreadable_aside()
        ui.restrictions_changed()

    t = ui.t
    text = t(
        "A restriction or an order may be among them. A newer version of railrules or a backup "
        "may bring them back. If you set them aside, they are kept in a copy of the file and "
        "this warning ends."
    )
    ui.ask(t("Set the unreadable records aside?"), text, Option(t("Set aside"), set_aside))
