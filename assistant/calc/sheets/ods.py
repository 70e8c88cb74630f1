"""The visible sheets of an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from assistant.calc.sheets.grid import (
    ERROR_CELL,
    MOST_COLUMNS,
    MOST_ROWS,
    NO_RESULT,
    STRUCK_OUT,
    Grid,
    TooLargeError,
)

_TABLE, _OFFICE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "style", "text")
)
_ERROR = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_grids(content: bytes) -> list[Grid]:
    root = fromstring(content)
    hidden = _styles_with(root, f"{_TABLE}display", "false")
    struck = _styles_with(root, f"{_STYLE}text-line-through-style", "solid")
    return [
        _grid(table, struck)
        for table in root.iterfind(f"*/{_OFFICE}spreadsheet/{_TABLE}table")
        if table.get(f"{_TABLE}style-name") not in hidden
    ]


def _styles_with(root: Element, attribute: str, value: str) -> set[str]:
    return {
        style.get(f"{_STYLE}name", "")
        for style in root.iter(f"{_STYLE}style")
        if any(each.get(attribute) == value for each in style)
    }


def _spans(elements: Iterator[Element], what: str) -> Iterator[tuple[Element, range]]:
    """Each row, column or cell with the positions that it is repeated over."""
    start = 0
    for each in elements:
        stop = start + int(each.get(f"{_TABLE}number-{what}-repeated", 1))
        yield each, range(start, stop)
        start = stop


def _hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _grid(table: Element, struck: set[str]) -> Grid:
    grid = Grid(table.get(f"{_TABLE}name", ""))
    column_styles: dict[int, str | None] = {}
    for element, columns in _spans(table.iter(f"{_TABLE}table-column"), "columns"):
        for column in range(columns.start, min(columns.stop, MOST_COLUMNS)):
            column_styles[column] = element.get(f"{_TABLE}default-cell-style-name")
            if _hidden(element):
                grid.hidden_columns.add(column)
    for element, rows in _spans(table.iter(f"{_TABLE}table-row"), "rows"):
        if _hidden(element):
            grid.hidden_rows.update(range(rows.start, min(rows.stop, MOST_ROWS)))
        for cell, columns in _spans(iter(element), "columns"):
            if cell.tag == f"{_TABLE}table-cell":
                style = cell.get(f"{_TABLE}style-name", column_styles.get(columns.start))
                _put(grid, cell, rows, columns, style in struck)
    return grid


def _put(grid: Grid, cell: Element, rows: range, columns: range, struck: bool) -> None:
    paragraphs = cell.findall(f"{_TEXT}p")
    for space in (*cell.iter(f"{_TEXT}s"), *cell.iter(f"{_TEXT}line-break")):
        space.text = " "
    shown = "\n".join("".join(each.itertext()) for each in paragraphs)
    kind, number = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    fault = STRUCK_OUT if struck else None
    if cell.get(_ERROR) == "error":
        shown, number, fault = shown or "#", None, ERROR_CELL
    elif cell.get(f"{_TABLE}formula") and not paragraphs and number is None:
        shown, fault = "=", NO_RESULT
    shown = cell.get(f"{_OFFICE}boolean-value") or shown or cell.get(f"{_OFFICE}string-value", "")
    height, width = (int(cell.get(f"{_TABLE}number-{n}-spanned", 1)) for n in ("rows", "columns"))
    if not shown.strip() and number is None:
        return
    if len(rows) > MOST_ROWS:
        raise TooLargeError
    unit = re.search(r"(?<=\d)\D*$", shown)
    pattern = "0%" if kind == "percentage" else f'0"{unit[0] if unit else ""}"'
    for row, column in ((row, column) for row in rows for column in columns):
        if number is None:
            grid.put(row, column, shown, fault)
        else:
            grid.put_number(row, column, float(number), pattern, fault)
        grid.merge(range(row, row + height), range(column, column + width))
