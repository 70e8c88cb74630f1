"""Marking every page of a PDF."""

from assistant.documents.pdf import overlaid, page_sizes
from assistant.printing.stamp import stamp_pdf


def stamped(pdf: bytes, word: str) -> bytes:
    return overlaid(pdf, stamp_pdf(word, page_sizes(pdf, word)), word)
