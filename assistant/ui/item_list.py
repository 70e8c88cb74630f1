"""Lists of things to open, which look the same on every screen."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.services.items import Item, ItemKind
from assistant.services.rule_text import only_for_note, other_role_note
from assistant.ui.kit import Button, Grid, row

if TYPE_CHECKING:
    from assistant.ui.context import Ui

ITEM_ICONS: dict[ItemKind, str] = {
    "procedure": "sitemap-outline",
    "summary": "text-box-outline",
    "table": "table",
    "calculator": "calculator-variant-outline",
    "form": "file-document-edit-outline",
}
READ_ICON = "text-box-search-outline"


def item_button(ui: "Ui", item: Item, *, detail: bool = True) -> QWidget:
    """A procedure has a second button, which reads it without starting it."""
    t, book = ui.t, ui.app.rulebook
    source = book.citation(item.cites[0]) if item.cites else ""
    if book.is_superseded(item.cites):
        source = t("{clause}, superseded", clause=source)
    whose = other_role_note(item.roles, ui.app.settings.role, t, item.network)
    whose = whose or only_for_note(item.only_for, t)
    button = Button(
        ui,
        item.title,
        partial(ui.open, item.id),
        kind="card",
        icon=ITEM_ICONS[item.kind],
        detail="\n".join(filter(None, (whose, (item.detail or source) if detail else ""))),
        wide=True,
        height=56,
    )
    if item.kind != "procedure":
        return button
    read = partial(ui.go, "reading", procedure_id=item.id)
    reader = Button(ui, t("Read it all"), read, kind="quiet", icon=READ_ICON, icon_only=True)
    both = QWidget()
    both.setLayout(row(button, reader, gap=2, grow=0))
    return both


def item_grid(ui: "Ui", items: Iterable[Item], *, detail: bool = True) -> Grid:
    buttons = [item_button(ui, item, detail=detail) for item in items]
    return Grid(buttons, ui.theme.px(420 if detail else 320), gap=8)
