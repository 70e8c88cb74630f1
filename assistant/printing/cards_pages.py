"""Blocks on pages. All pages are filled before any is drawn, so a line can name a later page."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from reportlab.lib.enums import TA_RIGHT
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from assistant.base.messages import InputError, shortened
from assistant.language.translator import Translator
from assistant.printing.cards_blocks import Block, SetBlock
from assistant.printing.paper import MARGIN, PAGE_SIZES, font, paragraph, text_width

CONTENTS = "contents"
_HEADER_PT, _FOOTER_PT, _GAP = 10, 8, 6
# A block taller than the page is reduced, and refused once it could no longer be read.
_LEAST_SCALE = 0.75


@dataclass(frozen=True)
class Part:
    """A card, or the contents or index of a booklet. It starts on a new page."""

    title: str
    network: str
    blocks: Sequence[Block]
    footnotes: Sequence[str] = ()


class _Margins:
    """The header and the footer of a part's pages, and the room between them."""

    def __init__(self, part: Part, paper: str, imprint: str) -> None:
        self._width, self._height = text_width(paper), PAGE_SIZES[paper][1]
        self._network = paragraph(part.network, _HEADER_PT, True, alignment=TA_RIGHT)
        beside = stringWidth(part.network, font(bold=True), _HEADER_PT) + 2 * _GAP
        self._title = paragraph(part.title, _HEADER_PT, True)
        self._footer = paragraph("\n".join((*part.footnotes, imprint)), _FOOTER_PT)
        self._network.wrap(self._width, 0)
        header = max(self._title.wrap(self._width - beside, 0)[1], self._network.height)
        footer = self._footer.wrap(self._width, 0)[1]
        self.top = self._height - MARGIN - header - _GAP
        self._footer_top = MARGIN + footer + _GAP
        self.room = self.top - self._footer_top - _GAP

    def draw(self, canvas: Canvas, *, continued: bool) -> None:
        for heading in (self._title, self._network) if continued else (self._network,):
            heading.drawOn(canvas, MARGIN, self._height - MARGIN - heading.height)
        canvas.setLineWidth(0.4)
        canvas.line(MARGIN, self._footer_top - 2, MARGIN + self._width, self._footer_top - 2)
        self._footer.drawOn(canvas, MARGIN, MARGIN)


@dataclass
class _Page:
    margins: _Margins
    continued: bool
    blocks: list[SetBlock] = field(default_factory=list)
    used: float = 0


def parts_pdf(parts: Sequence[Part], title: str, imprint: str, paper: str, t: Translator) -> bytes:
    """`imprint` stands at the foot of every page."""
    label_ems = stringWidth(_page_label(888, t), font(), 1)
    pages = [
        page
        for part in parts
        for page in _filled(part, _Margins(part, paper, imprint), paper, label_ems)
    ]
    page_of = {each.block.anchor: n for n, page in enumerate(pages, 1) for each in page.blocks}
    output = io.BytesIO()
    # ReportLab's stubs take the font's name for a number.
    embedded: Any = font()
    canvas = Canvas(output, PAGE_SIZES[paper], initialFontName=embedded, lang=t.language)
    canvas.setTitle(title)
    canvas.setAuthor("railrules")
    for page in pages:
        _draw_blocks(canvas, page, page_of, t)
        page.margins.draw(canvas, continued=page.continued)
        _draw_folio(canvas, len(pages), paper, CONTENTS in page_of, t)
        canvas.showPage()
    canvas.save()
    return output.getvalue()


def _filled(part: Part, margins: _Margins, paper: str, label_ems: float) -> Iterator[_Page]:
    blocks = [SetBlock(block, text_width(paper), label_ems) for block in part.blocks]
    page = _Page(margins, continued=False)
    for each, following in zip(blocks, [*blocks[1:], None], strict=True):
        if each.height * _LEAST_SCALE > margins.room:
            raise InputError(
                "“{text}” in “{title}” is too long for one {paper} page.",
                text=shortened(each.block.lines[0].text),
                title=shortened(part.title),
                paper=paper,
            )
        needed = each.height + (following.height if following and each.block.keep_with_next else 0)
        if page.blocks and page.used + needed > margins.room:
            yield page
            page = _Page(margins, continued=True)
        page.blocks.append(each)
        page.used += each.height
    yield page


def _draw_blocks(canvas: Canvas, page: _Page, page_of: dict[str, int], t: Translator) -> None:
    def page_label(anchor: str) -> str:
        return "" if page_of[anchor] == canvas.getPageNumber() else _page_label(page_of[anchor], t)

    top, scale = page.margins.top, min(1, page.margins.room / page.used)
    for each in page.blocks:
        if anchor := each.block.anchor:
            canvas.bookmarkPage(anchor, fit="XYZ", left=0, top=top + _GAP)
        for title, depth in each.block.bookmarks:
            # The outline keeps one title for each key.
            key = f"{anchor} {depth}"
            canvas.bookmarkPage(key)
            canvas.addOutlineEntry(title, key, depth, closed=True)
        canvas.saveState()
        canvas.translate(MARGIN, top)
        canvas.scale(scale, scale)
        each.draw(canvas, page_label)
        canvas.restoreState()
        top -= each.height


def _draw_folio(canvas: Canvas, count: int, paper: str, has_contents: bool, t: Translator) -> None:
    number, right, baseline = canvas.getPageNumber(), MARGIN + text_width(paper), MARGIN - 12
    canvas.setFont(font(bold=True), _HEADER_PT)
    folio = t("Page {number} of {count}", number=number, count=count)
    canvas.drawRightString(right, baseline, folio)
    if has_contents:
        canvas.drawString(MARGIN, baseline, "← " + t("Contents"))
        canvas.linkRect("", CONTENTS, (MARGIN, baseline - 12, MARGIN + 120, baseline + 16))


def _page_label(number: int, t: Translator) -> str:
    return t("p. {number}", number=number)
