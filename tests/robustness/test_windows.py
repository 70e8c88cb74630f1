"""What Windows does otherwise: files that are held, names it cannot store, and no console."""

import sys
from contextlib import closing

import pytest

from assistant.base import files
from assistant.base.file_names import is_portable, portable_name
from assistant.base.files import _WAITS_S, write_bytes
from assistant.base.messages import InputError
from assistant.cli import windowed
from assistant.services.app import App
from assistant.services.own_files import LAST_SERIAL_FILE
from assistant.ui import home_screen
from tests.robustness.test_devices import stored_now, walks_a_procedure
from tests.support.devices import linux_only
from tests.support.orders import PASS_SIGNAL, confirmed
from tests.support.windows import scanned

UNSTORABLE = ["aux.yaml", "NUL.tar.yaml", "com1 .yaml", "why?.yaml", 'a"b.yaml', "a|b.yaml"]


@pytest.fixture
def patient(windows, monkeypatch):
    monkeypatch.setattr(files, "_WAITS_S", _WAITS_S)


def test_a_file_that_stays_open_is_refused_and_kept(windows, tmp_path):
    (folder := tmp_path / "out").mkdir()
    (path := folder / "card.pdf").write_text("earlier")
    with path.open("rb"), pytest.raises(InputError, match=r"card\.pdf cannot be written"):
        write_bytes(path, b"later")
    assert {each.name: each.read_text() for each in folder.iterdir()} == {"card.pdf": "earlier"}


def test_a_virus_scanner_does_not_refuse_a_read_back(patient, app):
    app.change_settings(role="signaller")
    confirmed(app, "ch-order-1", PASS_SIGNAL)
    with scanned(app.home / LAST_SERIAL_FILE, 0.3):
        assert confirmed(app, "ch-order-1", PASS_SIGNAL).status == "in-force"
    assert (app.home / LAST_SERIAL_FILE).read_text() == "2"


def test_a_restore_that_is_refused_leaves_the_operators_forms(windows, home, cli, tmp_path):
    (home / "forms").mkdir()
    (note := home / "forms" / "note.txt").write_text("backed up")
    cli.json("backup", tmp_path / "b")
    note.write_text("changed")
    with note.open("rb"):
        assert "cannot be written" in cli.refused("restore", tmp_path / "b")
    assert note.read_text() == "changed"


def test_files_that_move_together_are_put_back_if_one_is_held(windows, tmp_path):
    for name in "ab":
        (tmp_path / name).write_text(name)
    with (tmp_path / "b").open("rb"), pytest.raises(PermissionError):
        files.move_all({tmp_path / name: tmp_path / f"{name}.kept" for name in "ab"})
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a", "b"]


def damage_table(home, table):
    with closing(App(home)) as app:
        [size], [page] = (
            app.database.rows(query)[0].values()
            for query in (
                "pragma page_size",
                f"select rootpage from sqlite_master where name = '{table}'",
            )
        )
    with (home / "journal.sqlite").open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(b"\xff" * size)


@pytest.mark.parametrize("table", ["settings", "runs", "orders"])
def test_a_damaged_journal_that_cannot_be_renamed_still_opens(windows, stored, home, launch, table):
    damage_table(home, table)
    before = (home / "journal.sqlite").read_bytes()
    with (home / "journal.sqlite").open("rb"):
        screen = launch()
        assert screen.shows("Nothing is being recorded")
        assert screen.shows("cannot be set aside")
        assert screen.app.journal.entries()
        screen.window.change_settings(network="ch", train="another")
        assert walks_a_procedure(screen)
    assert (home / "journal.sqlite").read_bytes() == before


def test_data_that_breaks_the_first_screen_is_left_alone_and_logged(
    stored, home, launch, monkeypatch
):
    usual = home_screen.HomeScreen.__init__

    def breaking(self, ui):
        usual(self, ui)
        if ui.app.journal.entries():
            raise ZeroDivisionError

    monkeypatch.setattr(home_screen.HomeScreen, "__init__", breaking)
    screen = launch()
    assert screen.shows("may be in force that are not shown")
    assert "ZeroDivisionError" in (home / "errors.log").read_text("utf-8")
    assert walks_a_procedure(screen)
    assert stored_now(home) == stored


@pytest.fixture
def without_console(home, monkeypatch):
    """Runs `railrules-window`. Gives its exit status and what it showed in a box."""

    def run(*arguments):
        shown = []
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as end:
            patch.setattr(windowed, "alert", shown.append)
            patch.setattr("gc.set_threshold", lambda _count: None)
            patch.setattr(sys, "argv", ["railrules-window", *arguments])
            patch.setattr(sys, "stdout", None)
            patch.setattr(sys, "stderr", None)
            windowed.main()
        return end.value.code, "".join(shown)

    return run


def test_without_a_console_a_refusal_shows_in_a_box(without_console):
    assert without_console("glossary", "--json") == (0, "")
    status, shown = without_console("gui", "--open", "nothing")
    assert (status, "“nothing”" in shown) == (2, True)


def test_a_crash_at_start_is_logged_and_shown(without_console, home, monkeypatch):
    monkeypatch.setattr("assistant.ui.start.open_window", lambda *_: 1 / 0)
    status, shown = without_console()
    assert (status, str(home / "errors.log") in shown) == (1, True)
    assert "ZeroDivisionError" in (home / "errors.log").read_text("utf-8")


@pytest.mark.parametrize("name", UNSTORABLE)
def test_a_name_that_windows_cannot_store_has_a_portable_one(name):
    assert not is_portable(name)
    assert is_portable(portable_name(name))
    assert portable_name("auxiliary é.yaml") == "auxiliary é.yaml"


@linux_only
def test_a_backup_with_such_a_name_is_refused_only_on_windows(home, cli, tmp_path, monkeypatch):
    (home / "forms").mkdir()
    (home / "forms" / "aux.txt").write_text("kept")
    cli.json("backup", tmp_path / "b")
    monkeypatch.setattr("assistant.base.archives.ON_WINDOWS", False)
    cli.json("restore", tmp_path / "b")
    monkeypatch.setattr("assistant.base.archives.ON_WINDOWS", True)
    assert "Windows cannot store" in cli.refused("restore", tmp_path / "b")


@linux_only
def test_the_rules_open_when_the_data_folder_is_a_file(tmp_path, launch, monkeypatch, home):
    (tmp_path / "file").write_text("")
    monkeypatch.setattr(
        "assistant.services.app.user_folders", lambda: (tmp_path / "file", home / "cache")
    )
    screen = launch()
    assert screen.shows("Nothing is being recorded")
    assert walks_a_procedure(screen)
