import pytest

from tests.support.desk import DESK, points_fault
from tests.support.orders import pdf_text

OPEN = ("faults", "open", "--network", "fr", "--element", "aiguille <b>12</b>", "--place")


def test_a_fault_is_opened_listed_printed_and_closed(cli, tmp_path):
    assert cli.json("faults") == []
    fault = cli.json(*OPEN, "Dijon")
    expected = {"network": "fr", "place": "Dijon", "element": "aiguille <b>12</b>"}
    assert fault.items() >= (expected | {"closed_at": None}).items() and fault["opened_at"]
    assert cli.json("faults") == [fault] and cli.json("faults", "--network", "ch") == []
    closed = cli.json("faults", "close", fault["id"])
    assert closed["closed_at"] and cli.json("faults") == [closed]
    assert "was closed" in cli.refused("faults", "close", fault["id"], "--lang", "en")
    cli.json("faults", "report", fault["id"], "--pdf", tmp_path / "report.pdf")
    assert "Dijon · aiguille <b>12</b>" in pdf_text((tmp_path / "report.pdf").read_bytes())


@pytest.mark.parametrize("place", [" ", "x" * 501])
def test_a_bad_place_is_refused(cli, place):
    assert "--place" in cli.refused(*OPEN, place)
    assert cli.json("faults") == []


def test_an_unknown_fault_is_named(cli):
    assert "zz" in cli.refused("faults", "close", "zz")


def test_closing_says_what_it_has_not_done(app, cli):
    app.change_settings(**DESK)
    fault = points_fault(app)
    warnings = cli("faults", "close", fault.id, "--lang", "en").stderr
    assert "were not made" in warnings and warnings.count("Still in force: Train 1701") == 2
    assert app.restrictions(None, fault.id) == []
