"""What one window shows or prints is not made wrong by another."""

import pytest

from assistant.base.messages import InputError
from tests.support.clock import Clock
from tests.support.orders import PASS_SIGNAL, STOP, confirmed, draft, pdf_text
from tests.support.packs import Depot
from tests.support.runs import run_stating


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def desk(open_window, clock):
    return open_window(role="signaller", desk_prefix="LS", now=clock)


@pytest.fixture
def other(desk, app):
    return app


def open_read_back(desk):
    order = desk.app.orders.read_back(draft(desk.app, "ch-order-1", PASS_SIGNAL))
    desk.ui.go("order", order_id=order.id)
    return order


def confirm(desk):
    desk.type("Recipient’s name", "Rey")
    desk.type("Recipient’s function", "MEC")
    desk.tap("The read-back is correct")


def test_a_stop_given_after_the_read_back_is_not_revoked_unseen(desk, other):
    order = open_read_back(desk)
    desk.tap("Confirm")
    stop = confirmed(other, "ch-order-3", STOP)
    with pytest.raises(InputError, match="have changed since its read-back"):
        desk.app.orders.confirm(order, "Rey", "MEC")
    confirm(desk)
    assert other.orders.find(stop.id).status == "in-force"

    desk.tap("Close")
    assert desk.shows("have changed since its read-back")
    assert desk.shows("Once confirmed, it revokes Order 3")
    desk.tap("Read back again")
    desk.tap("Confirm")
    confirm(desk)
    assert other.orders.find(stop.id).status == "revoked"


def test_a_read_back_in_the_other_window_does_not_count_for_this_one(desk, other):
    order = open_read_back(desk)
    confirmed(other, "ch-order-3", STOP)
    other.orders.read_back(order)
    with pytest.raises(InputError, match="have changed since its read-back"):
        desk.app.orders.confirm(order, "Rey", "MEC")


def test_an_old_read_back_must_be_repeated(desk, clock):
    order = open_read_back(desk)
    clock.move(days=3)
    with pytest.raises(InputError, match="This read-back dates from"):
        desk.app.orders.confirm(order, "Rey", "MEC")
    desk.window.keep_up()
    assert desk.shows("This read-back dates from")
    desk.tap("Read back again")
    desk.tap("Confirm")
    confirm(desk)
    assert desk.app.orders.find(order.id).status == "in-force"


def test_a_change_of_prefix_holds_at_once_in_the_other_window(desk, other):
    other.change_settings(desk_prefix="GE", desk_location="Genève")
    assert desk.app.orders.new("ch-order-3").value("issuer-location") == "Genève"
    other.change_settings(desk_prefix="SI")
    assert confirmed(desk.app, "ch-order-3", STOP).identification == "SI-001"


def test_the_other_window_follows_the_train_but_keeps_its_looks(open_window, app):
    cab = open_window(train="111")
    app.change_settings(train="222", theme="night")
    cab.ui.open("ch-horn-failure")
    assert (app.journal.count(train="111"), app.runs.open_runs()[0].train) == (0, "222")
    cab.window.keep_up()
    assert cab.shows("Another window has changed the train.")
    assert cab.button("222")
    assert cab.ui.theme.name == "day"


@pytest.mark.parametrize("returns_to_it", [True, False])
def test_a_preview_prints_the_status_that_the_order_has_now(desk, other, tmp_path, returns_to_it):
    order = confirmed(desk.app, "ch-order-1", PASS_SIGNAL)
    desk.ui.go("order", order_id=order.id)
    desk.tap("Print")
    other.orders.carry_out(order)
    if returns_to_it:
        desk.tap("Home")
        desk.ui.back()
    desk.ui.file_to_save = lambda *_: tmp_path / "order.pdf"
    desk.tap("Save as PDF")
    text = pdf_text((tmp_path / "order.pdf").read_bytes())
    assert ("Carried out" in text, "In force" in text) == (True, False)


def test_an_open_updates_screen_follows_the_keys(desk, other, tmp_path):
    depot = Depot(tmp_path / "depot")
    depot.install(other, 1)
    desk.ui.go("updates")
    other.packs.distrust("depot")
    desk.ui.file_to_open = lambda *_: depot.pack(2)
    desk.tap("Install a rule update")
    desk.wait_for("does not trust")
    desk.tap("Close")
    desk.window.keep_up()
    assert not desk.shows(depot.fingerprint)


def test_a_correction_that_cancels_an_edition_asks_first(desk, other, tmp_path):
    depot = Depot(tmp_path / "depot")
    depot.install(other, 2, first=3)
    desk.ui.go("updates")
    desk.ui.file_to_open = lambda *_: depot.pack(3)
    desk.tap("Install a rule update")
    desk.wait_for("Rule update 2 was to take effect")
    assert desk.app.packs.active is None
    desk.tap("Install")
    assert desk.shows("In use: Rule update 3")


def test_a_limit_that_new_rules_no_longer_call_for_ends_in_the_journal(app, open_window, tmp_path):
    for fact in ("ch-front-lights-failed", "ch-whistle-failed"):
        run_stating(app, fact)
    assert [each for each in app.restrictions() if each.source == "facts"]
    Depot(tmp_path / "depot").install(app)
    for _ in range(2):
        open_window().window.keep_up()
    summaries = [each.summary for each in app.journal.entries()]
    assert sum("ended by a change of the rules" in each for each in summaries) == 1
