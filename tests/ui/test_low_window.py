"""A 1080p tablet at 200 % leaves 960x540. What a screen is for must still be in sight."""

import pytest
from PySide6.QtWidgets import QLabel

from assistant.base.schema import LANGUAGES
from assistant.ui.kit import Button
from assistant.ui.kit.scroll import ScrollView, scroll_around
from assistant.ui.reference.table_view import TableView
from tests.support.cab import in_sight
from tests.support.desk import DESK, points_fault

LOW = (960, 540)


def label(screen, text):
    return next(each for each in screen.visible(QLabel) if each.text() == text)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_first_start_needs_no_scrolling(open_window, language):
    screen = open_window(LOW, language=language, welcomed=False)
    [scroll] = screen.visible(ScrollView)
    assert scroll.verticalScrollBar().maximum() == 0


def test_signals_are_in_sight_and_their_family_is_chosen_in_a_sheet(open_window):
    screen = open_window(LOW)
    screen.ui.go("signals")
    assert in_sight(screen.button("Stop (main signal)"))
    screen.page_buttons()[0].click()
    screen.tap("Electric traction")
    assert not screen.window.sheets()
    assert screen.shows("Lower pantograph signal") and not screen.shows("Stop (main signal)")


def test_the_guide_opens_on_its_text_and_its_contents_lead_to_a_section(open_window):
    screen = open_window(LOW, language="de")
    screen.ui.go("guide")
    assert in_sight(label(screen, "Vor der Abfahrt"))
    screen.tap("Inhalt")
    screen.tap("Einen Befehl aufnehmen")
    assert not screen.window.sheets()
    assert in_sight(label(screen, "Einen Befehl aufnehmen"))


def test_a_table_keeps_the_titles_of_its_columns_while_it_scrolls(open_window):
    screen = open_window(LOW, theme="day")
    screen.ui.go("article", item_id="ch-brake-categories")
    [table] = screen.visible(TableView)
    page = scroll_around(table)
    page.verticalScrollBar().setValue(table.height() // 2)
    screen.settle()
    picture, colours = page.viewport().grab().toImage(), screen.ui.theme.colour
    assert picture.pixelColor(6, 6) == colours("accent_soft")
    assert colours("surface") in [picture.pixelColor(6, top) for top in (150, 160)]


def test_a_long_word_in_a_restriction_does_not_widen_the_list_of_faults(open_window):
    screen = open_window(LOW, language="de")
    runs = screen.app.runs
    run = runs.start("ch-vigilance-failure")
    for answer in (0, 0):
        run = runs.forward(runs.tick_all(run), answer)
    runs.tick_all(run)
    screen.window.change_settings(**DESK)
    points_fault(screen.app)
    screen.ui.go("home")
    assert screen.shows("Eisenbahnunternehmens")
    assert not any(each.horizontalScrollBar().maximum() for each in screen.visible(ScrollView))


def test_a_finger_empties_the_search_and_so_returns(open_window):
    screen = open_window(LOW)
    field = screen.window.search_field
    screen.type("Search", "door")
    assert screen.window.route.name == "search"
    [button] = field.findChildren(Button)
    assert button.size().toTuple() == (48, 48) and in_sight(button)
    screen.tap("Clear")
    assert (field.text(), screen.window.route.name, button.isVisible()) == ("", "home", False)
