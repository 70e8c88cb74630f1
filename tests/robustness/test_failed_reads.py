"""A read that the system refuses is no damage, and costs nothing."""

import errno
import os
from contextlib import closing, contextmanager
from pathlib import Path
from unittest import mock

import pytest

from assistant.base.messages import InputError, StorageError
from assistant.services.app import App
from assistant.store.library import LibraryTables
from tests.support.orders import PASS_SIGNAL, confirmed
from tests.support.packs import FORM, Depot


@contextmanager
def refused(path, method="open"):
    """Simulated: a failing disk or a virus scanner cannot be had on demand."""
    real = getattr(Path, method)

    def failing(self, *arguments, **options):
        if self == path:
            raise OSError(errno.EIO, os.strerror(errno.EIO))
        return real(self, *arguments, **options)

    with mock.patch.object(Path, method, failing):
        yield


@pytest.fixture
def depot(app, tmp_path):
    depot = Depot(tmp_path / "depot")
    depot.install(app, 1)
    return depot


def test_the_packs_and_keys_outlast_a_failed_read_of_their_list(app, cli, depot, tmp_path):
    before, other = cli.json("pack", "list"), Depot(tmp_path / "other")
    with refused(app.home / "packs/installed.json"):
        assert not app.rules.reload()
        assert "may not be the right ones" in str(app.packs.warning)
        assert "may not be the right ones" in cli("procedures").stderr
        assert "cannot be read" in cli.refused("pack", "trust", other.public)
        assert "cannot be read" in cli.refused("pack", "rollback")
    assert cli.json("pack", "list") == before


@pytest.mark.parametrize(
    ("name", "method"),
    [("packs/installed.json", "open"), ("forms", "iterdir"), ("last-identification", "open")],
)
def test_no_backup_is_made_without_what_cannot_be_read(app, cli, depot, tmp_path, name, method):
    (app.home / "forms").mkdir()
    (app.home / "forms/own.yaml").write_text(FORM, "utf-8")
    with refused(app.home / name, method):
        assert "cannot be read" in cli.refused("backup", tmp_path / "b")
    assert not (tmp_path / "b").exists()


def test_a_count_that_cannot_be_read_is_not_taken_for_zero(app):
    app.change_settings(role="signaller")
    (count := app.home / "last-identification").write_text("41")
    with refused(count), pytest.raises(InputError, match="cannot be read"):
        confirmed(app, "ch-order-1", PASS_SIGNAL)
    assert confirmed(app, "ch-order-1", PASS_SIGNAL).identification == "042"


def test_a_library_that_could_not_be_read_once_is_not_remembered_as_empty(stored, home):
    with closing(App(home)) as app:
        with mock.patch.object(LibraryTables, "editions", side_effect=StorageError("Busy")):
            assert app.library.documents() == {}
        assert app.library.documents()
