"""Finding the table in a file: its sheet, its header, and the field of each column."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from assistant.base.files import as_text
from assistant.base.messages import InputError, shortened
from assistant.calc.fields import Field
from assistant.calc.sheets.files import read_grids
from assistant.calc.sheets.grid import Grid, column_letters, plain_number
from assistant.calc.sheets.titles import Titles, name_and_unit, title_words

_HEADER_WITHIN = 30
_SAMPLE = 200


@dataclass(frozen=True)
class Spread:
    """The titles of a grid's columns are values of one of `axes`, and its cells are `value`."""

    axes: tuple[str, ...]
    value: str
    # What such a title looks like. The first group is the value.
    title: str


@dataclass(frozen=True)
class Shape:
    """What a file of one kind holds."""

    fields: tuple[Field, ...]
    # Of each group, one column must be there.
    required: tuple[tuple[str, ...], ...]
    most_rows: int
    limit_mb: int = 1
    spread: Spread | None = None

    def field(self, key: str) -> Field:
        return next(each for each in self.fields if each.key == key)


@dataclass(frozen=True)
class Column:
    index: int
    title: str
    # Empty if the column is not read.
    key: str = ""
    # In a grid, the value that the title stands for.
    across: str = ""
    # The user has said what the column holds, or that it is not to be read.
    matched: bool = False

    @property
    def name(self) -> str:
        return shortened(" ".join(self.title.split())) or column_letters(self.index)


@dataclass(frozen=True)
class Layout:
    file: str
    shape: Shape
    grid: Grid
    # The header's last row, from 0.
    header: int
    columns: tuple[Column, ...]

    @property
    def keys(self) -> set[str]:
        keys = {each.key for each in self.columns if each.key}
        spread = self.shape.spread
        if spread and any(each.across for each in self.columns):
            keys.update([axis for axis in spread.axes if axis not in keys][-1:])
        return keys

    @property
    def missing(self) -> list[str]:
        return [group[0] for group in self.shape.required if self.keys.isdisjoint(group)]

    def sample(self, column: Column, most: int = _SAMPLE) -> list[str]:
        rows = range(self.header + 1, len(self.grid.rows))
        return list(islice(filter(None, (self.grid.text(n, column.index) for n in rows)), most))

    def matched(self, keys: Mapping[int, str]) -> "Layout":
        """With the user's word on these columns. No other column keeps one of those fields."""
        columns = (
            Column(each.index, each.title, keys[each.index], matched=True)
            if each.index in keys
            else replace(each, key="", across="")
            if each.key and each.key in keys.values()
            else each
            for each in self.columns
        )
        return replace(self, columns=tuple(columns))


def find_layouts(path: Path, shape: Shape) -> list[Layout]:
    """The table of each visible sheet, the most likely first."""
    titles, file = Titles(shape.fields), as_text(path.name)
    layouts = [
        _settled(_header_among(found))
        for grid in read_grids(path, shape.limit_mb)
        if (found := list(_possible_headers(Layout(file, shape, grid, 0, ()), titles)))
    ]
    if not layouts:
        raise InputError("{file} is empty.", file=file)
    layouts.sort(key=_likelihood, reverse=True)
    return layouts[:1] if layouts[0].grid.separator else layouts


def only_layout(layouts: list[Layout], sheet: str | None = None) -> Layout:
    """The table on the sheet of that name, or else the only one that fits."""
    best, *others = layouts
    if sheet is not None:
        if named := [each for each in layouts if each.grid.name.casefold() == sheet.casefold()]:
            return named[0]
        raise InputError("{file} has no sheet “{name}”.", file=best.file, name=shortened(sheet))
    # Today's sheet with one unknown title must not lose to yesterday's.
    if rivals := [each for each in others if not each.missing or len(each.keys) > 2]:
        raise InputError(
            "{file} has several sheets that fit: {sheets}. Keep only one.",
            file=best.file,
            sheets=", ".join(each.grid.name for each in (best, *rivals)),
        )
    return best


def _header_among(found: list[Layout]) -> Layout:
    """The first table of the sheet, even if a later one has more columns."""
    complete = [each.header for each in found if not each.missing and len(each.keys) > 2]
    last = min(complete, default=len(found[0].grid.rows)) + 1
    return max((each for each in found if each.header <= last), key=_likelihood)


def _likelihood(layout: Layout) -> tuple[int, int]:
    """Where no title is known, the header is the first row that spans the table."""
    return len(layout.keys), len(layout.columns) if not layout.keys else 0


def _possible_headers(empty: Layout, titles: Titles) -> Iterator[Layout]:
    grid = empty.grid
    rows = list(islice((n for n, cells in enumerate(grid.rows) if any(cells)), _HEADER_WITHIN))
    # The corner of a grid may be empty.
    left = min((min(grid.filled(row)) for row in rows), default=0)
    for height in (1, 2):
        for row in rows:
            if row >= height - 1 and (height == 1 or row - 1 in rows):
                width = max(max(grid.filled(n)) for n in range(row - height + 1, row + 1)) + 1
                columns = [_column(grid, row, height, n, titles) for n in range(left, width)]
                yield replace(empty, header=row, columns=_with_spread(columns, empty.shape, titles))


def _column(grid: Grid, row: int, height: int, index: int, titles: Titles) -> Column:
    lower = grid.text(row, index)
    upper = grid.text(row - 1, index) if height == 2 else ""
    both = f"{upper} {lower}".strip() if upper != lower else lower
    title = both if titles.key(both) or titles.key(upper) else lower or upper
    if upper and lower and not titles.key(title):
        title = _of_a_group(upper, lower, titles) or title
    # A title merged over two columns names only the first.
    if grid.merged.get((row, index), (row, index))[1] != index:
        title = ""
    return Column(index, title, titles.key(title) if title else "")


def _of_a_group(upper: str, lower: str, titles: Titles) -> str:
    """`Poids (t)` over `frein`, `Frein` over `régime`, or one title in two languages."""
    name, unit = name_and_unit(upper)
    if titles.key(joined := f"{name} {lower} {unit}".strip()):
        return joined
    return lower if titles.key(lower) and titles.key(lower) == titles.key(upper) else ""


def _with_spread(columns: list[Column], shape: Shape, titles: Titles) -> tuple[Column, ...]:
    if not (spread := shape.spread) or not columns:
        return tuple(columns)
    found = {
        each.index: replace(each, key=spread.value, across=match[1].upper())
        for each in columns
        if (match := re.fullmatch(spread.title, _plain(each.title), re.IGNORECASE))
    }
    corner = next((each for each in columns if each.index not in found), None)
    # A row that begins with a figure and names nothing is no header.
    if not found or not corner or (corner != columns[0] and not any(c.key for c in columns)):
        return tuple(columns)
    if corner.key in ("", *spread.axes) and len(spread.axes) > 1:
        # `t \ ‰` names the rows, then the columns.
        title = re.split(r"[\\/|]", corner.title)[0].strip()
        found[corner.index] = replace(corner, title=title, key=titles.key(title) or corner.key)
    return tuple(found.get(each.index, each) for each in columns)


def _plain(title: str) -> str:
    return plain_number(" ".join(title.split()))


def _settled(layout: Layout) -> Layout:
    """Where a title could mislead, the cells under it decide."""
    columns = list(layout.columns)
    for key in layout.keys:
        rivals = [each for each in columns if each.key == key and not each.across]
        kept = _likeliest(layout, rivals) if rivals else []
        columns = [replace(c, key="") if c in rivals and c not in kept else c for c in columns]
    return replace(layout, columns=tuple(columns))


def _likeliest(layout: Layout, rivals: list[Column]) -> list[Column]:
    field = layout.shape.field(rivals[0].key)
    rivals = [each for each in rivals if each.index not in layout.grid.hidden_columns] or rivals
    if field.kind == "text":
        return [max(rivals, key=lambda each: len(set(layout.sample(each))))]
    if field.kind != "choice":
        return rivals
    # "Position" may count the vehicles, and "Type" may hold their class.
    rivals = [each for each in rivals if not _counts_rows(each, layout.sample(each))]
    return [each for each in rivals if any(map(field.reads, layout.sample(each)))] or rivals


def _counts_rows(column: Column, cells: list[str]) -> bool:
    numbers = [each for each in map(title_words, cells) if each.isdecimal()]
    return name_and_unit(column.title)[0].startswith("pos") and 2 * len(numbers) > len(cells)
