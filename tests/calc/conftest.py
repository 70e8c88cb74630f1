import pytest

from assistant.calc.calculate import calculate
from assistant.services.app import App
from tests.support.trains import typed


@pytest.fixture(scope="session")
def calc(warm_cache):
    rulebook = App(warm_cache.parent).source_rulebook

    def calc(calculator, vehicles=(), table=None, **values):
        return calculate(rulebook, calculator, typed(**values), vehicles, table)

    return calc
