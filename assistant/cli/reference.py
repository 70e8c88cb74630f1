"""Summaries, tables, the glossary and the doubtful readings."""

from collections.abc import Iterator

import click

from assistant.base.schema import Network, clause_order
from assistant.cli.console import Console, network_filter, with_console
from assistant.rules.reference import Summary, Table
from assistant.services.addition_text import doubt_text, note_lines
from assistant.services.rule_text import pairing_lines
from assistant.services.signals import appearance_line


@click.command()
@network_filter
@with_console
def rules(console: Console, network: Network | None) -> None:
    """List the summaries."""
    book = console.app.rulebook
    found = [each for each in book.summaries.values() if network in (None, each.network)]
    found.sort(key=lambda each: book.is_superseded(each.cites))
    keys = ("text", "tables", "signal", "appearance")
    listing = [_json(console, each) | {key: getattr(each, key) for key in keys} for each in found]
    lines = (line for each in found for line in _lines(console, each, _prose(console, each)))
    console.show(listing, lines)


@click.command()
@network_filter
@with_console
def tables(console: Console, network: Network | None) -> None:
    """List the tables."""
    found = [t for t in console.app.rulebook.tables.values() if network in (None, t.network)]
    listing = [
        _json(console, each) | {"rows": each.records(), "notes": each.notes} for each in found
    ]
    console.show(listing, (line for each in found for line in _lines(console, each, _grid(each))))


@click.command()
@network_filter
@with_console
def glossary(console: Console, network: Network | None) -> None:
    """List the abbreviations."""
    found = [each for each in console.app.rulebook.glossary if network in (None, each.network)]
    console.show(found, (f"{each.network}  {each.term:10} {each.meaning}" for each in found))


@click.command()
@network_filter
@with_console
def doubts(console: Console, network: Network | None) -> None:
    """List the doubtful readings, as a Markdown table."""
    book, t = console.app.rulebook, console.t
    articles: list[Summary | Table] = [*book.summaries.values(), *book.tables.values()]
    doubted = [
        *(
            (p, step.cites, step.doubt)
            for p in book.procedures.values()
            for step in p.steps.values()
        ),
        *((each, each.cites, each.doubt) for each in articles),
    ]
    found: dict[tuple[Network, str], dict[str, None]] = {}
    clauses: dict[str, str] = {}
    for item, cites, doubt in doubted:
        if doubt and network in (None, item.network):
            found.setdefault((item.network, doubt), {})[item.id] = None
            clauses.setdefault(doubt, next(iter(cites), ""))
    listing = [
        {"network": key[0], "clause": clauses[key[1]], "ids": list(found[key]), "doubt": key[1]}
        for key in sorted(found, key=lambda key: (key[0], clause_order(clauses[key[1]])))
    ]
    rows = (f"| `{e['clause']}` | {', '.join(e['ids'])} | {e['doubt']} |" for e in listing)
    console.show(
        listing, [f"| {t('Clause')} | Id | {t('Doubtful reading')} |", "|---|---|---|", *rows]
    )


def _json(console: Console, article: Summary | Table) -> dict[str, object]:
    keys = ("id", "network", "title", "topic", "cites", "doubt")
    superseded = console.app.rulebook.is_superseded(article.cites)
    return {
        **{key: getattr(article, key) for key in keys},
        "superseded": superseded,
        "pairings": console.app.rulebook.pairings(article.cites),
    }


def _prose(console: Console, summary: Summary) -> str:
    if summary.signal:
        return f"{summary.text}\n{appearance_line(summary, console.t)}"
    return summary.text


def _grid(table: Table) -> str:
    return "\n".join([*map(" | ".join, table.shown_rows()), *table.notes])


def _lines(console: Console, article: Summary | Table, body: str) -> Iterator[str]:
    t, book = console.t, console.app.rulebook
    source = ", ".join(map(book.citation, article.cites))
    if book.is_superseded(article.cites):
        source = t("{clause}, superseded", clause=source)
    yield f"{article.title} ({article.id})\n{source}\n{body}"
    if article.doubt:
        yield t("{subject}: {detail}", subject=t("Doubtful reading"), detail=doubt_text(article, t))
    yield from note_lines(article.local_notes, console.app.now().date(), t)
    yield from pairing_lines(article.cites, book, t)
    yield from book.caveats(article.cites)
    yield ""
