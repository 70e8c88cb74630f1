"""The index of some entries."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import count

import msgspec

from assistant.base.schema import LANGUAGES, NETWORKS, Language, Network
from assistant.search.analysis import Analyzer
from assistant.search.entries import Entry
from assistant.search.postings import EntryReader, Profile
from assistant.search.terms import Posting, StoredTerms, Terms, store_terms


class StoredIndex(msgspec.Struct):
    entries: list[Entry]
    profiles: list[Profile]
    # How often each word occurs, as it is written.
    spellings: dict[Language, dict[str, int]]
    terms: StoredTerms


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
    profiles, spellings = [], {each: Counter[str]() for each in LANGUAGES}

    def read() -> Iterator[dict[str, Posting]]:
        for entry in entries:
            advance()
            reader = EntryReader(entry, analyzer, spellings)
            profiles.append(reader.profile)
            yield reader.postings()

    terms = store_terms(read())
    advance()
    return StoredIndex(entries, profiles, {name: dict(n) for name, n in spellings.items()}, terms)


class Index:
    def __init__(self, stored: StoredIndex) -> None:
        self.entries, self.profiles = stored.entries, stored.profiles
        self.spellings, self.terms = stored.spellings, Terms(stored.terms)
        self.citing: dict[str, list[int]] = defaultdict(list)
        for number, entry in enumerate(self.entries):
            for ref in entry.cites:
                self.citing[ref].append(number)
