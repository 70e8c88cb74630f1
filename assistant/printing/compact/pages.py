"""Articles on pages, with their tabs and footers, and those pages as a PDF."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas

from assistant.base.schema import Network
from assistant.printing.cards_setting import Setting
from assistant.printing.compact.columns import Article, Side, sides_of
from assistant.printing.compact.text import Pen, Run, SetText, width_of
from assistant.printing.paper import PAGE_SIZES, font

CONTENTS = "contents"
# The inner and the outer margin, by paper and by whether the pages are bound.
_MARGINS = {
    ("A4", False): (12 * mm, 12 * mm),
    ("A4", True): (16 * mm, 11.5 * mm),
    ("A5", False): (6.5 * mm, 6.5 * mm),
    ("A5", True): (13 * mm, 11 * mm),
}
_EDGE = 6 * mm
_BETWEEN_CARDS, _FOOTER_PT, _FOLIO_PT = 10, 6, 10
_TAB_WIDTH, _TAB_FROM_EDGE, _TALLEST_TAB = 5.5 * mm, 4 * mm, 30 * mm


@dataclass(frozen=True)
class Tab:
    index: int
    count: int
    label: str
    title: str

    @property
    def anchor(self) -> str:
        return chapter_anchor(self.index)


def chapter_anchor(index: int) -> str:
    return f"chapter {index}"


@dataclass
class Page:
    network: Network
    tab: Tab | None = None
    # Each side of an article, with how far down the page it starts.
    sides: list[tuple[float, Side]] = field(default_factory=list)
    used: float = 0
    opens_chapter: bool = False

    def add(self, side: Side) -> None:
        top = self.used + _BETWEEN_CARDS if self.sides else 0
        self.sides.append((top, side))
        self.used = top + side.height

    @property
    def anchors(self) -> Iterator[str]:
        if self.tab and self.opens_chapter:
            yield self.tab.anchor
        yield from (each.row.anchor for _, side in self.sides for *_, each in side.rows)


class Sheets:
    """The format of one network's pages. Bound ones have room for the binding and for tabs."""

    def __init__(self, setting: Setting, network: Network, *, bound: bool) -> None:
        self._setting, self._network = setting, network
        self._size, self._margins = PAGE_SIZES[setting.paper], _MARGINS[setting.paper, bound]
        self.width = self._size[0] - sum(self._margins)
        t = setting.t
        notes = [
            t("The restrictions that you meet all apply: the strictest governs."),
            *setting.caveat_notes(network),
            setting.imprint,
        ]
        self._folio_width = width_of(setting.network_name(network), _FOOTER_PT + 1, "Bold") + 28
        self._notes = SetText([[Run(" ".join(notes))]], _FOOTER_PT, self.width - self._folio_width)
        self._footer = max(self._notes.height, 2 * _FOOTER_PT + 3)
        self.room = self._size[1] - 2 * _EDGE - self._footer - 3

    def sides(self, article: Article) -> list[Side]:
        return sides_of(article, self.width, self.room)

    def pages(
        self, articles: Sequence[Article], tab: Tab | None = None, *, in_order: bool = True
    ) -> list[Page]:
        """An article shares a page if all of it fits there.

        Unless they stay `in_order`, the longest come first and the others fill the gaps.
        """
        pages: list[Page] = []
        laid_out = [(each, self.sides(each)) for each in articles]
        if not in_order:
            laid_out.sort(key=lambda pair: -sum(side.height for side in pair[1]))
        for article, sides in laid_out:
            page = None
            if pages and not article.starts_page:
                page, sides = self._shared(article, sides, pages[-1:] if in_order else pages)
            for side in sides:
                if page is None:
                    pages.append(page := Page(self._network, tab, opens_chapter=not pages))
                page.add(side)
                page = None
        return pages

    def _shared(
        self, article: Article, sides: list[Side], pages: list[Page]
    ) -> tuple[Page | None, list[Side]]:
        """The page on which the article can start without taking more sides, and those sides."""
        if len(sides) == 1:
            needed = sides[0].height + _BETWEEN_CARDS
            return next((each for each in pages if each.used + needed <= self.room), None), sides
        if (taken := pages[-1].used + _BETWEEN_CARDS) < self.room / 2:
            shifted = sides_of(article, self.width, self.room, taken)
            if len(shifted) == len(sides):
                return pages[-1], shifted
        return None, sides

    def draw(self, pen: Pen, page: Page, number: int) -> None:
        canvas, is_front = pen.canvas, number % 2 == 1
        left, top = self._margins[0 if is_front else 1], self._size[1] - _EDGE
        if page.tab and page.opens_chapter and pen.linked:
            _mark(canvas, page.tab.anchor, [(page.tab.title, 0)], top)
        for offset, side in page.sides:
            for x, y, each in side.rows:
                if pen.linked:
                    _mark(canvas, each.row.anchor, each.row.bookmarks, top - offset - y)
                canvas.saveState()
                canvas.translate(left + x, top - offset - y)
                each.draw(pen)
                canvas.restoreState()
            for x, y, width, height, weight in side.frames:
                canvas.setLineWidth(weight)
                canvas.rect(left + x, top - offset - y - height, width, height)
        self._draw_footer(pen, page, number, left)
        if page.tab:
            self._draw_tab(pen, page.tab, is_front)

    def _draw_footer(self, pen: Pen, page: Page, number: int, left: float) -> None:
        top, right, t = _EDGE + self._footer, left + self.width, self._setting.t
        pen.canvas.setLineWidth(0.4)
        pen.canvas.line(left, top + 1.5, right, top + 1.5)
        self._notes.draw(pen, left, top)
        folio = str(number)
        pen.write(right - width_of(folio, _FOLIO_PT, "Bold"), top - 10, folio, _FOLIO_PT, "Bold")
        x = right - self._folio_width + 6
        pen.write(x, top - 7, self._setting.network_name(page.network), _FOOTER_PT + 1, "Bold")
        if CONTENTS in pen.page_of and pen.linked:
            pen.write(x, top - 15, "← " + t("Contents"), _FOOTER_PT + 1)
            pen.link(CONTENTS, x, 0, right, top)

    def _draw_tab(self, pen: Pen, tab: Tab, is_front: bool) -> None:
        canvas, (width, height) = pen.canvas, self._size
        step = min(_TALLEST_TAB, (height - 2 * _EDGE) / tab.count)
        x = width - _TAB_FROM_EDGE - _TAB_WIDTH if is_front else _TAB_FROM_EDGE
        bottom = height - _EDGE - (tab.index + 1) * step
        canvas.rect(x, bottom, _TAB_WIDTH, step, stroke=0, fill=1)
        canvas.setFillGray(1)
        across = x + (_TAB_WIDTH - width_of(tab.label, 11, "Bold")) / 2
        pen.write(across, bottom + step / 2 - 3.5, tab.label, 11, "Bold")
        canvas.setFillGray(0)
        # The chapter's title runs along the edge, on whichever side of the tab has the room.
        below = bottom - 6 - width_of(tab.title, 9, "Semibold")
        canvas.saveState()
        canvas.translate(x + _TAB_WIDTH - 4.5, below if below > _EDGE else bottom + step + 6)
        canvas.rotate(90)
        pen.write(0, 0, tab.title, 9, "Semibold")
        canvas.restoreState()


def pages_pdf(
    pages: Sequence[Page], title: str, setting: Setting, *, bound: bool, folded: bool = False
) -> bytes:
    """`folded` sets A5 pages two by two on A4, so that the folded stack reads in order."""
    page_of = {anchor: n for n, page in enumerate(pages, 1) for anchor in page.anchors if anchor}
    formats = {each: Sheets(setting, each, bound=bound) for each in {p.network for p in pages}}
    output, t = io.BytesIO(), setting.t
    # ReportLab's stubs take the font's name for a number.
    embedded: Any = font()
    size = PAGE_SIZES["A4"][::-1] if folded else PAGE_SIZES[setting.paper]
    canvas = Canvas(output, size, initialFontName=embedded, lang=t.language)
    canvas.setTitle(title)
    canvas.setAuthor("railrules")
    pen = Pen(canvas, page_of, linked=not folded)
    for numbers in folding_order(len(pages)) if folded else zip(range(1, len(pages) + 1)):
        for half, number in enumerate(numbers):
            if number <= len(pages):
                canvas.saveState()
                canvas.translate(half * size[0] / 2, 0)
                formats[pages[number - 1].network].draw(pen, pages[number - 1], number)
                canvas.restoreState()
        canvas.showPage()
    canvas.save()
    return output.getvalue()


def folding_order(count: int) -> list[tuple[int, int]]:
    """The left and the right page of each printed side. Pages beyond `count` stay blank."""
    last = -(-count // 4) * 4
    return [(last + 1 - n, n) if n % 2 else (n, last + 1 - n) for n in range(1, last // 2 + 1)]


def _mark(canvas: Canvas, anchor: str, bookmarks: Sequence[tuple[str, int]], top: float) -> None:
    if anchor:
        canvas.bookmarkPage(anchor, fit="XYZ", left=0, top=top + 4)
    for title, depth in bookmarks:
        # The outline keeps one title for each key.
        key = f"{anchor} {depth}"
        canvas.bookmarkPage(key, fit="XYZ", left=0, top=top + 4)
        canvas.addOutlineEntry(title, key, depth, closed=True)
