"""Full disks, closed folders, wrong clocks, second instances and unforeseen errors."""

import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from assistant.base.messages import InputError, StorageError
from assistant.services.app import App
from assistant.store import database
from assistant.ui.kit import Button
from tests.fixtures.make_release import summary
from tests.support.clock import Clock
from tests.support.content import ROOT
from tests.support.devices import linux_only, no_room, read_only
from tests.support.journal import without_the_restore
from tests.support.orders import PASS_SIGNAL, confirmed
from tests.support.packs import Depot

CALCULATION = ("calc", "passenger-load", "--passengers", 100)


def stored_now(home):
    with closing(App(home, language="en")) as app:
        return summary(app)


def walks_a_procedure(screen):
    screen.ui.open("ch-horn-failure")
    before = screen.app.runs.open_runs()[0].moves
    screen.tap(screen.app.runs.shown(screen.app.runs.open_runs()[0]).step.answers[0].label)
    return len(screen.app.runs.open_runs()[0].moves) > len(before)


def test_a_full_database_refuses_a_change_whole_and_takes_it_later(app):
    app.change_settings(role="signaller")
    with app.database.write() as sql:
        sql.execute("pragma max_page_count = 1")
    given = []
    with pytest.raises(StorageError, match="disk is full"):
        for _ in range(50):
            given.append(confirmed(app, "ch-order-1", PASS_SIGNAL))
    assert app.orders.in_force() == list(map(app.orders.shown, given))
    with app.database.write() as sql:
        sql.execute("pragma max_page_count = 100000")
    assert confirmed(app, "ch-order-1", PASS_SIGNAL).status == "in-force"
    app.database.check()


@linux_only
def test_when_the_disk_fills_the_window_offers_to_go_on(launch):
    screen = launch()
    screen.ui.open("ch-horn-failure")
    answer = screen.app.rulebook.procedure("ch-horn-failure").steps["what-failed"].answers[1].label
    with no_room():
        screen.tap(answer)
        assert screen.shows("free space")
        assert screen.app.restrictions() == []
        screen.tap("Go on without recording")
        screen.tap(answer)
        assert screen.shows("Nothing is being recorded")
        assert screen.shows("160 km/h")
        with pytest.raises(InputError, match="Use a paper form"):
            confirmed(screen.app, "ch-order-1", PASS_SIGNAL | {"identification": "A1"})


@linux_only
@pytest.mark.parametrize("trouble", [read_only, lambda _home: no_room()], ids=["closed", "full"])
def test_a_device_that_cannot_write_still_shows_what_is_in_force(stored, home, launch, trouble):
    with trouble(home):
        screen = launch()
        assert screen.shows("Nothing is being recorded")
        assert summary(screen.app)["restrictions"] == stored["restrictions"]
        screen.app.change_settings(train="another")
        assert walks_a_procedure(screen)
    assert stored_now(home) == stored


@linux_only
@pytest.mark.parametrize("trouble", [read_only, lambda _home: no_room()], ids=["closed", "full"])
def test_commands_work_or_say_why_not(stored, home, cli, tmp_path, trouble):
    depot = Depot(tmp_path / "depot")
    cli.json("pack", "trust", depot.public)
    cli.json("backup", tmp_path / "b")
    pack, before = depot.pack(), stored_now(home)
    with trouble(home):
        assert cli.json("walk", "ch-horn-failure", "--answers", 2)["vmax_kmh"] == 160
        result = cli(*CALCULATION)
        assert (result.exit_code, "Not recorded" in result.stderr) == (0, True)
        assert "cannot be written" in cli.refused("pack", "install", pack)
        assert "cannot be written" in cli.refused("restore", tmp_path / "b")
    assert stored_now(home) == before
    assert cli.json("pack", "list")["packs"] == []


@linux_only
def test_a_backup_that_does_not_fit_leaves_the_earlier_one(stored, cli, tmp_path):
    (stick := tmp_path / "stick").mkdir()
    (stick / "b").write_text("earlier")
    with no_room(above=40_000):
        assert "cannot be written" in cli.refused("backup", stick / "b")
    assert {each.name: each.read_text() for each in stick.iterdir()} == {"b": "earlier"}


@linux_only
def test_a_folder_that_cannot_be_written_can_be_backed_up(stored, home, cli, monkeypatch):
    with read_only(home):
        cli.json("backup", home.with_name("b"))
    monkeypatch.setenv("RAILRULES_HOME", str(home.with_name("new")))
    cli.json("restore", home.with_name("b"))
    found = stored_now(home.with_name("new"))
    assert without_the_restore(found) == stored


def test_a_home_that_cannot_be_made_still_gives_the_rules(launch, tmp_path, monkeypatch, home):
    (tmp_path / "file").touch()
    monkeypatch.setattr(App, "for_user", lambda *_: App(tmp_path / "file/x", cache=home / "cache"))
    screen = launch()
    assert screen.shows("Nothing is being recorded")
    assert walks_a_procedure(screen)


@pytest.mark.parametrize("days", [-9000, -1, 400])
def test_a_clock_change_ends_no_restriction_and_keeps_the_order_of_events(home, days):
    clock = Clock()
    with closing(App(home, language="fr", now=clock)) as app:
        app.change_settings(role="signaller")
        run = app.runs.forward(app.runs.start("ch-horn-failure"), 1)
        first = confirmed(app, "ch-order-1", PASS_SIGNAL)
        before = app.restrictions(), app.journal.entries()
        clock.move(days=days)
        assert app.runs.forward(run).moves == (1, 0)
        second = confirmed(app, "ch-order-1", PASS_SIGNAL)
        assert (app.restrictions(), app.journal.entries()[-len(before[1]) :]) == before
        assert (first.identification, second.identification) == ("001", "002")


def test_two_processes_at_once_lose_nothing_and_share_no_identification(home):
    code = """
import sys
from assistant.services.app import App
from tests.support.journal import without_the_restore
from tests.support.orders import PASS_SIGNAL, confirmed
app = App.for_user("fr")
app.forms.all()
print(flush=True)
sys.stdin.read()
app.change_settings(role="signaller")
for _ in range(20):
    print(confirmed(app, "ch-order-1", PASS_SIGNAL).identification)
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
    with (
        subprocess.Popen([sys.executable, "-c", code], **pipes) as one,
        subprocess.Popen([sys.executable, "-c", code], **pipes) as other,
    ):
        for each in (one, other):
            each.stdout.readline()
        for each in (one, other):
            each.stdin.close()
        given = one.stdout.read().split() + other.stdout.read().split()
    assert sorted(given) == [f"{n:03}" for n in range(1, 41)]
    with closing(App(home)) as app:
        assert len(app.orders.in_force()) == 40


def test_a_second_window_sees_the_restrictions_of_the_first(launch):
    first, second = launch(), launch()
    first.app.runs.forward(first.app.runs.start("ch-horn-failure"), 1)
    second.tap("Home")
    assert second.shows("160 km/h")


def test_a_journal_that_another_program_holds_is_named(cli, home, monkeypatch):
    cli.json(*CALCULATION)
    monkeypatch.setattr(database, "_WAIT_FOR_LOCK_S", 0.05)
    with closing(sqlite3.connect(home / "journal.sqlite")) as other:
        other.execute("begin immediate")
        assert "Another program is holding" in cli(*CALCULATION).stderr


def test_an_unhandled_error_gives_a_dialog_and_a_log(launch, home, monkeypatch):
    screen = launch()
    screen.window.page.body.addWidget(Button(screen.ui, "Faulty", lambda: 1 / 0))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", screen.window_hook)
        screen.tap("Faulty")
    assert screen.shows("Something went wrong")
    assert "ZeroDivisionError" in (home / "errors.log").read_text()
    screen.tap("Close")
    assert walks_a_procedure(screen)
