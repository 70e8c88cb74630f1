"""A chapter of the PCT: its main text, then supplements and annexes that each count from 1."""

import re
from collections.abc import Iterator
from dataclasses import replace

from assistant.documents.candidates import Hints
from assistant.documents.model import Line, Section
from assistant.documents.paragraphs import is_unfinished
from assistant.documents.splitter import Splitter

# The ids are French in every language, so that one citation fits each copy.
_ATTACHMENT = re.compile(
    r"(?:(?P<supplement>Complément|Ergänzung|Beilage|Complemento|Supplemento)"
    r"|Annexe|Anlage|Anhang|Allegato) (?P<number>\d{1,2})"
)
# Where the text was a table, a heading's number may close the row above its title.
_NUMBER_IN_LAST_CELL = re.compile(r"(?P<row>.*\S)\t\t(?P<number>\d{1,2}(?:\.\d{1,2}){0,3})")


def chapter_sections(lines: list[Line]) -> list[Section]:
    starts = _attachment_starts(lines)
    bounds = [*starts.values(), len(lines)]
    sections = Splitter(lines[: bounds[0]], Hints()).as_one_document()
    for (name, start), end in zip(starts.items(), bounds[1:], strict=True):
        sections += _attachment(name, lines[start:end])
    return sections


def _attachment_starts(lines: list[Line]) -> dict[str, int]:
    """Running headers repeat the current name, and the contents list each name beforehand."""
    starts: dict[str, int] = {}
    for index, line in enumerate(lines[1:], 1):
        found = _ATTACHMENT.fullmatch(line.text)
        if found and not is_unfinished(lines[index - 1].text):
            name = f"{'complement' if found['supplement'] else 'annexe'}-{found['number']}"
            if name in starts and name != next(reversed(starts)):
                starts.clear()
            starts.setdefault(name, index)
    return starts


def _attachment(name: str, lines: list[Line]) -> Iterator[Section]:
    body = list(_with_numbers_at_titles([each for each in lines if each.text != lines[0].text]))
    splitter = Splitter(body, Hints())
    sections = splitter.as_one_document()
    first = next((n for n, each in enumerate(sections) if each.number), len(sections))
    title, _, text = "\n".join(each.text for each in sections[:first]).partition("\n")
    last_page = sections[first - 1].last_page if first else lines[0].page
    yield Section(name, title, text.removeprefix(title).lstrip(), lines[0].page, last_page, 1)
    for each in sections[first:]:
        number = each.number and f"{name}-{each.number}"
        yield replace(each, number=number, depth=each.depth + bool(number))


def _with_numbers_at_titles(lines: list[Line]) -> Iterator[Line]:
    waiting = ""
    for line in lines:
        if waiting:
            yield replace(line, text=f"{waiting}\t{line.text}", after_gap=True)
            waiting = ""
        elif line is not lines[-1] and (found := _NUMBER_IN_LAST_CELL.fullmatch(line.text)):
            waiting = found["number"]
            yield replace(line, text=found["row"])
        else:
            yield line
