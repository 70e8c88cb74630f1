"""The TSI OPE: appendices A, B1, B2 and C are documents of their own."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from assistant.documents.candidates import Hints
from assistant.documents.model import Identity, Line, Section, SplitDocument
from assistant.documents.paragraphs import Typesetting
from assistant.documents.splitter import Splitter

# Each of these lines opens a document and ends the one before.
_MARK = re.compile(r"(?i:Appendix) (?P<appendix>[A-Z])|(?P<part>B[12])\.?\s+[A-Z][^.]{0,60}")
_DOCUMENTS = {"A": "ope-a", "B1": "ope-b1", "B2": "ope-b2", "C": "ope-c"}
_PART_OF_C = re.compile(r"(?P<number>C\d)\.?\s+(?P<title>[A-Z][^.]{0,60})")
# Copies converted from EUR-Lex have lost these numbers. The first words tell where each belongs.
_LOST_NUMBERS = {
    "B2": {
        "1": "If the train is equipped",
        "2": "At the initial station",
        "3": "If the driver has not",
        "4": "If the driver is not",
        "5": "(1) If the signaller becomes",
        "6": "If the audible warning",
        "7": "When a technical failure",
        "8": "In case of on board radio",
        "9": "When a driver has to",
        "10": "(1) If a train is stopped",
        "11": "The driver of the train",
        "12": "If any of the following",
        "13": "When receiving an emergency",
        "14": "Any railway undertaking",
        "15": "The railway undertaking shall determine",
        "16": "— If the driver becomes",
        "17": "— The infrastructure manager",
        "18": "— In case of an unplanned",
    },
    "C1": {
        "1": "This Appendix sets out",
        "2.1": "The transmission of safety",
        "2.2": "Whoever is giving",
        "2.3": "The following messages",
        "2.4": "When relevant, the railway",
        "3": "In order that safety",
        "3.1": "The International Phonetic",
        "3.2": "The Numbers shall",
    },
}


def has_appendices(lines: list[Line]) -> bool:
    return bool(_spans(lines))


def is_extract(lines: list[Line]) -> bool:
    """The appendices without the regulation's title."""
    parts = (r"B1\.?\s+Fundamental operational principles", r"B2\.?\s+Common operational rules")
    return all(any(re.fullmatch(part, each.text, re.I) for each in lines) for part in parts)


def split_appendices(lines: list[Line]) -> list[SplitDocument]:
    spans = _spans(lines)
    pieces = {
        _DOCUMENTS[name]: _appendix(name, lines[span.start : span.stop])
        for name, span in spans.items()
    }
    taken = {index for span in spans.values() for index in span}
    rest = _clauses("", [line for index, line in enumerate(lines) if index not in taken])
    if any(each.number and each.text for each in rest):
        pieces["ope"] = rest
    return [SplitDocument(Identity(name, "fr", "TSI OPE"), each) for name, each in pieces.items()]


def _spans(lines: list[Line]) -> dict[str, range]:
    marks = [
        (index, found["appendix"] or found["part"])
        for index, line in enumerate(lines)
        if (found := _MARK.fullmatch(line.text))
    ]
    spans: dict[str, range] = {}
    for (start, name), (end, _) in pairwise([*marks, (len(lines), "")]):
        # The longest stretch, since the contents name the appendices too.
        if name in _DOCUMENTS and end - start > len(spans.get(name, ())):
            spans[name] = range(start, end)
    return spans


def _appendix(name: str, lines: list[Line]) -> list[Section]:
    if name == "C":
        return list(_appendix_c(lines))
    return [
        Section(None, "", lines[0].text, lines[0].page, lines[0].page),
        *_clauses(name, lines[1:]),
    ]


def _appendix_c(lines: list[Line]) -> Iterator[Section]:
    parts = {n: found for n, each in enumerate(lines) if (found := _PART_OF_C.fullmatch(each.text))}
    bounds = [*parts, len(lines)]
    yield from _clauses("", lines[: bounds[0]])
    for start, end in pairwise(bounds):
        name, title, page = *parts[start].groups(), lines[start].page
        below = _clauses(name, lines[start + 1 : end])
        first = next((n for n, each in enumerate(below) if each.number), len(below))
        text = "\n".join(each.text for each in below[:first])
        yield Section(name, title, text, page, below[first - 1].last_page if first else page, 1)
        for each in below[first:]:
            number = each.number and f"{name}.{each.number}"
            yield replace(each, number=number, depth=each.depth + bool(number))


def _clauses(name: str, lines: list[Line]) -> list[Section]:
    sections = Splitter(lines, Hints()).as_one_document()
    if name in _LOST_NUMBERS and not any(each.number for each in sections):
        return _at_openings(lines, _LOST_NUMBERS[name]) or sections
    return sections


def _at_openings(lines: list[Line], openings: Mapping[str, str]) -> list[Section]:
    """Nothing unless every opening is found in turn: a wrong number is worse than none."""
    remaining = enumerate(lines)
    starts = [0]
    for words in openings.values():
        start = next((index for index, line in remaining if line.text.startswith(words)), None)
        if start is None:
            return []
        starts.append(start)
    setting = Typesetting(lines)
    pieces = (lines[start:end] for start, end in pairwise([*starts, len(lines)]))
    return [
        Section(
            number,
            "",
            setting.paragraphs(piece),
            piece[0].page,
            piece[-1].page,
            number.count(".") + 1 if number else 0,
        )
        for number, piece in zip([None, *openings], pieces, strict=True)
        if piece
    ]
