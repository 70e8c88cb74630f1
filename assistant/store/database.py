"""One SQLite file: opening it safely, migrating it, and turning its failures into messages."""

import datetime
import errno
import importlib
import os
import sqlite3
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import msgspec

from assistant.base.messages import StorageError
from assistant.store import migrations
from assistant.store.rescue import copy_readable_rows, data_tables, lenient_text

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")
Row = dict[str, Any]
_WAIT_FOR_LOCK_S = 5
_UNREADABLE = (msgspec.DecodeError, ValueError, TypeError, LookupError)


class DamagedError(StorageError):
    """The file was damaged. It has been set aside and a new one begun."""


class NewerError(StorageError):
    """The file comes from a later release."""


class Database:
    """Belongs to the thread that made it. Without a path it lives in memory only.

    With `rescue`, what can be read of a damaged file is carried into the new one.
    """

    def __init__(
        self, path: Path | None, schema: migrations.Schema, *, rescue: bool = False
    ) -> None:
        self.path = path
        self._schema = schema
        self._rescue = rescue
        # Why user data is not as it was left, or is not being kept.
        self.trouble: StorageError | None = None
        self._connection = _connect(":memory:")
        self._wrapper: sqlite_utils.Database | None = None
        self._opened: int | None = None
        self._writing = False
        self._used = False

    def open(self) -> None:
        """Open and migrate the file, as the first read or write does. `trouble` tells of damage."""
        if not self._used:
            with suppress(DamagedError), self._explained():
                self._open()
            self._used = True

    @property
    def durable(self) -> bool:
        return self.path is not None

    def rows(self, query: str, parameters: Sequence[object] = ()) -> list[Row]:
        """Damage does not stop a reader: it gets what was rescued, and `trouble` says so."""
        try:
            return self._rows(query, parameters)
        except DamagedError:
            return self._rows(query, parameters)

    def records(
        self, table: str, clauses: str, parameters: Sequence[object], read: Callable[[Row], T]
    ) -> list[T]:
        """The table's rows through `read`. One that makes no sense is set aside."""
        found, unreadable = [], []
        for row in self.rows(f"select rowid as row_id, * from {table} {clauses}", parameters):
            try:
                found.append(read(row))
            except _UNREADABLE:
                unreadable.append(row["row_id"])
        if unreadable:
            self._set_rows_aside(table, unreadable)
        return found

    @contextmanager
    def write(self) -> Iterator["sqlite_utils.Database"]:
        """A transaction that is on the disk when the block ends. Blocks nest."""
        self.open()
        with self._explained():
            self._follow_file()
            sql = self._sql
            with self._transaction():
                yield sql

    def check(self) -> None:
        """Reads the whole file. Raises DamagedError."""
        self.open()
        with self._explained():
            self._follow_file()
            verdict = self._connection.execute("pragma integrity_check(1)").fetchall()
            if verdict != [("ok",)] or not self._has_its_tables():
                raise _CorruptError

    def keep_in_memory(self, reason: StorageError | None) -> None:
        """Go on with a copy that ends with the process, when the file cannot be written."""
        with suppress(StorageError):
            self.open()
        memory, unopened = _connect(":memory:"), None if self._used else self.path
        if self._used:
            with suppress(sqlite3.Error):
                self._connection.backup(memory)
        self.close()
        self._connection, self.path, self.trouble, self._used = memory, None, reason, True
        self._migrate()
        if unopened and not isinstance(reason, NewerError):
            with self._transaction():
                copy_readable_rows(unopened, self._sql)

    def copy_to(self, path: Path) -> None:
        """What is committed. It reads through a connection of its own, so a write may be open."""
        with (
            self._explained(),
            closing(sqlite3.connect(self.path or "", timeout=_WAIT_FOR_LOCK_S)) as source,
            closing(sqlite3.connect(path)) as copy,
        ):
            (source if self.path else self._connection).backup(copy)

    def refill_from(self, other: "Database", merged: Collection[str] = ()) -> None:
        """Take the other's rows in one transaction. The `merged` tables keep their own too."""
        with self.write() as sql:
            for table in data_tables(sql):
                if table not in merged:
                    sql.execute(f"delete from [{table}]")
                columns = [f"[{name}]" for name in sql[table].columns_dict]
                names, marks = ", ".join(columns), ", ".join("?" * len(columns))
                sql.conn.executemany(
                    f"insert or ignore into [{table}] ({names}) values ({marks})",
                    other._connection.execute(f"select {names} from [{table}] order by rowid"),
                )

    def warm_up(self) -> None:
        """Load what the first write would otherwise wait for."""
        importlib.import_module("sqlite_utils")

    def close(self) -> None:
        self._connection.close()

    @property
    def _sql(self) -> "sqlite_utils.Database":
        """Reading does without it, and so does the start of the window."""
        import sqlite_utils

        if self._wrapper is None or self._wrapper.conn is not self._connection:
            self._wrapper = sqlite_utils.Database(self._connection, execute_plugins=False)
        return self._wrapper

    def _rows(self, query: str, parameters: Sequence[object]) -> list[Row]:
        self.open()
        with self._explained():
            self._follow_file()
            cursor = self._connection.execute(query, list(parameters))
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    def _open(self) -> None:
        self._opened = None
        if self.path:
            if self.path.parent.is_file():
                raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR))
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.close()
            self._connection = _connect(self.path)
            self._opened = _file_number(self.path)
            self._refuse_newer()
            # Another instance that is setting this right now makes it fail without waiting.
            with suppress(sqlite3.OperationalError):
                self._connection.execute("pragma journal_mode = wal")
            self._connection.execute("pragma synchronous = full")
        self._migrate()

    def _follow_file(self) -> None:
        """Once another instance has set the file aside, nothing more may be written to it."""
        if self.path and not self._writing and not self._has_the_file(self.path):
            self._open()

    def _has_the_file(self, path: Path) -> bool:
        return self._opened is not None and _file_number(path) == self._opened

    def _refuse_newer(self) -> None:
        if migrations.applied(self._connection) - migrations.known(self._schema):
            self.close()
            self._opened = None
            raise NewerError(
                "{file} comes from a newer version of railrules and was left untouched. "
                "Update the program.",
                file=self.path,
            )

    def _migrate(self) -> None:
        if migrations.known(self._schema) - migrations.applied(self._connection):
            with self._transaction():
                migrations.apply(self._schema, self._sql)

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        if self._writing:
            with self._savepoint():
                yield
            return
        # Take the write lock first, so that what the block reads stays true for other instances.
        self._connection.execute("begin immediate")
        self._writing = True
        try:
            yield
            self._connection.commit()
        except BaseException:
            with suppress(sqlite3.Error):
                self._connection.rollback()
            raise
        finally:
            self._writing = False

    @contextmanager
    def _savepoint(self) -> Iterator[None]:
        connection = self._connection
        connection.execute("savepoint nested")
        try:
            yield
        except BaseException:
            # On a full disk SQLite has ended the whole transaction, and that is the error to show.
            with suppress(sqlite3.Error):
                connection.execute("rollback to nested")
                connection.execute("release nested")
            raise
        connection.execute("release nested")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        if self._writing:
            # The outermost block explains, once it has rolled back.
            yield
            return
        try:
            yield
        except OSError as error:
            raise self._unwritable(error.strerror) from error
        except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if self.path and self._is_damage(error, code):
                self.trouble = self._set_aside(self.path)
                raise self.trouble from error
            if code == sqlite3.SQLITE_FULL:
                raise StorageError("The disk is full: nothing more can be recorded.") from error
            if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
                raise StorageError("Another program is holding {file}.", file=self.path) from error
            if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_IOERR):
                raise self._unwritable(str(error)) from error
            raise

    def _is_damage(self, error: Exception, code: int) -> bool:
        # SQLite's message cannot be decoded when it quotes the damaged name of a table.
        if code == sqlite3.SQLITE_ERROR or isinstance(error, UnicodeDecodeError):
            return not self._has_its_tables()
        return code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)

    def _has_its_tables(self) -> bool:
        with closing(Database(None, self._schema)) as new:
            new.open()
            expected = _columns(new._sql)
        try:
            return _columns(self._sql) >= expected
        except (sqlite3.Error, UnicodeDecodeError):
            return False

    def _unwritable(self, cause: str | None) -> StorageError:
        return StorageError(
            "{file} cannot be written ({cause}). Check the folder’s permissions and free space.",
            file=self.path,
            cause=cause,
        )

    def _set_aside(self, path: Path) -> StorageError:
        kept, ours = _name_to_keep(path), self._has_the_file(path)
        self.close()
        self._opened = None
        try:
            # Another instance may have been first, and the file here is then its new one.
            for suffix in ("-wal", "-shm", "") if ours else ():
                with suppress(FileNotFoundError):
                    Path(f"{path}{suffix}").rename(f"{kept}{suffix}")
            self._open()
            if self._rescue and ours:
                with self._transaction():
                    copy_readable_rows(kept, self._sql)
        except (OSError, sqlite3.Error) as error:
            return self._unwritable(str(error))
        if self._rescue:
            return _partly_rescued(path, kept)
        return DamagedError(
            "{file} was damaged. It is kept as {kept}, and a new one was started.",
            file=path.name,
            kept=kept,
        )

    def _set_rows_aside(self, table: str, row_ids: Sequence[int]) -> None:
        """They leave the table only once a copy of the whole file holds them."""
        if not (path := self.path):
            return
        kept = _name_to_keep(path)
        try:
            # They may be a sign of wider damage.
            self.check()
            with self.write() as sql:
                self.copy_to(kept)
                sql.conn.executemany(f"delete from {table} where rowid = ?", zip(row_ids))
            self.trouble = _partly_rescued(path, kept)
        except StorageError as error:
            self.trouble = error
            with suppress(OSError):
                kept.unlink()


class _CorruptError(sqlite3.DatabaseError):
    sqlite_errorcode = sqlite3.SQLITE_CORRUPT


def _columns(sql: "sqlite_utils.Database") -> set[tuple[str, str]]:
    return {(table.name, column.name) for table in sql.tables for column in table.columns}


def _partly_rescued(path: Path, kept: Path) -> DamagedError:
    return DamagedError(
        "{file} was damaged and is kept as {kept}. What could be read was carried over: "
        "check the restrictions and orders in force.",
        file=path.name,
        kept=kept.name,
    )


def _name_to_keep(path: Path) -> Path:
    return path.with_name(f"{path.name}.damaged-{datetime.datetime.now():%Y%m%d-%H%M%S-%f}")


def _file_number(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except FileNotFoundError:
        return None


def _connect(path: Path | str) -> sqlite3.Connection:
    connection = sqlite3.connect(path, timeout=_WAIT_FOR_LOCK_S)
    connection.text_factory = lenient_text
    return connection
