"""Labelled queries, and how often a search answers them rightly."""

import csv
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import msgspec

from assistant.base.schema import Network
from assistant.services.search.finding import Search

TUNING, UNSEEN = (
    sorted(Path(__file__).parent.glob(f"{name}/*.tsv")) for name in ("tuning", "unseen")
)


class Found(NamedTuple):
    cites: Sequence[str]
    extract: str = ""
    confident: bool = True


Finder = Callable[[str, Network], list[Found]]


@dataclass(frozen=True)
class Case:
    network: Network
    query: str
    # Empty where no rule answers it.
    expected: tuple[str, ...]
    # The figure that it asks for.
    value: str = ""

    def is_met_by(self, cites: Sequence[str]) -> bool:
        """By an expected clause, or by one of its sub-clauses."""
        return any(f"{ref}.".startswith(f"{each}.") for ref in cites for each in self.expected)

    def is_shown_in(self, extract: str) -> bool:
        """The value's number is enough, since its unit may be spelled out."""
        wanted = re.match(r"\d+|.*", self.value)
        plain = re.sub(r"(?<=\d)[’'\s](?=\d{3}\b)", "", extract)
        return bool(wanted and re.search(rf"(?<!\d){re.escape(wanted[0])}(?!\d)", plain))


def read_cases(path: Path) -> list[Case]:
    """Columns: network, query, and optionally expected and value."""
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [
        Case(
            msgspec.convert(row["network"], Network),
            row["query"],
            tuple((row.get("expected") or row.get("expected clauses") or "").split()),
            row.get("value") or "",
        )
        for row in rows
    ]


def finder_of(search: Search) -> Finder:
    search.prepare()
    return lambda query, network: [
        Found(hit.cites, hit.extract.text, hit.confident)
        for hit in search.find_now(query, network).hits[:3]
    ]


def judged(case: Case, hits: Sequence[Found]) -> dict[str, bool]:
    """Each measure that applies to the case, and whether the hits meet it."""
    first = hits[0] if hits else Found((), "", confident=False)
    if not case.expected:
        return {"admits": not first.confident}
    return {
        "first": case.is_met_by(first.cites),
        "first three": any(case.is_met_by(each.cites) for each in hits[:3]),
        "shown": case.is_met_by(first.cites[:1]),
        "confident": first.confident,
        **({"figure": case.is_shown_in(first.extract)} if case.value else {}),
    }


def measure(cases: Sequence[Case], find: Finder) -> dict[str, dict[Case, bool]]:
    verdicts: dict[str, dict[Case, bool]] = {}
    for case in cases:
        for name, is_met in judged(case, find(case.query, case.network)).items():
            verdicts.setdefault(name, {})[case] = is_met
    return verdicts


def share(verdicts: dict[Case, bool]) -> float:
    return sum(verdicts.values()) / len(verdicts)
