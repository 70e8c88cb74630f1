import datetime
import json

import pytest
from PySide6.QtPrintSupport import QPrinterInfo

from assistant.services.app import App
from tests.support.devices import linux_only, read_only

SUMMER = datetime.timezone(datetime.timedelta(hours=2))


@pytest.fixture(autouse=True)
def printers(monkeypatch, qapp):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", lambda: ["Office of Rey"])


def problems(app):
    return [str(each.text) for each in app.doctor.findings([]) if each.state == "problem"]


def now_in(zone, **shift):
    return lambda: datetime.datetime.now(zone) + datetime.timedelta(**shift)


def test_the_report_covers_the_device_and_names_nobody(app, cli, tmp_path):
    app.change_settings(name="Rey", train="4711", desk_location="Sion")
    (app.home / "errors.log").write_text("Rey")
    (app.home / "packs" / "installed.json").mkdir(parents=True)
    result = cli("doctor", "--report", tmp_path / "report.txt", "--json")
    rows, report = json.loads(result.stdout), (tmp_path / "report.txt").read_text("utf-8")
    subjects = ["program", "storage", "fonts", "screen", "printer", "clock", "rules"]
    assert list(dict.fromkeys(row["subject"] for row in rows)) == subjects
    assert result.exit_code == 1
    assert "[Fine] Storage · journal.sqlite is sound." in report
    assert "[Problem] Rules · The rules in use may not be the right ones." in report
    assert [each for each in ("Rey", "4711", "Sion", str(tmp_path)) if each in report] == []


def test_a_sound_device_has_no_problem_and_a_wrong_clock_has(app, home):
    app.change_settings(train="1")
    assert problems(App(home, now=now_in(SUMMER))) == []
    [zone] = problems(App(home, now=now_in(datetime.UTC)))
    [set_back] = problems(App(home, now=now_in(SUMMER, days=-2)))
    assert ("time zone" in zone, "set back" in set_back) == (True, True)


def test_a_damaged_journal_is_reported_and_left_in_place(home):
    (home / "journal.sqlite").write_bytes(junk := b"no database" * 999)
    assert problems(App(home, now=now_in(SUMMER))) == [
        "journal.sqlite is damaged. Restore a backup."
    ]
    assert (home / "journal.sqlite").read_bytes() == junk
    assert sorted(each.name for each in home.iterdir()) == ["cache", "journal.sqlite"]


@linux_only
def test_folders_that_cannot_be_written_are_reported(home):
    with read_only(home):
        data, cache = problems(App(home, now=now_in(SUMMER)))
    assert ("nothing is recorded" in data, "every start is slow" in cache) == (True, True)
