"""All user data as one ZIP archive. docs/fleet.md describes it."""

import datetime
import secrets
import shutil
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Protocol

import msgspec
from msgspec.structs import replace

from assistant.base.archives import check_size, files_under, open_archive, unpack, write_archive
from assistant.base.clock import Clock
from assistant.base.files import abandoned, reading_from, replacing, write_bytes, writing_to
from assistant.base.messages import InputError, StorageError
from assistant.language.translator import Translator
from assistant.orders.order import Order
from assistant.packs import ledger
from assistant.services.in_force import InForce
from assistant.services.journal.recording import Journal
from assistant.services.orders.identification import counted_serial
from assistant.services.orders.life_cycle import Orders
from assistant.services.own_files import LAST_SERIAL_FILE, OWN_FILE, refuse_own_file
from assistant.store import library, user_data
from assistant.store.database import Database
from assistant.store.failures import DamagedError, NewerError
from assistant.store.orders import OrderTable
from assistant.store.settings import save_settings

FORMAT = 1
LIMIT_MB = 2000
SUFFIX = ".rrbackup"
KEPT_FOLDER = "backups"
_MANIFEST = "backup.json"
_FORMS = "forms"
_SCRATCH = ".railrules-backup-"
_DATABASES = {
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


@dataclass(frozen=True)
class Restored:
    # The backup of the data that was replaced.
    kept: Path
    ended: list[InForce]
    # Issued here and in force, but not so in the backup.
    ended_orders: list[Order]


class Device(Protocol):
    """What a restore changes, and must report on."""

    @property
    def orders(self) -> Orders: ...
    @property
    def journal(self) -> Journal: ...
    @property
    def t(self) -> Translator: ...
    def restrictions(self) -> list[InForce]: ...
    def follow_restore(self) -> bool: ...


class Backups:
    def __init__(self, home: Path, database: Database, device: Device, now: Clock) -> None:
        self._device = device
        self._home = home
        self._database = database
        self._now = now

    def write(self, target: Path) -> None:
        """Of the files on the disk, through connections of its own: any thread may call it."""
        refuse_own_file(self._home, target)
        # Beside the target: the device's own disk may be the one that is full.
        with writing_to(target), _scratch(target.parent) as scratch:
            files = files_under(self._home, _FORMS) | _pack_files(self._home)
            for name in _DATABASES:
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
        """Checks all of it and changes nothing. Any thread may call it."""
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

    def restore(self, backup: CheckedBackup) -> Restored:
        """The databases are refilled, not swapped, so that an open window goes on working."""
        if not self._database.durable:
            raise StorageError(
                "Nothing can be recorded on this device now, so nothing was restored."
            )
        name = f"before-restore-{self._now():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}{SUFFIX}"
        kept = self._home / KEPT_FOLDER / name
        with closing(library.open_library(self._home / library.FILE_NAME)) as shelf:
            for database in (self._database, shelf):
                # A damaged file is set aside here. Replacing it is what a backup is for.
                with suppress(DamagedError):
                    database.check()
            # Under the lock, no other instance can add what neither backup would hold.
            with _unfinished(kept), self._database.write():
                self._device.follow_restore()
                before, issued = (
                    self._device.restrictions(),
                    self._device.orders.in_force_anywhere(),
                )
                with writing_to(kept.parent):
                    kept.parent.mkdir(exist_ok=True)
                self.write(kept)
                self._refill_user_data(backup)
                with shelf.write():
                    _refill(shelf, backup.folder / library.FILE_NAME)
                    _replace_files(self._home, backup.folder)
        self._device.follow_restore()
        with suppress(StorageError):
            self._device.journal.record(
                "device", self._device.t("Backup of {time} restored", time=backup.made_at)
            )
        held = {each.identity for each in self._device.restrictions()}
        still_issued = {each.id for each in self._device.orders.in_force_anywhere()}
        return Restored(
            kept,
            [each for each in before if each.identity not in held],
            [each for each in issued if each.id not in still_issued],
        )

    def _refill_user_data(self, backup: CheckedBackup) -> None:
        _refill(self._database, backup.folder / user_data.FILE_NAME, merged=("identifications",))
        save_settings(self._database, {"restore_mark": secrets.token_hex(8)})
        # An order that was still open in the backup may have been given since, under its number.
        orders = OrderTable(self._database)
        orders.retire_identifications()
        for order in orders.unconfirmed():
            if order.side == "issuer" and (field := order.form.holding("identification")):
                values = {key: value for key, value in order.values.items() if key != field.id}
                orders.save(replace(order, values=values, status="draft"))
        last = max(counted_serial(self._home), backup.last_serial, orders.last_serial())
        write_bytes(self._home / LAST_SERIAL_FILE, str(last).encode())


def _scratch(folder: Path) -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix=_SCRATCH, dir=folder, ignore_cleanup_errors=True)


def _readable(path: Path) -> Database:
    """A device that can no longer write is the one that most needs a backup."""
    database = _DATABASES[path.name](path)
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
    except InputError:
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
        complete = names == {_MANIFEST, *_DATABASES, *manifest.files}
        if not complete or not all(map(OWN_FILE.fullmatch, names)):
            raise InputError("{file} is damaged or incomplete.", file=path.name)
        unpack(archive, folder)
    return manifest


def _check_unpacked(folder: Path, name: str) -> None:
    """Opening a database also migrates one from an earlier release."""
    damaged = InputError("{file} is damaged or incomplete.", file=name)
    try:
        for file, open_database in _DATABASES.items():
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
    except InputError:
        raise damaged from None


def _refill(database: Database, source: Path, merged: tuple[str, ...] = ()) -> None:
    with closing(_DATABASES[source.name](source)) as backup:
        backup.open()
        database.refill_from(backup, merged)


def _replace_files(home: Path, unpacked: Path) -> None:
    packs, listed = home / ledger.FOLDER, ledger.read_ledger(unpacked / ledger.FOLDER)
    with writing_to(home):
        packs.mkdir(exist_ok=True)
        for pack in listed.referred_to:
            # A folder's name is drawn at installation, so the same name means the same files.
            if not pack.is_whole(packs) and pack.is_whole(unpacked / ledger.FOLDER):
                shutil.rmtree(packs / pack.folder, ignore_errors=True)
                (unpacked / ledger.FOLDER / pack.folder).rename(packs / pack.folder)
        ledger.write_ledger(packs, listed)
        with suppress(FileNotFoundError):
            (home / _FORMS).rename(unpacked / "replaced-forms")
        with suppress(FileNotFoundError):
            (unpacked / _FORMS).rename(home / _FORMS)


@contextmanager
def _unfinished(kept: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if not kept.exists():
            raise
        raise InputError(
            "The restore was not finished. {cause} The earlier data is in {file}.",
            cause=error.message,
            file=kept,
        ) from None
