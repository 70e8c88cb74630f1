"""The ways a heading writes its number."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from assistant.documents.model import Line

Form = Literal["decimal", "article", "chapter", "lettered", "annex", "own"]
# Orders the clauses: 4.1 is (4, 1) and Art. 5a is (5, 1). Letters and annexes come after numbers.
Rank = tuple[int, ...]
FIRST_LETTER = 10_000
FIRST_ANNEX = 20_000

_END = r"(?P<dot>\.?)(?:(?P<space>\s+)(?:[-–—:]\s+)?|\s?:\s*|$)"
_DECIMAL = re.compile(
    r"(?P<number>\d{1,3}(?:\.\d{1,3}){0,8})"
    rf"(?:(?: (?=bis\s+[A-ZÉ][a-zé]|ter\b|quater\b))?(?P<letter>bis|ter|quater|[a-z]))?{_END}"
)
_LETTERED = re.compile(rf"(?P<number>[A-Z]\.?\d{{1,2}}(?:\.\d{{1,3}}){{0,6}}){_END}")
_ARTICLE_NUMBER = (
    r"(?P<number>\d{1,4}(?:[.-]\d{1,3}){0,6})(?:er)?"
    r"(?: ?(?P<letter>[a-z]?(?:bis|ter|quater)|[a-z])(?=\.?$|\.?\s[^a-zà-ÿ]))?"
)
_ARTICLE = re.compile(
    r"(?:[⁰¹²³⁴-⁹]+ |\d{1,3} )*(?:(?i:art(?:icle|ikel|icolo|\.)|rule|règle|regel)|§) ?"
    + _ARTICLE_NUMBER
    + _END
)
# A marginal title that extraction put before its article.
_ARTICLE_AFTER_TITLE = re.compile(
    rf"(?:[⁰¹²³⁴-⁹]+ |\d{{3}} )*(?P<title>[A-ZÄÖÜÉ][^.,;:()\d]{{3,80}}) "
    rf"Art\. {_ARTICLE_NUMBER}{_END}"
)
_CHAPTER = re.compile(
    rf"(?i:chapitre|chapter|kapitel|capitolo|section) (?P<number>\d{{1,2}}){_END}"
)
_ANNEX = re.compile(
    r"(?P<word>(?i:annexe?|anhang|anlage|allegato|appendix|appendice)) "
    rf"(?P<number>\d{{1,2}}|[A-Z]){_END}"
)
_DIVIDER = re.compile(
    r"(?:CHAPITRE|CHAPTER|KAPITEL|CAPITOLO|TITRE|PARTIE|PART|Chapitre|Chapter|Kapitel|Capitolo) "
    r"(?:\d{1,2}|[IVX]{1,5})(?:$| ?[:.–-](?:\s|$)| [A-ZÉ])|\d{1,2}[a-z]?\. (?:Kapitel|Abschnitt):"
    r"|\[\^\w+\]:"
)
_LATIN = {"bis": 1, "ter": 2, "quater": 3}
_INSERTED = re.compile("bis|ter|quater|[a-z]")
_NOTE_MARKS = r"(?:(?:[⁰¹²³⁴-⁹]+|\d{1,3}) ){1,4}"
# Conversion runs an article into the paragraph before it; its footnote mark gives it away.
_RUN_IN = re.compile(
    rf"(?<=[.\d])(?<!Art\.) (?=(?:bis )?{_NOTE_MARKS}(?:[A-ZÄÖÜÉ][^.,;:()\d]{{3,80}} )?Art\. \d)"
)
_RAISED_BIS = re.compile(rf"^bis ({_NOTE_MARKS}Art\. \d+) ?([a-z]\b)?")


@dataclass(frozen=True, slots=True)
class Numbered:
    form: Form
    number: str
    rank: Rank
    # What follows the number on its line.
    rest: str
    final_dot: bool = False
    tabbed: bool = False
    title_before: str = ""
    # The number that 1.2bis or 5a was inserted after.
    inserted_after: str = ""


def is_divider(text: str) -> bool:
    """A chapter line or a footnote. Where it is no clause, it still ends the one before it."""
    return bool(_DIVIDER.match(text))


def with_articles_apart(lines: Iterable[Line]) -> Iterator[Line]:
    for line in lines:
        first, *run_in = _RUN_IN.split(line.text) if "Art. " in line.text else [line.text]
        yield replace(line, text=first) if run_in else line
        for text in run_in:
            yield Line(_RAISED_BIS.sub(r"\1\2bis", text), line.page, after_gap=True)


def read_number(text: str) -> Numbered | None:
    if found := _ARTICLE.match(text):
        return _numbered("article", found)
    if " Art. " in text[:100] and (found := _ARTICLE_AFTER_TITLE.match(text)):
        return _numbered("article", found)
    if found := _DECIMAL.match(text):
        return None if is_divider(text) else _numbered("decimal", found)
    if found := _CHAPTER.match(text):
        return _numbered("chapter", found)
    if found := _LETTERED.match(text):
        return _numbered("lettered", found, (FIRST_LETTER + ord(text[0]) - ord("A"),))
    if found := _ANNEX.match(text):
        name = found["number"]
        place = int(name) if name.isdigit() else ord(name) - ord("A") + 1
        number = f"{found['word'].lower()}-{name}"
        return Numbered("annex", number, (FIRST_ANNEX + place,), text[found.end() :])
    return None


def _numbered(form: Form, found: re.Match[str], before: Rank = ()) -> Numbered:
    groups = found.groupdict()
    letter = groups.get("letter") or ""
    rank = (*before, *map(int, re.findall(r"\d+", found["number"])))
    if letter:
        inserted = _INSERTED.findall(letter)
        rank = (*rank, *(_LATIN.get(each) or ord(each) - ord("a") + 1 for each in inserted))
    elif len(rank) == 2 and rank[1] == 0:
        # Some publishers write chapter 2 as 2.0.
        rank = rank[:1]
    return Numbered(
        form,
        found["number"] + letter,
        rank,
        found.string[found.end() :],
        final_dot=bool(found["dot"]),
        tabbed="\t" in (found["space"] or ""),
        title_before=groups.get("title") or "",
        inserted_after=found["number"] if letter else "",
    )
