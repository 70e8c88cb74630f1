"""From a brake sheet or a train to the new category, and from there into the procedure."""

import pytest
from PySide6.QtWidgets import QLineEdit

from assistant.calc.train import Train
from tests.support.trains import CASES, keep_table, locomotive, previewed_text, use_train, vehicle

SHEET = {"Hauled load": "400", "Hauled brake weight": "620", "Brake weight lost": "75"}
RE_460 = {"traction_name": "Re 460", "traction_weight": "84", "traction_brake_weight": "105"}


class Counting:
    """A field that lacks the focus costs a tap."""

    def __init__(self, screen):
        self.screen, self.taps, self.numbers = screen, 0, 0

    def tap(self, name):
        self.taps += 1
        self.screen.tap(name)

    def type(self, name, text):
        self.taps += not self.screen.field(name).hasFocus()
        self.numbers += 1
        self.screen.type(name, text)


def fill(screen, values):
    for name, text in values.items():
        screen.type(name, text)


def enter_train(screen, **unit):
    coaches = [vehicle(brake_weight_t=75, vehicle=f"B{n}") for n in range(1, 9)]
    train = Train("", (locomotive(**unit), *coaches), {"formation": "passenger"})
    screen.app.calculations.trains.keep(train)


def isolate(screen, *answers):
    screen.ui.open("ch-brake-isolated")
    screen.tap("All done")
    for answer in answers:
        screen.tap(answer)
    screen.tap("Brake ratio")


def limits(screen):
    return [each.restriction for each in screen.app.restrictions()]


def test_from_home_to_the_new_category_in_six_taps_and_three_numbers(open_window):
    screen = open_window()
    screen.ui.open("brake-ratio")
    unit = {"Weight of the working units": "84", "Their brake weight": "105", "A name": "Re 460"}
    fill(screen, SHEET | unit)
    screen.tap("Passenger train")
    screen.tap("Home")

    screen = open_window()
    driver = Counting(screen)
    driver.tap("Calculators")
    driver.tap("Brake ratio")
    fill(driver, SHEET)
    assert screen.shows("Still needed: Weight of the working units.")
    driver.tap("Re 460")
    driver.tap("Passenger train")
    assert screen.shows("Category (LEA)\nR 125") and screen.shows("Maximum speed\n160 km/h")
    assert (driver.taps, driver.numbers) == (6, 3)
    assert screen.shows("Not checked\nThe partial ratio")
    screen.tap("Brake sheet")
    screen.tap("Print")
    assert all(each in previewed_text(screen) for each in ("R 125", "400", "545"))


def test_the_procedure_asks_which_vehicle_and_the_result_travels(screen):
    enter_train(screen)
    isolate(screen, "another vehicle")
    assert screen.shows("Which vehicle’s brake is isolated?") and not screen.shows("146 %")
    assert not screen.shows("Take this result")
    screen.tap("4 · B3")
    screen.tap("Take this result")
    assert [(each.vmax_kmh, each.condition) for each in limits(screen)] == [
        (160, "Category R 125, brake ratio 130 %")
    ]
    assert screen.shows("Category (LEA): R 125 · Maximum speed: 160 km/h")
    assert screen.shows("I-30111") and screen.shows("I don’t know")
    screen.tap("Done")
    screen.tap("Both are")
    assert screen.shows("LEA: R 125. DMI: 160 km/h, PASS 3, 20 t, C3.")
    screen.tap("Brake sheet")
    assert {"R 125", "400", "525", "no. 4"} <= {each.text() for each in screen.visible(QLineEdit)}


def test_a_second_isolated_brake_is_asked_for_again(screen):
    use_train(screen.app, CASES / "consist-passenger.csv", formation="passenger")
    isolate(screen, "another vehicle")
    assert screen.shows("5 · Voiture 4\nAlready isolated")
    screen.tap("In part: 3")
    screen.tap("Apply")
    assert screen.shows("Nothing is entered as isolated yet.")
    screen.tap("Close")
    screen.type("Intact share", "50")
    screen.tap("Apply")
    screen.tap("Complete vehicle 3")
    screen.type("Black R brake weight", "70")
    screen.tap("Apply")
    screen.tap("Take this result")
    screen.tap("Brake ratio")
    assert screen.shows("Category (LEA)\nR 105")


def test_no_result_goes_back_with_nothing_isolated(screen):
    screen.app.calculations.locomotives.remember(RE_460)
    screen.ui.drafts["calculator.brake-ratio"] = {"lost_brake_weight": "70"}
    isolate(screen, "another vehicle")
    assert screen.shows("Earlier you entered 70") and not screen.shows("From typed values")
    fill(screen, SHEET | {"Brake weight lost": ""})
    screen.tap("Re 460")
    screen.tap("Passenger train")
    assert screen.shows("Nothing is entered as isolated yet.")
    assert not screen.button("Take this result").isEnabled()
    screen.type("Brake weight lost", "75")
    screen.tap("Take this result")
    assert limits(screen)[0].vmax_kmh == 160


def test_a_forbidden_train_stays_forbidden_in_the_procedure(screen):
    enter_train(screen)
    isolate(screen, "another vehicle")
    screen.tap("1 · Working unit")
    assert screen.shows("Verdict\nMust not run")
    screen.tap("Take this result")
    assert limits(screen)[0].forbids and screen.shows("Matches the calculated result")


def test_the_last_coach_may_still_reach_the_next_station(screen):
    enter_train(screen)
    isolate(screen, "last vehicle", "a single vehicle")
    screen.tap("9 · B8")
    screen.type("Partial ratio required", "110")
    screen.tap("Take this result")
    assert limits(screen)[0].forbids
    for name in (
        "All done",
        "At least one",
        "and brake ratio sufficient",
        "Brake ratio",
        "Take this result",
    ):
        screen.tap(name)
    assert not any(each.forbids for each in limits(screen))
    assert [each.vmax_kmh for each in limits(screen)] == [None, 40]


def test_isolated_motors_travel_the_same_way(screen):
    enter_train(screen, motors=4, normal_load_t=900)
    screen.ui.open("ch-traction-motors-isolated")
    screen.press("1")
    screen.tap("Reduced normal load")
    screen.tap("1 · Working unit")
    screen.type("Motors isolated", "2")
    screen.tap("Apply")
    screen.tap("Take this result")
    assert limits(screen)[0].condition.replace("\u00a0", " ") == "Hauled load of 465 t at most"
    assert screen.shows("Matches the calculated result")


def test_a_stricter_case_is_settled_from_the_result(screen):
    use_train(screen.app, CASES / "files" / "heavy-unit-at-the-rear.csv", formation="passenger")
    screen.ui.go("train")
    assert screen.shows("Maximum speed\n80 km/h")
    screen.tap("Settle: Whether Vehicle 10")
    screen.tap("Remote-controlled")
    screen.tap("Apply")
    assert screen.shows("Maximum speed\n200 km/h")


@pytest.mark.parametrize(("answer", "left"), [("The same vehicles", 9), ("Other vehicles", 0)])
def test_changing_the_train_asks_before_it_keeps_the_vehicles(open_window, answer, left):
    screen = open_window(train="711")
    enter_train(screen)
    screen.ui.open("brake-ratio")
    screen.type("Partial ratio required", "40")
    screen.tap("711")
    screen.type("Train number", "712")
    screen.tap("Apply")
    screen.tap(answer)
    train = screen.app.calculations.trains.current()
    assert (screen.app.settings.train, len(train.vehicles)) == ("712", left)
    assert "40" not in train.typed.values()


def test_the_brake_sheet_with_a_locomotive_of_the_library_and_a_section(screen):
    keep_table(screen.app, "vehicles", CASES / "vehicles-invented.csv", "Fleet")
    keep_table(screen.app, "sections", CASES / "sections-invented.csv", "Lines")
    screen.ui.open("brake-ratio")
    fill(screen, SHEET)
    for name in ("All locomotives", "Lok 400", "R · 105", "Apply", "Passenger train"):
        screen.tap(name)
    assert screen.shows("Category (LEA)\nR 125") and screen.shows("Maximum speed\n160 km/h")
    screen.tap("Choose the section")
    screen.tap("Aville")
    assert screen.shows("Maximum speed\n120 km/h") and screen.shows("Lines (file of")


def test_a_result_says_when_the_train_was_edited_since(screen):
    edited = "The train was edited since"
    enter_train(screen)
    isolate(screen, "another vehicle")
    screen.tap("4 · B3")
    screen.tap("Take this result")
    assert not screen.shows(edited)
    trains = screen.app.calculations.trains
    trains.keep(trains.current().spliced(1, 4))
    screen.ui.reload()
    assert edited in limits(screen)[0].condition and limits(screen)[0].vmax_kmh == 160
    assert screen.shows(edited) and not screen.shows("Matches the calculated result")
    screen.tap("Done")
    screen.tap("Both are")
    assert screen.shows(edited) and not screen.shows("LEA: R 125")
