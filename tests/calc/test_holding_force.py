import pytest

from assistant.base.messages import InputError
from assistant.calc.train_files import read_consist
from tests.support.trains import PASSENGER, locomotive, table_for, vehicle


@pytest.fixture
def held(calc):
    def held(vehicles, required, **others):
        figures = calc("holding-force", vehicles, required_kn=required, **others).figures
        return figures["available_kn"], figures["scotches"], figures["sufficient"]

    return held


@pytest.mark.parametrize(
    ("required", "expected"),
    [
        (90, (90, 0, True)),
        (91, (165, 3, True)),
        (165, (165, 3, True)),
        (166, (190, 4, True)),
        (390, (390, 12, True)),
        (391, (415, 13, True)),
        (490, (490, 16, True)),
        (491, (490, 16, False)),
    ],
)
def test_the_order_of_use(held, required, expected):
    assert held(read_consist(PASSENGER)[0], required) == expected


def test_a_parking_brake_holds_no_more_than_the_weight(held):
    unmarked = vehicle(parking_brake_kn="", parking_brake_unmarked=True)
    assert held([vehicle("wagon", 22, 22, parking_brake_kn=36), unmarked], 1) == (42, 0, True)


def test_on_a_wagon_one_scotch_replaces_the_parking_brake(held):
    heavy, light = (vehicle("wagon", weight, parking_brake_kn=25) for weight in (90, 24))
    assert held([heavy, light], 500) == (40 + 24, 1, False)


@pytest.mark.parametrize(("gradient", "force"), [(50, 25), (51, 0), (-51, 0)])
def test_scotches_count_up_to_50_per_mille(held, gradient, force):
    assert held([locomotive(), vehicle()], 20, gradient=gradient)[0] == force


def test_unknown_is_refused_where_it_matters(held):
    with pytest.raises(InputError, match="parking_brake_kn"):
        held([vehicle(parking_brake_kn="")], 10)
    train = [locomotive(parking_brake_kn=50), vehicle(axles="")]
    assert held(train, 50) == (50, 0, True)
    with pytest.raises(InputError, match="axles"):
        held(train, 51)


def test_the_required_force_from_a_table(calc, tmp_path):
    path = tmp_path / "forces.csv"
    path.write_text("poids;déclivité;effort de retenue\n50;10;7\n100;10;14\n100;20;28\n", "utf-8")
    table = table_for(path, "holding-force")
    result = calc("holding-force", [locomotive()], table, gradient=11)
    assert result.figures["required_kn"] == 28
    with pytest.raises(InputError, match="no row"):
        calc("holding-force", [locomotive(101)], table, gradient=10)


@pytest.mark.parametrize(
    ("gradient", "required", "scotches"),
    [(20, 50, 0), (21, 50, 1), (-21, 50, 1), (21, 60, 2), (21, 90, 3), (51, 50, 1)],
)
def test_above_20_per_mille_one_scotch_comes_on_top(held, gradient, required, scotches):
    train = [locomotive(parking_brake_kn=50), vehicle(), vehicle()]
    assert held(train, required, gradient=gradient)[1:] == (scotches, True)
