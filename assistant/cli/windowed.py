"""The `railrules-window` program: railrules without a console, for shortcuts and menus."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout

from assistant.base.error_log import LOG_NAME
from assistant.base.folders import user_folders
from assistant.base.messages import shortened
from assistant.ui.alert import alert
from assistant.ui.display import has_display

_LONGEST_MESSAGE = 1500


def main() -> None:
    """Run the command line. If that fails, show in a box what nobody could read otherwise."""
    told, status = io.StringIO(), 0
    # Without a console, Python has no standard output at all.
    output = sys.stdout or io.TextIOWrapper(io.BytesIO(), encoding="utf-8")
    try:
        with redirect_stdout(output), redirect_stderr(told):
            from assistant.cli.main import main as command_line

            command_line()
    except SystemExit as end:
        status = int(end.code or 0)
    except Exception as error:
        # The catalogues may be what failed, so this has no words to translate.
        told.write(f"{type(error).__name__}: {error}\n\n{user_folders()[0] / LOG_NAME}")
        status = 1
    if status and (text := told.getvalue().strip()):
        if has_display():
            alert(shortened(text, _LONGEST_MESSAGE))
        else:
            print(text, file=sys.stderr)
    sys.exit(status)


if __name__ == "__main__":
    main()
