"""The commands `cards` and `card-status`."""

import sys
from pathlib import Path
from typing import get_args

import click

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.base.schema import ROLES, Network, Role
from assistant.cli.console import NETWORK, OUTPUT, PROBLEMS_FOUND, Console, with_console
from assistant.services.app import App
from assistant.services.cards.code_text import status_line
from assistant.services.cards.printing import Format, Layout
from assistant.services.cards.sets import CardSet, SetName


@click.command()
@click.argument("ids", nargs=-1, metavar="[ID ...]")
@click.option("--network", type=NETWORK, help="Of the booklet. Default: the active network.")
@click.option("--pdf", type=OUTPUT, required=True, help="The file to write.")
@click.option(
    "--paper",
    type=click.Choice(["A4", "A5"], case_sensitive=False),
    help="Default: A4, and A5 for the pocket set.",
)
@click.option("--layout", type=click.Choice(get_args(Layout)), default="compact", show_default=True)
@click.option(
    "--role", type=click.Choice(ROLES), help="This role's cards, the other's part in brief."
)
@click.option("--set", "name", type=click.Choice(get_args(SetName)), help="Default: all.")
@click.option("--topic", metavar="ID", help="Only this topic.")
@click.option("--changed", is_flag=True, help="Only the cards that the last rule update changed.")
@click.option("--fold", is_flag=True, help="A5 pages, two by two on A4 sheets to fold.")
@with_console
def cards(
    console: Console,
    ids: tuple[str, ...],
    network: Network | None,
    pdf: Path,
    paper: str | None,
    layout: Layout,
    role: Role | None,
    name: SetName | None,
    topic: str | None,
    changed: bool,
    fold: bool,
) -> None:
    """Print procedure cards; with no ID, a booklet."""
    app, printed = console.app, list(dict.fromkeys(ids))
    form = Format(paper or ("A5" if name == "pocket" else "A4"), layout=layout, folded=fold)
    if ids and (name or topic or changed):
        raise InputError("Name cards or choose a set, not both.")
    if ids:
        for each in map(app.rulebook.procedure, printed):
            if network not in (None, each.network):
                raise InputError("“{id}” belongs to the other network.", id=each.id)
        data = app.cards.pdf(printed, form, role)
    else:
        marked = [item.id for item in app.personal.bookmarks()] if name == "bookmarks" else []
        chosen = CardSet(network or app.settings.network, name or "all", role, topic, marked)
        printed = [each.id for each in chosen.procedures(app.rulebook)]
        if changed:
            printed = _changed_among(printed, chosen.network, app)
            data = app.cards.pdf(printed, form, role)
        else:
            data = app.cards.booklet(chosen, form)
    write_bytes(pdf, data)
    file = click.format_filename(pdf)
    shown = {"file": file, "paper": "A4" if fold else form.paper, "procedures": printed}
    console.show(shown, [console.t("Written: {file}", file=file)])


def _changed_among(ids: list[str], network: Network, app: App) -> list[str]:
    if (pack := app.packs.active) is None:
        raise InputError("No rule update is in effect, so there is nothing to compare with.")
    changed = app.cards.changed(app.packs.before(pack), pack, network, app.language)
    if not (found := [each.id for each in changed if each.id in ids]):
        raise InputError("The last rule update changed none of these cards.")
    return found


@click.command("card-status")
@click.argument("codes", nargs=-1, required=True, metavar="CODE ...")
@with_console
def card_status(console: Console, codes: tuple[str, ...]) -> None:
    """Say whether the cards with these codes are still current. Exits with 1 if one is not."""
    app = console.app
    statuses = [app.cards.status(code) for code in codes]
    shown = [
        {
            "code": each.code,
            "current": each.is_current,
            "procedure": each.procedure or None,
            "language": each.language,
        }
        for each in statuses
    ]
    console.show(shown, [status_line(each, app.rulebook, console.t) for each in statuses])
    if not all(each.is_current for each in statuses):
        sys.exit(PROBLEMS_FOUND)
