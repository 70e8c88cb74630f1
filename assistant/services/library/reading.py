"""An imported document as it is read: a stretch at a time, with links that lead somewhere."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from assistant.documents.model import Section
from assistant.documents.references import Reference, references
from assistant.services.library.imported_documents import Library

# However long a document or a clause is, a screen only ever lays out this much.
_PIECE = re.compile(r".{1,4000}(?:\n|\Z)|.{1,4000} |.{1,4000}", re.DOTALL)
_STRETCH_CHARACTERS = 7000
_HEADING_CHARACTERS = 450


@dataclass(frozen=True, slots=True)
class Piece:
    """A section, or a part of a long one."""

    position: int
    section: Section
    text: str
    is_first: bool


class Reading:
    """The current edition of one document. A place is an index into `pieces`."""

    def __init__(self, library: Library, document_id: str) -> None:
        self._library = library
        self.document = library.document(document_id)
        self.edition = self.document.current
        self.pieces = [
            Piece(position, section, text.rstrip(), part == 0)
            for position, section in enumerate(library.sections(self.edition))
            for part, text in enumerate(_PIECE.findall(section.text) or [""])
        ]
        self.clauses = {
            piece.section.number: place
            for place, piece in enumerate(self.pieces)
            if piece.is_first and piece.section.number
        }
        self._numbers = {document_id: set(self.clauses)}

    def ref_of(self, piece: Piece) -> str | None:
        return piece.section.number and f"{self.document.id}:{piece.section.number}"

    def place_of_clause(self, ref: str) -> int | None:
        return self.clauses.get(ref.partition(":")[2])

    def place_of_position(self, position: int) -> int | None:
        return next((n for n, each in enumerate(self.pieces) if each.position == position), None)

    def clause_at(self, place: int) -> range:
        """The places of a clause and its sub-clauses."""
        first, end = self.pieces[place].section, place + 1
        while end < len(self.pieces) and first.includes(self.pieces[end].section):
            end += 1
        return range(place, end)

    def stretch_from(self, place: int) -> range:
        return range(place, place + self._fitting(range(place, len(self.pieces))))

    def stretch_before(self, place: int) -> range:
        return range(place - self._fitting(range(place - 1, -1, -1)), place)

    def links(self, text: str) -> Iterator[Reference]:
        """Only to what is imported, and never to the other network."""
        for each in references(text, self.document.id):
            numbers = self._numbers_of(each.document)
            if each.number in numbers if each.number else numbers:
                yield each

    def _numbers_of(self, document_id: str) -> set[str]:
        if document_id not in self._numbers:
            other = self._library.documents().get(document_id)
            self._numbers[document_id] = (
                self._library.numbers(other.current)
                if other and other.network == self.document.network
                else set()
            )
        return self._numbers[document_id]

    def _fitting(self, places: Iterable[int]) -> int:
        count = size = 0
        for place in places:
            size += len(self.pieces[place].text) + _HEADING_CHARACTERS
            if size > _STRETCH_CHARACTERS:
                break
            count += 1
        return count
