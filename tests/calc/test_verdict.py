"""The verdict on a whole train. The right values of tests/cases/files are model-labelled."""

import pytest
from msgspec.structs import replace

from assistant.base.messages import InputError
from assistant.calc.train_files import read_consist
from tests.support.trains import CASES, locomotive, vehicle, warned

COACHES = [vehicle(brake_weight_t=75)] * 8
FORBIDDEN = "must not run"


@pytest.fixture
def brakes(calc):
    def brakes(*vehicles, **values):
        return calc("brake-ratio", vehicles, **{"formation": "passenger", **values})

    return brakes


@pytest.fixture
def verdict(brakes):
    def verdict(*vehicles, **values):
        figures = brakes(*vehicles, **values).figures
        if figures["may_run"] is False:
            return FORBIDDEN
        return figures["category"], figures["train_vmax_kmh"]

    return verdict


def given(name):
    return read_consist(CASES / "files" / f"{name}.csv")[0]


def wagon(weight=80, **others):
    return vehicle(
        "wagon", weight, 60, **{"position": "V", "vmax_kmh": 120, "length_m": 15} | others
    )


def left_open(result):
    return {(each.vehicle, each.key) for each in result.open_points}


@pytest.mark.parametrize(
    ("name", "expected", "reason"),
    [
        ("leading-brake-isolated", FORBIDDEN, "cff-9.12:1.1.2"),
        ("two-towed-units", ("A 95", 120), "cff-5.1:2.2.2"),
        ("wagon-in-passenger-train", ("A 95", 80), "cff-5.3:5.3.2"),
        ("heavy-unit-at-the-rear", ("R 135", 80), "cff-5.1:1.5"),
    ],
)
def test_the_given_files(brakes, verdict, name, expected, reason):
    assert verdict(*given(name)) == expected
    assert reason in brakes(*given(name)).reasons[0].cites


def test_the_dmi_speed_stays_beside_a_lower_limit(brakes):
    assert brakes(*given("heavy-unit-at-the-rear")).figures["vmax_kmh"] == 200


def test_a_last_coach_isolated_on_the_way(brakes, verdict):
    train, cause = given("last-coach-isolated"), {"unbraked_tail": "on-the-way"}
    result = brakes(*train, required_partial_ratio=40)
    assert result.figures["min_partial_ratio_percent"] == 100
    assert (None, "unbraked_tail") in left_open(result)
    assert verdict(*train, required_partial_ratio=40) == ("R 125", 160)
    assert verdict(*train, unbraked_tail="other") == FORBIDDEN
    assert verdict(*train[:-1], replace(train[-2], brake_weight_t=0)) == FORBIDDEN
    assert verdict(*train, required_partial_ratio=101, **cause) == FORBIDDEN
    assert verdict(*train, required_partial_ratio=101, unit_downhill=True, **cause)[1] == 40
    assert verdict(*train, unbraked_tail="shuttle") == FORBIDDEN
    assert verdict(*train, train[-1], **cause) == FORBIDDEN
    cast_iron = [replace(each, brake_type="cast-iron") for each in train]
    assert verdict(*cast_iron, sob=True, **cause) == FORBIDDEN


def test_a_lost_comma_is_refused_with_its_place():
    with pytest.raises(InputError, match=r"row 3.*Bremsgewicht.*1410 %.*70.5"):
        given("lost-comma")


@pytest.mark.parametrize(
    ("values", "slip"),
    [
        ({"weight_t": 50000, "brake_weight_t": 70000}, "in kg"),
        ({"brake_weight_t": 70000}, "in kg"),
        ({"weight_t": 505}, "comma"),
        ({"weight_t": 505, "axles": ""}, "comma"),
        ({"length_m": 26400}, "in mm"),
        ({"parking_brake_kn": 20000}, "in N"),
        ({"vmax_kmh": 1600}, "comma"),
    ],
)
def test_what_no_vehicle_can_be(values, slip):
    with pytest.raises(InputError, match=slip):
        vehicle(**values)


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"weight": 50, "brake_weight": 700}, "brake_weight"),
        ({"weight": 484000, "brake_weight": 650000}, "weight"),
        ({"weight": 100, "brake_weight": 140, "onboard_ratio": 1400}, "onboard_ratio"),
    ],
)
def test_what_no_train_can_be(brakes, values, field):
    with pytest.raises(InputError) as refusal:
        brakes(**values)
    assert refusal.value.field == field


def test_a_stored_vehicle_is_checked_too(brakes):
    with pytest.raises(InputError, match=r"Vehicle 2.*1410 %"):
        brakes(locomotive(), replace(vehicle(), brake_weight_t=705))


@pytest.mark.parametrize(
    ("weight", "control", "expected"),
    [
        (90, "", ("R 135", 200)),
        (91, "conveyed", ("R 135", 80)),
        (150, "", ("R 135", 80)),
        (151, "", FORBIDDEN),
        (151, "remote", ("R 135", 200)),
        (151, "assisting", ("R 135", 200)),
    ],
)
def test_a_working_unit_at_the_rear(verdict, weight, control, expected):
    rear = locomotive(weight, weight + 20, control=control)
    assert verdict(locomotive(), *COACHES, rear) == expected


def test_the_only_unit_of_a_push_pull_train_is_no_loc_q(verdict):
    assert verdict(*COACHES, locomotive(120, 150)) == ("R 135", 200)
    assert verdict(wagon(), *COACHES, locomotive())[1] == 30
    assert verdict(*COACHES) == FORBIDDEN


def test_working_units_at_three_places_at_most(verdict):
    three = [locomotive(), *COACHES[:2]] * 3
    assert verdict(*three) == ("R 135", 200)
    assert verdict(*three, locomotive()) == FORBIDDEN
    assert verdict(*three, locomotive(control="remote")) == ("R 135", 200)
    assert verdict(*three, locomotive(), formation_fault=True) == ("R 135", 40)


def test_towed_units(brakes, verdict):
    towed, heavy = vehicle("towed", 80, 100), vehicle("towed", 120, 150, axles=6)
    assert verdict(locomotive(), towed, *COACHES) == ("R 135", 200)
    assert verdict(locomotive(), *[towed] * 5, *COACHES) == ("A 95", 120)
    assert verdict(locomotive(), *[towed] * 4, heavy, *COACHES) == FORBIDDEN
    assert verdict(locomotive(), *[heavy] * 5, formation="locomotive") == ("R 115", 125)
    assert verdict(locomotive(), *[towed] * 8, formation="locomotive") == FORBIDDEN
    assert verdict(locomotive(), *COACHES, heavy) == FORBIDDEN
    assert (9, "unit_kind") in left_open(brakes(locomotive(), *COACHES, heavy))
    assert verdict(locomotive(), *COACHES, replace(heavy, unit_kind="railcar"))[0] == "R 135"


def test_locomotives_alone_are_a_locomotive_train(verdict):
    assert verdict(locomotive(unit_class="re-460")) == ("R 115", 125)
    assert verdict(locomotive(unit_kind="multiple-unit")) == ("R 125", 160)


def test_wagons(verdict):
    assert verdict(locomotive(), *COACHES, wagon()) == ("A 95", 120)
    assert verdict(locomotive(), *COACHES, wagon(vmax_kmh=100)) == ("A 95", 100)
    assert verdict(locomotive(), *COACHES, wagon(60, vmax_kmh="", mail_van=True)) == ("R 135", 160)
    assert verdict(locomotive(), wagon(), vehicle(passengers=5), formation="freight-a") == FORBIDDEN


@pytest.mark.parametrize(
    ("weight", "expected"),
    [(80, ("A 95", 120)), (81, ("D 95", 100)), (90, ("D 95", 100)), (91, FORBIDDEN)],
)
def test_axle_loads(verdict, weight, expected):
    assert verdict(locomotive(), wagon(weight), formation="freight-a") == expected


def test_length(verdict):
    assert verdict(locomotive(), *[vehicle()] * 19) == ("R 135", 200)
    assert verdict(locomotive(), *[vehicle()] * 20) == ("A 95", 120)
    assert verdict(locomotive(), *[vehicle()] * 30) == FORBIDDEN


def test_the_slowest_vehicle_governs(brakes, verdict):
    assert verdict(locomotive(vmax_kmh=140), *COACHES) == ("R 135", 140)
    assert (1, "vmax_kmh") in left_open(brakes(locomotive(vmax_kmh=140), *COACHES))


def test_brake_positions_of_heavy_freight_trains(verdict):
    def runs(*vehicles, head="M"):
        return verdict(locomotive(position=head), *vehicles, formation="freight-a") != FORBIDDEN

    in_m = [wagon(position="M")] * 5
    assert runs(*[wagon()] * 7, head="R") and not runs(*[wagon()] * 8, head="R")
    assert not runs(*[wagon(position="R")] * 8)
    assert runs(*[wagon()] * 15) and not runs(*[wagon()] * 16)
    assert runs(*in_m, *[wagon()] * 16) and not runs(*in_m, *[wagon()] * 16, wagon(63))


def test_the_hauled_load(verdict):
    assert verdict(locomotive(normal_load_t=385), *COACHES) != FORBIDDEN
    weakened = locomotive(normal_load_t=650, motors=4, motors_isolated=2)
    assert verdict(weakened, *COACHES) == FORBIDDEN
    heavy = [locomotive(position="M"), *[wagon(position="M")] * 32]
    assert verdict(*heavy, formation="freight-a") == FORBIDDEN


def test_a_steep_slope_joins_the_verdict(brakes, verdict):
    assert verdict(locomotive(e_brake="no"), *COACHES, slope="a") == FORBIDDEN
    assert verdict(locomotive(e_brake="no"), vehicle(), slope="b")[1] == 40
    assert (0, "e_brake") in left_open(brakes(locomotive(), *COACHES, slope="a"))


def test_part_of_a_multiple_units_brakes(verdict):
    unit = locomotive(120, 180, axles=10, unit_kind="multiple-unit", lost_brake_weight_t=40)
    assert verdict(unit) == ("R 115", 160)
    assert verdict(vehicle(intact_percent=50, black_r_t=70), locomotive()) == FORBIDDEN


def test_an_option_without_effect_says_so(brakes, calc):
    totals = {"weight": 100, "brake_weight": 140}
    for option in ({"tilt_off": True}, {"required_partial_ratio": 40}, {"descent": 50}):
        assert warned(brakes(**totals, **option), "has no effect")
    assert warned(brakes(locomotive(), *COACHES, required_partial_ratio=40), "has no effect")
    assert warned(calc("steep-slope", slope="a", e_brake="all", ratio=50), "has no effect")
    assert not brakes(**totals, formation="tilting", tilt_off=True).warnings


SHEET = {
    "hauled_weight": 400,
    "hauled_brake_weight": 545,
    "traction_weight": 84,
    "traction_brake_weight": 105,
}


def test_the_brake_sheets_figures_need_the_locomotive(brakes, verdict):
    assert verdict(**SHEET) == ("R 125", 160)
    assert verdict(**SHEET, lost_brake_weight=75) == ("R 115", 160)
    assert verdict(**SHEET, sheet_category="A", hauled_vmax=100) == ("A 95", 100)
    assert brakes(weight=484, brake_weight=650).figures.items() <= brakes(**SHEET).figures.items()


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"traction_weight": ""}, "traction_weight"),
        ({"lost_brake_weight": 546}, "lost_brake_weight"),
        ({"weight": 484}, "weight"),
        ({"hauled_weight": 0}, "hauled_weight"),
        ({"hauled_weight": 40}, "hauled_brake_weight"),
    ],
)
def test_unusable_figures_from_the_brake_sheet(brakes, change, field):
    with pytest.raises(InputError) as refusal:
        brakes(**SHEET | change)
    assert refusal.value.field == field


def test_the_couplings_are_judged_on_the_climb(brakes, verdict):
    train = [locomotive(position="M"), *[wagon(60, position="M")] * 25]
    assert verdict(*train, formation="freight-a", gradient=24) == ("A 80", 120)
    assert verdict(*train, formation="freight-a", gradient=-26) == ("A 80", 120)
    assert verdict(*train, formation="freight-a", gradient=26) == FORBIDDEN
    loc_q, pushing = (locomotive(control=each) for each in ("conveyed", "assisting"))
    assert verdict(*train, loc_q, formation="freight-a", gradient=26) == FORBIDDEN
    helped = brakes(*train, pushing, formation="freight-a", gradient=26)
    assert helped.figures["may_run"]
    assert any("further back" in str(each.text) for each in helped.open_points)


@pytest.mark.parametrize(
    ("values", "may_run"),
    [
        ({"hauled_weight": 2000}, True),
        ({"hauled_weight": 2100}, False),
        ({"hauled_weight": 1500, "gradient": 26}, False),
        ({"hauled_weight": 1500, "traction_brake_weight": 0}, False),
        ({"hauled_weight": 100, "hauled_brake_weight": 150, "lost_brake_weight": 150}, None),
    ],
)
def test_what_the_brake_sheet_alone_rules_out(brakes, values, may_run):
    sheet = {"hauled_brake_weight": 2400, "traction_weight": 84, "traction_brake_weight": 105}
    assert brakes(**sheet | values).figures["may_run"] is may_run


def test_a_train_without_a_motor_in_service_must_not_run(verdict):
    dead = locomotive(motors=4, motors_isolated=4)
    assert verdict(dead, *COACHES) == FORBIDDEN
    assert verdict(dead, locomotive(), *COACHES) == ("R 135", 200)


def test_a_pushed_train(verdict):
    assert verdict(*COACHES, locomotive(), locomotive(120, 150)) == ("R 135", 200)
    loc_q = locomotive(120, 150, control="conveyed")
    assert verdict(*COACHES, locomotive(), loc_q) == ("R 135", 80)
    unbraked = locomotive(isolated=True)
    assert verdict(*COACHES, unbraked) == FORBIDDEN
    assert verdict(*COACHES, unbraked, unbraked_tail="shuttle-empty") == ("R 115", 160)


def test_a_unit_at_the_lower_end_needs_no_second_option(verdict):
    train = (locomotive(), *COACHES[1:], vehicle(isolated=True))
    assert verdict(*train, required_partial_ratio=110, unit_downhill=True) == ("R 125", 40)
