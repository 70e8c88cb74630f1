"""Documents as other publishers lay them out, and what an import doubts."""

import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from assistant.base.messages import InputError
from assistant.documents.importing import split_file
from assistant.documents.model import Identity
from tests.support.content import ROOT
from tests.support.rulebooks import TRAMWAY, clauses_of

CASES = ROOT / "tests" / "cases" / "documents"


def case(name):
    return clauses_of((CASES / name).read_bytes(), name)


def doubts(data):
    data = data.encode() if isinstance(data, str) else data
    [document] = split_file(data, "any", Identity("any", "ch"))
    return {each.kind: " ".join(each.places) for each in document.doubts}


def drawn(*pages):
    """Each page is a list of (x, y, size, text) in the order of drawing; None is a scan."""
    output = io.BytesIO()
    canvas = Canvas(output)
    for page in pages:
        for item in page:
            if item is None:
                canvas.drawImage(ImageReader(Image.new("L", (8, 8))), 50, 50, 490, 700)
            else:
                x, y, size, text = item
                canvas.setFont("Helvetica", size)
                canvas.drawString(x, y, text)
        canvas.showPage()
    canvas.save()
    return output.getvalue()


@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        ("numbers-drawn-last.pdf", "1 1.1 1.2 2 2.1 2.2"),
        ("right-column-first.pdf", "1 1.1 1.2 2 2.1 2.2"),
        ("section-number-drawn-last.pdf", "1 2 3 4"),
        ("clause-bis.txt", "1 1.1 1.2 1.2bis 1.2a 1.3 2 2.1"),
    ],
)
def test_every_clause_is_found_in_its_order(name, numbers):
    assert list(case(name)) == numbers.split()


@pytest.mark.parametrize(
    ("name", "number", "ending"),
    [
        ("contents-without-leaders.txt", "1.2", "deux voies de 180 m."),
        ("section-number-drawn-last.pdf", "2", "20 km/h at most to the terminus."),
        ("clause-bis.txt", "1.2", "40 km/h au plus."),
        ("footnote-on-figure.pdf", "2.2", "20 km/h au plus."),
        (
            "footnote-on-figure.pdf",
            "1.2",
            "10¹ au plus, et la charge de 80² t.\n¹ Sauf dans la halle de lavage.\n² Par véhicule.",
        ),
    ],
)
def test_a_clause_ends_with_its_own_words(name, number, ending):
    assert case(name)[number].text.endswith(ending)


def test_only_a_compound_keeps_the_hyphen_that_ends_a_line():
    words = case("compound-hyphen.pdf")["2.1"].text.replace(",", "").split()
    assert {"régulateur", "l’aide-mémoire", "Vierkantschlüssel", "Ein-"} <= set(words)


RULES = {"1": "Doors", "2": "Horn", "3": "Snow"}
FRAMES = [
    frame
    for place, (number, title) in enumerate(RULES.items())
    for y in [700 - 90 * place]
    for frame in (
        (60, y, 14, number),
        (90, y, 14, title),
        (90, y - 24, 10, f"Tell the controller about the {title.lower()}."),
    )
]


@given(st.permutations(FRAMES))
def test_the_order_of_drawing_does_not_move_a_rule(frames):
    found = {n: (each.title, each.text) for n, each in clauses_of(drawn(frames)).items()}
    assert found == {
        n: (t, f"Tell the controller about the {t.lower()}.") for n, t in RULES.items()
    }


def test_the_cells_of_a_table_stay_whole():
    cells = [(90, 480, 10, "Deep snow on"), (90, 468, 10, "the rails"), (300, 480, 10, "Walk")]
    assert "Deep snow on the rails" in clauses_of(drawn([*FRAMES, *cells]))["3"].text


def test_a_title_may_end_in_the_word_section():
    text = TRAMWAY.replace("Brouillard", "Isolation de section")
    assert clauses_of(text)["2.2"].title == "Isolation de section"


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (TRAMWAY, {}),
        ("Une lettre, sans aucun chiffre.", {"no-clause": ""}),
        (TRAMWAY.replace("2.2 Br", "2.3 Br"), {"gaps": "2.2"}),
        (
            TRAMWAY + "\n1 Dépôt\n\n1.1 Accès\n\nSonner.\n\n1.2 Voies\n\nDeux.",
            {"restarts": "part2-1"},
        ),
        (
            "1 Généralités .... 1\n2 Vitesses .... 2\n3 Freins .... 3\n\n" + TRAMWAY,
            {"only-in-contents": "3"},
        ),
        (drawn(FRAMES, [], [None, (50, 20, 8, "Copy")]), {"pages-without-text": "2 3"}),
        (drawn(FRAMES, [(50, 700, 10, "Notes")]), {}),
    ],
    ids=range(7),
)
def test_an_import_names_what_it_doubts(data, expected):
    assert doubts(data) == expected


def zipped(member):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr(member, TRAMWAY)
    return output.getvalue()


@pytest.mark.parametrize(
    ("name", "data", "named"),
    [
        ("rules.txt", (CASES / "rules.html").read_bytes(), "HTML"),
        ("rules.htm", b"<h1>1 Doors</h1>", "HTML"),
        ("rules.pdf", zipped("word/document.xml"), "Word"),
        ("rules.doc", b"\xd0\xcf\x11\xe0\xa1\xb1", "Word"),
        ("rules.doc", b"{\\rtf1 1 Doors}", "RTF"),
        ("rules.zip", zipped("rules.txt"), "ZIP"),
        ("page.jpg", b"\xff\xd8\xff\xe0", "JPEG"),
    ],
    ids=range(7),
)
def test_another_format_is_refused_by_name(name, data, named):
    with pytest.raises(InputError, match=f"is in {named} format"):
        clauses_of(data, name)
