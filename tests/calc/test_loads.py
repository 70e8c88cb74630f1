from decimal import Decimal
from itertools import pairwise

import pytest

from assistant.base.messages import InputError
from assistant.calc.train import UserTable
from tests.support.trains import LOADS, locomotive, table_for, vehicle

COUPLINGS = {
    **{12: 2500, 14: 2200, 16: 2100, 18: 1900, 20: 1700, 22: 1600, 24: 1500, 26: 1400, 28: 1300},
    **{30: 1200, 32: 1150, 34: 1100, 36: 1050, 38: 1000, 40: 950, 45: 850, 50: 800},
}


def test_both_sides_of_every_coupling_row(calc):
    def load(gradient, **others):
        return calc("coupling-load", gradient=gradient, **others).figures["max_load_t"]

    for edge, steeper in pairwise(COUPLINGS):
        assert (load(edge), load(f"{edge}.1")) == (COUPLINGS[edge], COUPLINGS[steeper])
    assert (load(0), load(50), load(16, six_tenths=True), load(18, six_tenths=True)) == (
        (2500, 800, 1200, 1140)
    )
    assert (load(16, passenger=True), load(18, passenger=True)) == (2000, 1900)
    for outside in ("50.1", "-1"):
        with pytest.raises(InputError):
            load(outside)


@pytest.mark.parametrize(
    ("gradient", "load"), [(-30, 2000), (0, 2000), (11, 1150), (15, 1150), (16, 1100), (28, 630)]
)
def test_the_normal_load_from_a_table(calc, gradient, load):
    table = table_for(LOADS, "reduced-load")
    result = calc("reduced-load", table=table, gradient=gradient, motors=4, isolated=0)
    assert result.figures["normal_load_t"] == load


def test_no_row_is_made_up_below_the_first(calc):
    table = UserTable("mine", ((Decimal(5), Decimal(900)), (Decimal(9), Decimal(800))))
    with pytest.raises(InputError, match="no row"):
        calc("reduced-load", table=table, gradient=4, motors=4, isolated=0)


def test_arithmetic_is_exact(calc):
    assert calc("reduced-load", normal_load=660, motors=6, isolated=5).figures["max_load_t"] == 125


def test_several_units_add_up_within_the_coupling_load(calc):
    units = (locomotive(motors=4, motors_isolated=1), locomotive(normal_load_t=900))
    train = (*units, *[vehicle("wagon", 80)] * 20)
    keys = ("reduced_load_t", "max_load_t", "governed_by", "overload_t", "vehicles_off")
    for gradient, expected in (
        (24, (1387, 1402, "traction", 198, 3)),
        (28, (1387, 1300, "coupling", 300, 4)),
    ):
        figures = calc("reduced-load", train, normal_load=650, gradient=gradient).figures
        assert tuple(figures[key] for key in keys) == expected


def test_a_typed_value_never_silently_gives_way_to_the_train(calc):
    with pytest.raises(InputError, match="comes from the train"):
        calc("reduced-load", [locomotive(motors=4)], normal_load=650, motors=4, isolated=2)


@pytest.mark.parametrize(("count", "tonnes"), [(0, 0), (10, 0), (11, 1), (20, 1), (50, 2), (51, 3)])
def test_passengers(calc, count, tonnes):
    assert calc("passenger-load", passengers=count).figures["supplement_t"] == tonnes


def test_other_supplements(calc):
    counts = {"luggage_compartments": 1, "luggage_vans": 2, "post_containers": 3, "post_wagons": 1}
    result = calc("passenger-load", **counts, cars=4, minibuses=2, road_vehicles=9, tare=100)
    assert (result.figures["supplement_t"], result.figures["weight_t"]) == (75, 175)


def test_a_vehicle_s_supplements_count_in_the_train_weight(calc):
    train = (locomotive(), vehicle(passengers=71, cargo="luggage-compartments"))
    assert calc("brake-ratio", train, formation="passenger").figures["weight_t"] == 84 + 57
    assert calc("passenger-load", train).figures["supplement_t"] == 7
