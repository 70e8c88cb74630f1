import datetime

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.support.cab import drawn_in_bar

CROSSING = "ch-l1-e-crossing-balise"
LEFT = Qt.MouseButton.LeftButton


def text_of(screen, procedure_id, step_id):
    return screen.app.rulebook.procedure(procedure_id).steps[step_id].text


def paths(screen):
    return {run.procedure.id: run.walk.path for run in screen.app.runs.open_runs()}


def limits(screen):
    return screen.window.restrictions.limits


def test_the_keyboard_walks_to_a_stated_end_with_its_summary(screen):
    screen.ui.open(CROSSING)
    for key in ("1", "Return", "Return", "Return", "9", "1", "Return", "1", "Return"):
        screen.press(key)
    assert paths(screen)[CROSSING][2:] == (
        "guarded",
        "walking-pace",
        "advised",
        "report",
        "go-on-ls",
    )
    assert screen.shows("End of the procedure")
    assert screen.shows("To inform")
    screen.press("Backspace")
    assert paths(screen)[CROSSING][-1] == "report"


def test_a_tap_on_the_path_goes_back_and_withdraws_the_restriction(screen):
    screen.ui.open("ch-horn-failure")
    screen.press("2")
    assert limits(screen).vmax_kmh == 160
    screen.tap(text_of(screen, "ch-horn-failure", "what-failed"))
    assert paths(screen)["ch-horn-failure"] == ("what-failed",)
    assert not screen.window.restrictions.isVisible()
    assert any("withdrawn" in entry.summary for entry in screen.app.journal.entries())


def test_a_clause_opens_beside_the_step_or_over_it_without_losing_the_place(open_window):
    for size, sheets in (((1280, 800), 0), ((800, 1280), 1)):
        screen = open_window(size)
        screen.ui.open("ch-horn-failure")
        screen.tap("[9.11] 9.1")
        screen.wait_for("P 20000831")
        assert len(screen.window.sheets()) == sheets
        assert paths(screen)["ch-horn-failure"] == ("what-failed",)


def test_an_abbreviation_and_the_caveat_of_the_pct_show_with_the_step(screen):
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.tap("ETCS")
    assert screen.window.sheets()[0].title == "ETCS"
    screen.press("Escape")
    screen.tap("Noted")
    assert screen.shows("I-30111")


def test_a_fire_during_another_procedure_keeps_both_places_and_a_restart_offers_them(open_window):
    screen = open_window()
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.tap("Home")
    screen.tap(screen.app.rulebook.procedure("ch-fire-on-board").title)
    screen.tap("Done")
    before = paths(screen)
    assert [len(path) for path in before.values()] == [2, 2]

    screen = open_window()
    assert limits(screen).vmax_kmh == 80
    assert "5 km/h  at the faulty level crossing" in drawn_in_bar(screen)
    screen.tap(screen.app.rulebook.procedure(CROSSING).title)
    assert screen.shows(text_of(screen, CROSSING, "supervised"))
    assert paths(screen) == before


def test_an_old_run_is_not_resumed_for_a_new_event_and_a_recent_one_can_start_again(open_window):
    clock = [datetime.datetime(2026, 12, 21, 10, 5).astimezone()]
    screen = open_window(now=lambda: clock[0])
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.ui.open(CROSSING)
    assert screen.shows("You began this procedure at 10:05.")
    screen.tap("Start again")
    assert paths(screen)[CROSSING] == ("brake",)
    screen.tap("Done")
    clock[0] += datetime.timedelta(hours=5)
    screen.ui.open(CROSSING)
    assert screen.app.runs.open_runs()[0].walk.path == ("brake",)


def test_closing_early_asks_and_keeps_the_restriction(screen):
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.press("Ctrl+W")
    screen.tap("Close the procedure")
    assert (paths(screen), screen.window.route.name) == ({}, "home")
    assert "5 km/h  at the faulty level crossing" in drawn_in_bar(screen)


def test_a_swipe_never_answers(screen):
    screen.ui.open(CROSSING)
    done = screen.button("Done")
    QTest.mousePress(done, LEFT, pos=QPoint(100, 60))
    QTest.mouseMove(done, QPoint(100, 5))
    QTest.mouseRelease(done, LEFT, pos=QPoint(100, 5))
    assert paths(screen)[CROSSING] == ("brake",)


def test_a_double_tap_never_answers_twice(screen):
    screen.ui.open(CROSSING)
    window = screen.window
    place = screen.button("Done").mapTo(window, QPoint(100, 30))
    QTest.mouseClick(window.windowHandle(), LEFT, pos=place, delay=1)
    # The next step's button comes to lie under the finger.
    button = screen.button("Noted")
    button.move(button.parentWidget().mapFrom(window, place) - QPoint(100, 30))
    assert window.childAt(place) is button
    QTest.mouseClick(window.windowHandle(), LEFT, pos=place, delay=60)
    assert paths(screen)[CROSSING] == ("brake", "supervised")
    QTest.mouseClick(window.windowHandle(), LEFT, pos=place, delay=400)
    assert paths(screen)[CROSSING][-1] == "guarded"


def test_a_note_stays_text_and_outlives_its_step(open_window):
    screen = open_window()
    screen.ui.open(CROSSING)
    screen.tap("Add a note")
    screen.type(screen.app.rulebook.procedure(CROSSING).title, "<b>km 12</b>")
    screen.tap("Save")
    assert screen.shows("<b>km 12</b>")
    with screen.app.database.write() as sql:
        sql.execute("update notes set subject = 'ch-removed/step'")
    screen = open_window()
    screen.tap("Rules")
    screen.tap("Your notes")
    assert screen.shows("<b>km 12</b>")


def test_bookmarks_and_recent_items_are_on_home_and_keep_to_their_network(screen):
    screen.ui.open("ch-horn-failure")
    screen.tap("Read it all")
    screen.tap("Bookmark")
    screen.tap("Back")
    screen.tap("Close the procedure")
    title = screen.app.rulebook.procedure("ch-horn-failure").title
    assert screen.shows("Bookmarks")
    assert screen.text().count(title) == 2
    screen.window.change_settings(network="fr")
    assert not screen.shows(title)


def test_the_language_changes_at_once_in_the_same_place(screen):
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.tap("Settings")
    screen.tap("Français")
    screen.press("Alt+Left")
    assert screen.shows("L’ETCS surveille une courbe de freinage à 5 km/h")
    assert paths(screen)[CROSSING] == ("brake", "supervised")
