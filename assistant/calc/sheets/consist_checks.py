"""What a consist file must not leave unclear, since it could make the train look better braked."""

from collections.abc import Collection, Mapping
from itertools import pairwise

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.sheets import words
from assistant.calc.sheets.layout import Column
from assistant.calc.sheets.rows import Note, Sheet
from assistant.calc.sheets.titles import name_and_unit, squeezed, title_words
from assistant.calc.vehicle import Vehicle
from assistant.calc.vocabulary import NO, folded

_SECOND_TRAIN = Message("A second train seems to begin here. Keep one train in a file.")


def check_unread_columns(sheet: Sheet) -> None:
    sheet.refuse_unread(
        each
        for each in _unknown_columns(sheet)
        if words.BEARS_ON_RESULT.search(title_words(each.title))
        or name_and_unit(each.title)[1] in ("t", "kg", "kN", "km/h")
    )


def check_one_train(sheet: Sheet, vehicles: Mapping[int, Vehicle]) -> None:
    rows = list(vehicles)
    for row in (each for each in sheet.breaks if rows[0] < each < rows[-1]):
        raise sheet.error(next(each for each in rows if each > row), None, _SECOND_TRAIN)
    gaps = [(above, row) for above, row in pairwise(rows) if row > above + 1]
    for above, row in gaps if 2 * len(gaps) < len(rows) else ():
        if vehicles[above].hauled and not vehicles[row].hauled and row != rows[-1]:
            raise sheet.error(row, None, _SECOND_TRAIN)
    for column in sheet.unread:
        cells = [] if column.matched else sheet.cells_of(column)
        if _is_among(column, words.TRAIN_NUMBERS):
            for note in (each for each in cells if each.text != cells[0].text):
                raise sheet.error(note.row, column, _SECOND_TRAIN)
        elif _is_among(column, words.RUNNING_NUMBERS):
            _check_order(sheet, cells)


def _check_order(sheet: Sheet, cells: list[Note]) -> None:
    numbers = [int(text) for each in cells if (text := folded(each.text)[:9]).isdecimal()]
    # Other numbers name the vehicles, and say nothing of their order.
    if len(numbers) == len(cells) == len(sheet.rows) and max(numbers) <= len(numbers):
        for note, (above, number) in zip(cells[1:], pairwise(numbers), strict=True):
            if number < above:
                cause = Message("The rows are out of order. List the vehicles from the head.")
                raise sheet.error(note.row, note.column, cause)


def check_isolation(sheet: Sheet, vehicles: Mapping[int, Vehicle]) -> None:
    for note in sheet.notes:
        if _tells_of_unmarked_isolation(note, vehicles):
            cause = Message(
                "“{text}” may tell of an isolated brake that is not marked. "
                "Mark it in the column “isolated”, or reword this.",
                text=shortened(note.text),
            )
            raise sheet.error(note.row, note.column, cause)
    if "isolated" not in sheet.layout.keys:
        if unknown := [each for each in _unknown_columns(sheet) if sheet.cells_of(each)]:
            raise InputError(
                "{file} has no column “isolated”, and columns that are not known: {columns}. "
                "Rename the one that tells of isolated brakes, or add it.",
                file=sheet.layout.file,
                columns=", ".join(each.name for each in unknown),
            )
    # In a column of ticks an empty cell means no. Beside a written no, it is unclear.
    elif any(folded(row.cells["isolated"]) in ("no", *NO) for row in sheet.rows):
        for row in sheet.rows:
            column = row.columns["isolated"]
            if not sheet.layout.grid.text(row.number - 1, column.index):
                raise sheet.error(row.number, column, Message("Write yes or no."))


def _tells_of_unmarked_isolation(note: Note, vehicles: Mapping[int, Vehicle]) -> bool:
    text = folded(note.text)
    # "x = isolated" is a legend.
    if note.column.matched or "=" in note.text or not words.TELLS_OF_ISOLATION.search(text):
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
