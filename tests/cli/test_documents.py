import shutil
import sqlite3
from contextlib import closing

import pytest

from assistant.base.resources import Resources
from assistant.services.app import App
from tests.support.content import ROOT
from tests.support.pdfs import laid_out, scan
from tests.support.rulebooks import (
    COLLECTION,
    NNTR_2016,
    NNTR_2024,
    TRAMWAY,
    misread_by_earlier_version,
    saved,
    source_text,
)

AS_TRAM = ("--id", "tram", "--network", "ch")


@pytest.fixture
def tram(cli, tmp_path):
    return cli.json("import", saved(tmp_path, TRAMWAY), *AS_TRAM)


def test_an_imported_document_lists_its_clauses(cli, tram):
    assert tram["documents"] == [{"id": "tram", "clauses": 6, "outcome": "added"}]
    assert cli.json("clauses", "tram")[-1] == {
        "ref": "tram:2.2",
        "title": "Brouillard",
        "text": "Le conducteur sonne tous les 50 m.",
        "page": 2,
    }


def test_text_outside_the_clauses_is_kept_for_the_search(app, tram):
    first = app.library.passages()[0]
    assert (first.ref, first.page, "3000 Berne" in first.text) == (None, 1, True)


def test_importing_twice_changes_nothing(cli, app, tram, tmp_path):
    before = cli.json("documents"), app.library.stamp()
    again = saved(tmp_path, TRAMWAY.encode("utf-16"), "copy.txt")
    assert "already in the library" in cli("import", again, *AS_TRAM).output
    assert (cli.json("documents"), app.library.stamp()) == before


def test_the_pdf_of_an_imported_text_adds_its_pages_and_no_edition(cli, tram, tmp_path):
    cli.json("import", saved(tmp_path, laid_out(TRAMWAY), "tram.pdf"), "--id", "tram")
    assert [each["file"] for each in cli.json("documents")[0]["editions"]] == ["tram.pdf"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (scan, "looks like a scan"),
        (lambda: laid_out(TRAMWAY, password="secret"), "protected by a password"),
        (lambda: laid_out(TRAMWAY)[:900], "is damaged"),
        (lambda: b"<html>Please log in</html>", "is damaged"),
        (lambda: bytes(range(256)), "is damaged"),
        (lambda: TRAMWAY.encode() + b"\xe9", "damaged character in line 26"),
        (lambda: b"", "is empty"),
        (lambda: b"a" * (21 << 20), "limit of 20 MB"),
    ],
)
def test_a_bad_file_is_refused_and_the_library_stays(cli, tram, tmp_path, make, cause):
    before = cli.json("documents")
    assert cause in cli.refused("import", saved(tmp_path, make(), "bad.pdf"), *AS_TRAM)
    assert cli.json("documents") == before


def test_a_file_past_the_size_limit_is_refused(cli, tmp_path):
    with (tmp_path / "huge.pdf").open("wb") as file:
        file.truncate(101 << 20)
    assert "limit of 100 MB" in cli.refused("import", tmp_path / "huge.pdf")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "Give it an id and a network"),
        (("--id", "other"), "--network: Say which network"),
        (("--id", "a:b", "--network", "ch"), "cannot be an id"),
        (("--id", "tram", "--network", "fr"), "belongs to the other network"),
    ],
)
def test_an_unknown_document_needs_an_id_and_its_network(cli, tram, tmp_path, options, cause):
    assert cause in cli.refused("import", tmp_path / "tram.txt", *options)


def test_an_import_cancelled_at_the_last_moment_leaves_nothing(app, tmp_path):
    def cancel(share):
        if share == 1:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        app.library.import_file(saved(tmp_path, TRAMWAY), "tram", "ch", cancel)
    assert app.library.documents() == {}


def test_a_new_edition_keeps_the_old_one_until_it_is_removed(cli, tram, tmp_path):
    report = cli("import", saved(tmp_path, TRAMWAY.replace("25 km", "20 km")), "--id", "tram")
    assert "[-25-] {+20+} km/h" in report.output
    assert "25 km/h" in cli("clauses", "tram@1").output
    cli.json("remove", "tram@2")
    assert "25 km/h" in cli("clauses", "tram").output
    cli.json("remove", "tram")
    assert cli.json("clauses") == []
    assert "“tram” is not imported" in cli.refused("clauses", "tram")


def test_one_changed_speed_names_the_content_to_revise(cli, official_documents, tmp_path):
    text = source_text(official_documents, COLLECTION)
    assert len(cli.json("import", saved(tmp_path, text))["documents"]) == 25
    changed = saved(tmp_path, text.replace("cassés 60 km/h", "cassés 50 km/h"))
    [report] = cli.json("import", changed)["reports"]
    assert [(c["kind"], c["new_number"]) for c in report["changes"]] == [("changed", "3.1")]
    assert {each["kind"] for each in report["affected"]} == {"procedure", "summary", "table"}
    assert "ch-horn-failure" not in [each["id"] for each in report["affected"]]


def test_editions_in_two_languages_are_compared_by_their_rules(cli, official_documents):
    for name in (NNTR_2016, NNTR_2024):
        cli.json("import", official_documents / "sources" / name)
    changes = cli.json("compare", "nntr-2016", "nntr-2024")["changes"]
    assert [(c["kind"], (c["old_number"] or c["new_number"])[-3:]) for c in changes] == [
        *(("added", rule) for rule in ("033", "034", "038")),
        *(("removed", rule) for rule in ("001", "005", "015", "018")),
    ]
    assert "The languages differ" in cli("compare", "nntr-2024").output


def test_recording_fingerprints_ends_the_warning(cli, home, tmp_path):
    content = shutil.copytree(Resources.shipped().content, tmp_path / "content")
    text = "9 Sifflet\n\n9.1 Panne\n\nLe train est conduit au pas dans la gare du dépôt.\n"
    cli.json("import", saved(tmp_path, text), "--id", "cff-9.11")

    def changed():
        with closing(App(home, resources=Resources(tmp_path))) as app:
            return app.library.changed_clauses()

    assert {"cff-9.11:9.1", "cff-9.11:3.1"} <= changed()
    cli.json("fingerprints", "--content", content)
    assert "cff-9.11:9.1" not in changed()
    assert "cff-9.11:3.1" in changed(), "a clause that has vanished keeps its warning"
    assert "conduit" not in (content / "fingerprints.yaml").read_text(encoding="utf-8")


def test_a_doubt_is_reported_and_stays_with_the_edition(cli):
    scanned = ROOT / "tests" / "cases" / "documents" / "one-scanned-page.pdf"
    [doubt] = cli.json("import", scanned, *AS_TRAM)["doubts"]
    assert (doubt["id"], doubt["kind"], doubt["places"]) == ("tram", "pages-without-text", ["2"])
    assert "Page 2 has no text" in cli("documents").output


@pytest.mark.parametrize("by_importing", [False, True])
def test_what_an_earlier_version_misread_is_read_again(cli, app, tram, tmp_path, by_importing):
    right = cli.json("clauses")
    misread_by_earlier_version(app)
    assert cli.json("clauses") != right
    assert "railrules reread" in cli("documents").output
    command = ("import", saved(tmp_path, TRAMWAY), *AS_TRAM) if by_importing else ("reread",)
    assert cli.json(*command)["documents"][0]["outcome"] == "read-again"
    assert cli.json("clauses") == right
    assert len(cli.json("documents")[0]["editions"]) == 1
    assert "No document needs" in cli("reread").output


def test_the_library_of_the_first_release_is_read_again(cli, app):
    app.home.mkdir(parents=True, exist_ok=True)
    shutil.copy(ROOT / "tests" / "fixtures" / "releases" / "1.0.0" / "library.sqlite", app.home)
    before = cli.json("clauses", "invented")
    assert [each["id"] for each in cli.json("reread")["documents"]] == ["invented"]
    assert cli.json("clauses", "invented") == before


def test_a_file_that_is_refused_today_keeps_its_earlier_reading(cli, app, tram):
    misread_by_earlier_version(app)
    with closing(sqlite3.connect(app.library.path)) as connection, connection:
        connection.execute("update files set name = 'tram.html'")
    before = cli.json("clauses")
    assert "HTML format" in cli.json("reread")["refused"][0]
    assert (cli.json("clauses"), cli.json("reread")["refused"]) == (before, [])
