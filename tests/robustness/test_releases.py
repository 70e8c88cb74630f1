"""What users and operators stored with each release opens, whole, in this one."""

import json
import shutil
from contextlib import closing

import pytest

from assistant import __version__
from assistant.services.app import App
from tests.fixtures.make_release import RELEASES, summary
from tests.support.cab import current_run, tick_page

EVERY_RELEASE = sorted(RELEASES.iterdir())
WITH_OPERATORS_FILES = [each for each in EVERY_RELEASE if (each / "operator").exists()]


def assert_whole(app, release):
    expected = json.loads((release / "expected.json").read_text("utf-8"))
    found = summary(app)
    assert {key: found[key] for key in expected} == expected


def test_this_version_has_its_fixtures():
    assert RELEASES / __version__ in WITH_OPERATORS_FILES


@pytest.mark.parametrize("release", EVERY_RELEASE, ids=lambda path: path.name)
def test_the_data_opens_and_an_open_run_finishes(release, home, launch):
    shutil.copytree(release, home, dirs_exist_ok=True)
    screen = launch()
    app = screen.app
    assert_whole(app, release)
    assert screen.shows("160 km/h")
    [run] = [each for each in app.runs.open_runs() if each.procedure.id == "ch-horn-failure"]
    screen.ui.go("procedure", run_id=run.id)
    tick_page(screen)
    assert current_run(screen).walk.finished and current_run(screen).moves[:2] == (1, 0)
    assert (app.database.trouble, app.library.trouble) == (None, None)


@pytest.mark.parametrize("release", WITH_OPERATORS_FILES, ids=lambda path: path.name)
def test_the_backup_restores(release, home, cli):
    cli.json("restore", release / "operator" / "data.rrbackup")
    expected = json.loads((release / "expected.json").read_text("utf-8"))
    with closing(App(home, language="en")) as app:
        found = summary(app)
    # The restore itself is one more entry.
    journal = found.pop("journal")
    assert all(entry in journal for entry in expected.pop("journal"))
    assert {key: found[key] for key in expected} == expected


@pytest.mark.parametrize("release", WITH_OPERATORS_FILES, ids=lambda path: path.name)
def test_the_packs_install_and_the_layer_keeps_its_approval(release, cli):
    files = release / "operator"
    cli.json("pack", "trust", files / "depot.pub")
    cli.json("pack", "install", files / "rules.rrpack")
    assert cli.json("walk", "ch-invented", "--answers", "1")["vmax_kmh"] == 40
    cli.json("pack", "install", files / "layer.rrpack")
    assert "GSM-R 1300" in cli("walk", "ch-horn-failure", "--answers", "1").stdout
    reviews = cli.json("review", "status", "--content", files / "layer")
    assert [(each["id"], each["by"]) for each in reviews if each["by"]] == [
        ("ch-cab-access", "A test")
    ]
