import json
import re

import pytest

from tests.support.cards import Printed
from tests.support.packs import OTHER, SLOWER, Depot


def test_the_named_cards_are_printed_once_each_on_the_chosen_paper(cli, tmp_path):
    path = tmp_path / "cards.pdf"
    shown = cli.json("cards", "ch-horn-failure", "ch-horn-failure", "--paper", "a5", "--pdf", path)
    assert shown == {"file": str(path), "paper": "A5", "procedures": ["ch-horn-failure"]}
    printed = Printed(path.read_bytes(), with_steps=False)
    assert len(printed.outline) == 1
    assert printed.pages[0].size == pytest.approx((420, 595), abs=1)


def test_without_an_id_it_prints_the_booklet_of_the_active_network(app, cli, tmp_path):
    app.change_settings(network="fr")
    shown = cli.json("cards", "--layout", "full", "--pdf", tmp_path / "booklet.pdf")
    assert shown["procedures"] == [each.id for each in app.rulebook.procedures_for("fr")]
    titles = [title for _, title, _ in Printed((tmp_path / "booklet.pdf").read_bytes()).outline]
    assert (titles[0], titles[-1]) == ("Contents", "Index")


def test_bad_input_is_refused_and_writes_nothing(cli, tmp_path):
    path = tmp_path / "cards.pdf"
    assert "no procedure “ch-none”" in cli.refused("cards", "ch-none", "--pdf", path)
    other = cli.refused("cards", "ch-horn-failure", "--network", "fr", "--pdf", path)
    assert "other network" in other
    nowhere = tmp_path / "missing" / "cards.pdf"
    assert "cannot be written" in cli.refused("cards", "ch-horn-failure", "--pdf", nowhere)
    assert not path.exists()
    for arguments, cause in (
        (["--topic", "nothing"], "no topic “nothing”"),
        (["--set", "bookmarks"], "no procedure to print"),
        (["--changed"], "nothing to compare with"),
        (["--fold", "--layout", "full"], "can be folded"),
        (["ch-horn-failure", "--set", "pocket"], "not both"),
    ):
        assert cause in cli.refused("cards", *arguments, "--pdf", path)
    assert "no card code" in cli.refused("card-status", "fire")


def test_a_set_brings_the_cards_that_its_own_require(app, cli, tmp_path):
    app.personal.set_bookmark("ch-fire-on-board", True)
    printed = cli.json("cards", "--set", "bookmarks", "--pdf", tmp_path / "a.pdf")["procedures"]
    assert printed[0] == "ch-fire-on-board" and "ch-brake-isolated" in printed
    options = ("--set", "emergencies", "--role", "signaller", "--pdf", tmp_path / "b.pdf")
    printed = cli.json("cards", *options)["procedures"]
    assert "ch-signaller-fire" in printed and "ch-fire-on-board" not in printed


def test_a_code_is_current_until_an_update_changes_its_card(app, cli, tmp_path):
    path, depot = tmp_path / "card.pdf", Depot(tmp_path / "depot")

    def code_on(*arguments):
        cli.json("cards", *arguments, "--lang", "de", "--pdf", path)
        [page] = Printed(path.read_bytes(), with_steps=False).pages
        return re.search(r"Code(\w{4}-\w{4})", page.text)[1]

    depot.install(app, 1, other=OTHER)
    old, other = code_on("ch-invented"), code_on("ch-other")
    assert code_on("ch-invented", "--paper", "A5", "--layout", "full") == old
    status = {"code": old, "current": True, "procedure": "ch-invented", "language": "de"}
    assert cli.json("card-status", old.lower().replace("-", " ")) == [status]

    depot.install(app, 2, procedure=SLOWER, other=OTHER)
    new = code_on("--changed")
    result = cli("card-status", old, other, new, "0000-0000", "--json")
    assert result.exit_code == 1
    assert [(each["current"], each["procedure"]) for each in json.loads(result.stdout)] == [
        (False, "ch-invented"), (True, "ch-other"), (True, "ch-invented"), (False, None)
    ]  # fmt: skip
