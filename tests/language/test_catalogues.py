import datetime
import json
import shutil
from decimal import Decimal

import pytest

from assistant.base.resources import Resources
from assistant.language.catalogues import read_catalogue
from assistant.language.fidelity import differences
from assistant.language.terminology import Equivalent, OfficialPhrase, Terminology
from assistant.language.translator import system_language
from assistant.language.updating import write_catalogue
from assistant.services.app import App
from tests.support.content import PROCEDURE, ROOT, content_folder

SLOW = "Ralentir à 40 km/h."


@pytest.fixture
def translated(cli, tmp_path):
    """Resources of one procedure, translated by repeating the French, but for one step."""
    root = tmp_path / "resources"
    content_folder(root)
    (root / "forms").mkdir()
    assert all(each["to_translate"] for each in cli.json("translations", root))
    for path in root.glob("i18n/*/content.po"):
        catalogue = read_catalogue(path)
        for entry in list(catalogue)[1:]:
            entry.string = "Auf 40 km/h verlangsamen." if entry.id == SLOW else entry.id
        write_catalogue(path, catalogue)
    return root


def messages(cli, root):
    found = json.loads(cli("check", "--content", root / "content", "--json").stdout)["problems"]
    return [each["message"] for each in found if each["file"].endswith("content.po")]


def shown(root, home):
    app = App(home, language="de", resources=Resources(root))
    return app.rulebook.procedure("ch-invented").steps["slow"].text


def test_a_stale_translation_is_never_shown_and_fails_the_check(cli, translated, home):
    assert (messages(cli, translated), shown(translated, home)) == ([], "Auf 40 km/h verlangsamen.")
    content_folder(translated, PROCEDURE.replace(SLOW, "Ralentir à 30 km/h."))
    for _before_and_after_the_update in range(2):
        assert shown(translated, home) == "[FR] Ralentir à 30 km/h."
        assert len([m for m in messages(cli, translated) if "no current translation" in m]) == 3
        assert {each["to_translate"] for each in cli.json("translations", translated)} == {1}
    kept = read_catalogue(translated / "i18n" / "de" / "content.po")["Ralentir à 30 km/h."]
    assert (kept.fuzzy, kept.string) == (True, "Auf 40 km/h verlangsamen.")


def test_a_changed_figure_or_a_forbidden_spelling_fails_the_check(cli, translated):
    path = translated / "i18n" / "de" / "content.po"
    shutil.copy(ROOT / "i18n" / "de" / "terms.yaml", path.parent)
    path.write_text(path.read_text("utf-8").replace("Auf 40 km/h", "Gemäß 60 km/h"), "utf-8")
    found = messages(cli, translated)
    assert "The source has 40, but the translation has 60." in found
    assert any("“ß”" in each for each in found)


@pytest.mark.parametrize("line", ["nonsense", 'msgstr Nicht fahren"', 'msgfoo "b"'])
def test_a_damaged_catalogue_gives_the_french_and_a_problem(cli, translated, home, line):
    (translated / "i18n" / "de" / "content.po").write_text(f'msgid "a"\n{line}\n')
    assert shown(translated, home) == f"[FR] {SLOW}"
    assert "not a valid catalogue" in messages(cli, translated)[0]


@pytest.mark.parametrize(
    ("french", "german", "same"),
    [
        ("1400 t sur 26,4 ‰ pendant 6 heures", "1’400 t auf 26.4 ‰ während 6 Stunden", True),
        ("40 km/h", "40 km", False),
        ("6 heures", "6 Minuten", False),
        ("40 km/h sur 200 m", "200 km/h auf 40 m", False),
        ("Passer en mode SR", "In den Modus SH wechseln", False),
        ("Train {number}", "Zug {nummer}", False),
    ],
)
def test_figures_units_modes_and_placeholders_must_carry_over(french, german, same):
    assert (not list(differences(french, german))) == same


def test_the_railways_terms_and_prescribed_phrases_are_enforced():
    terminology = Terminology(
        terms=(Equivalent(("marche à vue",), ("Fahrt auf Sicht",), "invented"),),
        phrases=(OfficialPhrase("PN hors service", "Bue ausser Betrieb", "invented"),),
    )
    french = "Marche à vue après « PN hors service » ou « Frein bon »."
    right = "Fahrt auf Sicht nach «Bue ausser Betrieb» oder «Frein bon» (Bremse gut)."
    assert list(terminology.departures(french, right)) == []
    assert (
        len(list(terminology.departures(french, "Sichtfahrt nach «BÜ defekt», «Bremse gut»."))) == 3
    )


@pytest.mark.parametrize(
    ("language", "number", "date"),
    [
        ("fr", "26,4", "21 déc. 2026"),
        ("de", "26.4", "21.12.2026"),
        ("it", "26.4", "21 dic 2026"),
        ("en", "26.4", "21 Dec 2026"),
    ],
)
def test_numbers_and_dates_follow_the_language(app, language, number, date):
    t = app.content.translator(language)
    assert (t.number(Decimal("26.4")), t.date(datetime.date(2026, 12, 21))) == (number, date)


@pytest.mark.parametrize(
    ("setting", "language"), [("de_CH.UTF-8", "de"), ("rm:it", "it"), ("ja_JP", "en")]
)
def test_the_language_follows_the_system_else_english(monkeypatch, setting, language):
    monkeypatch.setenv("LANGUAGE", setting)
    assert system_language() == language
