"""A PCT clause and the booklet that completes or replaces it."""

import re

import pytest

from assistant.rules.loader import ContentFolder
from tests.support.content import ROOT
from tests.support.rulebooks import COLLECTION, clauses_of, saved, source_text

REPLACED = "R 300.4 3.6.3 is replaced by [4.3] 2.1, which governs."
COMPLETED = "R 300.9 11.3.5 is completed by [9.11] 9. Both texts apply."


@pytest.fixture(scope="module")
def book():
    return ContentFolder(ROOT / "content").rulebook


@pytest.mark.parametrize(
    ("ref", "line"),
    [("pct-4:3.6.3", REPLACED), ("cff-4.3:2.1", REPLACED), ("cff-9.11:9.1", COMPLETED)],
)
def test_either_clause_says_which_governs(screen, ref, line):
    screen.ui.show_clause(ref)
    assert screen.shows(line)
    assert screen.shows("I-30111")


def test_both_wordings_are_read_together(screen, tmp_path):
    for document, text in (
        ("pct-4", "3.6 Vitesses\n\n3.6.3 Gare\n\nRouler au trot.\n"),
        ("cff-4.3", "2 Vitesses\n\n2.1 Gare\n\nRouler au pas.\n"),
    ):
        screen.app.library.import_file(saved(tmp_path, text), document)
    screen.ui.show_clause("pct-4:3.6.3")
    assert screen.shows("Rouler au trot.")
    assert screen.shows("Rouler au pas.")


def test_an_article_leads_to_the_other_clause(screen, book):
    summary = next(each for each in book.summaries.values() if "cff-8.0:2" in each.cites)
    screen.ui.go("article", item_id=summary.id)
    assert screen.shows("R 300.8 2.3 is completed by [8.0] 2.")
    screen.tap("R 300.8 2.3")
    assert screen.shows("Import your copy of R 300.8")


def test_a_walk_names_the_pairs_on_its_path(cli):
    assert COMPLETED in cli("walk", "ch-horn-failure", "--answers", "").output


def test_a_clause_with_its_own_pair_is_spared_that_of_its_chapter(book):
    assert [each.clauses for each in book.pairings(["pct-9:11.3.4"])] == [("cff-9.11:8",)]
    assert [each.base for each in book.pairings(["pct-9:11.3.2"])] == ["pct-9:11.3"]


def test_the_pairs_are_those_that_the_booklets_name(official_documents, book):
    clauses = clauses_of(source_text(official_documents, COLLECTION), document_id=None)
    named = {
        ref: (found[1] == "Remplace", f"pct-{found[2]}")
        for ref, each in clauses.items()
        if (found := re.match(r"(Complément|Remplace) .{0,9}R 300\.(\d+)", each.text))
    }
    del named["cff-5.3:5.4"]
    assert {e.clause: (e.replaces, e.base.partition(":")[0]) for e in book.complements} == named
