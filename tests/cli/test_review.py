import pytest

from assistant.rules.digests import digest
from assistant.rules.procedure import Restriction, Step
from tests.support.content import PROCEDURE, ROOT, content_folder
from tests.support.layers import (
    BOOKLET,
    edit,
    import_text,
    invented_layer,
    pdf_words,
    problems,
    states,
)

CALLER = """\
id: ch-caller
title: Appelant
roles: [driver]
topic: vehicle
steps:
  go: {outcome: Suivre l’autre., opens: ch-invented, required: true, cites: [cff-9.11:2.1]}
"""


@pytest.fixture
def rules(tmp_path):
    folder = content_folder(tmp_path, PROCEDURE)
    (folder / "ch/procedures/ch-caller.yaml").write_text(CALLER, "utf-8")
    return folder


def approve(cli, folder, *ids, options=()):
    for each in ids:
        cli.json("review", "approve", each, "--by", "Reviewer One", "--content", folder, *options)


def test_everything_that_ships_is_unreviewed_and_emergencies_come_first(cli, app):
    listed, book = cli.json("review", "status"), app.rulebook
    assert not (ROOT / "content/approvals").exists()
    assert {(e["state"], e["by"], e["on"]) for e in listed} == {("unreviewed", None, None)}
    assert len(listed) == len(book.procedures) + len(book.summaries) + len(book.tables)
    emergencies = {each.id for each in book.procedures.values() if each.emergency}
    assert {each["id"] for each in listed[: len(emergencies)]} == emergencies
    following = book.procedures[listed[len(emergencies)]["id"]]
    assert any(s.restriction and s.restriction.stop for s in following.steps.values())


def test_an_edit_makes_the_item_and_its_callers_lapse_until_it_is_undone(cli, rules, app):
    approve(cli, rules, "ch-invented", "ch-caller")
    first = cli.json("review", "status", "--content", rules)[0]
    assert (first["by"], first["on"]) == ("Reviewer One", str(app.now().date()))
    [file] = (each for each in (rules / "ch/procedures").iterdir() if each.stem != "ch-caller")
    file.write_text("# A comment is not read.\n" + file.read_text("utf-8"), "utf-8")
    edit(rules / "ch/procedures/ch-caller.yaml", "topic:", "keywords: [jamais lu]\ntopic:")
    assert set(states(cli, rules).values()) == {"approved"}
    edit(file, "40", "30")
    assert states(cli, rules) == {"ch-invented": "changed", "ch-caller": "changed"}
    shown = cli("review", "show", "ch-caller", "--content", rules).stdout
    assert "[-40-] {+30+}" in shown
    assert "Suivre l’autre" not in shown
    edit(file, "30", "40")
    edit(rules / "ch/procedures/ch-caller.yaml", "Suivre", "Voir")
    assert states(cli, rules) == {"ch-invented": "approved", "ch-caller": "changed"}


def test_a_digest_stays_what_operators_have_recorded():
    step = Step(do="Ralentir.", restriction=Restriction(vmax_kmh=40), cites=("a:1",), to="end")
    assert digest(step) == "e3c660558146ab6f"


def test_each_language_is_approved_by_itself(cli, tmp_path):
    layer = invented_layer(cli, tmp_path)
    approve(cli, layer, "ch-horn-failure", "ch-own-bellows", options=("--lang", "it"))
    own = {"ch-own-bellows": "approved"}
    assert states(cli, layer, "--lang", "it") == own | {"ch-horn-failure": "approved"}
    assert states(cli, layer, "--lang", "fr") == states(cli, layer) == own


def test_a_number_or_a_note_that_was_not_read_makes_an_approval_lapse(cli, tmp_path):
    layer = invented_layer(cli, tmp_path)
    approve(cli, layer, "ch-horn-failure", "ch-cab-access", "ch-brake-categories")
    cli.json("layer", "contact", layer, "Chef-circulation", "1300")
    cli.json("layer", "note", layer, "ch-brake-categories", "Hinweis")
    assert [key for key, state in states(cli, layer).items() if state == "approved"] == [
        "ch-cab-access"
    ]


def test_a_clause_counts_even_if_it_was_imported_after_the_approval(cli, rules, tmp_path):
    approve(cli, rules, "ch-invented")
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=40))
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=40).replace("bureau", "poste"))
    assert states(cli, rules) == {"ch-invented": "approved"}
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=20))
    assert states(cli, rules) == {"ch-invented": "changed"}
    approve(cli, rules, "ch-invented")
    assert states(cli, rules) == {"ch-invented": "approved"}
    assert "seul ton, rouler" not in (rules / "approvals/ch-invented.fr.yaml").read_text("utf-8")


def test_an_approval_holds_for_the_edition_that_the_rules_were_written_from(
    cli, tmp_path, official_documents
):
    layer, booklet = invented_layer(cli, tmp_path), "sources/cff-p20000800-v40.fr.txt"
    approve(cli, layer, "ch-horn-failure", "ch-cab-access")
    cli.json("import", official_documents / booklet)
    assert set(states(cli, layer).values()) == {"approved"}
    later = tmp_path / "later.txt"
    later.write_text((official_documents / booklet).read_text("utf-8"), "utf-8")
    edit(later, "typhon défectueux vmax 160", "typhon défectueux vmax 140")
    cli.json("import", later)
    assert states(cli, layer) == {"ch-horn-failure": "changed", "ch-cab-access": "approved"}


def test_a_damaged_or_renamed_file_approves_nothing_and_is_reported(cli, rules):
    approve(cli, rules, "ch-invented")
    file = rules / "approvals/ch-invented.fr.yaml"
    (rules / "approvals/ch-caller.fr.yaml").write_bytes(file.read_bytes())
    file.write_text("<<<<<<< ours\n" + file.read_text("utf-8"), "utf-8")
    assert states(cli, rules) == {}
    assert len([each for each in problems(cli, rules) if ".fr.yaml" in each]) == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("approve", "ch-nothing", "--by", "A"), "no procedure, summary or table"),
        (("approve", "ch-invented", "--by", " "), "--by: Give your name"),
        (("approve", "ch-invented", "--by", "x" * 500), "120 characters"),
        (("reject", "ch-invented", "--by", "A", "--remark", " "), "Say why"),
    ],
)
def test_a_bad_decision_is_refused(cli, rules, arguments, cause):
    assert cause in cli.refused("review", *arguments, "--content", rules)
    assert not (rules / "approvals").exists()


@pytest.mark.parametrize("name", ["no", "0123", "A: #b", "«É» <b>", "\"q'"])
def test_any_name_is_kept_as_it_was_typed(cli, rules, name):
    cli.json("review", "reject", "ch-caller", "--by", name, "--remark", "a\n b", "--content", rules)
    listed = {each["id"]: each for each in cli.json("review", "status", "--content", rules)}
    assert [listed["ch-caller"][key] for key in ("state", "by", "remark")] == [
        "rejected",
        name,
        "a\n b",
    ]


def test_the_book_has_the_clause_the_paths_and_a_place_to_sign(cli, rules, tmp_path):
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=160))
    cli.json("review", "book", "--content", rules, "--pdf", tmp_path / "book.pdf")
    words = pdf_words((tmp_path / "book.pdf").read_bytes())
    fingerprint = cli.json("review", "show", "ch-invented", "--content", rules)["fingerprint"]
    for each in ("rouler à 160 km/h", "40 km/h: NOT in the cited clauses", "Paths", fingerprint):
        assert each in words
    assert words.count("Signature") == 2
