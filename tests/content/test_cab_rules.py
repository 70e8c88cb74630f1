"""What every shipped procedure must keep to, for the bar and the steps to be believed."""

import pytest

from assistant.base.resources import Resources
from assistant.rules.loader import ContentFolder


@pytest.fixture(scope="module")
def steps():
    procedures = ContentFolder(Resources.shipped().content).rulebook.procedures.values()
    return {f"{p.id}/{key}": step for p in procedures for key, step in p.steps.items()}


def test_a_restriction_with_a_place_says_whether_it_is_the_running_limit(steps):
    limits = {key: step.restriction for key, step in steps.items() if step.restriction}
    assert not [key for key, limit in limits.items() if limit.where and limit.local is None]


@pytest.mark.parametrize("procedure_id", ["ch-pantograph-secured-down", "ch-rerailed-vehicle"])
def test_a_procedure_that_follows_from_another_is_linked(steps, procedure_id):
    assert any(step.opens == procedure_id for step in steps.values())


@pytest.mark.parametrize(
    ("ref", "written"),
    [
        ("pct-14:complement-1-3.4", "R 300.14 compl. 1, 3.4"),
        ("pct-1:annexe-1", "R 300.1 ann. 1"),
        ("pct-14:3.4", "R 300.14 3.4"),
    ],
)
def test_a_clause_of_a_supplement_is_written_for_people(ref, written):
    assert ContentFolder(Resources.shipped().content).rulebook.citation(ref) == written


@pytest.mark.parametrize(
    ("language", "annex", "supplement"),
    [
        ("fr", "ann.", "compl."),
        ("de", "Anl.", "Beil."),
        ("it", "all.", "annesso"),
        ("en", "annex", "suppl."),
    ],
)
def test_a_citation_names_its_part_in_the_readers_language(app, language, annex, supplement):
    book = app.rules.content.rulebook(language)
    assert book.citation("pct-1:annexe-1") == f"R 300.1 {annex} 1"
    assert book.citation("pct-14:complement-1-3.4") == f"R 300.14 {supplement} 1, 3.4"
