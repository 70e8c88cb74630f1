"""Databases that are damaged, newer or older."""

import random
import sqlite3
from contextlib import closing

import pytest

from assistant.services.app import App
from assistant.store.failures import DamagedError
from tests.fixtures.make_release import summary
from tests.support.orders import PASS_SIGNAL, confirmed

PAGE = 4096


@pytest.fixture
def journal(home, stored):
    return home / "journal.sqlite"


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


def ruin(path, start, length=PAGE):
    data = bytearray(path.read_bytes())
    data[start : start + length] = random.Random(start).randbytes(length)
    path.write_bytes(data)
    return bytes(data)


def root_of(path, table):
    [(page,)] = execute(path, f"select rootpage from sqlite_master where name = '{table}'")
    return (page - 1) * PAGE


def row_counts(path):
    tables = ("runs", "orders", "trains", "journal", "settings")
    return [execute(path, f"select count(*) from {table}")[0][0] for table in tables]


def set_aside(journal):
    return sorted(journal.parent.glob("journal.sqlite.damaged-*[0-9]"))


def starts_a_procedure(screen):
    screen.app.change_settings(train="another")
    screen.ui.open("ch-horn-failure")
    return screen.shows(screen.app.rulebook.procedure("ch-horn-failure").steps["what-failed"].text)


def test_a_ruined_journal_is_set_aside_and_never_overwritten(journal, launch, cli):
    first = ruin(journal, 0)
    assert "was damaged" in cli("journal").stderr
    second = ruin(journal, 0, 50)
    screen = launch()
    assert screen.shows("journal.sqlite was damaged")
    assert starts_a_procedure(screen)
    assert [path.read_bytes() for path in set_aside(journal)] == [first, second]
    screen.app.change_settings(role="signaller", desk_prefix="LS")
    assert confirmed(screen.app, "ch-order-1", PASS_SIGNAL).identification == "LS-002"


@pytest.mark.parametrize("table", ["settings", "runs", "orders", "trains"])
def test_deep_damage_costs_only_its_own_table(journal, stored, launch, table):
    damaged = ruin(journal, root_of(journal, table))
    screen = launch()
    found = summary(screen.app)
    screen.tap("Home")
    assert screen.shows("check the restrictions and orders in force")
    assert (found["journal"], found["notes"]) == (stored["journal"], stored["notes"])
    assert starts_a_procedure(screen)
    assert [path.read_bytes() for path in set_aside(journal)] == [damaged]


def test_damage_met_while_writing_keeps_the_restrictions_and_the_recording(journal, stored, launch):
    ruin(journal, root_of(journal, "idx_journal_day"))
    screen = launch()
    screen.ui.attempt(lambda: starts_a_procedure(screen))
    assert screen.shows("was damaged")
    assert not screen.shows("Go on without recording")
    screen.tap("Close")
    assert summary(screen.app) | {"settings": stored["settings"]} == stored
    assert starts_a_procedure(screen)


def test_whichever_page_is_ruined_the_work_goes_on(journal, home, stored):
    good = journal.read_bytes()
    for start in range(0, len(good), PAGE):
        for offset, length in ((0, PAGE), (PAGE - 700, 300)):
            journal.write_bytes(good)
            ruin(journal, start + offset, length)
            with closing(App(home, language="fr")) as app:
                summary(app)
                app.journal.days()
                try:
                    app.runs.start("ch-horn-failure")
                except DamagedError:
                    app.runs.start("ch-horn-failure")
                assert app.runs.open_runs()[0].moves == ()


def test_entries_on_both_sides_of_the_damage_are_carried_over(app):
    with app.database.write():
        for number in range(1000):
            app.journal.record("device", f"entry {number:04}")
    app.close()
    path = app.home / "journal.sqlite"
    ruin(path, path.read_bytes().index(b"entry 0500") // PAGE * PAGE)
    with closing(App(app.home)) as reopened:
        summaries = [each.summary for each in reopened.journal.entries()]
    assert (summaries[0], summaries[-1]) == ("entry 0999", "entry 0000")
    assert 850 < len(summaries) < 1000


@pytest.mark.parametrize(
    "statement",
    [
        "update settings set value = '{' where key = 'theme'",
        "update settings set value = '\"mauve\"' where key = 'theme'",
        "insert into settings values ('text_percent', '0')",
        "update settings set value = cast(x'ff' as text) where key = 'theme'",
        "update runs set state = 'nonsense'"
        " where rowid = (select max(rowid) from runs where fault = '')",
        "update runs set state = json_set(state, '$.moves', json('[7]'))",
        "update runs set state = json_set(state, '$.reached_at', json('[]'))",
        "update orders set state = null where status = 'carried-out'",
        "update trains set state = '[]' where shelf = 'vehicles'",
        "update journal set at = 'noon' where id = 1",
    ],
)
def test_an_unreadable_row_stays_until_the_user_sets_it_aside(journal, stored, launch, statement):
    execute(journal, statement)
    before = row_counts(journal)
    for _ in range(2):
        screen = launch()
        found = summary(screen.app)
        screen.tap("Home")
        assert screen.shows("cannot be read and are not shown")
    assert (found["notes"], found["orders"][0]) == (stored["notes"], stored["orders"][0])
    assert all(now >= then for now, then in zip(row_counts(journal), before, strict=True))
    assert starts_a_procedure(screen)

    screen.tap("cannot be read and are not shown")
    screen.tap("Set aside")
    assert "set aside" in screen.app.journal.entries()[0].summary
    summary((screen := launch()).app)
    screen.tap("Home")
    assert not screen.shows("cannot be read")
    assert len(set_aside(journal)) == 1


def test_a_table_that_lacks_a_column_is_damage(journal, stored, app):
    execute(journal, "alter table orders rename column status to stale")
    with closing(App(app.home)) as reopened:
        assert reopened.orders.in_force() == []
        assert isinstance(reopened.database.trouble, DamagedError)
    assert len(set_aside(journal)) == 1


@pytest.mark.parametrize("place", ["$.form.later", "$.form.sections[0].fields[0].later"])
def test_an_unknown_field_ends_no_order_and_no_restriction(journal, stored, home, place):
    execute(journal, f"update orders set state = json_set(state, '{place}', 1)")
    execute(journal, "update runs set state = json_set(state, '$.procedure.later', 1)")
    with closing(App(home, language="en")) as app:
        assert summary(app) == stored
        assert not app.database.unreadable


def test_a_mistaken_query_is_not_taken_for_damage(app):
    with pytest.raises(sqlite3.OperationalError):
        app.database.rows("select nothing_such from journal")
    assert app.database.trouble is None


@pytest.mark.usefixtures("not_windows")
def test_a_second_instance_follows_to_the_new_file(journal, home):
    ruin(journal, root_of(journal, "notes"))
    with closing(App(home)) as one, closing(App(home)) as other:
        other.journal.record("device", "before")
        assert one.personal.notes() == []
        other.journal.record("device", "after")
        assert other.personal.notes() == []
    with closing(App(home)) as app:
        assert [each.summary for each in app.journal.entries()[:2]] == ["after", "before"]
    assert len(set_aside(journal)) == 1


def test_a_newer_database_is_refused_untouched(journal, launch, cli, tmp_path):
    cli.json("backup", tmp_path / "b")
    execute(
        journal, "insert into _sqlite_migrations (migration_set, name) values ('runs', 'later')"
    )
    before = journal.read_bytes()
    assert "newer version" in cli.refused("journal")
    assert "newer version" in cli.refused("restore", tmp_path / "b")
    screen = launch()
    assert screen.shows("newer version")
    assert starts_a_procedure(screen)
    assert journal.read_bytes() == before
    assert not set_aside(journal)
