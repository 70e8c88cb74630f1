"""The local log of errors that nothing caught."""

import datetime
from contextlib import suppress
from pathlib import Path

from assistant import __version__
from assistant.base.files import MEGABYTE, move

LOG_NAME = "errors.log"


def log_error(home: Path, error: BaseException, time: datetime.datetime) -> Path | None:
    """Append an error to the log. Returns the log, or None if it cannot be written."""
    import traceback

    log = home / LOG_NAME
    entry = f"{time.isoformat()} railrules {__version__}\n"
    entry += "".join(traceback.format_exception(error))
    # While someone is reading the full log on Windows, it only grows a little more.
    with suppress(OSError):
        if log.stat().st_size > MEGABYTE:
            move(log, log.with_suffix(".old.log"))
    with suppress(OSError):
        home.mkdir(parents=True, exist_ok=True)
        with log.open("a", encoding="utf-8", errors="replace") as file:
            file.write(entry + "\n")
        return log
    return None
