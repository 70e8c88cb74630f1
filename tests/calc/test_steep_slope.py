import pytest

from assistant.base.messages import InputError
from tests.support.trains import locomotive, vehicle, warned


@pytest.mark.parametrize(
    ("slope", "e_brake", "ratio", "braked", "expected"),
    [
        ("a", "all", 50, 0, ("allowed", None)),
        ("a", "none", 150, 300, ("forbidden", None)),
        ("a", "failed", 75, 84, ("restricted", 40)),
        ("a", "failed", 74, 84, ("next-station", 40)),
        ("a", "failed", 75, 83, ("next-station", 40)),
        ("b", "none", 75, 84, ("allowed", None)),
        ("b", "none", 74, 84, ("restricted", 40)),
        ("b", "failed", 75, 84, ("allowed", None)),
        ("b", "failed", 75, 83, ("restricted", 40)),
    ],
)
def test_verdicts(calc, slope, e_brake, ratio, braked, expected):
    values = {"ratio": ratio, "braked_weight": braked, "units_weight": 84}
    figures = calc("steep-slope", slope=slope, e_brake=e_brake, **values).figures
    assert (figures["verdict"], figures["vmax_kmh"]) == expected


@pytest.fixture
def verdict(calc):
    def verdict(slope, *vehicles, formation="passenger", **others):
        result = calc("steep-slope", vehicles, slope=slope, formation=formation, **others)
        return result.figures["verdict"]

    return verdict


@pytest.mark.parametrize(
    ("unit_class", "limits"),
    [
        ("re-420", (420, 210)),
        ("re-460", (420, 210)),
        ("rbde-560", (210, 120)),
        ("re-460-half", (90, 90)),
        ("am-843", (90, 90)),
    ],
)
def test_weight_limits_of_mixed_trains(verdict, unit_class, limits):
    leader = locomotive(e_brake="yes", unit_class=unit_class)
    for formation, limit in zip(("locomotive", "passenger"), limits, strict=True):
        assert (
            verdict("a", leader, vehicle("towed", limit, axles=24), formation=formation)
            == "allowed"
        )
        assert (
            verdict("a", leader, vehicle("towed", limit + 1, axles=24), formation=formation)
            == "forbidden"
        )


def test_nothing_is_guessed(verdict):
    other = locomotive(e_brake="yes", unit_class="other")
    assert verdict("a", other, vehicle("towed")) == "no-row"
    with pytest.raises(InputError, match="e_brake"):
        verdict("a", locomotive())


def test_a_re_460_on_the_sob_lines(verdict):
    train = (locomotive(e_brake="yes", unit_class="re-460"), vehicle(), vehicle())
    assert verdict("sob", *train) == "allowed"
    assert verdict("sob", train[0]) == "forbidden"
    assert verdict("sob", *train, e_brake_fails=True) == "next-station"
    assert verdict("a", *train, e_brake_fails=True) == "restricted"


def test_unbraked_coaches_do_not_count_and_a_towed_re_460_bars_the_slow_descent(verdict):
    leader = locomotive(e_brake="no")
    assert verdict("b", leader, vehicle(), vehicle(isolated=True)) == "restricted"
    assert verdict("b", leader, vehicle("towed", unit_class="re-460")) == "forbidden"


def test_composite_blocks_on_a_power_unit_bar_the_slow_descent(verdict):
    assert verdict("b", locomotive(e_brake="no", brake_type="cast-iron")) == "restricted"
    assert verdict("b", locomotive(e_brake="no", brake_type="composite")) == "forbidden"


@pytest.mark.parametrize("isolated", ["yes", "no"])
def test_a_verdict_does_not_vouch_for_unbraked_vehicles(calc, isolated):
    result = calc("steep-slope", [locomotive(e_brake="yes"), vehicle(isolated=isolated)], slope="a")
    assert warned(result, "has unbraked vehicles") == (isolated == "yes")
