"""CFF P 20000800: one file that holds many booklets, listed in the first of them."""

import datetime
import re
from collections.abc import Sequence
from contextlib import suppress

from assistant.base.messages import InputError
from assistant.documents.model import Identity, Line, SplitDocument
from assistant.documents.splitter import Part, Splitter

_ROW = re.compile(
    r"\[(?P<booklet>\d{1,2}\.A?\d{1,2})\]\s(?P<title>[^\[\]]{3,120}?)\sP\s?\d{8}\s[dfi/]{1,5}\s"
    r"(?P<version>\d{1,3})\s(?P<date>\d\d\.\d\d\.\d{4})"
)
_LINES_TO_INDEX = 600


def read_date(text: str) -> datetime.date | None:
    """Day, month and year, whatever stands between them."""
    with suppress(ValueError):
        day, month, year = map(int, re.findall(r"\d+", text))
        return datetime.date(year, month, day)
    return None


def booklet_index(lines: Sequence[Line]) -> dict[str, Identity]:
    text = " ".join(line.text for line in lines[:_LINES_TO_INDEX])
    return {
        row["booklet"]: Identity(
            f"cff-{row['booklet']}",
            "ch",
            row["title"],
            f"v{int(row['version'])}",
            read_date(row["date"]),
        )
        for row in _ROW.finditer(text)
    }


def split_booklets(splitter: Splitter, name: str) -> list[SplitDocument]:
    index = booklet_index(splitter.lines)
    booklets = list(index)
    if len(splitter.parts) != len(booklets):
        booklets = _by_thumb_index(splitter, booklets, name)
    return [
        SplitDocument(index[booklet], splitter.sections(part, stray=booklets[place : place + 2]))
        for place, (booklet, part) in enumerate(zip(booklets, splitter.parts, strict=True))
    ]


def _by_thumb_index(splitter: Splitter, listed: list[str], name: str) -> list[str]:
    """For an incomplete copy. Text under the wrong booklet's number would be worse than none."""
    found: list[str] = []
    place, guessed = 0, False
    for part in splitter.parts:
        printed = _thumb_index(splitter, part, listed)
        actual = listed.index(printed) if printed else place
        if actual >= len(listed) or actual < place or (guessed and actual > place):
            raise InputError(
                "{file} lists {listed} booklets, but {found} were found and they cannot be told "
                "apart. Import the complete document, or give this file an id of its own.",
                file=name,
                listed=len(listed),
                found=len(splitter.parts),
            )
        found.append(listed[actual])
        place, guessed = actual + 1, not printed and actual > 0
    return found


def _thumb_index(splitter: Splitter, part: Part, listed: list[str]) -> str | None:
    first = part.headings[0].index if part.headings else 0
    above = splitter.lines[first - 1].text if first else ""
    return above if above in listed else None
