import json
import random
import sqlite3
import zipfile
from contextlib import closing

import pytest

from assistant.base.messages import InputError
from assistant.services.app import App
from assistant.services.backup import archive as backups
from tests.fixtures.make_release import fill, summary
from tests.support.journal import without_the_restore
from tests.support.orders import PASS_SIGNAL, confirmed, draft
from tests.support.packs import FORM, Depot


@pytest.fixture
def file(tmp_path):
    return tmp_path / "données 1.rrbackup"


def rewritten(file, changes):
    """None leaves an entry out."""
    with zipfile.ZipFile(file) as archive:
        entries = {name: archive.read(name) for name in archive.namelist()} | changes
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in entries.items():
            if data is not None:
                archive.writestr(name, data)


def everything(home):
    kept = (p for p in home.rglob("*") if "cache" not in p.parts and p.suffix != ".sqlite-shm")
    return {path: path.is_file() and path.read_bytes() for path in kept}


def test_everything_moves_to_another_device(cli, app, file, tmp_path, monkeypatch):
    fill(app, tmp_path)
    (app.home / "forms").mkdir()
    (app.home / "forms/own.yaml").write_text(FORM.replace("invented-note", "own"), "utf-8")
    Depot(tmp_path / "depot").install(app)
    cli.json("backup", file)

    monkeypatch.setenv("RAILRULES_HOME", str(tmp_path / "other"))
    cli.json("restore", file)
    with closing(App.for_user("en")) as other:
        assert without_the_restore(summary(other)) == summary(app)
        assert other.packs.ledger == app.packs.ledger
        assert set(other.forms.all()) == {"ch-own", "ch-invented-note"}


def test_what_a_restore_replaces_is_kept_and_can_be_restored(cli, app, file, tmp_path):
    cli.json("backup", file)
    fill(app, tmp_path)
    (app.home / "forms").mkdir()
    (app.home / "forms/own.yaml").write_text(FORM, "utf-8")
    before = summary(app)
    result = cli("restore", file, "--json")
    assert "In force here, but not in the backup" in result.stderr
    assert app.restrictions() == []
    assert app.library.documents() == {}
    assert not (app.home / "forms").exists()

    assert cli.json("restore", json.loads(result.stdout)["kept"])["ended_restrictions"] == []
    assert without_the_restore(summary(app)) == before
    assert (app.home / "forms/own.yaml").read_text("utf-8") == FORM


def test_no_identification_is_given_again_after_a_restore(cli, app, file):
    app.change_settings(role="signaller", desk_prefix="LS")
    open_then = app.orders.read_back(draft(app, "ch-order-1", PASS_SIGNAL))
    cli.json("backup", file)
    given = [
        app.orders.confirm(open_then, "Rey", "MEC"),
        confirmed(app, "ch-order-1", PASS_SIGNAL),
        confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "HAND-1"}),
    ]
    assert [each.identification for each in given] == ["LS-001", "LS-002", "HAND-1"]
    cli.json("restore", file)

    with pytest.raises(InputError, match="Read the order back"):
        app.orders.confirm(open_then, "Rey", "MEC")
    with pytest.raises(InputError, match="has been given before"):
        app.orders.read_back(open_then)
    with pytest.raises(InputError, match="has been given before"):
        confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "HAND-1"})
    assert app.orders.read_back(app.orders.find(open_then.id)).identification == "LS-003"


def test_a_damaged_backup_is_refused_or_loses_nothing(cli, app, file, tmp_path):
    fill(app, tmp_path)
    cli.json("backup", file)
    good, before, rng = file.read_bytes(), everything(app.home), random.Random(3)
    for cut in (0, 10, len(good) // 2, len(good) - 1):
        file.write_bytes(good[:cut])
        assert "damaged" in cli.refused("restore", file)
    for place in rng.sample(range(400, len(good) - 400), 15):
        file.write_bytes(good[:place] + bytes(40) + good[place + 40 :])
        assert "damaged" in cli.refused("restore", file)
    assert everything(app.home) == before

    # The table of contents has no checksum. Some of its bytes mean nothing.
    expected, refused = summary(app)["orders"], 0
    for place in range(len(good) - 200, len(good), 3):
        file.write_bytes(good[:place] + bytes([good[place] ^ 0xFF]) + good[place + 1 :])
        status = cli("restore", file).exit_code
        assert status in (0, 2)
        refused += status == 2
        assert summary(app)["orders"] == expected
    assert refused > 20


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"backup.json": '{"format": 2}'}, "newer version"),
        ({"backup.json": None}, "not a backup"),
        ({"library.sqlite": None}, "damaged"),
        ({"journal.sqlite": b""}, "damaged"),
        ({"journal.sqlite": b"not a database" * 100}, "damaged"),
        ({"forms/../../outside.yaml": ""}, "not a path inside"),
        ({"errors.log": ""}, "damaged"),
    ],
)
def test_a_bad_backup_changes_nothing(cli, home, file, changes, cause):
    cli.json("backup", file)
    rewritten(file, changes)
    before = everything(home), file.read_bytes()
    assert cause in cli.refused("restore", file)
    assert (everything(home), file.read_bytes()) == before


@pytest.mark.parametrize("name", ["journal.sqlite", "library.sqlite"])
def test_a_database_from_a_newer_version_is_not_restored(cli, home, file, tmp_path, name):
    cli.json("backup", file)
    with zipfile.ZipFile(file) as archive:
        path = archive.extract(name, tmp_path)
    with closing(sqlite3.connect(path)) as newer, newer:
        newer.execute("insert into _sqlite_migrations (migration_set, name) values ('x', 'later')")
    rewritten(file, {name: (tmp_path / name).read_bytes()})
    before = everything(home)
    assert "needs a newer version" in cli.refused("restore", file)
    assert everything(home) == before


def test_a_backup_replaces_a_damaged_journal_which_is_kept(cli, home, file):
    cli.json("calc", "passenger-load", "--passengers", 100)
    cli.json("backup", file)
    (home / "journal.sqlite").write_bytes(b"ruined" * 1000)
    cli.json("restore", file)
    assert "calculation" in [each["kind"] for each in cli.json("journal")]
    assert [p.read_bytes() for p in home.glob("journal.sqlite.damaged-*")] == [b"ruined" * 1000]


def test_places_and_sizes_that_cannot_work_are_named(cli, home, file, tmp_path, monkeypatch):
    assert "does not exist" in cli.refused("restore", file)
    assert "cannot be read" in cli.refused("restore", tmp_path)
    assert "cannot be written" in cli.refused("backup", tmp_path / "missing" / "b")
    assert "among the data" in cli.refused("backup", home / "journal.sqlite")
    cli.json("backup", file)
    monkeypatch.setattr(backups, "LIMIT_MB", 0)
    assert "limit of 0 MB" in cli.refused("restore", file)
    assert "limit of 0 MB" in cli.refused("backup", file)
