import re

import click

from assistant.cli.main import railrules
from tests.support.content import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def commands(group, prefix=""):
    for name in group.list_commands(None):
        command = group.get_command(None, name)
        if isinstance(command, click.Group):
            yield from commands(command, f"{prefix}{name} ")
        else:
            yield prefix + name


def test_every_command_is_in_the_manual():
    page = (ROOT / "docs" / "commands.md").read_text("utf-8")
    names = list(commands(railrules))
    assert "calc brake-ratio" in names
    assert [name for name in names if not re.search(f"`(railrules )?{name}[ `]", page)] == []


def test_links_and_pictures_lead_somewhere_and_the_readme_lists_every_page():
    targets = {
        page: {
            (page.parent / t).resolve()
            for t in re.findall(r'(?:\]\(|src=")(?!http|#)([^)#"]+)', page.read_text("utf-8"))
        }
        for page in PAGES
    }
    assert [each for found in targets.values() for each in found if not each.exists()] == []
    assert set(PAGES[1:]) - targets[PAGES[0]] == set()
