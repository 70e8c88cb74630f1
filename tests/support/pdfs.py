"""Text laid out as a PDF, the way a publisher would: wrapped, with a header and a footer."""

import io

from reportlab.lib.pagesizes import A4
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from assistant.base.fonts import font_file

_FONT = "TestSans"
_LINES_PER_PAGE = 60


def laid_out(text, header="Rule book 7 | Edition 2025", *, blank_lines=True, password=None):
    pdfmetrics.registerFont(TTFont(_FONT, str(font_file("Regular"))))
    pages = []
    for sheet in text.split("\f"):
        lines = [
            wrapped
            for line in sheet.split("\n")
            if blank_lines or line.strip()
            for wrapped in simpleSplit(line, _FONT, 9, A4[0] - 100) or [""]
        ]
        pages += [lines[n : n + _LINES_PER_PAGE] for n in range(0, len(lines), _LINES_PER_PAGE)]
    output = io.BytesIO()
    canvas = Canvas(output, pagesize=A4, encrypt=password)
    for number, lines in enumerate(pages, 1):
        canvas.setFont(_FONT, 9)
        canvas.drawString(50, 810, header(number) if callable(header) else header)
        for row, line in enumerate(lines):
            canvas.drawString(50, 780 - 12 * row, line)
        canvas.drawString(50, 30, f"Page {number}/{len(pages)}")
        canvas.showPage()
    canvas.save()
    return output.getvalue()


def scan():
    output = io.BytesIO()
    canvas = Canvas(output)
    canvas.rect(50, 50, 400, 700, fill=1)
    canvas.save()
    return output.getvalue()
