"""An article, such as a card or the index, set in columns and cut into the sides that it needs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from assistant.base.messages import InputError, shortened
from assistant.printing.compact.rows import Row, SetRow

_GUTTER, _BOX_INSET = 12, 4
# Two columns are a little harder to follow, so they must save this share of the height.
_WORTH_COLUMNS = 0.06
# What a column break costs, in points of height, for each question whose answers it parts.
_COST_OF_PARTING = 22


@dataclass(frozen=True)
class Article:
    title: str
    # `head`, `boxed` and `foot` take the whole width, and `body` flows in columns.
    head: Sequence[Row]
    body: Sequence[Row]
    boxed: Sequence[Row] = ()
    foot: Sequence[Row] = ()
    # The head of each later side, and the last row of a side that has a sequel.
    resumed: Sequence[Row] = ()
    to_be_continued: Sequence[Row] = ()
    # The numbers of columns to choose from.
    columns: Sequence[int] = (1,)
    starts_page: bool = False
    # Others may use the room that it leaves, so columns are worth it even if they save no side.
    shares_page: bool = False


@dataclass
class Side:
    """What stands on one page of an article. Places are measured from its top left corner."""

    rows: list[tuple[float, float, SetRow]] = field(default_factory=list)
    # Left, top, width, height and the weight of the line.
    frames: list[tuple[float, float, float, float, float]] = field(default_factory=list)
    height: float = 0

    def stack(self, rows: Sequence[SetRow], left: float = 0) -> None:
        for row in rows:
            self.rows.append((left, self.height, row))
            self.height += row.height

    def add_columns(self, columns: Sequence[Sequence[SetRow]], width: float) -> None:
        top, tallest = self.height, max(map(_height, columns))
        for index, rows in enumerate(filter(None, columns)):
            self.height, left = top, index * (width + _GUTTER)
            self.stack(rows, left)
            if index:
                self.frames.append((left - _GUTTER / 2, top + 1, 0, tallest - 1, 0.4))
        self.height = top + tallest


def sides_of(article: Article, width: float, room: float, taken: float = 0) -> list[Side]:
    """`taken` is the part of the first page's room that other articles have."""
    best: list[Side] = []
    for count in article.columns:
        sides = list(_sides(article, count, width, room, taken))
        is_shorter = article.shares_page and _is_much_shorter(sides, best)
        if not best or len(sides) < len(best) or is_shorter:
            best = sides
        if len(best) == 1 and (best[0].height < room / 3 or not article.shares_page):
            break
    return best


def _is_much_shorter(sides: list[Side], others: list[Side]) -> bool:
    height, other = (sum(side.height for side in each) for each in (sides, others))
    return len(sides) == len(others) and height < (1 - _WORTH_COLUMNS) * other


def _sides(article: Article, count: int, width: float, page: float, taken: float) -> Iterator[Side]:
    def across(rows: Sequence[Row]) -> list[SetRow]:
        return [SetRow(row, width) for row in rows]

    side, room = Side(), page - taken
    side.stack(across(article.head))
    left_over = _add_box(side, article.boxed, width, room * 0.8)
    column_width = (width - (count - 1) * _GUTTER) / count
    rows = [SetRow(row, column_width) for row in (*left_over, *article.body)]
    foot, sequel = across(article.foot), across(article.to_be_continued)
    while (last := _balanced(rows, count, room - side.height - _height(foot))) is None:
        columns, rest = _filled(rows, count, room - side.height - _height(sequel))
        if not rest and rows:
            # The foot never stands alone on a page.
            columns, rest = _filled(rows, count, room - side.height - _height(foot))
        if len(rest) == len(rows) and (not rows or side.height <= _height(across(article.resumed))):
            raise InputError(
                "“{text}” in “{title}” is too long for one page.",
                text=shortened(rows[0].row.text if rows else article.title),
                title=shortened(article.title),
            )
        side.add_columns(columns, column_width)
        side.stack(sequel)
        yield side
        side, rows, room = Side(), rest, page
        side.stack(across(article.resumed))
    side.add_columns(last, column_width)
    side.stack(foot)
    yield side


def _add_box(side: Side, rows: Sequence[Row], width: float, room: float) -> Sequence[Row]:
    """Gives back the rows for which the box has no room."""
    inside = [SetRow(row, width - 2 * _BOX_INSET) for row in rows]
    count = _fitting(inside, room - side.height)
    if count:
        top = side.height + 2
        side.height = top + _BOX_INSET
        side.stack(inside[:count], _BOX_INSET)
        side.frames.append((1, top, width - 2, side.height + _BOX_INSET - top, 2.2))
        side.height += _BOX_INSET + 4
    return rows[count:]


def _filled(rows: list[SetRow], count: int, room: float) -> tuple[list[list[SetRow]], list[SetRow]]:
    columns = []
    for _ in range(count):
        taken = _fitting(rows, room)
        columns.append(rows[:taken])
        rows = rows[taken:]
    return columns, rows


def _balanced(rows: list[SetRow], count: int, room: float) -> list[list[SetRow]] | None:
    """All the rows in columns of about the same height. None if they do not fit."""
    if room < 0 or _filled(rows, count, room)[1]:
        return None
    if count == 2 and (cuts := _cuts_in_two(rows, room)):
        cut = min(cuts)[1]
        return [rows[:cut], rows[cut:]]
    height = _height(rows) / count
    while (trial := _filled(rows, count, min(height, room)))[1]:
        height += 6
    return trial[0]


def _cuts_in_two(rows: list[SetRow], room: float) -> list[tuple[float, int]]:
    """Each place where the second column may start, behind what it costs."""
    cuts, above, total = [], 0.0, _height(rows)
    for cut, each in enumerate(rows, 1):
        above += each.height
        if (tallest := max(above, total - above)) <= room and not each.row.keep_with_next:
            cuts.append((tallest + _COST_OF_PARTING * len(each.row.rails), cut))
    return cuts


def _fitting(rows: Sequence[SetRow], room: float) -> int:
    """How many of the first rows fit, without parting those that belong together."""
    count = whole = 0
    for each in rows:
        room -= each.height
        if room < 0:
            return whole or count
        count += 1
        whole = whole if each.row.keep_with_next else count
    return count


def _height(rows: Sequence[SetRow]) -> float:
    return sum(row.height for row in rows)
