"""The Swiss national ETCS rules for one on-board version. docs/national-rules.md has the tables."""

from dataclasses import dataclass

from assistant.base.messages import InputError, shortened
from assistant.rules.reference import Summary, Table
from assistant.rules.rulebook import Rulebook

_BASELINES_TABLE = "ch-etcs-baselines"
RULES_TABLE = "ch-etcs-rules-by-baseline"
REQUESTS_TABLE = "ch-etcs-change-requests"
_CONDITIONS_TABLE = "ch-etcs-change-request-conditions"
_EMPTY_CELL = "–"


@dataclass(frozen=True)
class Baseline:
    version: str
    name: str
    doubt: str | None


@dataclass(frozen=True)
class NationalRule:
    number: str
    summary: Summary
    # Where the rule is not simply a duty of every vehicle.
    scope: str | None
    border_exemption: str | None


@dataclass(frozen=True)
class ChangeRequest:
    number: str
    condition: str | None
    # The source has fewer crosses than we keep versions, so it may be meant for another one.
    precaution: bool


@dataclass(frozen=True)
class Requirements:
    baseline: Baseline
    rules: tuple[NationalRule, ...]
    border_exemption_scope: str
    change_requests: tuple[ChangeRequest, ...]
    change_request_cites: tuple[str, ...]
    change_request_doubt: str | None


def baselines(book: Rulebook) -> list[Baseline]:
    table = _table(book, _BASELINES_TABLE, "version", "baseline", "inferred")
    return [
        Baseline(row["version"], row["baseline"], table.doubt if _filled(row["inferred"]) else None)
        for row in table.records()
    ]


def find_baseline(book: Rulebook, typed: str) -> Baseline:
    """The baseline with this version, name or system version, as long as only one fits."""
    known = baselines(book)
    found = [each for each in known if _compact(typed) in _spellings(each)]
    if len(found) == 1:
        return found[0]
    name, versions = shortened(typed), ", ".join(each.version for each in found or known)
    if found:
        raise InputError(
            "“{name}” fits several versions. Choose one of: {versions}.",
            name=name,
            versions=versions,
        )
    raise InputError(
        "There is no version “{name}”. Choose one of: {versions}.", name=name, versions=versions
    )


def requirements(book: Rulebook, baseline: Baseline) -> Requirements:
    rules = _table(book, RULES_TABLE, "rule", "versions", "scope", "border-exemption")
    groups = _table(book, REQUESTS_TABLE, "requests", "versions", "crosses")
    requests = _change_requests(book, _rows_for(groups, baseline))
    return Requirements(
        baseline=baseline,
        rules=tuple(_rule(book, rules, row) for row in _rows_for(rules, baseline)),
        border_exemption_scope=" ".join(rules.notes),
        change_requests=requests,
        change_request_cites=groups.cites,
        change_request_doubt=groups.doubt if requests else None,
    )


def _rule(book: Rulebook, table: Table, row: dict[str, str]) -> NationalRule:
    number = row["rule"]
    refs = {ref for ref in table.cites if ref.partition(":")[2] == number}
    for summary in book.summaries.values():
        if refs.intersection(summary.cites[:1]):
            return NationalRule(
                number, summary, _filled(row["scope"]), _filled(row["border-exemption"])
            )
    raise InputError("The content has no summary of the rule {number}.", number=number)


def _change_requests(book: Rulebook, groups: list[dict[str, str]]) -> tuple[ChangeRequest, ...]:
    rows = _table(book, _CONDITIONS_TABLE, "request", "condition").records()
    conditions = {row["request"]: row["condition"] for row in rows}
    return tuple(
        ChangeRequest(
            number,
            conditions.get(number),
            precaution=group["crosses"] != str(len(_listed(group["versions"]))),
        )
        for group in groups
        for number in _listed(group["requests"])
    )


def _table(book: Rulebook, table_id: str, *keys: str) -> Table:
    table = book.tables.get(table_id)
    if table is None or not {column.key for column in table.columns}.issuperset(keys):
        raise InputError(
            "The content needs a table “{id}” with the columns {keys}.",
            id=table_id,
            keys=", ".join(keys),
        )
    return table


def _rows_for(table: Table, baseline: Baseline) -> list[dict[str, str]]:
    return [row for row in table.records() if baseline.version in _listed(row["versions"])]


def _filled(cell: str) -> str | None:
    return None if cell == _EMPTY_CELL else cell


def _listed(cell: str) -> list[str]:
    return [each.strip() for each in cell.split(",")]


def _spellings(baseline: Baseline) -> set[str]:
    whole = (baseline.version, baseline.name, baseline.name + baseline.version)
    return {_compact(each) for each in (*whole, *baseline.version.split())}


def _compact(text: str) -> str:
    return "".join(text.casefold().split())
