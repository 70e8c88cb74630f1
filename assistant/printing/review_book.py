"""The review book: each step beside its clause, the paths, and a place to sign."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.platypus import (
    CondPageBreak,
    Flowable,
    KeepTogether,
    Paragraph,
    Spacer,
    Table,
    TableStyle,
)

from assistant.language.translator import Translator
from assistant.printing.paper import (
    LIGHT_GREY,
    build_pdf,
    font,
    markup,
    paragraph,
    style,
    text_width,
)

Mark = Literal["same", "strong", "figure", "added", "removed"]
# A paragraph, in stretches. A cell is a list of paragraphs.
Marked = Sequence[tuple[str, Mark]]
Cell = Sequence[Marked]
_SIZE = 8.5


@dataclass(frozen=True)
class Grid:
    title: str
    heading: Sequence[str]
    shares: Sequence[float]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True)
class Chapter:
    title: str
    facts: Sequence[str]
    grids: Sequence[Grid]
    # What the signature is for.
    signed_for: str


def review_book_pdf(chapters: Iterable[Chapter], footer: str, t: Translator) -> bytes:
    story: list[Flowable] = []
    for chapter in chapters:
        story += [CondPageBreak(90 * mm), paragraph(chapter.title, 16, True, spaceBefore=9 * mm)]
        story += [paragraph(each, 9) for each in chapter.facts]
        for grid in chapter.grids:
            story += [CondPageBreak(30 * mm), _subheading(grid.title), _table(grid)]
        story.append(KeepTogether([Spacer(0, 4 * mm), _signature(chapter, t)]))

    def foot(page: int) -> str:
        return f"{footer} · " + t("Page {number}", number=page)

    return build_pdf(story, title=t("Review book"), footer=foot)


def _subheading(text: str) -> Paragraph:
    return paragraph(text, 11, True, spaceBefore=4 * mm, spaceAfter=1.5 * mm)


def _table(grid: Grid) -> Table:
    heading = [paragraph(each, _SIZE, True) for each in grid.heading]
    rows = [[list(_paragraphs(cell)) for cell in row] for row in grid.rows]
    widths = [text_width("A4") * share / sum(grid.shares) for share in grid.shares]
    look = _look(("BACKGROUND", (0, 0), (-1, 0), LIGHT_GREY))
    return Table([heading, *rows], widths, style=look, splitInRow=1)


def _look(*more: Any) -> TableStyle:
    whole = (0, 0), (-1, -1)
    lines = ("GRID", *whole, 0.4, colors.black)
    return TableStyle([lines, ("VALIGN", *whole, "TOP"), ("FONTNAME", *whole, font()), *more])


def _paragraphs(cell: Cell) -> Iterator[Paragraph]:
    """Marks must survive a black-and-white printer."""
    bold = f'<font name="{font(True)}">{{}}</font>'
    tags: dict[Mark, str] = {
        "same": "{}",
        "strong": bold,
        "figure": f"<u>{bold}</u>",
        "added": f"<u>{bold}</u>",
        "removed": "<strike>{}</strike>",
    }
    for stretches in cell or [[]]:
        text = "".join(tags[mark].format(markup(words)) for words, mark in stretches)
        yield Paragraph(text, style(_SIZE, spaceAfter=2))


def _signature(chapter: Chapter, t: Translator) -> Table:
    def cells(*texts: str) -> list[Flowable]:
        return [paragraph(each, _SIZE) for each in texts]

    rows = [
        cells(chapter.signed_for, "", "", ""),
        cells("", t("Approved"), t("Remark"), ""),
        cells("", t("Rejected"), "", ""),
        cells(t("Name and date"), "", t("Signature"), ""),
    ]
    spans = (((0, 0), (3, 0)), ((2, 1), (3, 2)), ((0, 3), (1, 3)), ((2, 3), (3, 3)))
    look = _look(*(("SPAN", *each) for each in spans), ("BOX", (0, 0), (-1, -1), 1.2, colors.black))
    rest = (text_width("A4") - 70 * mm) / 2
    return Table(rows, [8 * mm, 62 * mm, rest, rest], [None, 8 * mm, 8 * mm, 14 * mm], style=look)
