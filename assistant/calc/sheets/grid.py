"""One sheet as its user sees it, whatever the file's format."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from assistant.base.messages import Message
from assistant.calc.arithmetic import as_typed

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 50_000, 700, 1_000_000
# Row and column, from 0.
Place = tuple[int, int]

ERROR_CELL = Message("The cell shows an error. Mend its formula, or type the value.")
NO_RESULT = Message(
    "The formula has no stored result. Open the file in a spreadsheet program and save it."
)
STRUCK_OUT = Message("The cell is struck out. Delete it, or remove the line through it.")
_INVISIBLE = Message("The cell’s format hides its value. Show the value, or delete it.")
_EXPONENT = re.compile(r"[0-9]+([.,][0-9]+)?[eE][-+][0-9]{1,2}")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')


class TooLargeError(Exception):
    """The sheet would take too much memory."""


@dataclass
class Grid:
    # The sheet's name; empty for a text file.
    name: str = ""
    rows: list[list[str]] = field(default_factory=list)
    separator: str = ""
    # Why a cell cannot be taken at its word.
    faults: dict[Place, Message] = field(default_factory=dict)
    # For each cell that a merged one covers, the merged one.
    merged: dict[Place, Place] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    _cells: int = 0

    def text(self, row: int, column: int) -> str:
        """What is seen at this place, also where a merged cell covers it."""
        row, column = self.merged.get((row, column), (row, column))
        cells = self.rows[row] if row < len(self.rows) else []
        return cells[column] if column < len(cells) else ""

    def filled(self, row: int) -> dict[int, str]:
        return {column: text for column, text in enumerate(self.rows[row]) if text}

    def put(self, row: int, column: int, text: str, fault: Message | None = None) -> None:
        if not (text := text.strip()):
            return
        if row >= MOST_ROWS or column >= MOST_COLUMNS:
            raise TooLargeError
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        cells = self.rows[row]
        self._grow(max(column + 1 - len(cells), 0))
        cells.extend([""] * (column + 1 - len(cells)))
        cells[column] = text
        if fault:
            self.faults[row, column] = fault

    def put_number(
        self, row: int, column: int, value: float, pattern: str, fault: Message | None = None
    ) -> None:
        """With the scale and unit that its format shows, but with every stored decimal."""
        sections = pattern.split(";")
        if len(sections) > 1 and not sections[0] and value > 0:
            fault = _INVISIBLE
        code = _LITERAL.sub("", sections[0])
        unit = "".join(a + b for a, b in _LITERAL.findall(sections[0])).strip()
        # Twelve digits drop the noise of a formula's binary result.
        number = Decimal(f"{value:.12g}")
        if "%" in code:
            number, unit = number * 100, "%"
        elif thousands := re.search(r"[0#](,+)\s*$", code):
            number /= 1000 ** len(thousands[1])
        elif not re.search(r"[0#?]|general", code, re.IGNORECASE):
            unit = ""
        unit = unit if re.search(r"[^\W\d]|[%‰]", unit) else ""
        text = as_typed(number.normalize()) if number.is_finite() else str(number)
        self.put(row, column, f"{text} {unit}", fault)

    def merge(self, rows: range, columns: range) -> None:
        columns = columns[:MOST_COLUMNS]
        self._grow(len(rows) * len(columns))
        covered = [(row, column) for row in rows for column in columns]
        self.merged.update(dict.fromkeys(covered[1:], (rows.start, columns.start)))

    def _grow(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise TooLargeError


def plain_number(text: str) -> str:
    """`1.85E+01` and full-width digits, as ordinary digits. Other text stays as it is."""
    text = text.translate(_FULL_WIDTH)
    if _EXPONENT.fullmatch(text):
        return as_typed(Decimal(text.replace(",", ".")).normalize())
    return text


def column_letters(column: int) -> str:
    """As a spreadsheet names the column: 0 is A, 26 is AA."""
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
