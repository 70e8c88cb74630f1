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


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    titles = (re.sub(r"\]\(.*?\)|[^\w\- ]", "", each) for each in headings)
    return {title.lower().replace(" ", "-") for title in titles}


def test_a_link_to_a_section_finds_its_heading():
    links = [
        (page.parent / target if target else page, anchor)
        for page in PAGES
        for target, anchor in re.findall(r"\]\(([\w/.-]*)#([^)]+)\)", page.read_text("utf-8"))
    ]
    assert links and [link for link in links if link[1] not in anchors(link[0])] == []


def test_links_and_pictures_lead_somewhere_and_the_readme_lists_every_page():
    targets = {
        page: {
            (page.parent / t).resolve()
            for t in re.findall(r'(?:\]\(|src=")(?!http|#)([^)#"]+)', page.read_text("utf-8"))
        }
        for page in PAGES
    }
    assert [each for found in targets.values() for each in found if not each.exists()] == []
    assert set((ROOT / "docs" / "images").iterdir()) - set().union(*targets.values()) == set()
    assert set(PAGES[1:]) - targets[PAGES[0]] == set()
