"""`railrules search`, and the commands that keep it good."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from assistant.base.files import write_bytes
from assistant.base.schema import ROLES, Network, Role
from assistant.cli.console import INPUT, NETWORK, OUTPUT, Console, with_console
from assistant.services.search.hit_text import (
    correction_note,
    elsewhere_notes,
    hit_source,
    other_network_note,
)

if TYPE_CHECKING:
    from assistant.search.engine import Hit


@click.command()
@click.argument("query", nargs=-1, required=True)
@click.option("--network", type=NETWORK, required=True, help="Whose rules to search.")
@click.option("--role", type=click.Choice(ROLES), default="driver", help="Default: driver.")
@click.option("--limit", type=click.IntRange(min=1), default=10, help="Default: 10 hits.")
@with_console
def search(
    console: Console, query: tuple[str, ...], network: Network, role: Role, limit: int
) -> None:
    """Find procedures, calculators, forms, summaries and imported text."""
    t, typed = console.t, " ".join(query)
    results = console.app.search.find(typed, network, role)
    hits = results.hits[:limit]
    if not results.is_answered:
        console.app.unanswered.note(typed, network, role)

    def lines() -> Iterator[str]:
        if not results.is_answered:
            yield t("No rule found") if hits else t("Nothing found")
        yield from elsewhere_notes(results.elsewhere, network, t)
        if results.corrections:
            yield correction_note(results.corrections, t)
        nearest = next((hit for hit in hits if not hit.confident), None)
        for hit in hits:
            if hit is nearest:
                yield f"— {t('Nearest matches, which may not be the rule')} —"
            yield from _described(hit, console)
        if results.on_other_network:
            yield other_network_note(results.on_other_network, network, t)

    console.show([_row(hit, console) for hit in hits], lines())


@click.command()
@click.option("--csv", "csv_file", type=OUTPUT, help="Write them to this file.")
@click.option("--clear", is_flag=True, help="Forget them afterwards.")
@with_console
def unanswered(console: Console, csv_file: Path | None, clear: bool) -> None:
    """List the queries for which no rule was found on this device."""
    kept = console.app.unanswered
    rows = kept.all()
    if csv_file:
        write_bytes(csv_file, kept.csv())
    lines = ["{day}  {network}  {role:9}  {times:3} ×  {query}".format_map(each) for each in rows]
    console.show(rows, lines or [console.t("Nothing found")])
    if clear:
        kept.clear()


@click.command("line-clauses")
@click.option("--content", type=INPUT, help="A content folder. Default: the one in use.")
@with_console
def line_clauses(console: Console, content: Path | None) -> None:
    """Record on which imported clause each line of a summary or table rests."""
    from assistant.rules.loader import ContentFolder

    folder = ContentFolder(content or console.app.content.resources.content)
    count = sum(map(len, console.app.search.record_line_clauses(folder).values()))
    line = console.t.plural("{count} line recorded.", "{count} lines recorded.", count)
    console.show({"lines": count}, [line])


def _row(hit: "Hit", console: Console) -> dict[str, object]:
    entry = hit.entry
    return {
        # Programs know a fixed set of kinds, and a definition is a summary to them.
        "kind": "summary" if entry.kind == "term" else entry.kind,
        "id": entry.id,
        "title": hit.title.text or hit_source(hit, console.app.rules),
        "cites": hit.cites,
        "extract": hit.extract.text,
        "page": entry.place and entry.place[2],
        "superseded": entry.superseded,
        "step": hit.step,
        "confident": hit.confident,
        "roles": entry.roles,
        "only_for": entry.only_for,
        "glossary": entry.kind == "term",
    }


def _described(hit: "Hit", console: Console) -> Iterator[str]:
    yield f"{hit.title.text}  ({hit.entry.id})".strip()
    yield f"    {hit_source(hit, console.app.rules)}"
    yield from (f"    {line}" for line in hit.extract.text.splitlines())
