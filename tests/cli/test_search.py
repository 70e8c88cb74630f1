def test_hits_as_json(cli):
    hits = cli.json("search", "PN hors service", "--network", "ch", "--limit", "2", "--lang", "fr")
    assert len(hits) == 2
    assert (hits[0]["kind"], hits[0]["id"]) == ("procedure", "ch-l1-e-crossing-balise")
    assert "PN hors service" in hits[0]["title"]
    assert hits[0]["cites"][0] == "cff-l1:6.1"


def test_people_see_the_correction_and_the_clause(cli):
    output = cli("search", "pantograhpe", "choc", "--network", "ch").output
    assert "Searched for “pantographe” instead of “pantograhpe”." in output
    assert "(ch-pantograph-shock)\n    Procedure · " in output


def test_nothing_found_is_no_error(cli):
    assert cli.json("search", "", "--network", "fr") == []
    assert cli.json("search", "(*", "--network", "fr") == []
    output = cli("search", "Diplory", "--network", "fr").output
    assert "Nothing found" in output
    assert "on the other network: CFF" in output


def test_bad_options_are_refused(cli):
    assert "--network" in cli.refused("search", "frein")
    assert "--limit" in cli.refused("search", "frein", "--network", "ch", "--limit", "0")
    assert "--limt" in cli.refused("search", "frein", "--network", "ch", "--limt", "3")


def test_check_reports_a_faulty_vocabulary(cli, tmp_path):
    (tmp_path / "content" / "ch").mkdir(parents=True)
    (tmp_path / "content" / "vocabulary.yaml").write_text("notions:\n  door: {es: [puerta]}\n")
    result = cli("check", "--content", tmp_path / "content")
    assert result.exit_code == 1
    assert "vocabulary.yaml:2" in result.output


def test_another_roles_procedure_says_so(cli):
    query = ("search", "rail cassé", "--network", "ch", "--limit")
    assert "For another role" not in cli(*query, "1").output
    assert "For another role: Signaller · Procedure" in cli(*query, "10").output


def test_a_hit_has_its_step_and_its_confidence(cli):
    hit, *_ = cli.json("search", "horn one tone how fast", "--network", "ch")
    assert hit["confident"]
    assert hit["step"]
    assert "160" in hit["extract"]


def test_no_rule_is_said_first_and_the_query_is_kept(cli, tmp_path):
    query = "=line speed between Bern and Thun"
    for each in (query, query, "klaxon"):
        output = cli("search", each, "--network", "ch").output
        assert output.startswith("No rule found\nNot in railrules: RADN") == (each == query)
    (kept,) = cli.json("unanswered", "--csv", tmp_path / "kept.csv", "--clear")
    assert (kept["query"], kept["network"], kept["times"]) == (query, "ch", 2)
    assert f"'{query};ch;driver;" in (tmp_path / "kept.csv").read_text("utf-8-sig")
    assert cli.json("unanswered") == []


def test_a_tramway_rule_says_so(cli):
    assert "For tramways only · Summary" in cli("search", "tram aiguille", "--network", "ch").output


def test_line_clauses_need_the_documents(cli):
    assert "No document is imported" in cli.refused("line-clauses")
