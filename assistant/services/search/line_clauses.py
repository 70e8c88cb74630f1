"""content/line-clauses.yaml: on which of its clauses each line of a summary or table rests."""

from pathlib import Path

from assistant.base.files import write_bytes
from assistant.base.messages import ContentError
from assistant.base.yaml_files import load_yaml
from assistant.rules.reference import Summary, Table

FILE_NAME = "line-clauses.yaml"
# For each line its clauses, between spaces: the main one first.
LineClauses = dict[str, list[str]]
_FILE_HEAD = (
    "# For each line of a summary or table, the cited clauses that search shows with it.\n"
    "# `railrules line-clauses` guesses the rows that are missing: see docs/search.md.\n"
)


def lines_of(item: Summary | Table) -> list[str]:
    """A table's lines are its rows, then its notes."""
    if isinstance(item, Summary):
        return [line for line in item.text.splitlines() if line.strip()]
    return [*(" ".join(row) for row in item.shown_rows()[1:]), *item.notes]


def fitting_record(item: Summary | Table, recorded: LineClauses) -> list[str] | None:
    known = recorded.get(item.id, [])
    fits = all(set(each.split()) <= set(item.cites) and each.strip() for each in known)
    return known if fits and len(known) == len(lines_of(item)) else None


def clauses_by_line(item: Summary | Table, recorded: LineClauses) -> list[tuple[str, ...]]:
    """What is recorded, while it still fits the item. Otherwise lines follow the clauses."""
    if known := fitting_record(item, recorded):
        return [tuple(each.split()) for each in known]
    count = len(lines_of(item))
    return [item.cites[n * len(item.cites) // count :][:1] for n in range(count)]


def read_line_clauses(path: Path) -> LineClauses:
    """Empty if the file is missing or faulty: search then guesses from the order."""
    try:
        return load_yaml(path, LineClauses).value
    except ContentError:
        return {}


def write_line_clauses(path: Path, recorded: LineClauses) -> None:
    lines = (f"{name}: [{', '.join(refs)}]\n" for name, refs in sorted(recorded.items()))
    write_bytes(path, (_FILE_HEAD + "".join(lines)).encode())
