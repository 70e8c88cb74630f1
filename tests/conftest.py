import json
import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from assistant.base.messages import InputError
from assistant.base.schema import LANGUAGES
from assistant.cli.main import railrules
from assistant.services.app import App
from assistant.ui.display import check_display
from tests.support.clock import Clock
from tests.support.windows import like_windows

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption(
        "--like-windows", action="store_true", help="Refuse to rename or delete an open file."
    )


@pytest.fixture
def windows(monkeypatch):
    return like_windows(monkeypatch)


@pytest.fixture
def not_windows(request):
    if os.name == "nt" or request.config.getoption("--like-windows", False):
        pytest.skip("Windows cannot rename a file that is open")


@pytest.fixture(autouse=True)
def _file_system(request):
    if request.config.getoption("--like-windows", False):
        request.getfixturevalue("windows")


@pytest.hookimpl(tryfirst=True)
def pytest_configure():
    try:
        check_display()
    except InputError as error:
        raise pytest.UsageError(str(error)) from None


@pytest.fixture(scope="session")
def warm_cache(tmp_path_factory):
    """Compiled and indexed content, so that each test does not do that again."""
    app = App(tmp_path_factory.mktemp("warm"))
    for language in LANGUAGES:
        app.content.rulebook(language)
        app.content.translator(language)("Home")
    app.search.prepare()
    return app.cache


@pytest.fixture
def home(tmp_path, warm_cache, monkeypatch):
    home = tmp_path / "home"
    shutil.copytree(warm_cache, home / "cache")
    monkeypatch.setenv("RAILRULES_HOME", str(home))
    return home


@pytest.fixture
def app(home):
    app = App(home, language="en", now=Clock())
    yield app
    app.close()


class Cli:
    def __call__(self, *arguments, typed=None):
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(railrules, words, input=typed, catch_exceptions=False)

    def json(self, *arguments):
        result = self(*arguments, "--json")
        assert result.exit_code == 0, result.output
        return json.loads(result.stdout)

    def refused(self, *arguments):
        """The message of a command that must exit with 2."""
        result = self(*arguments)
        assert result.exit_code == 2, result.output
        return result.stderr


@pytest.fixture
def cli(home):
    return Cli()


@pytest.fixture(scope="session")
def official_documents():
    """The folder that holds sources/ and outside/, which may not be in the repository."""
    folder = os.environ.get("RAILRULES_TEST_DOCUMENTS")
    if not folder:
        pytest.skip("RAILRULES_TEST_DOCUMENTS does not name a folder with the official documents")
    return Path(folder)
