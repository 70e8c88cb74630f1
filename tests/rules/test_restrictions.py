from hypothesis import given
from hypothesis import strategies as st

from assistant.rules.loader import ContentFolder
from assistant.rules.procedure import Restriction
from assistant.rules.restrictions import Limits, add_up
from assistant.rules.situation import situation_after
from assistant.rules.walk import walk_with
from tests.support.content import content_folder

speeds = st.lists(st.integers(1, 300), min_size=1)


@given(speeds)
def test_the_lowest_speed_governs(values):
    assert add_up(Restriction(vmax_kmh=v) for v in values) == Limits(vmax_kmh=min(values))


@given(speeds)
def test_a_prohibition_beats_any_speed(values):
    limits = [*(Restriction(vmax_kmh=v) for v in values), Restriction(stop=True)]
    assert add_up(limits) == add_up(reversed(limits)) == Limits(stop=True)


def test_a_prohibition_from_a_named_place_keeps_the_speed_and_going_back_withdraws_both(tmp_path):
    book = ContentFolder(content_folder(tmp_path)).rulebook
    walk = walk_with(book.whole("ch-invented"), [0])

    def limits(way):
        return situation_after([way], book).limits

    assert limits(walk) == Limits(vmax_kmh=40, stop=True, stop_at=("la prochaine gare",))
    assert limits(walk.back_to(1)) == Limits(vmax_kmh=40)
    assert limits(walk.back_to(0)) == Limits()
    assert limits(walk.back_to(0).forward(1)) == Limits(stop=True)
