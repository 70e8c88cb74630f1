"""The signaller's side."""

import re

import pytest

from assistant.base.schema import LANGUAGES
from tests.support.order_screen import cell, fill
from tests.support.orders import SLOW, confirmed, draft, pdf_text

DESK = {"role": "signaller", "desk_prefix": "LS", "desk_location": "Lausanne", "name": "Favre"}


@pytest.fixture
def desk(open_window):
    return open_window(**DESK)


def identifications(user):
    return re.findall(r"LS-\d+", user.text())


def transmit(user):
    user.tap("Read back")
    user.tap("Confirm")
    user.type("name", "Rey")
    user.type("function", "MEC")
    user.tap("The read-back is correct")


def test_a_step_opens_the_order_prefilled_and_the_desk_identifies_it(desk):
    desk.ui.open("ch-order-5", {"speed": "40"})
    assert not cell(desk, "speed-limit").controls[0].isChecked()
    fill(desk, {"train": "0123", "speed-limit": "yes", "location": "Sion", "boards": "no"})
    transmit(desk)
    [order] = desk.app.orders.in_force()
    assert (order.identification, order.values["speed"]) == ("LS-001", "40")
    assert (order.value("issuer"), order.value("receiver")) == ("Favre", "Rey")
    assert not desk.window.restrictions.isVisible()


def test_the_register_lists_by_train_those_in_force_first(desk):
    app = desk.app
    app.orders.carry_out(confirmed(app, "ch-order-5", SLOW | {"train": "1"}))
    app.orders.read_back(draft(app, "ch-order-5", SLOW | {"train": "2"}))
    for train in ("1020", "901", "1020"):
        confirmed(app, "ch-order-5", SLOW | {"train": train})
    confirmed(app, "ie-5", SLOW)
    desk.tap("Orders")
    assert identifications(desk) == ["LS-004", "LS-003", "LS-005", "LS-002", "LS-001"]
    for wanted, found in (("102", ["LS-003", "LS-005"]), ("ls 001", ["LS-001"]), ("%", [])):
        desk.type("Find by train", wanted)
        assert identifications(desk) == found
    assert desk.shows("No order matches")


def test_older_orders_are_one_tap_away(desk):
    for _ in range(21):
        desk.app.orders.carry_out(confirmed(desk.app, "ch-order-5", SLOW))
    desk.tap("Orders")
    assert "LS-001" not in identifications(desk)
    desk.tap("Show older orders")
    assert len(identifications(desk)) == 21


def test_one_tap_repeats_an_order_and_waits_for_the_train(desk):
    confirmed(desk.app, "ch-order-5", SLOW)
    desk.tap("Orders")
    desk.tap("Repeat")
    train = cell(desk, "train").controls[0]
    assert (train.hasFocus(), train.text()) == (True, "")
    fill(desk, {"train": "0125"})
    transmit(desk)
    second = desk.app.orders.in_force()[1]
    assert (second.train, second.identification) == ("0125", "LS-002")
    assert second.values.items() >= SLOW.items()


def test_two_windows_never_give_the_same_identification(desk, open_window):
    windows = (desk, open_window(**DESK))
    for user in windows:
        user.ui.open("ch-order-3")
        fill(user, {"train": "0123", "remain": "yes"})
    for user in windows:
        user.tap("Read back")
    assert desk.shows("Lima Sierra 0-0-1")
    other = windows[1]
    assert other.shows("Lima Sierra 0-0-2")
    other.tap("Edit")
    fill(other, {"identification": "LS-001"})
    other.tap("Read back")
    assert "has been given before" in cell(other, "identification").error


def test_an_order_confirmed_in_another_window_cannot_be_changed_here(desk, open_window):
    order, other = draft(desk.app, "ch-order-5", SLOW), open_window(**DESK)
    for user in (desk, other):
        user.ui.go("order", order_id=order.id)
    transmit(other)
    fill(desk, {"speed": "80"})
    desk.wait_for("A confirmed order cannot be changed.")
    desk.ui.reload()
    assert desk.shows("40 km/h")


def test_the_register_and_an_open_order_follow_another_window(desk, open_window):
    other = open_window(**DESK).app
    desk.tap("Orders")
    order = confirmed(other, "ch-order-5", SLOW)
    desk.window.keep_up()
    assert identifications(desk) == ["LS-001"]
    row = desk.button("LS-001")
    desk.window.keep_up()
    assert desk.button("LS-001") is row
    desk.tap("LS-001")
    other.orders.carry_out(order)
    desk.window.keep_up()
    assert not desk.shows("In force")


def test_an_order_is_repeated_revoked_and_carried_out_by_keyboard(desk):
    order = confirmed(desk.app, "ch-order-5", SLOW)
    for keys, shown in (("Ctrl+N", "Draft"), ("Ctrl+U", "Order 4"), ("Ctrl+K", "Yes, in full")):
        desk.ui.go("order", order_id=order.id)
        assert not desk.shows(shown)
        desk.press(keys)
        assert desk.shows(shown)


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_digit_begins_its_order_in_every_language(desk, language):
    for network, form_id in (("ch", "ch-order-3"), ("fr", "ie-3")):
        desk.window.change_settings(language=language, network=network)
        desk.ui.go("orders")
        desk.press("3")
        assert desk.shows(desk.app.forms.get(form_id).title)
        assert desk.window.route.name == "order"


def test_a_draft_can_be_removed(desk):
    draft(desk.app, "ch-order-5", SLOW)
    for name in ("Orders", desk.app.forms.get("ch-order-5").title, "Remove", "Yes, remove it"):
        desk.tap(name)
    assert desk.shows("No orders yet")


def test_the_hand_over_sheet_is_printed_from_the_register(desk):
    confirmed(desk.app, "ch-order-5", SLOW)
    desk.tap("Orders")
    desk.tap("Hand-over")
    desk.tap("Hand-over sheet")
    assert desk.shows("Print preview")
    assert f"{desk.app.now():%Y}-" in desk.window.route.arguments["name"]
    assert "LS-001" in pdf_text(desk.window.route.arguments["make_pdf"]("A4", "de"))
