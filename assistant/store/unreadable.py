"""Rows that cannot be read. They stay in their table until the user sets them aside."""

from pathlib import Path

from assistant.base.messages import Message
from assistant.store.database import Database
from assistant.store.rescue import name_to_keep


def unreadable_warning(database: Database) -> Message | None:
    if not database.unreadable:
        return None
    return Message(
        "Stored records that cannot be read and are not shown: {count}. "
        "Check the restrictions and orders in force.",
        count=len(database.unreadable),
    )


def set_aside(database: Database) -> Path:
    """Copy the whole file, then delete its unreadable rows. Returns the copy."""
    assert database.path, "a database in memory has no file to copy"
    kept = name_to_keep(database.path)
    with database.write() as sql:
        database.copy_to(kept)
        for (table, row_id), row in database.unreadable.items():
            # A sound record may have taken its place since.
            query = f"select rowid as row_id, * from {table} where rowid = ?"
            if database.rows(query, [row_id]) == [row]:
                sql.execute(f"delete from {table} where rowid = ?", [row_id])
    database.unreadable.clear()
    return kept
