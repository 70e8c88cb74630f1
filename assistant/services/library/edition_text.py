"""What the window and the terminal say about documents and editions."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from assistant.documents.comparison import Change, ChangeKind
from assistant.documents.model import Doubt, Section
from assistant.language.translator import LANGUAGE_NAMES, Translator
from assistant.rules.rulebook import Rulebook
from assistant.services.library.editions import EditionReport
from assistant.store.library import Edition

if TYPE_CHECKING:
    from assistant.services.library.importing import Imported

_MOST_NAMES = 5
_MOST_PLACES = 12
_CONTEXT = 200


def document_title(edition: Edition, book: Rulebook) -> str:
    known = book.documents.get(edition.document)
    return known.title if known else edition.title


def document_label(document_id: str, book: Rulebook) -> str:
    return book.documents[document_id].label if document_id in book.documents else document_id


def document_name(edition: Edition, book: Rulebook) -> str:
    label, title = document_label(edition.document, book), document_title(edition, book)
    # An id and a title that both come from the file's name say the same.
    return label if suggested_id(title) == label.lower() else f"{label}\u2002{title}"


def suggested_id(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name.lower())
    letters = "".join(each for each in plain if not unicodedata.combining(each))
    return re.sub(r"[^a-z0-9.]+", "-", letters)[:40].strip("-.")


def superseded_note(document_id: str, book: Rulebook, t: Translator) -> str:
    known = book.documents.get(document_id)
    if not known or not known.superseded_by:
        return ""
    return t("Superseded by {document}.", document=document_label(known.superseded_by, book))


def edition_line(edition: Edition, t: Translator) -> str:
    """Only what the copy itself states: the catalogue may describe another edition."""
    parts = (
        edition.label,
        t("valid from {date}", date=edition.valid_from)
        if edition.valid_from
        else t("no validity date in this copy"),
    )
    return " · ".join(filter(None, parts))


def clause_heading(section: Section) -> str:
    return f"{section.number}\u2002{section.title}".strip()


def missing_clause(ref: str, book: Rulebook, t: Translator) -> str:
    return t("This copy has no clause {clause}.", clause=book.citation(ref))


def clause_count(count: int, t: Translator) -> str:
    return t.plural("{count} clause", "{count} clauses", count)


def outcome_lines(results: Sequence["Imported"], t: Translator) -> Iterator[str]:
    """One line for all the documents that fared alike."""
    outcomes = {
        "added": t("imported"),
        "new-edition": t("new edition; the earlier one is kept"),
        "older-edition": t("kept as an older edition"),
        "pages-added": t("same wording, now with its pages"),
        "read-again": t("read again"),
        "unchanged": t("already in the library"),
    }
    for outcome, words in outcomes.items():
        if alike := [each for each in results if each.outcome == outcome]:
            names = ", ".join(each.id for each in alike)
            if len(alike) > _MOST_NAMES:
                names = t.plural("{count} document", "{count} documents", len(alike))
            yield f"{names} · {clause_count(sum(each.clauses for each in alike), t)} · {words}"


def doubt_line(doubt: Doubt, t: Translator) -> str:
    places = ", ".join(doubt.places[:_MOST_PLACES])
    if len(doubt.places) > _MOST_PLACES:
        places += f", … ({len(doubt.places)})"
    match doubt.kind:
        case "no-clause":
            return t("No numbered clause was found. The text can be read and searched by page.")
        case "pages-without-text":
            return t.plural(
                "Page {places} has no text. If it is a scan, its rules are missing.",
                "Pages {places} have no text. If they are scans, their rules are missing.",
                len(doubt.places),
                places=places,
            )
        case "only-in-contents":
            return t("In the contents, but not found in the text: {places}.", places=places)
        case "gaps":
            return t(
                "The numbering skips {places}. Such a rule may stand under the clause before.",
                places=places,
            )
        case "restarts":
            return t(
                "The numbering starts more than once. Clauses were renamed, from {places} on.",
                places=places,
            )


def doubt_lines(results: Sequence["Imported"], t: Translator) -> list[str]:
    return [
        t("{subject}: {detail}", subject=each.id, detail=doubt_line(doubt, t))
        for each in results
        for doubt in each.doubts
    ]


def abridged(unchanged: str) -> str:
    """A long stretch without a change, cut to the words around its neighbours."""
    if len(unchanged) < 3 * _CONTEXT:
        return unchanged
    start = unchanged[:_CONTEXT].rpartition(" ")[0]
    end = unchanged[-_CONTEXT:].partition(" ")[2]
    # On a line of its own, or two rows of a table would read as one.
    return f"{start}\n[…]\n{end}"


def change_name(change: Change, t: Translator) -> str:
    return " · ".join(_kind_name(kind, t) for kind in change.kinds)


def _kind_name(kind: ChangeKind, t: Translator) -> str:
    return {
        "added": t("Added"),
        "removed": t("Removed"),
        "renumbered": t("Renumbered"),
        "changed": t("Changed"),
    }[kind]


def change_heading(change: Change) -> str:
    return f"{' → '.join(change.numbers)} {change.title}".strip()


def changes_line(changes: Sequence[Change], t: Translator) -> str:
    counts = Counter(kind for each in changes for kind in each.kinds)
    parts = (
        t("{subject}: {detail}", subject=_kind_name(kind, t), detail=count)
        for kind, count in counts.items()
    )
    return " · ".join(parts) or t("No clause differs.")


def languages_note(report: EditionReport, t: Translator) -> str:
    return t(
        "The languages differ ({old}, {new}), so the wording is not compared.",
        old=LANGUAGE_NAMES[report.old.language],
        new=LANGUAGE_NAMES[report.new.language],
    )
