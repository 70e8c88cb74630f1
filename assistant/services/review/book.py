"""Dossiers as the chapters of a review book."""

import datetime
from collections.abc import Iterable, Iterator

from assistant.base.messages import InputError
from assistant.documents.figures import Quantity, cut_at_figures
from assistant.language.translator import LANGUAGE_NAMES, Translator
from assistant.printing.review_book import Cell, Chapter, Grid, Marked, review_book_pdf
from assistant.services.library.edition_text import abridged
from assistant.services.review.dossier import (
    Dossier,
    Entry,
    absent_clause_line,
    figure_line,
    more_paths_line,
)
from assistant.services.review.review_text import approval_line

# A longer clause is a whole chapter, which the reviewer reads in the document itself.
_LONGEST_CLAUSE = 4000


def review_book(dossiers: Iterable[Dossier], t: Translator, today: datetime.date) -> bytes:
    chapters = [_chapter(each, t) for each in dossiers]
    if not chapters:
        raise InputError("Nothing is left to review.")
    note = t("It quotes your copies of the official documents. Pass it on only as you may those.")
    return review_book_pdf(chapters, f"{t('Review book')} · {t.date(today)} · {note}", t)


def _chapter(dossier: Dossier, t: Translator) -> Chapter:
    standing = dossier.standing
    name = f"{standing.item.id} · {LANGUAGE_NAMES[standing.language]}"
    facts = [f"{name} · {approval_line(standing, t)}"]
    facts += [standing.decision.remark] if standing.decision else []
    facts += [
        f"{t('Required: {title}', title=title)} · {approval_line(each, t)}"
        for title, each in dossier.required
    ]
    facts += [more_paths_line(t)] if dossier.has_more_paths else []
    signed_for = f"{dossier.title} · {name} · {t('Fingerprint')} {dossier.fingerprint}"
    return Chapter(dossier.title, facts, list(_grids(dossier, t)), signed_for)


def _grids(dossier: Dossier, t: Translator) -> Iterator[Grid]:
    if dossier.differences:
        changes: list[list[Cell]] = [
            [
                _plain(each.label, each.remark),
                [
                    [
                        (abridged(w.text) if w.state == "same" else w.text, w.state)
                        for w in each.words
                    ]
                ],
            ]
            for each in dossier.differences
        ]
        yield Grid(
            t("What changed"), ("", t("Struck out: before. Underlined: now.")), (1, 3), changes
        )
    has_french = not dossier.standing.item.written_in and dossier.standing.language != "fr"
    printed: dict[str, str] = {}
    rows = [
        [
            _ours(each, t),
            *([_plain(*each.french)] if has_french else []),
            [line for ref in each.cites for line in _clause(dossier, each, ref, printed, t)],
        ]
        for each in dossier.entries
    ]
    heading = ["railrules", *([LANGUAGE_NAMES["fr"]] if has_french else []), t("Official wording")]
    yield Grid(t("Wording"), heading, (2, 2, 3) if has_french else (2, 3), rows)
    if dossier.paths:
        paths = [[_plain(cell) for cell in row] for row in dossier.paths[1:]]
        yield Grid(t("Paths"), dossier.paths[0], (3, 1, 3, 3), paths)


def _ours(entry: Entry, t: Translator) -> Cell:
    figures: Cell = [[(figure_line(each, t), "strong")] for each in entry.figures]
    return [[(entry.label, "strong")], *_plain(*entry.lines), *figures]


def _clause(
    dossier: Dossier, entry: Entry, ref: str, printed: dict[str, str], t: Translator
) -> Iterator[Marked]:
    """Whole the first time. Later, only its lines with this entry's figures."""
    wording, stated = dossier.clauses[ref], {each.quantity for each in entry.figures}
    yield [(dossier.citations[ref], "strong")]
    if not wording:
        yield from _plain(absent_clause_line(wording, t))
        return
    lines = [_with_figures(line, stated) for line in wording.splitlines()]
    if ref not in printed and len(wording) <= _LONGEST_CLAUSE:
        printed[ref] = entry.label
        yield from lines
        return
    yield from (line for line in lines if any(mark == "figure" for _, mark in line))
    yield from _plain(
        t("Printed whole at: {place}", place=printed[ref])
        if ref in printed
        else t("Too long to print here. Read it in the document.")
    )


def _with_figures(line: str, stated: set[Quantity]) -> Marked:
    return [(text, "figure" if held & stated else "same") for text, held in cut_at_figures(line)]


def _plain(*lines: str) -> Cell:
    return [[(line, "same")] for line in lines if line]
