import pytest

from tests.support.orders import SLOW, confirmed, draft, pdf_text

IE_1 = {"A": "0123", "B": "2026-12-21", "D": "Dijon", "1.10": "yes", "1.11.2": "C214", "Z": "D-7"}


def setting(values):
    return [word for key, value in values.items() for word in ("--set", f"{key}={value}")]


def test_forms_lists_each_networks_own(cli):
    french = {form["id"]: form for form in cli.json("forms", "--network", "fr", "--lang", "fr")}
    national = ["fr-chex", "fr-ocar", "fr-run-as-sr", "fr-set-back"]
    assert list(french) == [*(f"ie-{n}" for n in range(1, 10)), *national]
    fields = {field["key"]: field for field in french["ie-1"]["fields"]}
    assert (fields["1.10"]["number"], fields["1.10"]["kind"]) == ("1.10", "tick")
    assert fields["further-signals"]["number"] is None
    assert fields["A"]["label"] == "Train n°"
    assert "ch-order-1" in cli("forms", "--network", "ch").stdout


def test_a_form_is_blank_without_values(cli, tmp_path):
    assert cli.json("form", "ie-1", "--pdf", tmp_path / "a.pdf")["filled"] is False
    words = pdf_text((tmp_path / "a.pdf").read_bytes()).split()
    assert "1.10" in words
    assert "X" not in words


@pytest.mark.parametrize("language", ["fr", "de", "it", "en"])
def test_a_form_is_filled_the_same_way_in_every_language(cli, tmp_path, language):
    values = setting(IE_1 | {"Y": "10:05", "x.96": "a=b"})
    cli.json("form", "ie-1", *values, "--pdf", tmp_path / "a.pdf", "--lang", language)
    words = pdf_text((tmp_path / "a.pdf").read_bytes()).split()
    assert {"0123", "21.12.2026", "10:05", "C214", "a=b"} <= set(words)
    assert words.count("X") == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["ie-12"], "no form “ie-12”"),
        (["ie-1", "--set", "A"], "KEY=VALUE"),
        (["ie-1", "--set", "9.99=yes"], "no field “9.99”"),
        (["ie-1", *setting(IE_1), "--set", "train=1"], "“A” appears twice"),
        (["ie-1", *setting(IE_1 | {"Z": ""})], "\nZ ("),
        (["ie-1", *setting(IE_1 | {"x.42": "30"})], "\nx.42 ("),
        (["ie-1", *setting(IE_1 | {"B": "tomorrow"})], "is not a date"),
    ],
)
def test_a_refusal_names_its_cause_and_leaves_the_file(cli, tmp_path, arguments, cause):
    path = tmp_path / "a.pdf"
    path.write_text("earlier")
    assert cause in cli.refused("form", *arguments, "--pdf", path)
    assert path.read_text() == "earlier"


def test_a_folder_that_does_not_exist_is_named(cli, tmp_path):
    assert "cannot be written" in cli.refused("form", "ie-1", "--pdf", tmp_path / "no" / "a.pdf")


def test_orders_lists_those_in_force_first_and_by_train(cli, app, tmp_path):
    app.change_settings(role="signaller", desk_prefix="LS")
    app.orders.carry_out(confirmed(app, "ch-order-5", SLOW | {"train": "1"}))
    draft(app, "ch-order-5", {"train": "2"})
    for train in ("1020", "901"):
        confirmed(app, "ch-order-5", SLOW | {"train": train})
    listed = cli.json("orders", "--handover", tmp_path / "a.pdf")
    assert [each["train"] for each in listed] == ["901", "1020", "2", "1"]
    assert [each["identification"] for each in cli.json("orders", "--train", "901")] == ["LS-003"]
    assert cli.json("orders", "--network", "fr") == []
    assert "LS-003" in pdf_text((tmp_path / "a.pdf").read_bytes())
