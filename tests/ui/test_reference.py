import pytest

from assistant.ui.reference.table_view import TableView


def test_a_booklet_leads_to_a_summary_with_its_table_and_clauses(open_window):
    screen = open_window(language="fr")
    screen.ui.go("rules")
    screen.tap("[13.3]")
    screen.tap("Annoncer les signaux en cabine")
    assert screen.shows("« Fermé »")
    screen.tap("[13.3] 3.1")
    assert screen.window.sheets()[0].title == "[13.3] 3.1"


def test_a_role_orders_a_topic_and_hides_nothing(open_window):
    listed = {}
    for role in ("driver", "signaller"):
        screen = open_window(role=role)
        screen.tap(screen.app.rulebook.topics["danger"].title)
        listed[role] = [button.accessibleName() for button in screen.page_buttons()]
    assert listed["driver"] != listed["signaller"]
    assert sorted(listed["driver"]) == sorted(listed["signaller"])


def test_a_superseded_rule_says_so(screen):
    summaries = screen.app.rulebook.summaries.values()
    screen.ui.open(next(each.id for each in summaries if each.cites[0].startswith("nntr-2016")))
    assert screen.shows("A newer edition replaces this rule.")


def test_the_drill_shows_mistakes_with_their_clause_and_sets_nothing(screen):
    screen.tap("Rules")
    screen.tap("Drill")
    assert screen.shows("Practice only")
    screen.tap("Show the step")
    missed = screen.window.page._card.answer
    assert screen.shows(missed.text)
    screen.tap("I missed it")
    for _ in range(2):
        screen.press("1")
        screen.press("2")
    assert screen.window.page._card.answer == missed
    screen.tap("Mistakes: 1")
    assert screen.shows(missed.text)
    assert screen.shows(screen.app.rulebook.citation(missed.cites[0]))
    assert (screen.app.restrictions(), screen.app.journal.entries()) == ([], [])


def test_the_drill_keeps_to_the_role_and_the_chosen_topic(open_window):
    screen = open_window(network="fr")
    screen.ui.go("drill")
    screen.tap("All topics")
    screen.tap(screen.app.rulebook.topics["danger"].title)
    for _ in range(25):
        procedure = screen.window.page._card.walk.procedure
        assert (procedure.topic, "driver" in procedure.roles) == ("danger", True)
        screen.press("1")
        screen.press("2")


@pytest.mark.parametrize("size", [(800, 1280), (1280, 800)])
def test_a_table_says_when_columns_are_out_of_sight(open_window, size):
    screen = open_window(size, language="de")
    hidden, announced = set(), set()
    for table_id in screen.app.rulebook.tables:
        screen.ui.go("article", item_id=table_id)
        [view] = screen.visible(TableView)
        padding = view.document().rootFrame().childFrames()[0].format().cellPadding()
        if view.document().size().width() - padding > view.viewport().width():
            hidden.add(table_id)
        if screen.shows("breiter als der Bildschirm"):
            announced.add(table_id)
    assert announced == hidden
    assert ("ch-brake-categories" in hidden) == (size == (800, 1280))


@pytest.mark.parametrize(("item_id", "term"), [("fr-pass-eoa", "GA"), ("ie-2", "SR")])
def test_abbreviations_of_an_introduction_and_a_form_are_explained(open_window, item_id, term):
    screen = open_window(network="fr", language="fr")
    screen.ui.open(item_id)
    screen.tap(term)
    assert screen.window.sheets()[0].title == term


def test_a_calculator_explains_its_abbreviations_as_swiss_rules_mean_them(open_window):
    screen = open_window(network="fr")
    screen.ui.go("calculator", calculator_id="brake-ratio")
    screen.tap("From typed values")
    screen.type("Train weight", "400")
    screen.type("Brake weight", "560")
    screen.tap("Passenger train or multiple unit")
    screen.tap("LEA")
    [meaning] = (each for each in screen.app.rulebook.glossary if each.term == "LEA")
    assert (meaning.network, screen.shows(meaning.meaning)) == ("ch", True)
