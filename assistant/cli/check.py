"""Checking content, forms and translations."""

import sys
from pathlib import Path

import click

from assistant.base.resources import Resources
from assistant.cli.console import PROBLEMS_FOUND, Console, with_console
from assistant.rules.check import coverage
from assistant.rules.layer.files import is_layer
from assistant.rules.link_check import skippable_limits
from assistant.rules.loader import ContentFolder
from assistant.services.content import LayeredContent
from assistant.services.layers.workbench import resources_around


@click.command()
@click.option(
    "--content", type=Path, metavar="DIR", help="Rules or a layer. Default: those in use."
)
@with_console
def check(console: Console, content: Path | None) -> None:
    """Find faults in the content, the forms and the translations."""
    app, t = console.app, console.t
    checked = app.workbench(content).content if content and is_layer(content) else app.content
    if isinstance(checked, LayeredContent) and (content is None or is_layer(content)):
        folder: ContentFolder = checked.folder
        resources: Resources | None = checked.resources
        found = app.checks.of_layer(checked) + ([] if content else app.forms.problems())
    else:
        folder = ContentFolder(content or app.content.root)
        resources = resources_around(content) if content else app.content.resources
        found = app.checks.of_folder(folder, resources, None if content else app.forms.own_folder)
        found += skippable_limits(folder)
    problems = [
        {"file": each.file, "line": each.line, "message": t.render(each.message)} for each in found
    ]
    covered, grounded = coverage(folder), sorted(app.library.documents())
    lines = [
        t(
            "{document}: {covered} of {total} clauses cited",
            document=c.document,
            covered=c.covered,
            total=c.clauses,
        )
        for c in covered
        # Coverage is a matter of the shipped rules.
        if not is_layer(folder.root)
    ]
    lines.append(
        t.plural(
            "Figures were checked against {count} imported document.",
            "Figures were checked against {count} imported documents.",
            len(grounded),
        )
    )
    if not resources:
        lines.append(
            t("Translations were not checked: there are no forms and i18n folders beside this one.")
        )
    lines += ["{file}:{line}: {message}".format_map(each) for each in problems]
    lines.append(t.plural("{count} problem", "{count} problems", len(problems)))
    report = [{**vars(each), "covered": each.covered} for each in covered]
    console.show({"problems": problems, "coverage": report, "checked_against": grounded}, lines)
    if problems:
        sys.exit(PROBLEMS_FOUND)
