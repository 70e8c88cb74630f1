"""What SQLite's errors mean for the user."""

import sqlite3
from pathlib import Path

from assistant.base.messages import StorageError


class DamagedError(StorageError):
    """The file was damaged. It has been set aside and a new one begun."""


class NewerError(StorageError):
    """The file comes from a later release."""


class BusyError(StorageError):
    """Another instance or program holds the write lock."""


class CorruptError(sqlite3.DatabaseError):
    """Damage that a check found, in the form in which SQLite reports it."""

    sqlite_errorcode = sqlite3.SQLITE_CORRUPT


def error_code(error: Exception) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def is_corruption(error: Exception) -> bool:
    # SQLite's message cannot be decoded when it quotes the damaged name of a table.
    is_garbled = isinstance(error, UnicodeDecodeError)
    return is_garbled or error_code(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def refusal(error: Exception, path: Path | None) -> StorageError | None:
    """The message for a failure that is no damage. None for a mistake in the program."""
    code = error_code(error)
    if isinstance(error, OSError):
        return unwritable(path, error.strerror)
    if code == sqlite3.SQLITE_FULL:
        return StorageError("The disk is full: nothing more can be recorded.")
    if code in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED):
        return BusyError("Another program is holding {file}.", file=path)
    if code in (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_IOERR):
        return unwritable(path, str(error))
    return None


def unwritable(path: Path | None, cause: str | None) -> StorageError:
    return StorageError(
        "{file} cannot be written ({cause}). Check the folder’s permissions and free space.",
        file=path,
        cause=cause,
    )


def stuck(path: Path, cause: str | None) -> StorageError:
    return StorageError(
        "{file} is damaged and cannot be set aside ({cause}). Check the restrictions and orders "
        "in force. Close the other programs that use it, then start railrules again.",
        file=path.name,
        cause=cause,
    )


def newer(path: Path | None) -> NewerError:
    return NewerError(
        "{file} comes from a newer version of railrules and was left untouched. "
        "Update the program.",
        file=path,
    )


def damaged(path: Path, kept: Path, *, rescued: bool) -> DamagedError:
    if rescued:
        return DamagedError(
            "{file} was damaged and is kept as {kept}. What could be read was carried over: "
            "check the restrictions and orders in force.",
            file=path.name,
            kept=kept.name,
        )
    return DamagedError(
        "{file} was damaged. It is kept as {kept}, and a new one was started.",
        file=path.name,
        kept=kept,
    )
