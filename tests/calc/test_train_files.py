import csv

import openpyxl
import pytest

from assistant.base.messages import InputError
from assistant.calc.train_files import read_consist, write_consist
from tests.support.trains import PASSENGER, table_for, vehicle

CLEAN = PASSENGER.read_text("utf-8")
HEADER, BODY = CLEAN.split("\n", 1)
LANGUAGES = {
    "Véhicule;Rôle;Poids (t);Poids-frein [t];Position;Isolé;Longueur en m;Essieux;Frein à main": (
        {"coach": "Voiture", "yes": "OUI", ";no;": ";non;"}
    ),
    "FAHRZEUG;Rolle;Gewicht;Bremsgewicht;Stellung;Ausgeschaltet;Länge;Achsen;Feststellbremse": (
        {"coach": "Reisezugwagen", "traction": "Tfz", "yes": "ja", ";no;": ";Nein;"}
    ),
    "veicolo;ruolo;peso;peso-freno;posizione;isolato;lunghezza;assi;freno di stazionamento": (
        {"coach": "carrozza", "yes": "sì"}
    ),
}


@pytest.fixture
def load(tmp_path):
    def load(text, encoding="utf-8"):
        (path := tmp_path / "train.csv").write_bytes(text.encode(encoding))
        return read_consist(path)

    return load


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
@pytest.mark.parametrize("header", LANGUAGES)
def test_as_spreadsheets_here_save_it(load, header, encoding):
    body = BODY.replace(",", ";").replace(".", ",").replace("\n", "\r\n;;;;;;;;\r\n")
    for word, translation in LANGUAGES[header].items():
        body = body.replace(word, translation)
    assert load(f"Train 712, Genève\r\n\r\n{header}\r\n{body}", encoding) == load(CLEAN)


def test_a_column_of_ticks(load):
    assert load(CLEAN.replace(",no,", ",,").replace("yes", "x")) == load(CLEAN)


def test_empty_is_unknown_and_zero_is_none(load):
    vehicles, _ = load(CLEAN.replace("4,50", "4,"))
    assert [each.parking_brake_kn for each in vehicles[:3]] == [None, 20, 0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",84,", ",1.400,", "row 2, column “weight_t”.*two ways"),
        (",84,", ",-84,", "row 2, column “weight_t”.*negative"),
        (",84,", ",,", "row 2, column “weight_t”"),
        (",105,", ",NaN,", "row 2, column “brake_weight_t”"),
        ("18.5,4,50", "18,5,4,", "row 2, column 10.*more cells"),
        ("yes", "", "row 6, column “isolated”"),
        ("yes", "?", "row 6, column “isolated”"),
        ("traction", "Wagen", "row 2, column “role”"),
        ("Voiture 1", '"Voiture 1', "row 3, column 1.*quotation"),
        ("isolated", "isolatd", "column “isolatd”.*could change"),
        ("isolated", "Zustand", "no column “isolated”.*Zustand"),
        ("length_m", "poids", "“weight_t” and “poids”"),
        (",weight_t", ",weight (lb)", "in lb. Give it in t"),
        (BODY, "", "no rows"),
        (BODY, BODY * 34, "more than 200 rows"),
        (BODY, BODY * 5000, "1 MB"),
    ],
    ids=lambda text: text[:12],
)
def test_an_unclear_file_is_refused_with_its_place(load, old, new, message):
    with pytest.raises(InputError, match=message):
        load(CLEAN.replace(old, new, 1))


def test_unread_columns_are_named(load):
    assert "colour" in str(load(CLEAN.replace("axles", "colour"))[1])


def test_a_workbook(tmp_path):
    book, path = openpyxl.Workbook(), tmp_path / "train.xlsx"
    sheet = book.create_sheet("Train")
    sheet.append(["Train 712"])
    for row in csv.reader(CLEAN.splitlines()):
        cells = [float(cell) if cell[0].isdigit() else cell for cell in row]
        sheet.append([{"yes": True, "no": False}.get(cell, cell) for cell in cells])
    book.save(path)
    assert read_consist(path) == read_consist(PASSENGER)
    sheet["XFD1000000"] = 1
    book.save(path)
    with pytest.raises(InputError, match="too large"):
        read_consist(path)
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="not a readable"):
        read_consist(path)


def test_a_name_is_never_saved_as_a_formula(tmp_path):
    write_consist(path := tmp_path / "train.csv", [vehicle(vehicle="=1+1")])
    assert "\n'=1+1," in path.read_text("utf-8")


def test_a_table_is_sorted_and_must_not_contradict_itself(tmp_path):
    (path := tmp_path / "loads.csv").write_text("Steigung ‰;Normallast\n10;1'400\n0;2000", "utf-8")
    assert table_for(path, "reduced-load").rows == ((0, 2000), (10, 1400))
    path.write_text("rampe;charge normale\n10;1400\n10;1300\n")
    with pytest.raises(InputError, match="row 3"):
        table_for(path, "reduced-load")
