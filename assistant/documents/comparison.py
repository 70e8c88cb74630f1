"""What differs between two editions, clause by clause and word by word."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby
from typing import Literal

from assistant.documents.fingerprints import essence
from assistant.documents.model import Section

ChangeKind = Literal["added", "removed", "renumbered", "changed"]
_SIMILAR = 0.75
_WORD = re.compile(r"\S+\s*")
# Above this many pairs of words, the comparison gives up precision to stay quick.
_EXACT_UP_TO = 4_000_000


@dataclass(frozen=True)
class Words:
    """A stretch of a clause that is in both editions, or in one only."""

    state: Literal["same", "removed", "added"]
    text: str
    is_figure: bool = False


@dataclass(frozen=True)
class Change:
    kind: ChangeKind
    title: str
    old_number: str | None
    new_number: str | None
    # Empty where the wording is the same, or is not compared.
    words: tuple[Words, ...] = ()

    @property
    def kinds(self) -> tuple[ChangeKind, ...]:
        """A new number must not hide a new wording."""
        return (self.kind, "changed") if self.kind == "renumbered" and self.words else (self.kind,)

    @property
    def numbers(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.old_number, self.new_number))))


def compare_editions(
    old: Sequence[Section], new: Sequence[Section], *, same_language: bool
) -> list[Change]:
    """In the new edition's order, then the removed clauses. Across languages only numbers count."""
    before = {each.number: each for each in old if each.number}
    after = {each.number: each for each in new if each.number}
    origins = _origins(before, after) if same_language else {n: n for n in after if n in before}
    changes = []
    for number, clause in after.items():
        origin = origins.get(number)
        if origin is None:
            changes.append(Change("added", clause.title, None, number))
            continue
        differs = same_language and essence(before[origin].wording) != essence(clause.wording)
        words = tuple(word_changes(before[origin].wording, clause.wording)) if differs else ()
        if differs or origin != number:
            kind: ChangeKind = "changed" if origin == number else "renumbered"
            changes.append(Change(kind, clause.title, origin, number, words))
    kept = set(origins.values())
    gone = (each for number, each in before.items() if number not in kept)
    return [*changes, *(Change("removed", each.title, each.number, None) for each in gone)]


def _origins(before: dict[str, Section], after: dict[str, Section]) -> dict[str, str]:
    """For each new clause the old one it comes from, by ever weaker likeness."""
    origins: dict[str, str] = {}
    free = dict(before)
    for likeness in (
        lambda each: (each.number, essence(each.wording)),
        lambda each: essence(each.wording),
        lambda each: (each.number, essence(each.title)),
        lambda each: essence(each.title),
        lambda each: essence(each.text),
        lambda each: each.number,
    ):
        waiting: dict[object, list[str]] = {}
        for number, clause in free.items():
            waiting.setdefault(likeness(clause), []).append(number)
        for number, clause in after.items():
            key = None if number in origins else likeness(clause)
            alike = waiting.get(key) if key else None
            if alike and (alike[0] == number or _is_similar(free[alike[0]], clause)):
                origins[number] = alike.pop(0)
                del free[origins[number]]
    return origins


def _is_similar(one: Section, other: Section) -> bool:
    return SequenceMatcher(None, one.text.split(), other.text.split()).quick_ratio() >= _SIMILAR


def word_changes(old: str, new: str) -> Iterator[Words]:
    before, after = _WORD.findall(old + " "), _WORD.findall(new + " ")
    is_long = len(before) * len(after) > _EXACT_UP_TO
    matcher = SequenceMatcher(None, [*map(essence, before)], [*map(essence, after)], is_long)
    for _, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        removed, added = before[old_start:old_end], after[new_start:new_end]
        if essence("".join(removed)) == essence("".join(added)):
            yield Words("same", "".join(added))
            continue
        for is_figure, words in groupby(removed, _has_digit):
            yield Words("removed", "".join(words), is_figure)
        for is_figure, words in groupby(added, _has_digit):
            yield Words("added", "".join(words), is_figure)


def _has_digit(word: str) -> bool:
    return any(map(str.isdigit, word))
