"""The visible sheets of an Excel 97–2003 workbook."""

import io
from typing import Any

import xlrd

from assistant.calc.sheets.grid import ERROR_CELL, STRUCK_OUT, Grid


def xls_grids(data: bytes) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [_grid(book, sheet) for sheet in book.sheets() if not sheet.visibility]


def _grid(book: Any, sheet: Any) -> Grid:
    grid = Grid(sheet.name)
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            if cell.value != "":
                _put(grid, row, column, cell, book)
    for top, bottom, left, right in sheet.merged_cells:
        grid.merge(range(top, bottom), range(left, right))
    grid.hidden_rows = {row for row, each in sheet.rowinfo_map.items() if each.hidden}
    grid.hidden_columns = {column for column, each in sheet.colinfo_map.items() if each.hidden}
    return grid


def _put(grid: Grid, row: int, column: int, cell: Any, book: Any) -> None:
    style = book.xf_list[cell.xf_index]
    fault = STRUCK_OUT if book.font_list[style.font_index].struck_out else None
    if cell.ctype == xlrd.XL_CELL_ERROR:
        grid.put(row, column, xlrd.error_text_from_code.get(cell.value, "#"), ERROR_CELL)
    elif cell.ctype == xlrd.XL_CELL_NUMBER:
        pattern = book.format_map[style.format_key].format_str or ""
        grid.put_number(row, column, cell.value, pattern, fault)
    elif cell.ctype == xlrd.XL_CELL_DATE:
        grid.put(row, column, str(xlrd.xldate_as_datetime(cell.value, book.datemode)), fault)
    else:
        grid.put(row, column, str(cell.value), fault)
