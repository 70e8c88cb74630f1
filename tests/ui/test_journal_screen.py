from PySide6.QtWidgets import QAbstractButton, QFileDialog

from tests.support.journal import record_calculation, repeat_first_entry, three_days


def listed(screen):
    return [each for each in ("Première", "Deuxième", "Troisième") if screen.shows(each)]


def test_filters_by_day_and_train_outlast_a_change_of_theme(screen):
    screen.tap("Journal")
    assert screen.shows("No entries") and not screen.button("Export as CSV").isEnabled()
    three_days(screen.app)
    screen.type("Train", "0123")
    assert listed(screen) == ["Première", "Troisième"]
    screen.tap("Earlier day")
    screen.tap("Earlier day")
    screen.window.toggle_theme()
    assert listed(screen) == ["Première"] and not screen.button("Earlier day").isEnabled()
    screen.tap("Later day")
    assert listed(screen) == ["Troisième"]
    screen.type("Day", "hier")
    assert screen.shows("“hier” is not a date") and not listed(screen)
    screen.tap("Show all entries")
    assert len(listed(screen)) == 3


def test_an_entry_opens_its_workings_or_its_whole_procedure(screen):
    workings, runs = record_calculation(screen.app), screen.app.runs
    runs.start("ch-horn-failure")
    run = runs.forward(runs.start("ch-horn-failure"), 1)
    screen.tap("Journal")
    screen.tap("Reduced normal load")
    assert workings and all(screen.shows(line) for line in workings)
    screen.tap("Close")
    screen.tap("started")
    assert screen.shows(runs.shown(run).answer_at(0)) and screen.text().count("started") == 2


def test_a_long_journal_is_shown_a_page_at_a_time(screen):
    three_days(screen.app)
    repeat_first_entry(screen.app, 99_997)
    screen.tap("Journal")
    screen.tap("Older entries")
    assert screen.shows(f"Entries 41 to 80 of {screen.app.t.number(100_000)}")
    assert len(screen.visible(QAbstractButton)) < 80
    screen.tap("Newer entries")
    assert screen.shows("Entries 1 to 40")


def test_entries_from_another_window_appear(screen, open_window):
    screen.tap("Journal")
    three_days(open_window().app)
    screen.window.keep_up()
    assert len(listed(screen)) == 3


def test_an_export_gets_its_suffix_and_never_replaces_the_journal(screen, tmp_path, monkeypatch):
    three_days(screen.app)
    chosen = [screen.app.home / "journal.sqlite", tmp_path / "shift 21.12"]
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(chosen.pop()), ""))
    screen.tap("Journal")
    screen.press("Ctrl+S")
    screen.wait_for("Written: shift 21.12.csv")
    screen.press("Ctrl+S")
    assert screen.shows("among the data")


def test_the_exports_follow_the_filter(screen, tmp_path, monkeypatch):
    three_days(screen.app)
    monkeypatch.setattr(screen.ui, "file_to_save", lambda _title, name: tmp_path / name)
    screen.ui.go("journal", day="19.12.2026")
    screen.tap("Export as CSV")
    screen.wait_for("Written")
    [_, line] = (tmp_path / "journal-2026-12-19.csv").read_text("utf-8-sig").splitlines()
    assert "Deuxième" in line
    screen.tap("Print or PDF")
    screen.wait_for("Page 1 of 1")
