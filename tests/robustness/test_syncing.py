"""What is acknowledged has been sent to the disk. A killed process cannot show that."""

import os
import sqlite3
import stat
import zipfile
from pathlib import Path

import pytest

from assistant.base.archives import unpack
from assistant.base.files import write_bytes
from assistant.store.library import open_library
from assistant.store.user_data import user_database
from tests.support.devices import linux_only

FULL = 2


@pytest.fixture
def events(monkeypatch):
    """Each sync, with the size that the file had then, and each renaming."""
    found, sync, replace = [], os.fsync, Path.replace

    def synced(descriptor):
        facts = os.fstat(descriptor)
        found.append("folder" if stat.S_ISDIR(facts.st_mode) else facts.st_size)
        sync(descriptor)

    def replaced(self, target):
        found.append("renamed")
        return replace(self, target)

    monkeypatch.setattr(os, "fsync", synced)
    monkeypatch.setattr(Path, "replace", replaced)
    return found


@pytest.mark.parametrize("open_database", [user_database, open_library])
def test_every_commit_is_synced_whatever_sqlite_was_built_for(open_database, tmp_path, monkeypatch):
    connect = sqlite3.connect

    def lazy(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.execute("pragma synchronous = off")
        return connection

    monkeypatch.setattr(sqlite3, "connect", lazy)
    database = open_database(tmp_path / "data.sqlite")
    with database.write():
        assert database.rows("pragma synchronous") == [{"synchronous": FULL}]
        assert database.rows("pragma journal_mode") == [{"journal_mode": "wal"}]
    database.close()


@linux_only
def test_a_file_is_whole_on_the_disk_before_it_replaces_the_old_one(tmp_path, events):
    write_bytes(tmp_path / "file", b"12345")
    assert events == [5, "renamed", "folder"]


def test_every_unpacked_file_is_whole_on_the_disk(tmp_path, events):
    with zipfile.ZipFile(tmp_path / "archive", "w") as archive:
        archive.writestr("one", "1")
        archive.writestr("deep/three", "123")
        unpack(archive, tmp_path / "out")
    assert events == [1, 3]
