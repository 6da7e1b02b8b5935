"""Solving an equation for an unknown, against roots known by algebra."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.roots import FAMILIES, misses
from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.unknowns import Span, fixed_at, root_of, sample_shares
from pauta.notation.roots.residual import Residual


def formula(text):
    return compile_formula(parse_formula(text), {})


def root(difference, low, high, **values):
    arrays = {name: np.array(value, dtype=float) for name, value in {"x": low, **values}.items()}
    return root_of(formula(difference), Span("x", low, high), {})(arrays)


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
        ("1200 * x^-0.1 - 600", 1, 1e9, 1024),
        ("x * tan(x) - 5", 0, 10, 1.3138377164928983),
        ("(x - 1) * (x - 3) * (x - 50)", 0, 100, 1),
        ("sqrt(101 - x) - 2 * sqrt(x - 100)", 0, 200, 100.2),
        ("x * (x + 1) * (x - 1)", -1e9, 1e9, -1),
        ("exp(x) - 1", -1, 3, 0),
        ("cos(x) - 1", -1, 3, 0),
        ("ln(x) + 50", 0, 1e30, math.exp(-50)),
        ("sqrt(x - 2.2)", 0, 7, 2.2),
        ("if(x < 3, -1, 5 - x)", 0, 7, 5),
        ("1 / x - 4", -1, 1, 0.25),
        ("(x - sin(x)) / x^3 - 1 / pi^2", 0, 5, math.pi),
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


@pytest.mark.parametrize(
    "difference", ["1 - exp(-x) - 1", "x * exp(-x)", "(1 - exp(-x) - 1) * (x - 900)"]
)
def test_a_limit_that_is_only_approached_gives_no_root(difference):
    assert np.isnan(root(difference, 1, 1000))


@pytest.mark.parametrize("difference", ["sin((x - 1.25) / x) - 0.5", "tan((x - 8 - x) / x) - 0.7"])
def test_roots_that_crowd_without_end_have_no_lowest(difference):
    assert np.isnan(root(difference, 0, 10))


def test_a_search_that_cannot_be_finished_gives_no_root_rather_than_a_higher_one():
    assert np.isnan(root("(2 * sin(1e7 * x) - sin(1e7 * x) + 1.01) * (x - 9)", 1, 10))


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.name)
def test_equations_built_from_a_known_root_give_it_back(family):
    assert misses(family, count=25) == (0, 0)


def test_an_expression_that_can_only_be_called_is_solved_too():
    factors = np.array([[1.0], [5.0]])
    values = {"x": np.array(1.0), "Bi": np.array([5.0, 1.0])}
    values["f"] = lambda inner: inner["x"] * np.tan(inner["x"]) * factors
    found = root_of(formula("f - Bi"), Span("x", 0, 10), {})(values)
    # The first eigenvalues of a plane wall, as heat transfer texts list them.
    assert found == pytest.approx(np.array([[1.3138, 0.8603], [0.8603, 0.4328]]), abs=5e-5)


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"{name}({', '.join(['x', '1 - x'][: row.arguments])})"
            for name, row in FUNCTIONS.items()
        ),
        *("x^2", "x^-1", "x^-2", "x^0.3", "x^-0.3", "2^x", "abs(x)^x", "(x - 1) / (x + 1) * -x"),
        "if(x > 1 and not x >= 2 or x < -3, x, -x)",
        "if(sqrt(x) != 1, 1, 2)",
        "sin(1 / x)",
    ],
)
def test_bounds_hold_every_value_between_their_ends(text):
    chance = np.random.default_rng(1)
    low = chance.uniform(-7, 7, 500)
    high = low + 10 ** chance.uniform(-3, 1, 500)
    with np.errstate(all="ignore"):
        least, most = Residual(formula(text), "x", {}, {}).over(np.zeros(500, int), low, high)
    values = formula(text)({"x": np.linspace(low, high, 60)})
    slack = 1e-12 * np.abs(values)
    assert (np.isnan(values) | ((least - slack <= values) & (values <= most + slack))).all()


def test_each_variant_of_a_class_has_its_own_root():
    found = root("(x^2 - a) * (x - b)", 1, 10, a=[[4], [49], [400]], b=[5, -1, 0.5])
    assert found == pytest.approx(np.array([[2, 2, 2], [5, 7, 7], [5, 20, 0.5]]))


def test_a_root_and_a_fixed_formula_depend_on_the_other_names():
    assert root_of(formula("a * x - b"), Span("x", 0, 1), {}).names == ("a", "b")
    fixed = fixed_at(formula("a * x"), {"x": formula("b + a")})
    assert fixed.names == ("a", "b")
    assert fixed({"a": np.array(2.0), "b": np.array(3.0), "x": np.array(9.0)}) == 10


def test_samples_cover_each_range_and_tell_unknowns_apart():
    points = {name: Span(name, 2, 5).at(sample_shares(at)) for at, name in enumerate("wxyz")}
    for values in points.values():
        assert (values.min(), values.max(), len(set(values))) == (2, 5, 13)
    # Otherwise x could pass for y, or for 7 - y.
    assert np.linalg.matrix_rank([np.ones(13), *points.values()]) == 5
