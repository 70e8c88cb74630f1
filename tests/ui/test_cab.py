"""What a driver needs on a small screen, with one finger or with the keyboard alone."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from assistant.ui.kit import Button, Label, Sheet
from assistant.ui.kit.scroll import ScrollView
from assistant.ui.procedure.step_line import StepLine
from tests.support.cab import drawn_in_bar, in_sight
from tests.support.orders import HEAD, PASS_SIGNAL, SLOW, confirmed
from tests.support.runs import run_until

FIRE, CROSSING, SIGNAL = "ch-fire-on-board", "ch-l1-e-crossing-balise", "ch-l1-a-signal"
SMALL = (800, 600)
LEFT = Qt.MouseButton.LeftButton


def walk_of(screen):
    return screen.app.runs.shown(screen.app.runs.open_runs()[0])


def centre(screen, name):
    button = screen.button(name)
    return button.mapTo(screen.window, button.rect().center())


def touch(screen, place, after_ms=500):
    QTest.mouseClick(screen.window.windowHandle(), LEFT, pos=place, delay=after_ms)
    screen.settle()


def test_the_first_start_has_its_button_in_sight(open_window):
    screen = open_window(SMALL, welcomed=False, language="fr")
    assert in_sight(screen.button("Commencer"))


@pytest.mark.parametrize(("size", "text_percent"), [(SMALL, 100), ((1280, 800), 200)])
def test_a_fire_during_other_procedures_needs_no_scrolling(open_window, size, text_percent):
    screen = open_window(size, language="fr", text_percent=text_percent)
    for procedure in (SIGNAL, CROSSING, FIRE):
        screen.ui.open(procedure)
    for name in ("Fait", "Pris note", "Fait"):
        assert in_sight(screen.button(name))
        [marked] = [each for each in screen.visible(StepLine) if each.state == "current"]
        assert marked.visibleRegion().boundingRect().top() == 0 < marked.visibleRegion().rectCount()
        screen.tap(name)
    screen.tap("Procédures en cours")
    screen.tap(screen.app.rulebook.procedure(SIGNAL).title)
    assert screen.shows("Comment l’assentiment est-il donné")


def test_answers_out_of_sight_are_announced_and_one_tap_too_many_gives_none(open_window):
    screen = open_window(SMALL)
    run = run_until(screen.app, lambda step: len(step.answers) >= 8)
    screen.ui.go("procedure", run_id=run.id)
    last = screen.button(walk_of(screen).step.answers[-1].label)
    assert not in_sight(last)
    place = centre(screen, "More below")
    while screen.shows("More below"):
        touch(screen, place)
    assert in_sight(last)
    touch(screen, place)
    assert walk_of(screen).moves == run.moves


def test_a_double_tap_that_closes_a_sheet_does_not_answer_the_step_under_it(screen):
    screen.ui.open(CROSSING)
    done = screen.button("Done")
    place = done.mapTo(screen.window, QPoint(done.width() - 20, 20))
    screen.press("F1")
    touch(screen, place)
    assert not screen.window.sheets()
    touch(screen, place, after_ms=60)
    assert walk_of(screen).moves == ()


@pytest.mark.parametrize("dismissable", [True, False])
def test_home_is_one_tap_away_under_any_sheet(open_window, dismissable):
    screen = open_window(SMALL)
    screen.ui.open(CROSSING)
    home = centre(screen, "Home")
    Sheet(screen.ui, "Wide", Label(screen.ui, "tall\n" * 40), width=900, dismissable=dismissable)
    touch(screen, home)
    assert screen.window.route.name == "home"


def test_going_back_says_which_restriction_it_withdrew(open_window):
    screen = open_window(SMALL)
    screen.ui.open("ch-horn-failure")
    screen.press("2")
    screen.tap("Go back one step")
    assert screen.shows("Withdrawn by going back: 160 km/h")
    touch(screen, screen.window.toast.geometry().center())
    assert not screen.shows("Withdrawn")
    assert walk_of(screen).moves == ()


def test_emergencies_stay_in_sight_with_the_largest_text_and_a_restriction(open_window):
    screen = open_window(SMALL, language="fr", text_percent=200)
    screen.ui.open(FIRE)
    screen.tap("Accueil")
    tiles = [each for each in screen.visible(Button) if each.kind == "danger"]
    assert len(tiles) >= 7
    assert all(map(in_sight, tiles))


def test_the_bar_says_a_prohibition_once_and_the_list_puts_it_first(screen):
    screen.ui.open(FIRE)
    screen.tap("Done")
    screen.ui.open(SIGNAL)
    screen.press("3")
    assert drawn_in_bar(screen).count("No further than") == 1
    assert walk_of(screen).finished
    screen.press("Ctrl+R")
    assert screen.text().index("No further than") < screen.text().index("80 km/h")
    screen.tap("Lift")
    screen.tap("It no longer applies")
    assert [sheet.title for sheet in screen.window.sheets()] == ["In force"]
    assert not screen.shows("No further than")


def test_a_condition_stays_in_the_bar_when_its_line_has_no_room(open_window):
    screen = open_window(SMALL, language="fr")
    screen.ui.open(FIRE)
    screen.tap("Fait")
    assert "Ne pas entrer dans un tunnel" in drawn_in_bar(screen)


def test_a_step_shows_and_reopens_the_order_taken_down_there(open_window):
    screen = open_window()
    screen.ui.open(SIGNAL)
    screen.press("1")
    screen.press("O")
    form, orders = screen.app.forms.get("ch-order-1"), screen.app.orders
    screen.type(next(field.label for field in form.fields if field.id == "train"), "0123")
    screen.press("Alt+Left")
    [draft] = screen.app.register.unconfirmed()
    values = draft.values | HEAD | PASS_SIGNAL | {"identification": "LS-007"}
    orders.confirm(orders.read_back(orders.save_draft(draft, values)), "Rey", "MEC")

    screen = open_window()
    screen.ui.open(SIGNAL)
    assert screen.shows("In force · LS-007")
    screen.press("O")
    assert screen.window.route.arguments == {"order_id": draft.id}


def test_enter_moves_on_in_a_calculator_and_applies_a_train_number(screen):
    screen.ui.open("brake-ratio")
    screen.tap("From typed values")
    first = screen.window.focusWidget()
    QTest.keyClicks(first, "420")
    screen.press("Return")
    QTest.keyClicks(screen.window.focusWidget(), "310")
    assert (first.text(), screen.window.focusWidget().text()) == ("420", "310")
    for _ in range(2):
        screen.press("Return")
    checked = [each.accessibleName() for each in screen.visible(Button) if each.isChecked()]
    assert checked == ["From typed values"]
    screen.press("Ctrl+T")
    screen.type("Train number", "9231")
    screen.press("Return")
    assert screen.app.settings.train == "9231"


def test_typing_on_home_searches(screen):
    for key in "PN":
        QTest.keyClick(screen.window.focusWidget(), key)
    assert screen.window.route.arguments == {"query": "PN"}


def test_a_shortcut_does_not_throw_away_a_vehicle_being_entered(screen):
    screen.ui.go("train")
    screen.tap("Add a vehicle")
    screen.tap("Wagon")
    field = screen.window.focusWidget()
    QTest.keyClicks(field, "Habbins")
    for keys in ("Ctrl+D", "Ctrl+3", "Alt+Left"):
        screen.press(keys)
    assert screen.field(field.accessibleName()).text() == "Habbins"
    screen.press("Ctrl+1")
    assert screen.window.route.name == "home"


def test_keys_scroll_a_screen_and_a_sheet(open_window):
    screen = open_window(SMALL)
    for opening in ("Ctrl+2", "F1"):
        screen.press(opening)
        screen.press("PgDown")
        assert screen.visible(ScrollView)[0].verticalScrollBar().value() > 200


def test_a_drag_scrolls_without_opening_anything(screen):
    screen.ui.go("booklet", document_id="cff-9.11")
    [scroll], window = screen.visible(ScrollView), screen.window.windowHandle()
    QTest.mousePress(window, LEFT, pos=QPoint(400, 700))
    for y in range(680, 480, -20):
        QTest.mouseMove(window, QPoint(400, y))
    QTest.mouseRelease(window, LEFT, pos=QPoint(400, 500))
    assert (scroll.verticalScrollBar().value(), screen.window.route.name) == (200, "booklet")


def test_the_drill_keeps_its_buttons_in_sight(open_window):
    screen = open_window(SMALL)
    screen.ui.open(FIRE)
    screen.ui.go("drill")
    for name in ("Show the step", "I missed it", "Show the step", "I knew it"):
        assert in_sight(screen.button(name))
        screen.tap(name)


def test_entering_the_train_number_late_keeps_the_place_but_another_train_starts_afresh(screen):
    screen.ui.open(CROSSING)
    screen.tap("Done")
    screen.window.change_settings(train="9231")
    screen.ui.open(CROSSING)
    assert walk_of(screen).moves == (0,)
    screen.tap("Start again")
    screen.tap("Done")
    screen.window.change_settings(train="9232")
    screen.ui.open(CROSSING)
    assert walk_of(screen).moves == ()


def test_markup_in_a_typed_place_stays_text_in_the_bar(screen):
    place = "<b>Sion</b> &amp; <!--"
    confirmed(screen.app, "ch-order-5", SLOW | {"to": place, "identification": "LS-001"})
    screen.ui.restrictions_changed()
    assert place in drawn_in_bar(screen)
