"""Rows from a CSV or xlsx file, as spreadsheets here save them."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from assistant.base.files import as_text, decode_text, read_bytes
from assistant.base.messages import InputError, shortened
from assistant.calc.fields import Field
from assistant.calc.vocabulary import HEADERS, UNIT_WORDS, folded

LIMIT_MB = 1
_HEADER_WITHIN = 30
Grid = list[list[str]]


@dataclass(frozen=True)
class Sheet:
    name: str
    # The header as written, by field.
    headers: dict[str, str]
    # The cells by field, under the row's number in the file. Empty rows are left out.
    rows: dict[int, dict[str, str]]
    ignored: tuple[str, ...]

    @contextmanager
    def at(self, row: int) -> Iterator[None]:
        """Adds the file, row and column to an error."""
        try:
            yield
        except InputError as error:
            raise InputError(
                "{file}, row {row}, column “{column}”: {cause}",
                file=self.name,
                row=str(row),
                column=self.headers.get(error.field or "", error.field),
                cause=error.message,
            ) from None


def read_sheet(path: Path, fields: Sequence[Field], required: Sequence[str], most: int) -> Sheet:
    data = read_bytes(path, LIMIT_MB)
    keys = _keys_by_header(fields)
    if data.startswith(b"PK\x03\x04"):
        from assistant.calc.workbooks import workbook_grids

        grids = workbook_grids(data, path.name)
    else:
        grids = _text_grids(decode_text(data, path.name), path.name)
    # Each line that could be the header, with the columns it names.
    candidates = [
        ({keys[each] for each in map(folded, cells) if each in keys}, grid, index)
        for grid in grids
        for index, cells in [(n, c) for n, c in enumerate(grid) if any(c)][:_HEADER_WITHIN]
    ]
    found, grid, index = max(candidates, key=lambda each: len(each[0]), default=(set(), [], 0))
    if missing := [key for key in required if key not in found]:
        raise InputError(
            "{file} has no column {columns}. Its header must name: {required}.",
            file=path.name,
            columns=", ".join(missing),
            required=", ".join(required),
        )
    if any(other is not grid and named >= set(required) for named, other, _ in candidates):
        raise InputError("{file} has several sheets that fit. Keep only one.", file=path.name)
    sheet = _sheet(as_text(path.name), grid, index, keys)
    if not sheet.rows:
        raise InputError("{file} has no rows under its header.", file=path.name)
    if len(sheet.rows) > most:
        raise InputError("{file} has more than {limit} rows.", file=path.name, limit=most)
    return sheet


def _keys_by_header(fields: Sequence[Field]) -> dict[str, str]:
    keys = {}
    for field in fields:
        units = UNIT_WORDS.get(field.unit, ())
        endings = ["", *(f"{link} {unit}" for unit in units for link in ("", " en", " in"))]
        for name in (folded(field.key), *HEADERS[field.key]):
            keys.update({name + ending: field.key for ending in endings})
    return keys


def _text_grids(text: str, name: str) -> list[Grid]:
    """The text split by each separator in use. Only the right one will show a header."""
    grids = []
    for separator in ",;\t|":
        if separator in text:
            reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
            try:
                grids.append([[cell.strip() for cell in row] for row in reader])
            except csv.Error:
                raise InputError(
                    "{file}, row {row}: a cell is too long, or a quotation mark is not closed.",
                    file=name,
                    row=str(reader.line_num),
                ) from None
    return grids


def _sheet(name: str, grid: Grid, header_index: int, keys: Mapping[str, str]) -> Sheet:
    header = grid[header_index]
    columns: dict[str, int] = {}
    for position, title in enumerate(header):
        if (key := keys.get(folded(title))) and columns.setdefault(key, position) != position:
            raise InputError(
                "{file}, row {row}: the columns “{first}” and “{second}” mean the same.",
                file=name,
                row=str(header_index + 1),
                first=header[columns[key]],
                second=title,
            )
    width = max(position for position, title in enumerate(header) if title) + 1
    rows = {}
    for number, cells in enumerate(grid[header_index + 1 :], header_index + 2):
        if any(cells) and cells != header:
            _check_cells(name, number, cells, len(header), width)
            rows[number] = {key: "".join(cells[n : n + 1]) for key, n in columns.items()}
    ignored = (shortened(title) for title in header if title and folded(title) not in keys)
    return Sheet(name, {key: header[n] for key, n in columns.items()}, rows, tuple(ignored))


def _check_cells(name: str, row: int, cells: list[str], length: int, width: int) -> None:
    # A decimal comma in a file of commas shifts every later cell, even into an empty last one.
    if any(cells[width:]) or len(cells) > length:
        raise InputError(
            "{file}, row {row}, column {column}: the row has more cells than the header. "
            "Put a number with a decimal comma between quotation marks.",
            file=name,
            row=str(row),
            column=width + 1,
        )
    for column, cell in enumerate(cells, 1):
        # An open quotation mark swallows the rows after it.
        if re.search(r"\n.*([,;\t|]).*\1", cell):
            raise InputError(
                "{file}, row {row}, column {column}: a quotation mark is not closed.",
                file=name,
                row=str(row),
                column=column,
            )
