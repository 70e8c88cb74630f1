"""The reading order of a PDF page, which need not be the order in which it was drawn."""

import re
import statistics
from dataclasses import dataclass
from itertools import accumulate

from assistant.documents.model import Line
from assistant.documents.numbering import read_number

# A map or a diagram has no reading order, and the search for one grows with the square.
_MOST_BOXES = 600
# The share of the page's height that holds its header, or its footer.
MARGIN = 0.072
# Shares of the page's width.
_RIGHT_MARGIN_STARTS = 0.75
_MARGIN_ENDS = 0.35
_RIGHT_COLUMN_STARTS = 0.45
_WIDEST_NUMBER_GAP = 0.2
_LARGE_TYPE = 1.1
_RAISED_EDGE = re.compile(r"[⁰¹²³⁴-⁹]")


@dataclass(slots=True, eq=False)
class Box:
    """A line and where it stands, in points from the bottom left corner."""

    line: Line
    left: float
    right: float
    baseline: float
    size: float
    upright: bool = True

    def is_above(self, other: "Box") -> bool:
        return self.baseline - other.baseline > 0.5 * min(self.size, other.size)

    def is_level_with(self, other: "Box") -> bool:
        return not self.is_above(other) and not other.is_above(self)

    def is_left_of(self, other: "Box") -> bool:
        return self.right <= other.left + 1

    def shares_column(self, other: "Box") -> bool:
        return not self.is_left_of(other) and not other.is_left_of(self)

    def is_just_above(self, other: "Box") -> bool:
        return self.is_above(other) and self.baseline - other.baseline < 1.7 * self.size

    def stands_out(self, usual_size: float) -> bool:
        return self.line.bold or self.size > _LARGE_TYPE * usual_size

    def take(self, following: "Box", space: str) -> None:
        self.line.text += space + following.line.text
        self.right = following.right
        if following.size > self.size:
            self.size, self.baseline = following.size, following.baseline


def in_reading_order(drawn: list[Box], width: float, height: float) -> list[Box]:
    """Position tells which heading a line is under. There, the order of drawing holds: only it
    keeps the cells of a table together."""
    boxes = _with_marks_in_line(drawn)
    if len(boxes) > _MOST_BOXES or 2 * sum(each.upright for each in boxes) <= len(boxes):
        return boxes
    usual_size = statistics.median(each.size for each in boxes for _ in each.line.text[::4])
    boxes = _with_numbers_at_titles(boxes, width, usual_size)
    body = [each for each in boxes if MARGIN < each.baseline / height < 1 - MARGIN]
    by_position = _by_position(body, width)
    if not _has_right_column_first(body, width):
        headings = [_is_heading(each, usual_size) for each in by_position]
        ranks = {
            box: (count, not is_heading)
            for box, is_heading, count in zip(
                by_position, headings, accumulate(headings), strict=True
            )
        }
        by_position = sorted(body, key=ranks.__getitem__)
    moving, first = set(body), boxes.index(body[0]) if body else 0
    return [*boxes[:first], *by_position, *(each for each in boxes[first:] if each not in moving)]


def _is_heading(box: Box, usual_size: float) -> bool:
    """In plain type, a simple number more likely opens a table's row or an address."""
    numbered = read_number(box.line.text)
    if not numbered or not numbered.rest[:1].isupper():
        return False
    return numbered.form != "decimal" or len(numbered.rank) > 1 or box.stands_out(usual_size)


def _has_right_column_first(boxes: list[Box], page_width: float) -> bool:
    """Two columns, each drawn in one go, where a table would be drawn row by row."""
    middle = page_width / 2
    wide = [each for each in boxes if each.right - each.left > 0.2 * page_width]
    sides = [each.left > 0.9 * middle for each in wide if each.right - each.left < middle]
    is_balanced = min(sum(sides), len(sides) - sum(sides)) > 0.2 * len(wide)
    return is_balanced and len(sides) > 0.7 * len(wide) and sides == sorted(sides, reverse=True)


def _by_position(boxes: list[Box], page_width: float) -> list[Box]:
    placed: list[Box] = []
    place = 0
    for box in boxes:
        place = _place_for(box, placed, place, page_width) if placed else 0
        placed.insert(place, box)
    return placed


def _with_marks_in_line(drawn: list[Box]) -> list[Box]:
    """PDFium may break a line before and after a raised figure."""
    boxes: list[Box] = []
    for box in drawn:
        last = boxes[-1] if boxes else None
        if last and _RAISED_EDGE.search(f"{last.line.text[-1]}{box.line.text[0]}"):
            size, gap = max(last.size, box.size), box.left - last.right
            if abs(last.baseline - box.baseline) < 0.7 * size and -1 < gap < size:
                last.take(box, " " if gap > 0.15 * size and box.line.text[0] not in ".,;" else "")
                continue
        boxes.append(box)
    return boxes


def _with_numbers_at_titles(boxes: list[Box], page_width: float, usual_size: float) -> list[Box]:
    """A heading's number is often a text frame of its own, drawn long after the title."""
    joined = set()
    for index, box in enumerate(boxes):
        numbered = read_number(box.line.text)
        if not numbered or numbered.rest or not box.upright:
            continue
        beside = [each for each in boxes if _is_beside(box, each, page_width)]
        title = min(beside, key=lambda each: (each.left // 5, -each.baseline), default=None)
        if not title or title.line.text[0].isdigit():
            continue
        # The first cell of a table's row is a number too, but is drawn before plain neighbours.
        stands_out = title.stands_out(usual_size) or box.size > _LARGE_TYPE * usual_size
        distance = boxes.index(title) - index
        if distance < 0 or (distance > 1 and stands_out):
            title.line.text = f"{box.line.text} {title.line.text}"
            title.left = box.left
            joined.add(box)
    return [each for each in boxes if each not in joined]


def _is_beside(number: Box, other: Box, page_width: float) -> bool:
    """A large number may reach over both lines of its title."""
    rise = other.baseline - number.baseline
    is_near = -0.1 * number.size <= other.left - number.right < _WIDEST_NUMBER_GAP * page_width
    return (
        other is not number
        and other.upright
        and is_near
        and -0.6 * other.size < rise < 0.7 * number.size
    )


def _place_for(box: Box, placed: list[Box], last_place: int, page_width: float) -> int:
    """Behind the line drawn before it, unless its position says otherwise."""
    last = placed[last_place]
    goes_on = not box.is_above(last) and not (box.is_level_with(last) and box.is_left_of(last))
    if not box.upright or last.is_just_above(box):
        return last_place + 1
    if box.left > _RIGHT_MARGIN_STARTS * page_width:
        level = (n for n, each in enumerate(placed) if each.is_level_with(box))
        return max(level, default=last_place) + 1
    if not last.upright:
        goes_on, last_place = False, -1
    start = last_place + 1 if goes_on else 0
    others = [(n, each) for n, each in enumerate(placed[start:], start) if each.upright]
    start = max(
        (n + 1 for n, each in others if each.is_above(box) and each.shares_column(box)),
        default=start,
    )
    for place, each in others:
        if place < start or each.is_left_of(box):
            continue
        is_beside = box.is_left_of(each)
        if is_beside and each.left < _MARGIN_ENDS * page_width and not each.is_above(box):
            return place
        is_next_column = is_beside and each.left > _RIGHT_COLUMN_STARTS * page_width
        if not goes_on and (is_next_column or not each.is_above(box)):
            return place
    return start if goes_on else len(placed)
