"""The pack: a ZIP archive whose comment holds a public key and its signature of all that precedes.

So every byte is signed, and nothing is unpacked before the signature has been checked.
"""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

import msgspec
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from assistant.base.archives import (
    check_names_for_windows,
    check_size,
    files_under,
    open_archive,
    write_archive,
)
from assistant.base.files import MEGABYTE, read_bytes
from assistant.base.messages import InputError
from assistant.packs.keys import fingerprint
from assistant.packs.ledger import LAYER, Manifest, TrustedKey
from assistant.rules.layer.files import TABLES, is_layer

# A pack of whole rules keeps the first format, which every version installs.
FORMAT, LAYER_FORMAT = 1, 2
LIMIT_MB = 20
UNPACKED_LIMIT_MB = 50
MANIFEST = "pack.json"
_DATA_FILE = re.compile(r"(content|forms|i18n)/.+\.(?i:ya?ml|csv|po)|pack\.json")
_LAYER_FILE = re.compile(rf"{LAYER}/(.+\.(?i:ya?ml)|{TABLES}/[^/]+\.json)|pack\.json")
_MARK = b"railrules-pack "
_SEAL = re.compile(_MARK + rb"([0-9a-f]{64})([0-9a-f]{128})")
_SIGNATURE_SIZE = 128
SEAL_SIZE = len(_MARK) + 64 + _SIGNATURE_SIZE


@dataclass(frozen=True)
class OpenPack:
    manifest: Manifest
    signer: TrustedKey
    archive: ZipFile


class _Header(msgspec.Struct):
    format: int


def make_pack(root: Path, manifest: Manifest, key: Ed25519PrivateKey, name: str) -> bytes:
    files = _layer_files(root) if is_layer(root) else files_under(root, "content", "forms", "i18n")
    for inside, path in files.items():
        if path.is_symlink():
            raise InputError("“{name}” is a link or a special file.", name=inside)
        if not _belongs(inside):
            raise InputError("“{name}” is not one of the data files that belong here.", name=inside)
    check_names_for_windows(files)
    check_size(sum(path.stat().st_size for path in files.values()), name, UNPACKED_LIMIT_MB)
    version = LAYER_FORMAT if is_layer(root) else FORMAT
    header = msgspec.json.encode({"format": version, **msgspec.structs.asdict(manifest)})
    archive = io.BytesIO()
    write_archive(archive, {MANIFEST: header, **files}, bytes(SEAL_SIZE))
    if archive.tell() > LIMIT_MB * MEGABYTE:
        raise InputError(
            "{file} is larger than the limit of {limit} MB.", file=name, limit=LIMIT_MB
        )
    return sealed(archive.getvalue(), key)


def _belongs(name: str) -> re.Match[str] | None:
    return _DATA_FILE.fullmatch(name) or _LAYER_FILE.fullmatch(name)


def _layer_files(root: Path) -> dict[str, Path]:
    """A layer is a working folder: its schemas, notes and spreadsheets stay behind."""
    found = files_under(root, *(each.name for each in sorted(root.glob("[!.]*"))))
    found |= {each.name: each for each in root.glob("[!.]*") if each.is_file()}
    inside = {f"{LAYER}/{name}": path for name, path in found.items()}
    return {name: path for name, path in inside.items() if _belongs(name) or path.is_dir()}


def sealed(archive: bytes, key: Ed25519PrivateKey) -> bytes:
    """The archive ends with a comment of SEAL_SIZE bytes, which is filled in."""
    signed = archive[:-SEAL_SIZE] + _MARK + key.public_key().public_bytes_raw().hex().encode()
    return signed + key.sign(signed).hex().encode()


@contextmanager
def open_pack(path: Path, trusted: Sequence[TrustedKey]) -> Iterator[OpenPack]:
    data, name = read_bytes(path, LIMIT_MB), path.name
    signed_by = _signer(data, name)
    signer = next((key for key in trusted if key.fingerprint == signed_by), None)
    if signer is None:
        raise InputError(
            "{file} is signed with a key that this device does not trust: {fingerprint}.",
            file=name,
            fingerprint=signed_by,
        )
    with open_archive(io.BytesIO(data), name, _belongs, UNPACKED_LIMIT_MB) as archive:
        check_names_for_windows(archive.namelist())
        yield OpenPack(_manifest(archive.read(MANIFEST), name), signer, archive)


def _signer(data: bytes, name: str) -> str:
    seal = _SEAL.fullmatch(data[-SEAL_SIZE:])
    if not seal:
        raise InputError("{file} is not a signed pack, or was altered or cut short.", file=name)
    key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(seal[1].decode()))
    try:
        key.verify(bytes.fromhex(seal[2].decode()), data[:-_SIGNATURE_SIZE])
    except InvalidSignature:
        raise InputError("{file} was altered after it was signed.", file=name) from None
    return fingerprint(key)


def _manifest(data: bytes, name: str) -> Manifest:
    try:
        if msgspec.json.decode(data, type=_Header).format > LAYER_FORMAT:
            raise InputError("{file} needs a newer version of railrules.", file=name)
        return msgspec.json.decode(data, type=Manifest)
    except msgspec.DecodeError as error:
        raise InputError("“{key}” is not valid: {cause}", key=MANIFEST, cause=error) from None
