"""Solving an equation for an unknown, against roots known by algebra."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.unknowns import Span, fixed_at, root_of, samples


def formula(text):
    return compile_formula(parse_formula(text), {})


def root(difference, low, high, **values):
    arrays = {name: np.array(value, dtype=float) for name, value in {"x": low, **values}.items()}
    return root_of(formula(difference), Span("x", low, high))(arrays)


@pytest.mark.parametrize(
    ("difference", "low", "high", "expected"),
    [
        ("(x - 1) * (x - 2) * (x - 3)", 0, 4, 1),
        ("sin(x)", 1, 20, math.pi),
        ("2 - x^2", -3, 3, -math.sqrt(2)),
        ("(x - 1.1) * (x - 1.6) * (x - 9)", 0, 10, 1.1),
        ("x^3 - 2 * x - 5", 0, 10, 2.0945514815423265),  # Wallis's cubic.
        ("exp(x) - 1e6", 0, 40, 6 * math.log(10)),
        ("ln(x) - 1", -5, 5, math.e),
        ("x^2 - 4", 2, 5, 2),
        ("x", -1, 1, 0),
        ("x^2 - 25", 2, 5, 5),
        ("max(x - 3, 0)", 1, 5, 1),
        # One in the range comes before a lower one outside it.
        ("(x - 0.5) * (x - 7)", 1, 10, 7),
    ],
)
def test_the_lowest_root_in_the_range_is_found(difference, low, high, expected):
    assert root(difference, low, high) == pytest.approx(expected, rel=1e-9)


@given(st.lists(st.integers(1, 9), min_size=3, max_size=3, unique=True), st.integers(-6, 6))
def test_the_lowest_root_of_a_cubic_is_found_on_any_scale(wholes, power):
    a, b, c = (whole * 1.01 * 10.0**power for whole in wholes)
    found = root("(x - a) * (x - b) * (x - c)", 0, 10.0 ** (power + 1), a=a, b=b, c=c)
    assert found == pytest.approx(min(a, b, c), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "difference", ["1 / (x - 2.1)", "1 / (x - 3)", "1 / (2.1 - x)^3", "x^2 + 1", "sqrt(-x) + 1"]
)
def test_a_pole_or_a_near_miss_is_no_root(difference):
    assert np.isnan(root(difference, 1, 5))


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (10, 20, 0.5),
        (10, 20, 500),
        (0, 10, 250),
        (0, 0.01, 0.2),
        (-10, -5, -140),
        (-10, -5, 130),
        (-1, 1, -50),
    ],
)
def test_a_root_that_a_slip_moved_out_of_the_range_is_found(low, high, expected):
    assert root("x - a", low, high, a=expected) == pytest.approx(expected)


@pytest.mark.parametrize("low", [0, 0.5])
def test_an_unknown_that_cannot_be_negative_has_no_negative_root(low):
    assert root("x^2 - 400", low, 10) == pytest.approx(20)
    assert np.isnan(root("x + 1", low, 10))


def test_each_variant_of_a_class_has_its_own_root():
    found = root("(x^2 - a) * (x - b)", 1, 10, a=[[4], [49], [400]], b=[5, -1, 0.5])
    assert found == pytest.approx(np.array([[2, 2, 2], [5, 7, 7], [5, 20, 0.5]]))


def test_a_root_and_a_fixed_formula_depend_on_the_other_names():
    assert root_of(formula("a * x - b"), Span("x", 0, 1)).names == ("a", "b")
    fixed = fixed_at(formula("a * x"), {"x": formula("b + a")})
    assert fixed.names == ("a", "b")
    assert fixed({"a": np.array(2.0), "b": np.array(3.0), "x": np.array(9.0)}) == 10


def test_samples_cover_each_range_and_tell_unknowns_apart():
    points = samples([Span(name, 2, 5) for name in "wxyz"])
    for values in points.values():
        assert (values.min(), values.max(), len(set(values))) == (2, 5, 13)
    # Otherwise x could pass for y, or for 7 - y.
    assert np.linalg.matrix_rank([np.ones(13), *points.values()]) == 5
