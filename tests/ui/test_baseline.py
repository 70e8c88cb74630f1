def test_no_version_is_assumed(screen):
    screen.ui.go("baseline")
    assert screen.shows("Choose the vehicle’s ETCS version")
    assert not screen.shows("CCS-")


def test_picking_a_version_replaces_the_rules_and_requests(screen):
    screen.ui.go("baseline")
    screen.tap("2.3.0d")
    for words in ("13 rules apply", "CCS-003", "L1 LS border exemption:", "CR 336, 907, 917, 1019"):
        assert screen.shows(words)
    assert screen.shows("Required as a precaution")
    assert screen.shows("Doubtful reading")

    screen.tap("SV3.0")
    assert screen.shows("8 rules apply")
    assert screen.shows("None is required for this version.")
    for words in ("CCS-003", "CR 336", "Doubtful reading"):
        assert not screen.shows(words)


def test_the_inferred_version_is_shown_as_doubtful(screen):
    screen.ui.go("baseline", version="4.0.0 SV2.1")
    assert screen.shows("Doubtful reading")


def test_a_rule_opens_and_the_version_is_kept_on_return(screen):
    screen.ui.go("baseline")
    screen.tap("2.2.2+")
    screen.tap("CCS-003")
    assert screen.shows("1700 ms")
    screen.ui.back()
    assert screen.button("2.2.2+").isChecked()
    assert screen.shows("13 rules apply")


def test_the_table_of_change_requests_opens(screen):
    screen.ui.go("baseline", version="3.6.0")
    screen.tap("Table for all versions")
    assert screen.shows("336, 907, 917, 1019")


def test_a_version_can_be_picked_by_keyboard(screen):
    screen.ui.go("baseline")
    screen.button("3.6.0").setFocus()
    screen.press("Space")
    assert screen.shows("11 rules apply")


def test_the_french_network_shows_no_swiss_rule(open_window):
    screen = open_window(network="fr")
    screen.ui.go("baseline", version="3.6.0")
    assert screen.shows("These rules are Swiss")
    assert not screen.shows("CCS-")
