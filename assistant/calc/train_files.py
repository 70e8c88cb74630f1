"""Consist files and users' tables. docs/calculators.md describes them."""

import csv
import io
import re
from decimal import Decimal
from pathlib import Path

from assistant.base.files import write_bytes
from assistant.base.messages import InputError, Message
from assistant.calc.fields import Entries, Field
from assistant.calc.sheets import Sheet, read_sheet
from assistant.calc.train import MOST_VEHICLES, UserTable, Vehicles
from assistant.calc.vehicle import VEHICLE_FIELDS, Vehicle, typed_of, vehicle_from
from assistant.calc.vocabulary import NO, folded

MOST_TABLE_ROWS = 5000
_ALWAYS_SAVED = [each.key for each in VEHICLE_FIELDS if not each.only and not each.rare]
# A spreadsheet would run such a name as a formula. An apostrophe before it keeps it text.
_FORMULA = re.compile(r"'*[=+\-@]")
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
    """The vehicles, and a remark if columns were left unread."""
    sheet = read_sheet(path, VEHICLE_FIELDS, ("role", "weight_t"), MOST_VEHICLES)
    _check_isolation_is_stated(sheet)
    vehicles = []
    for number, cells in sheet.rows.items():
        name = cells.get("vehicle", "")
        name = name.removeprefix("'") if _FORMULA.match(name) else name
        with sheet.at(number):
            vehicles.append(vehicle_from({**cells, "vehicle": name}))
    unread = Message(
        "{file}: these columns are not known and were not read: {columns}.",
        file=sheet.name,
        columns=", ".join(sheet.ignored),
    )
    return tuple(vehicles), unread if sheet.ignored else None


def write_consist(path: Path, vehicles: Vehicles) -> None:
    rows = [{"isolated": "no", **typed_of(each)} for each in vehicles]
    used = {*_ALWAYS_SAVED, *(key for row in rows for key in row)}
    text = io.StringIO()
    writer = csv.DictWriter(text, [each.key for each in VEHICLE_FIELDS if each.key in used])
    writer.writeheader()
    for row in rows:
        name = row.get("vehicle", "")
        writer.writerow({**row, "vehicle": f"'{name}" if _FORMULA.match(name) else name})
    write_bytes(path, text.getvalue().encode("utf-8-sig"))


def read_table(path: Path, calculator: str) -> UserTable:
    fields = TABLE_COLUMNS[calculator]
    keys = [each.key for each in fields]
    sheet = read_sheet(path, fields, keys, MOST_TABLE_ROWS)
    values: dict[tuple[Decimal, ...], Decimal] = {}
    for number, cells in sheet.rows.items():
        with sheet.at(number):
            entries = Entries(fields, cells)
            *place, value = (Decimal(entries.word(key)) for key in keys)
            if values.setdefault(tuple(place), value) != value:
                raise InputError("An earlier row gives another value for this.", field=keys[-1])
    return UserTable(sheet.name, tuple((*place, value) for place, value in sorted(values.items())))


def _check_isolation_is_stated(sheet: Sheet) -> None:
    """A brake taken for working when it is not would raise the ratio."""
    if "isolated" not in sheet.headers:
        if sheet.ignored:
            raise InputError(
                "{file} has no column “isolated”, and columns that are not known: {columns}. "
                "Rename the one that tells of isolated brakes, or add it.",
                file=sheet.name,
                columns=", ".join(sheet.ignored),
            )
        return
    cells = {number: row["isolated"] for number, row in sheet.rows.items()}
    # In a column of ticks an empty cell means no. Beside a written no, it is unclear.
    if any(folded(cell) in ("no", *NO) for cell in cells.values()):
        for number, cell in cells.items():
            if not cell and sheet.rows[number]["role"]:
                with sheet.at(number):
                    raise InputError("Write yes or no.", field="isolated")
