"""Replacing the data of a device by a backup, while its windows go on working."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.files import move_all, write_bytes, writing_to
from assistant.base.messages import InputError, StorageError
from assistant.language.translator import Translator
from assistant.packs import ledger
from assistant.services.backup.archive import (
    DATABASES,
    FORMS_FOLDER,
    SUFFIX,
    Backups,
    CheckedBackup,
)
from assistant.services.backup.effects import Effects, UserData, effects_of
from assistant.services.journal.recording import Journal
from assistant.services.orders.identification import counted_serial
from assistant.services.own_files import LAST_SERIAL_FILE
from assistant.services.recovery import Recovery
from assistant.store import library, user_data
from assistant.store.database import Database
from assistant.store.failures import DamagedError
from assistant.store.orders import OrderTable
from assistant.store.settings import save_settings

KEPT_FOLDER = "backups"


class Device(UserData, Protocol):
    """What a restore changes."""

    @property
    def database(self) -> Database: ...
    @property
    def journal(self) -> Journal: ...
    @property
    def t(self) -> Translator: ...
    @property
    def recovery(self) -> Recovery: ...
    def close(self) -> None: ...


@dataclass(frozen=True)
class Restored:
    # The backup of the data that was replaced.
    kept: Path
    effects: Effects


class _InUseError(InputError):
    """Something was recorded that neither the backup nor the kept copy holds."""


def _in_use() -> _InUseError:
    return _InUseError(
        "Something was recorded on this device meanwhile, so nothing was restored. Try again."
    )


class Restoring:
    """`open_data` opens the data in another folder."""

    def __init__(
        self, device: Device, backups: Backups, open_data: Callable[[Path], Device], now: Clock
    ) -> None:
        self._device = device
        self._home, self._database = device.home, device.database
        self._backups = backups
        self._open_data = open_data
        self._now = now

    def effects(self, backup: CheckedBackup) -> Effects:
        """What restoring this backup would change now."""
        self._device.recovery.follow_restore()
        self._device.packs.look_again()
        with closing(self._open_data(backup.folder)) as theirs:
            return effects_of(theirs, self._device, self._device.t)

    def need_a_record(self) -> None:
        if not self._database.durable:
            raise StorageError(
                "Nothing can be recorded on this device now, so nothing was restored."
            )

    def restore(self, backup: CheckedBackup, entries: int | None = None) -> Restored:
        """Refill the databases. They are not swapped, so that an open window goes on working.

        The slow part runs without the journal's lock. If anything is recorded meanwhile, the
        restore gives way. `entries` is the length of the journal when the user agreed, where
        that was before this call.
        """
        self.need_a_record()
        name = f"before-restore-{self._now():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}{SUFFIX}"
        kept = self._home / KEPT_FOLDER / name
        with closing(library.open_library(self._home / library.FILE_NAME)) as shelf:
            for database in (self._database, shelf):
                # A damaged file is set aside here. Replacing it is what a backup is for.
                with suppress(DamagedError):
                    database.check()
            with _unfinished(kept), shelf.write():
                version = self._database.version()
                if entries not in (None, self._device.journal.count()):
                    raise _in_use()
                effects = self.effects(backup)
                with writing_to(kept.parent):
                    kept.parent.mkdir(exist_ok=True)
                self._backups.write(kept)
                _refill(shelf, backup.folder / library.FILE_NAME)
                with self._database.write():
                    if self._database.version() != version:
                        raise _in_use()
                    self._refill_user_data(backup)
                    self._record(backup, effects)
                    self._replace_files(backup.folder)
        self._device.recovery.follow_restore()
        return Restored(kept, effects)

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

    def _record(self, backup: CheckedBackup, effects: Effects) -> None:
        journal, t = self._device.journal, self._device.t
        events = (
            (effects.ended, t("ended by a restore")),
            (effects.returned, t("in force again after a restore")),
        )
        for named, event in events:
            for each in named:
                journal.record(
                    "restriction",
                    f"{each.line} · {event}",
                    network=each.network,
                    train=each.train,
                    details={"restored": each.source_id},
                )
        journal.record("device", t("Backup of {time} restored", time=backup.made_at))

    def _replace_files(self, unpacked: Path) -> None:
        self._device.packs.restore_from(unpacked / ledger.FOLDER)
        own = self._home / FORMS_FOLDER
        with writing_to(own):
            move_all({own: unpacked / "replaced-forms", unpacked / FORMS_FOLDER: own})


def _refill(database: Database, source: Path, merged: tuple[str, ...] = ()) -> None:
    with closing(DATABASES[source.name](source)) as backup:
        backup.open()
        database.refill_from(backup, merged)


@contextmanager
def _unfinished(kept: Path) -> Iterator[None]:
    try:
        yield
    except _InUseError:
        with suppress(OSError):
            kept.unlink()
        raise
    except InputError as error:
        if not kept.exists():
            raise
        raise InputError(
            "The restore was not finished. {cause} The earlier data is in {file}.",
            cause=error.message,
            file=kept,
        ) from None
