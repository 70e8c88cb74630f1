import threading

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from assistant.ui.search.hit_row import HitRow


@pytest.fixture
def screen(open_window):
    screen = open_window()
    screen.app.search.prepare()
    return screen


def titles(screen):
    return [row.accessibleName() for row in screen.visible(HitRow)]


def test_typing_keeps_the_focus_and_enter_opens_the_first_hit(screen):
    screen.type("Search", "PN hors service")
    assert screen.field("Search").hasFocus()
    assert screen.shows("Procedure · ETCS L1 6.1")
    screen.press("Return")
    (run,) = screen.app.runs.open_runs()
    assert screen.app.runs.shown(run).procedure.id == "ch-l1-e-crossing-balise"


def test_arrows_go_past_the_first_page_and_back_keeps_the_query(screen):
    screen.type("Search", "frein")
    screen.tap("Procedures")
    before = len(titles(screen))
    for key in ["Down"] * (before + 1) + ["Up"]:
        screen.press(key)
    chosen = screen.visible(HitRow)[before]
    assert not chosen.visibleRegion().isEmpty()
    title = chosen.accessibleName()
    screen.press("Return")
    assert screen.window.route.name in ("procedure", "reading")
    assert screen.shows(title)
    screen.press("Alt+Left")
    assert screen.field("Search").text() == "frein"
    assert screen.button("Procedures").isChecked()


def test_no_keystroke_leaves_old_paint_behind(screen):
    window, query = screen.window, "porte bloquée en tunnel"
    screen.type("Search", query[:3])

    def painted():
        # A scroll bar that comes or goes takes further turns to move the rows.
        for _ in range(8):
            QApplication.processEvents()
        picture = window.screen().grabWindow(window.winId()).toImage()
        rows = screen.visible(HitRow)
        seen = [
            r.visibleRegion().boundingRect().translated(r.mapTo(window, QPoint())) for r in rows
        ]
        return [picture.copy(box) for box in seen if not box.isEmpty()]

    painted()
    for end in range(4, len(query) + 1):
        window.search_field.setText(query[:end])
        window.search_field.textEdited.emit(query[:end])
        rows = painted()
        window.update()
        assert rows == painted(), query[:end]
    assert rows[0] != rows[1]


def test_a_filter_keeps_one_kind(screen):
    screen.type("Search", "rapport de freinage")
    screen.tap("Calculators")
    kinds = {row.accessibleDescription().partition(" · ")[0] for row in screen.visible(HitRow)}
    assert kinds == {"Calculator"}
    screen.type("Search", "klaxon")
    assert screen.button("All").isChecked()
    assert titles(screen)


def test_a_correction_and_a_glossary_term_are_shown(screen):
    screen.type("Search", "pantograhpe")
    assert screen.shows("Searched for “pantographe” instead of “pantograhpe”.")
    screen.type("Search", "radn")
    assert screen.shows("RADN – ")
    assert not screen.shows("Searched for")


def test_nothing_found_offers_the_topics(screen):
    screen.type("Search", "<b>zzqq (")
    assert screen.shows("No rule found")
    screen.tap(screen.app.rulebook.topics["doors"].title)
    assert screen.window.route.name == "topic"


def test_the_other_network_is_a_count_and_needs_a_decision(screen):
    screen.type("Search", "cocarde")
    assert not screen.shows("RFN 017")
    screen.wait_for("on the other network: SNCF")
    screen.tap("on the other network: SNCF")
    assert screen.app.settings.network == "ch"
    screen.tap("Change network")
    assert screen.shows("RFN 017")


def test_official_text_opens_in_the_reader(screen, tmp_path):
    path = tmp_path / "tram.txt"
    path.write_text("Le belvédère.\n\n1 Entrée\nLe gripman salue.\n\n2 Sortie\nIl part.\n", "utf-8")
    screen.app.library.import_file(path, "tram", "ch")
    screen.type("Search", "belvédère")
    screen.wait_for("Official text · tram, page 1")
    screen.type("Search", "gripman")
    screen.press("Return")
    assert screen.window.route.name == "reader"
    assert screen.shows("Le gripman salue.")


def test_procedures_are_found_while_the_index_is_not_ready(open_window, monkeypatch):
    screen, go_on = open_window(), threading.Event()
    prepare = screen.app.search.prepare
    monkeypatch.setattr(screen.app.search, "prepare", lambda report: go_on.wait(60) and prepare())
    title = screen.app.rulebook.procedures["ch-horn-failure"].title
    try:
        screen.type("Search", "klaxon")
        assert screen.shows("Preparing the search")
        assert screen.shows(title)
        screen.press("Return")
    finally:
        go_on.set()
    screen.qtbot.waitUntil(lambda: screen.window.route.name == "procedure", timeout=60_000)
    assert screen.shows(title)


def tap_first(screen, query):
    screen.type("Search", query)
    screen.tap(titles(screen)[0])


def test_a_tap_reads_the_step_that_answers_and_starts_nothing(screen):
    tap_first(screen, "horn one tone how fast")
    route = screen.window.route
    assert (route.name, route.arguments["procedure_id"]) == ("reading", "ch-horn-failure")
    steps = screen.app.rulebook.procedures["ch-horn-failure"].steps
    assert "160" in steps[route.arguments["step"]].text
    assert screen.app.runs.open_runs() == []


def test_start_begins_at_the_start(screen):
    screen.type("Search", "horn one tone how fast")
    screen.tap("Start")
    (run,) = screen.app.runs.open_runs()
    assert (screen.app.runs.shown(run).procedure.id, len(run.moves)) == ("ch-horn-failure", 0)


def test_an_emergency_starts_with_one_tap(screen):
    tap_first(screen, "feu dans le tunnel du Gothard")
    (run,) = screen.app.runs.open_runs()
    assert (screen.app.runs.shown(run).procedure.id, len(run.moves)) == ("ch-fire-on-board", 0)


def test_a_weak_match_is_admitted_and_kept_once_it_is_left(screen):
    query = "line speed between Bern and Thun"
    screen.type("Search", query)
    for text in ("No rule found", "RADN", "Nearest matches", "What do you notice?"):
        assert screen.shows(text)
    screen.tap(screen.app.rulebook.procedures["ch-symptom-brakes"].title)
    assert screen.window.route.name == "procedure"
    assert [each["query"] for each in screen.app.unanswered.all()] == [query]


def test_a_glossary_term_opens_its_meaning(screen):
    tap_first(screen, "what does BMA mean")
    assert screen.window.sheets()
