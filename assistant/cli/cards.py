"""The command `cards`."""

from pathlib import Path

import click

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.base.schema import Network
from assistant.cli.console import NETWORK, OUTPUT, Console, with_console


@click.command()
@click.argument("ids", nargs=-1, metavar="[ID ...]")
@click.option("--network", type=NETWORK, help="Of the booklet. Default: the active network.")
@click.option("--pdf", type=OUTPUT, required=True, help="The file to write.")
@click.option(
    "--paper",
    type=click.Choice(["A4", "A5"], case_sensitive=False),
    default="A4",
    show_default=True,
)
@with_console
def cards(
    console: Console, ids: tuple[str, ...], network: Network | None, pdf: Path, paper: str
) -> None:
    """Print procedure cards; with no ID, the network's whole booklet."""
    app, book = console.app, console.app.rulebook
    if ids:
        procedures = [book.procedure(each) for each in dict.fromkeys(ids)]
        for each in procedures:
            if network not in (None, each.network):
                raise InputError("“{id}” belongs to the other network.", id=each.id)
        data = app.cards.pdf(ids, paper)
    else:
        network = network or app.settings.network
        procedures, data = book.procedures_for(network), app.cards.booklet(network, paper)
    write_bytes(pdf, data)
    name = click.format_filename(pdf)
    shown = {"file": name, "paper": paper, "procedures": [each.id for each in procedures]}
    console.show(shown, [console.t("Written: {file}", file=name)])
