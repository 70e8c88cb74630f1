"""One train with several troubles: facts, restrictions that end, and the train's sheet."""

import datetime

import pytest
from msgspec.structs import replace

from assistant.rules.procedure import Restriction
from assistant.rules.restrictions import Limits
from assistant.ui.frame.bar_lines import BarLine, bar_lines
from assistant.ui.frame.duty import change_duty
from assistant.ui.procedure.notices import overriding
from tests.support.cab import (
    FIRE,
    HORN,
    MORNING,
    REAR_CAB,
    ZUB_FAILED,
    current_run,
    drawn_in_bar,
    give,
    journal_of,
    limits,
    tick_page,
    work_through,
)
from tests.support.orders import SLOW, confirmed
from tests.support.runs import run_stating
from tests.ui.conftest import plain


def test_a_rear_cab_and_then_a_failed_whistle_forbid_going_on(screen):
    work_through(screen, *REAR_CAB)
    work_through(screen, HORN, 1)
    assert (limits(screen).stop, limits(screen).stop_at) == (True, ())
    rule = screen.app.rulebook.combinations[screen.app.restrictions()[-1].source_id]
    assert "cff-9.11:3.2.1" in rule.cites
    assert screen.shows(rule.text)
    assert "set: Do not go on" in journal_of(screen)[-1]
    screen.press("Backspace")
    assert not limits(screen).stop
    assert any("ended: Do not go on" in line for line in journal_of(screen))


def test_a_known_fact_marks_the_answer_and_the_wrong_answer_does_not_escape_the_ban(screen):
    work_through(screen, HORN, 1)
    work_through(screen, *REAR_CAB[:2])
    marked = screen.button("At least one of the two does not work")
    assert "Matches what is known: Whistle failed" in marked.accessibleDescription()
    assert not screen.button("Both work").accessibleDescription()
    assert not limits(screen).stop
    screen.tap("Both work")
    assert limits(screen).stop


def test_withdrawing_a_fact_ends_the_ban_and_keeps_the_other_restrictions(open_window):
    screen = open_window()
    work_through(screen, HORN, 1)
    work_through(screen, *REAR_CAB)
    screen = open_window()
    screen.tap("In force")
    screen.tap("Withdraw")
    screen.tap("It is no longer true")
    assert (limits(screen).stop, limits(screen).on_sight) == (False, True)
    assert any("withdrawn: Whistle failed" in line for line in journal_of(screen))


def test_the_large_figure_is_the_running_limit_and_a_local_one_has_its_place(screen):
    work_through(screen, *ZUB_FAILED, "A second driver")
    assert limits(screen).vmax_kmh == 80
    assert drawn_in_bar(screen).startswith("80 km/h")
    assert "40 km/h  at each departure" in drawn_in_bar(screen)


def test_no_speed_stands_without_its_condition_when_the_bar_is_full(open_window):
    screen = open_window((800, 600))
    work_through(screen, *ZUB_FAILED, "A second driver")
    confirmed(screen.app, "ch-order-5", SLOW | {"speed": "30", "identification": "LS-001"})
    screen.ui.restrictions_changed()
    assert limits(screen).vmax_kmh == 80
    drawn = " ".join(drawn_in_bar(screen).split())
    assert "40 km/h at each departure" in drawn
    assert "30 km/h From km" in drawn


def test_a_tick_ends_the_limits_of_a_cigarette_alarm_and_going_back_restores_them(screen):
    screen.ui.open(FIRE)
    work_through(screen, "ch-after-fire", 4)
    assert screen.shows("Ticking this ends: 80 km/h")
    assert limits(screen).vmax_kmh == 80
    screen.tap("Done")
    assert limits(screen) == Limits()
    assert "tunnel" not in drawn_in_bar(screen)
    assert any("lifted by" in line and "80 km/h" in line for line in journal_of(screen))
    screen.press("Backspace")
    assert limits(screen).vmax_kmh == 80
    tick_page(screen)
    screen.tap("Finish")
    assert limits(screen) == Limits()


@pytest.mark.parametrize(("train", "ends"), [("0123", True), ("0456", False)])
def test_the_awaited_order_ends_a_french_stop_for_its_own_train_only(open_window, train, ends):
    screen = open_window(network="fr", train="0123")
    screen.ui.open("fr-pass-eoa")
    values = {"train": train, "identification": "PY-001", "pass": "yes", "at-signal": "C12"}
    confirmed(screen.app, "ie-1", values)
    assert any(each.restriction.stop for each in screen.app.restrictions()) != ends
    assert any("ended by order PY-001" in line for line in journal_of(screen)) == ends


@pytest.mark.parametrize("second_answer", ["Nobody", "A second driver"])
def test_going_back_does_not_start_a_time_limit_afresh(open_window, second_answer):
    clock = [MORNING]
    screen = open_window(now=lambda: clock[0])
    work_through(screen, *ZUB_FAILED, "Nobody", 1)
    clock[0] += datetime.timedelta(hours=7)
    screen.tap("Who is in the cab")
    give(screen, second_answer, 1)
    assert screen.shows("TIME RAN OUT at 14:20")


@pytest.mark.parametrize(
    ("now", "typed", "start"),
    [
        ("21T08:20", "8:21", "21T08:20"),
        ("21T08:20", "7:50", "21T07:50"),
        ("21T00:10", "23:50", "20T23:50"),
        ("21T23:59", "0:00", "21T23:59"),
    ],
)
def test_a_start_one_minute_late_is_not_yesterday(open_window, now, typed, start):
    def moment(text):
        return datetime.datetime.fromisoformat(f"2026-12-{text}").astimezone()

    screen = open_window(now=lambda: moment(now))
    work_through(screen, *ZUB_FAILED, "Nobody", 1)
    screen.tap("In force")
    screen.tap("Set the start")
    screen.type("Time of the failure", typed)
    screen.tap("Apply")
    assert [each.since for each in screen.app.restrictions() if each.deadline] == [moment(start)]


def test_the_sheet_shows_faults_deadlines_who_was_told_and_what_is_left(open_window):
    screen = open_window(now=lambda: MORNING, train="2517")
    work_through(screen, *ZUB_FAILED, "Nobody")
    screen.tap("In force")
    assert screen.shows("Signaller · not ticked yet")
    screen.press("Escape")
    give(screen, 1)
    screen.tap("Finish")
    screen.tap("In force")
    assert screen.window.sheets()[0].title == "Train 2517"
    for text in (
        "until 14:20",
        "Signaller · told at 08:20",
        "Still to do",
        "Known about the train",
    ):
        assert screen.shows(text)
    screen.tap("Done")
    assert not screen.shows("Still to do")
    assert journal_of(screen)[-1].endswith("→ done")


def test_a_change_of_train_asks_what_carries_over(open_window):
    screen = open_window(train="2517")
    work_through(screen, HORN, 1)
    screen.ui.open(FIRE)
    change_duty(screen.ui, "ch", "driver", "2518")
    screen.tap("Whistle failed")
    screen.tap("Running on sight")
    screen.tap("Keep only what is ticked")
    assert [(each.restriction.on_sight, each.train) for each in screen.app.restrictions()] == [
        (True, "2518")
    ]
    assert list(screen.app.train_state.facts()) == ["ch-whistle-failed"]
    assert any("lifted: 80 km/h" in line for line in journal_of(screen, train="2517"))
    assert any("carried over" in line for line in journal_of(screen, train="2518"))


def notices(screen):
    return [
        each.restriction
        for each in overriding(screen.ui, current_run(screen), screen.app.restrictions())
    ]


def test_a_stricter_limit_from_another_fault_stands_above_the_outcome(screen):
    work_through(screen, "ch-cab-window-damaged", 1)
    work_through(screen, HORN, 2)
    assert [each.vmax_kmh for each in notices(screen)] == [80]
    assert screen.shows("80 km/h, with the damaged cab leading")
    work_through(screen, "ch-spring-broken", 1, 2)
    assert notices(screen) == []


def test_running_on_sight_stands_above_an_outcome_without_restriction(screen):
    work_through(screen, HORN, 1)
    work_through(screen, "ch-mirror-failure")
    assert [each.on_sight for each in notices(screen)] == [True]


def test_a_ban_that_two_steps_set_is_said_once(screen):
    work_through(screen, "ch-brake-isolated", 1, 1)
    assert drawn_in_bar(screen).count("Do not go on") == 1


@pytest.fixture
def crowded(open_window):
    """A small window whose bar cannot hold its lines, even in brief."""
    screen = open_window((960, 540), train="2517")
    work_through(screen, *ZUB_FAILED, 2, 1)
    work_through(screen, HORN, 1)
    work_through(screen, "ch-cab-radio-failure", 1, 1, 1)
    work_through(screen, "ch-vigilance-failure", 1, 1)
    return screen


def test_a_crowded_bar_keeps_what_an_emergency_or_an_order_demands(crowded):
    lowered = {"train": "2517", "pantographs-lowered": "yes", "from-km": "12.4", "to": "Sion"}
    confirmed(
        crowded.app, "ch-order-9", lowered | {"identification": "7", "power-restriction": "yes"}
    )
    work_through(crowded, FIRE)
    tick_page(crowded)
    drawn = drawn_in_bar(crowded)
    assert "more" in drawn and "ETCS L2 sections" not in drawn
    for each in crowded.app.restrictions():
        if each.source == "order" or each.restriction.name == "ch-fire-tunnels":
            assert each.restriction.condition in drawn
    assert "tunnel" in drawn


@pytest.mark.parametrize("speed", ["10", "60"])
def test_another_trains_limit_names_that_train_however_short_its_line(crowded, speed):
    confirmed(
        crowded.app, "ch-order-5", SLOW | {"train": "0123", "speed": speed, "identification": "7"}
    )
    crowded.tap("Home")
    assert f"Train 0123: {speed} km/h" in drawn_in_bar(crowded)


def test_another_trains_ban_hides_no_speed_of_this_train(screen):
    screen.app.change_settings(train="2517")
    work_through(screen, FIRE)
    own = screen.app.restrictions()[0]
    ban = replace(own, train="0123", restriction=Restriction(stop=True))
    lines = bar_lines(screen.ui, [own, ban])
    assert [plain(line.briefest) for line in lines[:2]] == ["Train 0123: Do not go on", "80 km/h"]


def test_a_line_that_is_cut_short_keeps_its_time_limit():
    line = BarLine("80 km/h", "as far as the next depot · until 14:20", until="until 14:20")
    assert line.circumstances_within(10) == "as far as… · until 14:20"


def test_a_condition_for_one_place_keeps_its_place_in_a_full_bar(screen):
    work_through(screen, *ZUB_FAILED, 2, 1)
    work_through(screen, HORN, 1)
    work_through(screen, "ch-cab-radio-failure", 1, 1, 1)
    lines = bar_lines(screen.ui, screen.app.restrictions())
    assert any(line.brief.endswith("entry forbidden on ETCS L2 sections") for line in lines)


@pytest.mark.parametrize(
    ("first", "then"),
    [
        ((*ZUB_FAILED, 1, 1), (*ZUB_FAILED, 2, 1)),
        (("ch-vigilance-failure", 1, 1, 2, 1), ("ch-vigilance-failure", 1, 2, 1, 1)),
        (("ch-brake-fault", 1, 2, 1), ("ch-brake-test", 4, 2, 1, 1)),
    ],
)
def test_what_was_due_leaves_the_sheet_with_the_limit_that_it_ends(screen, first, then):
    work_through(screen, *first)
    tick_page(screen)
    assert len(screen.app.train_state.to_do()) == 1
    work_through(screen, *then)
    tick_page(screen)
    assert screen.app.train_state.to_do() == []


def test_a_call_that_may_not_be_needed_shows_its_number_and_tells_nobody(screen):
    work_through(screen, "ch-snow-on-pantographs", 1)
    assert screen.shows("GSM-R 1832")
    screen.tap("Finish")
    assert screen.app.train_state.told() == {}


def test_the_end_of_towing_ends_its_fact_and_what_that_called_for(screen):
    work_through(screen, "ch-towing-with-passengers", 1, 1, 1, 1, 1)
    work_through(screen, "ch-e-brake-failure-downhill", 3)
    assert any(each.source == "facts" for each in screen.app.restrictions())
    work_through(screen, "ch-towing-end", 1)
    assert "ch-towed" not in screen.app.train_state.facts()
    assert not any(each.source == "facts" for each in screen.app.restrictions())


def test_the_end_of_towing_is_no_news_in_the_bar_and_going_back_undoes_it(screen):
    towing = run_stating(screen.app, "ch-towed")
    screen.app.runs.close(towing)
    work_through(screen, "ch-towing-end", 1)
    assert not screen.shows("Towing ended") and screen.app.train_state.facts() == {}
    screen.press("Backspace")
    assert "ch-towed" in screen.app.train_state.facts()
    give(screen, 1)
    tick_page(screen)
    ending = current_run(screen)
    screen.tap("Finish")
    assert screen.app.train_state.facts() == {} and not screen.app.runs.find(ending.id)


def test_a_long_place_does_not_push_the_time_limit_out_of_the_bar(screen, monkeypatch):
    work_through(screen, *ZUB_FAILED, 2, 1)
    timed = next(each for each in screen.app.restrictions() if each.deadline)
    far = replace(timed, restriction=replace(timed.restriction, where="far " * 60))
    monkeypatch.setattr(screen.app, "restrictions", lambda *_: [far])
    screen.tap("Home")
    assert plain(bar_lines(screen.ui, [far])[0].until) in drawn_in_bar(screen)


def test_the_bar_takes_its_share_of_a_window_that_changes_only_its_height(open_window):
    screen = open_window((1280, 1400))
    work_through(screen, *ZUB_FAILED, 2, 1)
    work_through(screen, HORN, 1)
    whole = drawn_in_bar(screen)
    screen.window.resize(1280, 720)
    assert "more" in drawn_in_bar(screen) and screen.window.restrictions.height() <= 134
    screen.window.resize(1280, 1400)
    assert drawn_in_bar(screen) == whole


def test_a_bar_without_a_limit_for_the_whole_run_still_has_a_name(screen):
    confirmed(screen.app, "ch-order-5", SLOW | {"train": "0123", "identification": "7"})
    screen.ui.restrictions_changed()
    bar = screen.window.restrictions
    assert bar.isVisible()
    assert bar.accessibleName() == "In force"
