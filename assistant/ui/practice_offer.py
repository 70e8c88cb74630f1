"""The way into practice mode, for the screens that offer it."""

from functools import partial

from assistant.ui.context import Ui
from assistant.ui.kit import Button


def practise(ui: Ui) -> None:
    if not ui.app.is_practice:
        ui.window.practice.begin()
    ui.go("examples")


def practice_button(ui: Ui) -> Button:
    return Button(ui, ui.t("Practise"), partial(practise, ui), icon="school-outline")
