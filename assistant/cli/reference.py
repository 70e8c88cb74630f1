"""Summaries, tables and the glossary."""

from collections.abc import Iterator

import click

from assistant.base.schema import Network
from assistant.cli.console import Console, network_filter, with_console
from assistant.rules.reference import Summary, Table


@click.command()
@network_filter
@with_console
def rules(console: Console, network: Network | None) -> None:
    """List the summaries."""
    book = console.app.rulebook
    found = [each for each in book.summaries.values() if network in (None, each.network)]
    found.sort(key=lambda each: book.is_superseded(each.cites))
    listing = [_json(console, each) | {"text": each.text, "tables": each.tables} for each in found]
    console.show(listing, (line for each in found for line in _lines(console, each, each.text)))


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


def _json(console: Console, article: Summary | Table) -> dict[str, object]:
    keys = ("id", "network", "title", "topic", "cites", "doubt")
    superseded = console.app.rulebook.is_superseded(article.cites)
    return {**{key: getattr(article, key) for key in keys}, "superseded": superseded}


def _grid(table: Table) -> str:
    rows = [[column.label for column in table.columns], *table.rows]
    return "\n".join([*map(" | ".join, rows), *table.notes])


def _lines(console: Console, article: Summary | Table, body: str) -> Iterator[str]:
    t, book = console.t, console.app.rulebook
    source = ", ".join(map(book.citation, article.cites))
    if book.is_superseded(article.cites):
        source = t("{clause}, superseded", clause=source)
    yield f"{article.title} ({article.id})\n{source}\n{body}"
    if article.doubt:
        yield t("{subject}: {detail}", subject=t("Doubtful reading"), detail=article.doubt)
    yield ""
