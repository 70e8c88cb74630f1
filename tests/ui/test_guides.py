"""The window shows the manual's guides, in its language and with its own names for buttons."""

import html
import re
import tomllib
from pathlib import Path

import pytest

import assistant
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES, ROLES
from assistant.language.catalogues import catalogue_path
from assistant.language.extraction import SourceText, interface_texts
from assistant.language.guides import PAGES, Block, buttons_in, guide_texts, read_guide
from assistant.services.translations import Catalogue
from tests.support.content import ROOT

DOCS = ROOT / "docs"
TRANSLATED = [each for each in LANGUAGES if each != "en"]


def catalogue(language, texts):
    path = catalogue_path(Resources.shipped().i18n, language, "guides")
    return Catalogue(path, language, "guides", texts)


def test_a_page_is_cut_into_blocks_without_its_pictures_and_links(tmp_path):
    page = "# A\n\nOne\n[two](b.md).\n\n![x](y.png)\n\n- b\n  c\n- d\n\n1. e\n\n## Read more\n\nf\n"
    (tmp_path / "drivers.md").write_text(page, encoding="utf-8")
    wanted = [("#", "A"), ("", "One two."), ("-", "b c"), ("-", "d"), ("1.", "e")]
    assert read_guide(tmp_path, "driver") == [Block(*each) for each in wanted]


def test_the_guides_name_only_what_the_interface_says_and_use_no_other_markup():
    interface = {each.text for each in interface_texts(Path(assistant.__file__).parent)}
    texts = [each.text for each in guide_texts(DOCS)]
    named = {name for text in texts for name in buttons_in(text)}
    assert "Done" in named and named - interface == set()
    assert [text for text in texts if re.search(r"[|<\[]|```", text)] == []


@pytest.mark.parametrize("language", TRANSLATED)
def test_a_change_to_a_guide_is_noticed_until_it_is_translated(language):
    texts = guide_texts(DOCS)
    assert catalogue(language, texts).problems() == []
    changed = SourceText(texts[1].text + " Always.", texts[1].origin)
    assert len(catalogue(language, [changed]).problems()) == 1


def test_a_translation_that_names_another_button_is_a_fault(tmp_path):
    path = tmp_path / "guides.po"
    path.write_text('msgid "Tap **Done**."\nmsgstr "Touchez **Fait**."\n', encoding="utf-8")
    [problem] = Catalogue(path, "fr", "guides", [SourceText("Tap **Done**.", "")]).problems()
    assert problem.message.values == {"wanted": "Done", "found": "Fait"}


@pytest.mark.parametrize("role", ROLES)
@pytest.mark.parametrize("language", LANGUAGES)
def test_the_window_shows_the_guide_of_the_role(open_window, language, role):
    screen = open_window(language=language, role=role)
    t = screen.app.t
    screen.tap(t("Settings"))
    screen.tap(t("Guide"))
    blocks, shown = read_guide(DOCS, role), html.unescape(screen.text())
    assert screen.window.page.accessibleName() == t.guide(blocks[0].text)
    for block in blocks:
        assert all(f"<b>{t(name)}</b>" in shown for name in buttons_in(block.text)), block
    assert ("railrules is an unofficial aid" in shown) == (language == "en")


def test_the_wheel_and_the_bundle_carry_the_guides():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    carried = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    recipe = (ROOT / "packaging" / "bundle.py").read_text("utf-8")
    for page in PAGES.values():
        assert carried[f"docs/{page}"] == f"assistant/data/docs/{page}"
        assert page in recipe
