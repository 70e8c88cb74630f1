import pytest

from assistant.rules.conditions import conditions_of
from assistant.rules.procedure import Answer, Procedure, Step
from assistant.rules.reference import Summary
from assistant.services.search.alignment import aligned
from assistant.services.search.line_clauses import clauses_by_line


def first(search, query, network="ch"):
    return search.find(query, network).hits[0]


def test_a_figure_comes_with_its_step_clause_and_condition(search):
    hit = first(search, "vitesse avec un seul ton du typhon")
    assert (hit.entry.id, hit.cites[0], hit.confident) == ("ch-horn-failure", "cff-9.11:9.1", True)
    condition, _, statement = hit.extract.text.partition(" → ")
    assert "seul ton" in condition
    assert statement.count("160") == 1
    assert hit.step in [part.step for part in hit.entry.parts if "160" in part.wording["fr"]]


@pytest.mark.parametrize(
    ("query", "network", "figure"),
    [
        ("Wie lange muss ich Befehle aufbewahren?", "ch", "24"),
        ("parabrezza crepato a che velocità posso andare", "ch", "80"),
        ("how far on sight after a detonator", "fr", "3000"),
        ("Geschwindigkeit über den Ablaufberg", "ch", "15"),
    ],
)
def test_the_extract_holds_the_figure_that_is_asked_for(search, query, network, figure):
    assert figure in first(search, query, network).extract.text


def test_a_procedure_named_as_a_whole_shows_when_it_applies_and_no_branch(search):
    hit = first(search, "sifflet en panne")
    assert (hit.step, hit.extract.text) == (None, hit.entry.context["fr"])


@pytest.mark.parametrize(
    ("query", "term"),
    [
        ("Qu’est-ce qu’un chef de manœuvre ?", "Chef de manœuvre"),
        ("was bedeutet BMA", "BMA"),
        ("que signifie convoi", "Convoi"),
    ],
)
def test_a_term_is_answered_by_its_definition(search, query, term):
    hit = first(search, query)
    assert hit.entry.defines and hit.confident
    assert hit.title.text.startswith(term)


@pytest.mark.parametrize(
    "query", ["Wann kommt der Lohn?", "recette de la fondue", "prix du billet pour le tunnel"]
)
def test_shared_words_make_no_confident_hit(search, query):
    assert not any(hit.confident for hit in search.find(query, "ch").hits)


@pytest.mark.parametrize(
    ("query", "document"),
    [
        ("Streckengeschwindigkeit Bern Thun", "radn"),
        ("code de défaut 4711 sur le Dosto", "rolling-stock"),
        ("prescriptions locales de Renens", "i-30111"),
        ("start of mission in level 2", "level-2"),
    ],
)
def test_the_document_that_we_lack_is_named(search, query, document):
    assert document in search.find(query, "ch").elsewhere


def ask(*targets):
    return Step(ask="?", answers=tuple(Answer(each, each) for each in targets))


def test_a_step_holds_under_the_answers_on_every_way_to_it():
    steps = {
        "a": ask("b", "other"),
        "b": ask("left", "either", "either"),
        "left": Step(do=".", to="joined"),
        "either": Step(do=".", to="joined"),
        "joined": Step(outcome="."),
        "other": Step(outcome="."),
    }
    conditions = conditions_of(Procedure("ch-p", "P", ("driver",), "general", steps))
    assert conditions["a"] == []
    assert conditions["left"] == [[("a", 0)], [("b", 0)]]
    assert conditions["either"] == [[("a", 0)], [("b", 1), ("b", 2)]]
    assert conditions["joined"] == [[("a", 0)]]


def test_lines_go_to_the_clause_that_has_their_words():
    clauses = {"d:1": {"train", "door"}, "d:2": {"train", "horn"}}
    assert aligned([{"train", "horn"}, {"train", "door"}], clauses) == ["d:2", "d:1"]


@pytest.mark.parametrize(
    ("recorded", "expected"),
    [
        (["d:2", "d:2"], "d:2"),
        (["d:2"], "d:1"),
        (["d:9", "d:2"], "d:1"),
        ([], "d:1"),
        (["d:2 d:1", "d:2"], "d:2 d:1"),
    ],
)
def test_recorded_clauses_count_only_while_they_fit_the_summary(recorded, expected):
    summary = Summary("ch-s", "S", "general", "Un.\nDeux.", ("d:1", "d:2"))
    assert clauses_by_line(summary, {"ch-s": recorded}) == [tuple(expected.split()), ("d:2",)]
