import pytest

from assistant.calc.train_files import read_consist
from assistant.ui.calculators.train_drawing import TrainDrawing
from tests.support.trains import FREIGHT, PASSENGER, previewed_text, recorded, use_train


@pytest.fixture
def editor(screen):
    use_train(screen.app, PASSENGER, formation="passenger")
    screen.ui.go("train")
    return screen


def names(screen):
    return [each.vehicle for each in screen.app.calculations.trains.current().vehicles]


def add(screen, role, position, **values):
    screen.tap("Add a vehicle")
    screen.tap(role)
    screen.tap(position)
    for name, text in values.items():
        screen.type(name.replace("_", " "), text)
    screen.tap("Apply")


def test_a_train_is_entered_by_hand_and_outlasts_a_restart(open_window):
    screen = open_window()
    screen.tap("Calculators")
    screen.tap("Enter the train")
    assert screen.shows("No vehicles yet")
    add(screen, "Working unit", "R", Name="<b>Re</b>", Weight="84", Brake_weight="105")
    add(screen, "Coach", "R", Weight="50", Brake_weight="70", Number_of="5")
    assert screen.shows("1 · <b>Re</b>") and screen.shows("Still needed: Formation.")
    screen.tap("Passenger train")
    assert screen.shows("Brake ratio\n136 %") and screen.shows("Category (LEA)\nR 135")
    again = open_window()
    again.ui.go("train")
    assert again.shows("Brake ratio\n136 %")


def test_a_faulty_vehicle_keeps_what_was_typed(editor):
    add(editor, "Wagon", "M (G)", Weight="6o", Length="14")
    assert editor.shows("“6o” is not a number.") and editor.field("Length").text() == "14"
    editor.type("Weight", "60")
    editor.type("Number of such", "199")
    editor.tap("Apply")
    assert editor.shows("A train may have 200 vehicles at most.") and len(names(editor)) == 6
    editor.tap("Close")
    editor.type("Number of such", "1")
    editor.tap("Apply")
    assert editor.shows("“Brake weight” (brake_weight_t) is unknown")


def test_one_tap_isolates_a_brake_and_the_drawing_marks_it(editor):
    assert editor.shows("Brake ratio\n115 %") and editor.visible(TrainDrawing)[0].weakest == 4
    editor.tap("Brake isolated, vehicle 5")
    assert editor.shows("Brake ratio\n136 %") and not editor.shows("Weakest coupling")
    editor.tap("Isolate brake, vehicle 6")
    assert editor.shows("When the last vehicle’s brake was isolated")
    editor.tap("Isolate brake, vehicle 5")
    assert editor.shows("Must not run")
    assert recorded(editor.app) == []
    editor.tap("Home")
    assert recorded(editor.app) == [
        "Brake ratio · Verdict: Must not run · "
        "Several vehicles at the rear are unbraked, and one at most is allowed."
    ]


def test_one_tap_isolates_a_motor_once_their_number_is_known(editor):
    editor.tap("Isolate a motor")
    editor.type("Traction motors", "2")
    editor.type("Normal load", "400")
    editor.tap("Apply")
    assert editor.shows("Greatest hauled load: 415 t")
    editor.tap("Isolate a motor")
    assert editor.shows("Greatest hauled load: 215 t · Overload: 35 t · Motors isolated: 1")
    assert editor.shows("counted from the tail: 1.")
    editor.tap("Isolate a motor")
    assert not editor.button("Isolate a motor").isEnabled()
    editor.tap("Restore a motor")
    assert editor.shows("Motors in service: 1 of 2")


def test_vehicles_are_moved_repeated_and_removed_and_all_can_be_undone(editor):
    before = names(editor)
    editor.tap("3 · Voiture 2")
    editor.tap("Move towards the head")
    editor.tap("Repeat")
    assert names(editor)[:4] == ["Locomotive", "Voiture 2", "Voiture 2", "Voiture 1"]
    editor.tap("7 · Voiture 5")
    assert not editor.button("Move towards the tail").isEnabled()
    editor.tap("Remove")
    assert not editor.shows("Voiture 5")
    for _ in range(3):
        editor.tap("Undo")
    assert names(editor) == before and not editor.button("Undo").isEnabled()


def test_undo_never_takes_back_what_was_typed_in_a_calculator(editor):
    editor.tap("Brake isolated, vehicle 5")
    editor.window.toggle_theme()
    assert editor.button("Undo").isEnabled()
    editor.tap("Workings")
    editor.type("Ratio shown on board", "110")
    editor.ui.back()
    assert editor.shows("The on-board value of 110 %") and not editor.button("Undo").isEnabled()


def test_the_keyboard_follows_a_vehicle_and_the_order_of_the_rows(editor):
    editor.tap("2 · Voiture 1")
    editor.button("Move towards the tail").setFocus()
    editor.press("Space")
    editor.press("Space")
    assert names(editor)[3] == "Voiture 1"
    for _ in range(3):
        editor.press("Tab")
    assert editor.window.focusWidget().accessibleName() == "5 · Voiture 4"


def test_trains_and_vehicles_are_saved_for_reuse(editor):
    before = names(editor)
    editor.tap("2 · Voiture 1")
    editor.tap("Save the vehicle")
    editor.tap("Save")
    editor.tap("Save")
    editor.type("Name", " ")
    editor.tap("Save")
    assert editor.shows("Enter a name.")
    editor.type("Name", "IR 90")
    editor.press("Return")
    editor.tap("Open")
    editor.tap("New, empty train")
    editor.tap("Add a vehicle")
    editor.tap("Voiture 1")
    assert names(editor) == ["Voiture 1"]
    editor.tap("Open")
    editor.tap("IR 90")
    assert names(editor) == before and editor.shows("R 115")
    editor.tap("Open")
    editor.tap("Delete “IR 90”")
    editor.tap("Delete")
    assert not editor.shows("IR 90") and not editor.app.calculations.trains.saved.all()


def test_files_are_saved_and_opened_and_a_bad_one_changes_nothing(editor, tmp_path, monkeypatch):
    path = tmp_path / "train.csv"
    monkeypatch.setattr(editor.ui, "file_to_save", lambda *_: path)
    monkeypatch.setattr(editor.ui, "file_to_open", lambda *_: path)
    editor.tap("Save")
    editor.tap("Save as a CSV file")
    assert read_consist(path) == read_consist(PASSENGER)
    path.write_text("Rôle;Poids;Isolé;Couleur\nvoiture;lourd;non;rouge\n", encoding="cp1252")
    editor.tap("Open")
    editor.tap("From a spreadsheet")
    assert editor.shows("row 2, column “Poids”") and len(names(editor)) == 6
    editor.tap("Cancel")
    path.write_text("Rôle;Poids;Isolé;Couleur\nvoiture;48,5;non;rouge\n", encoding="cp1252")
    editor.tap("Open")
    editor.tap("From a spreadsheet")
    assert editor.shows("not read: Couleur.")
    editor.tap("Close")
    assert editor.shows("Coach · 48.5 t · brake weight unknown")


def test_the_examples_say_that_they_are_invented(editor):
    editor.tap("Open")
    editor.tap("freight train")
    assert editor.shows("Invented example: freight train") and editor.shows("FP 3")


def test_the_brake_sheet_is_filled_and_its_warnings_come_first(editor):
    editor.app.change_settings(train="0713")
    editor.tap("Brake sheet")
    assert editor.shows("No verdict on the partial ratio")
    editor.tap("Print")
    printed = previewed_text(editor)
    assert all(each in printed for each in ("0713", "R 115", "151", "250", "280", "no. 5"))


def test_the_brake_sheet_is_completed_on_screen_with_the_holding_force(screen):
    use_train(screen.app, FREIGHT, formation="freight-a")
    screen.app.calculations.trains.keep_typed("holding-force", {"required_kn": "100"})
    screen.ui.go("train")
    screen.tap("Brake sheet")
    screen.tap("Complete on screen")
    assert screen.field("Holding force").text() == "120"
    assert screen.field("Hauled load").text() == "1200"
