"""From the bytes of a PDF, text or Markdown file to plain lines."""

import html
import re
from collections.abc import Callable, Iterator

from assistant.base.files import MEGABYTE, decode_text
from assistant.base.messages import InputError
from assistant.documents.formats import refuse_other_formats
from assistant.documents.model import RAISED, Line

LIMIT_MB = 100
TEXT_LIMIT_MB = 20
# A scan often carries a stamp or a page number as text.
LEAST_CHARACTERS_PER_PAGE = 20

_MARKDOWN_HEADING = re.compile(r"(#{1,6})[ \t]+")
_RULE = re.compile(r"[-=_*|: \t]{3,}")
_EMPHASIS = re.compile(r"(?<![\w*])(\*{1,3}|__)(?=[^\s*])([^*]{1,500}?)(?<=\S)\1(?![\w*])")
_SUPERSCRIPT = re.compile(r"<sup>(\d{1,4})</sup>")
_TAG = re.compile(r"</?(?:b|i|u|em|strong|sup|sub|span|br|p)\s?/?>")
_LINK = re.compile(r"!?\[([^\[\]]{0,200})\]\((?:https?:|#|[\w./-]{1,200}\.\w)[^()\s]{0,500}\)")
_ESCAPED = re.compile(r"\\([.*_#()\[\]-])")
_ENTITY = re.compile(r"&#?\w{2,8};")
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\xad\u200b\ufeff]")
_SPACES = re.compile("[ \xa0\u2000-\u200a\u202f]+")
_SYMBOL_BULLET = re.compile("^[\ue000-\uf8ff](?=\\s)")
# Some PDF fonts give a control code for œ, or the Windows-1252 code for the apostrophe.
_LOST_OE = re.compile("[\x80-\x91\x93-\x9f](?=(u[vrdf]|il|U[VRDF]|IL))")
_REPAIRS = str.maketrans({"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "\x92": "’"})


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def extract_lines(data: bytes, name: str, progress: Callable[[float], None]) -> list[Line]:
    if not data:
        raise InputError("{file} is empty.", file=name)
    if not is_pdf(data):
        lines = _plain(_text_lines(data, name), name)
        if not lines:
            raise InputError("{file} is empty.", file=name)
        return lines
    from assistant.documents.pdf import pdf_lines

    lines = _plain(pdf_lines(data, name, progress), name)
    pages = len({line.page for line in lines})
    if sum(len(line.text) for line in lines) <= LEAST_CHARACTERS_PER_PAGE * pages:
        raise InputError(
            "{file} has no text: it looks like a scan. Run text recognition (OCR) on it first.",
            file=name,
        )
    return lines


def _text_lines(data: bytes, name: str) -> Iterator[Line]:
    refuse_other_formats(data, name)
    if len(data) > TEXT_LIMIT_MB * MEGABYTE:
        raise _too_much_text(name)
    not_text = InputError("{file} is damaged, or is not a PDF, text or Markdown file.", file=name)
    text = decode_text(data, name, not_text)
    if name.lower().endswith(".pdf") and text.lstrip().startswith(("<", "%")):
        # Such as the log-in page that a browser saved in place of the document.
        raise InputError("{file} is damaged: it cannot be read as a PDF.", file=name)
    for number, page in enumerate(text.split("\f"), 1):
        yield from (Line(each, number) for each in page.split("\n"))


def _too_much_text(name: str) -> InputError:
    return InputError(
        "{file} holds more text than the limit of {limit} MB.", file=name, limit=TEXT_LIMIT_MB
    )


def _plain(raw_lines: Iterator[Line], name: str) -> list[Line]:
    lines: list[Line] = []
    gap, size = False, 0
    for line in raw_lines:
        if (size := size + len(line.text)) > TEXT_LIMIT_MB * MEGABYTE:
            raise _too_much_text(name)
        _strip_markup(line)
        line.notes = tuple(map(_repaired, line.notes))
        if line.text:
            line.after_gap |= gap
            lines.append(line)
        gap = not line.text
    return lines


def _repaired(text: str) -> str:
    text = _LOST_OE.sub(lambda found: "œ" if found[1].islower() else "Œ", text)
    return _SPACES.sub(" ", _INVISIBLE.sub("", text.translate(_REPAIRS)))


def _strip_markup(line: Line) -> None:
    text = line.text.strip()
    if not text or _RULE.fullmatch(text):
        line.text = ""
        return
    if text.endswith("\xad"):
        text = text[:-1] + "-"
    text = _repaired(text)
    if heading := _MARKDOWN_HEADING.match(text):
        line.level, text = len(heading[1]), text[heading.end() :].rstrip("# ")
    if "<" in text:
        text = _TAG.sub("", _SUPERSCRIPT.sub(lambda found: found[1].translate(RAISED), text))
    if "*" in text or "__" in text:
        line.bold |= text.startswith("**") and text.endswith("**")
        text = _EMPHASIS.sub(r"\2", _EMPHASIS.sub(r"\2", text))
        if line.level:
            # The emphasis of a heading that wraps is closed on another line.
            text = text.removeprefix("**")
    if text.startswith("|"):
        text = "\t".join(cell.strip() for cell in text.strip("|").split("|"))
    text = _ENTITY.sub(lambda found: html.unescape(found[0]), _LINK.sub(r"\1", text))
    line.text = _SYMBOL_BULLET.sub("•", _ESCAPED.sub(r"\1", text)).strip()
