import pytest
from hypothesis import given
from hypothesis import strategies as st

from assistant.base.messages import InputError
from assistant.orders.definition import Field
from assistant.orders.filling import LONGEST_TEXT, FormError, read_value
from assistant.orders.speech import spoken
from assistant.orders.writing import in_brief
from tests.support.orders import full_values


def read(kind, text):
    return read_value(Field("a", "A", kind), text)


@pytest.mark.parametrize(
    ("kind", "typed", "value"),
    [
        ("code", " 0123 ", "0123"),
        ("text", "<b>&amp;", "<b>&amp;"),
        ("number", "26,4", "26,4"),
        ("count", "1'400", "1400"),
        ("speed", "40 km/h", "40"),
        ("speed", "40 KM/H", "40"),
        ("time", "10h", "10:00"),
        ("time", "10.05 Uhr", "10:05"),
        ("date", "21. 12. 2026", "2026-12-21"),
        ("date", "21.12.26", "2026-12-21"),
        ("date", "1/2/2027", "2027-02-01"),
        ("time", "9h05", "09:05"),
        ("time", "1005", "10:05"),
        ("tick", "Oui", "yes"),
        ("tick", "no", ""),
        ("yes-no", "nein", "no"),
    ],
)
def test_values_are_read_as_people_type_them(kind, typed, value):
    assert read(kind, typed) == value


def test_a_number_may_bear_its_unit_and_no_other():
    assert read_value(Field("a", "A", "number", unit="t"), "12,5 t") == "12,5"
    assert read_value(Field("a", "A", "number", unit="kN"), "97,6kn") == "97,6"
    with pytest.raises(InputError, match="not a number"):
        read_value(Field("a", "A", "number", unit="t"), "12,5 kg")


@pytest.mark.parametrize(
    ("kind", "typed"),
    [
        *(("speed", typed) for typed in ("0", "-40", "40,5", "nan", "1000")),
        ("number", "inf"),
        ("date", "31.02.2026"),
        ("time", "24:00"),
        ("tick", "maybe"),
        pytest.param("lines", "a" * (LONGEST_TEXT + 1), id="too-long"),
    ],
)
def test_unreadable_values_are_refused(kind, typed):
    with pytest.raises(InputError):
        read(kind, typed)


@given(st.sampled_from(["text", "number", "count", "speed", "date", "time", "tick"]), st.text())
def test_a_value_that_was_read_reads_the_same_again(kind, typed):
    try:
        value = read(kind, typed)
    except InputError:
        return
    assert read(kind, value) == value


@pytest.mark.parametrize(
    ("form_id", "changes", "at_fault"),
    [
        ("ie-1", {"identification": "", "train": " "}, ["train", "identification"]),
        ("ie-1", {"at-km": "", "at-signal": ""}, ["at-km"]),
        ("ie-1", {"speed": ""}, ["speed"]),
        ("ie-1", {"speed-limit": ""}, ["speed"]),
        ("ie-2", {"shunting": "yes"}, ["shunting"]),
        ("ie-3", {"remain": "", "end-of-mission": "", "delete-ma": ""}, ["remain"]),
        ("ie-4", {"revoked": "ls 007"}, ["revoked"]),
        ("ie-5", {"speed-limit": "", "speed": ""}, ["speed-limit"]),
        ("ch-order-1", {"first-signal": ""}, ["first-signal"]),
        ("ch-order-5", {"boards": ""}, ["boards"]),
        ("ch-brake-sheet", {"dangerous-goods": "no"}, ["dangerous-goods-position"]),
        ("fr-run-as-sr", {"to-stabling": "Dijon"}, ["to-stabling"]),
    ],
)
def test_an_incomplete_or_contradictory_form_is_refused(app, form_id, changes, at_fault):
    with pytest.raises(FormError) as refusal:
        app.forms.validate(form_id, full_values(app.forms.get(form_id)) | changes)
    assert [field.id for field, _ in refusal.value.faults] == at_fault


@pytest.mark.parametrize(
    ("text", "code", "said"),
    [
        ("0123", True, "0-1-2-3"),
        ("B 9", False, "Bravo 9"),
        ("b12", True, "Bravo 1-2"),
        ("LS-007", True, "Lima Sierra 0-0-7"),
        ("12.4", True, "1-2 . 4"),
        ("12-14", True, "1-2 – 1-4"),
        ("40 km/h", False, "4-0 km/h"),
        ("Sion", True, "Sion"),
        ("Il y a un PN à la voie 12", False, "Il y a un PN à la voie 1-2"),
    ],
)
def test_digits_are_said_one_by_one_and_letters_spelled(text, code, said):
    assert spoken(text, code=code) == said


@given(st.text("0123456789ABkm/.-,' é"), st.booleans())
def test_no_digit_is_lost_or_moved_when_said(text, code):
    said = spoken(text, code=code)
    assert list(filter(str.isdigit, said)) == list(filter(str.isdigit, text))


def test_a_summary_never_cuts_a_figure():
    text = "Depuis le km 112.45\nau signal B-120 à 100 km/h"
    for length in range(5, len(text)):
        assert set(in_brief(text, length).split()) <= {*text.split(), "…"}
