import re
import shutil

import pytest

from assistant.services.app import App
from tests.fixtures.make_release import RELEASES
from tests.support.trains import CASES, LOADS, PASSENGER

VEHICLES, SECTIONS, RATIOS = (
    CASES / f"{name}-invented.csv" for name in ("vehicles", "sections", "partial-ratios")
)
BRAKES = ("calc", "brake-ratio", "--formation", "passenger")


@pytest.fixture
def tables(cli):
    return lambda *arguments: cli.json("operator-tables", *arguments)


@pytest.fixture
def outside(official_documents):
    return official_documents / "outside" / "tables"


@pytest.fixture
def file(tmp_path):
    def file(text):
        (path := tmp_path / "table.csv").write_text(text, "utf-8")
        return path

    return file


def picked(*vehicles):
    return [word for each in vehicles for word in ("--vehicle", each)]


@pytest.mark.parametrize(("inovas", "ratio"), [(0, 146), (1, 144), (2, 143)])
def test_the_domino_as_its_booklet_gives_it(cli, tables, outside, inovas, ratio):
    tables("load", "vehicles", outside / "transn-vehicles.csv")
    coaches = ["INOVA:coach:loaded:R"] * inovas
    train = picked("RBDe 560:traction:loaded:R", *coaches, "ABt:coach:loaded:R")
    assert cli.json(*BRAKES, *train)["ratio_percent"] == ratio


def test_other_peoples_tables_load_as_they_are(cli, tables, outside):
    for kind, name, size in [
        ("holding-forces", "holding-force-50-1600t.csv", 12),
        ("holding-forces", "transn-holding-force-25-150t.csv", 6),
        ("normal-loads", "transn-normal-load-rbde560.csv", 14),
        ("partial-ratios", "transn-partial-ratio-IIA-25kmh.csv", 11),
        ("places", "ch-operating-points-2025.csv", 1355),
        ("places", "fr-liste-des-gares.csv", 6058),
    ]:
        assert tables("load", kind, outside / name)["size"] == size
    grid = ("--table", outside / "holding-force-50-1600t.csv", "--gradient", "11")
    assert cli.json("calc", "holding-force", "--consist", PASSENGER, *grid)["required_kn"] == 66
    assert tables("places", "abo")[0] == {"name": "Aarburg-Oftringen", "abbreviation": "ABO"}
    assert tables("places", "ailly sur noye")[0]["name"] == "Ailly-sur-Noye"


@pytest.mark.parametrize(
    "text",
    [
        "Poids (t);10;20\n300;40;80\n400;55;110",
        "t \\ ‰;10 ‰;20 ‰\n300;40;\n400;55;110\nStand 2026",
        "Festhaltekraft in kN\n\nNeigung (‰);300 t;400 t\n10;40;55\n20;80;110",
        "Zuggewicht;Neigung;kN\n400;10;55\n400;20;110",
    ],
)
def test_holding_forces_as_a_grid_either_way_or_as_a_list(cli, file, text):
    options = ("--consist", PASSENGER, "--table", file(text), "--gradient", "11")
    result = cli.json("calc", "holding-force", *options)
    assert result["required_kn"] == 110
    assert "table.csv (file of" in result["given"][-1]


@pytest.mark.parametrize(
    ("kind", "text", "message"),
    [
        ("holding-forces", "Peso;10;20\n300;40;viel", "row 2, column “20”"),
        ("holding-forces", "‰\\t;10;20\n300;40;80", "more than 150"),
        ("normal-loads", "Neigung (%);Last\n2;900", "in %"),
        ("sections", "Strecke;Neigung;Reihe;km/h\nA;5;schnell;80", "column “Reihe”"),
        ("sections", "Strecke;Neigung;R 135 Mg\nA;5;80", "“R 135 Mg”.*could change"),
        ("vehicles", "Name;Tara;Bremsgewicht R\nB;50;705", "column “Bremsgewicht R”"),
        ("vehicles", "Name;Tara\nB;50\nB;52", "row 3.*another value"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cell(cli, tables, file, kind, text, message):
    assert re.search(message, cli.refused("operator-tables", "load", kind, file(text)))
    assert tables("list") == []


def test_the_speeds_of_a_section_may_stand_in_any_column(tables, file):
    [row] = tables("load", "sections", file("r 135;Rampe;Tronçon\n90;5;A"), "--preview")["rows"]
    assert (row["category"], row["speed_kmh"]) == ("R 135", 90)


def test_columns_are_matched_by_title_or_letter(cli, tables, file):
    load = ("load", "normal-loads", file("Livret 4\nxx;Re 1;Re 2\n0;900;800\n10;700;600"))
    assert "no column gradient_permille" in cli.refused("operator-tables", *load)
    matched = ("--column", "A=gradient_permille", "--column", "Re 2=normal_load_t")
    rows = tables(*load, *matched, "--preview")["rows"]
    assert rows[1] == {"gradient_permille": 10, "normal_load_t": 600}
    assert tables("list") == []


def test_a_previewed_table_is_not_said_to_be_in_use(tables, file):
    load = ("load", "normal-loads", file("gradient_permille;normal_load_t\n0;900"))
    assert tables(*load, "--preview")["in_use"] is False
    assert tables(*load)["in_use"] is True


def test_keeping_naming_and_replacing(cli, tables, file):
    tables("load", "normal-loads", LOADS, "--name", "Re 1", "--date", "13. 12. 2026")
    other = ("load", "normal-loads", file("‰;t\n0;100\n30;100"), "--name")
    assert "already" in cli.refused("operator-tables", *other, "Re 1")
    tables(*other, "Re 2")
    assert "already" in cli.refused("operator-tables", "rename", "normal-loads", "Re 1", "Re 2")
    tables("rename", "normal-loads", "Re 1", "Re 0")
    assert [(t["name"], t["in_use"]) for t in tables("list")] == [("Re 0", False), ("Re 2", True)]
    load = "calc reduced-load --motors 4 --isolated 0 --gradient 20 --kept-table"
    result = cli.json(*load.split(), "Re 0")
    assert result["normal_load_t"] == 900
    assert result["given"][-1].endswith("Re 0 (edition of 13 Dec 2026)")
    tables(*other, "Re 0", "--replace")
    assert cli.json(*load.split(), "Re 0")["normal_load_t"] == 100
    tables("remove", "normal-loads", "Re 0")
    assert "no table" in cli.refused(*load.split(), "Re 0")


def test_vehicles_and_a_section_give_the_verdict(cli, tables):
    tables("load", "vehicles", VEHICLES, "--name", "Fleet")
    tables("load", "sections", SECTIONS, "--name", "Lines")
    train = picked("lok:traction:R", *["Wagen A:coach:loaded:R"] * 3)
    result = cli.json(*BRAKES, *train, "--section", "aville")
    assert (result["category"], result["train_vmax_kmh"]) == ("R 135", 130)
    assert [each for each in result["given"] if "Fleet (file" in each or "Lines (file" in each] == (
        result["given"][-2:]
    )
    slower = picked("lok:traction:R", "Wagen B:coach:loaded:R")
    assert cli.json(*BRAKES, *slower, "--section", "aville")["train_vmax_kmh"] == 120
    unlisted = cli.json(*BRAKES, *slower, "--section", "cetown")
    assert (unlisted["may_run"], unlisted["train_vmax_kmh"]) == (None, None)
    assert "several" in cli.refused(*BRAKES, *train, "--section", "bedorf")
    assert ":R|V" in cli.refused(*BRAKES, "--vehicle", "lok:traction")
    assert "when towed" in cli.refused(*BRAKES, "--vehicle", "lok:towed:R")


def test_the_section_finds_the_partial_ratio_and_the_load(cli, tables):
    for kind, path in (("sections", SECTIONS), ("partial-ratios", RATIOS), ("normal-loads", LOADS)):
        tables("load", kind, path)
    brakes = (*BRAKES, "--consist", PASSENGER, "--section")
    assert cli.json(*brakes, "cetown")["partial_ratio_sufficient"] is True
    assert cli.json(*brakes, "aville")["partial_ratio_sufficient"] is False
    load = "calc reduced-load --motors 4 --isolated 0 --section cetown"
    assert cli.json(*load.split())["normal_load_t"] == 900
    overruled = cli.json(*load.split(), "--gradient", "10")
    assert overruled["normal_load_t"] == 1400
    assert "The section has 20" in overruled["warnings"][0]


def test_places_by_name_or_abbreviation(app, tables, file):
    tables("load", "places", file("Gare;Abréviation\nGéville-Port;GEP\nGéville;GE\nLe Port;LP"))
    places = app.operator_tables
    assert [each.abbreviation for each in places.places("gev")] == ["GE", "GEP"]
    assert [each.abbreviation for each in places.places("port")] == ["LP", "GEP"]
    assert (places.place("lp").name, places.place("port")) == ("Le Port", None)
    tables("remove", "places", "table.csv")
    assert places.places("gev") == []


def test_a_backup_holds_the_tables(cli, tables, tmp_path):
    kept = tables("load", "vehicles", VEHICLES)
    cli.json("backup", backup := tmp_path / "all.rrbackup")
    tables("remove", "vehicles", kept["name"])
    cli.json("restore", backup)
    assert tables("list") == [kept]


def test_a_table_stored_by_the_first_release_is_still_in_use(home):
    home.mkdir(exist_ok=True)
    shutil.copy(RELEASES / "1.0.0" / "journal.sqlite", home)
    app = App(home)
    table = app.operator_tables.in_use("reduced-load")
    app.close()
    assert table.rows == ((0, 2000), (10, 1400), (20, 900), (26, 670), (28, 630))
    assert str(table.name) == "normal-loads-invented.csv (undated)"
