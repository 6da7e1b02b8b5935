"""A temperature and a change of temperature stay what they are through any formula."""

import math
import random

import pytest

import pauta
from pauta.banks.loader import open_problem
from pauta.editions import reading_stored
from pauta.generator.sampling.candidates import Pins, survey
from pauta.templates.warnings.cautions import cautions
from tests.support import problem_text

GIVEN = """
T1: 20 degC
T2: 122 degF
Tg: 500 K
gas: 720 degR
dT: 9 degF
gain: 12 K
m1: 2 kg
m2: 6 kg
c: 4 kJ/(kg*K)
R: 0.287 kJ/(kg*K)
R_w: 0.02 K/W
sigma: 5.67e-8 W/(m^2*K^4)
alpha: 12e-6 1/K
Q: 80 kJ
P: 500 W
q: 1000 W/m^2
p: 200 kPa
V: 1 m^3
r: 1.5
x: 0.25
"""
ICE = 273.15


def load(write, steps, more="", given=GIVEN):
    return write("p.yaml", problem_text(given, steps, more))


def step(name, formula, unit="degC", more=""):
    return f"{name}:\n  formula: {formula}\n  unit: {unit}\n  points: 1\n{more}"


def outcome(path, name):
    return pauta.solve(path).steps[name].value, " ".join(cautions(open_problem(str(path))))


@pytest.mark.parametrize(
    ("name", "formula", "celsius"),
    [
        ("y", "max(T2 - T1, 0)", 30),
        ("y", "max(T2 - T1, 40 [degC])", 40),
        ("y", "if(T2 - T1 > 10 [degC], T2 - T1, 0)", 30),
        ("y", "min(T1, T2, Tg)", 20),
        ("y", "abs(T1 - Tg)", 206.85),
        ("y", "abs(gas - T1)", 106.85),
        ("y", "Tg - 100 [degC]", 126.85),
        ("y", "-T1 + T2", 30),
        ("y", "T1 + gain + dT", 37),
        ("y", "(T1 + T2) / 2 - T1", 15),
        ("y", "(m1 * T1 + m2 * T2) / (m1 + m2)", 42.5),
        ("y", "(m1 * c * T1 + m2 * c * T2) / (m * c) - T1", 22.5),
        ("y", "(1 + x) * T2 - x * T1", 57.5),
        (
            "y",
            "((Tg - T1) - (Tg - T2)) / ln((Tg - T1) / (Tg - T2))",
            30 / math.log(206.85 / 176.85),
        ),
        ("y", "sqrt((T2 - T1) * dT)", math.sqrt(150)),
        ("y", "(T2 - T1) / ln(T2 / T1)", 30 / math.log(323.15 / 293.15) - ICE),
        ("y", "min(T2 - T1, gain)", 12),
        ("y", "T1 - 5 [K]", 15),
        ("y", "dT * T2 / T1", 5 * 323.15 / 293.15),
        ("y", "T1 + (T2 - T1) * exp(-x)", 20 + 30 * math.exp(-0.25)),
        ("y", "T1 - Q / (m1 * c)", 10),
        ("y", "T1 * r^0.3", 293.15 * 1.5**0.3 - ICE),
        ("y", "T1 + (T1 * r - T1) / 0.8", 20 + 293.15 * 0.5 / 0.8),
        ("y", "(T1^4 + q / sigma)^0.25", (293.15**4 + 1000 / 5.67e-8) ** 0.25 - ICE),
        ("y", "sqrt(sqrt(q / sigma))", (1000 / 5.67e-8) ** 0.25 - ICE),
        ("y", "p * V / (m1 * R)", 100 / 0.287 - ICE),
        ("y", "T1 + (T2 / [degC]) * [K]", 70),
        ("rise", "Q / (m1 * c)", 10),
        ("drop", "P * R_w", 10),
        ("rise", "0.0006 / alpha", 50),
        ("rise", "T1 * (r - 1)", 146.575),
        ("rise", "(T1^4 + q / sigma)^0.25 - T1", (293.15**4 + 1000 / 5.67e-8) ** 0.25 - 293.15),
    ],
)
def test_what_a_formula_gives(write, name, formula, celsius):
    steps = step(name, formula) + "m: {formula: m1 + m2, unit: kg}"
    assert outcome(load(write, steps), name) == (pytest.approx(celsius), "")


@pytest.mark.parametrize(
    ("name", "formula", "warning"),
    [
        ("y", "T1 * (r - 1)", "taken as a change of temperature. For a change, write 'unit: delta"),
        ("T_3", "Q / (m1 * c)", "taken as a temperature"),
        ("T_3", "(300 + x) * [K]", "taken as a temperature"),
        ("y", "T1 - gain", "may be a temperature or a change"),
        ("T_3", "T1 - 10 [degC]", "in delta_degC"),
        ("y", "max(T1, 0)", "a bare 0 is absolute zero"),
        ("y", "max(T1, dT)", "set against a change"),
        ("y", "T1 + Tg", "adds one temperature to another"),
        ("dT_2", "T1 + dT", "its formula gives a temperature"),
    ],
)
def test_what_cannot_be_known_is_pointed_out(write, name, formula, warning):
    assert warning in outcome(load(write, step(name, formula)), name)[1]


def test_roots_places_and_derived_givens(write):
    given = GIVEN + "span: {formula: 'abs(T1 - Tg)', unit: degC}"
    more = "unknown:\n  dT_u: {from: 0, to: 90, unit: degC}\n  T: {from: 0, to: 90, unit: degC}"
    steps = """
        a: {solve: Q == m1 * c * dT_u, for: dT_u}
        b: {solve: 'T - T1 == 15 [degC]', for: T, unit: degF}
        d: {formula: T - T1, at: {T: b}, unit: degF}
        e: {formula: T1 + span + a, unit: degC}
    """
    found = pauta.solve(load(write, steps, more, given)).steps
    assert [found[name].value for name in "abde"] == pytest.approx([10, 95, 27, 236.85])
    wrong = load(write, "d: {formula: T - T1, at: {T: dT}, unit: K}", more)
    assert "its 'at' gives a change" in outcome(wrong, "d")[1]


def test_other_formulas(write):
    more = "  also: T2 - T1\n  mistakes: {only-the-rise: Q / (m1 * c)}"
    path = load(write, step("T_3", "T1 + Q / (m1 * c)", more=more))
    assert "its 'also' gives a change" in outcome(path, "T_3")[1]
    assert pauta.mark(path, {"T_3": "10"}).steps["T_3"].diagnosis == "only-the-rise"


def test_a_stored_copy_keeps_its_meaning(write):
    path = load(write, step("y", "max(T2 - T1, 0)"), given="T1: 20 degC\nT2: 50 degC")
    with reading_stored(1):
        assert open_problem(str(path)).steps["y"].unit.offset == pytest.approx(ICE)


def test_a_file_that_loaded_still_does(write):
    path = load(write, step("y", "Tg - T1") + step("z", "y - T1", "K"))
    assert "takes one from a change" in outcome(path, "z")[1]


# The size of each unit in kelvins, and where its zero lies.
SCALES = {"K": (1, 0), "degC": (1, ICE), "degF": (5 / 9, 459.67 * 5 / 9), "degR": (5 / 9, 0)}


def drawn_formula(rng, is_change, depth):
    def one(change=is_change):
        return drawn_formula(rng, change, depth - 1)

    if not depth:
        return rng.choice(["dT_1", "dT_2"] if is_change else ["T_1", "T_2", "T_3"])
    forms = [
        lambda: f"({one()} {rng.choice('+-')} {one(True)})",
        lambda: f"{rng.choice(['min', 'max'])}({one()}, {one()})",
        lambda: f"(({one()} + {one()}) / 2)",
        lambda: f"((a * {one()} + b * {one()}) / (a + b))",
        lambda: f"if({one(False)} > {one(False)} + 0.01 * dT_1, {one()}, {one()})",
    ]
    if is_change:
        forms += 2 * [lambda: f"({one(False)} - {one(False)})"]
        forms += [lambda: f"abs({one()})", lambda: f"(-a * {one()})", lambda: f"max({one()}, 0)"]
    else:
        forms += [lambda: f"((({one()}^4 + {one()}^4) / 2)^0.25)"]
    return rng.choice(forms)()


@pytest.mark.parametrize("seed", range(6))
def test_drawn_formulas_agree_with_arithmetic_in_kelvin(write, seed):
    rng, given, kelvins = random.Random(seed), "a: 2\nb: 0.7\n", {"a": 2, "b": 0.7}
    for name in ("T_1", "T_2", "T_3", "dT_1", "dT_2"):
        unit, is_change = rng.choice(list(SCALES)), name.startswith("d")
        size, zero = SCALES[unit]
        value = rng.randint(2, 20) if is_change else round((rng.uniform(280, 450) - zero) / size)
        given += f"{name}: {value} {unit}\n"
        kelvins[name] = value * size + (0 if is_change else zero)
    steps, expected = "", {}
    for at in range(25):
        is_change, unit = rng.random() < 0.5, rng.choice(list(SCALES))
        formula = drawn_formula(rng, is_change, rng.randint(1, 3))
        python = formula.replace("^", "**").replace("if(", "pick(")
        value = eval(python, {"pick": lambda test, yes, no: yes if test else no, **kelvins})
        size, zero = SCALES[unit]
        expected[f"y{at}"] = (value - (0 if is_change else zero)) / size
        steps += step(f"y{at}", formula, unit)
    path = load(write, steps, given=given)
    found = pauta.solve(path).steps
    doubts = " ".join(cautions(open_problem(str(path))))
    assert {name: found[name].value for name in expected} == pytest.approx(expected, abs=1e-6), (
        doubts
    )


@pytest.mark.parametrize(
    ("given", "condition", "rejected", "words"),
    [
        ("{from: 12, to: 38, by: 1, unit: degC}", "T > 25 [degC]", [24, 25, 26], "1.5 °C"),
        ("{from: -9, to: 9, by: 1, unit: degC}", "T > 0 [degC]", [-1, 0, 1], "1.5 °C"),
        ("{from: 20, to: 44, by: 2, unit: degF}", "T > 32 [degF]", [30, 32, 34], "1.5 °C"),
        ("{from: 290, to: 310, by: 1, unit: K}", "T > 300 [K]", [299, 300, 301], "1.5 °C"),
        ("{from: 12, to: 38, by: 1, unit: degC}", "2 * (T - 25 [degC]) > 0", [24, 25, 26], "°C"),
        ("{from: 70, to: 130, by: 3, unit: N}", "T - 100 [N] > 0", [97, 100, 103], "cancel"),
        ("{from: 1498, to: 1502, by: 1, unit: m}", "T - 1500 [m] > 0", [1500], "5 %"),
        ("{from: -3, to: 3, by: 1, unit: N}", "T > 0", [0], "zero"),
    ],
)
def test_which_choices_are_close_calls(write, given, condition, rejected, words):
    choose = f"y:\n  choose:\n    a: {{when: '{condition}'}}\n    b: {{when: 'not {condition}'}}"
    problem = open_problem(str(load(write, choose + "\n  points: 1", given=f"T: {given}")))
    candidates = survey(problem, 1, Pins(), 100)
    (objection,) = candidates.objections
    values = problem.data["T"].unit.from_si(candidates.batch.values["T"][objection.to])
    assert values.tolist() == pytest.approx(rejected, abs=1e-9)
    assert words in objection.description


@pytest.mark.parametrize("written", ["5 1/s", "5 /s", "5/s", "5 [1/s]", "3e2 1/min", "5 1 / s"])
def test_a_given_per_unit(write, written):
    path = load(write, "y: f * t", given=f"f: {written}\nt: 2 s")
    assert pauta.solve(path).steps["y"].value == pytest.approx(10)
