"""What a consist file must not leave unclear, since it could make the train look better braked."""

import re
from collections.abc import Collection, Mapping
from itertools import pairwise

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.sheets import words
from assistant.calc.sheets.layout import Column
from assistant.calc.sheets.rows import Note, Sheet
from assistant.calc.sheets.titles import name_and_unit, squeezed, title_words
from assistant.calc.vehicle import Vehicle
from assistant.calc.vocabulary import NO, folded

_LOAD = re.compile(r"[0-9]{1,2}([.,][0-9]+)?$")
_MOST_COPIES = 40
_SECOND_TRAIN = Message("A second train seems to begin here. Keep one train in a file.")


def check_unread_columns(sheet: Sheet) -> None:
    sheet.refuse_unread(
        each
        for each in _unknown_columns(sheet)
        if words.BEARS_ON_RESULT.search(title_words(each.title))
        or name_and_unit(each.title)[1] in ("t", "kg", "kN", "km/h")
    )


def check_unread_numbers(sheet: Sheet, vehicles: Mapping[int, Vehicle]) -> None:
    """Figures that only wagons have may be their loads, unless the total weights are given."""
    if sheet.layout.keys.isdisjoint(("total_weight_t", "load_t")):
        sheet.refuse_unread(
            column
            for column in _unknown_columns(sheet)
            if all(
                each.row in vehicles
                and vehicles[each.row].role == "wagon"
                and _LOAD.match(each.text)
                for each in sheet.cells_of(column)
            )
        )


def check_one_train(sheet: Sheet, vehicles: Mapping[int, Vehicle]) -> None:
    rows = list(vehicles)
    for row in (each for each in sheet.breaks if rows[0] < each < rows[-1]):
        raise sheet.error(next(each for each in rows if each > row), None, _SECOND_TRAIN)
    gaps = [row for above, row in pairwise(rows) if row > above + 1]
    for row in gaps if 2 * len(gaps) < len(rows) else ():
        if _begins_a_train(vehicles, row):
            raise sheet.error(row, None, _SECOND_TRAIN)
    for column in sheet.unread:
        cells = [] if column.matched else sheet.cells_of(column)
        if _is_among(column, words.TRAIN_NUMBERS):
            for note in (each for each in cells if each.text != cells[0].text):
                raise sheet.error(note.row, column, _SECOND_TRAIN)
        elif _is_among(column, words.DATES):
            changes = [b for a, b in pairwise(cells) if a.text != b.text and b.row in vehicles]
            for note in changes if 2 * len(changes) < len(rows) else ():
                if _begins_a_train(vehicles, note.row):
                    raise sheet.error(note.row, column, _SECOND_TRAIN)
        elif _is_among(column, (*words.RUNNING_NUMBERS, "")):
            _check_order(sheet, cells)
    _check_order(sheet, _numbers_without_title(sheet))


def _begins_a_train(vehicles: Mapping[int, Vehicle], row: int) -> bool:
    """Each side could run by itself. Units set apart from their load are one train."""
    before = [each for number, each in vehicles.items() if number < row]
    after = [each for number, each in vehicles.items() if number >= row]
    if not all(len(side) > 1 and any(not v.hauled for v in side) for side in (before, after)):
        return False
    return any(each.hauled for each in before) or not after[0].hauled


def _numbers_without_title(sheet: Sheet) -> list[Note]:
    grid, first = sheet.layout.grid, next(each for each in sheet.layout.columns if each.title)
    if not first.index:
        return []
    column = Column(first.index - 1, "")
    return [Note(r.number, column, grid.text(r.number - 1, column.index)) for r in sheet.rows]


def _check_order(sheet: Sheet, cells: list[Note]) -> None:
    numbers = [int(text) for each in cells if (text := folded(each.text)[:9]).isdecimal()]
    # 1 and 8 on two rows are more likely counts.
    if numbers[:1] == [1] and 2 * len(sheet.rows) < max(numbers) <= _MOST_COPIES:
        sheet.refuse_unread([cells[0].column])
    # Other numbers name the vehicles, and say nothing of their order.
    if len(numbers) == len(cells) == len(sheet.rows) and (
        max(numbers) <= len(numbers) or numbers.count(1) > 1
    ):
        for note, (above, number) in zip(cells[1:], pairwise(numbers), strict=True):
            if number < above:
                cause = Message("The rows are out of order. List the vehicles from the head.")
                raise sheet.error(note.row, note.column, cause)


def check_isolation(sheet: Sheet, vehicles: Mapping[int, Vehicle]) -> None:
    for note in (*_notes_above(sheet), *_names(sheet), *sheet.notes):
        if _tells_of_unmarked_isolation(note, vehicles):
            cause = Message(
                "“{text}” may tell of an isolated brake that is not marked. "
                "Mark it in the column “isolated”, or reword this.",
                text=shortened(note.text),
            )
            raise sheet.error(note.row, note.column, cause)
    if "isolated" not in sheet.layout.keys and "brake_in_service" in sheet.layout.keys:
        return
    if "isolated" not in sheet.layout.keys:
        if unknown := [each for each in _unknown_columns(sheet) if sheet.cells_of(each)]:
            raise InputError(
                "{file} has no column “isolated”, and columns that are not known: {columns}. "
                "Rename the one that tells of isolated brakes, or add it.",
                file=sheet.layout.file,
                columns=", ".join(each.name for each in unknown),
            )
    # Beside crosses, an "o" may be "oui" or an empty circle.
    elif {"o", "x"} <= (marks := {folded(r.cells["isolated"]): r for r in sheet.rows}).keys():
        row = marks["o"]
        raise sheet.error(row.number, row.columns["isolated"], Message("Write yes or no."))
    # In a column of ticks an empty cell means no. Beside a written no, it is unclear.
    elif any(folded(row.cells["isolated"]) in ("no", *NO) for row in sheet.rows):
        for row in sheet.rows:
            column = row.columns["isolated"]
            if not sheet.layout.grid.text(row.number - 1, column.index):
                raise sheet.error(row.number, column, Message("Write yes or no."))


def _notes_above(sheet: Sheet) -> list[Note]:
    layout = sheet.layout
    titles = folded(" ".join(each.title for each in layout.columns))
    return [
        Note(row + 1, Column(index, ""), text)
        for row in range(layout.header)
        # A longer row is a header in another language.
        if len(cells := layout.grid.filled(row)) < 3
        for index, text in cells.items()
        if folded(text) not in titles
    ]


def _names(sheet: Sheet) -> list[Note]:
    return [
        Note(row.number, column, row.cells["vehicle"])
        for row in sheet.rows
        if (column := row.columns.get("vehicle")) and column.title != column.key
    ]


def _tells_of_unmarked_isolation(note: Note, vehicles: Mapping[int, Vehicle]) -> bool:
    text = folded(note.text)
    # "x = isolated" is a legend.
    if note.column.matched or "=" in note.text or not words.TELLS_OF_ISOLATION.search(text):
        return False
    if words.NO_BRAKE.match(text):
        return False
    named = [v for v in vehicles.values() if v.vehicle and f" {folded(v.vehicle)} " in f" {text} "]
    meant = named or ([vehicles[note.row]] if note.row in vehicles else vehicles.values())
    return not any(each.unbraked or each.motors_isolated or each.partly_isolated for each in meant)


def _unknown_columns(sheet: Sheet) -> list[Column]:
    known = (*words.HARMLESS, *words.RUNNING_NUMBERS, *words.TRAIN_NUMBERS, "")
    replaced = {each.title for each in sheet.layout.columns if each.key}
    return [
        each
        for each in sheet.unread
        if not (each.matched or each.title in replaced or _is_among(each, known))
    ]


def _is_among(column: Column, titles: Collection[str]) -> bool:
    name, unit = name_and_unit(column.title)
    return bool(name or not unit) and name in map(squeezed, titles)
