"""ZIP archives of plain files, for packs and backups. Nothing in one is taken on trust."""

import os
import re
import shutil
import stat
import unicodedata
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from assistant.base.file_names import is_portable
from assistant.base.files import MEGABYTE, reading_from, writing_to
from assistant.base.messages import InputError, shortened

MOST_FILES = 50_000
ON_WINDOWS = os.name == "nt"
# One name within a path, with the same meaning on Linux and Windows.
_PLAIN_NAME = re.compile(r"[^\\:\x00-\x1f]*[^\\:\x00-\x1f. ]")
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError, OverflowError)


def files_under(root: Path, *folders: str) -> dict[str, Path]:
    """The files by their name in an archive, without those that editors and systems hide."""
    found = (path for folder in folders for path in sorted(_paths_under(root / folder)))
    named = {path.relative_to(root).as_posix(): path for path in found}
    return {
        name: path
        for name, path in named.items()
        if not re.search(r"/[.~]|~$|/Thumbs\.db$", name) and (path.is_symlink() or path.is_file())
    }


def _paths_under(folder: Path) -> Iterator[Path]:
    """Unlike `rglob`, this does not pass over a folder that cannot be read."""
    with reading_from(folder):
        try:
            paths = list(folder.iterdir())
        except (FileNotFoundError, NotADirectoryError):
            return
    for path in paths:
        yield path
        if path.is_dir() and not path.is_symlink():
            yield from _paths_under(path)


def write_archive(file: BinaryIO, files: Mapping[str, bytes | Path], comment: bytes = b"") -> None:
    """The same files give the same archive."""
    with ZipFile(file, "w") as archive:
        archive.comment = comment
        for name, source in files.items():
            _check_path(name)
            entry = ZipInfo(name)
            entry.compress_type, entry.external_attr = ZIP_DEFLATED, (stat.S_IFREG | 0o644) << 16
            if isinstance(source, bytes):
                archive.writestr(entry, source)
                continue
            with reading_from(source):
                reader = source.open("rb")
            with reader, archive.open(entry, "w") as writer:
                shutil.copyfileobj(reader, writer)


@contextmanager
def open_archive(
    file: BinaryIO, name: str, belongs: Callable[[str], object], limit_mb: int
) -> Iterator[ZipFile]:
    """Refuses by the table of contents alone. Damage met within the block is explained too."""
    try:
        with ZipFile(file) as archive:
            entries = archive.infolist()
            if len(entries) > MOST_FILES:
                raise InputError(
                    "{file} holds more than {limit} files.", file=name, limit=MOST_FILES
                )
            # Reading stops at the size that an entry declares, so this sum is a true bound.
            check_size(sum(each.file_size for each in entries), name, limit_mb)
            seen: set[str] = set()
            for entry in entries:
                _check_entry(entry, belongs)
                _note_once(entry.filename, seen)
            yield archive
    except _DAMAGE:
        raise InputError("{file} is damaged or incomplete.", file=name) from None


def check_size(size: int, name: str, limit_mb: int) -> None:
    if size > limit_mb * MEGABYTE:
        raise InputError(
            "Unpacked, {file} is larger than the limit of {limit} MB.", file=name, limit=limit_mb
        )


def unpack(archive: ZipFile, folder: Path) -> None:
    """Unpack an archive into a new folder. Every file is on the disk on return."""
    # Elsewhere such a name does no harm, and must not keep a backup from being restored.
    if ON_WINDOWS:
        check_names_for_windows(archive.namelist())
    with writing_to(folder):
        for entry in archive.infolist():
            path = folder / entry.filename
            path.parent.mkdir(parents=True, exist_ok=True)
            with archive.open(entry) as reader, path.open("xb") as writer:
                shutil.copyfileobj(reader, writer)
                writer.flush()
                os.fsync(writer.fileno())


def check_names_for_windows(names: Iterable[str]) -> None:
    """Refuse names that Windows cannot store, or cannot tell apart."""
    seen: set[str] = set()
    for name in names:
        if not all(map(is_portable, name.split("/"))):
            raise InputError(
                "Windows cannot store a file named “{name}”. Rename it.", name=shortened(name, 80)
            )
        _note_once(name, seen)


def _note_once(name: str, seen: set[str]) -> None:
    # macOS also takes "é" and "e" with an accent after it for the same.
    key = unicodedata.normalize("NFC", name).casefold()
    if key in seen:
        raise InputError("“{key}” appears twice.", key=shortened(name, 80))
    seen.add(key)


def _check_path(name: str) -> None:
    if not all(_PLAIN_NAME.fullmatch(part) for part in name.split("/")):
        raise InputError("“{name}” is not a path inside the archive.", name=shortened(name, 80))


def _check_entry(entry: ZipInfo, belongs: Callable[[str], object]) -> None:
    name = shortened(entry.filename, 80)
    _check_path(entry.orig_filename)
    if stat.S_IFMT(entry.external_attr >> 16) not in (0, stat.S_IFREG):
        raise InputError("“{name}” is a link or a special file.", name=name)
    if not belongs(entry.filename):
        raise InputError("“{name}” is not one of the data files that belong here.", name=name)
    # The other methods unpack without a bound on memory.
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED) or entry.header_offset < 0:
        raise BadZipFile
