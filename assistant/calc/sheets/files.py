"""The visible sheets of a CSV, xlsx, xls or ods file. The format is told by content, not name."""

import csv
import io
import zipfile
from pathlib import Path

from assistant.base.files import MEGABYTE, decode_text, read_bytes
from assistant.base.messages import InputError
from assistant.calc.sheets.grid import MOST_COLUMNS, Grid, TooLargeError

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNPACKED_MB = 20


def read_grids(path: Path, limit_mb: int) -> list[Grid]:
    data = read_bytes(path, limit_mb)
    try:
        if not data.startswith((_ZIP, _COMPOUND_FILE)):
            return _text_grids(decode_text(data, path.name), path.name)
        return _workbook_grids(data)
    except InputError:
        raise
    except TooLargeError:
        raise InputError(
            "{file} is too large. Copy the table alone into a new workbook.", file=path.name
        ) from None
    # On a damaged file the libraries raise errors of every class.
    except Exception as error:
        raise InputError(
            "{file} is not a readable workbook. Save it as xlsx, ods or CSV, without a password.",
            file=path.name,
        ) from error


def _workbook_grids(data: bytes) -> list[Grid]:
    if data.startswith(_COMPOUND_FILE):
        from assistant.calc.sheets.xls import xls_grids

        return xls_grids(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _UNPACKED_MB * MEGABYTE:
            raise TooLargeError
        parts = {name: archive.read(name) for name in archive.namelist()}
    if "content.xml" in parts:
        from assistant.calc.sheets.ods import ods_grids

        return ods_grids(parts["content.xml"])
    from assistant.calc.sheets.xlsx import xlsx_grids

    return xlsx_grids(parts)


def _text_grids(text: str, name: str) -> list[Grid]:
    """The text split by each separator in use. Only the right one will show a header."""
    grids = []
    for separator in [each for each in ";\t,|" if each in text] or [";"]:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            rows = [[cell.strip() for cell in row] for row in reader]
        except csv.Error:
            raise InputError(
                "{file}, row {row}: a cell is too long, or a quotation mark is not closed.",
                file=name,
                row=str(reader.line_num),
            ) from None
        if any(any(row[MOST_COLUMNS:]) for row in rows):
            raise TooLargeError
        grids.append(Grid(rows=rows, separator=separator))
    return grids
