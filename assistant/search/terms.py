"""A Whoosh index of weighed terms.

It lives in memory and is kept within one checksummed cache file. So there is no lock to wait for,
and damage is noticed before Whoosh unpickles anything.
"""

from collections.abc import Iterable, Iterator
from typing import Any

import msgspec
from whoosh.codec.whoosh3 import W3Codec
from whoosh.fields import FieldType, Schema
from whoosh.filedb.filestore import RamStorage
from whoosh.formats import Format

# Raise it with any change to what is indexed or how.
FORMAT = 17
_FIELD = "terms"


# A strength from 0 to 1, and one bit for each text of the record that holds the term. A plain
# tuple, since one keystroke may read thousands.
Posting = tuple[float, int]


class StoredTerms(msgspec.Struct):
    records: int
    # Most terms asked for are absent, and Whoosh is slow to say so.
    terms: set[str]
    files: dict[str, bytes]


class _Storage(RamStorage):  # type: ignore[misc]
    def temp_storage(self, name: str | None = None) -> "_Storage":
        # Whoosh would use one folder on the disk for all processes.
        return _Storage()


class _WeighedTerms(FieldType):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__(Format(), analyzer=None)

    def index(
        self, value: dict[str, Posting], **_options: Any
    ) -> Iterator[tuple[bytes, int, float, bytes]]:
        for term, (strength, places) in value.items():
            yield term.encode(), 1, strength, places.to_bytes(places.bit_length() // 8 + 1)


def store_terms(records: Iterable[dict[str, Posting]]) -> StoredTerms:
    storage = _Storage()
    index = storage.create_index(Schema(**{_FIELD: _WeighedTerms()}))
    # Without a high limit, Whoosh would sort on the disk.
    writer = index.writer(
        compound=False, limitmb=1 << 20, codec=W3Codec(blocklimit=1 << 12, compression=0)
    )
    stored = StoredTerms(0, set(), {})
    for postings in records:
        stored.records += 1
        stored.terms.update(postings)
        writer.add_document(**{_FIELD: postings})
    writer.commit()
    stored.files = {name: bytes(data) for name, data in storage.files.items()}
    return stored


class Terms:
    def __init__(self, stored: StoredTerms) -> None:
        self.records, self._terms = stored.records, stored.terms
        storage = _Storage()
        storage.files = stored.files
        self._reader = storage.open_index().reader()
        self._postings: dict[str, dict[int, Posting]] = {}

    def postings(self, term: str) -> dict[int, Posting]:
        """A term's postings, by the number of the record."""
        if term not in self._terms:
            return {}
        if term not in self._postings:
            self._postings[term] = self._read(term)
        return self._postings[term]

    def _read(self, term: str) -> dict[int, Posting]:
        matcher, postings = self._reader.postings(_FIELD, term), {}
        while matcher.is_active():
            postings[matcher.id()] = (matcher.weight(), int.from_bytes(matcher.value()))
            matcher.next()
        return postings


def places_in(bits: int) -> list[int]:
    places = []
    while bits:
        places.append(bits.bit_length() - 1)
        bits ^= 1 << places[-1]
    return places
