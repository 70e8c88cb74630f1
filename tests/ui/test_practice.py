"""Practice mode leaves the real data alone, and is never mistaken for real work."""

import pypdfium2
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from assistant.services.practice import EXAMPLES
from assistant.ui.frame.practice import PracticeBand
from tests.support.desk import Keyboard
from tests.support.orders import PASS_SIGNAL, SLOW, confirmed, pdf_text

FIRE = "ch-fire-on-board"


def practise(screen):
    screen.tap("Settings")
    screen.tap("Practise")


def is_marked(screen):
    screen.settle()
    in_band = any(each.isVisible() for each in screen.window.findChildren(PracticeBand))
    assert in_band == ("PRACTICE" in screen.window.windowTitle())
    return in_band


def stored(home):
    files = (each for each in home.rglob("*") if each.is_file() and "cache" not in each.parts)
    return {each.name: each.read_bytes() for each in files if not each.name.endswith("-shm")}


def test_the_first_start_offers_practice_and_keeps_the_real_choices(open_window):
    screen = open_window(welcomed=False)
    assert not screen.button("Practise first").isEnabled()
    for name in ("SNCF", "Driver", "Practise first", "Handle an example fault"):
        screen.tap(name)
    assert is_marked(screen) and screen.ui.app.settings.role == "signaller"
    screen.tap("Leave practice")
    settings = screen.ui.app.settings
    assert (settings.welcomed, settings.network, settings.role) == (True, "fr", "driver")
    assert not is_marked(screen)


def test_a_train_an_order_and_a_card_leave_every_real_file_as_it_was(open_window, home):
    screen = open_window(train="2517", name="Rey", desk_prefix="LS")
    before = stored(home)
    practise(screen)
    screen.tap("Drive an example train")
    screen.tap("Only one tone")
    assert [each.restriction.vmax_kmh for each in screen.ui.app.restrictions()] == [160]
    assert screen.ui.app.calculations.trains.current().vehicles
    screen.tap("Examples")
    screen.tap("Handle an example fault")
    assert not screen.ui.app.restrictions()
    assert confirmed(screen.ui.app, "ch-order-5", SLOW).identification == "TEST-001"
    screen.tap("Examples")
    screen.tap("See a card")
    screen.tap("Leave practice")

    assert stored(home) == before
    assert screen.ui.app is screen.app and screen.window.route.name == "home"
    assert screen.shows("2517") and not screen.button("Back").isEnabled()
    screen.window.change_settings(role="signaller")
    assert confirmed(screen.app, "ch-order-5", SLOW).identification == "LS-001"


@pytest.mark.parametrize("network", EXAMPLES)
@pytest.mark.parametrize("example", ["Drive an example train", "Handle an example fault"])
def test_each_example_opens_a_procedure_of_its_network_and_role(open_window, network, example):
    screen = open_window(network=network)
    practise(screen)
    screen.tap(example)
    app = screen.ui.app
    faults = [fault.id for fault in app.faults.open_ones()]
    [run] = app.runs.open_runs(*faults)
    procedure = run.procedure
    assert screen.shows(app.rulebook.procedures[procedure.id].title)
    assert screen.shows("99003") == (app.settings.role == "signaller")
    assert procedure.network == network and app.settings.role in procedure.roles
    assert not screen.window.sheets()


def test_every_page_printed_in_practice_is_marked_in_its_language(screen):
    practise(screen)
    screen.ui.go("reading", procedure_id=FIRE)
    screen.tap("Print the card")
    pdf = screen.window.route.arguments["make_pdf"]("A5", "de")
    pages = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf)]
    assert len(pages) > 1 and all("ÜBUNG" in page for page in pages)
    screen.tap("Leave practice")
    screen.ui.go("reading", procedure_id=FIRE)
    screen.tap("Print the card")
    assert "ÜBUNG" not in pdf_text(screen.window.route.arguments["make_pdf"]("A5", "de"))


@pytest.mark.parametrize("is_real", [True, False])
def test_an_emergency_asks_whether_it_is_real(open_window, is_real):
    screen = open_window(train="2517")
    practise(screen)
    screen.tap("Home")
    screen.tap(screen.app.rulebook.procedures[FIRE].title)
    screen.press("Escape")
    screen.tap("Real emergency" if is_real else "Only practising")
    assert screen.window.route.name == "procedure" and not screen.window.sheets()
    assert is_marked(screen) != is_real
    recorded = [(run.procedure.id, run.train) for run in screen.app.runs.open_runs()]
    assert recorded == [(FIRE, "2517")] * is_real
    screen.ui.reload()
    assert not screen.window.sheets()


@pytest.mark.parametrize("real", [{"network": "fr"}, {"role": "signaller"}])
def test_a_real_emergency_never_opens_the_procedure_of_another_network_or_role(open_window, real):
    screen = open_window(**real)
    practise(screen)
    screen.window.change_settings(network="ch", role="driver")
    screen.ui.open(FIRE)
    screen.tap("Real emergency")
    assert screen.window.route.name == "home" and screen.ui.app is screen.app
    assert not screen.app.runs.open_runs() and not screen.window.sheets()


@pytest.mark.parametrize(
    "begin_work",
    [
        lambda app: app.runs.forward(app.runs.start("ch-horn-failure"), 1),
        lambda app: confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "LS-001"}),
        lambda app: app.faults.open({"place": "Dijon"}, network="fr"),
    ],
)
def test_practice_does_not_hide_a_real_restriction_order_or_fault(screen, begin_work):
    begin_work(screen.app)
    practise(screen)
    assert screen.shows("Practice would hide") and not is_marked(screen)


def test_practice_cannot_restore_a_backup_or_remove_a_document(screen):
    practise(screen)
    for section, button in (("Settings", "Backup and rule"), ("Rules", "Official documents")):
        screen.tap(section)
        screen.tap(button)
        assert screen.shows("Leave practice first")
        screen.tap("Close")


def test_practice_ends_when_nobody_touches_it_and_at_a_restart(open_window):
    screen = open_window()
    practise(screen)
    assert not is_marked(open_window())
    idle = screen.window.practice.idle
    idle.stop()
    QTest.keyClick(screen.window.windowHandle(), Qt.Key.Key_Shift)
    assert idle.isActive()
    idle.start(1)
    screen.wait_for("Nothing was touched for 10 minutes.")
    assert screen.ui.app is screen.app


def test_night_colours_chosen_in_practice_stay(screen):
    practise(screen)
    screen.tap("Night")
    screen.tap("Leave practice")
    assert screen.ui.theme.name == screen.app.settings.theme == "night"


def test_the_example_fault_leads_to_an_order_that_cannot_pass_for_a_real_one(open_window):
    screen = open_window(name="Favre", desk_location="Lausanne", desk_prefix="LS")
    practise(screen)
    for name in ("Handle an example fault", "Order", "Order 1"):
        screen.tap(name)
    keys = Keyboard(screen)
    keys.fill({"train": "99001"} | PASS_SIGNAL)
    keys.press("Ctrl+Return")
    keys.enter("Rey")
    keys.write("Driver")
    keys.press("Ctrl+Return")
    [order] = screen.ui.app.orders.in_force()
    assert order.identification == "TEST-001"
    assert not {"Favre", "Lausanne"} & set(order.values.values())
    assert not screen.app.register.orders() and not screen.app.faults.all()
