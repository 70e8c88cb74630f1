import pytest


def test_without_a_version_it_lists_them(cli):
    assert "3.6.0         B3R2" in cli("baseline").stdout
    listed = cli.json("baseline")
    assert (len(listed), listed[0]) == (7, {"version": "2.2.2+", "baseline": "B2"})


def test_it_prints_rules_exemptions_and_change_requests(cli):
    text = cli("baseline", "3.6.0").stdout
    for words in (
        "11 rules apply",
        "(NNTR 2024 CCS-011)",
        "L1 LS border exemption:",
        "Doubtful reading:",
        "CR 782, 1263,",
        "5.10.2.8",
        "Required as a precaution\n    CR 1091",
    ):
        assert words in text
    assert "CCS-003" not in text


def test_a_version_of_two_words_needs_no_quotes(cli):
    text = cli("baseline", "4.0.0", "SV3.0").stdout
    assert "8 rules apply" in text
    assert "None is required" in text
    assert "Doubtful" not in text


def test_the_inferred_version_is_shown_as_doubtful(cli):
    assert "Doubtful reading:" in cli("baseline", "SV2.1").stdout
    assert "SRS 3.6.0" in cli.json("baseline", "SV2.1", "--lang", "fr")["doubt"]


def test_json_has_each_rule_and_request_with_its_clause(cli):
    found = cli.json("baseline", "b3mr1", "--lang", "fr")
    assert (found["version"], found["baseline"], found["doubt"]) == ("3.4.0", "B3MR1", None)
    assert next(rule for rule in found["rules"] if rule["number"] == "CCS-022") == {
        "number": "CCS-022",
        "id": "ch-nntr-2024-ccs-022",
        "title": "CCS-022 : marche arrière en mode Unfitted",
        "cites": ["nntr-2024:CCS-022"],
        "scope": "Véhicules à une seule cabine pour les deux sens.",
        "border_exemption": "Règle facultative.",
    }
    assert found["change_requests"][-1] == {
        "number": "1414",
        "condition": None,
        "precaution": False,
        "cites": ["nntr-2024:CCS-008"],
    }
    assert "L1 LS" in found["border_exemption_scope"]
    assert "croix" in found["change_request_doubt"]


@pytest.mark.parametrize("language", ["fr", "de", "it", "en"])
def test_the_answer_does_not_depend_on_the_language(cli, language):
    found = cli.json("baseline", "2.3.0d", "--lang", language)
    exempt = [rule["number"] for rule in found["rules"] if rule["border_exemption"]]
    assert exempt == ["CCS-006", "CCS-016", "CCS-022", "CCS-038"]
    assert len(found["change_requests"]) == 67


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("B2", "fits several versions. Choose one of: 2.2.2+, 2.3.0d."),
        ("4.0.0", "4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0."),
        ("3.5.0", "There is no version “3.5.0”"),
        ("", "There is no version"),
    ],
)
def test_an_unclear_version_is_refused_with_the_choices(cli, typed, message):
    assert message in cli.refused("baseline", typed)
