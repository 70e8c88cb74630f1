from functools import partial

from tests.fixtures.make_release import fill
from tests.support.devices import linux_only, run_apart
from tests.support.packs import SLOWER, Depot

pytestmark = linux_only
kill = partial(run_apart, "tests.robustness.killer")


def test_all_that_was_acknowledged_survives_100_kills(home):
    result = kill("work", "100")
    assert result["kills"] == 100
    assert result["acknowledged"] > 100


def test_a_killed_installation_leaves_the_old_rules_or_the_new(app, tmp_path):
    depot = Depot(tmp_path / "depot")
    depot.install(app, 1)
    app.close()
    outcomes = kill("install", depot.pack(2, procedure=SLOWER))
    assert [False, [1, 40]] in outcomes
    assert all(found == [2, 30] or (found == [1, 40] and not done) for done, found in outcomes)


def test_a_killed_restore_leaves_the_old_journal_or_the_new(app, cli, tmp_path):
    cli.json("backup", tmp_path / "empty")
    fill(app, tmp_path)
    old = ["0123", len(app.restrictions())]
    app.close()
    outcomes = kill("restore", tmp_path / "empty")
    assert [False, old] in outcomes
    assert all(found == ["", 0] or (found == old and not done) for done, found in outcomes)
