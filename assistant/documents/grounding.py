"""Whether what the content states is really in the clauses it cites."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from assistant.base.messages import Message, Problem
from assistant.base.schema import document_of
from assistant.documents.figures import (
    Quantity,
    bare_numbers,
    contained_quantities,
    stated_quantities,
    table_rows,
)
from assistant.documents.model import Section
from assistant.rules.statements import Statement


@dataclass(frozen=True)
class _Evidence:
    quantities: set[Quantity]
    cells: set[Decimal]

    def holds(self, quantity: Quantity) -> bool:
        return quantity in self.quantities or quantity.value in self.cells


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
        self._evidence: dict[str, _Evidence] = {}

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

    def _unexplained(self, statement: Statement) -> Iterator[Problem]:
        for figure, reason in statement.derived_figures.items():
            if not reason.strip():
                yield statement.place.at("derived_figures", figure).problem(
                    Message("The derived figure “{figure}” needs a reason.", figure=figure)
                )

    def _ungrounded(self, statement: Statement) -> Iterator[Problem]:
        excused = {each for key in statement.derived_figures for each in stated_quantities(key)}
        stated = (each for text in statement.texts for each in stated_quantities(text))
        for quantity in dict.fromkeys(stated):
            evidence = map(self._evidence_of, statement.cites)
            if quantity not in excused and not any(each.holds(quantity) for each in evidence):
                yield statement.place.problem(
                    Message(
                        "{figure} is not in {refs}. Correct it, or give a reason under "
                        "derived_figures.",
                        figure=quantity.written,
                        refs=", ".join(statement.cites),
                    )
                )

    def _evidence_of(self, ref: str) -> _Evidence:
        if ref not in self._evidence:
            own, displaced = self._texts(self._documents[document_of(ref)], self._places[ref])
            rows = table_rows(f"{own}\n{displaced}")
            quantities = contained_quantities(f"{own}\n{rows}")
            self._evidence[ref] = _Evidence(quantities, bare_numbers(rows))
        return self._evidence[ref]

    def _texts(self, sections: Sequence[Section], place: int) -> tuple[str, str]:
        """The clause with its sub-clauses, and what else stands below it on its last page.

        Extraction often puts a page's tables after its headings.
        """
        clause, end = sections[place], place + 1
        while end < len(sections) and (sections[end].number or "").startswith(f"{clause.number}."):
            end += 1
        own = "\n".join(each.wording for each in sections[place:end])
        has_pages = sections[0].page != sections[-1].last_page
        page = sections[end - 1].last_page
        below = [each.text for each in sections[end : end + 20] if has_pages and each.page == page]
        return own, "\n".join(below)
