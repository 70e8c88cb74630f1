"""Which packs are installed and which keys are trusted. Writing this file is what installs."""

import datetime
import os
from pathlib import Path
from typing import Annotated

import msgspec

from assistant.base.files import read_bytes, write_bytes, writing_to
from assistant.base.messages import InputError
from assistant.base.schema import Id

FOLDER = "packs"
FILE_NAME = "installed.json"
HIGHEST_VERSION = 10**12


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
    """An installed one."""

    folder: Id
    files: int
    signer: TrustedKey
    installed_on: datetime.date

    def is_whole(self, packs: Path) -> bool:
        return sum(len(names) for _, _, names in os.walk(packs / self.folder)) >= self.files


class Ledger(msgspec.Struct, frozen=True):
    # By rising version.
    packs: tuple[Pack, ...] = ()
    keys: tuple[TrustedKey, ...] = ()
    # The one the user knows to be in use. None stands for the program's own rules.
    announced: Pack | None = None

    @property
    def referred_to(self) -> set[Pack]:
        """Those whose files are needed: changes are shown against the announced one."""
        return {pack for pack in (*self.packs, self.announced) if pack}

    def due(self, today: datetime.date) -> list[Pack]:
        """Those whose date has come, the latest first."""
        return [pack for pack in reversed(self.packs) if self._is_due(pack, today)]

    def _is_due(self, pack: Pack, today: datetime.date) -> bool:
        if today < pack.installed_on:
            # The clock has been put back, which must not bring old rules back.
            return pack.valid_from <= pack.installed_on or pack == self.announced
        return pack.valid_from <= today


def read_ledger(packs: Path) -> Ledger:
    path = packs / FILE_NAME
    if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises in a folder that is closed)
        return Ledger()
    try:
        return msgspec.json.decode(read_bytes(path, 5), type=Ledger)
    except (msgspec.DecodeError, UnicodeDecodeError):
        raise InputError("{file} is damaged or incomplete.", file=path) from None


def write_ledger(packs: Path, ledger: Ledger) -> None:
    with writing_to(packs):
        packs.mkdir(parents=True, exist_ok=True)
    write_bytes(packs / FILE_NAME, msgspec.json.format(msgspec.json.encode(ledger)))
