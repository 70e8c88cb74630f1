import pytest

from assistant.services.app import App


@pytest.fixture(scope="session")
def search(tmp_path_factory, warm_cache):
    """Over the shipped content, for tests that change nothing."""
    app = App(tmp_path_factory.mktemp("search"), cache=warm_cache, language="fr")
    yield app.search
    app.close()
