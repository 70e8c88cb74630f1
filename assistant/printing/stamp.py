"""A word across a page, to lay over the pages of another PDF."""

import io
import math
from typing import Any

from reportlab.lib import colors
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from assistant.printing.paper import font

_SHARE_OF_DIAGONAL = 0.7


def stamp_pdf(word: str, sizes: list[tuple[float, float]]) -> bytes:
    """One page for each size. The word lets the text under it show through."""
    output = io.BytesIO()
    # ReportLab's stubs take the font's name for a number.
    bold: Any = font(bold=True)
    canvas = Canvas(output, initialFontName=bold)
    for width, height in sizes:
        size = _SHARE_OF_DIAGONAL * math.hypot(width, height) / stringWidth(word, bold, 1)
        canvas.setPageSize((width, height))
        canvas.translate(width / 2, height / 2)
        canvas.rotate(math.degrees(math.atan2(height, width)))
        canvas.setFont(bold, size)
        canvas.setFillColor(colors.black, alpha=0.18)
        canvas.drawCentredString(0, -size / 3, word)
        canvas.showPage()
    canvas.save()
    return output.getvalue()
