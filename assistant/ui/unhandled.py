"""An error that nothing caught goes into a local log and a dialog, and the window stays."""

import sys
from types import TracebackType
from typing import TYPE_CHECKING

from assistant.base.error_log import log_error
from assistant.base.messages import InputError, shortened
from assistant.ui.kit import Label, Sheet

if TYPE_CHECKING:
    from assistant.ui.frame.window import Window


def report_unhandled_errors(window: "Window") -> None:
    def report(_kind: type, error: BaseException, _trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            window.close()
        elif isinstance(error, InputError):
            if not window.sheets():
                window.ui.explain(error)
        else:
            _show(window, error)

    sys.excepthook = report


def _show(window: "Window", error: BaseException) -> None:
    ui, t = window.ui, window.ui.t
    lines = [t("The last action may not have been carried out. What was recorded before is safe.")]
    if log := log_error(window.app.home, error, window.app.now()):
        lines.append(t("The details are in {file}. Nothing is sent anywhere.", file=log))
    title = t("Something went wrong")
    # An error while painting comes back with every frame.
    if all(sheet.title != title for sheet in window.sheets()):
        cause = Label(ui, shortened(f"{type(error).__name__}: {error}", 300), "small", "muted")
        Sheet(ui, title, *(Label(ui, line) for line in lines), cause)
