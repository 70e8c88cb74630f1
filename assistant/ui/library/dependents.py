"""The way from a clause to our content that rests on it."""

from functools import partial
from typing import TYPE_CHECKING

from assistant.services.library.editions import Dependent
from assistant.ui.item_list import ITEM_ICONS
from assistant.ui.kit import Button

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def dependent_button(ui: "Ui", dependent: Dependent, detail: str = "") -> Button:
    """With a detail it is a row of a list, without one a small chip."""
    return Button(
        ui,
        dependent.title,
        partial(ui.open, dependent.id),
        kind="card",
        icon=ITEM_ICONS[dependent.kind],
        detail=detail,
        style="strong" if detail else "small",
        wide=bool(detail),
        icon_size=22,
    )
