"""Saving what can still be read of a database that cannot be used as it is."""

import datetime
import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assistant.store.migrations import MIGRATIONS_TABLE

if TYPE_CHECKING:
    import sqlite_utils

# Past a damaged page, reading resumes this much further on, and then ever further.
_LEAPS = tuple(2**n for n in range(24))


def name_to_keep(path: Path) -> Path:
    return path.with_name(f"{path.name}.damaged-{datetime.datetime.now():%Y%m%d-%H%M%S-%f}")


def data_tables(sql: "sqlite_utils.Database") -> list[str]:
    own = (name for name in sql.table_names() if not name.startswith("sqlite_"))
    return [name for name in own if name != MIGRATIONS_TABLE]


def lenient_text(data: bytes) -> str:
    """Decode stored text so that one bad byte does not make a whole query fail."""
    return data.decode(errors="replace")


def copy_readable_rows(path: Path, target: "sqlite_utils.Database") -> None:
    """Copy a file's readable rows into the target's tables, within its transaction."""
    # In a folder that cannot be written, SQLite reads a file only if told that it is unchanging.
    for option in ("mode=ro", "immutable=1"):
        uri = f"{path.absolute().as_uri()}?{option}"
        with suppress(sqlite3.Error), closing(sqlite3.connect(uri, uri=True)) as source:
            source.text_factory = lenient_text
            source.execute("select count(*) from sqlite_master").fetchall()
            for table in data_tables(target):
                # The file may be from before a migration that added a column.
                theirs = {row[1] for row in source.execute(f"pragma table_info([{table}])")}
                names = [name for name in target[table].columns_dict if name in theirs]
                columns, marks = ", ".join(f"[{n}]" for n in names), ", ".join("?" * len(names))
                insert = f"insert or ignore into [{table}] ({columns}) values ({marks})"
                for row in _readable_rows(source, table, columns) if names else ():
                    with suppress(sqlite3.IntegrityError):
                        target.conn.execute(insert, row)
            return


def _readable_rows(source: sqlite3.Connection, table: str, columns: str) -> Iterator[Any]:
    query = f"select rowid, {columns} from [{table}] where rowid > ? order by rowid limit 1"
    last, leaps = 0, iter(_LEAPS)
    while True:
        try:
            # Row by row: a cursor reads ahead, and would lose the row before the damage.
            rows = source.execute(query, [last]).fetchall()
        except (sqlite3.Error, OverflowError):
            if (leap := next(leaps, None)) is None:
                return
            last += leap
            continue
        if not rows or rows[0][0] <= last:
            return
        last, leaps = rows[0][0], iter(_LEAPS)
        yield rows[0][1:]
