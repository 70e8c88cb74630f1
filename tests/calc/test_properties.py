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


# Mostly trains that may run, so that there is something to lose.
likely_vehicles = st.builds(
    vehicle,
    role=st.sampled_from([*["coach"] * 5, *ROLES]),
    weight_t=st.integers(45, 95),
    brake_weight_t=st.integers(50, 130),
    position=st.sampled_from("RRRRVM"),
    axles=st.sampled_from(["", 4, 6]),
    vmax_kmh=st.sampled_from(["", 100, 160, 200]),
    isolated=st.sampled_from([*["no"] * 9, "yes"]),
)
likely_trains = st.lists(likely_vehicles, max_size=14).map(lambda rest: [locomotive(), *rest])
journeys = st.fixed_dictionaries(
    {"formation": st.sampled_from(list(FORMATIONS))},
    optional={"required_partial_ratio": st.integers(10, 90)},
)
LIMITS = [{"onboard_ratio": 110}, {"formation_fault": True}, {"slope": "a"}]


def standing(calc, train, journey):
    """The ratio, the category's letter and step, and the speed."""
    figures = calc("brake-ratio", train, **journey).figures
    letter, step = (figures["category"] or "- 0").split()
    return (
        figures["ratio_percent"],
        ("-DARN".index(letter), int(step)),
        figures["train_vmax_kmh"] or 0,
    )


def is_no_better(worse, before):
    return all(new <= old for new, old in zip(worse, before, strict=True))


def with_changed(train, at, **changes):
    return [*train[:at], replace(train[at], **changes), *train[at + 1 :]]


@given(likely_trains, journeys, st.integers(0))
def test_isolating_a_brake_never_raises_category_or_speed(calc, train, journey, at):
    after = standing(calc, with_changed(train, at % len(train), isolated=True), journey)
    before = standing(calc, train, journey)
    # Isolating is the rules' own remedy for a brake in a forbidden position.
    reasons = calc("brake-ratio", train, **journey).reasons
    compared = 2 if any("pct-5:3.3.1" in each.cites for each in reasons) else 3
    assert is_no_better(after[:compared], before[:compared])


@given(likely_trains, journeys, st.sampled_from(LIMITS), st.integers(0), st.integers(10, 79))
def test_adding_a_limit_never_raises_category_or_speed(calc, train, journey, limit, at, speed):
    train = [replace(each, e_brake="no") for each in train]
    before = standing(calc, train, journey)
    assert is_no_better(standing(calc, train, journey | limit), before)
    slower = standing(calc, with_changed(train, at % len(train), vmax_kmh=speed), journey)
    assert is_no_better(slower, before) and slower[2] <= speed


@given(trains, st.sampled_from(list(FORMATIONS)), vehicles, st.integers(0))
def test_an_unbraked_vehicle_more_never_raises_the_ratio(calc, train, formation, extra, at):
    at, journey = at % len(train), {"formation": formation}
    longer = [*train[:at], replace(extra, isolated=True), *train[at:]]
    assert standing(calc, longer, journey)[0] <= standing(calc, train, journey)[0]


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
