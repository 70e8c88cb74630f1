"""Tables of contents: dropped from the text, but kept as evidence of which lines are headings."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from assistant.documents.model import Line

_LEADER = re.compile(r"(?:\. ?\. ?\. ?|…|_{4})\s{0,9}(?:\d{1,4}|[ivx]{1,5})$")
_ENTRY = re.compile(
    r"(?:- )?(?:Art(?:icle|ikel|icolo|\.) )?(\d{1,3}(?:\.\d{1,3}){0,7})\.?\s+(\D.*)"
)
_PAGE_NUMBER = re.compile(r"\s(?:\d{1,4}|[IVX]{1,5}|[ivx]{1,5})$")
_NOT_LETTERS = re.compile(r"[\W\d_]+")
_OPENING = 16
_LONGEST_WRAP = 2
_LEAST_ENTRIES = 4


@dataclass(frozen=True)
class Entry:
    number: str
    # The title's letters alone, to compare across line breaks and punctuation.
    letters: str

    @property
    def opening(self) -> tuple[str, str]:
        return self.number, self.letters[:_OPENING]


def letters_of(text: str) -> str:
    """Without accents, which headings in capitals often lack."""
    return _NOT_LETTERS.sub("", unicodedata.normalize("NFD", text)).casefold()


def without_contents(lines: list[Line]) -> tuple[list[Line], list[Entry]]:
    entries = {index: entry for index, line in enumerate(lines) if (entry := _entry(line))}
    dropped = {
        *_with_leaders(lines, entries),
        *_with_page_numbers(lines, entries),
        *_repeated_later(lines, entries),
    }
    for index in dropped:
        if index + 1 < len(lines):
            lines[index + 1].after_contents = True
    kept = [line for index, line in enumerate(lines) if index not in dropped]
    return kept, [entry for index, entry in entries.items() if index in dropped]


def _entry(line: Line) -> Entry | None:
    found = _ENTRY.match(line.text)
    return Entry(found[1], letters_of(_PAGE_NUMBER.sub("", found[2]))) if found else None


def _with_leaders(lines: list[Line], entries: dict[int, Entry]) -> Iterator[int]:
    """Rows of dots up to a page number, unless none is numbered: that is a table of values."""
    dotted = [index for index, line in enumerate(lines) if _LEADER.search(line.text[-24:])]
    for block in _blocks(dotted):
        first = block[0]
        if first not in entries and first - 1 in entries and lines[first].text[0].islower():
            first -= 1
        if any(index in entries for index in range(first, block[-1] + 1)):
            yield from range(first, block[-1] + 1)


def _with_page_numbers(lines: list[Line], entries: dict[int, Entry]) -> Iterator[int]:
    """Headings with a page number behind them, many of which come again."""
    last_seen = {entry.opening: index for index, entry in entries.items()}
    paged = [index for index in entries if _PAGE_NUMBER.search(lines[index].text[-8:])]
    for block in _blocks(paged):
        listed = _until_first_repeat(block, entries)
        repeated = sum(last_seen[entries[index].opening] > listed[-1] for index in listed)
        crowded = len(listed) > 0.6 * (listed[-1] - listed[0] + 1)
        if crowded and repeated >= max(_LEAST_ENTRIES - 1, 0.5 * len(listed)):
            yield from range(listed[0], listed[-1] + 1)


def _repeated_later(lines: list[Line], entries: dict[int, Entry]) -> Iterator[int]:
    """A list of headings from the first on, with no text between them, that all come again."""
    last_seen = {entry.opening: index for index, entry in entries.items()}
    candidates = [index for index in entries if not lines[index].level]
    for block in _blocks(candidates):
        listed = _until_first_repeat(block, entries)
        repeated = sum(last_seen[entries[index].opening] > listed[-1] for index in listed)
        crowded = len(listed) > 0.7 * (listed[-1] - listed[0] + 1)
        from_first = entries[listed[0]].number.endswith(("1", "0"))
        if from_first and crowded and repeated >= max(_LEAST_ENTRIES, 0.6 * len(listed)):
            yield from range(listed[0], listed[-1] + 1)


def _until_first_repeat(block: list[int], entries: dict[int, Entry]) -> list[int]:
    """The body may follow its contents without a line between."""
    seen = set()
    for count, index in enumerate(block):
        if entries[index].number in seen:
            return block[:count]
        seen.add(entries[index].number)
    return block


def _blocks(indexes: list[int]) -> list[list[int]]:
    blocks: list[list[int]] = []
    for index in indexes:
        if blocks and index - blocks[-1][-1] <= _LONGEST_WRAP + 1:
            blocks[-1].append(index)
        else:
            blocks.append([index])
    return blocks
