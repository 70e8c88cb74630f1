import datetime

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest

from assistant.ui.kit import Button, Scroll
from assistant.ui.kit.theme import COLOURS
from tests.support.cab import drawn_in_bar
from tests.support.runs import run_until


def test_the_first_start_asks_and_presumes_nothing(open_window):
    screen = open_window(welcomed=False)
    assert screen.shows("An unofficial aid")
    assert screen.shows("model-written")
    screen.tap("Signaller")
    assert not screen.button("I understand").isEnabled()
    screen.tap("SNCF Réseau")
    screen.tap("I understand")
    settings = screen.app.settings
    assert (settings.welcomed, settings.network, settings.role) == (True, "fr", "signaller")
    assert screen.shows("Register of orders")


@pytest.mark.parametrize("language", ["fr", "de", "it", "en"])
@pytest.mark.parametrize("network", ["ch", "fr"])
def test_every_emergency_is_in_sight_on_the_smallest_screen(open_window, network, language):
    screen = open_window((800, 600), network=network, language=language)
    procedures = screen.app.rulebook.procedures_for(network)
    urgent = [each for each in procedures if each.emergency and "driver" in each.roles]
    assert len(urgent) >= 4
    for procedure in urgent:
        tile = screen.button(procedure.title)
        assert tile.visibleRegion().boundingRect() == tile.rect()


def test_a_restriction_holds_until_the_user_lifts_it_and_a_change_of_network_asks(screen):
    screen.ui.open("ch-horn-failure")
    screen.press("2")
    screen.press("Ctrl+T")
    screen.tap("SNCF Réseau")
    screen.tap("Apply")
    assert screen.shows("160 km/h")
    screen.tap("Keep everything")
    assert screen.window.restrictions.limits.vmax_kmh is None
    assert screen.shows("In force on the other network")
    screen.window.change_settings(network="ch")
    assert screen.window.restrictions.limits.vmax_kmh == 160
    screen.press("Ctrl+R")
    screen.tap("Lift")
    screen.tap("It no longer applies")
    assert screen.window.restrictions.limits.vmax_kmh is None


def test_a_deadline_shows_can_begin_earlier_and_never_lifts_by_itself(open_window):
    clock = [datetime.datetime(2026, 12, 21, 8, 20).astimezone()]
    screen = open_window(now=lambda: clock[0])
    run_until(screen.app, lambda step: step.restriction and step.restriction.within_hours == 6)
    screen.press("Ctrl+R")
    assert screen.shows("until 14:20")
    screen.tap("Set the start")
    screen.type("Time of the failure", "23h50")
    screen.tap("Apply")
    assert screen.shows("TIME RAN OUT at 05:50")


def test_the_number_pad_types_into_the_field(screen):
    screen.press("Ctrl+T")
    screen.tap("Number pad")
    keys = {key.accessibleName(): key for key in screen.window.number_pad.findChildren(Button)}
    for name in ("0", "1", "2", "9", "Erase", "3"):
        keys[name].click()
    screen.tap("Apply")
    assert screen.app.settings.train == "0123"


def test_a_finger_scrolls_a_list_without_opening_anything(screen, qtbot):
    screen.ui.go("booklet", document_id="cff-9.11")
    [scroll] = screen.visible(Scroll)
    window, finger = screen.window.windowHandle(), QTest.createTouchDevice()
    QTest.touchEvent(window, finger).press(0, QPoint(400, 700), window).commit()
    for y in range(680, 300, -20):
        qtbot.wait(10)
        QTest.touchEvent(window, finger).move(0, QPoint(400, y), window).commit()
    QTest.touchEvent(window, finger).release(0, QPoint(400, 300), window).commit()
    qtbot.waitUntil(lambda: scroll.verticalScrollBar().value() > 200)
    assert screen.window.route.name == "booklet"


def luminance(colour):
    parts = QColor(colour).getRgbF()[:3]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("theme", COLOURS)
def test_contrast_meets_aa(theme):
    grounds = ("page", "surface", "accent_soft", "caution_soft", "danger_soft")
    pairs = [
        (text, g, 4.5) for text in ("ink", "muted", "accent", "caution", "danger") for g in grounds
    ]
    pairs += [("on_fill", "accent_fill", 4.5), ("on_fill", "danger_fill", 4.5)]
    pairs += [("on_rail", "rail", 4.5), ("edge", "surface", 3), ("edge", "page", 3)]
    for front, back, least in pairs:
        dark, light = sorted(luminance(getattr(COLOURS[theme], name)) for name in (front, back))
        assert (light + 0.05) / (dark + 0.05) >= least, (front, back)


def test_a_full_bar_keeps_the_speeds_that_matter_and_counts_the_others(open_window):
    screen = open_window((800, 600))
    for speed, local in ((10, True), (40, True), (80, False)):
        wanted = (speed, local)
        run_until(
            screen.app,
            lambda s, w=wanted: (
                s.restriction and (s.restriction.vmax_kmh, s.restriction.local) == w
            ),
        )
    screen.tap("Home")
    bar = screen.window.restrictions
    drawn = drawn_in_bar(screen)
    assert "more" in drawn
    assert drawn.startswith("40 km/h") and "10 km/h over points" in drawn
    assert "80 km/h" not in drawn
    assert bar.height() <= 150


def test_an_upright_tablet_shows_the_whole_of_a_short_query(open_window):
    screen = open_window((800, 1280), language="de", role="signaller")
    field, query = screen.window.search_field, "Weiche aufgeschnitten"
    screen.type("Suche", query)
    margins = field.textMargins()
    room = field.width() - margins.left() - margins.right()
    assert room > field.fontMetrics().horizontalAdvance(query)
    screen.type("Suche", "")
    assert screen.button("Fahrdienstleiter").parent() is screen.window.top_bar


def test_a_narrow_window_offers_to_enter_the_train(open_window):
    screen = open_window((800, 600))
    assert "Train" in screen.text().splitlines()


def test_a_message_stays_above_the_next_screen_but_leaves_a_procedure_free(screen):
    toast = screen.window.toast
    screen.ui.notify("Saved")
    screen.tap("Rules")
    assert toast.isAncestorOf(screen.window.stage.childAt(toast.geometry().center()))
    screen.ui.open("ch-fire-on-board")
    assert not toast.isVisible()
