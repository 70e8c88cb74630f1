"""Consist files. docs/spreadsheets.md describes them."""

import csv
import io
from pathlib import Path

from assistant.base.files import write_bytes
from assistant.base.messages import Message
from assistant.calc.sheets.consist import CONSIST, FORMULA, consist_from
from assistant.calc.sheets.layout import find_layouts, only_layout
from assistant.calc.train import Vehicles
from assistant.calc.vehicle import VEHICLE_FIELDS, Vehicle, typed_of

_ALWAYS_SAVED = [each.key for each in VEHICLE_FIELDS if not each.only and not each.rare]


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
        writer.writerow({key: f"'{v}" if FORMULA.match(v) else v for key, v in row.items()})
    write_bytes(path, text.getvalue().encode("utf-8-sig"))
