"""`railrules search`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from assistant.base.schema import ROLES, Network, Role
from assistant.cli.console import NETWORK, Console, with_console
from assistant.services.search.hit_text import correction_note, hit_source, other_network_note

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
    t = console.t
    results = console.app.search.find(" ".join(query), network, role)
    hits = results.hits[:limit]
    rows = [
        {
            "kind": hit.entry.kind,
            "id": hit.entry.id,
            "title": hit.title.text or hit_source(hit, console.app.rules),
            "cites": hit.cites,
            "extract": hit.extract.text,
            "page": hit.entry.place and hit.entry.place[2],
            "superseded": hit.entry.superseded,
        }
        for hit in hits
    ]

    def lines() -> Iterator[str]:
        if results.corrections:
            yield correction_note(results.corrections, t)
        if not hits:
            yield t("Nothing found")
        for hit in hits:
            yield from _described(hit, console)
        if results.on_other_network:
            yield other_network_note(results.on_other_network, network, t)

    console.show(rows, lines())


def _described(hit: "Hit", console: Console) -> Iterator[str]:
    yield f"{hit.title.text}  ({hit.entry.id})".strip()
    yield f"    {hit_source(hit, console.app.rules)}"
    if hit.extract.text:
        yield f"    {hit.extract.text}"
