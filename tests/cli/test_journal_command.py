import codecs
import csv
import io

import pytest

from assistant.documents.pdf import pdf_lines
from tests.support.cards import squashed
from tests.support.journal import record_calculation, record_on, repeat_first_entry, three_days

FORMULAS = ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "\r=1", "a,=1", "a;=1", "a\n=1", 'a,"=1']


def rows_of(path, separator=";"):
    text = path.read_bytes().decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))


def test_entries_are_listed_oldest_first_and_filtered_by_day_and_exact_train(app, cli):
    assert cli.json("journal") == [] and "No entries" in cli("journal").stdout
    three_days(app)

    def summaries(*options):
        return [each["summary"] for each in cli.json("journal", *options)]

    assert summaries() == ["Première", "Deuxième", "Troisième"]
    assert summaries("--train", "0123") == ["Première", "Troisième"]
    assert summaries("--day", "2026-12-19") == summaries("--day", "19.12.26") == ["Deuxième"]
    assert summaries("--day", "19.12.2026", "--train", "0123") == []
    first = cli.json("journal")[0]
    assert (first["at"], first["kind"]) == ("2026-12-17T10:05:31+01:00", "device")
    assert "2026-12-17 10:05:31 · Device · Train 0123" in cli("journal").stdout
    assert "--day: “31.02.2026” is not a date" in cli.refused("journal", "--day", "31.02.2026")


def test_the_csv_keeps_accents_and_the_zero_of_a_train_number(app, cli, tmp_path):
    record_on(app, 17, "0123", 'Frein "E" isolé; 40 km/h, à vue')
    cli("journal", "--csv", tmp_path / "j.csv")
    assert (tmp_path / "j.csv").read_bytes().startswith(codecs.BOM_UTF8)
    assert dict(zip(*rows_of(tmp_path / "j.csv"), strict=True)) == {
        "at": "2026-12-17 10:05:31",
        "zone": "UTC+01:00",
        "network": "ch",
        "train": "Train 0123",
        "kind": "device",
        "summary": 'Frein "E" isolé; 40 km/h, à vue',
        "details": "",
    }


@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_no_cell_becomes_a_formula_whatever_the_separator(app, cli, tmp_path, separator):
    for text in FORMULAS:
        record_on(app, 17, text, text)
    cli("journal", "--csv", tmp_path / "j.csv")
    cells = [cell for row in rows_of(tmp_path / "j.csv", separator) for cell in row]
    assert [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))] == []
    assert [row[5].replace("'", "") for row in rows_of(tmp_path / "j.csv")[1:]] == FORMULAS


def test_both_exports_hold_workings_and_order_fields_as_text(app, cli, tmp_path):
    typed = "<b>Voie 3</b> & quai"
    workings = record_calculation(app)
    values = {"speed": "40", "dropped-field": typed}
    app.journal.record("order", "Ordre 5", details={"form": "ch-order-5", "values": values})
    cli("journal", "--csv", tmp_path / "j.csv", "--pdf", tmp_path / "j.pdf")
    lines = pdf_lines((tmp_path / "j.pdf").read_bytes(), "journal", lambda _: None)
    on_paper = squashed("".join(line.text for line in lines))
    in_csv = squashed("".join(row[6] for row in rows_of(tmp_path / "j.csv")))
    for text in (*workings, "40 km/h", typed):
        assert squashed(text) in on_paper and squashed(text) in in_csv


def test_a_pdf_of_too_many_entries_is_refused(app, cli, tmp_path):
    three_days(app)
    repeat_first_entry(app, 5000)
    assert "Choose a day or a train" in cli.refused("journal", "--pdf", tmp_path / "j.pdf")
    assert cli("journal", "--train", "123", "--pdf", tmp_path / "j.pdf").exit_code == 0
