"""Acting on what a second window, a rule update or a restore has changed since it was shown."""

import pytest

from assistant.base.messages import InputError
from assistant.ui.frame.duty import change_duty
from tests.support.order_screen import cell, fill
from tests.support.orders import SLOW, confirmed, draft
from tests.support.packs import OTHER, Depot

INVENTED = "ch-invented"
REFUSED = "has changed since it was shown"


@pytest.fixture
def depot(tmp_path):
    return Depot(tmp_path / "depot")


@pytest.fixture
def pair(screen, open_window, depot):
    """Two windows at the first question: one answer sets 40 km/h, the other a stop."""
    depot.install(screen.app)
    windows = open_window(), screen
    for user in windows:
        user.ui.open(INVENTED)
    return windows


def in_force(user):
    return [each.restriction.vmax_kmh or "stop" for each in user.app.restrictions()]


@pytest.mark.parametrize("button", ["Lampe allumée", "Close the procedure"])
def test_a_window_left_behind_does_not_undo_a_restriction(pair, button):
    here, other = pair
    other.tap("Lampe éteinte")
    here.tap(button)
    assert in_force(here) == ["stop"]
    assert here.shows(REFUSED)
    here.tap("Close")
    assert here.shows("Ne pas poursuivre")


def test_going_back_does_not_withdraw_a_restriction_that_was_never_shown(pair):
    here, other = pair
    here.tap("Lampe allumée")
    other.ui.reload()
    other.tap("Done")
    here.tap("Go back one step")
    assert in_force(here) == [40, "stop"]
    assert here.shows(REFUSED)


def test_a_procedure_follows_the_other_window(pair):
    here, other = pair
    other.tap("Lampe allumée")
    here.window.keep_up()
    assert here.shows("Ralentir à 40")
    here.tap("Done")
    page = here.window.page
    here.window.keep_up()
    assert here.window.page is page


def test_an_answer_does_not_bring_back_what_the_other_window_lifted(pair):
    here, other = pair
    here.tap("Lampe allumée")
    other.app.train_state.lift(other.app.restrictions()[0])
    here.tap("Done")
    assert in_force(here) == ["stop"]


def test_an_answer_does_not_bring_back_a_closed_procedure(pair):
    here, other = pair
    other.tap("Close the procedure")
    here.tap("Lampe allumée")
    assert (here.app.runs.open_runs(), here.window.route.name) == ([], "home")
    assert len(here.window.sheets()) == 1


@pytest.mark.parametrize("answered_first", [True, False])
def test_lifting_a_withdrawn_restriction_does_not_lift_the_one_in_its_place(pair, answered_first):
    here, other = pair
    other.tap("Lampe allumée")
    here.ui.restrictions_changed()
    here.tap("In force")
    here.tap("Lift")
    other.tap("Go back one step")
    if answered_first:
        other.tap("Lampe éteinte")
    here.tap("It no longer applies")
    if not answered_first:
        other.tap("Lampe éteinte")
    assert in_force(here) == ["stop"]


def test_the_start_of_a_withdrawn_time_limit_cannot_be_set(pair):
    here, other = pair
    other.tap("Lampe allumée")
    shown = here.app.restrictions()[0]
    other.tap("Go back one step")
    with pytest.raises(InputError, match=REFUSED):
        here.app.train_state.count_from(shown, shown.since.time())


def test_a_result_is_not_kept_for_a_step_that_was_withdrawn(pair):
    runs = pair[0].app.runs
    asked = runs.forward(runs.open_runs()[0], 0)
    runs.forward(runs.back_to(asked, 0), 1)
    with pytest.raises(InputError, match=REFUSED):
        runs.take_figures(asked, 1, {"ratio_percent": "74"})
    assert runs.get(asked.id).figures == {}


def test_a_restore_names_a_restriction_that_another_one_replaces(pair, cli, tmp_path):
    here = pair[0]
    here.tap("Lampe allumée")
    cli.json("backup", tmp_path / "b")
    here.tap("Go back one step")
    here.tap("Lampe éteinte")
    assert len(cli.json("restore", tmp_path / "b")["ended_restrictions"]) == 1


def test_a_rollback_withdraws_only_the_update_that_it_named(screen, open_window, depot):
    for version in (1, 2):
        depot.install(screen.app, version, other=OTHER)
    screen.ui.go("updates")
    screen.tap("Roll back")
    open_window().app.packs.roll_back()
    assert screen.shows("Roll back rule update 2?")
    screen.tap("Roll back")
    assert [pack.version for pack in screen.app.packs.ledger.packs] == [1]
    assert screen.shows(REFUSED)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("topic", {"topic_id": "brakes"}),
        ("booklet", {"document_id": "cff-l1"}),
        ("article", {"item_id": "ch-brake-categories"}),
    ],
)
def test_back_to_what_an_update_removed_says_so(screen, depot, name, arguments):
    screen.ui.go(name, **arguments)
    screen.tap("Home")
    depot.install(screen.app)
    screen.tap("Back")
    assert screen.shows("There is nothing to open")
    assert screen.window.route.name == "home"


@pytest.fixture
def editors(screen, open_window):
    order = draft(screen.app, "ch-order-5", SLOW | {"identification": "LS-001"})
    windows = open_window(), screen
    for user in windows:
        user.ui.go("order", order_id=order.id)
    return *windows, order


@pytest.mark.parametrize("typed", [{}, {"to": "Sierre"}])
def test_a_draft_keeps_what_the_other_window_corrected(editors, typed):
    here, other, order = editors
    fill(other, {"speed": "30"})
    other.tap("Home")
    fill(here, typed)
    here.tap("Read back")
    assert here.app.orders.find(order.id).values.items() >= ({"speed": "30"} | typed).items()


def test_editing_after_an_old_read_back_keeps_the_correction(app):
    old = app.orders.read_back(draft(app, "ch-order-5", SLOW | {"identification": "LS-001"}))
    app.orders.save_draft(old, old.values | {"speed": "30"})
    assert app.orders.reopen(old).values["speed"] == "30"


def test_a_draft_follows_the_other_window_but_not_its_own_typing(editors):
    here, other, order = editors
    page = here.window.page
    fill(here, {"to": "Sierre"})
    here.window.keep_up()
    here.qtbot.waitUntil(lambda: here.app.orders.find(order.id).values["to"] == "Sierre")
    here.window.keep_up()
    assert here.window.page is page
    other.window.keep_up()
    assert cell(other, "to").controls[0].text() == "Sierre"
    orders = other.app.orders
    orders.confirm(orders.read_back(orders.find(order.id)), "Rey", "MEC")
    here.window.keep_up()
    assert here.shows("Carried out")


def test_an_order_without_a_restriction_does_not_pass_for_the_next_train(open_window):
    screen = open_window(network="fr", train="0123")
    ticked = dict.fromkeys(("start-sr", "exempt"), "yes")
    order = confirmed(screen.app, "ie-7", ticked | {"identification": "LS-001"})
    assert not order.restrictions()
    change_duty(screen.ui, "fr", "driver", "0456")
    screen.tap("Keep everything")
    assert screen.shows("Train 0123: European Instruction 7")
    screen.tap("In force")
    assert screen.shows("LS-001 · Train 0123")


def test_a_procedure_begun_before_the_number_was_entered_stays_with_that_train(pair):
    here = pair[0]
    here.tap("Lampe allumée")
    for train in ("9231", "9232"):
        here.window.change_settings(train=train)
    assert here.shows("Train 9231")
    here.tap("Done")
    journal = here.app.journal
    assert "started" in journal.same_run(journal.entries()[0])[0].summary
    here.tap("Go back one step")
    here.ui.open(INVENTED)
    assert here.shows("Lampe éteinte")
    assert in_force(here) == [40, "stop"]


def test_saving_a_new_draft_does_not_redraw_it_under_the_typist(screen):
    screen.ui.open("ch-order-5")
    page = screen.window.page
    screen.window.keep_up()
    fill(screen, {"speed": "40"})
    screen.qtbot.waitUntil(lambda: bool(screen.app.register.unconfirmed()))
    screen.window.keep_up()
    assert screen.window.page is page


def test_a_restore_names_a_restriction_set_while_it_was_asking(pair, cli, tmp_path):
    here, other = pair
    cli.json("backup", tmp_path / "b")
    here.ui.go("updates")
    here.ui.file_to_open = lambda *_: tmp_path / "b"
    here.tap("Restore a backup")
    here.wait_for("Restore this backup?")
    other.tap("Lampe allumée")
    here.tap("Restore")
    here.wait_for("Backup restored")
    assert in_force(here) == []
    assert here.shows("40 km/h")
