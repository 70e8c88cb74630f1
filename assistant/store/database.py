"""One SQLite file: opening it safely, migrating it, and turning its failures into messages."""

import datetime
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

import sqlite_utils
from sqlite_utils import Migrations

from assistant.base.messages import StorageError

Row = dict[str, Any]
_WAIT_FOR_LOCK_S = 5


class DamagedError(StorageError):
    """The file was damaged. It has been set aside and a new one begun."""


class Database:
    """Belongs to the thread that made it. Without a path it lives in memory only."""

    def __init__(self, path: Path | None, migrations: Sequence[Migrations]) -> None:
        self.path = path
        self._migrations = migrations
        # Why user data is not as it was left, or is not being kept.
        self.trouble: StorageError | None = None
        self._sql = _connect(":memory:")
        try:
            with self._explained():
                self._open()
        except DamagedError as error:
            self.trouble = error

    @property
    def durable(self) -> bool:
        return self.path is not None

    def rows(self, query: str, parameters: Sequence[object] = ()) -> list[Row]:
        with self._explained():
            cursor = self._sql.execute(query, list(parameters))
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    @contextmanager
    def write(self) -> Iterator[sqlite_utils.Database]:
        """A transaction that is on the disk when the block ends. Blocks nest."""
        with self._explained(), self._transaction():
            yield self._sql

    def keep_in_memory(self, reason: StorageError) -> None:
        """Go on with a copy that ends with the process, when the file cannot be written."""
        memory = _connect(":memory:")
        with suppress(sqlite3.Error):
            self._sql.conn.backup(memory.conn)
        self.close()
        self._sql, self.path, self.trouble = memory, None, reason
        self._migrate()

    def copy_to(self, path: Path) -> None:
        with self._explained(), closing(sqlite3.connect(path)) as copy:
            self._sql.conn.backup(copy)

    def close(self) -> None:
        self._sql.close()

    def _open(self) -> None:
        if self.path:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.close()
            self._sql = _connect(self.path)
            self._refuse_newer()
            # Another instance that is setting this right now makes it fail without waiting.
            with suppress(sqlite3.OperationalError):
                self._sql.conn.execute("pragma journal_mode = wal")
            self._sql.conn.execute("pragma synchronous = full")
        self._migrate()

    def _refuse_newer(self) -> None:
        if not self._sql[Migrations.migrations_table].exists():
            return
        [(recorded,)] = self._sql.execute(f"select count(*) from {Migrations.migrations_table}")
        known = sum(
            len(_known_names(each) & _applied(each, self._sql)) for each in self._migrations
        )
        if recorded > known:
            self.close()
            raise StorageError(
                "{file} comes from a newer version of railrules and was left untouched. "
                "Update the program.",
                file=self.path,
            )

    def _migrate(self) -> None:
        if any(each.pending(self._sql) for each in self._migrations):
            with self._transaction():
                for each in self._migrations:
                    each.apply(self._sql)

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        if self._sql.conn.in_transaction:
            with self._sql.atomic():
                yield
            return
        # Take the write lock first, so that what the block reads stays true for other instances.
        self._sql.conn.execute("begin immediate")
        try:
            yield
            self._sql.conn.commit()
        except BaseException:
            with suppress(sqlite3.Error):
                self._sql.conn.rollback()
            raise

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise self._unwritable(error.strerror) from error
        except sqlite3.DatabaseError as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB) and self.path:
                raise self._set_aside(self.path) from error
            if code == sqlite3.SQLITE_FULL:
                raise StorageError("The disk is full: nothing more can be recorded.") from error
            if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
                raise StorageError("Another program is holding {file}.", file=self.path) from error
            if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_IOERR):
                raise self._unwritable(str(error)) from error
            raise

    def _unwritable(self, cause: str | None) -> StorageError:
        return StorageError(
            "{file} cannot be written ({cause}). Check the folder’s permissions and free space.",
            file=self.path,
            cause=cause,
        )

    def _set_aside(self, path: Path) -> StorageError:
        self.close()
        kept = path.with_name(f"{path.name}.damaged-{datetime.datetime.now():%Y%m%d-%H%M%S-%f}")
        try:
            for suffix in ("", "-wal", "-shm"):
                with suppress(FileNotFoundError):
                    Path(f"{path}{suffix}").rename(f"{kept}{suffix}")
            self._open()
        except (OSError, sqlite3.Error) as error:
            return self._unwritable(str(error))
        return DamagedError(
            "{file} was damaged. It is kept as {kept}, and a new one was started.",
            file=path.name,
            kept=kept,
        )


def _connect(path: Path | str) -> sqlite_utils.Database:
    connection = sqlite3.connect(path, timeout=_WAIT_FOR_LOCK_S)
    return sqlite_utils.Database(connection, execute_plugins=False)


def _known_names(migrations: Migrations) -> set[str]:
    with closing(_connect(":memory:")) as empty:
        return {each.name for each in migrations.pending(empty)}


def _applied(migrations: Migrations, sql: sqlite_utils.Database) -> set[str]:
    return {each.name for each in migrations.applied(sql)}
