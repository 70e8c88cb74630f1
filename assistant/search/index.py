"""A Whoosh index of some entries.

It lives in memory and is kept as one checksummed cache file. So there is no lock to wait for,
and damage is noticed before Whoosh unpickles anything.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Any

import msgspec
from whoosh.codec.whoosh3 import W3Codec
from whoosh.fields import FieldType, Schema
from whoosh.filedb.filestore import RamStorage
from whoosh.formats import Format

from assistant.base.schema import LANGUAGES, NETWORKS, Language, Network
from assistant.search.analysis import Analyzer
from assistant.search.entries import Entry
from assistant.search.postings import EntryReader, Posting, Profile

# Raise it with any change to what is indexed or how.
FORMAT = 14
_FIELD = "terms"


class StoredIndex(msgspec.Struct):
    entries: list[Entry]
    profiles: list[Profile]
    # How often each word occurs, as it is written.
    spellings: dict[Language, dict[str, int]]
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


StoredIndexes = dict[Network, StoredIndex]


def build_indexes(
    entries: Sequence[Entry], analyzer: Analyzer, progress: Callable[[float], None]
) -> StoredIndexes:
    """An index for each network: a word that is rare on one may be common on the other."""
    done = count()

    def advance() -> None:
        progress(next(done) / (len(entries) + len(NETWORKS)))

    return {
        network: _build([each for each in entries if each.network == network], analyzer, advance)
        for network in NETWORKS
    }


def _build(entries: list[Entry], analyzer: Analyzer, advance: Callable[[], None]) -> StoredIndex:
    storage = _Storage()
    index = storage.create_index(Schema(**{_FIELD: _WeighedTerms()}))
    # Without a high limit, Whoosh would sort on the disk.
    writer = index.writer(
        compound=False, limitmb=1 << 20, codec=W3Codec(blocklimit=1 << 12, compression=0)
    )
    profiles, spellings = [], {each: Counter[str]() for each in LANGUAGES}
    terms: set[str] = set()
    for entry in entries:
        advance()
        reader = EntryReader(entry, analyzer, spellings)
        profiles.append(reader.profile)
        postings = reader.postings()
        terms.update(postings)
        writer.add_document(**{_FIELD: postings})
    writer.commit()
    advance()
    files = {name: bytes(data) for name, data in storage.files.items()}
    return StoredIndex(
        entries, profiles, {name: dict(each) for name, each in spellings.items()}, terms, files
    )


class Index:
    def __init__(self, stored: StoredIndex) -> None:
        self.entries, self.profiles = stored.entries, stored.profiles
        self.spellings, self._terms = stored.spellings, stored.terms
        storage = _Storage()
        storage.files = stored.files
        self._reader = storage.open_index().reader()
        self._postings: dict[str, dict[int, Posting]] = {}
        self.citing: dict[str, list[int]] = defaultdict(list)
        for number, entry in enumerate(self.entries):
            for ref in entry.cites:
                self.citing[ref].append(number)

    def postings(self, term: str) -> dict[int, Posting]:
        """A term's postings, by the number of the entry."""
        if term not in self._terms:
            return {}
        if term not in self._postings:
            self._postings[term] = dict(self._read(term))
        return self._postings[term]

    def _read(self, term: str) -> Iterator[tuple[int, Posting]]:
        matcher = self._reader.postings(_FIELD, term)
        while matcher.is_active():
            yield matcher.id(), Posting(matcher.weight(), int.from_bytes(matcher.value()))
            matcher.next()
