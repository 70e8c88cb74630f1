"""Going through a procedure again, and lifting what it set the first time."""

from tests.support.cab import (
    HORN,
    MORNING,
    REAR_CAB,
    ZUB,
    ZUB_FAILED,
    current_run,
    give,
    in_sight,
    journal_of,
    limits,
    tick_page,
    work_through,
)
from tests.support.clock import Clock
from tests.ui.conftest import plain

LIFT_EARLIER = "Lift what this procedure set at 08:20"


def test_a_second_run_offers_to_lift_the_ban_of_the_first_and_never_does_so_itself(open_window):
    clock = Clock(MORNING)
    screen = open_window(now=clock)
    work_through(screen, "ch-cab-window-damaged", 1)
    work_through(screen, *REAR_CAB)
    work_through(screen, HORN, 1)
    tick_page(screen)
    assert not screen.shows("Lift what")
    clock.move(minutes=20)
    work_through(screen, HORN, 2)
    tick_page(screen)
    assert limits(screen).stop and in_sight(screen.button(LIFT_EARLIER))
    assert "Whistle failed" in screen.button(LIFT_EARLIER).accessibleDescription()
    screen.tap(LIFT_EARLIER)
    assert not limits(screen).stop and not screen.shows("Lift what")
    assert {80, 160} <= {each.restriction.vmax_kmh for each in screen.app.restrictions()}
    assert list(screen.app.train_state.facts()) == ["ch-rear-cab"]
    assert any("lifted: Running on sight" in line for line in journal_of(screen))


def test_what_a_second_run_sets_again_is_not_offered_for_lifting(screen):
    for _ in range(2):
        work_through(screen, HORN, 1)
        tick_page(screen)
    assert screen.shows("To inform") and not screen.shows("Lift what")


def test_a_ban_that_a_step_set_is_lifted_in_one_tap_after_a_second_run(open_window):
    screen = open_window(now=lambda: MORNING)
    for answers in ((1, 1), (5, 3)):
        work_through(screen, "ch-brake-isolated", *answers)
        tick_page(screen)
    screen.tap(LIFT_EARLIER)
    assert [bool(e.restriction.until) for e in screen.app.restrictions() if e.restriction.stop] == [
        True
    ]


def test_lifting_an_earlier_time_limit_does_not_start_the_new_one_afresh(open_window):
    clock = Clock(MORNING)
    screen = open_window(now=clock)
    work_through(screen, ZUB, 5, 1)
    tick_page(screen)
    clock.move(hours=2)
    work_through(screen, *ZUB_FAILED, "Nobody", 1)
    screen.tap(LIFT_EARLIER)
    assert {each.since for each in screen.app.restrictions() if each.deadline} == {MORNING}


def test_what_was_set_later_is_not_offered_because_its_run_began_earlier(open_window):
    clock = Clock(MORNING)
    screen = open_window(now=clock)
    screen.ui.open("ch-brake-fault")
    outer = current_run(screen)
    clock.move(minutes=5)
    work_through(screen, "ch-brake-isolated", 5, 3)
    tick_page(screen)
    first = current_run(screen)
    clock.move(minutes=5)
    screen.ui.go("procedure", run_id=outer.id)
    give(screen, 2, 1, 1)
    assert current_run(screen).seen.visits[-1].procedure.id == "ch-brake-isolated"
    screen.ui.go("procedure", run_id=first.id)
    assert limits(screen).stop and not screen.shows("Lift what")


def test_the_offer_names_the_other_train_whose_limit_it_would_lift(open_window):
    screen = open_window(now=lambda: MORNING, train="2517")
    work_through(screen, "ch-cab-window-damaged", 1)
    work_through(screen, HORN, 1)
    screen.window.change_settings(train="2519")
    work_through(screen, HORN, 2)
    assert "Train 2517: Running" in plain(screen.button(LIFT_EARLIER).accessibleDescription())
