"""`check` fails when a key is wrong, and never when it is right."""

import json
from dataclasses import replace

import numpy as np
import pytest

import pauta
from pauta.documents.key.working import printed_values
from pauta.errors import AuthorError
from pauta.generator.kinds import expression
from pauta.notation.formulas import compiled, unknowns
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.units.grammar import parse_unit
from pauta.templates.quantity import Quantity
from tests.support import PIN, problem_text

A = "a: {from: 1, to: 2, by: 0.25}"
X = "unknown:\n  x: {from: 0, to: 10}"


def faults(write, given, steps, more=""):
    path = write("p.yaml", problem_text(given, steps, more))
    return pauta.check(path, variants=4, engine="none").problems[0].faults


def step(name, formula, *fields):
    return f"{name}:\n  formula: {formula}\n" + "".join(f"  {field}\n" for field in fields)


def solved(equation, *fields):
    return step("r", equation, "for: x", "points: 1", *fields).replace("formula", "solve", 1)


AWKWARD = {
    "temperatures": (
        "T1: {from: -40, to: 20, by: 20, unit: degC}\nT2: {from: 32, to: 212, by: 90, unit: degF}",
        step("dT", "T2 - T1", "unit: degC")
        + step("T3", "T1 + 2 * dT", "unit: degF")
        + step("eta", "1 - T1 / T2", "unit: '%'")
        + step("Q", "2 [kg] * 4.18 [kJ/(kg*K)] * dT", "unit: Btu")
        + step("freezing", "T1 - (T1 - 0 [degC])", "unit: degC"),
    ),
    "angles": (
        "t: {from: 0, to: 180, by: 90, unit: deg}\nF: 3 kN",
        step("x", "F * cos(t)", "unit: N")
        + step("y", "F * sin(t + 180 [deg])", "unit: lbf")
        + step("back", "acos(x / F)", "unit: deg")
        + step("arc", "2 [m] * (t + 30 [deg])", "unit: ft"),
    ),
    "cancelling": (
        "L: {from: 1000.1, to: 1000.4, by: 0.1, unit: mm}",
        step("long", "L * (1 + 1e-7 / 3)", "unit: mm")
        + step("gap", "long - L", "unit: µm")
        + step("nothing", "0.1 * L + 0.2 * L - 0.3 * L", "unit: mm")
        + step("root", "sqrt(L^2 - L * L)", "unit: in"),
    ),
    "infinities": (
        A,
        step("N", "if(a > 1.5, inf, 1e6 / a)") + step("D", "1000 / N") + step("twice", "2 * N"),
    ),
    "times": (
        "n: {from: 900, to: 1800, by: 300, unit: rpm}\nt: {from: 2, to: 8, by: 2, unit: h}",
        step("turns", "n * t")
        + step("P", "2 * pi * n * 50 [N*m]", "unit: hp")
        + step("E", "P * t", "unit: kWh"),
    ),
    "choices": (
        A + "\nkind: {one_of: [hot, cold]}",
        "big:\n  choose:\n    large: {when: a >= 1.5}\n    small: {when: a < 1.5}\n"
        "fixed:\n  choose:\n    this: {correct: true}\n    that: {}\n"
        + step("y", 'if(big == "large" and not kind == "hot", a, -a)^3', "sign: any"),
    ),
    "correlations": (
        "d: {from: 10, to: 60, by: 10, unit: mm}\nsteel: {table: steels}",
        step("k", 'size_factor(d, "norton")', "also: 0.9")
        + step(
            "S", "k * 4.51 * (steel.Sut / [MPa])^-0.265 * specimen_limit(steel.Sut)", "unit: ksi"
        ),
    ),
    "expressions": (
        "M: {from: 2, to: 4, by: 1, unit: kN*m}",
        step("s", "6 * M / (b * h^2)", "unit: MPa", "points: 1")
        + step("u", "if(h > 0.25 [m], s, 2 * s) - 1 [MPa]", "unit: psi")
        + step("s_1", "u", "unit: MPa", "at: {b: '2 [in]', h: '0.3 [m]'}")
        + "h_1:\n  solve: s == 9 [MPa]\n  for: h\n  at: {b: '50 [mm]'}\n",
        "unknown:\n  b: {from: 1, to: 4, unit: in}\n  h: {from: 100, to: 400, unit: mm}",
    ),
    "a temperature that is solved for": (
        "q: {from: 100, to: 400, by: 100, unit: W/m^2}",
        step("loss", "10 [W/(m^2*K)] * (x - 20 [degC]) + 5e-8 [W/(m^2*K^4)] * x^4", "unit: W/m^2")
        + solved("loss == q"),
        "unknown:\n  x: {from: -50, to: 200, unit: degC}",
    ),
    "a tangency": (A, solved("x^2 + a^2 == 2 * a * x"), X),
    "the edge of a domain": (A, solved("sqrt(x - a / 3) == 0"), X),
    "poles below the root": (A, solved("1 / (a - x) + 1 / (3 - x)^3 == -0.01 * x^2"), X),
    "a jump below the root": (A, solved("if(x < a, -1, 5 - x) == 0", "also: 4.99"), X),
    "a root at zero": (A, solved("exp(a * x) == 1"), X.replace("from: 0", "from: -3")),
    "no value at zero": (A, solved("(1 - (1 + x)^-20) / x == 9 * a"), X),
    "a narrow domain in an expression": (
        A,
        step("f", "x - 5 - a / 1000") + solved("sqrt(0.001 - f) == 2 * sqrt(f)"),
        X,
    ),
    "a peak in an expression": (
        A,
        step("f", "x + 20 * exp(-(1000 * (x - 1.1 * a))^2)") + solved("f == 9"),
        X,
    ),
    "a pole in an expression": (A, step("f", "x * tan(x)") + solved("f == 50 * a"), X),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_a_right_key_raises_no_alarm(write, name):
    assert faults(write, *AWKWARD[name]) == ()


@pytest.mark.parametrize(
    ("equation", "wrong", "said"),
    [
        ("x^2 == 4 * a", 2.001, "2.001 does not satisfy the equation"),
        ("1 / (x - 3) == a", 3, "3 does not satisfy the equation"),
        ("tan(x) == a", np.pi / 2, "does not satisfy the equation"),
        ("if(x < 3, -a, 5 - x) == 0", 3, "3 does not satisfy the equation"),
        ("(x - a) * (x - 9) == 0", 9, "1 is a lower root"),
        ("(x - a) * (x - a - 0.0001) * (x - 9) == 0", 9, "1 is a lower root"),
        ("(sqrt(x - a) - 0.001) * (x - 9) == 0", 9, "1.000001 is a lower root"),
        ("x * (x - 9 * a) == 0", 9, "0 is a lower root"),
    ],
)
def test_a_wrong_root_is_a_fault(write, monkeypatch, equation, wrong, said):
    def lowest_root(residual, rows, low, high):
        return np.full(len(rows), float(wrong)), np.zeros(len(rows), dtype=bool)

    monkeypatch.setattr(unknowns, "lowest_root", lowest_root)
    (fault,) = faults(write, "a: 1", solved(equation), X)
    assert "disagrees on r" in fault and said in fault and "variant with a = 1." in fault


def test_a_wrong_operator_is_a_fault(write, monkeypatch):
    monkeypatch.setitem(compiled._OPERATORS, "^", lambda base, power: base**power * 1.00001)
    (fault,) = faults(write, "a: 3", step("y", "a + 1") + step("z", "y^2") + step("w", "z + 1"))
    assert "on z: the key has 16.00016, and its formula gives 16," in fault


def test_a_wrong_function_is_a_fault(write, monkeypatch):
    monkeypatch.setitem(FUNCTIONS, "ln", replace(FUNCTIONS["ln"], compute=np.log10))
    assert "the key has 2, and its formula gives 4.60517" in faults(write, "a: 100", "y: ln(a)")[0]


def test_a_wrong_choice_is_a_fault(write, monkeypatch):
    monkeypatch.setitem(compiled._OPERATORS, "*", np.add)
    steps = "c:\n  choose:\n    large: {when: a * a > 8}\n    small: {when: a * a <= 8}"
    assert "chooses 'small', whose condition does not hold" in faults(write, "a: 3", steps)[0]


def test_a_wrong_expression_is_a_fault(write, monkeypatch):
    monkeypatch.setattr(expression, "expression_text", lambda *_: "3.01*x")
    assert "the key's 3.01*x is" in faults(write, "a: 3", step("y", "a * x"), X)[0]


def test_a_temperature_converted_without_its_zero_is_a_fault(write, monkeypatch):
    monkeypatch.setattr(Quantity, "encoded", lambda _, values: np.array(values, dtype=float))
    (fault,) = faults(write, "T: 27 degC", step("y", "T / 100 [K]"))
    assert "the key has 0.27, and its formula gives 3.0015" in fault


def test_a_unit_of_the_wrong_size_is_a_fault(write, monkeypatch):
    monkeypatch.setitem(vars(parse_unit("ft")), "scale", 0.3)
    (fault,) = faults(write, "L: 10 ft", step("y", "2 * L", "unit: m"))
    assert "the key has 6, and its formula gives 6.096" in fault


def test_a_working_whose_numbers_do_not_give_its_result_is_a_fault(write, monkeypatch):
    right = printed_values._with_enough_figures

    def in_metres(*arguments):
        keys = right(*arguments)
        numbers = {name: (value, parse_unit("m"), 4) for name, (value, *_) in keys.numbers.items()}
        return replace(keys, numbers=numbers)

    monkeypatch.setattr(printed_values, "_with_enough_figures", in_metres)
    (fault,) = faults(write, "L: 25 mm", step("y", "2 * L", "unit: mm"))
    assert "the numbers in its working give 50000, and the key prints 50.00 mm" in fault


def test_every_file_of_a_folder_is_reported_after_one_that_does_not_load(write, run, tmp_path):
    bad = write("a.yaml", problem_text(steps="x: 2 * missing"))
    (tmp_path / "b.yaml").write_bytes(bytes(range(256)))
    write("c.yaml", PIN.read_text(encoding="utf-8"))
    result = run(
        "check", tmp_path, tmp_path / "d.yaml", "--variants", 5, "--engine", "none", "--json"
    )
    problems = json.loads(result.out)["problems"]
    assert result.status == 2 and "missing" in problems[0]["faults"][0] and "missing" in result.err
    assert [(row["problem"], row["loaded"], len(row["faults"])) for row in problems] == [
        ("a", False, 1),
        ("b", False, 1),
        ("c", True, 0),
        ("d", False, 1),
    ]
    result = run("check", bad, PIN, "--variants", 5, "--engine", "none")
    assert result.status == 2 and "a: does not load" in result.out and "overhung-pin:" in result.out
    with pytest.raises(AuthorError, match="missing"):
        pauta.check(bad)
