"""The PCT and the TSI OPE: invented chapters, and the real ones where they are at hand."""

import pytest

from assistant.base.schema import document_of
from assistant.rules.loader import ContentFolder
from assistant.rules.statements import statements
from tests.support.content import ROOT
from tests.support.rulebooks import clauses_of


def chapter(*numbers, text="Le texte principal."):
    return "".join(f"{number}\tTitre\n\t\n\t{text}\n" for number in numbers)


@pytest.mark.parametrize(
    ("supplement", "annex"),
    [("Complément", "Annexe"), ("Ergänzung", "Anlage"), ("Complemento", "Allegato")],
)
def test_a_supplement_longer_than_its_chapter_does_not_take_its_numbers(supplement, annex):
    longer = chapter("1", "1.1", "1.2", "2", "2.1", text="Le texte ajouté.")
    clauses = clauses_of(
        f"Chemins de fer suisses\tR 300.14\n\n{chapter('1', '1.1')}\n"
        f"{supplement} 1\n\nDescription\n\n{longer}\n{annex} 1\n\nTableau\n\nSans numéro.\n",
        document_id=None,
    )
    assert clauses["pct-14:1.1"].text == "Le texte principal."
    assert clauses["pct-14:complement-1"].title == "Description"
    assert clauses["pct-14:complement-1-1.1"].text == "Le texte ajouté."
    assert clauses["pct-14:annexe-1"].wording == "Tableau\nSans numéro."


EXTRACT = "B1. Fundamental operational principles\n\nB2. Common operational rules\n\n"


def test_a_copy_of_the_tsi_that_has_its_numbers_keeps_them():
    rules = "".join(f"{n}. TITLE OF A RULE\n\nThe driver acts.\n\n" for n in (1, 2, 3))
    oral = "1. Scope\n\nAll.\n\n2. Messages\n\n2.1. Structure\n\nShort.\n\n"
    text = f"{EXTRACT}{rules}Appendix C\n\nC1. Oral communication\n\n{oral}"
    assert list(clauses_of(text, document_id=None)) == [
        *(f"ope-b2:{n}" for n in (1, 2, 3)),
        *(f"ope-c:C1{n}" for n in ("", ".1", ".2", ".2.1")),
    ]


def test_lost_numbers_are_not_guessed_for_another_wording():
    assert clauses_of(f"{EXTRACT}If the train is equipped, all is well.\n", document_id=None) == {}


@pytest.fixture(scope="module")
def imported(official_documents):
    return {
        ref: clause
        for file in (official_documents / "base-texts").iterdir()
        for ref, clause in clauses_of(file.read_bytes(), file.name, None).items()
    }


@pytest.fixture(scope="module")
def shipped():
    return ContentFolder(ROOT / "content")


@pytest.mark.parametrize(
    ("ref", "words"),
    [
        ("pct-14:complement-1-1.1", "But des freins"),
        ("pct-3:complement-1-1", "Formulations logiques"),
        ("pct-3:complement-1-7.2", "Sans procédure simplifiée"),
        ("pct-3:complement-2", "Zulu"),
        ("pct-4:annexe-1-4.1.1", "Accoupler"),
        ("pct-4:annexe-2-4.2", "Câble LBT"),
        ("pct-5:complement-1", "effort de retenue"),
        ("ope-a:6.39", "passing of an EOA"),
        ("ope-b1:1", "safe interval"),
        ("ope-b2:4", "front end light"),
        # Appendix A names these five by number.
        ("ope-b2:7", "level crossing"),
        ("ope-b2:8", "radio"),
        ("ope-b2:9", "run on sight"),
        ("ope-b2:14", "danger to trains"),
        ("ope-b2:15", "on-board equipment"),
        ("ope-b2:18", "occupied track"),
        ("ope-c:C1.3.2", "digit by digit"),
    ],
)
def test_a_ref_leads_to_its_text(imported, ref, words):
    assert words in imported[ref].wording


def test_every_cited_clause_is_imported(imported, shipped):
    documents = set(map(document_of, imported))
    assert len(documents) == 19
    cited = {ref for each in statements(shipped) for ref in each.cites}
    assert {ref for ref in cited if document_of(ref) in documents} - set(imported) == set()


def test_an_outline_lists_exactly_the_imported_clauses(imported, shipped):
    outlined = set(map(document_of, imported)) & set(shipped.outline())
    listed = [
        f"{document}:{number}"
        for document, outline in shipped.outline().items()
        if document in outlined
        for number in (*outline.rules, *outline.others)
    ]
    assert sorted(listed) == sorted(ref for ref in imported if document_of(ref) in outlined)
