import threading
from pathlib import Path

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog
from reportlab.platypus import PageBreak

from assistant.base.messages import InputError
from assistant.documents.pdf import page_sizes, pdf_lines
from assistant.printing.paper import build_pdf, paragraph


def three_pages(paper, language):
    story = [each for n in "123" for each in (paragraph(f"{paper} {language} {n}"), PageBreak())]
    return build_pdf(story, title="Test", footer=str, paper=paper)


@pytest.fixture
def saved_text(screen, tmp_path, monkeypatch):
    def save():
        def dialog(_owner, _title, offered, _patterns):
            return str(tmp_path / Path(offered).name), ""

        monkeypatch.setattr(QFileDialog, "getSaveFileName", dialog)
        screen.tap("Save as PDF")
        data = (tmp_path / "order 1-2.pdf").read_bytes()
        return [line.text for line in pdf_lines(data, "saved", lambda _: None)]

    return save


def test_the_chosen_paper_and_language_are_saved_and_outlast_a_change_of_theme(screen, saved_text):
    screen.ui.preview("order 1/2", three_pages, ("A4", "A5"), any_language=True)
    assert screen.shows("Page 1 of 3")
    screen.press("End")
    assert screen.shows("Page 3 of 3")
    screen.tap("A5")
    screen.tap("Deutsch")
    screen.window.toggle_theme()
    assert "A5 de 1" in saved_text()


def test_nothing_to_choose_shows_no_choice_and_the_database_is_at_hand(screen):
    def from_the_journal(paper, language):
        screen.app.journal.entries()
        return three_pages(paper, language)

    screen.ui.preview("journal", from_the_journal)
    assert screen.shows("Page 1 of 3")
    assert not screen.shows("A4") and not screen.shows("Deutsch")


def test_a_slow_pdf_leaves_the_window_usable_and_follows_the_last_choice(screen, saved_text):
    may_end = threading.Event()

    def slow(paper, language):
        may_end.wait(30)
        return three_pages(paper, language)

    screen.ui.preview("order 1/2", slow, ("A4", "A5"), slow=True)
    assert screen.shows("Preparing") and not screen.button("Print").isEnabled()
    screen.tap("A5")
    may_end.set()
    screen.wait_for("Page 1 of 3")
    assert "A5 en 1" in saved_text()


@pytest.mark.parametrize("slow", [False, True])
def test_a_refused_paper_says_why_and_leaves_nothing_to_print(screen, slow):
    def only_a4(paper, language):
        if paper == "A5":
            raise InputError("It does not fit.")
        return three_pages(paper, language)

    screen.ui.preview("form", only_a4, ("A4", "A5"), slow=slow)
    screen.tap("A5")
    screen.wait_for("It does not fit.")
    assert not screen.button("Save as PDF").isEnabled()


def print_to(screen, monkeypatch, path):
    def accept(dialog):
        dialog.printer().setOutputFileName(str(path))
        dialog.printer().setFromTo(2, 3)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", accept)
    screen.ui.preview("card", three_pages, ("A5",))
    screen.tap("Print")


def test_printing_sends_the_chosen_pages_at_their_size(screen, tmp_path, monkeypatch):
    print_to(screen, monkeypatch, tmp_path / "printed.pdf")
    screen.wait_for("Sent to the printer")
    sizes = page_sizes((tmp_path / "printed.pdf").read_bytes(), "printed")
    assert sizes == [pytest.approx((420, 595), abs=1)] * 2


def test_a_printer_that_fails_is_reported(screen, tmp_path, monkeypatch):
    print_to(screen, monkeypatch, tmp_path / "missing" / "printed.pdf")
    screen.wait_for("The printer cannot be reached")
