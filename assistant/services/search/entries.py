"""The content, the forms, the calculators and the imported text, as entries to index."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from assistant.base.messages import Message
from assistant.base.schema import LANGUAGES
from assistant.calc.catalogue import CALCULATORS
from assistant.language.prose import prose_of
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Summary, Table
from assistant.rules.rulebook import Rulebook
from assistant.search.entries import Entry, Part, Wording
from assistant.services.content import Content

if TYPE_CHECKING:
    from assistant.orders.definition import Form
    from assistant.services.library.imported_documents import Library

_PARAGRAPH_LENGTH = 400
# Keywords of a whole kind. The vocabulary gives them in the other languages.
_CALCULATOR, _FORM = "calcul", "formulaire"


class ContentEntries:
    def __init__(self, content: Content, forms: Iterable["Form"]) -> None:
        self._forms = forms
        self._book = content.rulebook("fr")
        self._translators = [content.translator(language) for language in LANGUAGES]

    def __iter__(self) -> Iterator[Entry]:
        book = self._book
        yield from map(self._procedure, book.procedures.values())
        yield from map(self._summary, book.summaries.values())
        yield from map(self._table, book.tables.values())
        yield from map(self._form, self._forms)
        for each in CALCULATORS.values():
            title, purpose = self._rendered(each.title), self._rendered(each.purpose)
            yield Entry(
                "calculator", each.id, each.network, title, each.cites, [], (_CALCULATOR,), purpose
            )

    def _procedure(self, procedure: Procedure) -> Entry:
        parts = [Part(self._prose(_texts(step)), step.cites) for step in procedure.steps.values()]
        return Entry(
            "procedure",
            procedure.id,
            procedure.network,
            self._prose([procedure.title]),
            procedure.cites,
            parts,
            procedure.keywords,
            self._prose([procedure.applies]),
            procedure.roles,
            self._book.is_superseded(procedure.cites),
            procedure.emergency,
        )

    def _summary(self, summary: Summary) -> Entry:
        texts = filter(None, (summary.text, summary.appearance))
        return self._reference(summary, [Part(self._prose([each])) for each in texts])

    def _table(self, table: Table) -> Entry:
        rows = [[column.label for column in table.columns], *table.rows]
        parts = [Part(self._prose(row)) for row in rows]
        return self._reference(table, [*parts, *(Part(self._prose([n])) for n in table.notes)])

    def _reference(self, item: Summary | Table, parts: list[Part]) -> Entry:
        return Entry(
            "summary" if isinstance(item, Summary) else "table",
            item.id,
            item.network,
            self._prose([item.title]),
            item.cites,
            parts,
            item.keywords,
            superseded=self._book.is_superseded(item.cites),
        )

    def _form(self, form: "Form") -> Entry:
        title = self._prose([form.code, form.name], " – ")
        parts = [Part(self._prose(prose_of(section))) for section in form.sections]
        parts += [Part(self._prose([note])) for note in form.notes]
        keywords = (_FORM, *filter(None, [form.code]), *form.keywords)
        return Entry("form", form.id, form.network, title, form.cites, parts, keywords)

    def _prose(self, french: Iterable[str | None], separator: str = " · ") -> Wording:
        texts = [text for text in french if text]
        return _distinct(
            {
                t.language: separator.join(t.content(text, mark=False) for text in texts)
                for t in self._translators
            }
        )

    def _rendered(self, message: Message) -> Wording:
        return _distinct({t.language: t.render(message) for t in self._translators})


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
            [Part({language: text}) for text in textwrap.wrap(each.text, _PARAGRAPH_LENGTH)],
            context={language: " · ".join(filter(None, reversed(headings)))},
            superseded=book.is_superseded([f"{each.document}:"]),
            place=(each.document, each.position, each.page),
        )


def _texts(step: Step) -> list[str | None]:
    texts = [step.text, step.say, *step.details, *(answer.label for answer in step.answers)]
    if limit := step.restriction:
        texts += [limit.condition, limit.where]
    return texts


def _distinct(wording: Wording) -> Wording:
    """French first, and no language that only repeats it."""
    french = wording["fr"]
    return {
        name: text for name, text in wording.items() if text and (name == "fr" or text != french)
    }
