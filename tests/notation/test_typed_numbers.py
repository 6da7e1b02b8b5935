"""A typed number's value, and the least and the greatest value that round to it."""

import math
from dataclasses import astuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pauta.notation.typed.answers import Unreadable, is_blank, read_quantity
from pauta.notation.units.grammar import parse_unit


def read(typed, unit="", **options):
    return read_quantity(typed, parse_unit(unit), **options)


def values(typed, unit=""):
    return [reading.value for reading in read(typed, unit).readings]


@pytest.mark.parametrize(
    ("typed", "unit", "value", "low", "high"),
    [
        ("2.46", "", 2.46, 2.455, 2.465),
        ("-2.46", "", -2.46, -2.465, -2.455),
        ("- 2.46 cm", "mm", -24.6, -24.65, -24.55),
        ("2.50", "", 2.5, 2.495, 2.505),
        ("2500", "", 2500, 2450, 2550),
        ("3", "", 3, 2.95, 3.05),
        ("100", "", 100, 99.5, 105),
        ("0.0120", "", 0.012, 0.01195, 0.01205),
        ("4.7e-3", "", 0.0047, 0.00465, 0.00475),
        ("10^6", "", 1e6, 0.995e6, 1.05e6),
        ("1e-100", "", 1e-100, 0.995e-100, 1.05e-100),
        ("0.00", "", 0, 0, 0),
        ("zero", "", 0, 0, 0),
        ("1 3/4", "", 1.75, 1.75, 1.75),
        ("3π/4", "", 0.75 * math.pi, 0.75 * math.pi, 0.75 * math.pi),
        ("130 mil ciclos", "cycles", 130e3, 125e3, 135e3),
        ("2.4 million", "", 2.4e6, 2.35e6, 2.45e6),
        ("25°30'", "deg", 25.5, 25 + 29.5 / 60, 25 + 30.5 / 60),
        ("25°30'36\"", "deg", 25.51, 25.5 + 35.5 / 3600, 25.5 + 36.5 / 3600),
        ("-inf", "", -math.inf, -math.inf, -math.inf),
    ],
)
def test_what_a_number_stands_for(typed, unit, value, low, high):
    (reading,) = read(typed, unit).readings
    assert astuple(reading) == pytest.approx((value, low, high), rel=1e-12, abs=0)


@given(
    st.floats(1e-9, 1e9), st.sampled_from((1, -1)), st.integers(2, 6), st.sampled_from(("", " m"))
)
def test_a_value_lies_within_what_its_rounding_stands_for(size, sign, figures, unit):
    (reading,) = read(f"{sign * size:.{figures - 1}e}{unit}", "m").readings
    assert reading.low - 1e-12 * size <= sign * size <= reading.high + 1e-12 * size
    assert reading.high - reading.low <= 1.06 * size / 10 ** (figures - 1)


@pytest.mark.parametrize("typed", ["1e101", "1e-101", "5/0", "1" * 201, "0." + "1" * 199])
def test_a_number_beyond_reason_is_unreadable(typed):
    assert isinstance(read(typed), Unreadable)


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("about 12 mm", "mm", [12]),
        ("12 mm aprox.", "mm", [12]),
        ("a" * 195 + " = 12", "mm", [12]),
        ("12.4 = 12", "mm", [12]),
        ("t = 0.1 d = 4 mm", "mm", [4]),
        ("Se = 0.5 Sut = -315 MPa", "MPa", [-315]),
        ("Se = 0.5 Sut = 1.500 MPa", "MPa", [1.5, 1500]),
        ("140 °C", "K", [413.15]),
        ("150 °C", "K", [423.15]),
        ("-200 °C", "K", [73.15]),
        ("77 °F", "degC", [25]),
    ],
)
def test_the_answer_among_other_words(typed, unit, expected):
    assert values(typed, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    "typed",
    [
        "12 or x = 15",
        "no; x = 15",
        "x <= 15",
        "x != 15",
        "13 = 12",
        "a = 2 b = 20 mm",
        "inf bananas",
    ],
)
def test_two_answers_or_a_bound_are_unreadable(typed):
    assert read(typed, "mm") == Unreadable(typed)


@pytest.mark.parametrize(
    ("typed", "part"),
    [("x = 12 bananas", "bananas"), ("3 = x =", "3 = x ="), ("1 " * 101, "1 " * 20 + "…")],
)
def test_what_cannot_be_read_is_named(typed, part):
    assert read(typed, "mm") == Unreadable(part)


def test_a_unit_is_missed_on_a_number_but_not_on_infinity():
    has_unit = [read(typed, "mm").has_unit for typed in ("12", "12 -", "12 mm", "∞")]
    assert has_unit == [False, False, True, True]


def test_a_dash_is_blank_and_a_zero_is_not():
    assert [is_blank(typed) for typed in ("", " – ", "0", "-0")] == [True, True, False, False]


@pytest.mark.parametrize(
    ("typed", "unit", "meant"),
    [
        ("1,5 [A]", "mA", [1500]),
        ("12 (A)", "mA", [12000]),
        ("12 [A]", "V", []),
        ("2 bar(a)", "kPa", [200]),
        ("0.2 MPa (A)", "kPa", [200]),
        ("20 N/cm² (a)", "kPa", [200]),
    ],
)
def test_an_a_in_brackets_means_absolute_only_after_a_pressure(typed, unit, meant):
    assert values(typed, unit) == pytest.approx(meant)


@pytest.mark.parametrize("typed", ["200 micros", "2 gigas", "5 cents"])
def test_a_word_that_scales_a_number_is_not_a_thing_counted(typed):
    assert isinstance(read(typed), Unreadable)
