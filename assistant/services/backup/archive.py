"""All user data as one ZIP archive. docs/backups.md describes it."""

import datetime
import shutil
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from assistant.base.archives import check_size, files_under, open_archive, unpack, write_archive
from assistant.base.clock import Clock
from assistant.base.files import abandoned, reading_from, replacing, writing_to
from assistant.base.messages import InputError, StorageError
from assistant.packs import ledger
from assistant.services.orders.identification import counted_serial
from assistant.services.own_files import OWN_FILE, refuse_own_file
from assistant.store import library, user_data
from assistant.store.database import Database
from assistant.store.failures import DamagedError, NewerError

FORMAT = 1
LIMIT_MB = 2000
SUFFIX = ".rrbackup"
_MANIFEST = "backup.json"
FORMS_FOLDER = "forms"
_SCRATCH = ".railrules-backup-"
DATABASES = {
    user_data.FILE_NAME: user_data.user_database,
    library.FILE_NAME: library.open_library,
}


class _Header(msgspec.Struct):
    format: int


class _Manifest(_Header):
    made_at: datetime.datetime
    last_serial: int
    # A damaged table of contents can hide a file without any other sign.
    files: list[str]


class CheckedBackup:
    """A backup that is unpacked and found sound. Closing it removes the unpacked files."""

    def __init__(self, scratch: TemporaryDirectory[str], manifest: _Manifest) -> None:
        self._scratch = scratch
        self.folder = Path(scratch.name)
        self.made_at, self.last_serial = manifest.made_at, manifest.last_serial

    def close(self) -> None:
        self._scratch.cleanup()


class Backups:
    def __init__(self, home: Path, now: Clock) -> None:
        self._home = home
        self._now = now

    def write(self, target: Path) -> None:
        """Back up the files on the disk, through new connections: any thread may call it."""
        refuse_own_file(self._home, target)
        # Beside the target: the device's own disk may be the one that is full.
        with writing_to(target), _scratch(target.parent) as scratch:
            files = files_under(self._home, FORMS_FOLDER) | _pack_files(self._home)
            for name in DATABASES:
                files[name] = Path(scratch) / name
                with closing(_readable(self._home / name)) as database:
                    database.check()
                    database.copy_to(files[name])
            files = {name: path for name, path in files.items() if path.is_file()}
            check_size(sum(path.stat().st_size for path in files.values()), target.name, LIMIT_MB)
            manifest = _Manifest(FORMAT, self._now(), counted_serial(self._home), list(files))
            with replacing(target) as file:
                write_archive(file, {_MANIFEST: msgspec.json.encode(manifest), **files})

    def open(self, path: Path) -> CheckedBackup:
        """Unpack and check a backup, changing nothing. Any thread may call it."""
        # On the disk of the data, so that its files can be moved in.
        with writing_to(self._home):
            self._home.mkdir(parents=True, exist_ok=True)
            for leftover in abandoned(self._home.glob(f"{_SCRATCH}*")):
                shutil.rmtree(leftover, ignore_errors=True)
            scratch = _scratch(self._home)
        try:
            manifest = _unpack(path, Path(scratch.name))
            _check_unpacked(Path(scratch.name), path.name)
        except BaseException:
            scratch.cleanup()
            raise
        return CheckedBackup(scratch, manifest)


def _scratch(folder: Path) -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix=_SCRATCH, dir=folder, ignore_cleanup_errors=True)


def _readable(path: Path) -> Database:
    """A device that can no longer write is the one that most needs a backup."""
    database = DATABASES[path.name](path)
    try:
        database.open()
    except NewerError:
        raise
    except StorageError as error:
        with reading_from(path), suppress(FileNotFoundError):
            path.open("rb").close()
        database.keep_in_memory(error)
        return database
    if database.trouble:
        database.close()
        raise database.trouble
    return database


def _pack_files(home: Path) -> dict[str, Path]:
    try:
        listed = ledger.read_ledger(home / ledger.FOLDER)
    except ledger.DamagedLedgerError:
        return {}
    folders = (f"{ledger.FOLDER}/{pack.folder}" for pack in listed.referred_to)
    name = f"{ledger.FOLDER}/{ledger.FILE_NAME}"
    return files_under(home, *folders) | {name: home / name}


def _unpack(path: Path, folder: Path) -> _Manifest:
    with (
        reading_from(path),
        path.open("rb") as file,
        open_archive(file, path.name, bool, LIMIT_MB) as archive,
    ):
        names = set(archive.namelist())
        if _MANIFEST not in names:
            raise InputError("{file} is not a backup of railrules.", file=path.name)
        try:
            text = archive.read(_MANIFEST)
            if msgspec.json.decode(text, type=_Header).format > FORMAT:
                raise InputError("{file} needs a newer version of railrules.", file=path.name)
            manifest = msgspec.json.decode(text, type=_Manifest)
        except msgspec.DecodeError:
            raise InputError("{file} is damaged or incomplete.", file=path.name) from None
        complete = names == {_MANIFEST, *DATABASES, *manifest.files}
        if not complete or not all(map(OWN_FILE.fullmatch, names)):
            raise InputError("{file} is damaged or incomplete.", file=path.name)
        unpack(archive, folder)
    return manifest


def _check_unpacked(folder: Path, name: str) -> None:
    """Opening a database also migrates one from an earlier release."""
    damaged = InputError("{file} is damaged or incomplete.", file=name)
    try:
        for file, open_database in DATABASES.items():
            if not (folder / file).stat().st_size:
                raise damaged
            with closing(open_database(folder / file)) as database:
                database.check()
                if database.trouble:
                    raise damaged
    except NewerError:
        raise InputError("{file} needs a newer version of railrules.", file=name) from None
    except DamagedError:
        raise damaged from None
    try:
        ledger.read_ledger(folder / ledger.FOLDER)
    except ledger.DamagedLedgerError:
        raise damaged from None
