import json
import re

import pypdfium2
import pytest

from assistant.calc.catalogue import CALCULATORS
from assistant.rules.loader import ContentFolder
from tests.support.trains import CASES, FREIGHT, PASSENGER

SHARED = json.loads((CASES / "calculations.json").read_text("utf-8"))
ONE_OF_EACH = {
    "reduced-load": "--normal-load 650 --motors 4 --isolated 2",
    "coupling-load": "--gradient 26,5",
    "brake-ratio": "--consist consist-passenger.csv --formation passenger",
    "passenger-load": "--passengers 31",
    "holding-force": "--consist consist-freight.csv --required-kn 200",
    "steep-slope": "--consist consist-passenger.csv --formation passenger --slope a "
    "--e-brake-fails",
}


@pytest.fixture(autouse=True)
def beside_the_cases(monkeypatch):
    monkeypatch.chdir(CASES)


def words_of(path):
    pages = pypdfium2.PdfDocument(path.read_bytes())
    return " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())


@pytest.mark.parametrize("case", SHARED, ids=lambda case: case["args"])
def test_shared_cases(cli, case):
    arguments = ("calc", *case["args"].split())
    if case["expect"] == "refused":
        assert cli.refused(*arguments).startswith("railrules: --")
    else:
        result = cli.json(*arguments)
        assert {key: result[key] for key in case["expect"]} == case["expect"]


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_terminal_json_pdf_and_journal_show_one_result(cli, app, tmp_path, calculator):
    arguments = ("calc", calculator, *ONE_OF_EACH[calculator].split())
    workings = cli.json(*arguments, "--pdf", tmp_path / "out.pdf")["workings"]
    [entry] = app.journal.entries()
    assert (entry.kind, entry.details["workings"]) == ("calculation", workings)
    printed, on_paper = cli(*arguments).stdout, words_of(tmp_path / "out.pdf")
    assert workings
    for line in workings:
        assert line["cites"]
        assert line["text"] in printed
        assert " ".join(line["text"].split()) in on_paper


def test_every_clause_that_the_calculators_name_exists(app):
    outline = ContentFolder(app.content.resources.content).outline()
    source = "".join(
        p.read_text("utf-8") for p in (CASES.parents[1] / "assistant/calc").glob("*.py")
    )
    cited = re.findall(r'"(cff-[0-9.]+):([0-9.]+)"', source)
    assert cited
    for document, number in cited:
        assert number in (*outline[document].rules, *outline[document].others)


@pytest.mark.parametrize("text", ["NaN", "inf", "-5", "1e3", "", "1.400", "0"])
def test_a_bad_number_names_its_option(cli, text):
    others = ("--brake-weight", 100, "--formation", "passenger")
    assert "--weight: " in cli.refused("calc", "brake-ratio", "--weight", text, *others)


def test_the_brake_sheet_is_filled_from_the_consist(cli, tmp_path):
    command = ("calc", "brake-ratio", "--brake-sheet", sheet := tmp_path / "sheet.pdf")
    cli.json(*command, "--consist", PASSENGER, "--formation", "passenger", "--set", "train=0712")
    assert all(each in words_of(sheet) for each in ("0712", "R 115", "151", "250", "280", "no. 5"))
    cli.json(*command, "--consist", FREIGHT, "--formation", "freight-a")
    assert all(each in words_of(sheet) for each in ("A 85", "540", "1200", "1140"))
    typed = ("--weight", 1, "--brake-weight", 1, "--formation", "passenger")
    assert "vehicles" in cli.refused(*command, *typed)


def test_on_the_french_network_it_says_that_the_rules_are_swiss(cli, app):
    app.change_settings(network="fr")
    assert "Swiss rules" in cli("calc", "passenger-load", "--passengers", 5).stderr
    assert app.journal.entries()[0].network == "ch"


def test_a_forbidden_train_says_so_and_gets_no_brake_sheet(cli, tmp_path):
    train = ("--consist", "files/leading-brake-isolated.csv", "--formation", "passenger")
    result = cli.json("calc", "brake-ratio", *train)
    assert (result["may_run"], result["train_vmax_kmh"]) == (False, None)
    assert cli("calc", "brake-ratio", *train).stdout.startswith("Verdict: Must not run")
    refusal = cli.refused("calc", "brake-ratio", *train, "--brake-sheet", tmp_path / "sheet.pdf")
    assert "first vehicle is unbraked" in refusal and not (tmp_path / "sheet.pdf").exists()


def test_a_lower_limit_stands_on_the_brake_sheet(cli, tmp_path):
    train = ("--consist", "files/heavy-unit-at-the-rear.csv", "--formation", "passenger")
    cli.json("calc", "brake-ratio", *train, "--brake-sheet", tmp_path / "sheet.pdf")
    assert re.search(r"\b80\b", words_of(tmp_path / "sheet.pdf"))
