import datetime
import json
import shutil

import pytest

from assistant.base.resources import Resources
from assistant.services.app import App
from assistant.services.layers.editing import start_layer
from assistant.services.layers.schemas import MODELS, json_schema
from assistant.services.layers.workbench import Workbench
from tests.support.clock import Clock
from tests.support.content import ROOT
from tests.support.layers import edit, install, invented_layer, pdf_words, problems
from tests.support.packs import FORM, day
from tests.support.trains import LOADS

REFERRAL, DOUBT = "ch-air-suspension-fault/booklet", "ch-cab-access/count"


@pytest.fixture
def layer(cli, tmp_path):
    return invented_layer(cli, tmp_path)


def test_a_pack_lays_everything_over_the_shipped_rules(cli, layer, home, tmp_path):
    shipped = len(cli.json("procedures"))
    cli.json("layer", "refer", layer, REFERRAL, "ch-own-bellows")
    cli.json("layer", "contact", layer, "Helpdesk Rollmaterial", "044 000 00 00")
    cli.json("layer", "rule", layer, DOUBT, "Er zählt mit.", "--by", "Reviewer One")
    edit(layer.parent / cli.json("layer", "copy", layer, "ch-horn-failure")["file"], "160", "120")
    for text, first, last in (("Heute", 0, 0), ("Morgen", 1, 9)):
        dates = ("--valid-from", day(first), "--valid-until", day(last))
        cli.json("layer", "note", layer, "ch-horn-failure/limit", text, *dates)
    (layer / "forms").mkdir()
    (layer / "forms/note.yaml").write_text(FORM, "utf-8")
    (layer / "README.md").write_text("Stays behind.")
    cli.json("operator-tables", "load", "normal-loads", LOADS, "--name", "Lasten")
    cli.json("layer", "table", layer, "normal-loads", "Lasten")
    cli.json("operator-tables", "remove", "normal-loads", "Lasten")
    install(cli, layer)

    assert len(cli.json("procedures")) == shipped + 1
    assert cli.json("check")["problems"] == []
    walked = cli("walk", "ch-horn-failure", "--answers", 2, "--lang", "it").stdout
    for words in ("120 km/h", "044 000 00 00", "Heute"):
        assert words in walked
    for words in ("[FR]", "GSM-R 1832", "Morgen"):
        assert words not in walked
    assert "ch-invented-note" in [each["id"] for each in cli.json("forms")]
    assert [each["name"] for each in cli.json("operator-tables", "list")] == ["Lasten"]
    assert "comes with the rule update" in cli.refused(
        "operator-tables", "remove", "normal-loads", "Lasten"
    )
    for layout in ("compact", "full"):
        card = tmp_path / "card.pdf"
        cli.json("cards", "ch-horn-failure", "--pdf", card, "--layout", layout)
        assert "Morgen" in pdf_words(card.read_bytes())

    clock = Clock()
    app = App(home, language="fr", now=clock)
    assert app.rulebook.whole("ch-air-suspension-fault").includes.keys() >= {"ch-own-bellows"}
    assert app.operator_tables.in_use("reduced-load")
    app.operator_tables.use("normal-loads", None)
    assert not app.operator_tables.in_use("reduced-load")
    assert app.packs.step_changed_on(DOUBT) == day(0)
    assert not app.packs.step_changed_on("ch-cab-access/permit")
    clock.move(days=29)
    assert app.packs.step_changed_on(DOUBT)
    clock.move(days=1)
    assert not app.packs.step_changed_on(DOUBT)
    app.close()

    cli.json("pack", "rollback")
    assert len(cli.json("procedures")) == shipped
    assert cli.json("operator-tables", "list") == []


@pytest.fixture
def later(tmp_path):
    """The rules of a later version of the program."""
    later = tmp_path / "later"
    for name in ("content", "forms", "i18n"):
        shutil.copytree(ROOT / name, later / name)
    edit(later / "content/ch/procedures/ch-horn-failure.yaml", "vmax_kmh: 160", "vmax_kmh: 140")
    edit(later / "content/ch/procedures/ch-cab-access.yaml", "Il est compté ici", "Il ne l’est pas")
    return later


def test_our_corrections_reach_a_device_and_show_with_the_next_pack(
    cli, layer, later, app, monkeypatch
):
    cli.json("review", "approve", "ch-horn-failure", "--by", "Reviewer One", "--content", layer)
    install(cli, layer)
    monkeypatch.setattr(Resources, "shipped", lambda: Resources(later))
    assert cli.json("walk", "ch-horn-failure", "--answers", 2)["vmax_kmh"] == 140
    listed = {each["id"]: each["state"] for each in cli.json("review", "status")}
    assert listed["ch-horn-failure"] == "changed"
    install(cli, layer, 2)
    changes = cli.json("pack", "changes", "--lang", "fr")["changes"]
    assert [each["id"] for each in changes] == ["ch-cab-access", "ch-horn-failure"]
    app.packs.look_again()
    assert app.packs.active.changed_steps == (DOUBT, "ch-horn-failure/limit")


def test_check_tells_when_our_rules_change_under_the_layer(cli, layer, later, app, tmp_path):
    cli.json("layer", "copy", layer, "ch-horn-failure")
    cli.json("layer", "rule", layer, DOUBT, "Er zählt mit.", "--by", "Reviewer One")
    cli.json("layer", "note", layer, "ch-cab-access/permit", "Unberührt")
    shipped = App(tmp_path / "other", resources=Resources(later)).content
    bench = Workbench(layer, shipped, app.library, app.now)

    found = [str(each.message).partition(" has")[0] for each in app.checks.of_layer(bench.content)]
    assert found == ["The shipped “ch-horn-failure: limit”", f"The shipped “{DOUBT}”"]
    assert app.checks.of_layer(bench.content, authoring=False) == []
    assert bench.content.rulebook("fr").procedures["ch-cab-access"].steps["count"].ruling.outdated
    assert "140" in " ".join(bench.shipped_wording("ch-horn-failure", app.t))
    bench.editor().accept(bench.to_accept())
    bench.follow()
    assert app.checks.of_layer(bench.content) == []


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("ch/notes/a.yaml", f"- {{at: {DOUBT}, text: X}}", "a.yaml:1: The layer does not record"),
        ("ch/notes/a.yaml", "\n- {at: ch-cab-access/no, text: X}", "a.yaml:2: “ch-cab-access/no”"),
        ("ch/notes/a.yaml", f"- {{at: {DOUBT}, txt: X}}", "“txt” is not valid"),
        ("ch/note/a.yaml", "- x", "reads no file of this name"),
        ("ch/notes/a.yaml.txt", "- x", "reads no file of this name"),
        ("ch/contacts/a.yaml", "- {name: Fahrdienst, number: '1'}", "Fahrdienstleiter"),
        ("ch/referrals/a.yaml", f"- {{at: {DOUBT}, opens: ch-own-bellows}}", "not a referral"),
        ("ch/referrals/a.yaml", f"- {{at: {REFERRAL}, opens: fr-danger}}", "other network"),
        ("ch/facts/a.yaml", "- {id: ch-whistle-failed, title: X}", "shipped rules use the id"),
        ("layer.yaml", "operator: X\nlanguage: [de, fr]", "layer.yaml:2"),
        ("operator-tables/a.json", "{", "a.json:1"),
    ],
)
def test_a_fault_is_named_by_file_and_line(cli, layer, name, text, cause):
    (layer / name).parent.mkdir(exist_ok=True)
    (layer / name).write_text(text, "utf-8")
    assert cause in "\n".join(problems(cli, layer))


def test_a_replacement_cannot_hide_an_emergency(cli, layer):
    cli.json("layer", "copy", layer, "ch-fire-on-board")
    assert problems(cli, layer) == []
    edit(layer / "ch/procedures/ch-fire-on-board.yaml", "emergency: true\n", "")
    assert "replaces an emergency" in problems(cli, layer)[0]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("new", "--operator", "X", "--language", "fr"), "is not empty"),
        (("procedure", "ch-horn-failure", "--title", "X"), "is taken"),
        (("procedure", "ch-../../x", "--title", "X"), "starts with ch- or fr-"),
        (("copy", "ch-horn-failure", "--as", "fr-horn"), "other network"),
        (("contact", "Nobody", "1"), "No step informs"),
        (("note", "../x", "X"), "is no step"),
        (("note", DOUBT, "X", "--valid-until", "1.1.2020"), "before today"),
        (("rule", "ch-cab-access/permit", "X", "--by", "A"), "no doubt"),
        (("accept", "ch-danger"), "neither replaces nor adds"),
    ],
)
def test_a_bad_addition_is_refused_and_writes_nothing(cli, layer, arguments, cause):
    before = sorted(layer.rglob("*"))
    assert cause in cli.refused("layer", arguments[0], layer, *arguments[1:])
    assert sorted(layer.rglob("*")) == before


def test_approval_can_be_required_of_emergencies_in_each_language(cli, layer, app, tmp_path):
    edit(layer / "layer.yaml", "approved_in: [de]", "approved_in: [de, fr]")
    edit(layer / "layer.yaml", "networks: [ch, fr]", "networks: [ch]")
    cli.json("pack", "keygen", tmp_path / "k")
    build = ("pack", "build", layer, tmp_path / "p", "--key", tmp_path / "k.key", "--version", 1)
    refused = cli(*build, "--require-approval", "emergencies", "--json")
    emergencies = [each for each in app.rulebook.procedures_for("ch") if each.emergency]
    assert len(json.loads(refused.stdout)["problems"]) == 2 * len(emergencies) + 1
    assert cli(*build).exit_code == 0


def test_the_schemas_come_from_the_model_and_each_file_names_its_own(layer, cli):
    step = json_schema("procedures")["definitions"]["Step"]
    assert {"ask", "restriction", "cites"} <= set(step["properties"])
    assert "ruling" not in step["properties"]
    assert step["additionalProperties"] is False
    assert {each.stem for each in (layer / ".schemas").iterdir()} == set(MODELS)
    cli.json("layer", "procedure", layer, "fr-own", "--title", "X")
    file = layer / "fr/procedures/fr-own.yaml"
    assert (file.parent / file.read_text("utf-8").splitlines()[0].partition("=")[2]).is_file()


def test_many_files_merge_into_one_table(cli, layer, tmp_path):
    install(cli, layer)
    inbox = tmp_path / "inbox"
    inbox.mkdir()
    cli.json("acknowledgements", "sign", "--name", "=Driver One")
    cli.json("acknowledgements", "export", inbox / "early.rrread")
    cli.json("layer", "note", layer, "ch-own-bellows/slow", "Neu")
    install(cli, layer, 2)
    cli.json("acknowledgements", "sign", "--name", "Driver Two")
    cli.json("acknowledgements", "export", inbox / "late.rrread")
    cli.json("acknowledgements", "merge", inbox, "--csv", tmp_path / "read.csv")
    rows = [r.split(";") for r in (tmp_path / "read.csv").read_text("utf-8-sig").splitlines()]
    assert rows[0] == ["Name", "Rule update 1", "Rule update 2"]
    assert [(row[0], *(cell[:4] for cell in row[1:])) for row in rows[1:]] == [
        ("'=Driver One", "Read", "Not "),
        ("Driver Two", "Not ", "Read"),
    ]
    (inbox / "other.rrread").write_text(str(datetime.date.today()))
    assert "other.rrread is not a file of" in cli.refused("acknowledgements", "merge", inbox)


def test_a_workbench_follows_a_new_scenario(app, tmp_path):
    start_layer(tmp_path / "layer", "Invented Rail", "fr")
    bench = app.workbench(tmp_path / "layer")
    assert not bench.follow()
    scenarios = tmp_path / "layer" / "ch" / "scenarios"
    scenarios.mkdir(parents=True, exist_ok=True)
    (scenarios / "ch-horn-failure.yaml").write_text("[]", encoding="utf-8")
    assert bench.follow()
    assert not bench.follow()
