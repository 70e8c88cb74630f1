import shutil

import pytest

from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES
from assistant.search.phrasings import FOLDER_NAME, read_phrasings
from assistant.services.app import App

SHIPPED = Resources.shipped()


@pytest.fixture
def taught(tmp_path, warm_cache):
    """Search over two procedures, with these files of phrasings alone."""

    def search_with(**files):
        content = tmp_path / "rules" / "content"
        for folder in ("ch/procedures", FOLDER_NAME):
            (content / folder).mkdir(parents=True, exist_ok=True)
        for name in ("ch-horn-failure", "ch-mirror-failure"):
            shutil.copy(SHIPPED.content / f"ch/procedures/{name}.yaml", content / "ch/procedures")
        for name, text in files.items():
            (content / FOLDER_NAME / f"{name}.yaml").write_text(text, encoding="utf-8")
        return App(tmp_path / "home", resources=Resources(content.parent), language="fr").search

    return search_with


HORN = "cff-9.11:9.1:\n  fr: [le canard est enroué]\n"


def test_a_phrasing_leads_to_the_step_on_its_clause_though_no_rule_has_its_words(taught):
    assert taught().find("canard enroué", "ch").hits == []
    hit = taught(horn=HORN).find("canard enroué", "ch").hits[0]
    assert (hit.entry.id, hit.cites[0]) == ("ch-horn-failure", "cff-9.11:9.1")
    assert "canard" not in hit.extract.text


def test_a_procedure_without_phrasings_is_not_outdone_by_one_that_has_some(taught):
    search = taught(horn="cff-9.11:9.1:\n  fr: [sifflet cassé côté conducteur]\n")
    hit = search.find("rétroviseur cassé côté conducteur", "ch").hits[0]
    assert hit.entry.id == "ch-mirror-failure"


def test_a_faulty_file_of_phrasings_leaves_the_others_at_work(taught):
    search = taught(horn=HORN, broken="cff-9.11:4: [")
    assert search.find("canard enroué", "ch").hits[0].entry.id == "ch-horn-failure"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("cff-9.11:9.1:\n  fr: [a]\ncff-9.11:99:\n  fr: [b]\n", "own.yaml:3"),
        ("cff-9.11:9.1:\n  es: [bocina]\n", "own.yaml:"),
    ],
)
def test_check_reports_faulty_phrasings(cli, tmp_path, text, cause):
    for folder in ("ch", FOLDER_NAME):
        (tmp_path / "content" / folder).mkdir(parents=True)
    (tmp_path / "content" / FOLDER_NAME / "own.yaml").write_text(text)
    result = cli("check", "--content", tmp_path / "content")
    assert result.exit_code == 1
    assert cause in result.output


def test_every_clause_is_asked_for_in_all_languages():
    phrasings = read_phrasings(SHIPPED.content / FOLDER_NAME)
    assert len(phrasings) > 1700
    assert [ref for ref, each in phrasings.items() if set(each) != set(LANGUAGES)] == []


def test_other_procedures_on_the_same_clause_are_not_offered_as_the_rule(search):
    hits = search.find("quelqu'un est tombé du quai", "ch").hits
    assert [hit.entry.id for hit in hits if hit.confident] == ["ch-danger"]
