import pytest
from PySide6.QtGui import QPalette

from assistant.ui.desk.closing import ask_to_close
from assistant.ui.kit import Label
from assistant.ui.kit.scroll import ScrollView, scroll_around
from tests.support.cab import in_sight
from tests.support.desk import DESK, Keyboard, points_fault, walked
from tests.support.order_screen import cell
from tests.support.orders import confirmed
from tests.support.trains import keep_table
from tests.ui.conftest import plain


@pytest.fixture
def desk(open_window):
    return open_window(**DESK)


def test_a_closed_track_bans_nothing_elsewhere(desk):
    walked(desk.app, "ch-track-damage", (1, 0), "Martigny")
    desk.ui.reload()
    assert desk.shows("No train may pass") and not desk.window.restrictions.isVisible()
    desk.ui.open("ch-points-fault")
    assert not desk.window.restrictions.limits.stop and not desk.shows("Martigny")


def test_a_procedure_that_was_only_looked_at_leaves_no_fault(desk):
    desk.tap("Track damaged")
    desk.tap("Close the procedure")
    assert desk.shows("None is open.")


def test_a_walk_begun_without_a_fault_is_put_on_the_desk(desk):
    run = desk.app.runs.tick_all(desk.app.runs.start("ch-track-damage"))
    desk.app.runs.forward(desk.app.runs.forward(run, 1), 0)
    desk.ui.reload()
    assert desk.shows("Restrictions without a fault")
    assert desk.app.handover.parts()[1].items[0].heading == "Track damaged"
    desk.ui.go("procedure", run_id=run.id)
    desk.tap("Put it on the desk")
    desk.tap("New fault")
    desk.type("Place", "Bex")
    desk.tap("Put it on the desk")
    desk.tap("Home")
    assert desk.shows("No train may pass") and not desk.shows("Restrictions without a fault")


def test_repeat_leads_through_the_checks_and_none_is_confirmed_unseen(desk):
    order = desk.app.overviews.orders_of(points_fault(desk.app))[0]
    desk.ui.go("order", order_id=order.id)
    desk.tap("Repeat")
    desk.type("Train number", "1703")
    desk.tap("Facing")
    desk.press("Ctrl+Return")
    assert desk.window.route.name == "next-train" and not desk.app.register.unconfirmed()
    while not desk.shows("All checked"):
        desk.tap("Show the remaining lines")
    desk.tap("All checked")
    assert desk.shows("1-7-0-3") and desk.shows("Orders to follow: 1")


def next_train(open_window, size):
    desk = open_window(size, **DESK)
    desk.ui.go("next-train", fault_id=points_fault(desk.app).id, train="1703")
    return desk


@pytest.mark.parametrize("jumps_to_the_end", [False, True])
def test_a_small_screen_offers_to_confirm_only_lines_that_were_shown(open_window, jumps_to_the_end):
    desk = next_train(open_window, (960, 540))

    def scroll_to_the_end():
        bar = desk.visible(ScrollView)[-1].verticalScrollBar()
        bar.setValue(bar.maximum())

    scroll_to_the_end()
    desk.tap("Facing")
    unseen = {each for each in desk.page_buttons() if scroll_around(each)}
    assert len(unseen) > 10
    unseen -= set(filter(in_sight, unseen))
    if jumps_to_the_end:
        scroll_to_the_end()
    for _ in range(12):
        if not desk.shows("All checked"):
            desk.press("Ctrl+Return")
            unseen -= set(filter(in_sight, unseen))
    assert desk.shows("All checked") and not unseen
    assert not desk.app.register.unconfirmed()


def test_a_large_screen_takes_one_key_for_the_last_line_and_one_to_confirm(open_window):
    desk = next_train(open_window, (1920, 1080))
    for keys in ("1", "Ctrl+Return", "Ctrl+Return"):
        desk.press(keys)
    assert desk.shows("1-7-0-3")


def test_the_next_train_follows_a_ban_that_is_set_and_lifted_elsewhere(open_window):
    desk = next_train(open_window, (1920, 1080))
    fault = desk.app.faults.get(desk.window.page.fault_id)
    walked(desk.app, "ch-track-damage", (1, 0), fault=fault)
    desk.window.keep_up()
    assert desk.shows("No train may pass here")
    for each in desk.app.restrictions(None, fault.id):
        if each.restriction.bars_trains:
            desk.app.state_of(fault.id).lift(each)
    desk.window.keep_up()
    assert not desk.shows("No train may pass here")


def test_the_desk_follows_a_fault_opened_elsewhere(desk, cli):
    cli.json("faults", "open", "--network", "ch", "--place", "Bex", "--element", "signal B")
    desk.window.keep_up()
    assert desk.shows("Bex · signal B")


def test_the_read_back_questions_an_unlikely_order(open_window):
    desk = open_window(network="fr", **DESK)
    values = {"pass": "yes", "at-signal": "1", "speed-limit": "yes", "speed": "160"}
    draft = desk.app.orders.repeat(confirmed(desk.app, "ie-1", values))
    order = desk.app.orders.read_back(
        desk.app.orders.save_draft(draft, draft.values | {"train": "1"})
    )
    desk.ui.go("order", order_id=order.id)
    assert desk.shows("Is this speed right?")


def test_a_driver_picks_a_place_and_free_text_stays(screen, tmp_path):
    places = tmp_path / "places.csv"
    places.write_text("Lieu;Abréviation\nLausanne;LS\nGenève;GE\n", encoding="utf-8")
    keep_table(screen.app, "places", places)
    screen.ui.open("ch-order-5")
    Keyboard(screen).fill({"issuer-location": "ls"})
    screen.press("Down")
    Keyboard(screen).fill({"location": "gene"})
    screen.tap("Genève")
    Keyboard(screen).fill({"to": "GE"})
    screen.press("Return")
    typed = [
        cell(screen, each).controls[0].text() for each in ("issuer-location", "location", "to")
    ]
    assert typed == ["Lausanne", "Genève", "GE"]


@pytest.mark.parametrize("opener", ["Train 1701", "Through", "End", "Opened by mistake"])
def test_a_stray_enter_ends_no_order_no_passage_and_no_fault(desk, opener):
    fault = points_fault(desk.app)
    desk.ui.reload()
    if opener == "End":
        ask_to_close(desk.ui, fault.id)
    else:
        if opener == "Opened by mistake":
            desk.tap("Edit")
        desk.tap(opener)
    recorded = desk.app.journal.entries()
    desk.press("Return")
    desk.press("Space")
    assert desk.window.sheets() and desk.app.journal.entries() == recorded


def test_what_bars_trains_is_red_in_the_hand_over_as_on_the_desk(desk):
    desk.app.faults.open({"place": "Bex"}, kind="closure")
    walked(desk.app, "ch-track-damage", (1, 0), "Martigny")
    points_fault(desk.app)
    desk.ui.reload()
    desk.tap("Hand-over")
    inks = {
        plain(each.text()): each.palette().color(QPalette.ColorRole.WindowText)
        for each in desk.visible(Label)
        if each.text().startswith("!")
    }
    red = [text for text, ink in inks.items() if ink == desk.ui.theme.colour("danger")]
    assert len(red) == 2 and "! Track closed" in red
    assert {ink.name() for text, ink in inks.items() if "10 km/h" in text} == {
        desk.ui.theme.colour("caution").name()
    }
