"""Looking a database file over, without changing it or setting it aside."""

import sqlite3
from contextlib import closing
from pathlib import Path

from assistant.store import failures


def is_sound(path: Path) -> bool:
    """Read the whole file. Raises StorageError if that is refused for another cause than damage."""
    try:
        with closing(sqlite3.connect(f"{path.absolute().as_uri()}?mode=rw", uri=True)) as file:
            return file.execute("pragma integrity_check(1)").fetchall() == [("ok",)]
    except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
        if refusal := failures.refusal(error, Path(path.name)):
            raise refusal from error
        return False
