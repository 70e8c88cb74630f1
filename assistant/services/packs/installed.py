"""The rules in use: the program's own, or those of the installed pack whose date has come.

This module is loaded at every start. What signs and verifies is in `services/pack_files.py`.
"""

import datetime
import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from pathlib import Path
from typing import Literal

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.files import abandoned, move, writing_to
from assistant.base.messages import InputError, Message, StaleError, StorageError, shortened
from assistant.base.resources import Resources
from assistant.packs.ledger import (
    FILE_NAME,
    FOLDER,
    LAYER,
    DamagedLedgerError,
    Ledger,
    Manifest,
    Pack,
    TrustedKey,
    read_ledger,
    write_ledger,
)
from assistant.services.content import Content, LayeredContent
from assistant.store.database import Database

MARKED_DAYS = 30
Status = Literal["in-use", "expired", "waiting", "replaced", "damaged"]


class Packs:
    """`record` writes an event into the journal."""

    def __init__(
        self,
        home: Path,
        cache: Path,
        database: Database,
        record: Callable[[Message], None],
        now: Clock,
    ) -> None:
        self._cache = cache
        self._database = database
        self._record_event = record
        self._now = now
        self.folder = home / FOLDER
        self.ledger = Ledger()
        self.active: Pack | None = None
        # Why the rules in use may not be the right ones.
        self.warning: Message | None = None
        self._told: list[Pack | None] = []
        self.look_again()

    def look_again(self) -> None:
        """Follow the date, and what other instances have done."""
        self.warning = None
        try:
            self.ledger = read_ledger(self.folder)
        except DamagedLedgerError:
            self.ledger = Ledger()
            self.warning = Message(
                "The list of rule updates is damaged, so the program’s own rules are in use. "
                "Trust the key and install the pack again."
            )
        except InputError as error:
            # The list that was read last stays in use.
            self.warning = Message(
                "The rules in use may not be the right ones. {cause}", cause=error.message
            )
        due = self.ledger.due(self._now().date())
        self.active = next((pack for pack in due if pack.is_whole(self.folder)), None)
        if due and due[0] != self.active:
            self.warning = Message(
                "Files of rule update {version} are missing, so older rules are in use. "
                "Install it again.",
                version=str(due[0].version),
            )
        elif self.active and self.status(self.active) == "expired":
            # It stays in use: the rules before it are older still.
            self.warning = Message(
                "Rule update {version} expired after {date}. Its rules may be out of date: "
                "ask for a newer one.",
                version=str(self.active.version),
                date=self.active.valid_until,
            )

    def status(self, pack: Pack) -> Status:
        if pack == self.active:
            return "expired" if pack.expired(self._now().date()) else "in-use"
        if not pack.is_whole(self.folder):
            return "damaged"
        return "waiting" if pack in self._schedule(self.ledger) else "replaced"

    def successor(self, pack: Pack) -> Pack | None:
        """The installed pack that will take this one's place."""
        return dict(pairwise(self._schedule(self.ledger))).get(pack)

    def cancelled_by(self, new: Pack) -> list[Pack]:
        """The packs that wait for their date, and would never take effect beside the new one."""
        after = self._schedule(self._with(new, self.ledger))
        waiting = (pack for pack in self.ledger.by_version if self.status(pack) == "waiting")
        return [pack for pack in waiting if pack not in after]

    def active_without(self, pack: Pack) -> Pack | None:
        others = replace(self.ledger, packs=tuple(p for p in self.ledger.packs if p != pack))
        return next(iter(self._whole(others).due(self._now().date())), None)

    def content_of(self, pack: Pack | None) -> Content:
        """A pack's content. Its cache is filled at installation, so that a switch is quick."""
        if pack is None:
            return Content(Resources.shipped(), self._cache)
        cache = self._cache / FOLDER / pack.folder
        if pack.is_layer:
            return LayeredContent(self.content_of(None), self.folder / pack.folder / LAYER, cache)
        return Content(Resources(self.folder / pack.folder), cache)

    def get(self, version: int) -> Pack:
        for pack in self.ledger.packs:
            if pack.version == version:
                return pack
        raise InputError("Rule update {version} is not installed.", version=str(version))

    def before(self, pack: Manifest) -> Pack | None:
        earlier = (each for each in reversed(self.ledger.by_version) if each.version < pack.version)
        return next((each for each in earlier if each.is_whole(self.folder)), None)

    def step_changed_on(self, subject: str) -> datetime.date | None:
        """The day on which an update changed this step, during the days that it stays marked."""
        today, active = self._now().date(), self.active
        for pack in self.ledger.due(today) if active else ():
            began = max(pack.valid_from, pack.installed_on)
            is_recent = (
                active and pack.version <= active.version and (today - began).days < MARKED_DAYS
            )
            if is_recent and subject in pack.changed_steps:
                return began
        return None

    @property
    def has_news(self) -> bool:
        """The rules in use are not those that the user last heard of."""
        return self.active != self.ledger.announced and self.active not in self._told

    def acknowledge(self, seen: Pack | None) -> None:
        try:
            with self._changing() as ledger:
                self._write(replace(ledger, announced=seen))
        except InputError:
            self._told = [seen]

    def trust(self, key: TrustedKey) -> None:
        event = Message("Key trusted: {name}, {key}", name=key.name, key=key.fingerprint)
        with self._changing() as ledger:
            others = (each for each in ledger.keys if each.fingerprint != key.fingerprint)
            self._write(replace(ledger, keys=(*others, key)))
        self._record(event)

    def distrust(self, name: str) -> TrustedKey:
        """Stop trusting the key with this name or fingerprint. Its packs stay installed."""
        with self._changing() as ledger:
            found = [key for key in ledger.keys if name in (key.name, key.fingerprint)]
            if len(found) != 1:
                raise InputError(
                    "“{name}” is not the name or fingerprint of exactly one trusted key.",
                    name=shortened(name),
                )
            [key] = found
            self._write(replace(ledger, keys=tuple(k for k in ledger.keys if k != key)))
        self._record(
            Message("Key no longer trusted: {name}, {key}", name=key.name, key=key.fingerprint)
        )
        return key

    def check_fit(self, manifest: Manifest, ledger: Ledger) -> None:
        version = str(manifest.version)
        if manifest.expired(self._now().date()):
            raise InputError(
                "Rule update {version} expired after {date}. If that is wrong, check the clock.",
                version=version,
                date=manifest.valid_until,
            )
        ledger = self._whole(ledger)
        if manifest.version in ledger.versions:
            raise InputError("Rule update {version} is already installed.", version=version)
        # A correction may come in below a pack that waits, if it begins before that pack does.
        first_day = max(manifest.valid_from, self._now().date())
        if (
            latest := max((p.version for p in ledger.due(first_day)), default=0)
        ) > manifest.version:
            raise InputError(
                "Rule update {version} is older than {latest}, which is installed. "
                "To return to earlier rules, roll back.",
                version=version,
                latest=str(latest),
            )

    def install(self, pack: Pack) -> list[Pack]:
        """Install a pack that is already unpacked and verified. Returns the packs it cancels."""
        with self._changing() as ledger:
            # Both may have changed since the pack was checked.
            if not ledger.trusts(pack.signer):
                raise InputError(
                    "The key “{name}” is no longer trusted, so nothing was installed.",
                    name=pack.signer.name,
                )
            self.check_fit(pack, ledger)
            self.look_again()
            cancelled = self.cancelled_by(pack)
            self._write(self._with(pack, ledger))
        self._record(Message("Rule update {version} installed", version=str(pack.version)))
        self._sweep()
        return cancelled

    def roll_back(self, named: Pack | None = None) -> Pack:
        """Withdraws the pack installed last, and returns it. The user agreed to `named` alone."""
        with self._changing() as ledger:
            if named and named not in ledger.packs[-1:]:
                raise StaleError
            if not ledger.packs:
                raise InputError("No rule update is installed.")
            pack = ledger.packs[-1]
            withdrawn = ledger.withdrawn | {pack.version}
            self._write(replace(ledger, packs=ledger.packs[:-1], withdrawn=withdrawn))
        with suppress(OSError):
            # An open window may be reading it still, so it must not look abandoned yet.
            os.utime(self.folder / pack.folder)
        self._record(Message("Rule update {version} rolled back", version=str(pack.version)))
        return pack

    def ledger_after_restore(self, backup: Ledger) -> Ledger:
        """A device keeps its own keys and packs. One that never had any takes the backup's.

        A newer pack of the backup is added if its key is trusted and it was not rolled back.
        """
        ledger = self.ledger
        if ledger == Ledger() and (self.warning or not (self.folder / FILE_NAME).exists()):
            return backup
        newer = (pack for pack in backup.packs if pack.version > max(ledger.versions, default=0))
        added = (p for p in newer if ledger.trusts(p.signer) and p.version not in ledger.withdrawn)
        return replace(ledger, packs=(*ledger.packs, *added))

    def restore_from(self, unpacked: Path) -> None:
        """Take packs over from a backup, as `ledger_after_restore` says, and mend damaged ones."""
        with self._changing(), writing_to(self.folder):
            self.look_again()
            ledger = self.ledger_after_restore(read_ledger(unpacked))
            self.folder.mkdir(exist_ok=True)
            for pack in ledger.referred_to:
                # A folder's name is drawn at installation, so the same name means the same files.
                if not pack.is_whole(self.folder) and pack.is_whole(unpacked):
                    shutil.rmtree(self.folder / pack.folder, ignore_errors=True)
                    move(unpacked / pack.folder, self.folder / pack.folder)
            if ledger != self.ledger:
                self._write(ledger)

    def _whole(self, ledger: Ledger) -> Ledger:
        return replace(ledger, packs=tuple(p for p in ledger.packs if p.is_whole(self.folder)))

    def _schedule(self, ledger: Ledger) -> list[Pack]:
        return self._whole(ledger).schedule(self._now().date())

    def _with(self, new: Pack, ledger: Ledger) -> Ledger:
        """The new pack takes the place of damaged ones of its version or a higher one."""
        kept = (p for p in ledger.packs if p.version < new.version or p.is_whole(self.folder))
        return replace(ledger, packs=(*kept, new), withdrawn=ledger.withdrawn - {new.version})

    @contextmanager
    def _changing(self) -> Iterator[Ledger]:
        # The database's write lock keeps two instances from undoing each other's change.
        with self._database.write():
            try:
                ledger = read_ledger(self.folder)
            except DamagedLedgerError:
                ledger = Ledger()
                with suppress(OSError):
                    kept = self.folder / f".{FILE_NAME}.damaged-{time.time_ns()}"
                    move(self.folder / FILE_NAME, kept)
            yield ledger

    def _write(self, ledger: Ledger) -> None:
        write_ledger(self.folder, ledger)
        self.look_again()

    def _record(self, event: Message) -> None:
        # The change has been made, and must not be reported as refused.
        with suppress(StorageError):
            self._record_event(event)

    def _sweep(self) -> None:
        """Remove what a rollback or an interrupted installation left."""
        listed = {pack.folder for pack in self.ledger.referred_to}
        for folder in abandoned(p for p in self.folder.iterdir() if p.name not in listed):
            self.discard(folder)

    def discard(self, folder: Path) -> None:
        for each in (folder, self._cache / FOLDER / folder.name):
            shutil.rmtree(each, ignore_errors=True)
