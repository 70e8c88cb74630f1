import threading

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QProgressBar

from assistant.ui.library.official_text import MarkedText
from assistant.ui.library.outline import Outline
from assistant.ui.library.page_view import PagePicture
from tests.support.pdfs import laid_out, scan
from tests.support.rulebooks import TRAMWAY, misread_by_earlier_version, saved

HORN = "9 Sifflet\n\n9.1 Panne\n\nLe train est conduit à 10 km/h dans la gare du dépôt.\n"


@pytest.fixture
def shelve(screen, tmp_path):
    def shelve(data=TRAMWAY, document_id="tram", network="ch"):
        screen.app.library.import_file(saved(tmp_path, data), document_id, network)

    return shelve


def drop(screen, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    rest = (Qt.CopyAction | Qt.MoveAction, data, Qt.LeftButton, Qt.ShiftModifier)
    for event in (QDragEnterEvent(QPointF(9, 9), *rest), QDropEvent(QPointF(9, 9), *rest)):
        QApplication.sendEvent(screen.window.page, event)
    assert event.dropAction() == Qt.CopyAction


def pct(tmp_path, chapter):
    text = f"Chemins de fer suisses\tR 300.{chapter}\n{TRAMWAY}"
    return saved(tmp_path, text, f"{chapter}.txt")


def test_an_unknown_document_is_imported_under_an_id(screen, tmp_path, monkeypatch):
    path = saved(tmp_path, TRAMWAY)
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path)], ""))
    screen.ui.go("documents")
    assert screen.shows("No document is imported.")
    screen.tap("Import…")
    screen.wait_for("Give it an id and a network.")
    screen.type("Id of the document", "pres")
    screen.tap("Import under this id")
    assert screen.shows("Say which network")
    screen.tap("CFF (Switzerland)")
    screen.tap("Import under this id")
    screen.wait_for("pres · 6 clauses · imported")
    screen.tap("pres\u2002tram")
    assert screen.shows("Le conducteur sonne tous les 50 m.")


def test_several_files_are_picked_at_once_and_named_once(screen, tmp_path, monkeypatch):
    paths = [str(pct(tmp_path, 1)), str(saved(tmp_path, TRAMWAY, "Règles_2027.txt"))]
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (paths, ""))
    screen.ui.go("documents")
    screen.press("Ctrl+O")
    screen.wait_for("Give it an id and a network.")
    screen.tap("CFF (Switzerland)")
    screen.field("Id of the document").setFocus()
    screen.press("Return")
    screen.wait_for("regles-2027 · 6 clauses · imported")
    assert set(screen.app.library.documents()) == {"pct-1", "regles-2027"}
    assert screen.button("regles-2027").accessibleName() == "regles-2027"


def test_of_several_dropped_files_a_bad_one_stops_no_other(screen, tmp_path):
    screen.ui.go("documents")
    drop(screen, pct(tmp_path, 1), saved(tmp_path, scan(), "scan.pdf"), pct(tmp_path, 2))
    screen.wait_for("pct-2 · 6 clauses · imported")
    assert screen.shows("scan.pdf has no text")
    assert list(screen.app.library.documents()) == ["pct-1", "pct-2"]


@pytest.fixture
def held(screen, monkeypatch):
    """Imports wait half-way until this is set."""
    release, library = threading.Event(), screen.app.library
    import_file = library.import_file

    def slowly(path, document_id, network, progress):
        progress(0.5)
        release.wait(30)
        return import_file(path, document_id, network, progress)

    monkeypatch.setattr(library, "import_file", slowly)
    yield release
    release.set()


def test_an_import_shows_its_progress_and_can_be_cancelled(screen, held, tmp_path):
    screen.ui.go("documents")
    drop(screen, pct(tmp_path, 1), pct(tmp_path, 2))
    screen.qtbot.waitUntil(lambda: [bar.value() for bar in screen.visible(QProgressBar)] == [50])
    screen.tap("Cancel")
    held.set()
    drop(screen, pct(tmp_path, 3))
    screen.wait_for("pct-3 · 6 clauses")
    screen.ui.stop_tasks()
    assert list(screen.app.library.documents()) == ["pct-3"]


def test_an_import_goes_on_behind_another_screen(screen, held, tmp_path):
    screen.ui.go("documents")
    drop(screen, pct(tmp_path, 1))
    screen.tap("Home")
    held.set()
    screen.wait_for("1.txt is imported.")


def test_a_document_is_removed_after_a_question(screen, shelve):
    shelve()
    screen.ui.go("documents")
    screen.tap("Remove tram")
    assert list(screen.app.library.documents()) == ["tram"]
    screen.tap("Remove the document")
    assert screen.shows("No document is imported.")


def test_the_other_network_is_only_counted(screen, shelve):
    shelve(network="fr")
    screen.ui.go("documents")
    assert screen.shows("1 document belongs to the other network.")
    screen.ui.go("reader", document_id="tram")
    assert screen.shows("“tram” belongs to the other network.")


def test_the_report_highlights_figures_and_names_the_content(screen, shelve):
    shelve(HORN, "cff-9.11")
    shelve(HORN.replace("10 km", "15 km"), "cff-9.11")
    screen.ui.go("documents")
    screen.tap("What changed in [9.11]")
    screen.wait_for("Content to revise")
    assert screen.shows(f'{screen.ui.theme.colours.caution_soft}">10</s>')
    assert screen.shows('700">15</u>')
    assert screen.shows(screen.app.rulebook.procedure("ch-horn-failure").title)


def test_a_link_is_followed_and_back_returns(screen, shelve):
    shelve(TRAMWAY.replace("Le présent", "Le <h1>présent"))
    screen.ui.go("reader", document_id="tram", ref="tram:1.1")
    assert screen.shows("Le &lt;h1&gt;présent") and screen.shows('">chiffre 2.1</a>')
    screen.tap("tram 2.1")
    assert screen.shows("Traversée du marché") and not screen.shows("Objet")
    screen.press("Esc")
    assert screen.shows("Objet")
    screen.visible(MarkedText)[0].linkActivated.emit("0")
    assert not screen.shows("Objet")


def test_a_long_document_is_read_a_stretch_at_a_time(screen, shelve):
    shelve("".join(f"{n} Règle\n\nTexte numéro {n}.\n\n" for n in range(1, 900)))
    screen.ui.go("reader", document_id="tram", position=499)
    assert screen.shows("numéro 500.") and not screen.shows("numéro 499.")
    assert len(screen.visible(MarkedText)) < 20
    following = 500 + len(screen.visible(MarkedText))
    screen.tap("Read on")
    screen.window.toggle_theme()
    assert screen.shows(f"numéro {following}.") and not screen.shows(f"numéro {following - 1}.")
    screen.tap("Earlier text")
    assert screen.shows(f"numéro {following - 1}.")
    [outline] = screen.visible(Outline)
    QTest.keyClick(outline, Qt.Key.Key_End)
    QTest.keyClick(outline, Qt.Key.Key_Return)
    assert screen.shows("numéro 899.")


def test_a_narrow_window_has_the_outline_in_a_sheet(screen, shelve):
    shelve()
    screen.window.resize(800, 600)
    screen.ui.go("reader", document_id="tram")
    assert screen.visible(Outline) == []
    screen.tap("Outline")
    [outline] = screen.visible(Outline)
    row = outline.visualRect(outline.model().index(4, 0))
    QTest.mouseClick(outline.viewport(), Qt.MouseButton.LeftButton, pos=row.center())
    assert screen.shows("Traversée du marché") and not screen.shows("Objet")


def test_a_clause_lists_what_rests_on_it(screen, shelve):
    shelve(HORN, "cff-9.11")
    screen.ui.go("reader", document_id="cff-9.11", ref="cff-9.11:7")
    assert screen.shows("This copy has no clause [9.11] 7.")
    assert screen.shows("This content was written from another wording.")
    screen.tap(screen.app.rulebook.procedure("ch-horn-failure").title)
    assert screen.window.route.name == "procedure"


def test_without_the_document_a_clause_leads_to_the_import(screen):
    screen.ui.show_clause("cff-9.11:9.1")
    assert screen.shows("Import your copy of [9.11]")
    screen.tap("Official documents")
    assert screen.shows("No document is imported.")


def test_the_official_wording_comes_with_sub_clauses_and_its_page(screen, shelve):
    shelve(laid_out(TRAMWAY))
    screen.ui.show_clause("tram:2")
    assert screen.shows("Official wording") and screen.shows("25 km/h")
    assert not screen.shows("lanterne")
    screen.tap("Page 2")
    [picture] = screen.visible(PagePicture)
    screen.qtbot.waitUntil(lambda: picture.image is not None, timeout=30_000)
    assert {0, 255} <= set(bytes(picture.image.constBits())), "black text on white paper"
    screen.tap("Previous page")
    assert screen.shows("Page 1")
    screen.tap("Close")
    screen.tap("Open in the reader")
    assert screen.window.route.name == "reader" and screen.shows("Brouillard")


def test_text_outside_the_clauses_is_found_and_opens_in_the_reader(screen, shelve):
    shelve()
    screen.ui.go("search", query="case postale Berne")
    screen.wait_for("3000")
    screen.tap("tram")
    assert screen.window.route.name == "reader" and screen.shows("Règlement du tramway")


def test_reading_again_is_one_tap_and_shows_the_doubts(screen, shelve):
    shelve(TRAMWAY + "\n2.4 Neige\n\nRalentir.\n")
    misread_by_earlier_version(screen.app)
    screen.ui.go("documents")
    screen.tap("Read again")
    screen.wait_for("The numbering skips 2.3.")
    assert not screen.shows("An earlier version")
    screen.ui.go("reader", document_id="tram")
    assert screen.shows("The numbering skips 2.3.")
    assert screen.shows("Brouillard")
