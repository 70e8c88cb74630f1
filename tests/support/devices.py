"""Full disks and closed folders, as the system itself enforces them, and separate processes."""

import ctypes
import json
import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from tests.support.content import ROOT

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
_CAPABILITIES_V3, _OVERRIDE_PERMISSIONS = 0x20080522, 0b10


def run_apart(module, *arguments):
    """The JSON that a module prints in a process of its own."""
    command = [sys.executable, "-m", module, *arguments]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


@contextmanager
def no_room(above=0):
    """No file can be written past this size."""
    import resource

    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (above, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


@contextmanager
def read_only(folder):
    """Root gives up its right to ignore permissions meanwhile."""
    libc = ctypes.CDLL(None)
    header, rights = (ctypes.c_uint32 * 2)(_CAPABILITIES_V3, 0), (ctypes.c_uint32 * 6)()
    assert libc.capget(header, rights) == 0
    usual, modes = rights[0], {path: path.stat().st_mode for path in (folder, *folder.rglob("*"))}
    for path, mode in modes.items():
        path.chmod(mode & ~0o222)
    rights[0] &= ~_OVERRIDE_PERMISSIONS
    assert libc.capset(header, rights) == 0
    try:
        with pytest.raises(PermissionError):
            (folder / "probe").touch()
        yield
    finally:
        rights[0] = usual
        libc.capset(header, rights)
        for path in filter(os.path.exists, modes):
            path.chmod(modes[path])
