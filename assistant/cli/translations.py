"""Updating the gettext catalogues."""

from pathlib import Path

import click

from assistant.base.messages import ContentError
from assistant.base.resources import Resources
from assistant.cli.console import Console, with_console
from assistant.orders.loader import FormFolder
from assistant.rules.loader import ContentFolder
from assistant.services.translations import catalogues


@click.command()
@click.argument("folder", type=Path, default=".")
@with_console
def translations(console: Console, folder: Path) -> None:
    """Update the catalogues in FOLDER/i18n from FOLDER/content and FOLDER/forms."""
    resources, t = Resources(folder), console.t
    content, forms = ContentFolder(resources.content), FormFolder(resources.forms)
    # A file that does not load would lose its translations.
    if problems := content.problems + forms.problems:
        raise ContentError(*problems)
    left = {
        each.path: each.update() for each in catalogues(resources, content.rulebook, forms.forms)
    }
    console.show(
        [{"file": path, "to_translate": count} for path, count in left.items()],
        (t("{file}: {count} to translate", file=path, count=count) for path, count in left.items()),
    )
