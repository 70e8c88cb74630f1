"""Consist files and users' tables. docs/calculators.md describes them."""

import csv
import io
from decimal import Decimal
from pathlib import Path

from assistant.base.files import write_bytes
from assistant.base.messages import InputError, Message
from assistant.calc.fields import Entries, Field
from assistant.calc.sheets.consist import CONSIST, FORMULA, consist_from
from assistant.calc.sheets.layout import Shape, find_layouts, only_layout
from assistant.calc.sheets.rows import read_rows
from assistant.calc.train import UserTable, Vehicles
from assistant.calc.vehicle import VEHICLE_FIELDS, Vehicle, typed_of

MOST_TABLE_ROWS = 5000
_ALWAYS_SAVED = [each.key for each in VEHICLE_FIELDS if not each.only and not each.rare]
_GRADIENT = Field("gradient_permille", Message("Gradient"), unit="‰")
# The last column is the value; those before it find the row.
TABLE_COLUMNS = {
    "reduced-load": (_GRADIENT, Field("normal_load_t", Message("Normal load"), unit="t")),
    "holding-force": (
        Field("weight_t", Message("Train weight"), unit="t"),
        _GRADIENT,
        Field("required_kn", Message("Required holding force"), unit="kN"),
    ),
}


def read_consist(path: Path) -> tuple[tuple[Vehicle, ...], Message | None]:
    """The vehicles, and a remark on what was left unread or taken in a certain way."""
    return consist_from(only_layout(find_layouts(path, CONSIST)))


def write_consist(path: Path, vehicles: Vehicles) -> None:
    rows = [{"isolated": "no", **typed_of(each)} for each in vehicles]
    used = {*_ALWAYS_SAVED, *(key for row in rows for key in row)}
    text = io.StringIO()
    writer = csv.DictWriter(text, [each.key for each in VEHICLE_FIELDS if each.key in used])
    writer.writeheader()
    for row in rows:
        name = row.get("vehicle", "")
        writer.writerow({**row, "vehicle": f"'{name}" if FORMULA.match(name) else name})
    write_bytes(path, text.getvalue().encode("utf-8-sig"))


def read_table(path: Path, calculator: str) -> UserTable:
    fields = TABLE_COLUMNS[calculator]
    keys = [each.key for each in fields]
    sheet = read_rows(
        only_layout(find_layouts(path, Shape(fields, tuple((k,) for k in keys), 5000)))
    )
    values: dict[tuple[Decimal, ...], Decimal] = {}
    for row in sheet.rows:
        with sheet.at(row):
            entries = Entries(fields, row.cells)
            *place, value = (Decimal(entries.word(key)) for key in keys)
            if values.setdefault(tuple(place), value) != value:
                raise InputError("An earlier row gives another value for this.", field=keys[-1])
    return UserTable(
        sheet.layout.file, tuple((*place, value) for place, value in sorted(values.items()))
    )
