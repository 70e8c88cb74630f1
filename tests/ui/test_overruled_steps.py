"""A step that allows more than a restriction in force does."""

from contextlib import closing

import pytest

from assistant.services.app import App
from assistant.ui.procedure.step_line import StepLine
from tests.support.cab import (
    FIRE,
    HORN,
    REAR_CAB,
    ZUB_FAILED,
    current_run,
    limits,
    work_through,
)
from tests.support.orders import STOP, confirmed
from tests.support.runs import run_stating


def struck(screen):
    return [line.step.text for line in screen.visible(StepLine) if line.is_struck]


@pytest.mark.parametrize("first", [REAR_CAB, ("ch-brake-isolated", 1, 1)])
def test_under_a_ban_a_step_that_lets_the_train_run_is_struck_out_and_says_why(screen, first):
    work_through(screen, *first)
    work_through(screen, HORN, 1)
    assert struck(screen) == ["Run on sight."]
    assert (
        "Overruled for now: Do not go on" in screen.button("Run on sight.").accessibleDescription()
    )
    assert "Still in force: Do not go on" in screen.visible(StepLine)[-1].accessibleDescription()
    assert current_run(screen).walk.step.restriction.on_sight


def test_a_step_holds_again_once_the_ban_is_lifted(screen):
    work_through(screen, *REAR_CAB)
    work_through(screen, HORN, 1)
    screen.tap("In force")
    screen.tap("Withdraw")
    screen.tap("It is no longer true")
    screen.press("Escape")
    assert screen.shows("Run on sight.") and not struck(screen) and not screen.shows("Overruled")


def test_a_step_that_itself_ends_the_ban_is_not_struck_out(screen):
    work_through(screen, "ch-brake-isolated", 1, 2)
    assert limits(screen).stop and screen.shows("30 km/h") and not struck(screen)


def test_a_speed_above_another_fault_s_is_marked_and_a_local_limit_overrules_nothing(screen):
    work_through(screen, *ZUB_FAILED, "A second driver", 1)
    work_through(screen, HORN, 2)
    assert screen.shows("A lower limit holds: 80 km/h") and not struck(screen)
    assert not screen.shows("A lower limit holds: 40")


def test_an_emergency_names_the_ban_but_strikes_nothing_out(screen):
    work_through(screen, "ch-brake-isolated", 1, 1)
    screen.ui.open(FIRE)
    assert screen.shows("Still in force: Do not go on") and not struck(screen)


def receive(app, form_id, train, values):
    confirmed(app, form_id, values | {"train": train, "identification": train})


@pytest.mark.parametrize(
    ("procedure", "answers", "sentence"),
    [
        ("ch-unclear-emergency-call", (), "on sight"),
        ("ch-overhead-line-dead", (2,), "on sight"),
        ("ch-speedometer-failure", (1,), "120 km/h"),
        ("ch-e-brake-failure-downhill", (1,), "40 km/h"),
    ],
)
def test_a_ban_left_in_force_does_not_strike_out_slowing_down(screen, procedure, answers, sentence):
    work_through(screen, "ch-brake-isolated", 1, 1)
    work_through(screen, procedure, *answers)
    assert not struck(screen)
    assert "Still in force: Do not go on" in screen.button(sentence).accessibleDescription()


@pytest.mark.parametrize(("train", "expected"), [("2517", ["Run on sight."]), ("0123", [])])
def test_only_a_ban_for_this_train_strikes_a_step_out(open_window, train, expected):
    screen = open_window(train="2517")
    receive(screen.app, "ch-order-3", train, STOP)
    work_through(screen, HORN, 1)
    assert struck(screen) == expected
    assert screen.shows("Still in force: Train 0123: Do not go on") == (not expected)


def test_this_trains_ban_is_named_before_another_trains(open_window):
    screen = open_window(train="2517")
    receive(screen.app, "ch-order-3", "0123", STOP)
    receive(screen.app, "ch-order-3", "2517", STOP)
    work_through(screen, HORN, 1)
    assert screen.shows("Overruled for now: Do not go on") and struck(screen)


def test_the_marks_follow_what_another_window_sets_and_lifts(screen, home):
    work_through(screen, HORN, 1)
    with closing(App(home, now=screen.app.now)) as other:
        run_stating(other, "ch-rear-cab")
        screen.window.keep_up()
        assert struck(screen) == ["Run on sight."] and limits(screen).stop
        other.train_state.withdraw(other.train_state.facts()["ch-rear-cab"])
    screen.window.keep_up()
    assert not struck(screen) and not screen.shows("Do not go on")
