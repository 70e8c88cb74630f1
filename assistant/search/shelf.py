"""The entries of one network."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from functools import cache

from assistant.search.clauses import Clauses
from assistant.search.entries import Entry
from assistant.search.index import Index
from assistant.search.matcher import Matcher
from assistant.search.postings import Profile


class Shelf:
    """Entries are numbered through the indexes, one after the other."""

    def __init__(
        self, indexes: Sequence[Index], clauses: Clauses | None, base_documents: Container[str]
    ) -> None:
        self.clauses, self.base_documents = clauses, base_documents
        self._indexes: list[tuple[int, Index]] = []
        self.entries: list[Entry] = []
        self.profiles: list[Profile] = []
        for index in indexes:
            self._indexes.append((len(self.entries), index))
            self.entries += index.entries
            self.profiles += index.profiles
        self.matcher = Matcher(index.terms for index in indexes)

        self.resting_on = cache(self._find_resting)

    def citing(self, ref: str) -> Iterator[Entry]:
        return (self.entries[number] for number in self._citing(ref))

    def _citing(self, ref: str) -> Iterator[int]:
        return (start + n for start, index in self._indexes for n in index.citing.get(ref, ()))

    def has_phrasings(self, cites: Sequence[str]) -> bool:
        """For the main one of these clauses."""
        return bool(self.clauses and cites and cites[0] in self.clauses.refs)

    def _find_resting(self, ref: str) -> list[tuple[int, float]]:
        """The entries that cite the clause, each with how much of it rests on that."""
        return [(n, self.entries[n].share_on((ref,))) for n in self._citing(ref)]

    def referred(self, clauses: dict[str, float]) -> dict[int, float]:
        """An entry that is all about the clauses beats one that mentions them."""
        closeness: dict[int, list[float]] = defaultdict(list)
        for ref, value in clauses.items():
            for number in self._citing(ref):
                closeness[number].append(value)
        return {
            number: max(values) * _centrality(self.entries[number], clauses)
            for number, values in closeness.items()
        }


def _centrality(entry: Entry, clauses: Container[str]) -> float:
    """A definition only borrows a term from the clause."""
    return 0.7 + (0 if entry.defines else 0.3 * entry.share_on(clauses))
