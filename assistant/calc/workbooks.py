"""The cells of an xlsx workbook, as text."""

import io
import re
import zipfile
import zlib
from decimal import Decimal

from python_calamine import CalamineError, CalamineWorkbook

from assistant.base.files import MEGABYTE
from assistant.base.messages import InputError
from assistant.calc.arithmetic import as_typed

_UNPACKED_MB = 20
# A filled cell past column ZZ or row 9999. The reader would allot memory for all up to it.
_FAR_CELL = re.compile(rb"""\br=["'](?:[A-Z]{3,}[0-9]+|[A-Z]+[0-9]{5,})["'][^>]*(?<!/)>""")


def workbook_grids(data: bytes, name: str) -> list[list[list[str]]]:
    try:
        _check_size(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = (book.get_sheet_by_name(each) for each in book.sheet_names)
        return [
            [[_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
            for sheet in sheets
        ]
    except (CalamineError, zipfile.BadZipFile, zlib.error, KeyError, OSError, RuntimeError):
        raise InputError(
            "{file} is not a readable xlsx workbook. Save it as xlsx or CSV.", file=name
        ) from None


def _check_size(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        archive.getinfo("xl/workbook.xml")
        if sum(each.file_size for each in archive.infolist()) > _UNPACKED_MB * MEGABYTE or any(
            _FAR_CELL.search(archive.read(each))
            for each in archive.namelist()
            if each.startswith("xl/worksheets/")
        ):
            raise InputError(
                "{file} is too large. Copy the table alone into a new workbook.", file=name
            )


def _text(cell: object) -> str:
    if isinstance(cell, float):
        # Twelve digits drop the noise of a formula's binary result.
        return as_typed(Decimal(f"{cell:.12g}"))
    return str(cell).strip()
