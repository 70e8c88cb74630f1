"""A rules manager's first hour, through the real window and commands."""

import shutil

import pytest
from PySide6.QtWidgets import QFileDialog

from assistant.services.app import App
from assistant.ui.frame.window import Window
from assistant.ui.review.preview import PreviewWindow
from tests.support.clock import Clock
from tests.support.layers import (
    BOOKLET,
    OWN_PROCEDURE,
    OWN_RULES,
    edit,
    import_text,
    invented_layer,
    pdf_words,
    states,
)
from tests.ui.conftest import User


@pytest.fixture
def choose(monkeypatch):
    """Answers the system's file dialogs with these paths, in their order."""
    waiting = []
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(waiting.pop(0)), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(waiting.pop(0)))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(waiting.pop(0))], ""))
    return lambda *paths: waiting.extend(paths)


@pytest.fixture
def layer(cli, tmp_path):
    return invented_layer(cli, tmp_path)


def review(user, words, state="To review"):
    user.tap("Review")
    user.wait_for("Start reviewing")
    user.tap(state)
    user.type("Title or id", words)
    user.tap("Start reviewing")


def test_the_first_hour(screen, cli, choose, qtbot, tmp_path, monkeypatch):
    manager, layer = screen, tmp_path / "layer"
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=160))
    import_text(cli, tmp_path, "own-ch", OWN_RULES)

    manager.tap("Settings")
    manager.tap("For rules managers")
    manager.tap("Start a layer")
    manager.tap("Deutsch")
    manager.type("Your railway", "Invented Rail")
    choose(layer)
    manager.tap("Choose an empty folder")
    manager.wait_for("Approved: 0 of")
    manager.tap("Files")
    manager.wait_for("0 problems")
    manager.tap("Add a contact")
    manager.tap("Fahrdienstleiter")
    manager.type("Number to call", "GSM-R 1300")
    manager.tap("Add")
    manager.wait_for("0 problems")
    manager.tap("Add a procedure")
    manager.type("Title", "Federbalg geplatzt")
    manager.type("Id", "ch-own-bellows")
    manager.tap("Add")
    manager.wait_for("ch/procedures/ch-own-bellows.yaml:7")
    (layer / "ch/procedures/ch-own-bellows.yaml").write_text(OWN_PROCEDURE, "utf-8")
    manager.wait_for("0 problems")
    edit(layer / "layer.yaml", "require_approval: none", "require_approval: own")

    review(manager, "ch-cab-access")
    assert manager.shows("1 to 3 views")
    manager.tap("Doubts")
    manager.press("Down")
    manager.tap("Rule on the doubt")
    manager.type("Your ruling", "Der Lokführer zählt mit.")
    manager.type("Your name", "Reviewer One")
    manager.tap("Save")
    assert manager.shows("Ruling by Reviewer One")
    manager.press("A")
    assert manager.shows("Not imported, so not compared: [13.3] 2.2")
    manager.press("Return")
    review(manager, "ch-horn-failure")
    assert manager.shows("160 km/h: found in the clause")
    assert manager.shows("Limiter la vitesse à 160 km/h.")
    manager.press("2")
    assert manager.shows("Nur ein Ton des Typhons")
    manager.press("A")
    manager.press("Return")

    key, pack = tmp_path / "operations.key", tmp_path / "rules-1.rrpack"
    cli.json("pack", "keygen", key.with_suffix(""))
    refused = cli("pack", "build", layer, pack, "--key", key, "--version", 1)
    assert (refused.exit_code, pack.exists()) == (1, False)
    assert "“ch-own-bellows” needs an approval (Deutsch)" in refused.stdout
    cli.json("review", "approve", "ch-own-bellows", "--by", "Reviewer One", "--content", layer)
    manager.tap("Publish")
    manager.tap("Build a pack")
    manager.type("Version", "1")
    choose(key, pack)
    manager.tap("Choose the key")
    qtbot.waitUntil(pack.exists, timeout=60_000)

    cab, report = tmp_path / "cab", tmp_path / "driver.rrread"
    with monkeypatch.context() as on_the_tablet:
        on_the_tablet.setenv("RAILRULES_HOME", str(cab))
        cab.mkdir()
        shutil.copytree(manager.app.cache, cab / "cache")
        cli.json("pack", "trust", key.with_suffix(".pub"))
        cli.json("pack", "install", pack)
        hits = cli.json("search", "Federbalg geplatzt", "--network", "ch")
        assert hits[0]["id"] == "ch-own-bellows"
        card = tmp_path / "card.pdf"
        cli.json("cards", "ch-own-bellows", "ch-fire-on-board", "--pdf", card)
    printed = pdf_words(card.read_bytes())
    for words in ("Approved by Reviewer One", "GSM-R 1300", "Not approved by any railway"):
        assert words in printed

    app = App(cab, now=Clock())
    app.change_settings(welcomed=True, language="en")
    window = Window(app)
    qtbot.addWidget(window)
    window.resize(1280, 800)
    window.show()
    driver = User(qtbot, window)
    driver.ui.open("ch-own-bellows")
    driver.wait_for("Approved by Reviewer One")
    assert driver.shows("GSM-R 1300")
    assert not driver.shows("[FR]")
    driver.tap("Add a note")
    driver.type("Federbalg", "=Which workshop?")
    driver.tap("Flag for the rules manager")
    driver.ui.go("reading", procedure_id="ch-cab-access")
    assert driver.shows("Changed on")
    assert driver.shows("Not approved by any railway"), "only the German text was approved"
    driver.tap("Home")
    driver.tap("See what changed")
    driver.wait_for("Changes for your role")
    assert driver.shows("Changes for your role: 3")
    driver.tap("Read and acknowledge")
    driver.type("Your name", "Driver One")
    assert driver.shows("Der Lokführer zählt mit.")
    for _ in range(3):
        driver.tap("I have read this")
    assert driver.shows("Rule update 1 acknowledged by Driver One")
    assert not driver.shows("has taken effect")
    driver.ui.go("updates")
    choose(report)
    driver.tap("Export acknowledgements")
    window.close()
    app.close()

    merged = cli.json("acknowledgements", "merge", report, report)
    assert [(r["name"], r["version"], r["unread"]) for r in merged["readings"]] == [
        ("Driver One", 1, [])
    ]
    assert [(f["subject"], f["text"]) for f in merged["flags"]] == [
        ("ch-own-bellows/slow", "=Which workshop?")
    ]
    choose(report)
    manager.tap("Merge their files")
    assert manager.shows("Driver One\nRead on")
    manager.tap("Close")

    approved = dict.fromkeys(("ch-cab-access", "ch-horn-failure", "ch-own-bellows"), "approved")
    assert states(cli, layer) == approved
    import_text(cli, tmp_path, "cff-9.11", BOOKLET.format(speed=140))
    assert states(cli, layer) == approved | {"ch-horn-failure": "changed"}
    review(manager, "horn", "Changed")
    assert manager.shows("changed since Reviewer One reviewed it")
    assert manager.shows("160</s>")
    assert manager.shows("140</u>")
    assert not manager.shows("Helpdesk"), "only the difference is shown"


def test_a_rejection_needs_a_remark_and_the_queue_moves_on(screen, cli, layer):
    screen.ui.go("workbench", bench=screen.app.workbench(layer))
    review(screen, "")
    first = screen.window.route.arguments["item_id"]
    assert screen.app.rulebook.procedures[first].emergency
    screen.press("R")
    screen.type("Your name", "Reviewer One")
    screen.press("Return")
    assert screen.shows("Say why it is rejected.")
    screen.type("Remark", "Step 2 comes first")
    screen.press("Return")
    assert screen.window.route.arguments["item_id"] != first
    assert states(cli, layer) == {first: "rejected"}


def test_what_was_saved_after_it_was_shown_is_not_approved(screen, cli, layer):
    screen.ui.go(
        "review", bench=screen.app.workbench(layer), item_id="ch-own-bellows", language="de"
    )
    screen.press("A")
    screen.type("Your name", "Reviewer One")
    edit(layer / "ch/procedures/ch-own-bellows.yaml", "60", "160")
    screen.press("Return")
    assert screen.shows("This has changed since it was shown")
    assert states(cli, layer) == {}


def test_the_preview_follows_each_save_and_leaves_the_cab_alone(screen, layer, qtbot):
    file = layer / "ch/procedures/ch-own-bellows.yaml"
    screen.ui.go(
        "review", bench=screen.app.workbench(layer), item_id="ch-own-bellows", language="de"
    )
    screen.tap("Try it out")
    preview = User(qtbot, screen.window.findChild(PreviewWindow))
    assert preview.shows("Not for use on duty")
    edit(file, "60", "50")
    preview.wait_for("Höchstens 50 km/h")
    assert [each.restriction.vmax_kmh for each in preview.ui.app.restrictions()] == [50]
    assert screen.app.restrictions() == []
    preview.window.close()
    edit(file, "to: end", "to: nowhere")
    screen.wait_for("ch/procedures/ch-own-bellows.yaml:15")
    edit(file, "to: nowhere", "to: end")
    screen.wait_for("Bis zur Werkstatt")
