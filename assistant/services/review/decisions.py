"""A reviewer's decision, as one plain file for each item and language."""

import datetime
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from assistant.base.messages import ContentError, Message, Problem
from assistant.base.schema import Id, Language, Record
from assistant.rules.additions import Words
from assistant.rules.layer.files import APPROVALS

Verdict = Literal["approved", "rejected"]


class Part(Record, frozen=True):
    """A heading or a step as it was read. The text serves only to show a later difference."""

    fingerprint: str
    text: str


class ClauseMark(Record, frozen=True):
    """Digests of a cited clause, each after its language. Never the publisher's words."""

    # Of the reviewer's imported copy, and of the wording that the content was written from.
    imported: str = ""
    written_from: str = ""


class Decision(Record, frozen=True, kw_only=True):
    id: Id
    language: Language
    verdict: Verdict
    by: Words
    date: datetime.date
    remark: str = ""
    clauses: dict[str, ClauseMark] = {}
    parts: dict[str, Part]


def decision_path(root: Path, item_id: str, language: Language) -> Path:
    return root / APPROVALS / f"{item_id}.{language}.yaml"


def read_decision(path: Path) -> Decision:
    """Raises ContentError."""
    from assistant.base.yaml_files import load_yaml

    file = load_yaml(path, Decision)
    if path != decision_path(path.parent.parent, file.value.id, file.value.language):
        text = Message("The name of this file does not match its id and language.")
        raise ContentError(file.problem(text, "id"))
    return file.value


def decision_problems(root: Path) -> Iterator[Problem]:
    for path in sorted((root / APPROVALS).glob("[!.]*.yaml")):
        try:
            read_decision(path)
        except ContentError as error:
            yield from error.problems
