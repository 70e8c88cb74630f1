"""Reading cards back from a PDF, by what is on the pages."""

import ctypes
from dataclasses import dataclass, field

import pypdfium2
from pypdfium2 import raw

_NUMBER_MARGIN = 62


def squashed(text):
    return "".join(text.replace("\x02", "-").replace("\ufffe", "-").split())


@dataclass
class PrintedStep:
    page: int
    top: float
    text: str
    sizes: set[float]
    # Page and height at which each link lands, from top to bottom.
    links: list[tuple[int, float]]


@dataclass
class Page:
    size: tuple[float, float]
    text: str
    boxes: list[tuple[float, ...]]
    links: list[tuple[tuple[float, ...], str, tuple[int, float]]]
    # Each piece of text, in the order of drawing, with its size.
    pieces: list[tuple[str, float]]
    steps: dict[int, PrintedStep] = field(default_factory=dict)

    def text_from(self, size):
        return squashed("".join(text for text, own in self.pieces if own >= size))


class Printed:
    def __init__(self, data, with_steps=True):
        """`with_steps` also finds the steps of the full layout."""
        self._with_steps = with_steps
        self._document = pypdfium2.PdfDocument(data)
        self.pages = [self._read(index) for index in range(len(self._document))]
        self.outline = [
            (each.level, each.get_title(), each.get_dest().get_index())
            for each in self._document.get_toc()
        ]
        self._document.close()

    def steps_from(self, first_page):
        """The steps of the card that starts on this page, by number."""
        later = [page for _, _, page in self.outline if page > first_page]
        pages = self.pages[first_page : min(later, default=None)]
        return {number: step for page in pages for number, step in page.steps.items()}

    def _read(self, index):
        source = self._document[index]
        letters, width = source.get_textpage(), source.get_width()
        objects = list(source.get_objects(textpage=letters))
        texts = [(o.get_bounds(), o) for o in objects if o.type == raw.FPDF_PAGEOBJ_TEXT]
        links = [
            (box, squashed(letters.get_text_bounded(*box)), target)
            for box, target in self._links(source)
        ]
        boxes = [each.get_bounds() for each in objects]
        pieces = [] if self._with_steps else [(o.extract(), _size(o)) for _, o in texts]
        page = Page(source.get_size(), squashed(letters.get_text_range()), boxes, links, pieces)
        rules = [box[3] for box in boxes if box[3] - box[1] < 3 and box[0] < 40 < 300 < box[2]]
        for box, text in texts if self._with_steps else ():
            if box[2] < _NUMBER_MARGIN and _is_white(text) and text.extract().strip().isdigit():
                top = min(y for y in rules if y > box[3])
                bottom = max(y for y in rules if y < box[1])
                page.steps[int(text.extract())] = PrintedStep(
                    index,
                    top,
                    squashed(letters.get_text_bounded(0, bottom, width, top)),
                    {_size(each) for at, each in texts if bottom < at[1] < top},
                    [target for at, _, target in links if bottom < at[1] < top],
                )
        return page

    def _links(self, page):
        position, link, box = ctypes.c_int(0), raw.FPDF_LINK(), raw.FS_RECTF()
        while raw.FPDFLink_Enumerate(page, position, link):
            raw.FPDFLink_GetAnnotRect(link, box)
            place = pypdfium2.PdfDest(raw.FPDFLink_GetDest(self._document, link), self._document)
            target = (place.get_index(), place.get_view()[1][1])
            yield (box.left, box.bottom, box.right, box.top), target


def _is_white(text):
    red, *others = (ctypes.c_uint() for _ in range(4))
    raw.FPDFPageObj_GetFillColor(text, red, *others)
    return red.value == 255


def _size(text):
    return round(text.get_font_size() * text.get_matrix().a, 1)
