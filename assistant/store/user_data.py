"""The database of everything the user does. Each module here migrates its own tables.

A released migration is never edited or renamed: add another.
"""

from pathlib import Path

from assistant.store import (
    acknowledgements,
    faults,
    journal,
    operator_tables,
    orders,
    personal,
    runs,
    settings,
    trains,
    unanswered,
)
from assistant.store.database import Database

FILE_NAME = "journal.sqlite"


def user_database(path: Path | None) -> Database:
    modules = (
        journal,
        settings,
        runs,
        orders,
        trains,
        personal,
        operator_tables,
        faults,
        acknowledgements,
        unanswered,
    )
    schema = {name: steps for module in modules for name, steps in module.SCHEMA.items()}
    return Database(path, schema, rescue=True)
