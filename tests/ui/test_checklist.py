"""A procedure as a checklist, and as a page to read."""

import pytest

from assistant.rules.walk import Walk
from assistant.ui.kit import Button, Notice
from assistant.ui.procedure.checklist import Checklist
from assistant.ui.procedure.step_line import StepLine
from tests.support.cab import current_run, give, in_sight, journal_of, tick_page, work_through
from tests.support.layers import install, invented_layer

FIRE, HORN = "ch-fire-on-board", "ch-horn-failure"


def states(screen):
    return [line.state for line in screen.visible(StepLine)]


@pytest.mark.parametrize("language", ["fr", "de", "it", "en"])
@pytest.mark.parametrize("size", [(1280, 800), (800, 1280)])
def test_an_emergency_shows_all_its_immediate_actions_unscrolled(open_window, size, language):
    assert not hidden_actions(open_window(size, language=language))


def test_an_operators_additions_push_no_immediate_action_out_of_sight(
    open_window, cli, app, tmp_path
):
    layer = invented_layer(cli, tmp_path)
    cli.json("layer", "contact", layer, "Fahrdienstleiter", "GSM-R 1300")
    emergencies = (each for each in app.rulebook.procedures.values() if each.emergency)
    later_steps = (f"{each.id}/{step}" for each in emergencies for step in list(each.steps)[1:])
    (layer / "ch/notes").mkdir()
    notes = (f"- {{at: {subject}, text: Ein Hinweis.}}" for subject in later_steps)
    (layer / "ch/notes/all.yaml").write_text("\n".join(notes), "utf-8")
    cli.json("layer", "accept", layer)
    install(cli, layer)
    assert not hidden_actions(open_window(language="de"))


def hidden_actions(screen):
    emergencies = [each for each in screen.app.rulebook.procedures.values() if each.emergency]
    assert len(emergencies) >= 16
    hidden = []
    for procedure in emergencies:
        screen.window.change_settings(network=procedure.network, role=procedure.roles[0])
        screen.ui.open(procedure.id)
        lines = screen.visible(StepLine)
        page = Walk(screen.app.rulebook.whole(procedure.id)).to_next_question()
        assert [line.step for line in lines] == page.steps
        hidden += [(procedure.id, e.step.text) for e in lines if not (e.step.ask or in_sight(e))]
        run = screen.app.runs.get(screen.window.route.arguments["run_id"])
        screen.window.go_to_section("home")
        screen.app.runs.close(run)
        screen.app.train_state.carry_over(screen.app.train_state.holdings(), "")
    return hidden


def test_a_restriction_holds_once_its_step_is_shown_and_nothing_is_ticked_for_the_user(screen):
    screen.ui.open(FIRE)
    assert screen.window.restrictions.limits.vmax_kmh == 80
    assert "tunnel" in screen.window.restrictions.accessibleDescription()
    assert states(screen)[:2] == ["current", "ahead"]
    screen.press("1")
    screen.tap("In the CBT")
    screen.tap("Make an emergency call")
    assert current_run(screen).moves == ()
    assert not any("→" in line for line in journal_of(screen))


def test_ticking_one_by_one_or_all_at_once_gives_the_same_journal(screen):
    journals = []
    for train, tick in (("1", tick_page), ("2", lambda screen: screen.tap("All done"))):
        screen.window.change_settings(train=train)
        screen.ui.open(FIRE)
        tick(screen)
        assert states(screen) == ["ticked"] * 6 + ["current"]
        journals.append(journal_of(screen, train=train))
    assert journals[0] == journals[1]
    assert sum(line.endswith("→ done") for line in journals[0]) == 6


def test_the_main_button_stays_in_one_place(screen):
    screen.ui.open(HORN)
    screen.press("1")
    places = set()
    for _ in range(len(states(screen))):
        [main] = [each for each in screen.page_buttons() if each.kind == "primary"]
        places.add((main.mapTo(screen.window, main.rect().topLeft()).toTuple(), main.width()))
        screen.tap(main.accessibleName())
    assert (len(places), screen.window.route.name) == (1, "home")


def test_steps_that_were_never_in_sight_cannot_be_ticked_at_once(open_window):
    screen = open_window((800, 600), text_percent=150)
    screen.ui.open(FIRE)
    screen.tap("All done")
    screen.press("A")
    assert current_run(screen).moves == ()
    while screen.shows("More below"):
        screen.tap("More below")
    screen.tap("All done")
    assert current_run(screen).walk.step.ask


def test_a_tap_on_the_marked_step_ticks_it_and_one_on_a_ticked_step_goes_back(screen):
    screen.ui.open(FIRE)
    screen.tap("Reduce speed")
    assert states(screen)[:2] == ["ticked", "current"]
    screen.tap("Reduce speed")
    assert states(screen)[:2] == ["current", "ahead"]
    assert screen.window.restrictions.limits.vmax_kmh == 80


def test_reading_sets_nothing_and_records_nothing(screen):
    screen.ui.go("topic", topic_id="danger")
    reader = screen.button("Fire on board").parentWidget().findChildren(Button)[1]
    reader.click()
    steps = screen.app.rulebook.procedure(FIRE).steps.values()
    assert sorted(line.step.text for line in screen.visible(StepLine)) == sorted(
        step.text for step in steps
    )
    assert (screen.app.restrictions(), journal_of(screen)) == ([], [])
    assert not screen.app.runs.open_runs()
    screen.tap("Start")
    assert current_run(screen).moves == ()


def test_reading_opens_at_the_step_that_was_looked_for(screen):
    screen.ui.go("reading", procedure_id=FIRE, step="diagnostics")
    [found] = [line for line in screen.visible(StepLine) if line.state == "found"]
    assert found.step == screen.app.rulebook.procedure(FIRE).steps["diagnostics"]
    assert in_sight(found)


@pytest.mark.parametrize("network", ["ch", "fr"])
@pytest.mark.parametrize("role", ["driver", "signaller"])
def test_the_red_tiles_are_those_of_the_role(open_window, network, role):
    screen = open_window(network=network, role=role)
    tiles = {each.accessibleName() for each in screen.visible(Button) if each.kind == "danger"}
    procedures = screen.app.rulebook.procedures_for(network)
    assert tiles == {each.title for each in procedures if each.emergency and role in each.roles}
    assert 3 <= len(tiles) <= 8


def test_a_driver_who_sees_a_hanging_wire_lowers_the_pantographs_first(screen):
    screen.tap("Overhead line down")
    assert "pantograph" in screen.visible(StepLine)[0].step.text
    assert not any("role" in each.label.text() for each in screen.visible(Notice))
    screen.ui.open("ch-overhead-line-damage")
    assert screen.visible(Notice)[0].label.text() == "For another role: Signaller"


@pytest.mark.parametrize(
    ("procedure_id", "answers"),
    [("ch-wheel-slide-protection-failure", [2]), ("ch-after-fire", [3, 2, 1])],
)
def test_isolating_the_leading_brake_cannot_skip_its_ban(screen, procedure_id, answers):
    work_through(screen, procedure_id, *answers)
    assert screen.shows("Required: Brake isolated")
    screen.tap("Map")
    assert screen.shows("Current step")
    screen.tap("Close the map")
    give(screen, "The automatic brake of the leading vehicle")
    limits = screen.window.restrictions.limits
    assert (limits.stop, limits.stop_at) == (True, ())


def test_a_step_shows_the_helpdesks_number_and_folds_its_doubt(screen):
    work_through(screen, HORN, 1)
    assert screen.shows("GSM-R 1832")
    screen.ui.open(FIRE)
    [doubt] = [line.step.doubt for line in screen.visible(StepLine) if line.step.doubt]
    assert not screen.shows(doubt)
    screen.tap("Doubtful reading")
    assert screen.shows(doubt)


def test_a_long_note_under_the_page_can_be_scrolled_to(screen):
    screen.ui.open(HORN)
    screen.tap("Add a note")
    screen.field(screen.app.rulebook.procedure(HORN).title).setPlainText("km 12\n" * 40)
    screen.tap("Save")
    note, [checklist] = screen.button("Your note, not a rule"), screen.visible(Checklist)
    column = checklist.widget()
    assert note.height() > checklist.height()
    assert note.mapTo(column, note.rect().bottomLeft()).y() < column.height()
