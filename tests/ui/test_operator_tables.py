import pytest

from tests.support.trains import CASES, PASSENGER, keep_table, previewed_text, use_train

SECTIONS = CASES / "sections-invented.csv"


@pytest.fixture
def offer(screen, monkeypatch, tmp_path):
    """The next file that the user opens holds this text."""

    def offer(text):
        (path := tmp_path / "mine.csv").write_text(text, "utf-8")
        monkeypatch.setattr(screen.ui, "file_to_open", lambda *_: path)

    return offer


def taps(screen, *names):
    for name in names:
        screen.tap(name)


def test_matching_columns_then_naming_replacing_and_deleting(screen, offer):
    offer("i;Re 1\n0;900\n20;640")
    taps(screen, "Calculators", "Tables", "Load: Normal loads")
    assert screen.shows("Say which column holds: Gradient (‰), Normal load (t)")
    assert not screen.button("Keep the table").isEnabled()
    taps(screen, "i", "Gradient", "Re 1", "Normal load")
    assert screen.shows("20\n640")
    screen.type("Name", "Booklet")
    screen.type("Date of the edition", "tomorrow")
    screen.tap("Keep the table")
    assert screen.shows("is not a date")
    screen.type("Date of the edition", "13.12.2026")
    screen.tap("Keep the table")
    assert screen.shows("Booklet\nIn use · edition of 13 Dec 2026 · 2 rows")

    offer("‰;t\n0;900\n10;800\n20;700")
    taps(screen, "Booklet", "Replace from a file", "Replace the table")
    assert screen.shows("3 rows") and not screen.shows("2 rows")
    taps(screen, "Booklet", "Name and date")
    screen.type("Name", "Re 1")
    taps(screen, "Save", "Re 1", "Delete", "Delete")
    assert screen.app.operator_tables.headings("normal-loads") == []


def test_picking_vehicles_and_a_section_gives_the_verdict(screen):
    keep_table(screen.app, "vehicles", CASES / "vehicles-invented.csv", "Fleet")
    keep_table(screen.app, "sections", SECTIONS, "Lines")
    screen.ui.go("train")
    taps(screen, "Add a vehicle", "Lok 400", "Working unit", "Add to the train")
    assert screen.shows("Still needed: Brake weight")
    taps(screen, "R · 105", "Add to the train", "Add a vehicle", "Wagen A", "Coach", "Loaded")
    screen.type("Number of such vehicles", "3")
    taps(screen, "R · 70", "Add to the train", "Passenger train", "Choose the section", "Aville")
    assert screen.shows("R 135") and screen.shows("Maximum speed\n130 km/h")
    assert screen.shows("Vehicles from: Fleet (file of") and screen.shows("Up 12 ‰, down 26 ‰")
    screen.ui.go("calculator", calculator_id="brake-ratio")
    screen.tap("Print")
    assert "Lines (file of" in previewed_text(screen)


def test_a_section_outweighs_what_was_typed_before_and_never_outlives_its_table(screen):
    use_train(screen.app, PASSENGER, formation="passenger")
    keep_table(screen.app, "sections", SECTIONS, "Lines")
    screen.ui.go("calculator", calculator_id="holding-force")
    screen.type("Ruling gradient", "2")
    taps(screen, "Choose the section", "Aville")
    screen.type("Required holding force", "50")
    assert screen.shows("From the section, “Ruling gradient”: 26 ‰")
    screen.app.operator_tables.remove("sections", "Lines")
    screen.ui.reload()
    assert screen.shows("no longer listed") and not screen.button("Print").isEnabled()


def test_the_columns_of_a_consist_are_matched_too(screen, offer):
    offer("Was;Schwere;Bremsgewicht;Stellung\nLok;84;105;R\nSteuerwagen;50;70;R")
    screen.ui.go("train")
    taps(screen, "Open", "From a spreadsheet")
    assert screen.shows("Say which column holds: Role, Weight (t).")
    taps(screen, "Was", "Role", "Schwere", "Weight (t)")
    assert screen.shows("Coach\n50\n70")
    taps(screen, "Open", "Passenger train")
    assert screen.shows("131 %")
