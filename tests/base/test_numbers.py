import datetime
from decimal import Decimal

import pytest

from assistant.base.messages import InputError
from assistant.base.numbers import parse_count, parse_number, parse_time


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("26,4", "26.4"),
        (" 26.4 ", "26.4"),
        ("1'400", "1400"),
        ("1’400,5", "1400.5"),
        ("1\u202f400", "1400"),
        (",5", "0.5"),
        ("0,125", "0.125"),
    ],
)
def test_numbers_as_people_type_them(text, value):
    assert parse_number(text) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "Enter a number"),
        ("nan", "not a number"),
        ("inf", "not a number"),
        ("1e3", "not a number"),
        ("14'00", "not a number"),
        ("-5", "negative"),
        ("1,400", "two ways"),
        ("1.400", "two ways"),
        ("9" * 12, "too large"),
        ("9" * 9999, "not a number"),
    ],
    ids=lambda value: value[:14],
)
def test_what_is_unclear_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_number(text)


def test_a_count_is_whole():
    assert parse_count("4,0") == 4
    with pytest.raises(InputError, match="whole"):
        parse_count("2,5")


@pytest.mark.parametrize("text", ["9:05", "09h05", "9.05", "0905"])
def test_times_as_people_type_them(text):
    assert parse_time(text) == datetime.time(9, 5)


def test_an_impossible_time_is_refused():
    with pytest.raises(InputError, match="not a time"):
        parse_time("24:10")
