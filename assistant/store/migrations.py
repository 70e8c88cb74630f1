"""Which migrations a file has had, and applying the others.

sqlite-utils applies and records them. It is slow to import, so a file that needs none is
recognised without it.
"""

import sqlite3
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import sqlite_utils

# For each set of tables, its migrations in order. A migration is known by its function's name.
Schema = Mapping[str, Sequence[Callable[["sqlite_utils.Database"], None]]]
MIGRATIONS_TABLE = "_sqlite_migrations"


def known(schema: Schema) -> set[tuple[str, str]]:
    return {(name, step.__name__) for name, steps in schema.items() for step in steps}


def applied(connection: sqlite3.Connection) -> set[tuple[str, str]]:
    query = "select 1 from sqlite_master where name = ?"
    if not connection.execute(query, [MIGRATIONS_TABLE]).fetchall():
        return set()
    return set(connection.execute(f"select migration_set, name from {MIGRATIONS_TABLE}"))


def apply(schema: Schema, sql: "sqlite_utils.Database") -> None:
    from sqlite_utils import Migrations

    for name, steps in schema.items():
        migrations = Migrations(name)
        for step in steps:
            migrations()(step)
        migrations.apply(sql)
