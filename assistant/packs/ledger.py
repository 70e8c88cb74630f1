"""Which packs are installed and which keys are trusted. Writing this file is what installs."""

import datetime
import os
from pathlib import Path
from typing import Annotated

import msgspec

from assistant.base.files import reading_from, write_bytes, writing_to
from assistant.base.messages import InputError
from assistant.base.schema import Id

FOLDER = "packs"
FILE_NAME = "installed.json"
HIGHEST_VERSION = 10**12
# The folder of a pack that holds an operator's layer.
LAYER = "layer"


class DamagedLedgerError(InputError):
    """The file was read but cannot be decoded. A read that fails is no damage."""


class Manifest(msgspec.Struct, frozen=True):
    version: Annotated[int, msgspec.Meta(ge=1, le=HIGHEST_VERSION)]
    valid_from: datetime.date
    valid_until: datetime.date | None = None
    notes: str = ""

    def expired(self, today: datetime.date) -> bool:
        return self.valid_until is not None and self.valid_until < today


class TrustedKey(msgspec.Struct, frozen=True):
    name: str
    fingerprint: str


class Pack(Manifest, frozen=True, kw_only=True):
    """An installed pack."""

    folder: Id
    files: int
    signer: TrustedKey
    installed_on: datetime.date
    # It lies over the program's own rules, and does not replace them.
    is_layer: bool = False
    # As `procedure/step`, against the rules before it.
    changed_steps: tuple[str, ...] = ()

    def is_whole(self, packs: Path) -> bool:
        return sum(len(names) for _, _, names in os.walk(packs / self.folder)) >= self.files


class Ledger(msgspec.Struct, frozen=True):
    # In the order of installation.
    packs: tuple[Pack, ...] = ()
    keys: tuple[TrustedKey, ...] = ()
    # The pack that the user knows to be in use. None stands for the program's own rules.
    announced: Pack | None = None
    # The versions that were rolled back. A restore does not bring them back.
    withdrawn: frozenset[int] = frozenset()

    @property
    def by_version(self) -> list[Pack]:
        return sorted(self.packs, key=lambda pack: pack.version)

    @property
    def versions(self) -> set[int]:
        return {pack.version for pack in self.packs}

    def trusts(self, key: TrustedKey) -> bool:
        return any(each.fingerprint == key.fingerprint for each in self.keys)

    @property
    def referred_to(self) -> set[Pack]:
        """The packs whose files are needed: changes are shown against the announced one."""
        return {pack for pack in (*self.packs, self.announced) if pack}

    def due(self, today: datetime.date) -> list[Pack]:
        """The packs whose date has come, the one to use first.

        That is the highest version, unless it has expired and another pack began after it.
        """
        due = [pack for pack in reversed(self.by_version) if self._is_due(pack, today)]
        last_begun = max((pack.valid_from for pack in due), default=today)
        return sorted(due, key=lambda pack: pack.expired(today) and pack.valid_from < last_begun)

    def schedule(self, today: datetime.date) -> list[Pack]:
        """The packs that will be in use from today on, in their order."""
        days = {today, *(pack.valid_from for pack in self.packs)}
        ends = (pack.valid_until for pack in self.packs)
        days |= {end + datetime.timedelta(1) for end in ends if end and end < datetime.date.max}
        in_use = (pack for day in sorted(days) if day >= today for pack in self.due(day)[:1])
        return list(dict.fromkeys(in_use))

    def _is_due(self, pack: Pack, today: datetime.date) -> bool:
        if today < pack.installed_on:
            # The clock has been put back, which must not bring old rules back.
            return pack.valid_from <= pack.installed_on or pack == self.announced
        return pack.valid_from <= today


def read_ledger(packs: Path) -> Ledger:
    """Raises DamagedLedgerError, or InputError if the system refuses the read."""
    path = packs / FILE_NAME
    with reading_from(path):
        try:
            return msgspec.json.decode(path.read_bytes(), type=Ledger)
        except (FileNotFoundError, NotADirectoryError):
            return Ledger()
        except (msgspec.DecodeError, UnicodeDecodeError):
            raise DamagedLedgerError("{file} is damaged or incomplete.", file=path) from None


def write_ledger(packs: Path, ledger: Ledger) -> None:
    with writing_to(packs):
        packs.mkdir(parents=True, exist_ok=True)
    write_bytes(packs / FILE_NAME, msgspec.json.format(msgspec.json.encode(ledger)))
