"""Naming the formats that cannot be imported, so that the user knows what to convert."""

import re
from pathlib import PurePath

from assistant.base.messages import InputError

_HEAD_BYTES = 4096
# By how a file begins, whatever its name. The first that fits counts.
_SIGNATURES = {
    "EPUB": rb"PK.*mimetypeapplication/epub",
    "OpenDocument": rb"PK.*mimetypeapplication/vnd\.oasis",
    "Word": rb"PK\x03\x04.*word/",
    "Excel": rb"PK\x03\x04.*xl/",
    "PowerPoint": rb"PK\x03\x04.*ppt/",
    "ZIP": rb"PK\x03\x04",
    "Microsoft Office": rb"\xd0\xcf\x11\xe0",
    "RTF": rb"\{\\rtf",
    "PostScript": rb"%!PS",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "GIF": rb"GIF8[79]a",
    "TIFF": rb"II\*\x00|MM\x00\*",
    "gzip": rb"\x1f\x8b",
    "7z": rb"7z\xbc\xaf",
    "RAR": rb"Rar!\x1a",
}
_MARKUP = {
    "HTML": rb"(?:<\?xml[^>]*>\s*|<!--.*?-->\s*){0,3}<(?:!doctype html|html|head|body)\b",
    "XML": rb"<\?xml",
}
_CONTAINERS = ("ZIP", "Microsoft Office")
_SUFFIXES = {
    "Word": (".doc", ".docx", ".docm"),
    "Excel": (".xls", ".xlsx"),
    "PowerPoint": (".ppt", ".pptx"),
    "Pages": (".pages",),
    "HTML": (".htm", ".html", ".xhtml", ".mht", ".mhtml"),
}


def refuse_other_formats(data: bytes, name: str) -> None:
    if found := _format_of(data[:_HEAD_BYTES], PurePath(name).suffix.lower()):
        raise InputError(
            "{file} is in {format} format, which cannot be imported. Use a PDF with text, or a "
            "text or Markdown file.",
            file=name,
            format=found,
        )


def _format_of(head: bytes, suffix: str) -> str | None:
    named = next((each for each, suffixes in _SUFFIXES.items() if suffix in suffixes), None)
    for each, signature in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return named if named and each in _CONTAINERS else each
    if suffix == ".pdf":
        # Markup under this name is a failed download, and is reported as damaged.
        return None
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n").lower()
    markup = (each for each, opening in _MARKUP.items() if re.match(opening, text, re.DOTALL))
    return next(markup, named if named == "HTML" else None)
