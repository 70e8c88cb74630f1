"""Lists of things to open, which look the same on every screen."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from assistant.services.items import Item, ItemKind
from assistant.ui.kit import Button, Grid

if TYPE_CHECKING:
    from assistant.ui.context import Ui

ITEM_ICONS: dict[ItemKind, str] = {
    "procedure": "sitemap-outline",
    "summary": "text-box-outline",
    "table": "table",
    "calculator": "calculator-variant-outline",
    "form": "file-document-edit-outline",
}


def item_button(ui: "Ui", item: Item, *, detail: bool = True) -> Button:
    book = ui.app.rulebook
    source = book.citation(item.cites[0]) if item.cites else ""
    if book.is_superseded(item.cites):
        source = ui.t("{clause}, superseded", clause=source)
    return Button(
        ui,
        item.title,
        partial(ui.open, item.id),
        kind="card",
        icon=ITEM_ICONS[item.kind],
        detail=(item.detail or source) if detail else "",
        wide=True,
        height=56,
    )


def item_grid(ui: "Ui", items: Iterable[Item], *, detail: bool = True) -> Grid:
    buttons = [item_button(ui, item, detail=detail) for item in items]
    return Grid(buttons, ui.theme.px(420 if detail else 320), gap=8)
