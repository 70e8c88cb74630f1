"""Reading the files users bring, and writing files without ever leaving half of one."""

import codecs
import os
import stat
import time
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from assistant.base.messages import InputError

MEGABYTE = 1024 * 1024
_DAY_S = 24 * 3600
# Windows' codes for a file that is open elsewhere: access denied, sharing and lock violation.
_IN_USE = (5, 32, 33)
_WAITS_S = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit_mb: int) -> bytes:
    limit = limit_mb * MEGABYTE
    with reading_from(path), path.open("rb") as file:
        size = path.stat().st_size
        data = file.read(size + 1) if size <= limit else None
        if data and len(data) > size:
            # A pipe reports no size, so the rest of the read is bounded too.
            data += file.read(limit - size)
    if data is None or len(data) > limit:
        raise InputError(
            "{file} is larger than the limit of {limit} MB.", file=path.name, limit=limit_mb
        )
    return data


def decode_text(data: bytes, name: str, not_text: InputError | None = None) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252, to composed characters and \\n line ends."""
    _refuse_broken_utf8(data, name)
    for encoding in _possible_encodings(data):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding)
            if "\0" not in text:
                return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
    raise not_text or InputError(
        "{file} is not a text file, or is damaged. Save it as UTF-8.", file=name
    )


def _refuse_broken_utf8(data: bytes, name: str) -> None:
    """Refuse UTF-8 with a stray byte: read as Windows-1252, every accent would be garbled."""
    text = data.decode(errors="replace")
    broken = text.count("\ufffd") - data.count("\ufffd".encode())
    if broken and "\0" not in text and len(data) - len(text) > 10 * broken:
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise InputError(
            "{file} has a damaged character in line {line}. Save it again as UTF-8.",
            file=name,
            line=line,
        )


def _possible_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Latin text in UTF-16 has a zero in nearly every other byte.
    head = data[:4096]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes):
            return (encoding,)
    return ("utf-8", "cp1252")


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as file:
        file.write(data)


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Replace the file in one step, so that a crash or a full disk keeps the old one."""
    with writing_to(path):
        if path.exists() and not path.is_file():
            # A pipe or a device is written to. Replacing it would destroy it.
            with path.open("wb") as file:
                yield file
            return
        target = Path(os.path.realpath(path))
        partial = target.parent / f".railrules-{os.urandom(6).hex()}.part"
        try:
            with partial.open("wb") as file:
                # A file that was private stays so. Some disks know no permissions, and Windows
                # could not delete a partial file that is read-only.
                with suppress(OSError):
                    partial.chmod(target.stat().st_mode | (stat.S_IWRITE if os.name == "nt" else 0))
                yield file
                file.flush()
                os.fsync(file.fileno())
            move(partial, target)
            _sync_folder(target.parent)
        finally:
            with suppress(OSError):
                partial.unlink()


def move(source: Path, target: Path) -> None:
    """Rename a file or a folder, replacing a file.

    Windows refuses while either is open, and a virus scanner opens every new file for a moment.
    So this tries for two seconds.
    """
    for wait_s in _WAITS_S:
        try:
            source.replace(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
        time.sleep(wait_s)
    source.replace(target)


def move_all(moves: Mapping[Path, Path]) -> None:
    """Move those that exist, in order. If one is refused, the others are moved back."""
    with ExitStack() as undo:
        for source, target in moves.items():
            with suppress(FileNotFoundError):
                move(source, target)
                undo.callback(move, target, source)
        undo.pop_all()


def _sync_folder(folder: Path) -> None:
    """Put a renaming on the disk. Windows and some file systems cannot, and need not."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def same_file(first: Path, second: Path) -> bool:
    """Whether two paths name one file, also through a link or before it exists."""
    with suppress(OSError):
        return first.samefile(second)
    return os.path.realpath(first) == os.path.realpath(second)


def as_text(name: str | Path) -> str:
    """A file name or an argument may hold bytes that are no text, and could not be stored."""
    return os.fsencode(name).decode(errors="replace")


def abandoned(paths: Iterable[Path]) -> list[Path]:
    """The folders untouched for a day. A younger one may be another instance's work."""
    found = []
    for path in paths:
        with suppress(OSError):
            if path.is_dir() and time.time() - path.stat().st_mtime > _DAY_S:
                found.append(path)
    return found


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """Turns the system's refusal into a message."""
    try:
        yield
    except OSError as error:
        raise InputError(
            "{file} cannot be written: {cause}", file=path, cause=error.strerror
        ) from None


@contextmanager
def reading_from(path: Path) -> Iterator[None]:
    """Turns the system's refusal into a message."""
    try:
        yield
    except FileNotFoundError:
        raise InputError("{file} does not exist.", file=path) from None
    except OSError as error:
        raise InputError(
            "{file} cannot be read: {cause}", file=path, cause=error.strerror
        ) from None
