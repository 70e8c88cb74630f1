"""The content, the forms, the calculators and the imported text, as entries to index."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from msgspec.structs import replace

from assistant.base.schema import LANGUAGES, Language
from assistant.calc.catalogue import CALCULATORS
from assistant.language.prose import prose_of
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Summary, Table, Term
from assistant.rules.rulebook import Rulebook
from assistant.search.entries import Entry, Part
from assistant.services.content import Content
from assistant.services.search.line_clauses import FILE_NAME, clauses_by_line, read_line_clauses
from assistant.services.search.parts import (
    Phrasing,
    part_of,
    procedure_parts,
    summary_parts,
    table_parts,
)

if TYPE_CHECKING:
    from assistant.orders.definition import Form
    from assistant.services.library.imported_documents import Library

_PARAGRAPH_LENGTH = 400
# Keywords of a whole kind. The vocabulary gives them in the other languages.
_CALCULATOR, _FORM = "calcul", "formulaire"
_TERM_COLUMN = "term"


class ContentEntries:
    def __init__(self, content: Content, languages: Iterable[Language] = LANGUAGES) -> None:
        self._folder, self._book = content.resources.content, content.rulebook("fr")
        french_first: list[Language] = ["fr", *(each for each in languages if each != "fr")]
        self._phrasing = Phrasing([content.translator(each) for each in french_first])

    def outlines(self) -> Iterator[Entry]:
        """The procedures without their steps, which are most of the work of indexing."""
        return (self._procedure(each, []) for each in self._book.procedures.values())

    def all(self, forms: Iterable["Form"]) -> Iterator[Entry]:
        book, say = self._book, self._phrasing.message
        for procedure in book.procedures.values():
            yield self._procedure(procedure, procedure_parts(procedure, self._phrasing))
        recorded = read_line_clauses(self._folder / FILE_NAME)
        for summary in book.summaries.values():
            yield self._summary(summary, clauses_by_line(summary, recorded))
        for table in book.tables.values():
            yield from self._table(table, clauses_by_line(table, recorded))
        yield from map(self._term, book.glossary)
        yield from map(self._form, forms)
        for each in CALCULATORS.values():
            title, purpose = say(each.title), say(each.purpose)
            yield Entry(
                "calculator", each.id, each.network, title, each.cites, [], (_CALCULATOR,), purpose
            )

    def _procedure(self, procedure: Procedure, parts: list[Part]) -> Entry:
        return Entry(
            "procedure",
            procedure.id,
            procedure.network,
            self._phrasing.prose(procedure.title),
            procedure.cites,
            parts,
            procedure.keywords,
            self._phrasing.prose(procedure.applies),
            procedure.roles,
            self._book.is_superseded(procedure.cites),
            procedure.emergency,
            guide=procedure.guide,
        )

    def _summary(self, summary: Summary, clauses: list[tuple[str, ...]]) -> Entry:
        return Entry(
            "summary",
            summary.id,
            summary.network,
            self._phrasing.prose(summary.title),
            summary.cites,
            summary_parts(summary, clauses, self._phrasing),
            summary.keywords,
            roles=summary.roles,
            superseded=self._book.is_superseded(summary.cites),
            only_for=summary.only_for,
            signal=summary.signal is not None,
        )

    def _table(self, table: Table, clauses: list[tuple[str, ...]]) -> Iterator[Entry]:
        """Each row of a table of terms is an entry of its own."""
        prose, parts = self._phrasing.prose, table_parts(table, clauses, self._phrasing)
        whole = Entry(
            "table",
            table.id,
            table.network,
            prose(table.title),
            table.cites,
            parts,
            table.keywords,
            superseded=self._book.is_superseded(table.cites),
        )
        if table.columns[0].key != _TERM_COLUMN:
            yield whole
            return
        yield replace(whole, parts=parts[len(table.rows) :], keywords=())
        for (term, *meaning), cites in zip(table.shown_rows()[1:], clauses, strict=False):
            # An abbreviation in brackets is another name, not a part of this one.
            names = {name: text.partition(" (") for name, text in prose(term).items()}
            yield replace(
                whole,
                title={language: name for language, (name, _, _) in names.items()},
                cites=cites,
                parts=[part_of(prose(*meaning), cites)],
                keywords=tuple(sorted({short[:-1] for _, _, short in names.values() if short})),
                defines=True,
            )

    def _term(self, term: Term) -> Entry:
        return Entry(
            "term",
            term.term,
            term.network,
            self._phrasing.prose(term.term),
            term.cites,
            [part_of(self._phrasing.prose(term.meaning), term.cites)],
            term.also,
            superseded=self._book.is_superseded(term.cites),
            defines=True,
        )

    def _form(self, form: "Form") -> Entry:
        prose = self._phrasing.prose
        title = prose(form.code, form.name, separator=" – ")
        parts = [part_of(prose(*prose_of(section))) for section in form.sections]
        parts += [part_of(prose(note)) for note in form.notes]
        keywords = (_FORM, *filter(None, [form.code]), *form.keywords)
        return Entry("form", form.id, form.network, title, form.cites, parts, keywords)


def passage_entries(library: "Library", book: Rulebook) -> Iterator[Entry]:
    languages = {name: each.current.language for name, each in library.documents().items()}
    titles: dict[str, str] = {}
    for each in library.passages():
        language, headings = languages.get(each.document, "fr"), []
        if each.ref:
            titles[each.ref] = each.title
            above = each.ref
            while "." in above.partition(":")[2]:
                above = above.rpartition(".")[0]
                headings.append(titles.get(above, ""))
        yield Entry(
            "text",
            each.ref or f"{each.document}@{each.position}",
            each.network,
            {language: each.title},
            (each.ref,) if each.ref else (),
            [part_of({language: text}) for text in textwrap.wrap(each.text, _PARAGRAPH_LENGTH)],
            context={language: " · ".join(filter(None, reversed(headings)))},
            superseded=book.is_superseded([f"{each.document}:"]),
            place=(each.document, each.position, each.page),
        )
