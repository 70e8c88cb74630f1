"""Working out on which of its clauses each line of a summary or table rests."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import log

from assistant.base.messages import ContentError, InputError
from assistant.base.schema import Language, document_of
from assistant.rules.loader import ContentFolder
from assistant.rules.reference import Summary, Table
from assistant.search.analysis import Analyzer
from assistant.services.content import Content
from assistant.services.library.imported_documents import Library
from assistant.services.search.line_clauses import (
    FILE_NAME,
    LineClauses,
    fitting_record,
    lines_of,
    read_line_clauses,
    write_line_clauses,
)

# Lines mostly follow the order of the clauses, and a long clause holds many words by chance.
_OUT_OF_ORDER, _WORDY_CLAUSE = 0.25, 0.04


def record_line_clauses(
    folder: ContentFolder, library: Library, content: Content, analyzer: Analyzer
) -> LineClauses:
    """A record that still fits is kept: someone may have corrected it."""
    if folder.problems:
        raise ContentError(*folder.problems)
    languages = {name: each.current.language for name, each in library.documents().items()}
    if not languages:
        raise InputError("No document is imported.")
    texts = {each.ref: f"{each.title} {each.text}" for each in library.passages() if each.ref}

    def terms(text: str, language: Language) -> set[str]:
        return {term.rpartition(":")[2] for term in analyzer.terms(text, language)[2]}

    path, book = folder.root / FILE_NAME, folder.rulebook
    before, recorded = read_line_clauses(path), {}
    items: list[Summary | Table] = [*book.summaries.values(), *book.tables.values()]
    for item in (each for each in items if len(each.cites) > 1):
        clauses = {r: terms(texts[r], languages[document_of(r)]) for r in item.cites if r in texts}
        if known := fitting_record(item, before):
            recorded[item.id] = known
        elif clauses and all(document_of(ref) in languages for ref in item.cites):
            lines: list[set[str]] = [set() for _ in lines_of(item)]
            for language in {languages[document_of(ref)] for ref in clauses}:
                translated = lines_of(content.translator(language).localized(item, mark=False))
                for line, text in zip(lines, translated, strict=False):
                    line |= terms(text, language)
            recorded[item.id] = aligned(lines, clauses)
        elif item.id in before:
            recorded[item.id] = before[item.id]
    write_line_clauses(path, recorded)
    return recorded


def aligned(lines: Sequence[set[str]], clauses: Mapping[str, set[str]]) -> list[str]:
    """For the terms of each line, the clause that holds most of those that tell clauses apart."""
    holders = Counter(term for terms in clauses.values() for term in terms)
    rarity = {term: log(1 + len(clauses) / count) for term, count in holders.items()}

    def fit(line: int, place: int, ref: str) -> float:
        known = sum(rarity.get(term, 0) for term in lines[line]) or 1
        shared = sum(rarity[term] for term in lines[line] & clauses[ref])
        distance = abs((line + 0.5) / len(lines) - (place + 0.5) / len(clauses))
        return (
            shared / known - _OUT_OF_ORDER * distance - _WORDY_CLAUSE * log(1 + len(clauses[ref]))
        )

    return [
        max(enumerate(clauses), key=lambda each: fit(line, *each))[1] for line in range(len(lines))
    ]
