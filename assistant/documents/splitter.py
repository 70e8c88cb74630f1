"""From lines to parts, and from a part to its clauses and the text between them."""

import re
from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from assistant.documents.candidates import Candidate, CandidateFinder, Hints
from assistant.documents.contents import without_contents
from assistant.documents.model import Line, Section
from assistant.documents.numbering import with_articles_apart
from assistant.documents.paragraphs import SENTENCE_ENDS, Typesetting, is_unfinished
from assistant.documents.sequence import best_runs

_FRONT_MATTER = re.compile(
    r"(?:liste|historique|suivi) des modifications|table des matières|sommaire"
    r"|version\s(?:chapitre|kapitel)\s\w+|versione\scapitolo\s\w+"
    r"|änderungs(?:verzeichnis|nachweise?)|inhaltsverzeichnis|elenco delle modifiche|indice"
    r"|(?:table of )?contents|(?:version|revision|modification) history|amendment record",
    re.IGNORECASE,
)
_LONGEST_FRONT_MATTER = 300
_COVER_LINES = 3


@dataclass(frozen=True)
class Part:
    """A stretch of lines with one run of numbers, such as a booklet."""

    start: int
    end: int
    headings: list[Candidate]


class Splitter:
    def __init__(self, lines: list[Line], hints: Hints) -> None:
        self.lines, contents = without_contents(list(with_articles_apart(lines)))
        self._hints = hints
        self._setting = Typesetting(self.lines)
        candidates = CandidateFinder(self.lines, self._setting, hints, contents).find()
        fronts = self._front_matter(candidates)
        inside = {index for first, start in fronts.items() for index in range(start, first)}
        runs = best_runs([each for each in candidates if each.index not in inside], self.lines)
        starts = [0, *(fronts.get(run[0].index, run[0].index) for run in runs[1:])]
        ends = [*starts[1:], len(self.lines)]
        self.parts = [Part(*each) for each in zip(starts, ends, runs or [[]], strict=True)]

    def sections(self, part: Part, stray: Container[str] = ()) -> list[Section]:
        """`stray` has lines to leave out wherever they stand, such as a booklet's thumb index."""
        bounds = [*(each.index for each in part.headings), part.end]
        sections = list(self._between(self._slice(part.start, bounds[0], stray)))
        for heading, end in zip(part.headings, bounds[1:], strict=True):
            sections += self._clause(heading, self._slice(heading.body, end, stray))
        return sections

    def as_one_document(self) -> list[Section]:
        """The longest part keeps its numbers; elsewhere 1.1 is annexe-1-1.1 or part2-1.1."""
        main = max(self.parts, key=lambda part: len(part.headings))
        sections: list[Section] = []
        for place, part in enumerate(self.parts, 1):
            before = self.parts[place - 2].headings[-1].numbered if place > 1 else None
            prefix = before.number if before and before.form == "annex" else f"part{place}"
            for each in self.sections(part):
                keeps_number = part is main or each.number is None
                number = each.number if keeps_number else f"{prefix}-{each.number}"
                sections.append(replace(each, number=number))
        return sections

    def _front_matter(self, candidates: list[Candidate]) -> dict[int, int]:
        """For a first heading, where the contents or the change list before it begin."""
        marks = [
            index
            for index, line in enumerate(self.lines)
            if line.after_contents or _FRONT_MATTER.fullmatch(line.text)
        ]
        fronts, floor = {}, 0
        for each in candidates:
            if each.opens:
                place = bisect_left(marks, max(floor, each.index - _LONGEST_FRONT_MATTER))
                if place < len(marks) and marks[place] <= each.index:
                    fronts[each.index] = self._cover_start(marks[place], floor)
            if each.opens or (each.title and each.score >= 4):
                floor = each.body
        return fronts

    def _cover_start(self, mark: int, floor: int) -> int:
        for index in range(mark, max(floor, mark - _COVER_LINES - 1), -1):
            if index < mark and self.lines[index].text.endswith(SENTENCE_ENDS):
                break
            if self.lines[index].opens_page:
                return index
        return mark

    def _slice(self, start: int, end: int, stray: Container[str]) -> list[Line]:
        return [line for line in self.lines[start:end] if line.text not in stray]

    def _clause(self, heading: Candidate, below: list[Line]) -> Iterator[Section]:
        numbered, first = heading.numbered, self.lines[heading.index]
        pairs = enumerate(pairwise([first, *below]))
        end = next((n for n, pair in pairs if self._ends_clause(first, *pair)), len(below))
        body = below[:end]
        in_body = numbered.rest and (numbered.title_before or not heading.title)
        if in_body:
            # The line is filled out to its real length, which tells whether it wraps.
            body = [replace(first, text=numbered.rest.rjust(len(first.text))), *body]
        title_lines = [] if in_body else self.lines[heading.index : heading.body]
        notes = (note for line in title_lines for note in line.notes)
        text = "\n".join([self._setting.paragraphs(body), *notes]).lstrip()
        last_page = body[-1].page if body else first.page
        depth = len(numbered.rank) - (numbered.form == "lettered")
        yield Section(numbered.number, heading.title, text, first.page, last_page, depth)
        yield from self._between(below[end:])

    def _ends_clause(self, heading: Line, before: Line, line: Line) -> bool:
        divides = self._hints.divides(line.text) and not is_unfinished(before.text)
        return divides or 0 < line.level <= heading.level

    def _between(self, lines: Sequence[Line]) -> Iterator[Section]:
        for page, on_page in groupby(lines, lambda line: line.page):
            yield Section(None, "", self._setting.paragraphs(list(on_page)), page, page)
