"""From a file's bytes to its documents."""

import re
from collections import Counter
from collections.abc import Callable

from assistant.base.messages import InputError
from assistant.documents.candidates import Hints
from assistant.documents.contents import without_contents
from assistant.documents.doubts import with_doubts
from assistant.documents.extraction import LEAST_CHARACTERS_PER_PAGE, extract_lines, is_pdf
from assistant.documents.furniture import without_furniture, without_matches
from assistant.documents.model import Identity, Line, SplitDocument
from assistant.documents.publishers import PROFILES, head_of
from assistant.documents.splitter import Splitter

_EXTRACTION_SHARE = 0.5
_BODY_SHARE = 0.7


class UnknownDocumentError(InputError):
    """The file can be read, but needs an id and a network."""


def split_file(
    data: bytes,
    name: str,
    given: Identity | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> list[SplitDocument]:
    """An identity that is given holds, unless the file is known and includes that document."""
    lines = extract_lines(data, name, lambda share: progress(share * _EXTRACTION_SHARE))
    progress(_EXTRACTION_SHARE)
    if profile := next((each for each in PROFILES if each.recognises(lines)), None):
        try:
            body = _body(lines, profile.hints, profile.furniture)
            progress(_BODY_SHARE)
            documents = profile.split(body, head_of(lines), name)
            if given is None or any(each.identity.id == given.id for each in documents):
                # A publisher's own way of numbering is not that of its contents.
                listed = [] if profile.hints.heading else without_contents(body)[1]
                return with_doubts(documents, listed, _pages_without_text(data, name, body))
        except InputError:
            if given is None:
                raise
    if given is None:
        raise UnknownDocumentError(
            "{file} is not a document that railrules knows. Give it an id and a network.",
            field="id",
            file=name,
        )
    body = _body(lines, Hints(), profile.furniture if profile else None)
    progress(_BODY_SHARE)
    documents = [SplitDocument(given, Splitter(body, Hints()).as_one_document())]
    return with_doubts(documents, without_contents(body)[1], _pages_without_text(data, name, body))


def _pages_without_text(data: bytes, name: str, body: list[Line]) -> list[int]:
    if not is_pdf(data):
        return []
    from assistant.documents.pdf import unread_pages

    characters: Counter[int] = Counter()
    for line in body:
        characters[line.page] += len(line.text)
    return unread_pages(data, name, characters, LEAST_CHARACTERS_PER_PAGE)


def _body(lines: list[Line], hints: Hints, furniture: re.Pattern[str] | None) -> list[Line]:
    def is_heading(text: str) -> bool:
        numbered = hints.read(text)
        if numbered is None or numbered.form == "chapter":
            return False
        return numbered.form in ("article", "own") or (
            len(numbered.rank) > 1 and numbered.rest[:1].isupper()
        )

    return without_furniture(without_matches(lines, furniture), is_heading)
