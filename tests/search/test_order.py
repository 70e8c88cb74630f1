import pytest


def ids(search, query, network="ch", role="driver"):
    return [hit.entry.id for hit in search.find(query, network, role).hits]


def test_the_users_own_procedure_comes_before_another_roles(search):
    found = ids(search, "panne ZUB en pleine voie")
    assert found.index("ch-train-protection-failure") < found.index("ch-trackside-protection-fault")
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
