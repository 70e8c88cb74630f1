from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from assistant.calc.inputs import FORMATIONS
from assistant.calc.train_files import read_consist, write_consist
from assistant.calc.vehicle import ROLES
from tests.support.trains import locomotive, vehicle


def decimals(low, high):
    return st.integers(low * 1000, high * 1000).map(lambda n: f"{n // 1000}.{n % 1000:03}0")


amounts = decimals(1, 150)
vehicles = st.builds(
    vehicle,
    role=st.sampled_from(list(ROLES)),
    weight_t=decimals(40, 100),
    brake_weight_t=decimals(1, 120),
    length_m=amounts,
    position=st.sampled_from("RVM"),
    isolated=st.sampled_from(["no", "no", "yes"]),
    parking_brake_kn=st.sampled_from(["", "0", "20"]),
    vehicle=st.text("aé1 ,;\t\"'=+-@<\n", max_size=8),
)
trains = st.lists(vehicles, min_size=1, max_size=12)


def standing(calc, train, formation):
    figures = calc("brake-ratio", train, formation=formation).figures
    return figures["ratio_percent"], int((figures["category"] or "- 0").split()[1])


@given(trains, st.sampled_from(list(FORMATIONS)), vehicles, st.integers(0))
def test_less_braking_never_raises_the_ratio_or_the_category(calc, train, formation, extra, at):
    at %= len(train)
    ratio, category = standing(calc, train, formation)
    isolated = [*train[:at], replace(train[at], isolated=True), *train[at + 1 :]]
    longer = [*train[:at], replace(extra, isolated=True), *train[at:]]
    for worse in (isolated, longer):
        new_ratio, new_category = standing(calc, worse, formation)
        assert new_ratio <= ratio and new_category <= category


@given(amounts, st.integers(1, 16), st.integers(0, 50), st.booleans())
def test_isolating_a_motor_never_raises_the_load(calc, normal, motors, gradient, helped):
    others = [locomotive(normal_load_t=700)] * helped
    loads = [
        calc(
            "reduced-load",
            [locomotive(motors=motors, motors_isolated=isolated), *others],
            normal_load=normal,
            gradient=gradient,
        ).figures["max_load_t"]
        for isolated in range(motors + 1)
    ]
    assert loads == sorted(loads, reverse=True)


@given(trains)
def test_a_saved_consist_loads_back_the_same(tmp_path_factory, train):
    path = tmp_path_factory.getbasetemp() / "consist.csv"
    write_consist(path, train)
    assert read_consist(path) == (tuple(train), None)
