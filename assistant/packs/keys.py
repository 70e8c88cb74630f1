"""Ed25519 keys, in the PEM files that OpenSSL also reads and writes."""

import hashlib
import os
import textwrap
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization as pem
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from assistant.base.files import decode_text, read_bytes, writing_to
from assistant.base.messages import InputError


def fingerprint(key: Ed25519PublicKey) -> str:
    """128 bits, in groups that can be compared over the telephone."""
    return "-".join(textwrap.wrap(hashlib.sha256(key.public_bytes_raw()).hexdigest()[:32], 4))


def write_key_pair(private: Path, public: Path, passphrase: str) -> str:
    """Returns the fingerprint."""
    for path in (private, public):
        if os.path.lexists(path):
            raise InputError("{file} exists already. A key is never overwritten.", file=path)
    key = Ed25519PrivateKey.generate()
    lock = (
        pem.BestAvailableEncryption(os.fsencode(passphrase)) if passphrase else pem.NoEncryption()
    )
    _create(private, key.private_bytes(pem.Encoding.PEM, pem.PrivateFormat.PKCS8, lock), 0o600)
    shared = key.public_key().public_bytes(pem.Encoding.PEM, pem.PublicFormat.SubjectPublicKeyInfo)
    _create(public, shared, 0o644)
    return fingerprint(key.public_key())


def read_private_key(path: Path, passphrase: Callable[[], str]) -> Ed25519PrivateKey:
    data = _read_pem(path)
    locked = b"ENCRYPTED PRIVATE KEY" in data
    secret = os.fsencode(passphrase()) if locked else None
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        if isinstance(key := pem.load_pem_private_key(data, secret), Ed25519PrivateKey):
            return key
    if locked:
        raise InputError("The passphrase does not open {file} as an Ed25519 key.", file=path.name)
    raise InputError("{file} is not a private Ed25519 key.", file=path.name)


def read_public_key(path: Path) -> Ed25519PublicKey:
    data = _read_pem(path)
    if b"PRIVATE KEY" in data:
        raise InputError(
            "{file} is the private key, which must stay secret. A device needs the .pub file.",
            file=path.name,
        )
    with suppress(ValueError, UnsupportedAlgorithm):
        if isinstance(key := pem.load_pem_public_key(data), Ed25519PublicKey):
            return key
    raise InputError("{file} is not a public Ed25519 key.", file=path.name)


def _read_pem(path: Path) -> bytes:
    return decode_text(read_bytes(path, 1), path.name).encode()


def _create(path: Path, data: bytes, mode: int) -> None:
    with writing_to(path), open(path, "xb", opener=partial(os.open, mode=mode)) as file:
        file.write(data)
