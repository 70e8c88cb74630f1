"""An error that nothing caught goes into a local log and a dialog, and the window stays."""

import sys
import traceback
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from assistant import __version__
from assistant.base.files import MEGABYTE
from assistant.base.messages import InputError, shortened
from assistant.ui.kit import Label, Sheet

if TYPE_CHECKING:
    from assistant.ui.frame.window import Window

LOG_NAME = "errors.log"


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
    ui, t, log = window.ui, window.ui.t, window.app.home / LOG_NAME
    entry = f"{window.app.now().isoformat()} railrules {__version__}\n"
    entry += "".join(traceback.format_exception(error))
    lines = [t("The last action may not have been carried out. What was recorded before is safe.")]
    if _append(log, entry):
        lines.append(t("The details are in {file}. Nothing is sent anywhere.", file=log))
    title = t("Something went wrong")
    # An error while painting comes back with every frame.
    if all(sheet.title != title for sheet in window.sheets()):
        cause = Label(ui, shortened(f"{type(error).__name__}: {error}", 300), "small", "muted")
        Sheet(ui, title, *(Label(ui, line) for line in lines), cause)


def _append(log: Path, entry: str) -> bool:
    with suppress(OSError):
        if log.exists() and log.stat().st_size > MEGABYTE:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write(entry + "\n")
        return True
    return False
