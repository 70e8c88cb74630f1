import pytest


def test_procedures_give_the_keys_that_scripts_rely_on(cli):
    listed = {
        each["id"]: each for each in cli.json("procedures", "--network", "ch", "--lang", "fr")
    }
    assert {each["network"] for each in listed.values()} == {"ch"}
    crossing = listed["ch-l1-e-crossing-balise"]
    assert (crossing["roles"], crossing["start"]) == (["driver"], "brake")
    wanted = {
        "id": "supervised",
        "kind": "warning",
        "cites": ["cff-l1:6.1"],
        "next": [{"label": "", "to": "guarded"}],
        "vmax_kmh": 5,
        "on_sight": False,
        "stop": False,
        "opens": None,
    }
    assert wanted.items() <= crossing["steps"][1].items()


def test_only_questions_take_an_answer(cli):
    waiting = cli.json("walk", "ch-l1-e-crossing-balise")
    assert (waiting["path"], waiting["finished"]) == (["brake", "supervised", "guarded"], False)
    done = cli.json("walk", "ch-l1-e-crossing-balise", "--answers", "1,2")
    assert (done["path"][-1], done["finished"], done["vmax_kmh"]) == ("go-on-ls", True, 5)


def test_with_no_answers_it_asks_at_the_terminal(cli):
    result = cli("walk", "ch-horn-failure", "--lang", "fr", typed="7\n2\n" * 3)
    assert result.exit_code == 0
    assert "160\u00a0km/h" in result.stdout
    assert "No answer" in cli.refused("walk", "ch-horn-failure")


@pytest.mark.parametrize(
    ("answers", "cause"),
    [("1,2,1", "Too many answers"), ("9", "answers 1 to 3"), ("0", "answers 1 to 3"), ("a", "“a”")],
)
def test_wrong_answers_are_refused(cli, answers, cause):
    assert cause in cli.refused("walk", "ch-l1-e-crossing-balise", "--answers", answers)


def test_an_unknown_procedure_is_refused(cli):
    assert "no procedure “nothing”" in cli.refused("walk", "nothing")


def test_reference_listings_keep_to_one_network_and_put_superseded_rules_last(cli):
    summaries = cli.json("rules", "--network", "ch")
    assert [each["superseded"] for each in summaries] == sorted(e["superseded"] for e in summaries)
    assert summaries[-1]["cites"][0].startswith("nntr-2016:")
    for command in ("rules", "tables", "glossary"):
        assert {each["network"] for each in cli.json(command, "--network", "fr")} == {"fr"}
