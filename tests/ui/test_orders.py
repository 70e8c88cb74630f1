"""The driver's side."""

import datetime

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QLineEdit, QScrollArea

from assistant.base.messages import StorageError
from assistant.ui.orders.cells import Cell
from tests.support.cab import drawn_in_bar
from tests.support.order_screen import cell, fill
from tests.support.orders import SLOW, confirmed, draft, pdf_text


@pytest.fixture
def driver(open_window):
    return open_window(network="fr", train="0123", name="Rey")


def keys(user, *strokes):
    """A list is text to type."""
    for stroke in strokes:
        if isinstance(stroke, list):
            QTest.keyClicks(user.window.focusWidget(), *stroke)
        else:
            user.press(stroke)


def test_an_order_is_taken_down_by_keyboard_alone(driver):
    keys(driver, "Ctrl+4", "1", "Return", ["Dijon"], "Return", "Space", "Return", "Return")
    keys(driver, ["C214"], *["Return"] * 4, "Space", "Tab", ["30"], *["Return"] * 11, ["DJ-7"])
    driver.press("Ctrl+Return")
    for said in ("0-1-2-3", "Charlie 2-1-4", "3-0 km/h", "Delta Juliet 7", "not transmitted"):
        assert driver.shows(said)
    assert not driver.shows("x.25")
    assert driver.app.restrictions() == []
    keys(driver, "Ctrl+Return", "Return")
    assert driver.shows("by Rey, Driver")
    limits = driver.window.restrictions.limits
    assert (limits.vmax_kmh, limits.on_sight) == (30, True)
    assert not [e for e in driver.visible(QLineEdit) if driver.window.page.isAncestorOf(e)]


def test_an_order_is_taken_down_by_touch_and_carried_out(driver):
    driver.tap("Orders")
    driver.tap("5")
    fill(driver, SLOW | {"issuer-location": "Dijon", "identification": "7"})
    for name in ("Read back", "Confirm", "The read-back is correct"):
        driver.tap(name)
    assert "40 km/h  From km 12.4 · To Sion" in drawn_in_bar(driver)
    driver.tap("Carried out")
    driver.tap("Yes, in full")
    assert not driver.window.restrictions.isVisible()
    driver.tap("Remove")
    assert driver.shows("It must be kept until")


@pytest.mark.parametrize("key", ["Return", "Tab"])
def test_running_through_the_fields_keeps_their_order_and_ticks_nothing(driver, key):
    driver.ui.open("ie-7")
    cells = driver.visible(Cell)
    cells[0].controls[0].setFocus()
    for each in cells:
        assert driver.window.focusWidget() is each.controls[0], each.field.id
        assert not each.visibleRegion().isEmpty(), each.field.id
        driver.press(key)
    assert [each.field for each in cells] == driver.app.forms.get("ie-7").fields
    assert not any(box.isChecked() for c in cells for box in c.findChildren(QAbstractButton))
    assert driver.app.register.orders() == []


@pytest.mark.parametrize("action", ["Read back", "Print"])
def test_a_refusal_shows_beside_each_field_until_it_is_put_right(driver, action):
    driver.ui.open("ie-5", {"speed": "4o"})
    fill(driver, {"issuer-location": "Dijon", "location": "Is", "speed-limit": "yes"})
    driver.tap(action)
    errors = {each.field.id: each.error for each in driver.visible(Cell) if each.error}
    assert errors == {"speed": "“4o” is not a number.", "identification": "This must be filled in."}
    assert driver.window.focusWidget().text() == "4o"
    fill(driver, {"speed": "40"})
    assert [each.field.id for each in driver.visible(Cell) if each.error] == ["identification"]


def test_a_second_tap_takes_back_an_answer(driver):
    driver.ui.open("ie-5")
    for expected in ("no", None):
        fill(driver, {"boards": "no"})
        driver.ui.reload()
        assert driver.app.register.orders()[0].values.get("boards") == expected


def test_a_draft_outlasts_a_change_of_theme_and_a_crash(driver, open_window):
    driver.ui.open("ie-5")
    fill(driver, {"speed": "4"})
    driver.press("Ctrl+D")
    assert cell(driver, "speed").controls[0].text() == "4"
    fill(driver, {"additional": "<b>lent</b>"})
    register = driver.app.register
    driver.qtbot.waitUntil(lambda: "additional" in register.orders()[0].values)
    restarted = open_window()
    restarted.ui.open("ie-5")
    restarted.tap("Go on with the draft")
    assert cell(restarted, "additional").controls[0].toPlainText() == "<b>lent</b>"


def test_what_cannot_be_saved_stays_on_screen(driver, monkeypatch):
    def refuse(*_):
        raise StorageError("The disk is full.")

    monkeypatch.setattr(driver.app.orders, "save_draft", refuse)
    driver.ui.open("ie-5")
    fill(driver, {"speed": "40"})
    driver.wait_for("The disk is full.")
    driver.tap("Close")
    driver.ui.reload()
    assert cell(driver, "speed").controls[0].text() == "40"


def test_a_correction_must_be_read_back_again_from_the_top(open_window):
    driver = open_window((800, 600), network="fr")
    order = draft(driver.app, "ie-5", SLOW | {"identification": "7"})
    driver.ui.go("order", order_id=driver.app.orders.read_back(order).id)
    driver.tap("Edit")
    fill(driver, {"speed": "60"})
    driver.press("PgDown")
    driver.tap("Read back")
    assert driver.shows("6-0 km/h")
    assert driver.visible(QScrollArea)[0].verticalScrollBar().value() == 0
    driver.tap("Confirm")
    driver.tap("The read-back is correct")
    assert driver.shows("Enter the recipient’s name.")


def test_the_read_back_warns_of_another_train_and_of_an_unknown_order(driver):
    values = {"train": "123", "revoked": "6", "identification": "7"}
    order = driver.app.orders.read_back(draft(driver.app, "ie-4", values))
    driver.ui.go("order", order_id=order.id)
    assert driver.shows("This order is for train 123. Yours is set to 0123.")
    assert driver.shows("nothing will be lifted")


def test_a_standstill_ends_only_by_revocation(driver):
    order = confirmed(driver.app, "ie-3", {"remain": "yes", "identification": "D6"})
    driver.ui.go("order", order_id=order.id)
    assert driver.window.restrictions.limits.stop
    assert not driver.shows("Carried out")
    driver.tap("Revoke")
    fill(driver, {"issuer-location": "Dijon", "identification": "D7"})
    driver.tap("Read back")
    assert driver.shows("Once confirmed, it revokes")
    keys(driver, "Ctrl+Return", "Return")
    assert not driver.window.restrictions.isVisible()
    driver.tap("(D6)")
    assert driver.shows("Revoked")
    assert driver.button("(D7)")


def test_an_order_is_printed_filled_and_blank(driver):
    order = draft(driver.app, "ie-5", SLOW | {"identification": "7"})
    driver.ui.go("order", order_id=order.id)
    for action, is_filled in (("Print", True), ("Print blank", False)):
        driver.tap(action)
        assert driver.shows("Print preview")
        text = pdf_text(driver.window.route.arguments["make_pdf"]("A5", "fr"))
        assert "Vitesse maximale" in text
        assert ("0123" in text) == is_filled
        driver.press("Alt+Left")


def test_a_label_is_finished_without_a_read_back_and_kept_for_an_incident(open_window):
    user = open_window(name="Rey", now=lambda: datetime.datetime(2027, 1, 5, tzinfo=datetime.UTC))
    user.ui.open("ch-door-label")
    fill(user, {"reason": "Bloquée"})
    for name in ("Finish the form", "Part of an incident", "Mark it", "Remove"):
        user.tap(name)
    assert user.shows("kept until 5 Jul 2027")


def test_an_order_of_the_other_network_does_not_open(driver):
    driver.ui.go("order", order_id=draft(driver.app, "ch-order-5", SLOW).id)
    assert driver.shows("belongs to the other network")


@pytest.mark.parametrize("text_percent", [100, 200])
def test_no_form_is_wider_than_the_smallest_window(open_window, text_percent):
    user = open_window((800, 600), language="de", text_percent=text_percent)
    long = {"additional": "W" * 300, "to": "mot " * 200, "identification": "7" * 200}
    orders = [confirmed(user.app, "ch-order-5", SLOW | long)]
    orders += [user.app.orders.read_back(draft(user.app, "ch-order-5", SLOW | long))]
    visits = [("orders", {}), *(("order", {"order_id": order.id}) for order in orders)]
    visits += [("order", {"form_id": each}) for each in ("ch-order-1", "ch-brake-sheet")]
    for name, arguments in visits:
        user.ui.go(name, **arguments)
        [scroll] = user.visible(QScrollArea)
        assert (user.window.width(), scroll.horizontalScrollBar().maximum()) == (800, 0), arguments
