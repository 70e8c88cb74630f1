"""Slow work behind a sheet that can be put away, so that an emergency can be opened meanwhile."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from assistant.base.messages import InputError
from assistant.ui.background import Report
from assistant.ui.context import Ui
from assistant.ui.kit import Option, Progress, Sheet

T = TypeVar("T")


def long_work(ui: Ui, title: str, work: Callable[[Report], T], done: Callable[[T], object]) -> None:
    bar = Progress(ui, title)
    bar.setRange(0, 0)
    sheet = Sheet(ui, title, bar, options=[Option(ui.t("Go on in the background"))])

    def ended(then: Callable[[Any], object], result: object) -> None:
        if sheet in ui.window.sheets():
            sheet.dismiss()
        then(result)

    def failed(error: Exception) -> None:
        if isinstance(error, InputError) and has_turned_away(ui):
            ui.notify(ui.t.render(error.message))
        else:
            ui.explain(error)

    ui.in_background(ui.owner, work, partial(ended, done), failed=partial(ended, failed))


def has_turned_away(ui: Ui) -> bool:
    """The user is at something else by now, which no sheet may cover."""
    return ui.window.route.name != "updates"
