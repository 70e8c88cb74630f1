"""Labelled queries, and how often a search finds their clause."""

import csv
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import msgspec

from assistant.base.schema import Network
from assistant.services.app import App

# The clauses of each hit, best first.
Finder = Callable[[str, Network], list[Sequence[str]]]
TUNING, HELD_OUT = (Path(__file__).with_name(f"{name}.tsv") for name in ("tuning", "held-out"))


@dataclass(frozen=True)
class Case:
    network: Network
    query: str
    expected: tuple[str, ...]

    def is_met_by(self, cites: Sequence[str]) -> bool:
        """By an expected clause, or by one of its sub-clauses."""
        return any(f"{ref}.".startswith(f"{each}.") for ref in cites for each in self.expected)

    def is_strictly_met_by(self, cites: Sequence[str]) -> bool:
        return any(each in cites for each in self.expected)


@dataclass(frozen=True)
class Quality:
    first: float
    first_three: float
    # A sub-clause of an expected clause does not count.
    strictly_first: float
    # The first hit shows the expected clause, and does not merely cite it among others.
    shown_first: float
    missed: list[Case]


def read_cases(path: Path) -> list[Case]:
    with path.open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
    return [Case(msgspec.convert(row[0], Network), row[1], tuple(row[2].split())) for row in rows]


def finder_of(app: App) -> Finder:
    app.search.prepare()
    return lambda query, network: [
        hit.cites for hit in app.search.find_now(query, network).hits[:3]
    ]


def measure(cases: Sequence[Case], find: Finder) -> Quality:
    found = [(case, find(case.query, case.network) or [()]) for case in cases]
    missed = [case for case, hits in found if not case.is_met_by(hits[0])]
    return Quality(
        1 - len(missed) / len(cases),
        sum(any(map(case.is_met_by, hits[:3])) for case, hits in found) / len(cases),
        sum(case.is_strictly_met_by(hits[0]) for case, hits in found) / len(cases),
        sum(case.is_met_by(hits[0][:1]) for case, hits in found) / len(cases),
        missed,
    )
