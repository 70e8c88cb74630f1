"""The nights on which the clocks change, on a device set to Swiss time."""

import datetime
import time

import pytest

from tests.support.clock import Clock
from tests.support.devices import linux_only
from tests.support.orders import PASS_SIGNAL, confirmed, pdf_text
from tests.support.runs import run_until

pytestmark = linux_only
at = datetime.datetime.fromisoformat


@pytest.fixture(autouse=True)
def swiss_time(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")
        time.tzset()
        yield
    time.tzset()


def test_the_repeated_hour_has_its_offset_on_screen_and_paper(open_window):
    clock = Clock(at("2026-10-25 01:59+02:00"))
    screen = open_window(now=clock, role="signaller")
    app = screen.app
    app.journal.record("device", "before")
    clock.stand_at(at("2026-10-25 02:40+02:00"))
    order = confirmed(app, "ch-order-1", PASS_SIGNAL)
    clock.stand_at(at("2026-10-25 02:10+01:00"))
    app.orders.carry_out(order)

    screen.tap("Journal")
    for text in (screen.text(), pdf_text(app.journal_exports.of().pdf())):
        for shown in ("01:59:00 · ", "02:40:00 (UTC+2)", "02:10:00 (UTC+1)"):
            assert shown in text
    screen.ui.go("order", order_id=order.id)
    for text in (screen.text(), pdf_text(app.register.pdf(order))):
        assert "02:40 (UTC+2)" in text
        assert "02:10 (UTC+1)" in text


@pytest.mark.parametrize(
    ("begun", "shown"),
    [
        ("2026-10-24 23:00+02:00", "until 25 Oct 2026 04:00"),
        ("2026-03-28 23:00+01:00", "until 29 Mar 2026 06:00"),
        ("2026-10-24 20:30+02:00", "until 25 Oct 2026 02:30 (UTC+2)"),
    ],
)
def test_six_hours_end_at_the_time_that_the_clocks_then_show(open_window, begun, shown):
    screen = open_window(now=Clock(at(begun)))
    run_until(screen.app, lambda step: step.restriction and step.restriction.within_hours == 6)
    screen.tap("Home")
    assert screen.shows(shown)
