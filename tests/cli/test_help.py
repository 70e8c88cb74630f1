"""`--help`, mistakes in a command line, and output that is redirected."""

import io
import sys

import click
import pytest

from assistant.cli.main import main, railrules
from assistant.services.rule_text import role_name


def every_command(command=railrules, path=()):
    yield path, command
    for name in command.list_commands(None) if isinstance(command, click.Group) else ():
        yield from every_command(command.get_command(None, name), (*path, name))


def squeezed(text):
    return "".join(text.split())


@pytest.mark.parametrize("language", ["fr", "de", "it"])
def test_no_sentence_of_any_help_stays_english(cli, language):
    english = set()
    for path, command in every_command():
        result = cli(*path, "--help", "--lang", language)
        assert result.exit_code == 0
        texts = [command.help, *(getattr(each, "help", "") for each in command.params), "Usage:"]
        # A word or two, such as "Formation.", may be the same in both languages.
        telling = (each for each in texts if each and (len(each.split()) > 2 or each == "Usage:"))
        english |= {each for each in telling if squeezed(each) in squeezed(result.output)}
    assert english == set()


def test_help_follows_the_system_and_lang_wherever_it_stands(cli, monkeypatch):
    assert "Den Rechenweg" in cli("--lang=de", "calc", "brake-ratio", "-h").output
    assert "Higher than any before." in cli("pack", "build", "--help").output
    monkeypatch.setenv("LANGUAGE", "it")
    assert "obbligatorio" in cli("pack", "build", "--help").output


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        (("search",), "QUERY fehlt."),
        (("procedures", "--colour"), "Die Option --colour gibt es nicht."),
        (("procedures", "--network", "at"), "--network nimmt einen dieser Werte: ch, fr."),
        (("nothing",), "nicht gültig"),
    ],
)
def test_a_mistake_is_explained_in_the_language(cli, arguments, told):
    assert told in cli.refused(*arguments, "--lang", "de")


def test_output_to_a_file_keeps_signs_that_a_windows_code_page_lacks(home, monkeypatch):
    file = io.BytesIO()
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(file, encoding="cp1252"))
    monkeypatch.setattr(sys, "argv", ["railrules", "tables"])
    monkeypatch.setattr("gc.set_threshold", lambda _count: None)
    with pytest.raises(SystemExit):
        main()
    assert "≥" in file.getvalue().decode("utf-8")


@pytest.mark.parametrize(
    ("language", "swiss", "french"),
    [
        ("fr", ["Mécanicien", "Chef-circulation"], ["Conducteur", "Agent-circulation"]),
        ("it", ["Macchinista", "Capomovimento"], ["Macchinista", "Agente di circolazione"]),
        ("de", ["Lokführer", "Fahrdienstleiter"], ["Lokführer", "Fahrdienstleiter"]),
        ("en", ["Driver", "Signaller"], ["Driver", "Signaller"]),
    ],
)
def test_roles_are_named_as_on_their_network(app, language, swiss, french):
    t = app.content.translator(language)
    for network, names in (("ch", swiss), ("fr", french)):
        assert [role_name(role, t, network) for role in ("driver", "signaller")] == names
