import pytest

from assistant.base.messages import InputError
from tests.support.trains import locomotive, vehicle, warned

LOW_STEPS = [50, 60, 65, 70, 75, 80, 85, 95]
BELOW_R = [(step, f"A {step}", 120) for step in LOW_STEPS]
R = [(105, "R 105", 160), (115, "R 115", 160), (125, "R 125", 160), (135, "R 135", 200)]
BANDS = {
    "tilting": [*BELOW_R, *R, (150, "N 150", 200), (180, "N 180", 200)],
    "passenger": [*BELOW_R, *R, (150, "R 150", 230)],
    "freight-a": [(step, f"A {step}", 120) for step in (*LOW_STEPS, 105, 115)],
    "freight-d": [(step, f"D {step}", 100) for step in (*LOW_STEPS, 105, 115)],
    "locomotive": [(105, "R 105", 125), (115, "R 115", 125)],
}


@pytest.fixture
def brakes(calc):
    def brakes(*vehicles, **values):
        return calc("brake-ratio", vehicles, **{"formation": "passenger", **values})

    return brakes


@pytest.mark.parametrize("formation", BANDS)
def test_both_sides_of_every_band_edge(brakes, formation):
    def entry(ratio):
        figures = brakes(weight=100, brake_weight=ratio, formation=formation).figures
        return figures["category"], figures["vmax_kmh"]

    below = (None, None)
    for edge, *reached in BANDS[formation]:
        assert (entry(edge - 1), entry(edge)) == (below, tuple(reached))
        below = tuple(reached)
    assert entry(300) == below


def test_typed_weights_are_rounded_half_up_first(brakes):
    assert brakes(weight="26,5", brake_weight="28.4").figures["ratio_percent"] == 104
    with pytest.raises(InputError, match="at least 1"):
        brakes(weight="0.4", brake_weight=1)


def test_tilting_off_changes_the_etcs_category_and_says_what_is_open(brakes):
    result = brakes(weight=100, brake_weight=160, formation="tilting", tilt_off=True)
    assert result.figures["etcs_train_category"] == "PASS 3"
    assert warned(result, "Category N")


def test_only_a_lower_onboard_value_governs(brakes):
    lower, higher = (brakes(weight=100, brake_weight=130, onboard_ratio=n) for n in (120, 160))
    assert (lower.figures["ratio_percent"], higher.figures["ratio_percent"]) == (120, 130)
    assert warned(lower, "on-board") and not higher.warnings
    assert lower.figures["missing_brake_weight_t"] is None


@pytest.mark.parametrize("weight", [84, 200, 333, 1321])
def test_the_missing_brake_weight_is_just_enough(brakes, weight):
    first = brakes(weight=weight, brake_weight=weight).figures
    enough = weight + first["missing_brake_weight_t"]
    assert brakes(weight=weight, brake_weight=enough).figures["category"] == "R 105"
    assert brakes(weight=weight, brake_weight=enough - 1).figures["category"] == "A 95"


@pytest.mark.parametrize(
    ("length", "counted"),
    [(500, 100), (500.1, 95), (600, 95), (601, 90), (700, 90), (701, 85), (800, 85), (801, 80)],
)
def test_long_freight_trains(brakes, length, counted):
    train = (locomotive(84, 72, position="M"), vehicle("wagon", 90, 100, length_m=length))
    assert brakes(*train, formation="freight-a").figures["brake_weight_t"] == 58 + counted
    assert brakes(*train).figures["brake_weight_t"] == 158


@pytest.mark.parametrize(
    ("formation", "length", "too_long"),
    [("passenger", 475, 0), ("passenger", 476, 1), ("freight-a", 725, 0), ("freight-a", 726, 1)],
)
def test_excess_length(brakes, formation, length, too_long):
    result = brakes(locomotive(), vehicle(length_m=length), formation=formation)
    assert warned(result, "longer than") == too_long


def test_an_unknown_length_is_an_average_only_in_passenger_trains(brakes):
    train = (locomotive(length_m=18.5), vehicle(length_m=""))
    assert brakes(*train).figures["length_m"] == 44
    assert brakes(*train, formation="locomotive").figures["length_m"] is None
    with pytest.raises(InputError, match=r"Vehicle 2.*length_m"):
        brakes(*train, formation="freight-a")


def test_an_unknown_brake_weight_is_not_zero(brakes):
    with pytest.raises(InputError, match="brake_weight_t"):
        brakes(locomotive(), vehicle(brake_weight_t=""))


def test_a_complementary_brake_counts_for_the_partial_ratio_only(brakes):
    towed = vehicle("towed", 80, 57, complementary_brake=True)
    figures = brakes(locomotive(), vehicle(isolated=True), towed).figures
    assert (figures["brake_weight_t"], figures["min_partial_ratio_percent"]) == (105, 44)
    assert figures["weakest_coupling"] == 1


def test_a_partly_isolated_coach_counts_a_share_of_the_black_value(brakes):
    coach = vehicle(brake_weight_t=90, black_r_t=71, intact_percent=50)
    assert brakes(locomotive(), coach).figures["brake_weight_t"] == 105 + 36
    with pytest.raises(InputError, match="black_r_t"):
        brakes(locomotive(), vehicle(intact_percent=50))


def test_the_head_is_checked_up_to_the_fifth_hauled_vehicle(brakes):
    unbraked, braked = vehicle("wagon", 56, isolated=True), vehicle("wagon", 80, 70, position="V")
    train = (locomotive(120, 90, position="M"), *[unbraked] * 6, *[braked] * 12)
    for required, sufficient in ((18, True), (19, False)):
        figures = brakes(*train, formation="freight-a", required_partial_ratio=required).figures
        assert (figures["min_partial_ratio_percent"], figures["weakest_coupling"]) == (18, 6)
        assert figures["partial_ratio_sufficient"] is sufficient
    assert brakes(*train).figures["partial_ratio_sufficient"] is None


def test_unbraked_ends_are_warned_of(brakes):
    assert warned(brakes(locomotive(isolated=True), vehicle()), "first vehicle")
    assert brakes(locomotive(isolated=True)).figures["min_partial_ratio_percent"] == 0
    result = brakes(locomotive(), *[vehicle()] * 3, vehicle(brake_weight_t=0))
    assert warned(result, "last vehicle")
    assert any("140 t ÷ 150 t = 93 %" in str(line.text) for line in result.workings)


@pytest.mark.parametrize(
    ("axles", "bogies", "category"), [(12, 1, "R 125"), (13, 1, "A 95"), (4, 0, "A 95")]
)
def test_category_r_on_the_sob_lines_needs_mg_brakes(brakes, axles, bogies, category):
    coach = vehicle(brake_type="disc", axles=axles, mg_bogies=bogies)
    result = brakes(locomotive(brake_type="cast-iron"), coach, sob=True)
    assert result.figures["category"] == category


@pytest.mark.parametrize(
    ("descent", "speed", "counted"), [(45, 49, 70), (46, 50, 70), (46, 49, 45)]
)
def test_cast_iron_r_brakes_on_a_steep_descent(brakes, descent, speed, counted):
    coach = vehicle(changeover_kmh=50, brake_weight_v_t=45)
    result = brakes(locomotive(), coach, descent=descent, line_speed=speed)
    assert result.figures["hauled_brake_weight_t"] == counted
