"""A footnote belongs to the clause that carries its mark, not to the last one on its page."""

import re

from assistant.documents.layout import Box
from assistant.documents.model import RAISED, Line

# Not the power in m².
_MARK = re.compile(r"(?<=[^⁰¹²³⁴-⁹])(?<![\d ]m)(?<![\d ][ckm]m)[⁰¹²³⁴-⁹]+")
_NOTE = re.compile(r"\(?([\d⁰¹²³⁴-⁹]{1,3})\)? ?(?=[^\W\d_]|[«“\"(])")
_RAISED_OPENING = re.compile(r"[⁰¹²³⁴-⁹]")
_SMALL_PRINT = 0.93


def with_notes_at_marks(boxes: list[Box]) -> list[Box]:
    marked: dict[str, Box] = {}
    kept: list[Box] = []
    owner: Line | None = None
    for index, box in enumerate(boxes):
        text, note = box.line.text, _NOTE.match(box.line.text)
        mark = note[1].translate(RAISED) if note else ""
        if note and mark in marked and box.size < _SMALL_PRINT * marked[mark].size:
            owner = marked.pop(mark).line
            owner.notes += (f"{mark} {text[note.end() :]}",)
        elif owner and _continues_note(boxes[index - 1], box):
            owner.notes = (*owner.notes[:-1], f"{owner.notes[-1]} {text}")
        else:
            owner = None
            kept.append(box)
            marked |= {each: box for each in _MARK.findall(text) if each not in marked}
    return kept


def _continues_note(before: Box, box: Box) -> bool:
    is_alike = abs(before.size - box.size) < 0.3
    return is_alike and before.is_just_above(box) and not _RAISED_OPENING.match(box.line.text)
