import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.documents.importing import split_file
from assistant.documents.model import Identity
from assistant.documents.references import references
from tests.support.pdfs import laid_out
from tests.support.rulebooks import TRAMWAY, clauses_of

BODY = "Le conducteur annonce le train."


def test_clauses_have_their_title_text_and_page():
    clauses = clauses_of(TRAMWAY)
    assert list(clauses) == ["1", "1.1", "1.2", "2", "2.1", "2.2"]
    assert (clauses["2.2"].title, clauses["2.2"].page) == ("Brouillard", 2)
    assert clauses["1.1"].text.endswith("Les vitesses sont fixées au chiffre 2.1.")
    assert clauses["1.2"].text == "Le conducteur emporte:\n- une lanterne\n- un fanion."


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_the_way_a_file_is_saved_changes_nothing(encoding, line_end):
    assert clauses_of(TRAMWAY.replace("\n", line_end).encode(encoding)) == clauses_of(TRAMWAY)


def test_a_pdf_gives_the_same_clauses_without_its_header_and_footer():
    assert clauses_of(laid_out(TRAMWAY)) == clauses_of(TRAMWAY)


def test_a_header_that_names_each_chapter_in_turn_is_dropped():
    names = ["Voies", "Signaux", "Freins", "Portes", "Radios", "Feux"]
    text = "\f".join(f"{n} {name}\n\nContrôler les {name}." for n, name in enumerate(names, 1))
    pdf = laid_out(text, lambda page: f"{names[page - 1]} {page + 10}")
    assert clauses_of(pdf) == clauses_of(text)


@pytest.mark.parametrize(
    "heading",
    ["{} {}", "{}. {}", "{}\t{}", "{}\n{}", "## {} {}", "**{} {}**", "Art. {} {}", "§ {} {}"],
)
def test_ways_of_writing_a_heading(heading):
    titles = {"1": "Objet", "2": "Signaux", "2.1": "Feux", "2.2": "Drapeaux", "3": "Freins"}
    text = "\n\n".join(f"{heading.format(*each)}\n\n{BODY}" for each in titles.items())
    found = {number: (each.title, each.text) for number, each in clauses_of(text).items()}
    assert found == {number: (title, BODY) for number, title in titles.items()}


def test_a_wrapped_title_is_rejoined():
    text = TRAMWAY.replace("Traversée du marché", "Traversée de la place du\nMarché")
    assert clauses_of(text)["2.1"].title == "Traversée de la place du Marché"


def test_a_long_title_deep_in_the_outline_is_no_paragraph():
    title = "Indications à porter sur la feuille de route des convois de nuit"
    sentence = "Le conducteur doit porter sur la feuille de route de chaque convoi de nuit"
    deep = f"\n2.2.1 Avis\n\n2.2.1.1 {title}\n\n{BODY}\n\n2.2.1.2 {sentence}\n\n- son nom.\n"
    clauses = clauses_of(TRAMWAY + deep)
    assert (clauses["2.2.1.1"].title, clauses["2.2.1.2"].title) == (title, "")


@pytest.mark.parametrize(
    "lines",
    [
        "1. Freiner\n2. Sonner\n3. Annoncer",
        "1 Ressort cassé 100 km/h\n2 Ressorts cassés 60 km/h",
        "Dépôt des Prés\n1003 Lausanne",
        "Les heures de service sont fixées au\nChapitre 4 - Horaires, sauf le dimanche.",
    ],
)
def test_what_only_looks_like_a_heading_stays_in_its_clause(lines):
    clauses = clauses_of(TRAMWAY.replace("- un fanion.", f"- un fanion.\n{lines}"))
    assert list(clauses) == list(clauses_of(TRAMWAY))
    assert clauses["1.2"].text.split()[-len(lines.split()) :] == lines.split()


def test_contents_and_change_lists_give_no_clauses():
    front = (
        "Liste des modifications\n2.1 Vitesse abaissée\n2.2 Nouveau chiffre\n\nSommaire\n"
        "1 Généralités ...... 1\n1.1 Objet ...... 1\n2 Vitesses ...... 2\n\n1 Généralités"
    )
    assert clauses_of(TRAMWAY.replace("1 Généralités", front)) == clauses_of(TRAMWAY)


def test_an_article_that_runs_into_the_paragraph_before_is_set_apart():
    text = f"Art. 1 Objet\n\n{BODY} 112 Art. 2 Feux\n\n{BODY}\n\nArt. 2bis Cloches\n\n{BODY}"
    found = {number: each.text for number, each in clauses_of(text).items()}
    assert found == {"1": BODY, "2": BODY, "2bis": BODY}


def test_a_pct_chapter_is_recognised():
    text = f"Chemins de fer suisses\tR 300.9\n\n1\tDébut\n\t\n\t{BODY}\n1.1\tSuite\n\t\n\t{BODY}\n"
    assert list(clauses_of(text, document_id=None)) == ["pct-9:1", "pct-9:1.1"]


def test_the_clauses_of_an_annex_are_named_after_it():
    def chapter(*numbers):
        return "".join(f"{number}\tTitre\n\t\n\t{BODY}\n" for number in numbers)

    main, annex = chapter("1", "1.1", "2", "2.1", "2.2", "3"), chapter("1", "1.1", "2")
    text = f"Chemins de fer suisses\tR 300.4\n\n{main}\nAnnexe 1\n\nAttelages\n\n{annex}"
    assert "pct-4:annexe-1-1.1" in clauses_of(text, document_id=None)


@given(st.lists(st.sampled_from(["1 ", "1.1 ", "2. ", "Art. 3 ", "Titre ", "", "\n", "\f", "# "])))
def test_no_word_is_lost_whatever_stands_around_it(openings):
    words = [f"Mot{chr(97 + n % 26) * (1 + n // 26)}x" for n in range(len(openings) + 1)]
    text = "\n".join(a + b for a, b in zip(["", *openings], words, strict=True))
    [document] = split_file(text.encode(), "any.txt", Identity("any", "ch"))
    kept = " ".join(each.wording for each in document.sections).split()
    assert [word for word in kept if word in words] == words


@pytest.mark.parametrize(
    ("text", "targets"),
    [
        ("selon chiffre 4.1.5.1.", [("own", "4.1.5.1")]),
        ("voir Article 402", [("own", "402")]),
        ("voir [9.11], chiffre 3", [("cff-9.11", None), ("cff-9.11", "3")]),
        ("chiffre 10.3 des PCT R 300.9", [("pct-9", "10.3"), ("pct-9", None)]),
        ("selon I-30111, chiffre 2.1", []),
        ("article 4 du décret", []),
    ],
)
def test_a_reference_leads_to_its_own_document_or_nowhere(text, targets):
    assert [(each.document, each.number) for each in references(text, "own")] == targets


@pytest.mark.parametrize(
    "numbers",
    ["10 20 30 40 50 60", "100 101 110 200 210 300", "101 102 201 202 301", "1 1.10 1.20 2 2.10"],
)
def test_numbering_by_tens_and_hundreds(numbers):
    titles = ["Objet", "Signaux", "Feux", "Drapeaux", "Freins", "Portes"]
    headings = zip(numbers.split(), titles, strict=False)
    text = "\n\n".join(f"{number} {title}\n\n{BODY}" for number, title in headings)
    assert list(clauses_of(text)) == numbers.split()
