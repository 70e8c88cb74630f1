"""Whether what the content states is really in the clauses it cites."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from assistant.base.messages import Message, Problem
from assistant.base.schema import document_of
from assistant.documents.figures import (
    Quantity,
    cell_quantities,
    contained_quantities,
    stated_quantities,
    table_rows,
)
from assistant.documents.model import Section
from assistant.rules.statements import Statement

_MOST_CLAUSES_ON_A_PAGE = 20
_OWN = "own"


class Grounding:
    def __init__(self, documents: Mapping[str, Sequence[Section]]) -> None:
        # A copy that has lost its numbers can neither confirm a clause nor deny it.
        self._documents = {
            name: sections
            for name, sections in documents.items()
            if any(each.number for each in sections)
        }
        self._places = {
            f"{name}:{each.number}": place
            for name, sections in self._documents.items()
            for place, each in enumerate(sections)
            if each.number
        }
        self._evidence: dict[str, dict[str, set[Quantity]]] = {}

    def problems(self, statements: Iterable[Statement]) -> Iterator[Problem]:
        for statement in statements:
            for index, ref in enumerate(statement.cites):
                if document_of(ref) in self._documents and ref not in self._places:
                    yield statement.place.at("cites", index).problem(
                        Message("The imported document has no clause {ref}.", ref=ref)
                    )
            yield from self._unexplained(statement)
            # A clause that is not at hand may hold any figure.
            if statement.cites and all(ref in self._places for ref in statement.cites):
                yield from self._ungrounded(statement)

    def holders(self, cites: Sequence[str], quantity: Quantity) -> Iterator[tuple[str, str]]:
        """The cited clauses that contain the figure, each with the clause that holds its table."""
        for ref in filter(self._places.__contains__, cites):
            if ref not in self._evidence:
                sections = self._documents[document_of(ref)]
                self._evidence[ref] = _evidence(sections, self._places[ref])
            yield from (
                (ref, name) for name, held in self._evidence[ref].items() if quantity in held
            )

    def _unexplained(self, statement: Statement) -> Iterator[Problem]:
        for figure, reason in statement.derived_figures.items():
            if not reason.strip():
                yield statement.place.at("derived_figures", figure).problem(
                    Message("The derived figure “{figure}” needs a reason.", figure=figure)
                )

    def displaced_tables(self, statements: Iterable[Statement]) -> dict[str, set[str]]:
        """For a cited clause, the numbers of the later clauses that its figures were found in."""
        found: dict[str, set[str]] = {}
        for statement in statements:
            for quantity in _stated(statement):
                holders = list(self.holders(statement.cites, quantity))
                if all(number != _OWN for _, number in holders):
                    for ref, number in holders:
                        found.setdefault(ref, set()).add(number)
        return found

    def _ungrounded(self, statement: Statement) -> Iterator[Problem]:
        for quantity in _stated(statement):
            if not any(self.holders(statement.cites, quantity)):
                yield statement.place.problem(
                    Message(
                        "{figure} is not in {refs}. Correct it, or give a reason under "
                        "derived_figures.",
                        figure=quantity.written,
                        refs=", ".join(statement.cites),
                    )
                )


def _stated(statement: Statement) -> list[Quantity]:
    excused = {each for key in statement.derived_figures for each in stated_quantities(key)}
    stated = (each for text in statement.texts for each in stated_quantities(text))
    return [each for each in dict.fromkeys(stated) if each not in excused]


def _evidence(sections: Sequence[Section], place: int) -> dict[str, set[Quantity]]:
    """The figures of a clause with its sub-clauses, and of the tables below it on its last page.

    Extraction often puts a page's tables after its headings.
    """
    end = place + 1
    while end < len(sections) and sections[place].includes(sections[end]):
        end += 1
    own = "\n".join(each.wording for each in sections[place:end])
    evidence = {_OWN: contained_quantities(own) | cell_quantities(table_rows(own))}
    has_pages = sections[0].page != sections[-1].last_page
    for each in sections[end : end + _MOST_CLAUSES_ON_A_PAGE]:
        if has_pages and each.number and each.page == sections[end - 1].last_page:
            rows = table_rows(each.text)
            evidence[each.number] = contained_quantities(rows) | cell_quantities(rows)
    return evidence
