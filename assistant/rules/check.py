"""The checks that need nothing but a content folder."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from msgspec.structs import replace

from assistant.base.messages import Message, Problem
from assistant.base.schema import Network
from assistant.rules.link_check import link_problems
from assistant.rules.loader import ContentFolder
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Outline, Summary, Table
from assistant.rules.scenarios import failures
from assistant.rules.statements import Statement, statements
from assistant.rules.tree_check import tree_problems


@dataclass(frozen=True)
class Coverage:
    document: str
    clauses: int
    missing: tuple[str, ...]

    @property
    def covered(self) -> int:
        return self.clauses - len(self.missing)


def content_problems(folder: ContentFolder, openable: Mapping[str, Network]) -> list[Problem]:
    """`openable` gives the network of everything outside the folder that a step may open."""
    outline = folder.outline()
    targets = {**openable, **{p.id: p.network for p in folder.rulebook.procedures.values()}}
    found: list[Problem] = []
    sound: dict[str, Procedure] = {}
    for procedure in folder.rulebook.procedures.values():
        faults = list(tree_problems(procedure, folder.places[procedure.id]))
        found += [*faults, *_opening_problems(folder, procedure, targets)]
        if not faults:
            sound[procedure.id] = procedure
    for statement in statements(folder):
        found += _citation_problems(folder, statement, outline)
    found += [*_reference_problems(folder), *link_problems(folder, openable)]
    found += _figure_problems(folder)
    found += _scenario_problems(folder, sound)
    return [*folder.problems, *found]


def coverage(folder: ContentFolder) -> list[Coverage]:
    """Per document, the clauses that state a rule and that nothing the user reads cites."""
    conveying = (each for each in statements(folder) if each.kind not in ("figure", "complement"))
    cited = {ref for each in conveying for ref in each.cites}
    return [
        Coverage(
            document,
            len(outline.rules),
            tuple(number for number in outline.rules if f"{document}:{number}" not in cited),
        )
        for document, outline in folder.outline().items()
        if outline.rules
    ]


def _opening_problems(
    folder: ContentFolder, procedure: Procedure, targets: Mapping[str, Network]
) -> Iterator[Problem]:
    for step_id, step in procedure.steps.items():
        at = folder.places[procedure.id].at("steps", step_id, "opens")
        if step.opens and step.opens not in targets:
            yield at.problem(
                Message("Broken link: no procedure, form or calculator is “{id}”.", id=step.opens)
            )
        elif step.opens and targets[step.opens] != procedure.network:
            yield at.problem(Message("“{id}” belongs to the other network.", id=step.opens))


def _citation_problems(
    folder: ContentFolder, statement: Statement, outline: Mapping[str, Outline]
) -> Iterator[Problem]:
    if not statement.cites:
        name = statement.place.keys[-1] if statement.kind == "step" else statement.owner
        yield statement.place.problem(Message("“{id}” cites no clause.", id=name))
    for index, ref in enumerate(statement.cites):
        at = statement.place.at("cites", index)
        document_id, _, number = ref.partition(":")
        document, known = folder.rulebook.documents.get(document_id), outline.get(document_id)
        if document is None:
            yield at.problem(Message("Unknown document “{id}”.", id=document_id))
        elif document.network != statement.network:
            yield at.problem(Message("“{id}” belongs to the other network.", id=ref))
        elif known and not known.has(number):
            yield at.problem(Message("There is no clause {ref}.", ref=ref))


def _reference_problems(folder: ContentFolder) -> Iterator[Problem]:
    book = folder.rulebook
    items: list[Procedure | Summary | Table] = [
        *book.procedures.values(),
        *book.summaries.values(),
        *book.tables.values(),
    ]
    for item in items:
        if item.topic not in book.topics:
            at = folder.places[item.id].at("topic")
            yield at.problem(Message("Unknown topic “{id}”.", id=item.topic))
    for summary in book.summaries.values():
        for table_id in summary.tables:
            if table_id not in book.tables or book.tables[table_id].network != summary.network:
                at = folder.places[summary.id].at("tables")
                yield at.problem(Message("Broken link: there is no table “{id}”.", id=table_id))
    for table in book.tables.values():
        for index, row in enumerate(table.rows):
            if len(row) != len(table.columns):
                at = folder.places[table.id].at("rows", index)
                yield at.problem(Message("The row needs {count} cells.", count=len(table.columns)))


def _figure_problems(folder: ContentFolder) -> Iterator[Problem]:
    """A calculator must not go by one value while a procedure or a table states another."""
    figures = folder.rulebook.figures
    owners = {owner for each in figures.values() for owner in each.also_in}
    stated: dict[str, set[Decimal]] = {}
    for each in statements(folder):
        if each.owner in owners:
            numbers = re.findall(r"[0-9]+(?:[.,][0-9]+)?", " ".join(each.texts))
            stated.setdefault(each.owner, set()).update(
                Decimal(number.replace(",", ".")) for number in numbers
            )
    for name, figure in figures.items():
        for owner in figure.also_in:
            if owner in stated and figure.value not in stated[owner]:
                text = Message(
                    "“{id}” does not state {value}. Change both together.",
                    id=owner,
                    value=figure.value,
                )
                yield folder.figure_places[name].problem(text)


def _scenario_problems(folder: ContentFolder, sound: Mapping[str, Procedure]) -> Iterator[Problem]:
    unreadable = {problem.file.stem for problem in folder.problems}
    playable = replace(folder.rulebook, procedures=dict(sound))
    for file in folder.scenarios():
        procedure_id = file.path.stem
        if procedure_id in sound:
            for index, scenario in enumerate(file.value):
                for message in failures(playable, procedure_id, scenario):
                    yield file.problem(message, index)
        elif procedure_id not in folder.rulebook.procedures and procedure_id not in unreadable:
            yield file.problem(Message("There is no procedure “{id}”.", id=procedure_id))
