"""One SQLite file: opening, migrating, reading and writing it. Reading never deletes a row."""

import errno
import importlib
import os
import sqlite3
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import msgspec

from assistant.base.files import move_all
from assistant.base.messages import StorageError
from assistant.store import failures, migrations, rescue
from assistant.store.failures import BusyError, DamagedError, NewerError

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")
Row = dict[str, Any]
Change = Callable[["sqlite_utils.Database"], object]
_WAIT_FOR_LOCK_S = 5.0
_WAIT_BEFORE_DEFERRING_S = 0.25
_UNREADABLE = (msgspec.DecodeError, ValueError, TypeError, LookupError)


class Database:
    """A connection, which belongs to the thread that made it. Without a path it is in memory.

    A corrupt file is renamed and a new one begun. With `rescue`, what can still be read is
    carried into the new one.
    """

    def __init__(
        self, path: Path | None, schema: migrations.Schema, *, rescue: bool = False
    ) -> None:
        self.path = path
        # Whether a copy in memory has taken the place of a file that cannot be used.
        self.is_stand_in = False
        self._schema = schema
        self._rescue = rescue
        # Why user data is not as it was left, or is not being kept.
        self.trouble: StorageError | None = None
        # The rows that `records` had to pass over, by table and rowid.
        self.unreadable: dict[tuple[str, int], Row] = {}
        # The changes that wait for the lock, each with the record that it stores.
        self.deferred: list[tuple[Change, object]] = []
        # Called whenever the lock has been taken, to catch up with other instances.
        self.on_lock: list[Callable[[], object]] = []
        self._connection = _connect(":memory:")
        self._wrapper: sqlite_utils.Database | None = None
        self._opened: int | None = None
        self._writing = False
        self._deferring = False
        self._undone = 0
        self._used = False
        # Why a damaged file is still in its place. It is not used again.
        self._stuck: StorageError | None = None

    def open(self) -> None:
        """Open and migrate the file, as the first read or write does. `trouble` tells of damage."""
        if self._stuck:
            raise self._stuck
        if not self._used:
            with suppress(DamagedError), self._explained():
                self._open()
            self._used = True

    def close(self) -> None:
        self._connection.close()

    @property
    def durable(self) -> bool:
        return self.path is not None

    def warm_up(self) -> None:
        """Load what the first write would otherwise wait for."""
        importlib.import_module("sqlite_utils")

    def rows(self, query: str, parameters: Sequence[object] = ()) -> list[Row]:
        """Damage does not stop a reader: it gets what was rescued, and `trouble` says so."""
        try:
            return self._rows(query, parameters)
        except DamagedError:
            return self._rows(query, parameters)

    def records(
        self, table: str, clauses: str, parameters: Sequence[object], read: Callable[[Row], T]
    ) -> list[T]:
        """The table's rows through `read`. A row that makes no sense is noted in `unreadable`."""
        found = []
        for row in self.rows(f"select rowid as row_id, * from {table} {clauses}", parameters):
            try:
                found.append(read(row))
            except _UNREADABLE:
                self.unreadable[table, row["row_id"]] = row
        return found

    def version(self) -> tuple[int | None, int]:
        """A value that changes whenever another connection commits."""
        [row] = self.rows("pragma data_version")
        return self._opened, row["data_version"]

    def revision(self) -> object:
        """A value that changes whenever what `records` would give or note may have changed."""
        own_changes = self._connection, self._connection.total_changes, self._undone
        return self.version(), own_changes, len(self.unreadable)

    def check(self) -> None:
        """Read the whole file. Raises DamagedError."""
        with self._using():
            verdict = self._connection.execute("pragma integrity_check(1)").fetchall()
            if verdict != [("ok",)] or self._lacks_tables():
                raise failures.CorruptError

    @contextmanager
    def write(self, wait_s: float | None = None) -> Iterator["sqlite_utils.Database"]:
        """A transaction that is on the disk when the block ends. Blocks nest."""
        with self._using():
            sql, is_outermost = self._sql, not self._writing
            if is_outermost and self.deferred:
                with self._transaction(wait_s):
                    for change, _ in self.deferred:
                        change(sql)
                self.deferred.clear()
            with self._transaction(wait_s):
                for catch_up in self.on_lock if is_outermost else ():
                    catch_up()
                yield sql

    @contextmanager
    def write_or_defer(self) -> Iterator[None]:
        """A transaction for what must never wait, such as the steps of an emergency.

        While another instance holds the lock, what the block gives to `apply` is kept in
        `deferred`, and is written before the next transaction.
        """
        was_deferring, earlier = self._deferring, len(self.deferred)
        with ExitStack() as stack:
            try:
                if not was_deferring:
                    stack.enter_context(self.write(0 if earlier else _WAIT_BEFORE_DEFERRING_S))
            except BusyError:
                self._deferring = True
            try:
                yield
            except BaseException:
                del self.deferred[earlier:]
                raise
            finally:
                self._deferring = was_deferring

    def apply(self, change: Change, record: object = None) -> None:
        """Make a change that `write_or_defer` may defer. Readers find `record` in `deferred`."""
        if self._deferring:
            self.deferred.append((change, record))
        else:
            with self.write() as sql:
                change(sql)

    def write_deferred(self, wait_s: float | None = None) -> None:
        """Write what was deferred, if the lock is free by now."""
        if self.deferred:
            with suppress(BusyError), self.write(wait_s):
                pass

    def keep_in_memory(self, reason: StorageError | None) -> None:
        """Go on with a copy that ends with the process, when the file cannot be written."""
        memory, uncopied = _connect(":memory:"), self.path
        with suppress(StorageError, sqlite3.Error):
            self.open()
            self._connection.backup(memory)
            uncopied = None
        self._go_on_with(memory, reason)
        if uncopied and not isinstance(reason, NewerError):
            with self._transaction():
                rescue.copy_readable_rows(uncopied, self._sql)

    def do_without_file(self, reason: StorageError) -> None:
        """Go on with an empty database in memory, and leave the file as it is."""
        self._go_on_with(_connect(":memory:"), reason)

    def _go_on_with(self, memory: sqlite3.Connection, reason: StorageError | None) -> None:
        self.close()
        self._connection, self.path, self.trouble = memory, None, reason
        self.is_stand_in = True
        self._used, self._stuck, self._opened = True, None, None
        self._migrate()

    def copy_to(self, path: Path) -> None:
        """Copy what is committed, through a connection of its own, so a write may be open."""
        with (
            self._explained(),
            closing(sqlite3.connect(self.path or "", timeout=_WAIT_FOR_LOCK_S)) as source,
            closing(sqlite3.connect(path)) as copy,
        ):
            (source if self.path else self._connection).backup(copy)

    def refill_from(self, other: "Database", merged: Collection[str] = ()) -> None:
        """Take the other's rows in one transaction. The `merged` tables keep their own too."""
        with self.write() as sql:
            for table in rescue.data_tables(sql):
                if table not in merged:
                    sql.execute(f"delete from [{table}]")
                columns = [f"[{name}]" for name in sql[table].columns_dict]
                names, marks = ", ".join(columns), ", ".join("?" * len(columns))
                sql.conn.executemany(
                    f"insert or ignore into [{table}] ({names}) values ({marks})",
                    other._connection.execute(f"select {names} from [{table}] order by rowid"),
                )

    @property
    def _sql(self) -> "sqlite_utils.Database":
        """sqlite-utils is slow to import, so reading and the start of the window do without it."""
        import sqlite_utils

        if self._wrapper is None or self._wrapper.conn is not self._connection:
            self._wrapper = sqlite_utils.Database(self._connection, execute_plugins=False)
        return self._wrapper

    def _rows(self, query: str, parameters: Sequence[object]) -> list[Row]:
        with self._using():
            cursor = self._connection.execute(query, list(parameters))
            names = [column[0] for column in cursor.description]
            return [dict(zip(names, row, strict=True)) for row in cursor]

    @contextmanager
    def _using(self) -> Iterator[None]:
        self.open()
        with self._explained():
            # Once another instance has set the file aside, nothing more may be written to it.
            if self.path and not self._writing and not self._has_the_file(self.path):
                self._open()
            yield

    def _open(self) -> None:
        self._opened = None
        if self.path:
            if self.path.parent.is_file():
                raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR))
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self.close()
            self._connection = _connect(self.path)
            self._opened = _file_number(self.path)
            if migrations.applied(self._connection) - migrations.known(self._schema):
                self.close()
                self._opened = None
                raise failures.newer(self.path)
            # Another instance that is setting this right now makes it fail without waiting.
            with suppress(sqlite3.OperationalError):
                self._connection.execute("pragma journal_mode = wal")
            self._connection.execute("pragma synchronous = full")
        self._migrate()

    def _has_the_file(self, path: Path) -> bool:
        return self._opened is not None and _file_number(path) == self._opened

    def _migrate(self) -> None:
        if migrations.known(self._schema) - migrations.applied(self._connection):
            with self._transaction():
                migrations.apply(self._schema, self._sql)

    @contextmanager
    def _transaction(self, wait_s: float | None = None) -> Iterator[None]:
        connection, is_nested = self._connection, self._writing
        if is_nested:
            connection.execute("savepoint nested")
        else:
            _take_lock(connection, _WAIT_FOR_LOCK_S if wait_s is None else wait_s)
        self._writing = True
        try:
            yield
            if is_nested:
                connection.execute("release nested")
            else:
                connection.commit()
        except BaseException:
            self._undone += 1
            # On a full disk SQLite has ended the whole transaction, and that is the error to show.
            with suppress(sqlite3.Error):
                for undo in ("rollback to nested", "release nested") if is_nested else ["rollback"]:
                    connection.execute(undo)
            raise
        finally:
            self._writing = is_nested

    @contextmanager
    def _explained(self) -> Iterator[None]:
        if self._writing:
            # The outermost block explains, once it has rolled back.
            yield
            return
        try:
            yield
        except (OSError, sqlite3.DatabaseError, UnicodeDecodeError) as error:
            if self.path and self._is_damage(error):
                self.trouble = self._set_aside(self.path)
                raise self.trouble from error
            if refusal := failures.refusal(error, self.path):
                raise refusal from error
            raise

    def _is_damage(self, error: Exception) -> bool:
        is_sql_error = failures.error_code(error) == sqlite3.SQLITE_ERROR
        if is_sql_error or isinstance(error, UnicodeDecodeError):
            return self._lacks_tables()
        return failures.is_corruption(error)

    def _lacks_tables(self) -> bool:
        """A file that cannot be read just now lacks nothing."""
        with closing(Database(None, self._schema)) as new:
            new.open()
            expected = _columns(new._sql)
        try:
            return not _columns(self._sql) >= expected
        except (sqlite3.Error, UnicodeDecodeError) as error:
            return failures.refusal(error, self.path) is None

    def _set_aside(self, path: Path) -> StorageError:
        kept, ours = rescue.name_to_keep(path), self._has_the_file(path)
        self.close()
        self._opened = None
        try:
            # Another instance may have been first, and the file here is then its new one.
            suffixes = ("-wal", "-shm", "") if ours else ()
            move_all({Path(f"{path}{each}"): Path(f"{kept}{each}") for each in suffixes})
        except OSError as error:
            self._stuck = failures.stuck(path, error.strerror)
            return self._stuck
        try:
            self._open()
            if self._rescue and ours:
                with self._transaction():
                    rescue.copy_readable_rows(kept, self._sql)
        except (OSError, sqlite3.Error) as error:
            return failures.unwritable(path, str(error))
        return failures.damaged(path, kept, rescued=self._rescue)


def _take_lock(connection: sqlite3.Connection, wait_s: float) -> None:
    """The lock comes before any read, so that what a block reads stays true until it ends."""
    connection.execute(f"pragma busy_timeout = {wait_s * 1000:.0f}")
    try:
        connection.execute("begin immediate")
    finally:
        connection.execute(f"pragma busy_timeout = {_WAIT_FOR_LOCK_S * 1000:.0f}")


def _columns(sql: "sqlite_utils.Database") -> set[tuple[str, str]]:
    return {(table.name, column.name) for table in sql.tables for column in table.columns}


def _file_number(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except FileNotFoundError:
        return None


def _connect(path: Path | str) -> sqlite3.Connection:
    connection = sqlite3.connect(path, timeout=_WAIT_FOR_LOCK_S)
    connection.text_factory = rescue.lenient_text
    return connection
