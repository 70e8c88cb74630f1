"""CSV that a spreadsheet opens as it is, and in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable

# A spreadsheet set to another separator starts a new cell after each of these, even in quotes.
_BEFORE_FORMULA = re.compile(
    r"""(?: ^ | (?<=[,;\t\r\n]) ) (?= [ \u00a0\ufeff\x00"]* [-=+@＝＋－＠] )""", re.VERBOSE
)


def spreadsheet_csv(rows: Iterable[Iterable[str]]) -> bytes:
    """With semicolons and a byte-order mark, as Swiss and French spreadsheets expect."""
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";")
    writer.writerows((_BEFORE_FORMULA.sub("'", cell) for cell in row) for row in rows)
    return output.getvalue().encode("utf-8-sig")
