"""A train's vehicles from the rows of a sheet."""

import re
from dataclasses import replace
from decimal import Decimal

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import as_typed
from assistant.calc.fields import Entries, Field
from assistant.calc.sheets.consist_checks import (
    check_isolation,
    check_one_train,
    check_unread_columns,
)
from assistant.calc.sheets.layout import Column, Layout, Shape
from assistant.calc.sheets.rows import Row, Sheet, read_rows
from assistant.calc.sheets.titles import name_and_unit
from assistant.calc.train import COPIES, MOST_VEHICLES
from assistant.calc.vehicle import FIELD_OF, VEHICLE_FIELDS, Vehicle, vehicle_from
from assistant.calc.vocabulary import BRAKE_STATES, folded

# A spreadsheet would run such a name as a formula. An apostrophe before it keeps it text.
FORMULA = re.compile(r"'*[=+\-@]")
TARE = Field("tare_t", Message("Tare"), unit="t")
TOTAL_WEIGHT = Field("total_weight_t", Message("Total weight"), unit="t")
BRAKE_R = Field("brake_r_t", Message("Brake weight R"), unit="t")
BRAKE_M = Field("brake_m_t", Message("Brake weight M"), unit="t")
BRAKE_BY_POSITION = {"R": BRAKE_R.key, "V": "brake_weight_v_t", "M": BRAKE_M.key}
_LOAD = Field("load_t", Message("Weight of the load"), unit="t")
_WEIGHTS = (FIELD_OF["weight_t"], TOTAL_WEIGHT, TARE, _LOAD)
CONSIST = Shape(
    (*VEHICLE_FIELDS, TOTAL_WEIGHT, TARE, _LOAD, BRAKE_R, BRAKE_M, COPIES),
    (("role",), ("weight_t", TOTAL_WEIGHT.key, TARE.key)),
    MOST_VEHICLES,
)


def consist_from(layout: Layout) -> tuple[tuple[Vehicle, ...], Message | None]:
    """The vehicles, and a remark on what was left unread or taken in a certain way."""
    sheet = read_rows(_with_cargo_settled(layout))
    check_unread_columns(sheet)
    tare_key = _tare_key(sheet)
    by_row: dict[int, Vehicle] = {}
    vehicles: list[Vehicle] = []
    for row in sheet.rows:
        with sheet.at(row):
            by_row[row.number] = vehicle_from(_typed(row, tare_key))
            vehicles += [by_row[row.number]] * _copies(row, MOST_VEHICLES - len(vehicles))
    check_one_train(sheet, by_row)
    check_isolation(sheet, by_row)
    return tuple(vehicles), _remark(sheet)


def _with_cargo_settled(layout: Layout) -> Layout:
    """`Ladung` may hold a weight, a known cargo or free text. `Anzahl` counts what is there."""
    cargo = next((each for each in layout.columns if each.key == "cargo"), None)
    changes: dict[Column, str] = {}
    if cargo and not cargo.matched:
        cells = layout.sample(cargo)
        if name_and_unit(cargo.title)[1] or any(each[0].isdigit() for each in cells):
            changes[cargo] = _LOAD.key
        elif any(map(FIELD_OF["cargo"].reads, cells)):
            counts = (each for each in layout.columns if each.key == "copies" and not each.matched)
            changes = dict.fromkeys(() if "cargo_count" in layout.keys else counts, "cargo_count")
        # Beside a count or a bare tare, what the free text says would matter.
        elif cells and layout.keys.isdisjoint(("cargo_count", "copies")) and _is_weighed(layout):
            return layout.matched({cargo.index: ""})
    columns = (replace(each, key=changes.get(each, each.key)) for each in layout.columns)
    return replace(layout, columns=tuple(columns))


def _is_weighed(layout: Layout) -> bool:
    return not layout.keys.isdisjoint(("weight_t", TOTAL_WEIGHT.key, _LOAD.key))


def _tare_key(sheet: Sheet) -> str:
    """Beside a load, a plain "weight" is the tare only if some load is at least as heavy."""
    if not sheet.layout.keys.isdisjoint((TARE.key, TOTAL_WEIGHT.key)):
        return TARE.key
    loaded = []
    for row in sheet.rows:
        with sheet.at(row):
            entries = Entries(_WEIGHTS, row.cells)
            if load := entries.optional(_LOAD.key):
                if load >= entries.number("weight_t"):
                    return "weight_t"
                loaded.append(row)
    if loaded:
        cause = Message(
            "It is unclear whether this weight includes the load. "
            "Name the column “Tare” or “Total weight”."
        )
        raise sheet.error(loaded[0].number, loaded[0].columns["weight_t"], cause)
    return TARE.key


def _typed(row: Row, tare_key: str) -> dict[str, str]:
    typed = dict(row.cells)
    for key in ("vehicle", "source"):
        if FORMULA.match(typed.get(key, "")):
            typed[key] = typed[key].removeprefix("'")
    for answer, states in BRAKE_STATES.items():
        if folded(typed.get("isolated", "")) in states:
            typed["isolated"] = answer
    # "Class" may hold a coach's class, or a series that no rule names.
    if (column := row.columns.get("unit_class")) and column.title != column.key:
        is_known = FIELD_OF["unit_class"].reads(typed["unit_class"])
        typed["unit_class"] = typed["unit_class"] if is_known else ""
    if "brake_weight_t" not in typed:
        typed.update(_brake_by_position(typed))
    return {**typed, "weight_t": _weight(row, tare_key)}


def _brake_by_position(typed: dict[str, str]) -> dict[str, str]:
    """A file may have a column for each position. A single such column tells the position."""
    weights = {position: typed[key] for position, key in BRAKE_BY_POSITION.items() if key in typed}
    if typed.get("position"):
        position = FIELD_OF["position"].canonical(typed["position"])
    elif len(weights) == 1 and "position" not in typed:
        [position] = weights
    else:
        return {}
    return {"position": position, "brake_weight_t": weights.get(position, "")}


def _weight(row: Row, tare_key: str) -> str:
    given = {key: Decimal(value) for key, value in Entries(_WEIGHTS, row.cells).values.items()}
    tare, load = given.pop(tare_key, None), given.pop(_LOAD.key, 0)
    key = TOTAL_WEIGHT.key if TOTAL_WEIGHT.key in given else "weight_t"
    if load and (row.cells.get("passengers") or row.cells.get("cargo")):
        raise InputError("Give the load’s weight or a supplement, not both.", field=_LOAD.key)
    if key not in given:
        # With a column of totals, an empty one is unknown: the vehicle may be loaded.
        unknown = tare is None or (TOTAL_WEIGHT.key in row.cells and _LOAD.key not in row.cells)
        return "" if tare is None or unknown else as_typed(tare + load)
    # Each of the three may have been rounded.
    if given[key] + 1 < (tare or 0) + load:
        raise InputError("This is less than the tare and the load together.", field=key)
    return as_typed(given[key])


def _copies(row: Row, room: int) -> int:
    copies = int(COPIES.parse(row.cells.get("copies") or "1"))
    if copies < 1:
        raise InputError("This must be at least 1.", field="copies")
    if copies > room:
        raise InputError("A train may have {limit} vehicles at most.", limit=MOST_VEHICLES)
    return copies


def _remark(sheet: Sheet) -> Message | None:
    keys, remarks = sheet.layout.keys, sheet.remarks()
    if not _is_weighed(sheet.layout) and keys.isdisjoint(("passengers", "cargo")):
        remarks.append(Message("Only the tare is given, so the vehicles count as empty."))
    if "copies" in keys:
        remarks.append(Message("A row with a count is repeated: its values are for one vehicle."))
    if not remarks:
        return None
    text = remarks[0]
    for each in remarks[1:]:
        text = Message("{first} {second}", first=text, second=each)
    return Message("{subject}: {detail}", subject=sheet.layout.file, detail=text)
