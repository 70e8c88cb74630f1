"""Dropping running headers and footers: lines that come back at the edge of page after page."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from itertools import groupby

from assistant.documents.model import Line

_EDGE_LINES = 9
_LONGEST = 200
_REGULARITY = 0.85
_DIGITS = re.compile(r"\d{1,9}")
_FOLIO = re.compile(r"(?:^|\s)(\d{1,4})$")
_WORD = re.compile(r"[^\W\d]{2}")


def without_furniture(lines: list[Line], is_heading: Callable[[str], bool]) -> list[Line]:
    pages = [list(page) for _, page in groupby(lines, lambda line: line.page)]
    running = _running_lines(pages, is_heading)
    dropped = {line for page in pages for line in _from_the_edges(page, running)}
    # Pages that are mostly alike are a form or a table, not a header.
    if sum(len(line.text) for line in dropped) > 0.6 * sum(len(line.text) for line in lines):
        dropped.clear()
    kept = [line for line in lines if line not in dropped]
    for _, page in groupby(kept, lambda line: line.page):
        next(page).opens_page = True
    return kept


def without_matches(lines: list[Line], pattern: re.Pattern[str] | None) -> list[Line]:
    """Drops the lines that a publisher's own pattern matches. A match may span several."""
    if pattern is None:
        return lines
    text = "\n".join(line.text for line in lines)
    emptied = pattern.sub(lambda found: "\n" * found[0].count("\n"), text).split("\n")
    return [line for line, left in zip(lines, emptied, strict=True) if left]


def _running_lines(pages: list[list[Line]], is_heading: Callable[[str], bool]) -> set[Line]:
    alike: dict[tuple[Hashable, ...], list[Line]] = defaultdict(list)
    for page in pages:
        for index, line in enumerate(page):
            near_edge = line.margin or min(index, len(page) - 1 - index) < _EDGE_LINES
            if near_edge and len(line.text) < _LONGEST and not is_heading(line.text):
                for likeness in _likenesses(line):
                    alike[likeness].append(line)
    anywhere = Counter(_DIGITS.sub("#", line.text) for page in pages for line in page)
    running: set[Line] = set()
    for (kind, *_), group in alike.items():
        numbers = sorted({line.page for line in group})
        on_most_pages = len(numbers) >= max(2, 0.6 * len(pages))
        enough = on_most_pages or (kind != "shape" and len(numbers) >= 4)
        often = kind != "shape" and len(numbers) >= max(3, 0.25 * len(pages))
        if often and all(line.margin for line in group):
            running.update(group)
        elif enough and _is_regular(numbers):
            shape = _DIGITS.sub("#", group[0].text)
            # A phrase that also fills the body of the pages is no header.
            if not _WORD.search(shape) or anywhere[shape] <= 1.5 * len(pages):
                running.update(group)
    return running


def _likenesses(line: Line) -> Iterator[tuple[Hashable, ...]]:
    """The same text, the same but for its numbers, or with a number that counts the pages."""
    shape = _DIGITS.sub("#", line.text)
    # Headers are retyped from chapter to chapter, with or without their accents.
    yield "text", unicodedata.normalize("NFKD", line.text).encode("ascii", "ignore") or line.text
    if shape != line.text and _WORD.search(shape):
        yield "shape", shape
    for place, number in enumerate(_DIGITS.findall(line.text)):
        yield "counter", shape, place, int(number) - line.page
    # Each chapter's name in turn, with the page number behind it.
    if line.margin and (folio := _FOLIO.search(line.text)):
        yield "folio", line.margin, int(folio[1]) - line.page


def _is_regular(pages: list[int]) -> bool:
    """On nearly every page from its first to its last, or on every other one."""
    stride = 2 if len({page % 2 for page in pages}) == 1 else 1
    return len(pages) >= _REGULARITY * ((pages[-1] - pages[0]) // stride + 1)


def _from_the_edges(page: list[Line], running: set[Line]) -> Iterator[Line]:
    yield from (line for line in page if line.margin and line in running)
    for inward in (page, page[::-1]):
        for line in inward:
            if line not in running:
                break
            yield line
