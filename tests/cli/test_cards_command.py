import pytest

from tests.support.cards import Printed


def test_the_named_cards_are_printed_once_each_on_the_chosen_paper(cli, tmp_path):
    path = tmp_path / "cards.pdf"
    shown = cli.json("cards", "ch-horn-failure", "ch-horn-failure", "--paper", "a5", "--pdf", path)
    assert shown == {"file": str(path), "paper": "A5", "procedures": ["ch-horn-failure"]}
    printed = Printed(path.read_bytes())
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
