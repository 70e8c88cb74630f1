"""Everything in the content that must rest on a clause, in one shape for the checks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from assistant.base.schema import Network
from assistant.rules.loader import ContentFolder, Place
from assistant.rules.procedure import Restriction, Step
from assistant.rules.reference import Table


@dataclass(frozen=True)
class Statement:
    kind: Literal[
        "step", "summary", "table", "figure", "term", "fact", "combination", "contact", "complement"
    ]
    # The id of the procedure, summary, table or figure; the term itself in the glossary.
    owner: str
    network: Network
    texts: tuple[str, ...]
    cites: tuple[str, ...]
    derived_figures: dict[str, str]
    place: Place


def statements(folder: ContentFolder) -> Iterator[Statement]:
    book = folder.rulebook
    for procedure in book.procedures.values():
        for step_id, step in procedure.steps.items():
            place = folder.places[procedure.id].at("steps", step_id)
            cited = (step.cites, step.derived_figures, place)
            yield Statement("step", procedure.id, procedure.network, step_texts(step), *cited)
    for summary in book.summaries.values():
        cited = (summary.cites, summary.derived_figures, folder.places[summary.id])
        texts = tuple(filter(None, (summary.title, summary.text, summary.appearance)))
        yield Statement("summary", summary.id, summary.network, texts, *cited)
    for table in book.tables.values():
        cited = (table.cites, table.derived_figures, folder.places[table.id])
        yield Statement("table", table.id, table.network, table_texts(table), *cited)
    for name, figure in book.figures.items():
        cited = (figure.cites, figure.derived_figures, folder.figure_places[name])
        yield Statement("figure", name, "ch", (f"{figure.value} {figure.unit}",), *cited)
    for term, place in zip(book.glossary, folder.term_places, strict=True):
        yield Statement("term", term.term, term.network, (term.meaning,), term.cites, {}, place)
    for pair, place in zip(book.complements, folder.complement_places, strict=True):
        cites = (pair.clause, pair.base)
        yield Statement("complement", pair.clause, pair.network, (), cites, {}, place)
    yield from _situation_statements(folder)


def _situation_statements(folder: ContentFolder) -> Iterator[Statement]:
    book = folder.rulebook
    for fact in book.facts.values():
        place = folder.places[fact.id]
        yield Statement("fact", fact.id, fact.network, (fact.title,), fact.cites, {}, place)
    for each in book.combinations.values():
        texts = (each.text, *_restriction_texts(each.restriction))
        cited = (each.cites, each.derived_figures, folder.places[each.id])
        yield Statement("combination", each.id, each.network, texts, *cited)
    for contact, place in zip(book.contacts, folder.contact_places, strict=True):
        # An operator answers for its own numbers.
        if contact.cites or not contact.written_in:
            yield Statement("contact", contact.name, contact.network, (), contact.cites, {}, place)


def step_texts(step: Step) -> tuple[str, ...]:
    texts = [step.text, *step.details, step.say, *(answer.label for answer in step.answers)]
    texts += [step.due, *(_restriction_texts(step.restriction) if step.restriction else ())]
    return tuple(text for text in texts if text)


def _restriction_texts(limit: Restriction) -> tuple[str, ...]:
    texts = [limit.stop_at, limit.condition, limit.where, limit.until]
    texts.append(f"{limit.vmax_kmh} km/h" if limit.vmax_kmh else None)
    texts.append(f"{limit.within_hours} heures" if limit.within_hours else None)
    return tuple(text for text in texts if text)


def table_texts(table: Table) -> tuple[str, ...]:
    labels = (column.label for column in table.columns)
    return (table.title, *labels, *(cell for row in table.rows for cell in row), *table.notes)
