"""The visible sheets of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from assistant.calc.sheets.grid import (
    ERROR_CELL,
    MOST_CELLS,
    MOST_COLUMNS,
    NO_RESULT,
    STRUCK_OUT,
    Grid,
    TooLargeError,
)

_RANGE = re.compile(rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\b[^>]*?\bref=["']([^"']+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
# A program that cannot calculate stores 0 for each formula, and sets this.
_NOT_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)""")
# openpyxl knows only the usual names, not those of "Strict Open XML".
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument)/")
_USUAL = rb"http://schemas.openxmlformats.org/\1/2006/"


def xlsx_grids(parts: Mapping[str, bytes]) -> list[Grid]:
    sheets = [data for name, data in parts.items() if name.startswith("xl/worksheets/")]
    # openpyxl makes an object for every cell of such a range.
    if sum(_area(each) for data in sheets for each in _RANGE.findall(data)) > MOST_CELLS / 10:
        raise TooLargeError
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, _STRICT.sub(_USUAL, data))
    with warnings.catch_warnings(action="ignore"):
        values = formulas = openpyxl.load_workbook(file, data_only=True, keep_links=False)
        if any(map(_FORMULA.search, sheets)):
            formulas = openpyxl.load_workbook(file, keep_links=False)
    calculated = not _NOT_CALCULATED.search(parts["xl/workbook.xml"])
    return [
        _grid(sheet, formulas[sheet.title], calculated)
        for sheet in values.worksheets
        if sheet.sheet_state == "visible"
    ]


def _area(reference: bytes) -> int:
    left, top, right, bottom = (each or 0 for each in range_boundaries(reference.decode()))
    return int((right - left + 1) * (bottom - top + 1))


def _grid(sheet: Any, formulas: Any, calculated: bool) -> Grid:
    grid = Grid(sheet.title)
    # The public iterators would make every empty cell up to the last formatted one.
    for (row, column), cell in sheet._cells.items():
        place, value = (row - 1, column - 1), cell.value
        lacks_result = cell.data_type != "str" if value is None else value == 0 and not calculated
        if lacks_result and formulas.cell(row, column).data_type == "f":
            grid.put(*place, "=", NO_RESULT)
        elif cell.data_type == "e":
            grid.put(*place, value or "#", ERROR_CELL)
        elif value is not None:
            fault = STRUCK_OUT if cell.font.strike else None
            if type(value) in (int, float):
                grid.put_number(*place, value, cell.number_format, fault)
            else:
                grid.put(*place, str(value).replace("_x000D_", ""), fault)
    for each in sheet.merged_cells.ranges:
        grid.merge(range(each.min_row - 1, each.max_row), range(each.min_col - 1, each.max_col))
    grid.hidden_rows = {
        number - 1 for number, each in sheet.row_dimensions.items() if each.hidden or each.ht == 0
    }
    for each in sheet.column_dimensions.values():
        if each.hidden:
            grid.hidden_columns.update(range(each.min - 1, min(each.max, MOST_COLUMNS)))
    return grid
