"""A signaller's shift in the real window, by keyboard alone, on each network."""

import datetime

import pytest

from tests.support.clock import Clock
from tests.support.desk import DESK, Keyboard
from tests.support.orders import pdf_text
from tests.support.trains import keep_table

START = datetime.datetime(2026, 12, 21, 6, 5).astimezone()
ELSEWHERE = ("date", "time", "issuer", "issuer-function", "issuer-location", "identification")


@pytest.fixture
def clock():
    return Clock(START)


@pytest.fixture
def start(open_window, clock):
    """Opens the window. Called again, it is a restart."""
    opened = []

    def start(**settings):
        for user in opened:
            user.window.close()
        opened[:] = [open_window((1920, 1080), clock, **settings)]
        return Keyboard(opened[0])

    return start


def given(app):
    """Each confirmed order: its train, its form, its fault's place, and what it says."""
    found = sorted(app.register.orders(), key=lambda order: order.identification)
    assert all(order.confirmation for order in found)
    skipped = (*ELSEWHERE, "train", "driver", "driver-function")
    return [
        (
            order.train,
            order.form.id,
            app.faults.get(order.fault_id).place,
            {key: value for key, value in order.values.items() if key not in skipped},
        )
        for order in found
    ]


def first_order(keys, values, driver, function=""):
    """From the step that opens it, back to that step."""
    keys.press("O")
    keys.fill(values)
    keys.press("Ctrl+Return")
    if driver:
        keys.enter(driver)
    keys.write(function)
    keys.press("Ctrl+Return")
    assert keys.user.shows("In force")
    keys.press("Escape")


def next_train(keys, number, driver, answer=None, orders=1, scrolls=0):
    """Returns the count of keys, besides the number and the driver's name."""
    before = keys.count
    keys.press("Ctrl+N")
    keys.write(number)
    if answer:
        keys.press("Return", answer)
    for _ in range(scrolls):
        assert keys.user.shows("Show the remaining lines")
        keys.press("Ctrl+Return")
    keys.press("Ctrl+Return")
    keys.write(driver)
    keys.press(*["Ctrl+Return"] * orders)
    assert keys.user.window.route.name == "home"
    return keys.count - before


def through(keys):
    keys.press("Ctrl+K")
    keys.press("Ctrl+Return")


def hand_over(keys, relief):
    keys.press("Ctrl+H")
    shown = keys.user.text()
    keys.press("Ctrl+P")
    sheet = keys.user.window.route.arguments["make_pdf"]("A4", "en")
    keys.press("Escape")
    keys.write(relief)
    keys.press("Ctrl+Return")
    [entry] = [each for each in keys.app.journal.entries() if each.kind == "handover"]
    assert f"Hand-over from Favre to {relief}" in entry.summary
    assert keys.app.settings.name == relief
    return shown, pdf_text(sheet)


def in_order(text, *parts):
    position = 0
    for part in parts:
        assert part in text[position:], f"{part!r} does not follow in {text[position:]!r}"
        position = text.index(part, position)


def test_a_shift_on_the_swiss_network(start, clock, tmp_path):
    keys = start(**DESK)
    places = tmp_path / "places.csv"
    places.write_text("Lieu;Abréviation\nSion;SIO\nSierre;SIE\nMartigny;MY\n", encoding="utf-8")
    keep_table(keys.app, "places", places)

    keys.press("Ctrl+O")
    keys.write("sio")
    keys.press("Down", "Return")
    keys.enter("points 12", "B12 to C14")
    keys.enter("detection")
    keys.press("1", "Return", "1")
    keys.enter("route locked")
    keys.press("1")
    keys.tick_to("facing")
    slow = {"train": "1701", "speed-limit": "yes", "boards": "no"}
    first_order(keys, slow | {"approach-from": "B12", "consent": "order 1"}, "Rey", "Driver")
    keys.press("Return", "2")
    keys.tick_to("record")
    keys.enter("1699", "")
    keys.tick_to("section-clear")
    keys.press("1", "1")
    keys.tick_to("movement")
    keys.press("1", "3", "Return")
    first_order(keys, {"train": "1701", "pass": "yes", "first-signal": "B12"}, "")
    keys.press("Ctrl+1", "Ctrl+I")
    keys.enter("1703 1705")

    # The second fault is an emergency: its steps come before any place is typed.
    clock.move(minutes=10)
    keys.choose("Track damaged")
    assert keys.step == "locate"
    keys.press("A", "2", "2", "Ctrl+E")
    keys.enter("Martigny", "track 2, km 66.4", "", "", "", "")
    on_sight = {"train": "8801", "on-sight": "yes", "speed-limit": "yes", "boards": "no"}
    first_order(
        keys, on_sight | {"approach-from": "A3", "consent": "main signal"}, "Dupuis", "Driver"
    )
    keys.press("Return", "2")
    keys.tick_to("report")
    keys.press("Ctrl+1")
    through(keys)
    keys.press("Up")
    through(keys)
    # The checks of the points and of the section together outgrow one screen.
    assert next_train(keys, "", "Roux", answer="1", orders=2, scrolls=1) == 7

    clock.move(minutes=75)
    keys = start()
    assert keys.user.shows("(1 h 25)") and keys.user.shows("Trains to serve: 1")
    keys.press("Down", "Ctrl+G")
    assert keys.step == "ch-track-damage-report/report"
    keys.press("2")
    slow = {"train": "8803", "speed-limit": "yes", "boards": "no"}
    first_order(keys, slow | {"approach-from": "A3", "consent": "main signal"}, "Blanc")
    keys.press("Return", "2", "A", "Ctrl+1")
    assert next_train(keys, "8805", "Monod") == 3
    keys.press("Up")
    through(keys)
    # The other way over the points is another order, so nothing of the last one is carried over.
    keys.press("Ctrl+N", "Return", "2", "Ctrl+Return", "Ctrl+Return")
    keys.fill({"speed-limit": "yes", "boards": "no", "approach-from": "C14", "consent": "order 1"})
    keys.press("Ctrl+Return")
    keys.write("Kunz")
    keys.press("Ctrl+Return", "Ctrl+1", "Ctrl+U")
    keys.enter("Sierre", "track 3", "", "signals blocked")
    keys.press("Down")

    shown, sheet = hand_over(keys, "Gay")
    for text in (shown, sheet):
        in_order(
            text,
            *("Faults and closures", "Sierre · track 3", "Track closed", "signals blocked"),
            *("Sion · points 12", "10 km/h", "Last movement: 1703", "route locked"),
            *("Train 1705 · Orders not complete", "Martigny · track 2, km 66.4", "40 km/h"),
            *("Orders in force", "Train 1705", "Train 8803", "Train 8805"),
            *("Not transmitted", "Train 1705"),
        )
    assert "Train 1701" not in sheet

    keys.press("Ctrl+K", "Return")
    keys.fill({"pass": "yes", "first-signal": "C14"})
    keys.press("Ctrl+Return", "Ctrl+Return")
    through(keys)
    keys.press("Ctrl+W", "2", "Return", "2")
    assert not keys.user.shows("Close the fault")
    keys.press("Backspace", "1", "Return")
    keys.choose("Close the fault")
    through(keys)
    keys.press("Ctrl+W")
    keys.choose("Revoke them all")
    keys.press("Ctrl+Return")

    points = {"location": "Sion, points 12, B12 to C14"}
    why = {"additional": "Reason: points without end position detection."}
    slow = {"speed-limit": "yes", "boards": "no"}
    facing = slow | points | why | {"speed": "10", "approach-from": "B12", "consent": "order 1"}
    pass_b12 = points | {"pass": "yes", "first-signal": "B12"}
    track = slow | {
        "location": "Martigny, track 2, km 66.4",
        "additional": "Reason: track irregularity.",
        "approach-from": "A3",
        "consent": "main signal",
    }
    assert given(keys.app) == [
        ("1701", "ch-order-5", "Sion", facing),
        ("1701", "ch-order-1", "Sion", pass_b12),
        ("8801", "ch-order-6", "Martigny", track | {"on-sight": "yes", "speed": "10"}),
        ("1703", "ch-order-5", "Sion", facing),
        ("1703", "ch-order-1", "Sion", pass_b12),
        ("8803", "ch-order-5", "Martigny", track | {"speed": "40"}),
        ("8805", "ch-order-5", "Martigny", track | {"speed": "40"}),
        ("1705", "ch-order-5", "Sion", facing | {"speed": "40", "approach-from": "C14"}),
        ("1705", "ch-order-1", "Sion", pass_b12 | {"first-signal": "C14"}),
        ("8805", "ch-order-4", "Martigny", {"revoked": "LS-007"}),
    ]
    assert not keys.app.register.in_force()
    assert [each.place for each in keys.app.faults.open_ones()] == ["Sierre"]
    report = keys.app.handover.report_pdf(keys.app.faults.all()[0].id)
    in_order(pdf_text(report), "Sion", "LS-009", "Journal", "opened", "Favre to Gay", "closed")
    assert "Martigny" not in pdf_text(report)


def test_a_shift_on_the_french_network(start, clock):
    keys = start(**DESK | {"network": "fr", "desk_location": "Dijon", "desk_prefix": "DJ"})
    keys.press("Ctrl+O")
    keys.enter("Pasilly", "marker 1234", "", "passing eoa")
    keys.tick_to("mode")
    keys.press("1")
    keys.tick_to("issue-order")
    passing = {"train": "6601", "pass": "yes", "at-signal": "1234", "exempt": "yes"}
    first_order(keys, passing, "Martin", "Driver")
    keys.press("Return", "2", "Ctrl+1", "Ctrl+O")
    keys.enter("Tonnerre", "track 1", "km 196 to 198", "speed")
    keys.tick_to("which-train")
    keys.press("2")
    first_order(keys, {"train": "6701", "speed-limit": "yes", "speed": "80"}, "Petit", "Driver")
    keys.press("A", "Ctrl+1")
    assert next_train(keys, "6703", "Durand", answer="2") == 5
    keys.press("Up")
    through(keys)
    assert next_train(keys, "6603", "Leroy", answer="1") == 5

    clock.move(hours=2)
    keys = start()
    through(keys)
    # The ban at the marker has outlasted two orders, since it holds for every train.
    assert keys.user.shows("Pasilly") and keys.user.shows("EOA")
    next_train(keys, "6605", "Moreau", answer="1")
    keys.press("Down")
    through(keys)
    next_train(keys, "6705", "Simon", answer="2")

    for text in hand_over(keys, "Girard"):
        in_order(
            text,
            *("Faults and closures", "Pasilly · marker 1234", "Last movement: 6603"),
            *("Train 6605 · Served", "Tonnerre · track 1", "km 196 to 198"),
            *("Orders in force", "Train 6605", "Train 6703", "80 km/h", "Train 6705"),
        )

    keys.press("Ctrl+W")
    keys.choose("Revoke them all")
    keys.press("Ctrl+Return", "Ctrl+Return", "Ctrl+W")
    keys.choose("All were carried out")

    marker = {"pass": "yes", "at-signal": "1234", "location": "Pasilly, marker 1234"}
    slow = {"speed-limit": "yes", "speed": "80", "location": "Tonnerre, track 1, km 196 to 198"}
    assert given(keys.app) == [
        ("6601", "ie-1", "Pasilly", marker | {"exempt": "yes"}),
        ("6701", "fr-ocar", "Tonnerre", slow),
        ("6703", "fr-ocar", "Tonnerre", slow),
        ("6603", "ie-1", "Pasilly", marker),
        ("6605", "ie-1", "Pasilly", marker),
        ("6705", "fr-ocar", "Tonnerre", slow),
        ("6703", "ie-4", "Tonnerre", {"revoked": "DJ-003"}),
        ("6705", "ie-4", "Tonnerre", {"revoked": "DJ-006"}),
    ]
    assert not (keys.app.faults.open_ones() or keys.app.register.in_force())
