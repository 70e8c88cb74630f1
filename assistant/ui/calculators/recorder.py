"""A result goes into the journal once, however often its screen is drawn."""

from typing import TYPE_CHECKING

from assistant.base.messages import InputError
from assistant.calc.result import Result

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def record_once(ui: "Ui", result: Result | InputError) -> None:
    if isinstance(result, Result):
        key = f"recorded.{result.calculator}"
        if ui.drafts.get(key) != result:
            ui.app.calculations.record(result)
            ui.drafts[key] = result
