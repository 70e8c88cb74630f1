import pytest


def ids(search, query, network="ch", role="driver"):
    return [hit.entry.id for hit in search.find(query, network, role).hits]


def test_the_users_own_procedure_comes_before_another_roles(search):
    found = ids(search, "panne ZUB en pleine voie")
    assert found[0] == "ch-train-protection-failure"


@pytest.mark.parametrize(
    ("query", "network", "of_driver", "of_signaller"),
    [
        ("caténaire arrachée", "ch", "ch-overhead-line-damage-seen", "ch-overhead-line-damage"),
        ("rail cassé", "ch", "ch-track-damage-seen", "ch-track-damage"),
        ("feu dans le tunnel du Gothard", "ch", "ch-fire-on-board", "ch-signaller-fire"),
        ("Brand im Gotthard-Basistunnel", "ch", "ch-fire-on-board", "ch-signaller-fire"),
        ("déraillement pendant une manœuvre", "ch", "ch-danger", "ch-signaller-alarm"),
        ("train trip", "fr", "fr-train-trip", "fr-train-trip-signaller"),
    ],
)
def test_each_role_gets_its_own_emergency_first(search, query, network, of_driver, of_signaller):
    assert ids(search, query, network)[0] == of_driver
    assert ids(search, query, network, "signaller")[0] == of_signaller


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("détection incendie en panne", "ch-fire-detection-fault"),
        ("après un incendie", "ch-after-fire"),
    ],
)
def test_the_word_alone_makes_no_emergency(search, query, expected):
    assert ids(search, query)[0] == expected


@pytest.mark.parametrize(
    ("query", "network", "expected"),
    [
        ("train a franchi signal à l'arrêt", "ch", {"ch-danger", "ch-l1-c-trip"}),
        ("am roten Signal vorbeigefahren", "ch", {"ch-danger", "ch-l1-c-trip"}),
        ("franchir un signal à l'arrêt", "ch", {"ch-l1-a-signal", "ch-fault-section-movement"}),
        ("train a franchi signal à l'arrêt", "fr", {"fr-overrun", "fr-train-trip"}),
        ("I passed a red signal", "fr", {"fr-overrun", "fr-train-trip"}),
        ("franchir un signal à l'arrêt", "fr", {"fr-pass-eoa"}),
        ("test NBA", "ch", {"ch-nba-test"}),
        ("NBA en panne", "ch", {"ch-nba-failure"}),
        ("tester les portes", "ch", {"ch-door-test"}),
        ("porte en panne", "ch", {"ch-door-fault", "ch-door-isolation"}),
    ],
)
def test_never_the_opposite(search, query, network, expected):
    assert ids(search, query, network)[0] in expected


def test_tramway_rules_come_after_the_main_line_unless_asked_for(search):
    special = [bool(hit.entry.only_for) for hit in search.find("aiguille talonnée", "ch").hits]
    assert special == sorted(special)
    assert search.find("tram aiguille talonnée", "ch").hits[0].entry.only_for == "tramway"


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("Achszähler", {"ch-interlocking-fault"}),
        ("Rotausleuchtung", {"ch-interlocking-fault"}),
        ("Traktionsstörung", {"ch-traction-motors-isolated"}),
        ("panne de traction", {"ch-traction-motors-isolated"}),
        ("Fahrbahn Unregelmässigkeit", {"ch-track-damage-seen"}),
        ("radio GSM-R en panne", {"ch-cab-radio-failure"}),
        ("Funken am Drehgestell", {"ch-symptom-noise-smoke", "ch-hot-box"}),
        ("Gefahrgut tritt aus", {"ch-dangerous-goods-accident"}),
    ],
)
def test_trade_words(search, query, expected):
    hit = search.find(query, "ch").hits[0]
    assert hit.entry.id in expected
    assert hit.confident


@pytest.mark.parametrize(
    "query",
    [
        "le contrôleur annonce un incendie",
        "incendie, je m'arrête tout de suite ?",
        "es riecht nach Rauch",
        "Brand im Zug nach Bern",
        "des flammes sortent de l'armoire électrique",
        "fire in coach 3, can I continue",
    ],
)
def test_a_fire_is_an_emergency_whatever_else_is_said(search, query):
    assert ids(search, query)[0] == "ch-fire-on-board"
