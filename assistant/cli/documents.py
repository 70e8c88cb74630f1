"""Importing the official documents, listing their clauses, and comparing editions."""

import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from assistant.base.messages import InputError
from assistant.base.schema import Network
from assistant.cli.console import INPUT, NETWORK, Console, network_filter, with_console
from assistant.documents.comparison import Words
from assistant.services.library import edition_text
from assistant.services.library.editions import EditionReport
from assistant.services.library.imported_documents import Library
from assistant.services.rule_text import pairing_line
from assistant.store.library import Edition

if TYPE_CHECKING:
    from assistant.services.library.importing import Imported


@click.command("import")
@click.argument("file", type=INPUT)
@click.option("--id", "document_id", help="The id for a document that is not recognised.")
@click.option("--network", type=NETWORK, help="Its network.")
@with_console
def import_(console: Console, file: Path, document_id: str | None, network: Network | None) -> None:
    """Import your copy of a rule document: PDF, text or Markdown."""
    library = console.app.library
    results = library.import_file(file, document_id, network)
    _warn_of_trouble(console)
    reports = [
        library.compare(*pair)
        for each in results
        if each.outcome == "new-edition" and (pair := library.editions_to_compare(each.id))
    ]
    lines = _import_lines(console, results)
    lines += [line for report in reports for line in ("", *_report_lines(console, report))]
    value = _import_json(console, results) | {"reports": list(map(_report_json, reports))}
    console.show(value, lines)


@click.command()
@with_console
def reread(console: Console) -> None:
    """Read again the documents that an earlier version imported."""
    library, t = console.app.library, console.t
    results, refused = [], []
    for editions in library.read_by_earlier_version().values():
        try:
            results += library.read_again(editions)
        except InputError as error:
            refused.append(t.render(error.message))
    _warn_of_trouble(console)
    lines = [*_import_lines(console, results), *refused]
    value = _import_json(console, results) | {"refused": refused}
    console.show(value, lines or [t("No document needs to be read again.")])


@click.command()
@network_filter
@with_console
def documents(console: Console, network: Network | None) -> None:
    """List the imported documents and their editions."""
    t, book = console.t, console.app.rulebook
    found = [d for d in console.app.library.documents().values() if network in (None, d.network)]
    _warn_of_trouble(console)
    lines = []
    for each in found:
        lines.append(f"{each.id}  {edition_text.document_title(each.current, book)}")
        for edition in each.editions:
            mark = "*" if edition == each.current else " "
            lines.append(f"  {mark} {_name(edition)}  {edition_text.edition_line(edition, t)}")
            lines += [f"    ! {edition_text.doubt_line(doubt, t)}" for doubt in edition.doubts]
    if console.app.library.read_by_earlier_version():
        lines.append(t("An earlier version imported some documents. Run “railrules reread”."))
    value = [
        {
            **_edition_json(each.current),
            "title": edition_text.document_title(each.current, book),
            "editions": list(map(_edition_json, each.editions)),
        }
        for each in found
    ]
    console.show(value, lines or [t("No document is imported.")])


@click.command()
@click.argument("document", required=False)
@with_console
def clauses(console: Console, document: str | None) -> None:
    """Print the numbered clauses of one imported document, or of all."""
    library = console.app.library
    chosen = (
        [_edition(library, document)]
        if document
        else [each.current for each in library.documents().values()]
    )
    found = [
        {"ref": f"{edition.document}:{s.number}", "title": s.title, "text": s.text, "page": s.page}
        for edition in chosen
        for s in library.sections(edition)
        if s.number
    ]
    _warn_of_trouble(console)
    lines = (line for each in found for line in _clause_lines(console, each))
    console.show(found, lines if chosen else [console.t("No document is imported.")])


@click.command()
@click.argument("old")
@click.argument("new", required=False)
@with_console
def compare(console: Console, old: str, new: str | None) -> None:
    """Report what changed between two editions, and which content it affects.

    One id compares that document with its previous edition. ID@1 names its first edition.
    """
    library = console.app.library
    first = _edition(library, old)
    if new:
        pair: tuple[Edition, Edition] | None = first, _edition(library, new)
    elif "@" in old:
        pair = first, library.document(first.document).current
    else:
        pair = library.editions_to_compare(old)
    if pair is None:
        raise InputError("Only one edition of “{id}” is imported.", id=old)
    report = library.compare(*pair)
    console.show(_report_json(report), _report_lines(console, report))


@click.command()
@click.argument("names", metavar="DOCUMENT...", nargs=-1, required=True)
@with_console
def remove(console: Console, names: tuple[str, ...]) -> None:
    """Remove imported documents with all their editions, or with ID@2 one edition."""
    library = console.app.library
    unwanted = [
        edition
        for name in dict.fromkeys(names)
        for edition in (
            [_edition(library, name)] if "@" in name else library.document(name).editions
        )
    ]
    library.remove(unwanted)
    removed = list(map(_name, unwanted))
    console.show({"removed": removed}, [console.t("Removed {id}.", id=each) for each in removed])


@click.command()
@click.option("--content", type=INPUT, help="A content folder. Default: the one in use.")
@with_console
def fingerprints(console: Console, content: Path | None) -> None:
    """Record that the content was written from the imported editions."""
    from assistant.rules.loader import ContentFolder

    folder = ContentFolder(content or console.app.content.resources.content)
    recorded = console.app.library.record_fingerprints(folder)
    count = sum(len(each.clauses) for each in recorded.values())
    line = console.t.plural(
        "{count} fingerprint recorded.", "{count} fingerprints recorded.", count
    )
    console.show({"clauses": count}, [line])


def _warn_of_trouble(console: Console) -> None:
    if trouble := console.app.library.trouble:
        console.warn(console.t.render(trouble.message))


def _clause_lines(console: Console, clause: dict[str, Any]) -> Iterator[str]:
    book, ref = console.app.rulebook, clause["ref"]
    yield "{ref}  {title}\n{text}".format_map(clause).strip()
    own = (each for each in book.pairings([ref]) if ref in (each.base, *each.clauses))
    yield from (f"→ {pairing_line(each, book, console.t)}" for each in own)
    yield ""


def _import_lines(console: Console, results: Sequence["Imported"]) -> list[str]:
    doubts = (f"! {line}" for line in edition_text.doubt_lines(results, console.t))
    return [*edition_text.outcome_lines(results, console.t), *doubts]


def _import_json(console: Console, results: Sequence["Imported"]) -> dict[str, Any]:
    return {
        "documents": [{"id": r.id, "clauses": r.clauses, "outcome": r.outcome} for r in results],
        "doubts": [
            {"id": each.id, **vars(doubt), "message": edition_text.doubt_line(doubt, console.t)}
            for each in results
            for doubt in each.doubts
        ],
    }


def _name(edition: Edition) -> str:
    return f"{edition.document}@{edition.serial}"


def _edition(library: Library, name: str) -> Edition:
    document_id, _, serial = name.partition("@")
    document = library.document(document_id)
    return document.edition(serial) if "@" in name else document.current


def _edition_json(edition: Edition) -> dict[str, Any]:
    keys = ("serial", "network", "valid_from", "language", "clauses", "imported_at", "doubts")
    own = {"id": edition.document, "edition": edition.label or None, "file": edition.file_name}
    return own | {key: getattr(edition, key) for key in keys}


def _report_json(report: EditionReport) -> dict[str, Any]:
    return {
        "old": _edition_json(report.old),
        "new": _edition_json(report.new),
        "same_language": report.same_language,
        "changes": report.changes,
        "affected": [{**vars(each), "cites": refs} for each, refs in report.affected.items()],
    }


def _report_lines(console: Console, report: EditionReport) -> Iterator[str]:
    t = console.t
    counts = edition_text.changes_line(report.changes, t)
    yield f"{_name(report.old)} → {_name(report.new)}  {counts}"
    if not report.same_language:
        yield edition_text.languages_note(report, t)
    for change in report.changes:
        yield f"{edition_text.change_name(change, t)}  {edition_text.change_heading(change)}"
        if change.words:
            yield textwrap.indent("".join(map(_marked, change.words)).rstrip(), "    ")
    if report.affected:
        yield t("Content to revise")
    for each, refs in report.affected.items():
        yield f"    {each.id}  {each.title}  ({', '.join(refs)})"


def _marked(words: Words) -> str:
    """Changed words as wdiff writes them, so that they also read without colours."""
    if words.state == "same":
        return edition_text.abridged(words.text)
    text = words.text.rstrip()
    marked = f"[-{text}-]" if words.state == "removed" else f"{{+{text}+}}"
    return click.style(marked, bold=True, reverse=words.is_figure) + words.text[len(text) :]
