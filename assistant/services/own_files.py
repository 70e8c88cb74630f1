"""The files of the data folder that hold what the user would lose."""

import os
import re
from pathlib import Path

from assistant.base.messages import InputError

LAST_SERIAL_FILE = "last-identification"
# What a backup holds. A name that only starts like one, such as journal.sqlite-wal, is data too.
OWN_FILE = re.compile(r"(forms|packs)/.+|(journal|library)\.sqlite|backup\.json")


def refuse_own_file(home: Path, target: Path) -> None:
    """Refuse to write an export over the user's data."""
    home, real = Path(os.path.realpath(home)), Path(os.path.realpath(target))
    inside = real.relative_to(home).as_posix() if real.is_relative_to(home) else ""
    if OWN_FILE.match(inside) or inside == LAST_SERIAL_FILE:
        raise InputError(
            "{file} is among the data that railrules keeps. Choose another place.", file=target
        )
