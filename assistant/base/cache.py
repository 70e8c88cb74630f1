"""Derived data on disk, rebuilt whenever it is stale, damaged or missing."""

import os
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

import msgspec

from assistant import __version__
from assistant.base.files import write_bytes
from assistant.base.messages import InputError

T = TypeVar("T")
_DIGEST_SIZE = 8


def stamp_of(*sources: Path) -> str:
    """Changes with the program's version and with any file at or under these paths."""
    parts = [__version__]
    for source in sources:
        # Plain strings: Path objects would triple the cost of this at every start.
        names = [f"{folder}/{name}" for folder, _, files in os.walk(source) for name in files]
        for name in sorted(names) or [str(source)]:
            with suppress(OSError):
                status = os.stat(name)  # noqa: PTH116
                parts.append(f"{name}|{status.st_size}|{status.st_mtime_ns}")
    return _digest("", os.fsencode("\n".join(parts))).hex()


def cached(path: Path, stamp: str, schema: type[T], build: Callable[[], T]) -> T:
    with suppress(OSError, msgspec.DecodeError):
        data = memoryview(path.read_bytes())
        digest, stored = data[:_DIGEST_SIZE], data[_DIGEST_SIZE:]
        if digest == _digest(stamp, stored):
            return msgspec.msgpack.decode(stored, type=schema)
    value = build()
    body = msgspec.msgpack.encode(value)
    # A cache that cannot be written only costs time.
    with suppress(OSError, InputError):
        path.parent.mkdir(parents=True, exist_ok=True)
        write_bytes(path, _digest(stamp, body) + body)
    return value


def _digest(stamp: str, body: bytes | memoryview) -> bytes:
    """It guards against accidents only, so a start need not load OpenSSL for it."""
    sums = (check(body, check(stamp.encode())) for check in (zlib.crc32, zlib.adler32))
    return b"".join(each.to_bytes(4) for each in sums)
