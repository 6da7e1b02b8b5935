import contextlib
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pauta.notation import NotationError
from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.dimensions import Scope, measure_of
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.maths import Letter, plain_maths
from pauta.notation.typesetting.quantities import default_symbol
from pauta.notation.units.grammar import parse_unit


def value(text, **names):
    formula = compile_formula(parse_formula(text), {})
    return float(formula({name: np.array(each, dtype=float) for name, each in names.items()}))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2^3^2", 512),
        ("8 / 4 / 2", 1),
        ("10 - 3 - 2", 5),
        ("2**3 × 2", 16),
        ("10²³ * 10⁻²⁰ * 2³", 8000),
        ("15.24 [mm] / 7.62 [mm]", 2),
        ("4.51 * (630 [MPa] / [MPa])^-0.265", 4.51 * 630**-0.265),
        ("sin(30 [deg]) + log10(1000) + ln(exp(2))", 5.5),
        ("cos(90 [deg])", 0),
        ("if(1 < 2 < 3 and not 2 > 3, max(1, 5, 2), 0)", 5),
        ("if(0.1 + 0.2 <= 0.3, 1, 0)", 1),
        ("if(1 > 2 and sqrt(-1) > 0, 1, 7)", 7),
        ("600 / 300 [rpm]", 120),
        ("-5 [degC]", 268.15),
        ("9^9^9^9", math.inf),
    ],
)
def test_formulas_mean_what_they_do_on_paper(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12, abs=0)


def test_names_are_only_names():
    assert value("F1 + F2 + E * I + lambda", F1=1, F2=2, E=3, I=4, **{"lambda": 5}) == 20
    assert compile_formula(parse_formula("I * E"), {}).names == ("I", "E")


SUMS = st.recursive(
    st.integers(1, 9).map(lambda number: (str(number), float(number))),
    lambda inner: (
        st.tuples(inner, st.sampled_from("+-*/"), inner)
        .filter(lambda parts: parts[1] != "/" or abs(parts[2][1]) > 1e-6)
        .map(
            lambda parts: (
                f"({parts[0][0]} {parts[1]} {parts[2][0]})",
                {
                    "+": float.__add__,
                    "-": float.__sub__,
                    "*": float.__mul__,
                    "/": float.__truediv__,
                }[parts[1]](parts[0][1], parts[2][1]),
            )
        )
    ),
    max_leaves=10,
)


@given(SUMS)
def test_arithmetic_agrees_with_pythons(case):
    assert value(case[0]) == pytest.approx(case[1], abs=1e-9)


@given(st.text("abx01.,+-*/^()[]<=\"' mN_%{}", max_size=25))
def test_any_text_parses_or_is_refused_in_words(text):
    with contextlib.suppress(NotationError):
        assert parse_formula(text) is not None


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("0,5 * F", "0.5 * F"),
        ("2 F", "2 * F"),
        ("M = F * L", "F * L"),
        ("d + 5 mm", "d + 5 [mm]"),
        ("10 min", "10 [min]"),
        ("2 min(a, b)", "2 * min(a, b)"),
        ("9.81 m/s^2 * h", "9.81 [m/s^2] * h"),
        ("T > 20 degC", "T > 20 [degC]"),
        ("(F * L", "Add a ')'"),
        ("F * 2 [Mpa]", "'MPa'"),
        ("(" * 500 + "1" + ")" * 500, "Split it"),
        ("1<(" * 40 + "1" + ")<1" * 40, "Split it"),
        ("1 [1/pF^99]", "Write it like"),
    ],
)
def test_a_bad_formula_comes_with_its_fix(text, fix):
    with pytest.raises(NotationError) as error:
        parse_formula(text)
    assert fix in error.value.fix


SCOPE = Scope(
    {name: measure_of(parse_unit(unit)) for name, unit in [("F", "N"), ("S", "MPa"), ("k", "")]}, {}
)


@pytest.mark.parametrize(
    "text",
    [
        "S + F",
        "F + 1",
        "ln(F)",
        "F^k",
        "2^F",
        "max(F, S)",
        "if(k, 1, 2)",
        "if(F > S, 1, 2)",
        "open(F)",
        "neg(F, S)",
    ],
)
def test_dimensions_are_checked(text):
    with pytest.raises(NotationError):
        SCOPE.measure(parse_formula(text))


def test_nested_comparisons_are_each_checked_once():
    text = "if(" * 40 + "F" + " > F, F, 0)" * 40
    assert SCOPE.measure(parse_formula(text)).dimension == parse_unit("N").dimension


def test_zero_and_infinity_suit_any_dimension():
    measure = SCOPE.measure(parse_formula("if(F > 0, sqrt(F / S), inf)"))
    assert measure.dimension == parse_unit("mm").dimension


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("z + b * a", "z+b a"),
        ("a - (b - c)", "a−(b−c)"),
        ("(a + b)^2", "(a+b)^2"),
        ("a * -b", "a (−b)"),
        ("(a^2)^3", "(a^2)^3"),
        ("x^(a / b * c)", "x^((a/b) c)"),
        ("sigma_a * 2", "σ_a×2"),
        ("delta_K / Sut", "(ΔK)/S_ut"),
    ],
)
def test_formulas_are_typeset_as_written(text, printed):
    typesetter = Typesetter("en", lambda name: default_symbol(name, "en"))
    assert plain_maths(typesetter.maths(parse_formula(text))) == printed


@pytest.mark.parametrize(
    ("text", "cause"),
    [("steel.Sy(2)", "is not a function"), ("si.fa(2)", "no function"), ("a½(2)", "no function")],
)
def test_an_odd_name_before_a_bracket_is_refused(text, cause):
    scope = Scope({"steel.Sy": measure_of(parse_unit("MPa"))}, {})
    with pytest.raises(NotationError, match=cause):
        scope.kind(parse_formula(text))


def test_an_empty_unit_is_typeset_as_one():
    typesetter = Typesetter("en", lambda name: default_symbol(name, "en"))
    assert plain_maths(typesetter.maths(parse_formula("x - []"))) == "x−1"


@pytest.mark.parametrize(
    ("text", "printed"), [("(a / b) * c", "(a/b)c"), ("a * (b / c) * d", "(ab/c)d")]
)
def test_a_factor_is_not_printed_as_part_of_the_divisor_before_it(text, printed):
    typesetter = Typesetter("en", lambda name: (Letter(name),), inline=True)
    assert "".join(plain_maths(typesetter.maths(parse_formula(text))).split()) == printed
