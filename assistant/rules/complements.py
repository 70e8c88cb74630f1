"""Which operator's clauses complete or replace which clauses of the base rulebook."""

from collections.abc import Iterable, Iterator, Sequence

from msgspec import Struct

from assistant.base.schema import ClauseRef, Network, Record, Text


class Complement(Record, frozen=True):
    """`clause`, with its sub-clauses, completes or replaces `base`."""

    clause: ClauseRef
    base: ClauseRef
    replaces: bool = False
    note: Text | None = None
    network: Network = "ch"


class Pairing(Struct, frozen=True):
    """A base clause, and the clauses that all complete it or all replace it."""

    base: str
    clauses: tuple[str, ...]
    replaces: bool
    notes: tuple[str, ...]

    def other_side(self, cites: Sequence[str]) -> list[str]:
        """What a reader of `cites` has not been given yet."""
        refs = (self.base, *self.clauses)
        return [ref for ref in refs if not any(ref in _with_parents(each) for each in cites)]


def pairings(cites: Iterable[str], complements: Sequence[Complement]) -> list[Pairing]:
    """The pairings that bear on the cited clauses, replacements first."""
    grouped: dict[tuple[str, bool], dict[Complement, None]] = {}
    for ref in cites:
        for each in _nearest(ref, complements):
            grouped.setdefault((each.base, each.replaces), {})[each] = None
    found = [
        Pairing(
            base,
            tuple(each.clause for each in group),
            replaces,
            tuple(each.note for each in group if each.note),
        )
        for (base, replaces), group in grouped.items()
    ]
    return sorted(found, key=lambda each: not each.replaces)


def _nearest(ref: str, complements: Sequence[Complement]) -> Iterator[Complement]:
    """What is said of a chapter gives way to what is said of its clause, unless it replaces."""
    is_settled = False
    for level in _with_parents(ref):
        found = [each for each in complements if level in (each.clause, each.base)]
        yield from (each for each in found if each.replaces or not is_settled)
        is_settled |= bool(found)


def _with_parents(ref: str) -> list[str]:
    document, _, number = ref.partition(":")
    parts = number.split(".")
    return [f"{document}:{'.'.join(parts[:length])}" for length in range(len(parts), 0, -1)]
