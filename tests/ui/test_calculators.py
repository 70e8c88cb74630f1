import pytest
from PySide6.QtCore import QTimer

from assistant.calc.catalogue import CALCULATORS
from assistant.ui.kit import NumberField
from tests.support.trains import LOADS, PASSENGER, previewed_text, recorded, use_train


def reduced_load(screen):
    screen.tap("Calculators")
    screen.tap("Reduced normal load")
    for name, text in {
        "Normal load": "650",
        "Traction motors": "4",
        "Motors isolated": "2",
        "Hauled load": "550",
    }.items():
        screen.type(name, text)


def errors(screen):
    return [each.error for each in screen.visible(NumberField) if each.error]


def test_the_booklets_example_is_worked_out_as_it_is_typed(screen):
    reduced_load(screen)
    assert screen.shows("Greatest hauled load\n340 t")
    assert screen.shows("650 t × 2 ÷ 4 motors = 325 t")
    assert screen.shows("Overload: 550 t − 340 t = 210 t.")
    screen.tap("[5.1] 10.5.1")
    assert screen.window.sheets()[-1].title == "[5.1] 10.5.1"


def test_a_result_is_recorded_once_before_the_screen_moves_on(screen):
    reduced_load(screen)
    assert recorded(screen.app) == []
    screen.tap("Home")
    screen.ui.back()
    assert screen.field("Normal load").text() == "650"
    screen.tap("Home")
    assert recorded(screen.app) == [
        "Reduced normal load · Greatest hauled load: 340 t · Overload: 210 t"
    ]


def test_a_result_that_stands_a_while_is_recorded_too(screen):
    reduced_load(screen)
    (pause,) = (each for each in screen.window.page.children() if isinstance(each, QTimer))
    assert pause.isActive()
    pause.start(0)
    screen.qtbot.waitUntil(lambda: len(recorded(screen.app)) == 1)


def test_each_error_stands_beside_its_field_and_no_old_result_stays(screen):
    reduced_load(screen)
    screen.type("Motors isolated", "5")
    assert errors(screen) == ["More motors are isolated than the 4 there are."]
    assert not screen.shows("340 t") and not screen.button("Print").isEnabled()
    screen.type("Normal load", "nan")
    screen.type("Hauled load", "-5")
    assert errors(screen) == ["“nan” is not a number.", "“-5” must not be negative."]
    screen.type("Normal load", "1'400")
    screen.type("Motors isolated", "1")
    screen.type("Hauled load", "26,4")
    assert errors(screen) == [] and screen.shows("26.4 t is within")


def test_no_formation_is_assumed_and_half_a_per_cent_rounds_up(screen):
    screen.ui.open("brake-ratio")
    screen.tap("From typed values")
    screen.type("Train weight", "200")
    screen.type("Brake weight", "209")
    assert screen.shows("Still needed: Formation.") and not screen.shows("Tilting switched off")
    screen.tap("Tilting train")
    assert screen.shows("R 105") and screen.shows("DMI: train category\nTILT 6")
    screen.tap("Tilting switched off")
    assert screen.shows("DMI: train category\nPASS 3")
    screen.tap("Clear")
    assert screen.field("Train weight").text() == "" and len(recorded(screen.app)) == 1


def test_a_table_takes_the_place_of_the_typed_load(screen, monkeypatch):
    reduced_load(screen)
    monkeypatch.setattr(screen.ui, "file_to_open", lambda *_: PASSENGER)
    screen.tap("Load a table")
    assert screen.shows("Say which column holds: Gradient (‰)")
    screen.ui.back()
    monkeypatch.setattr(screen.ui, "file_to_open", lambda *_: LOADS)
    screen.tap("Load a table")
    screen.tap("Keep the table")
    screen.type("Gradient", "20")
    assert screen.shows("Greatest hauled load\n465 t")
    screen.type("Gradient", "29")
    assert "has no row for 29 ‰" in errors(screen)[0]
    screen.tap("Type the value instead")
    assert screen.shows("Greatest hauled load\n340 t")


def test_a_procedure_takes_the_result_back(screen):
    screen.ui.open("ch-traction-motors-isolated")
    runs = screen.app.runs
    run = runs.open_runs()[0]
    while run.walk.step.opens != "reduced-load":
        run = runs.forward(run, 0)
    screen.ui.reload()
    screen.tap("Reduced normal load")
    assert not screen.button("Take this result").isEnabled()
    for name, text in {"Normal load": "650", "Traction motors": "4", "isolated": "2"}.items():
        screen.type(name, text)
    screen.tap("Take this result")
    assert screen.window.route.name == "procedure" and screen.shows("Greatest hauled load: 340 t")
    assert runs.get(run.id).figures[len(run.moves)]["max_load_t"] == "340"
    assert len(recorded(screen.app)) == 1


def test_a_prefilled_value_does_not_come_back_over_a_correction(screen):
    screen.ui.open("coupling-load", {"gradient": "30", "passenger": "true"})
    assert screen.button("Passenger train").isChecked() and screen.shows("row 30 ‰")
    screen.type("Gradient", "50")
    screen.window.toggle_theme()
    assert screen.shows("Coupling load\n800 t")


def test_the_train_serves_until_typed_values_are_chosen(screen):
    use_train(screen.app, PASSENGER)
    screen.ui.open("brake-ratio")
    screen.tap("Passenger train")
    assert screen.shows("Brake ratio\n115 %") and screen.shows("Unbraked: 5")
    screen.type("Ratio shown on board", "110")
    screen.tap("From typed values")
    assert screen.shows("Still needed: Train weight.")
    screen.tap("From the train")
    assert screen.shows("Category (LEA)\nR 105")


def test_a_value_that_a_vehicle_lacks_is_one_tap_away(screen):
    use_train(screen.app, PASSENGER)
    screen.ui.open("steep-slope", {"slope": "a"})
    screen.tap("Complete vehicle 1")
    screen.tap("None, or out of use")
    screen.tap("Apply")
    assert screen.shows("Descent\nForbidden")


def test_the_workings_are_printed(screen):
    reduced_load(screen)
    screen.press("Ctrl+P")
    assert screen.shows("Print preview") and len(recorded(screen.app)) == 1
    assert "210 t" in previewed_text(screen)


@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
def test_on_the_french_network_they_say_that_these_are_swiss_rules(open_window, calculator):
    screen = open_window((800, 600), network="fr")
    screen.tap("Calculators")
    assert screen.shows("They do not apply on SNCF Réseau.")
    screen.tap(str(calculator.title))
    assert screen.shows("No result yet") and screen.shows("They do not apply on SNCF Réseau.")
    assert screen.window.size().toTuple() == (800, 600)


def test_on_a_narrow_screen_the_result_stays_in_sight(open_window):
    screen = open_window((800, 600))
    reduced_load(screen)
    summary = screen.button("Greatest hauled load: 340 t")
    assert not summary.visibleRegion().isEmpty()
    clause = screen.button("[5.1] 10.3.1")
    assert clause.visibleRegion().isEmpty()
    screen.tap("Greatest hauled load: 340 t")
    assert not clause.visibleRegion().isEmpty()


def test_what_is_unknown_of_a_vehicle_is_said_in_the_users_language(open_window):
    screen = open_window(language="de")
    use_train(screen.app, PASSENGER, formation="passenger")
    screen.ui.open("steep-slope", {"slope": "a"})
    assert screen.shows("ist unbekannt und wird hier gebraucht")
