import datetime
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from assistant.base.messages import InputError, StorageError
from assistant.orders.filling import FormError
from assistant.services.app import App
from tests.support.orders import PASS_SIGNAL, SLOW, confirmed, draft, full_values

START = datetime.datetime(2026, 8, 31, 10, 5, tzinfo=datetime.UTC)
REMAIN = {"remain": "yes"}


@pytest.fixture
def desk(app):
    app.now.stand_at(START)
    app.change_settings(role="signaller", desk_prefix="LS", desk_location="Lausanne")
    return app


def later(app, **time):
    app.now.stand_at(START + datetime.timedelta(**time))


def status(app, order):
    return app.orders.find(order.id).status


def test_date_time_train_and_name_are_prefilled_but_never_a_box(app):
    app.now.stand_at(START)
    app.change_settings(train="0123", name="Rey")
    order = app.orders.new("ie-5", {"x.42": "40", "x.41": "yes", "boards": "no"})
    assert order.values == {
        "train": "0123",
        "date": "31.08.2026",
        "time": "10:05",
        "driver": "Rey",
        "speed": "40",
    }


def test_a_desk_does_not_inherit_the_train_of_the_drivers_role(desk):
    desk.change_settings(train="0123")
    assert desk.orders.new("ch-order-1").train == ""


def test_an_order_restricts_from_its_confirmation_until_it_is_carried_out(app):
    order = app.orders.read_back(draft(app, "ch-order-5", SLOW | {"identification": "A1"}))
    assert app.restrictions() == []
    order = app.orders.confirm(order, "Rey", "MEC")
    [limit] = app.restrictions()
    assert (limit.restriction.vmax_kmh, limit.train) == (40, "0123")
    assert "12.4" in limit.restriction.where
    app.orders.carry_out(order)
    assert app.restrictions() == []
    steps = [entry.details["status"] for entry in app.journal.entries() if entry.kind == "order"]
    assert steps == ["carried-out", "in-force", "read-back", "draft"]


@pytest.mark.parametrize(("exempt", "on_sight"), [("", [True]), ("yes", [])])
def test_order_1_means_running_on_sight_unless_exempt(app, exempt, on_sight):
    confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "A1", "exempt": exempt})
    assert [each.restriction.on_sight for each in app.restrictions()] == on_sight


def test_what_a_desk_issues_does_not_restrict_the_desk(desk):
    confirmed(desk, "ch-order-5", SLOW)
    assert (len(desk.orders.in_force()), desk.restrictions()) == (1, [])


def test_only_what_was_read_back_can_be_confirmed(desk):
    order = draft(desk, "ch-order-5", SLOW)
    with pytest.raises(InputError, match="Read the order back"):
        desk.orders.confirm(order, "Rey", "MEC")
    heard = desk.orders.read_back(order)
    desk.orders.read_back(desk.orders.save_draft(heard, heard.values | {"speed": "80"}))
    with pytest.raises(InputError, match="Read the order back"):
        desk.orders.confirm(heard, "Rey", "MEC")


def test_a_confirmed_order_cannot_be_changed_even_from_an_older_copy(desk):
    old = draft(desk, "ch-order-5", SLOW)
    order = desk.orders.confirm(desk.orders.read_back(old), "Rey", "MEC")
    for change in (desk.orders.reopen, desk.orders.read_back):
        with pytest.raises(InputError, match="cannot be changed"):
            change(old)
    assert desk.orders.find(order.id) == order


def test_nothing_is_confirmed_that_cannot_be_recorded(desk):
    order = desk.orders.read_back(draft(desk, "ch-order-5", SLOW))
    desk.database.keep_in_memory(StorageError("The disk is full."))
    with pytest.raises(StorageError, match="paper form"):
        desk.orders.confirm(order, "Rey", "MEC")


@pytest.mark.parametrize(("first", "fourth"), [("ch-order-3", "ch-order-4"), ("ie-3", "ie-4")])
def test_order_4_revokes_the_order_it_names_and_both_are_linked(desk, first, fourth):
    order, other = confirmed(desk, first, REMAIN), confirmed(desk, first, REMAIN)
    revocation = desk.orders.read_back(desk.orders.revocation_of(order))
    assert (revocation.form.id, status(desk, order)) == (fourth, "in-force")
    revocation = desk.orders.confirm(revocation, "Rey", "MEC")
    revoked = desk.orders.find(order.id)
    assert (revoked.status, revoked.revoked_by) == ("revoked", revocation.link)
    assert revocation.revokes == (order.link,)
    assert status(desk, other) == "in-force"


@pytest.mark.parametrize(
    ("standstill", "lifting"),
    [("ch-order-3", {"ch-order-1"}), ("ie-3", {"ie-1", "ie-2", "ie-7"})],
)
def test_only_some_orders_end_a_standstill_without_naming_it(desk, standstill, lifting):
    found = set()
    for form in (form for form in desk.forms.all().values() if form.code):
        held = confirmed(desk, standstill, REMAIN | {"train": form.id})
        confirmed(desk, form.id, full_values(form) | {"train": form.id, "identification": ""})
        if status(desk, held) == "revoked":
            found.add(form.id)
    assert found == lifting


def test_an_order_for_another_train_is_never_revoked(desk):
    held = confirmed(desk, "ch-order-3", REMAIN | {"train": "123"})
    confirmed(desk, "ch-order-1", PASS_SIGNAL | {"train": "0123"})
    with pytest.raises(FormError, match="That order is for train 123"):
        confirmed(desk, "ch-order-4", {"revoked": held.identification, "train": "0123"})
    with pytest.raises(InputError, match="until another order revokes it"):
        desk.orders.carry_out(held)
    assert status(desk, held) == "in-force"


def test_an_order_stays_while_in_force_and_for_24_hours_after_its_end(desk):
    order = confirmed(desk, "ch-order-5", SLOW)
    later(desk, days=3)
    with pytest.raises(InputError, match="in force"):
        desk.orders.remove(order)
    desk.orders.carry_out(order)
    later(desk, days=4, seconds=-1)
    with pytest.raises(InputError, match="kept until"):
        desk.orders.remove(order)
    later(desk, days=4)
    desk.orders.remove(order)
    assert desk.orders.find(order.id) is None
    assert "removed" in desk.journal.entries()[0].summary


def test_an_order_of_an_incident_stays_for_six_whole_months(desk):
    order = desk.orders.carry_out(confirmed(desk, "ch-order-5", SLOW))
    marked = desk.orders.mark_incident(order)
    assert marked.kept_until(desk.forms.keeping).date() == datetime.date(2027, 3, 1)
    later(desk, days=181)
    with pytest.raises(InputError, match="kept until"):
        desk.orders.remove(order)
    later(desk, days=182)
    assert desk.orders.why_kept(marked) is None


def test_an_identification_is_never_given_again(desk):
    with pytest.raises(FormError):
        confirmed(desk, "ch-order-5", {})
    first = desk.orders.read_back(draft(desk, "ch-order-5", SLOW))
    assert first.identification == "LS-001"
    assert desk.orders.read_back(desk.orders.reopen(first)).identification == "LS-001"
    desk.orders.remove(first)
    with pytest.raises(FormError, match="given before"):
        confirmed(desk, "ch-order-5", SLOW | {"identification": "ls 001"})
    confirmed(desk, "ch-order-5", SLOW | {"identification": "LS-002"})
    assert confirmed(desk, "ch-order-5", SLOW).identification == "LS-003"


def test_the_count_goes_on_after_the_register_is_lost(desk):
    confirmed(desk, "ch-order-5", SLOW)
    desk.close()
    desk.database.path.unlink()
    with closing(App(desk.home)) as fresh:
        fresh.change_settings(role="signaller", desk_prefix="LS")
        assert confirmed(fresh, "ch-order-5", SLOW).identification == "LS-002"


def test_instances_that_issue_at_once_never_share_an_identification(desk):
    desk.forms.all()

    def issue(_):
        with closing(App(desk.home, language="en")) as own:
            return [confirmed(own, "ch-order-5", SLOW).identification for _ in range(5)]

    with ThreadPoolExecutor(3) as pool:
        given = [code for codes in pool.map(issue, range(3)) for code in codes]
    assert sorted(given) == [f"LS-{n:03}" for n in range(1, 16)]


def test_a_repeat_keeps_the_instruction_and_nothing_of_the_first_train(desk):
    order = confirmed(desk, "ch-order-5", SLOW | {"train-location": "Sierre"})
    later(desk, minutes=10)
    assert desk.orders.repeat(order).values == SLOW | {
        "date": "31.08.2026",
        "time": "10:15",
        "issuer-location": "Lausanne",
        "issuer-function": "Signaller",
    }
