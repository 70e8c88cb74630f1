import shutil

import pytest

from assistant.documents.comparison import compare_editions
from assistant.documents.fingerprints import fingerprint
from assistant.rules.loader import ContentFolder
from assistant.services.library.edition_text import change_name, changes_line
from tests.support.rulebooks import (
    COLLECTION,
    TRAMWAY,
    clauses_of,
    saved,
    source_text,
)


def changes(text):
    old, new = (list(clauses_of(each).values()) for each in (TRAMWAY, text))
    return compare_editions(old, new, same_language=True)


def test_the_method_of_fingerprints_stays_as_released():
    assert fingerprint("Vitesse: 40 km/h") == "e1261d4800fdb846"


def test_a_fingerprint_ignores_extraction_noise():
    noisy = "■ La ma-\nnoeuvre  n'excède pas\xa030 km / h"
    assert fingerprint(noisy) == fingerprint("- La manœuvre n’excède pas 30 km/h.")


@pytest.mark.parametrize("other", ["≥ 2,5 %", "≤ 25 %", "≤ 2,5 ‰", "≤ 2,6 %"])
def test_a_fingerprint_notices_any_change_of_a_figure(other):
    assert fingerprint(other) != fingerprint("≤ 2,5 %")


def test_a_changed_speed_is_marked_as_a_figure():
    [change] = changes(TRAMWAY.replace("25 km/h pendant", "20 km/h durant"))
    marked = [(w.state, w.text.strip(), w.is_figure) for w in change.words if w.state != "same"]
    assert (change.kind, change.new_number) == ("changed", "2.1")
    assert marked == [
        ("removed", "25", True),
        ("added", "20", True),
        ("removed", "pendant", False),
        ("added", "durant", False),
    ]


def test_an_inserted_clause_renumbers_the_next():
    text = TRAMWAY.replace("2.2 Brouillard", "2.2 Neige\n\nSabler la voie.\n\n2.3 Brouillard")
    text = text[: text.index("1.2 Personnel")] + text[text.index("\f") :]
    assert [(each.kind, each.old_number, each.new_number) for each in changes(text)] == [
        ("added", None, "2.2"),
        ("renumbered", "2.2", "2.3"),
        ("removed", "1.2", None),
    ]


def test_a_clause_with_a_new_number_and_a_new_speed_counts_as_both(app):
    text = TRAMWAY.replace("2.2 ", "2.3 ").replace("\n2.1 ", "\n2.2 ")
    found = changes(text.replace("25 km/h pendant", "20 km/h pendant"))
    t = app.t
    assert changes_line(found, t) == "Renumbered: 2 · Changed: 1"
    assert [change_name(each, t) for each in found] == ["Renumbered · Changed", "Renumbered"]


def test_the_shipped_fingerprints_are_those_of_the_documents(app, official_documents, tmp_path):
    for folder in ("sources", "base-texts"):
        for path in (official_documents / folder).iterdir():
            app.library.import_file(path)
    assert app.library.changed_clauses() == frozenset()
    shipped = app.content.resources.content
    copy = shutil.copytree(shipped, tmp_path / "content")
    app.library.record_fingerprints(ContentFolder(copy))
    now, recorded = ((each / "fingerprints.yaml").read_text("utf-8") for each in (copy, shipped))
    assert now == recorded, "citations have changed: run `railrules fingerprints`"


@pytest.mark.parametrize(
    ("old", "new", "ref"),
    [
        ("cassés 60 km/h", "cassés 50 km/h", "cff-9.11:3.1"),
        # Tables that extraction left in a sub-clause, and under a later heading.
        ("Vmax = 60 km/h", "Vmax = 50 km/h", "cff-5.1:3.2"),
        ("8 heures", "7 heures", "cff-4.1:3.3.1"),
    ],
)
def test_a_changed_figure_is_noticed_without_the_old_edition(
    app, official_documents, tmp_path, old, new, ref
):
    text = source_text(official_documents, COLLECTION).replace(old, new)
    app.library.import_file(saved(tmp_path, text))
    assert ref in app.library.changed_clauses()
    assert "cff-9.11:9.1" not in app.library.changed_clauses()
