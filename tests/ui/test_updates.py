import pytest

from tests.support.clock import Clock
from tests.support.orders import SLOW, confirmed
from tests.support.packs import OTHER, SLOWER, Depot


@pytest.fixture
def depot(tmp_path):
    return Depot(tmp_path / "depot")


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def screen(open_window, clock):
    return open_window(now=clock)


def with_file(screen, button, path):
    screen.ui.file_to_open = screen.ui.file_to_save = lambda *_: path
    screen.tap(button)


def open_updates(screen):
    screen.tap("Settings")
    screen.tap("Backup and rule updates")


def test_a_key_is_trusted_and_a_pack_installed_and_rolled_back(screen, depot):
    open_updates(screen)
    with_file(screen, "Install a rule update", depot.pack(4))
    screen.wait_for("does not trust")
    screen.tap("Close")
    with_file(screen, "Trust a key", depot.public)
    assert screen.shows(depot.fingerprint.replace("-", " "))
    screen.tap("Trust this key")
    with_file(screen, "Install a rule update", depot.pack(4))
    screen.wait_for("In use: Rule update 4")

    screen.tap("Home")
    screen.tap("Later")
    open_updates(screen)
    screen.tap("Roll back")
    assert screen.shows("In use afterwards: The program’s own rules")
    screen.tap("Roll back")
    screen.tap("depot")
    screen.tap("Stop trusting")
    assert not screen.shows(depot.fingerprint)
    screen.tap("Home")
    assert screen.shows("The program’s own rules are in use again")


def test_an_open_window_takes_a_pack_on_its_date_and_says_so_once(
    screen, depot, clock, open_window
):
    depot.install(screen.app, 1, other=OTHER)
    screen.app.packs.acknowledge(screen.app.packs.active)
    depot.install(screen.app, 2, first=1, last=5, notes="<b>Winter</b>", procedure=SLOWER)
    screen.tap("Home")
    assert not screen.shows("has taken effect")
    clock.move(days=1)
    screen.window.keep_up()
    assert screen.shows("Rule update 2 has taken effect")

    screen.tap("See what changed")
    screen.wait_for("Autre exemple")
    assert screen.shows("<b>Winter</b>")
    assert screen.shows("Removed")
    screen.tap("Exemple inventé")
    assert (
        screen.text().index("40 km/h") < screen.text().index("Now") < screen.text().index("30 km")
    )
    screen.tap("Close")
    screen.tap("Home")
    screen.tap("Later")
    assert not screen.shows("has taken effect")

    clock.move(days=5)
    screen.window.keep_up()
    assert screen.shows("Rule update 2 expired")
    assert not open_window(now=clock).shows("has taken effect")


def test_a_procedure_under_way_ends_on_its_edition(screen, depot, clock):
    depot.install(screen.app, 1)
    depot.install(screen.app, 2, first=1, procedure=SLOWER)
    screen.ui.open("ch-invented")
    clock.move(days=1)
    screen.window.keep_up()
    assert screen.app.packs.active.version == 1
    screen.tap("Home")
    assert screen.shows("Rule update 2 has taken effect")
    screen.tap("Exemple inventé")
    screen.tap("Lampe allumée")
    assert screen.shows("(en) Ralentir à 40 km/h.")
    assert screen.shows("ends on its earlier edition")


def test_search_follows_the_pack(screen, depot):
    screen.type("Search", "exemple inventé")
    screen.tap("Home")
    depot.install(screen.app)
    screen.tap("Home")
    screen.type("Search", "exemple inventé")
    screen.wait_for("(en) Exemple inventé")


def test_a_restore_names_the_orders_that_the_desk_has_in_force(open_window, cli, tmp_path):
    desk, file = open_window(role="signaller", desk_prefix="LS"), tmp_path / "desk.rrbackup"
    confirmed(desk.app, "ch-order-5", SLOW)
    cli.json("backup", file)
    confirmed(desk.app, "ch-order-5", SLOW)
    open_updates(desk)
    with_file(desk, "Restore a backup", file)
    desk.wait_for("No longer in force after")
    assert desk.shows("LS-002")
    [ended] = cli.json("restore", file)["ended_orders"]
    assert "LS-002" in ended


def test_backup_and_restore_name_the_restrictions_at_stake(screen, tmp_path):
    file, runs = tmp_path / "mine.rrbackup", screen.app.runs
    open_updates(screen)
    with_file(screen, "Save a backup", file)
    screen.wait_for("The backup is in mine.rrbackup")
    runs.forward(runs.start("ch-horn-failure"), 1)
    screen.window.change_settings(theme="night")

    with_file(screen, "Restore a backup", file)
    screen.wait_for("No longer in force after")
    assert screen.shows("160 km/h")
    screen.tap("Cancel")
    assert screen.app.restrictions()
    assert not list(screen.app.home.glob(".railrules-*"))

    with_file(screen, "Restore a backup", file)
    screen.wait_for("Restore this backup?")
    screen.tap("Restore")
    screen.wait_for("before-restore-")
    screen.tap("Close")
    assert not screen.shows("160 km/h")
    assert screen.ui.theme.name == "day"


def test_a_file_that_is_no_backup_is_refused(screen, depot):
    open_updates(screen)
    with_file(screen, "Restore a backup", depot.pack())
    screen.wait_for("is not a backup")


def test_an_open_window_follows_a_restore_from_the_terminal(screen, cli, tmp_path):
    cli.json("backup", tmp_path / "b")
    screen.window.change_settings(train="77")
    screen.ui.open("ch-horn-failure")
    cli.json("restore", tmp_path / "b")
    screen.window.keep_up()
    assert screen.shows("A backup has been restored.")
    assert (screen.window.route.name, screen.app.settings.train) == ("home", "")
    screen.ui.open("ch-horn-failure")
    assert sorted(each["kind"] for each in cli.json("journal")) == ["device", "procedure"]
