"""A restore names all that it changes, keeps newer rules, and gives way to live work."""

import json
import shutil
import threading
from contextlib import closing

import pytest

from assistant.base.messages import InputError
from assistant.services.app import App
from assistant.services.backup.archive import Backups
from assistant.services.backup.restoring import Restoring
from assistant.store import database
from tests.support.orders import PASS_SIGNAL, STOP, confirmed
from tests.support.packs import SLOWER, Depot
from tests.support.trains import LOADS, keep_table


@pytest.fixture
def file(tmp_path):
    return tmp_path / "monday.rrbackup"


@pytest.fixture
def depot(tmp_path):
    return Depot(tmp_path / "depot")


def speed(cli):
    return cli.json("walk", "ch-invented", "--answers", "1")["vmax_kmh"]


def test_newer_rules_stay_and_a_distrusted_key_does_not_return(app, cli, depot, file):
    depot.install(app, 1)
    cli.json("backup", file)
    depot.install(app, 2, procedure=SLOWER)
    app.packs.distrust("depot")
    assert cli.json("restore", file)["notes"] == [
        "Rule update 2 stays installed.",
        "The backup’s key “depot” stays untrusted.",
    ]
    assert (speed(cli), cli.json("pack", "list")["keys"]) == (30, [])


def test_rules_that_were_rolled_back_do_not_return(app, cli, depot, file):
    depot.install(app, 1, procedure=SLOWER)
    depot.install(app, 2)
    cli.json("backup", file)
    app.packs.roll_back()
    assert cli.json("restore", file)["notes"] == ["Rule update 2 of the backup is left out."]
    assert speed(cli) == 30


def test_a_spare_device_takes_the_newer_rules_of_a_key_that_it_trusts(
    app, cli, depot, file, tmp_path, monkeypatch
):
    depot.install(app, 2, procedure=SLOWER)
    cli.json("backup", file)
    monkeypatch.setenv("RAILRULES_HOME", str(tmp_path / "spare"))
    cli.json("pack", "trust", depot.public)
    cli.json("pack", "install", depot.pack(1))
    assert "Rule update 2 comes from the backup." in cli.json("restore", file)["notes"]
    assert speed(cli) == 30


def test_a_restore_mends_a_pack_that_lost_its_files(app, cli, depot, file):
    depot.install(app, 1, procedure=SLOWER)
    cli.json("backup", file)
    shutil.rmtree(app.content.resources.content)
    cli.json("restore", file)
    assert speed(cli) == 30


def test_every_order_that_returns_or_ends_is_named_and_recorded(app, cli, file):
    app.change_settings(train="0123")
    done = confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "A1"})
    cli.json("backup", file)
    app.orders.carry_out(done)
    confirmed(app, "ch-order-3", STOP | {"identification": "A2"})
    app.change_settings(train="77")
    result = cli("restore", file, "--json")
    report = json.loads(result.stdout)
    [returned], [ended] = report["returned_orders"], report["ended_orders"]
    assert ("(A1)" in returned, "(A2)" in ended) == (True, True)
    assert f"In force again: {returned}" in result.stderr
    assert report["notes"] == ["The train number becomes: 0123"]
    recorded = {each.summary for each in app.journal.entries(train="0123")}
    assert f"{returned} · in force again after a restore" in recorded
    assert f"{ended} · ended by a restore" in recorded


def test_what_is_recorded_during_a_restore_is_never_lost(app, cli, file, monkeypatch):
    cli.json("backup", file)
    write = Backups.write

    def then_an_order(self, target):
        write(self, target)
        confirmed(app, "ch-order-3", STOP | {"identification": "A1"})

    monkeypatch.setattr(Backups, "write", then_an_order)
    with (
        closing(App(app.home)) as other,
        closing(other.backups.open(file)) as backup,
        pytest.raises(InputError, match="nothing was restored"),
    ):
        other.restoring.restore(backup)
    assert [each.identification for each in app.orders.in_force()] == ["A1"]


@pytest.mark.parametrize(
    "held_at", [(Restoring, "restore"), (Backups, "write")], ids=["begun", "busy"]
)
def test_the_window_opens_an_emergency_while_its_own_restore_runs(
    launch, cli, file, monkeypatch, held_at
):
    screen, work = launch(), getattr(*held_at)
    held, go_on = threading.Event(), threading.Event()
    cli.json("backup", file)

    def slowly(*arguments):
        held.set()
        assert go_on.wait(60)
        return work(*arguments)

    monkeypatch.setattr(*held_at, slowly)
    screen.ui.go("updates")
    screen.ui.file_to_open = lambda *_: file
    screen.tap("Restore a backup")
    screen.wait_for("Restore this backup?")
    screen.tap("Restore")
    screen.tap("Go on in the background")
    assert held.wait(60)
    screen.ui.open("ch-horn-failure")
    assert screen.ui.is_busy
    go_on.set()
    screen.qtbot.waitUntil(lambda: not screen.ui.is_busy, timeout=60_000)
    screen.window.keep_up()
    assert (screen.window.route.name, screen.window.sheets()) == ("procedure", [])


def test_a_procedure_never_waits_for_the_lock_and_is_recorded_afterwards(launch, app, monkeypatch):
    screen = launch()
    waits, take_lock = [], database._take_lock
    with app.database.write():
        monkeypatch.setattr(database, "_take_lock", lambda c, s: (waits.append(s), take_lock(c, s)))
        screen.ui.open("ch-horn-failure")
        [run] = screen.app.runs.open_runs()
        screen.tap(screen.app.runs.shown(run).step.answers[1].label)
        screen.window.keep_up()
        assert (screen.window.route.name, screen.window.sheets()) == ("procedure", [])
        assert screen.shows("160 km/h")
        assert screen.shows("The journal is busy")
        assert (app.restrictions(), sum(waits) < 0.5) == ([], True)
    screen.window.keep_up()
    assert not screen.shows("The journal is busy")
    assert [each.restriction.vmax_kmh for each in app.restrictions()] == [160]
    assert [each.kind for each in app.journal.entries()[::-1][:2]] == ["procedure", "answer"]


def test_steps_that_wait_for_the_lock_are_written_at_closing(app):
    with closing(App(app.home)) as cab, app.database.write():
        cab.runs.start("ch-horn-failure")
    assert len(app.runs.open_runs()) == 1


def test_a_restore_names_the_older_tables_that_return(app, cli, file):
    keep_table(app, "normal-loads", LOADS, "Edition 1")
    cli.json("backup", file)
    with closing(app.backups.open(file)) as backup:
        assert app.restoring.effects(backup).notes == []
        app.operator_tables.remove("normal-loads", "Edition 1")
        keep_table(app, "normal-loads", LOADS, "Edition 2")
        returned, removed = map(app.t.render, app.restoring.effects(backup).notes)
    assert returned.startswith(
        "From the backup, check that it still holds: Normal loads: Edition 1"
    )
    assert removed.startswith("Replaced or removed: Normal loads: Edition 2")
