import pytest

from assistant.services.cards.printing import Format
from tests.support.cards import Printed
from tests.support.packs import OTHER, SLOWER, Depot


@pytest.fixture
def saved(screen, tmp_path):
    def pages():
        screen.wait_for("Page 1 of")
        screen.ui.file_to_save = lambda *_: tmp_path / "saved.pdf"
        screen.tap("Save as PDF")
        return Printed((tmp_path / "saved.pdf").read_bytes(), with_steps=False).pages

    return pages


def test_the_chosen_role_set_and_folding_are_printed(screen, saved):
    screen.tap("Rules")
    screen.tap("Booklet of cards")
    assert screen.shows("Pocket set") and not screen.shows("Bookmarks")
    screen.tap("Signaller")
    screen.tap("A4 folded to A5")
    assert not screen.shows("Pocket set")
    screen.tap("Emergencies")
    first = saved()[0]
    assert first.size == pytest.approx((842, 595), abs=1)
    assert "CFF(Switzerland)·Signaller" in first.text


def test_a_code_is_checked(screen):
    setting = screen.app.cards.setting(Format())
    code = setting.code(setting.rulebook.procedure("ch-horn-failure"))
    screen.ui.go("cards")
    screen.tap("Check a card")
    for typed, verdict in ((code, "is current"), (code[:5] + "0000", "again"), ("?", "no card")):
        screen.type("Code at the foot of the card", typed)
        screen.press("Return")
        assert screen.shows(verdict)


def test_an_open_procedure_prints_its_own_edition_and_an_update_its_changes(
    screen, saved, tmp_path
):
    depot, packs = Depot(tmp_path / "depot"), screen.app.packs
    depot.install(screen.app, 1, other=OTHER)
    run = screen.app.runs.start("ch-invented")
    depot.install(screen.app, 2, procedure=SLOWER, other=OTHER)
    screen.ui.go("reading", procedure_id="ch-invented", run_id=run.id)
    screen.tap("Print the card")
    [card] = saved()
    assert "40km/h" in card.text and "Earlieredition" in card.text

    screen.ui.go("rule-changes", old=packs.get(1), new=packs.get(2))
    screen.tap("Print what changed")
    [card] = saved()
    assert "30km/h" in card.text and "Earlieredition" not in card.text
