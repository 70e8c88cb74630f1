"""Windows' way with files, on Linux: what is open cannot be renamed, replaced or deleted.

`pytest --like-windows` runs any test under it. It sees only the files that this process has open.
"""

import errno
import os
import sys
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from assistant.base import archives, files

_SHARING_VIOLATION = 32


def like_windows(monkeypatch):
    if sys.platform == "darwin":
        pytest.skip("needs Linux or Windows")
    # Nobody lets go of a file within a test unless it says so, and waiting would only cost time.
    monkeypatch.setattr(files, "_WAITS_S", (0.001,))
    if sys.platform == "linux":
        monkeypatch.setattr(archives, "ON_WINDOWS", True)
        for name in ("rename", "replace", "unlink", "remove"):
            monkeypatch.setattr(os, name, _refusing_open_files(name))


def _refusing_open_files(name):
    usual = getattr(os, name)

    def call(*paths, **options):
        folder = options.get("dir_fd")
        within = Path(f"/proc/self/fd/{folder}").resolve() if folder else Path.cwd()
        named = [within / os.fsdecode(each) for each in paths]
        if name == "rename" and named[1].exists():
            raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), str(named[1]))
        for path in named:
            real = path.parent.resolve() / path.name
            if any(each.is_relative_to(real) for each in _open_files()):
                error = PermissionError(errno.EACCES, "It is used by another process", str(path))
                error.winerror = _SHARING_VIOLATION
                raise error
        return usual(*paths, **options)

    return call


def _open_files():
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            if (path := descriptor.readlink()).is_file():
                yield path


@contextmanager
def scanned(path, seconds):
    """A virus scanner has the file open for so long."""
    with path.open("rb") as file:
        timer = threading.Timer(seconds, file.close)
        timer.start()
        yield
        timer.cancel()
