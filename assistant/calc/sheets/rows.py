"""The rows under a header, by field. Totals, units and notes are told apart from them."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from assistant.base.messages import InputError, Message, shortened
from assistant.base.numbers import parse_number
from assistant.calc.arithmetic import as_typed
from assistant.calc.sheets.grid import column_letters, plain_number
from assistant.calc.sheets.layout import Column, Layout
from assistant.calc.sheets.titles import SCALES, Titles, name_and_unit
from assistant.calc.sheets.words import NOTE_STARTS, SUMMARY_STARTS, WORTH_QUOTING
from assistant.calc.vocabulary import DASHES, folded

_NUMBER_OR_TICK = re.compile(
    r"[-+]?[0-9][0-9'’ ]*([.,][0-9]+)? ?(?i:t|kn|kg)?|(?i:x|yes|oui|ja|s[iì])|[✓✔]"
)
_COULD_CHANGE_RESULT = Message(
    "This column is not known, and could change the result. Rename or delete it."
)
_RULED_LINE = re.compile(r"[-_:]+|==+")
_OPEN_QUOTE = re.compile(r"\n.*([,;\t|]).*\1")


@dataclass(frozen=True)
class Row:
    # As the spreadsheet numbers it, from 1.
    number: int
    cells: dict[str, str]
    # Where each cell was found.
    columns: dict[str, Column]


@dataclass(frozen=True)
class Note:
    """Text beside or under the table, or in a column that is not read."""

    row: int
    column: Column
    text: str


@dataclass
class Sheet:
    layout: Layout
    rows: list[Row] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    # The numbers of the rows that end a table or begin one: totals and repeated headers.
    breaks: list[int] = field(default_factory=list)

    @property
    def unread(self) -> list[Column]:
        return [each for each in self.layout.columns if each.title and not each.key]

    def error(self, row: int, column: Column | None, cause: Message) -> InputError:
        file = self.layout.file
        if column is None:
            return InputError("{file}, row {row}: {cause}", file=file, row=str(row), cause=cause)
        return InputError(
            "{file}, row {row}, column “{column}”: {cause}",
            file=file,
            row=str(row),
            column=column.name,
            cause=cause,
        )

    @contextmanager
    def at(self, row: Row) -> Iterator[None]:
        """Adds the file, row and column to an error."""
        try:
            yield
        except InputError as error:
            key = error.field or ""
            column = row.columns.get(key, Column(0, key) if key else None)
            raise self.error(row.number, column, error.message) from None

    def refuse_unread(self, columns: Iterable[Column]) -> None:
        """For columns that could change the result. A whole sentence in one is only a note."""
        for column in columns:
            for note in self.cells_of(column):
                if len(note.text.split()) < 4:
                    raise self.error(note.row, column, _COULD_CHANGE_RESULT)

    def cells_of(self, unread: Column) -> list[Note]:
        return [each for each in self.notes if each.column == unread and folded(each.text)]

    def remarks(self) -> list[Message]:
        """What was left unread."""
        remarks = []
        if columns := ", ".join(each.name for each in self.unread):
            remarks.append(Message("Columns not read: {columns}.", columns=columns))
        telling = [each for each in self.notes if WORTH_QUOTING.search(folded(each.text))]
        quoted = dict.fromkeys((*telling, *(each for each in self.notes if not each.column.title)))
        if notes := [f"“{shortened(each.text)}”" for each in quoted]:
            remarks.append(Message("Notes not read: {notes}.", notes=", ".join(notes[:5])))
        return remarks


def read_rows(layout: Layout) -> Sheet:
    return _Reader(layout).read()


class _Reader:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.grid, self.sheet = layout, layout.grid, Sheet(layout)
        self.columns = [each for each in layout.columns if each.key]
        self.by_index = {each.index: each for each in layout.columns}
        self.fields = {each.index: layout.shape.field(each.key) for each in self.columns}
        self.titles = titles = Titles(layout.shape.fields)
        self.units = {each.index: titles.unit(each.title) for each in self.columns}
        self.titled = [each.index for each in layout.columns if each.title or each.key]
        self.records: list[int] = []

    def read(self) -> Sheet:
        self._check_header()
        layout, shape = self.layout, self.layout.shape
        body = [n for n in range(layout.header + 1, len(self.grid.rows)) if self.grid.filled(n)]
        last = next((row for row in reversed(body) if not self._is_footnote(row)), 0)
        for row in body:
            self._read_row(row, is_footnote=row > last)
            if len(self.records) > shape.most_rows:
                raise InputError(
                    "{file} has more than {limit} rows.", file=layout.file, limit=shape.most_rows
                )
        if not self.sheet.rows:
            raise InputError("{file} has no rows under its header.", file=layout.file)
        return self.sheet

    def _check_header(self) -> None:
        layout, seen = self.layout, dict[tuple[str, str], Column]()
        if layout.missing:
            raise InputError(
                "{file} has no column {columns}. Its header must name: {required}.",
                file=layout.file,
                columns=", ".join(layout.missing),
                required=", ".join(group[0] for group in layout.shape.required),
            )
        for each in self.columns:
            if (first := seen.setdefault((each.key, each.across), each)) != each:
                raise InputError(
                    "{file}, row {row}: the columns “{first}” and “{second}” mean the same.",
                    file=layout.file,
                    row=str(layout.header + 1),
                    first=first.name,
                    second=each.name,
                )

    def _read_row(self, row: int, is_footnote: bool) -> None:
        cells = {n: text for n in self.fields if (text := self.grid.text(row, n))}
        self._check_quotes(row)
        if cells and not self.records and self._take_units(cells):
            return
        if cells and (self._repeats_header(cells) or self._is_summary(row, cells)):
            self.sheet.breaks.append(row + 1)
        elif is_footnote or not cells or all(map(_RULED_LINE.fullmatch, cells.values())):
            if text := " ".join(filter(folded, self.grid.filled(row).values())):
                self.sheet.notes.append(Note(row + 1, Column(min(self.grid.filled(row)), ""), text))
        else:
            self._read_beside(row)
            self.records.append(row)
            self.sheet.rows += self._rows(row)

    def _take_units(self, cells: dict[int, str]) -> bool:
        units = {n: name_and_unit(text) for n, text in cells.items()}
        named = {n: unit for n, (name, unit) in units.items() if unit and not name}
        if not named or self._holds_values(cells):
            return False
        self.units.update({n: unit for n, unit in named.items() if self.fields[n].unit})
        return True

    def _holds_values(self, cells: dict[int, str]) -> bool:
        return any(
            text[0].isdigit() if self.fields[n].is_numeric else self._is_choice(n, text)
            for n, text in cells.items()
        )

    def _is_choice(self, column: int, text: str) -> bool:
        return self.fields[column].kind == "choice" and self.fields[column].reads(text)

    def _repeats_header(self, cells: dict[int, str]) -> bool:
        """In any language."""
        same = [n for n, text in cells.items() if self._is_title(text, self.by_index[n])]
        return len(same) >= min(2, len(self.columns)) and 2 * len(same) > len(cells)

    def _is_title(self, text: str, column: Column) -> bool:
        if text.casefold() == column.title.lower():
            return True
        return not text[0].isdigit() and self.titles.key(text) == column.key

    def _is_summary(self, row: int, cells: dict[int, str]) -> bool:
        numeric = [n for n in cells if self.fields[n].is_numeric]
        if not any(each.is_numeric for each in self.fields.values()):
            return False
        # A brake position may stand beside the totals, but no role.
        telling = [n for n in cells if self.fields[n].key != "position"]
        if any(self._is_choice(n, cells[n]) for n in telling):
            return False
        labels = [text for text in self.grid.filled(row).values() if not text[0].isdigit()]
        if labels and (SUMMARY_STARTS.match(folded(labels[0])) or labels[0] in ("Σ", "∑")):
            return True
        # Sums without a label, under a table whose rows have one.
        labelled = any(not each.is_numeric for each in self.fields.values())
        return (
            labelled
            and len(numeric) == len(cells)
            and not labels
            and self._is_sum(numeric[0], cells)
        )

    def _is_sum(self, column: int, cells: dict[int, str]) -> bool:
        try:
            above = [parse_number(self.grid.text(row, column) or "0") for row in self.records]
            return len(above) > 1 and sum(above) == parse_number(cells[column])
        except InputError:
            return False

    def _is_footnote(self, row: int) -> bool:
        """A bare name straight under the table is a row left unfinished, not a note."""
        cells = {n: text for n, text in self.grid.filled(row).items() if n in self.fields}
        if not cells:
            return True
        first = next(iter(cells.values()))
        is_list = all(each.kind == "text" for each in self.fields.values())
        if is_list or any((row, n) in self.grid.faults for n in cells):
            return False
        wordy = len(first.split()) > 3 or ":" in first or NOTE_STARTS.match(first)
        if wordy and len(cells) == 1:
            return True
        return not self._holds_values(cells) and bool(wordy or not self.grid.filled(row - 1))

    def _check_quotes(self, row: int) -> None:
        for column, text in self.grid.filled(row).items():
            # An open quotation mark swallows the rows after it.
            if self.grid.separator and "\n" in text and _OPEN_QUOTE.search(text):
                raise InputError(
                    "{file}, row {row}, column {column}: a quotation mark is not closed.",
                    file=self.layout.file,
                    row=str(row + 1),
                    column=column + 1,
                )

    def _read_beside(self, row: int) -> None:
        grid, after = self.grid, self.titled[-1] + 1
        others = {n: text for n, text in grid.filled(row).items() if n not in self.fields}
        # A decimal comma in a file of commas shifts every later cell, even into an empty last one.
        apart = after not in others and any(n > after for n in others)
        longer = len(grid.rows[row]) > len(grid.rows[self.layout.header])
        if grid.separator == "," and longer and not apart:
            raise InputError(
                "{file}, row {row}, column {column}: the row has more cells than the header. "
                "Put a number with a decimal comma between quotation marks.",
                file=self.layout.file,
                row=str(row + 1),
                column=after + 1,
            )
        for index, text in others.items():
            column = self.by_index.get(index, Column(index, ""))
            if not column.title and not column.matched and _NUMBER_OR_TICK.fullmatch(text):
                if index < self.titled[0] and text[0].isdigit():
                    continue
                if index <= after:
                    cause = Message("This value has no title above it. Give its column one.")
                    raise self.sheet.error(row + 1, column, cause)
            self.sheet.notes.append(Note(row + 1, column, text))

    def _rows(self, row: int) -> list[Row]:
        """One, or in a grid one for each of its cells."""
        if row in self.grid.hidden_rows:
            cause = Message("This row is hidden. Show it if it counts, or delete it.")
            raise self.sheet.error(row + 1, None, cause)
        columns = {each.key: each for each in self.columns if not each.across}
        cells = {key: self._cell(row, each) for key, each in columns.items()}
        spread = self.layout.shape.spread
        if not spread or not (across := [each for each in self.columns if each.across]):
            return [Row(row + 1, cells, columns)]
        axis = next((key for key in spread.axes if key not in columns), spread.axes[-1])
        return [
            Row(
                row + 1,
                {**cells, axis: each.across, each.key: self._cell(row, each)},
                {**columns, axis: each, each.key: each},
            )
            for each in across
        ]

    def _cell(self, row: int, column: Column) -> str:
        grid, wanted = self.grid, self.fields[column.index]
        place = grid.merged.get((row, column.index), (row, column.index))
        text = grid.text(*place)
        try:
            if fault := grid.faults.get(place):
                raise InputError("{cause}", cause=fault)
            if text and column.index in grid.hidden_columns and not column.matched:
                raise InputError("This column is hidden. Show it if it counts, or delete it.")
            # A weight merged over three vehicles may be that of each, or of all.
            is_total = wanted.unit in ("t", "m", "kN") or (
                wanted.kind == "count" and not wanted.unit
            )
            if text and place != (row, column.index) and (is_total or place[1] != column.index):
                raise InputError(
                    "This cell is merged with {cell}. Give each cell its own value.",
                    cell=f"{column_letters(place[1])}{place[0] + 1}",
                )
            if text in DASHES:
                return ""
            return self._number(text, column) if wanted.is_numeric and text else text
        except InputError as error:
            raise self.sheet.error(row + 1, column, error.message) from None

    def _number(self, text: str, column: Column) -> str:
        """In the field's unit."""
        text = plain_number(text)
        unit, wanted = self.units[column.index], self.fields[column.index].unit
        if column.across or not unit or not wanted or unit == wanted:
            return text
        if not (scale := SCALES.get((unit, wanted))):
            raise InputError("This is in {unit}. Give it in {wanted}.", unit=unit, wanted=wanted)
        return as_typed(parse_number(text, unit=unit) * scale.numerator / scale.denominator)
