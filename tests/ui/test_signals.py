import pytest

FILTER = "Name or appearance"


def listed(screen):
    titles = {each.title for each in screen.app.rulebook.summaries.values() if each.signal}
    return [line for line in screen.text().splitlines() if line in titles]


@pytest.fixture
def signals(screen):
    screen.tap("Rules")
    screen.tap("Look up a signal")
    return screen


def test_the_topic_leads_to_the_look_up_in_place_of_every_signal(screen):
    screen.tap(screen.app.rulebook.topics["signals"].title)
    assert screen.shows("Dark, doubtful or missing signal")
    assert listed(screen) == []
    screen.tap("Look up a signal")
    assert listed(screen)[:2] == ["Stop (main signal)", "Warning"]


def test_every_signal_is_in_exactly_one_family(signals):
    seen = []
    for family in signals.window.page._families.buttons.values():
        signals.tap(family.accessibleName())
        seen += listed(signals)
    summaries = signals.app.rulebook.summaries.values()
    assert sorted(seen) == sorted(each.title for each in summaries if each.signal)


def test_one_appearance_lists_every_signal_that_shares_it(signals):
    signals.type(FILTER, "red flashing")
    assert listed(signals) == [
        "Auxiliary signal, system L",
        "Auxiliary signal, system N",
        "Main signal for a faulty level crossing (system L)",
        "Rear end signal",
    ]
    assert signals.shows("Consent to pass the main signal, running on sight")
    assert signals.shows("may be missing from a list by appearance")


@pytest.mark.parametrize(
    ("language", "field", "typed", "title"),
    [
        ("fr", "Nom ou aspect", "PREAVERT", "Préavertissement"),
        ("fr", "Nom ou aspect", "panneau h", "Panneau H : halte"),
        ("fr", "Nom ou aspect", "chasse-neige", "Repère pour le déneigement"),
        ("de", "Name oder Aussehen", "zwei sterne", "Wiederholungssignal"),
        ("it", "Nome o aspetto", "croce nera", "Segnale non valevole"),
    ],
)
def test_a_signal_is_found_as_people_type(open_window, language, field, typed, title):
    screen = open_window(language=language)
    screen.ui.go("signals")
    screen.type(field, typed)
    assert listed(screen) == [title]


def test_red_lists_stop_before_any_signal_that_may_be_passed(signals):
    signals.type(FILTER, "red")
    assert listed(signals)[0] == "Stop (main signal)"


def test_a_tramway_signal_comes_after_the_main_line_one(signals):
    signals.type(FILTER, "fouling")
    assert listed(signals) == ["Fouling point marker", "Tramways: fouling point marker"]


def test_a_signal_without_a_description_says_so_and_the_filter_is_kept(signals):
    signals.type(FILTER, "dwarf caution")
    signals.tap("Dwarf signal: proceed with caution")
    assert signals.shows("The text does not describe its appearance.")
    assert signals.shows("2.4.5")
    signals.ui.back()
    assert listed(signals) == ["Dwarf signal: proceed with caution"]


def test_an_unknown_word_finds_nothing_and_emptying_returns_to_the_family(signals):
    signals.tap("Electric traction")
    signals.type(FILTER, "<b>zebra</b>")
    assert listed(signals) == []
    assert signals.shows("No signal is named or described so")
    signals.type(FILTER, " ")
    assert "Lower pantograph signal" in listed(signals)


def test_swiss_signals_are_not_shown_on_the_french_network(open_window):
    screen = open_window(network="fr")
    screen.tap("Rules")
    assert not screen.shows("Look up a signal")
    screen.ui.go("signals")
    assert listed(screen) == []
    assert screen.shows("No signals are listed for this network")


def test_the_ordinary_search_finds_a_signal_by_its_appearance(screen):
    screen.ui.go("search", query="two black stars")
    screen.wait_for("Repeater signal")
    screen.tap("Repeater signal")
    assert screen.shows("Appearance: System N: two black stars")
