"""Drawing the first screen, so that the rules open whatever the storage does."""

from collections.abc import Callable

from assistant.base.error_log import log_error
from assistant.base.messages import StorageError
from assistant.services.app import App


def draw_first_screen(app: App, draw: Callable[[], None]) -> None:
    """Draw from the journal; failing that, from a copy in memory; failing that, without it."""
    try:
        try:
            draw()
        except StorageError as error:
            app.database.keep_in_memory(error)
            draw()
    except Exception as error:
        log_error(app.home, error, app.now())
        reason = StorageError(
            "The stored data cannot be shown, and was left as it is. "
            "Restrictions and orders may be in force that are not shown here."
        )
        app.database.do_without_file(reason)
        draw()
