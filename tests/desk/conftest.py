import pytest

from tests.support.desk import DESK


@pytest.fixture
def desk(app):
    app.change_settings(**DESK)
    return app
