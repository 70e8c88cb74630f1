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
        listed[role] = [line for line in screen.text().splitlines() if line.lower() != role]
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
