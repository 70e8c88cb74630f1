"""What the window and the terminal say about documents and editions."""

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from assistant.documents.comparison import Change, ChangeKind
from assistant.language.translator import LANGUAGE_NAMES, Translator
from assistant.rules.rulebook import Rulebook
from assistant.services.library_editions import EditionReport
from assistant.store.library import Edition

if TYPE_CHECKING:
    from assistant.services.library_import import Imported


def document_title(edition: Edition, book: Rulebook) -> str:
    known = book.documents.get(edition.document)
    return known.title if known else edition.title


def document_label(document_id: str, book: Rulebook) -> str:
    return book.documents[document_id].label if document_id in book.documents else document_id


def edition_line(edition: Edition, t: Translator) -> str:
    """Only what the copy itself states: the catalogue may describe another edition."""
    parts = (
        edition.label,
        t("valid from {date}", date=edition.valid_from)
        if edition.valid_from
        else t("no validity date in this copy"),
    )
    return " · ".join(filter(None, parts))


def outcome_line(result: "Imported", t: Translator) -> str:
    clauses = t.plural("{count} clause", "{count} clauses", result.clauses)
    outcome = {
        "added": t("imported"),
        "new-edition": t("new edition; the earlier one is kept"),
        "older-edition": t("kept as an older edition"),
        "pages-added": t("same wording, now with its pages"),
        "unchanged": t("already in the library"),
    }[result.outcome]
    return f"{result.id} · {clauses} · {outcome}"


def change_name(kind: ChangeKind, t: Translator) -> str:
    return {
        "added": t("Added"),
        "removed": t("Removed"),
        "renumbered": t("Renumbered"),
        "changed": t("Changed"),
    }[kind]


def change_heading(change: Change) -> str:
    return f"{' → '.join(change.numbers)} {change.title}".strip()


def changes_line(changes: Sequence[Change], t: Translator) -> str:
    counts = Counter(each.kind for each in changes)
    parts = (f"{change_name(kind, t)} {t.number(count)}" for kind, count in counts.items())
    return " · ".join(parts) or t("No clause differs.")


def languages_note(report: EditionReport, t: Translator) -> str:
    return t(
        "The languages differ ({old}, {new}), so the wording is not compared.",
        old=LANGUAGE_NAMES[report.old.language],
        new=LANGUAGE_NAMES[report.new.language],
    )
