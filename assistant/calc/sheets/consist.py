"""A train's vehicles from the rows of a sheet."""

import re
from decimal import Decimal

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import as_typed
from assistant.calc.fields import Entries, Field
from assistant.calc.sheets.consist_checks import (
    check_isolation,
    check_one_train,
    check_unread_columns,
    check_unread_numbers,
)
from assistant.calc.sheets.consist_columns import LOAD, TARE, TOTAL_WEIGHT, is_weighed, settled
from assistant.calc.sheets.layout import Layout, Shape
from assistant.calc.sheets.rows import Row, Sheet, read_rows
from assistant.calc.sheets.words import COUNT_IN_NAME, QUALIFIERS
from assistant.calc.train import COPIES, MOST_VEHICLES
from assistant.calc.vehicle import FIELD_OF, VEHICLE_FIELDS, Vehicle, vehicle_from
from assistant.calc.vocabulary import BRAKE_STATES, folded

# A spreadsheet would run such a name as a formula. An apostrophe before it keeps it text.
FORMULA = re.compile(r"'*[=+\-@]")
BRAKE_R = Field("brake_r_t", Message("Brake weight R"), unit="t")
BRAKE_M = Field("brake_m_t", Message("Brake weight M"), unit="t")
BRAKE_BY_POSITION = {"R": BRAKE_R.key, "V": "brake_weight_v_t", "M": BRAKE_M.key}
_IN_SERVICE = Field("brake_in_service", Message("Brake in service"), "flag")
_WEIGHTS = (FIELD_OF["weight_t"], TOTAL_WEIGHT, TARE, LOAD)
CONSIST = Shape(
    (*VEHICLE_FIELDS, TOTAL_WEIGHT, TARE, LOAD, BRAKE_R, BRAKE_M, COPIES, _IN_SERVICE),
    (("role",), ("weight_t", TOTAL_WEIGHT.key, TARE.key)),
    MOST_VEHICLES,
)


def consist_from(layout: Layout) -> tuple[tuple[Vehicle, ...], Message | None]:
    """The vehicles, and a remark on what was left unread or taken in a certain way."""
    sheet = read_rows(settled(layout))
    check_unread_columns(sheet)
    tare_key = _tare_key(sheet)
    by_row: dict[int, Vehicle] = {}
    vehicles: list[Vehicle] = []
    for row in sheet.rows:
        with sheet.at(row):
            by_row[row.number] = vehicle_from(_typed(row, tare_key))
            vehicles += [by_row[row.number]] * _copies(row, MOST_VEHICLES - len(vehicles))
    check_unread_numbers(sheet, by_row)
    check_one_train(sheet, by_row)
    check_isolation(sheet, by_row)
    return tuple(vehicles), _remark(sheet)


def _tare_key(sheet: Sheet) -> str:
    """Beside a load, a plain "weight" is the tare only if some load is at least as heavy."""
    if not sheet.layout.keys.isdisjoint((TARE.key, TOTAL_WEIGHT.key)):
        return TARE.key
    loaded = []
    for row in sheet.rows:
        with sheet.at(row):
            entries = Entries(_WEIGHTS, row.cells)
            if load := entries.optional(LOAD.key):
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
    _refuse_what_is_unclear(row)
    typed.update(_role(typed), isolated=_isolated(typed))
    # "Class" may hold a coach's class, or a series that no rule names.
    if (column := row.columns.get("unit_class")) and column.title != column.key:
        is_known = FIELD_OF["unit_class"].reads(typed["unit_class"])
        typed["unit_class"] = typed["unit_class"] if is_known else ""
    if "brake_weight_t" not in typed:
        typed.update(_brake_by_position(typed))
    return {**typed, "weight_t": _weight(row, tare_key)}


def _refuse_what_is_unclear(row: Row) -> None:
    """A file with our own column names is taken at its word."""
    cells = {key: row.cells[key] for key, each in row.columns.items() if each.title != key}
    if COUNT_IN_NAME.search(cells.get("vehicle", "")) and not cells.get("copies"):
        raise InputError(
            "This seems to be several vehicles. Give each a row, or add a column “Count”.",
            field="vehicle",
        )
    if re.fullmatch(r"0[.,][0-9]*[1-9][0-9]*|1", cells.get("intact_percent", "")):
        raise InputError("Write this as a percentage, such as 50 %.", field="intact_percent")


def _role(typed: dict[str, str]) -> dict[str, str]:
    """`E-Lok` is a working unit, and a locomotive. A `Triebwagen` may be a multiple unit."""
    word = " ".join(QUALIFIERS.sub("", folded(typed["role"])).split())
    if not FIELD_OF["role"].reads(word):
        return {}
    kind = FIELD_OF["unit_kind"].canonical(word) if FIELD_OF["unit_kind"].reads(word) else ""
    told = typed.get("unit_kind") or ("" if kind == "railcar" else kind)
    return {"role": word, "unit_kind": told}


def _isolated(typed: dict[str, str]) -> str:
    text = typed.get("isolated", "")
    text = next((code for code, states in BRAKE_STATES.items() if folded(text) in states), text)
    if _IN_SERVICE.key not in typed:
        return "no" if folded(text) == "ok" else text
    if not typed[_IN_SERVICE.key]:
        raise InputError("Write yes or no.", field=_IN_SERVICE.key)
    return text if _IN_SERVICE.parse(typed[_IN_SERVICE.key]) else "yes"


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
    tare, load = given.pop(tare_key, None), given.pop(LOAD.key, 0)
    key = TOTAL_WEIGHT.key if TOTAL_WEIGHT.key in given else "weight_t"
    if load and (row.cells.get("passengers") or row.cells.get("cargo")):
        raise InputError("Give the load’s weight or a supplement, not both.", field=LOAD.key)
    if key not in given:
        # With a column of totals, an empty one is unknown: the vehicle may be loaded.
        unknown = tare is None or (TOTAL_WEIGHT.key in row.cells and LOAD.key not in row.cells)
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
    if not is_weighed(sheet.layout) and keys.isdisjoint(("passengers", "cargo")):
        remarks.append(Message("Only the tare is given, so the vehicles count as empty."))
    if "copies" in keys:
        remarks.append(Message("A row with a count is repeated: its values are for one vehicle."))
    if not remarks:
        return None
    text = remarks[0]
    for each in remarks[1:]:
        text = Message("{first} {second}", first=text, second=each)
    return Message("{subject}: {detail}", subject=sheet.layout.file, detail=text)
