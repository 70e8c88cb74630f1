"""What every PDF shares: the font, plain text, and pages with a footer."""

import io
import threading
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors, pagesizes
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate, Paragraph

from assistant.base.fonts import Weight, font_file

PAGE_SIZES = {"A4": pagesizes.A4, "A5": pagesizes.A5}
MARGIN = 12 * mm
FOOTER_HEIGHT = 11 * mm
LIGHT_GREY = colors.Color(0.92, 0.92, 0.92)
_EMBEDDING = threading.Lock()


class _SharedFont(TTFont):
    """ReportLab reads the font's file through one cursor, and two PDFs can be under way."""

    def addObjects(self, doc: Any) -> None:
        with _EMBEDDING:
            super().addObjects(doc)


@cache
def face(weight: Weight) -> str:
    """The name of the embedded font. The built-in ones lack ‰, ≤ and arrows."""
    embedded = _SharedFont(f"Sans-{weight}", str(font_file(weight)))
    pdfmetrics.registerFont(embedded)
    return str(embedded.fontName)


def font(bold: bool = False) -> str:
    return face("Bold" if bold else "Regular")


def missing_glyphs(text: str) -> set[str]:
    embedded: Any = pdfmetrics.getFont(font())
    glyphs = embedded.face.charToGlyph
    return {each for each in set(text) if not each.isspace() and ord(each) not in glyphs}


def printable(text: str) -> str:
    """A character that the font lacks shows as its code, never as a blank."""
    codes = {ord(each): f"[U+{ord(each):04X}]" for each in missing_glyphs(text)}
    return text.replace("\u202f", "\u00a0").translate(codes)


def markup(text: str) -> str:
    """The one place where text is made safe for Paragraph, which parses tags."""
    return escape(printable(text)).replace("\n", "<br/>")


def style(size: float, bold: bool = False, **options: Any) -> ParagraphStyle:
    return ParagraphStyle("", fontName=font(bold), fontSize=size, leading=size * 1.22, **options)


def paragraph(text: str, size: float = 10, bold: bool = False, **options: Any) -> Paragraph:
    return Paragraph(markup(text), style(size, bold, **options))


def text_width(paper: str) -> float:
    return PAGE_SIZES[paper][0] - 2 * MARGIN


def build_pdf(
    story: Sequence[Flowable], *, title: str, footer: Callable[[int], str], paper: str = "A4"
) -> bytes:
    """`footer` gives the text at the foot of a page, from its number. Three lines fit."""
    width, height = text_width(paper), PAGE_SIZES[paper][1] - 2 * MARGIN - FOOTER_HEIGHT

    def draw_footer(canvas: Canvas, _document: object) -> None:
        line = paragraph(footer(canvas.getPageNumber()), 7.5)
        _, used = line.wrap(width, FOOTER_HEIGHT)
        top = MARGIN + FOOTER_HEIGHT - 2 * mm
        canvas.setLineWidth(0.4)
        canvas.line(MARGIN, top, MARGIN + width, top)
        line.drawOn(canvas, MARGIN, top - used - mm)

    output = io.BytesIO()
    frame = Frame(MARGIN, MARGIN + FOOTER_HEIGHT, width, height, 0, 0, 0, 0)
    BaseDocTemplate(
        output,
        pagesize=PAGE_SIZES[paper],
        pageTemplates=[PageTemplate(frames=[frame], onPageEnd=draw_footer)],
        title=title,
        author="railrules",
        initialFontName=font(),
    ).build(list(story))
    return output.getvalue()
