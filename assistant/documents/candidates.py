"""Every line that might be a heading, with a score for how much it looks like one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assistant.documents.contents import Entry, letters_of
from assistant.documents.model import Line
from assistant.documents.numbering import Numbered, is_divider, read_number
from assistant.documents.paragraphs import Typesetting, is_unfinished
from assistant.documents.titles import MOST_TITLE_LINES, Titles

_STARTS_LIKE_TEXT = re.compile(r"[«\"“„‘'(\[]? ?(?:[^\W\d_]|\d{1,3}[- ]?[^\W\d_]{3})")
_FIGURES = re.compile(r"\t.*\t|\d ?(?:km/h|[tm%‰])?\s+\d[\d.,]* ?(?:km/h|[tm%‰])?$")


@dataclass(frozen=True)
class Hints:
    """The little that a publisher's profile may tell the splitter."""

    # Replaces the usual ways of numbering. Groups: number, rank, and rest.
    heading: re.Pattern[str] | None = None
    # The line that usually stands right under a heading.
    lead: re.Pattern[str] | None = None
    # A line that ends the clause before it.
    divider: re.Pattern[str] | None = None

    def read(self, text: str) -> Numbered | None:
        if self.heading is None:
            return read_number(text)
        found = self.heading.match(text)
        return found and Numbered("own", found["number"], (int(found["rank"]),), found["rest"])

    def divides(self, text: str) -> bool:
        return is_divider(text) or bool(self.divider and self.divider.match(text))


@dataclass(slots=True, eq=False)
class Candidate:
    index: int
    numbered: Numbered
    # Empty for a numbered paragraph, whose text starts right behind the number.
    title: str
    # The index of the first line below the title.
    body: int
    score: float = 0
    # Whether the numbering may start afresh here.
    opens: bool = False


def _followed_by_first_child(found: list[Candidate]) -> Iterator[Candidate]:
    for place, each in enumerate(found):
        # A chapter's title page may list its key points.
        reach = 8 if each.numbered.form == "chapter" else 1
        following = found[place + 1 : place + 1 + reach]
        if any(other.numbered.rank == (*each.numbered.rank, 1) for other in following):
            yield each


class CandidateFinder:
    def __init__(
        self, lines: Sequence[Line], setting: Typesetting, hints: Hints, contents: Sequence[Entry]
    ) -> None:
        self._lines = lines
        self._setting = setting
        self._hints = hints
        self._listed = {entry.opening for entry in contents}
        self._numbers = {
            index: numbered
            for index, line in enumerate(lines)
            if (numbered := hints.read(line.text))
        }
        self._titles = Titles(lines, self._numbers, setting, hints.lead)
        self._contents = [] if hints.heading else contents

    def find(self) -> list[Candidate]:
        found = [each for index in self._numbers if (each := self._candidate(index))]
        found = sorted([*found, *self._titles_without_number(found)], key=lambda each: each.index)
        parents = set(_followed_by_first_child(found))
        for each in found:
            led = self._titles.is_lead(each.body)
            each.score += self._score(each) + 3 * led + (each in parents)
            line = self._lines[each.index]
            stands_out = line.opens_page and (line.bold or line.level > 0)
            is_first = each.numbered.rank == (1,) and bool(each.title)
            each.opens = is_first and (led or stands_out or each in parents)
        return [each for each in found if each.numbered.form != "chapter" or each in parents]

    def _candidate(self, index: int) -> Candidate | None:
        numbered = self._numbers[index]
        if numbered.title_before:
            is_reference = numbered.rest[:1].islower() or numbered.rest.startswith(("Abs", "."))
            title = numbered.title_before
            return None if is_reference else Candidate(index, numbered, title, index + 1, -1.5)
        if numbered.form == "own" and not numbered.rest:
            return Candidate(index, numbered, "", index + 1)
        start, text = index, numbered.rest
        if not text and self._may_be_title(index + 1):
            start, text = index + 1, self._lines[index + 1].text
        if not _STARTS_LIKE_TEXT.match(text) or text[0].islower():
            is_marked = self._lines[index].level or numbered.form == "own"
            if not is_marked and not self._is_unusual_heading(numbered, text):
                return None
        title, body = self._titles.read(start, text)
        return Candidate(index, numbered, title, body if title else index + 1)

    def _may_be_title(self, index: int) -> bool:
        """Of the number that stands alone on the line above."""
        is_free = index < len(self._lines) and index not in self._numbers
        return is_free and not is_divider(self._lines[index].text)

    def _is_unusual_heading(self, numbered: Numbered, text: str) -> bool:
        """An article with nothing beside it, or a title such as "eLearning" deep in the outline."""
        if numbered.form == "article":
            return not numbered.rest
        return len(numbered.rank) > 1 and bool(numbered.rest) and text[0].isalpha()

    def _score(self, candidate: Candidate) -> float:
        numbered, line = candidate.numbered, self._lines[candidate.index]
        before = self._lines[candidate.index - 1].text if candidate.index else ""
        is_nested, is_plain = len(numbered.rank) > 1, numbered.form in ("decimal", "lettered")
        evidence = (
            (0.6, True),
            (1.4, bool(candidate.title)),
            (0.6, is_nested and numbered.form == "decimal"),
            (2, line.level > 0),
            (1, line.bold),
            (0.5, numbered.tabbed),
            (1, not is_plain),
            (4, numbered.form == "own"),
            (2, Entry(numbered.number, letters_of(candidate.title)).opening in self._listed),
            (-1, is_plain and not numbered.rest),
            (-1, numbered.form == "lettered"),
            (-1.5, numbered.rest[:1].islower() or numbered.rest[:1].isdigit()),
            (-2, bool(_FIGURES.search(numbered.rest[-80:]))),
            (-2, not line.after_gap and not line.bold and is_unfinished(before)),
        )
        return sum(weight for weight, holds in evidence if holds)

    def _titles_without_number(self, found: list[Candidate]) -> Iterator[Candidate]:
        """A number set apart from its title is extracted elsewhere; the contents tell which."""
        present = {Entry(each.numbered.number, letters_of(each.title)).opening for each in found}
        missing = {
            entry.letters: entry
            for entry in self._contents
            if entry.opening not in present and len(entry.letters) > 8
        }
        for index, line in enumerate(self._lines if missing else ()):
            if index in self._numbers or not line.text[0].isupper():
                continue
            texts = [each.text for each in self._lines[index : index + MOST_TITLE_LINES]]
            for count in range(1, len(texts) + 1):
                entry = missing.get(letters_of("".join(texts[:count])))
                if entry and (numbered := read_number(entry.number)):
                    title = self._setting.joined(texts[:count])
                    yield Candidate(index, numbered, title, index + count, -0.5)
                    break
