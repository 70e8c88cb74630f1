"""Picking one of a few, and ticking."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Generic, TypeVar

from assistant.ui.kit.button import Button
from assistant.ui.kit.host import Host
from assistant.ui.kit.layouts import Flow
from assistant.ui.kit.sheet import Sheet

T = TypeVar("T")


class Choices(Flow, Generic[T]):
    """All options in sight, as buttons. With `value=None` none is chosen yet."""

    def __init__(
        self,
        ui: Host,
        options: Mapping[T, str],
        value: T | None,
        changed: Callable[[T], object] | None = None,
    ) -> None:
        self.buttons = {
            key: Button(ui, label, partial(self._pick, key)) for key, label in options.items()
        }
        super().__init__(self.buttons.values())
        self._changed = changed
        for button in self.buttons.values():
            button.setCheckable(True)
        self.set_value(value)

    def set_value(self, value: T | None) -> None:
        self.value = value
        for key, button in self.buttons.items():
            button.setChecked(key == value)

    def _pick(self, key: T) -> None:
        self.set_value(key)
        if self._changed:
            self._changed(key)


def ask_choice(
    ui: Host, title: str, options: Mapping[T, str], value: T | None, chosen: Callable[[T], object]
) -> None:
    """The options in a sheet, for a screen that has no room for them."""

    def pick(key: T) -> None:
        sheet.dismiss()
        chosen(key)

    sheet = Sheet(ui, title, Choices(ui, options, value, pick))


class TickBox(Button):
    def __init__(
        self,
        ui: Host,
        text: str,
        ticked: bool = False,
        changed: Callable[[bool], object] | None = None,
        detail: str = "",
    ) -> None:
        super().__init__(
            ui,
            text,
            lambda: changed(self.isChecked()) if changed else None,
            kind="card",
            icon="checkbox-blank-outline",
            detail=detail,
            style="body",
            wide=True,
            icon_size=30,
        )
        self.setCheckable(True)
        self.toggled.connect(self._show_tick)
        self.setChecked(ticked)

    def _show_tick(self, ticked: bool) -> None:
        self.set_icon("checkbox-marked" if ticked else "checkbox-blank-outline")
