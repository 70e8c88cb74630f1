import csv
import json

import pytest

from assistant.rules.check import coverage
from assistant.rules.glossary import terms_in
from assistant.rules.loader import ContentFolder
from assistant.rules.scenarios import play
from assistant.ui.kit.icons import has_icon
from tests.fixtures.content_ids import RELEASED_IDS, ids_of
from tests.support.content import ROOT


def cases(name):
    with (ROOT / "tests" / "cases" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


@pytest.fixture(scope="module")
def folder():
    return ContentFolder(ROOT / "content")


@pytest.fixture(scope="module")
def played(folder):
    book = folder.rulebook
    return [play(book, f.path.stem, s.answers) for f in folder.scenarios() for s in f.value]


def test_check_finds_nothing(cli):
    assert cli.json("check")["problems"] == []


def test_every_clause_that_states_a_rule_is_cited(folder):
    marked = {row["ref"] for row in cases("clauses.tsv") if row["must be covered"] == "yes"}
    assert len(marked) == 472
    assert marked <= {f"{d}:{n}" for d, each in folder.outline().items() for n in each.rules}
    assert [each.missing for each in coverage(folder) if each.missing] == []


def test_every_outcome_has_a_scenario(folder, played):
    procedures = folder.rulebook.procedures.values()
    ends = {(p.id, name) for p in procedures for name, step in p.steps.items() if step.is_end}
    assert ends - {(v.procedure.id, v.step_id) for walk in played for v in walk.visits} == set()


def test_a_scenario_passes_through_the_clause_of_each_reference_situation(played):
    walked = {ref for walk in played for step in walk.steps for ref in step.cites}
    assert {row["clause"] for row in cases("scenarios.tsv")} - walked == set()


@pytest.mark.parametrize("release", sorted(RELEASED_IDS.iterdir()), ids=lambda path: path.stem)
def test_every_released_id_stays_with_no_fewer_answers(folder, release):
    now = ids_of(folder.rulebook)
    for kind, released in json.loads(release.read_text("utf-8")).items():
        assert [each for each, count in released.items() if now[kind].get(each, -1) < count] == []


def test_icons_exist(folder):
    book = folder.rulebook
    named = [each.icon for each in (*book.topics.values(), *book.procedures.values()) if each.icon]
    assert [name for name in named if not has_icon(name)] == []


def test_an_abbreviation_has_each_of_its_meanings_on_its_own_network(folder):
    found = terms_in(["Mode « SB », pas SBB."], folder.rulebook.glossary, "ch")
    assert [each.term for each in found].count("SB") == 2
    assert {each.network for each in found} == {"ch"}
    [german] = terms_in(["Gemäss FDV"], folder.rulebook.glossary, "ch")
    assert (german.term, german.meaning[:21]) == ("FDV", "Prescriptions suisses")
