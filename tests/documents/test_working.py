"""The numbers printed in a key, keyed into a calculator, give the printed result."""

import math

import pytest

from pauta.banks.loader import bank_ids, open_problem
from pauta.documents.key.working import formula as formula_working
from pauta.documents.key.working import step as working
from pauta.documents.key.working import terms
from pauta.generator.single import one_variant
from pauta.notation.typesetting import maths as m
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer
from tests.support import bank_variants, problem_text

KEYS = {"×": "*", "−": "-", "⋅": "", "∞": "inf", ";": ","}
FUNCTIONS = {
    "sqrt": math.sqrt,
    "log10": math.log10,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "exp": math.exp,
}
FUNCTIONS |= {
    "arccos": math.acos,
    "arcsin": math.asin,
    "arctan": math.atan,
    "atan2": math.atan2,
    "pi": math.pi,
    "inf": math.inf,
}


def keystrokes(maths):
    """Python for the printed numbers and signs. Units are skipped, as a calculator has none."""
    text, in_unit = "", False
    for atom in maths:
        is_operator = isinstance(atom, m.Sign) and atom.char in "×+−,;"
        in_unit = atom == m.Gap(0.25) or (in_unit and not is_operator)
        if not in_unit:
            text += keystroke(atom)
    return text


def keystroke(atom):
    match atom:
        case m.Digits(text):
            return text.replace("\u202f", "")
        case m.Sign(char):
            return KEYS.get(char, char)
        case m.Letter("π"):
            return "pi"
        case m.Upright("°"):
            return "*pi/180"
        case m.Upright(name, True):
            return name
        case m.Stacked(top, bottom):
            return f"(({keystrokes(top)})/({keystrokes(bottom)}))"
        case m.Root(body):
            return f"sqrt({keystrokes(body)})"
        case m.Fenced(opening, body):
            return f"{'abs' if opening == '|' else ''}({keystrokes(body)})"
        case m.SubSuper(base, below, above):
            return (
                keystrokes(base) + keystrokes(below) + (f"**({keystrokes(above)})" if above else "")
            )
    return ""


def members_of(monkeypatch, printer, step):
    chains = []
    for module in (working, formula_working, terms):
        monkeypatch.setattr(module, "chain", lambda lead, members: chains.append(members))
    working._worked(printer, step, step.formula)
    # A look-up in a table prints its rows, and may have no sum.
    return chains[-1] if chains else []


def check(members):
    numbers, shown = (eval(keystrokes(each), dict(FUNCTIONS)) for each in members[1:3])
    if m.Upright("°") in members[2]:
        numbers, shown = math.degrees(numbers), math.degrees(shown)
    digits = next(atom.text for atom in members[2] if isinstance(atom, m.Digits))
    figures = max(len(digits.replace(".", "").replace("\u202f", "").strip("0")), 4)
    assert abs(numbers - shown) <= 0.5001 * 10 ** (
        math.floor(math.log10(abs(shown) or 1)) - figures + 1
    )


@pytest.mark.parametrize("problem_id", bank_ids())
def test_every_line_of_the_banks_keys_checks_out(monkeypatch, problem_id):
    problem, variants = bank_variants(problem_id)
    for variant in variants[:3]:
        printer = Printer(problem, "en", variant.values)
        for step in problem.steps.values():
            if (
                isinstance(step, FormulaStep)
                and not step.unknowns
                and len(members := members_of(monkeypatch, printer, step)) > 2
            ):
                check(members)


@pytest.mark.parametrize(
    ("formula", "unit", "printed"),
    [
        ("32 * M / (pi * d^3)", "MPa", "(32×525\u202f000 N⋅mm)/(π×(40 mm)^3)"),
        ("F * d", "N*m", "(−1.5 kN)×40 mm"),
        ("M - F * d * cos(angle)", "N*m", "525 N⋅m−((−1.5 kN)×40 mm×cos(30°))"),
        ("M / (T * d)", "N/K", "(525 N⋅m)/(293.15 K×0.04 m)"),
        ("angle * d", "mm", "0.5236 rad×40 mm"),
    ],
)
def test_units_are_converted_where_a_calculator_needs_it(
    monkeypatch, write, formula, unit, printed
):
    given = "M: 525 N*m\nd: 40 mm\nF: -1.5 kN\nangle: 30 deg\nT: 20 degC"
    problem = open_problem(
        str(write("p.yaml", problem_text(given, f"x:\n  formula: {formula}\n  unit: {unit}")))
    )
    printer = Printer(problem, "en", one_variant(problem, "1", None, {})[0].values)
    members = members_of(monkeypatch, printer, problem.steps["x"])
    check(members)
    assert m.plain_maths(members[1]).replace("(", "").replace(")", "") == printed.replace(
        "(", ""
    ).replace(")", "")


def printer_for(write, given, steps, language="en"):
    problem = open_problem(str(write("p.yaml", problem_text(given, steps))))
    return Printer(problem, language, one_variant(problem, "1", None, {})[0].values)


def lines_of(monkeypatch, printer, name):
    lines = []
    for module in (working, formula_working, terms):
        monkeypatch.setattr(module, "chain", lambda lead, members: lines.append([lead, *members]))
    for module in (working, formula_working):
        monkeypatch.setattr(module, "displayed", lambda maths: lines.append([maths]))
    step = printer.problem.steps[name]
    if isinstance(step, FormulaStep):
        working._worked(printer, step, step.formula)
    else:
        formula_working.condition_working(
            printer, [step.form.option(printer.values[name]).when.tree]
        )
    return "; ".join(" = ".join(map(m.plain_maths, line)) for line in lines)


@pytest.mark.parametrize(
    ("given", "formula", "unit", "printed"),
    [
        ("F: 3 N", "F^2 + F^2", "N^2", "18 N^2"),
        ("L: 20 mH, f: 50 Hz", "2 * pi * f * L", "ohm", "50 Hz×0.02 H"),
        ("t: 900 h, n: 20 rpm", "t * n", "''", "(900 h×60 min/h)×20 rpm"),
        ("A: 0.2 m^2, v: 3 m/s", "A * v", "L/s", "0.2 m^2×3 m/s = 0.6 m^3/s = 600 L/s"),
        ("c: 8 cP, v: 3 m/s, y: 2 mm", "c * v / y", "Pa", "0.008 Pa⋅s×3 m/s"),
        ("V: 400 V, I: 50 A", "V * I", "kVA", "400 V×50 A = 20\u202f000 VA = 20 kVA"),
        ("P: 600 W, S: 2 kVA", "P / S", "''", "(600 W)/(2000 VA)"),
        ("R: 2 kohm, C: 50 nF", "R * C", "ms", "2 kΩ×0.05 µF"),
        ("P: 2 kW, t: 30 min", "P * t", "kWh", "2 kW×0.5 h"),
        ("w: 9 kN/m, L: 2 m, E: 70 GPa, I: 9 cm^4", "w * L^4 / (E * I)", "mm", "9 N/mm×(2000 mm)"),
        ("C: 4 kEUR, s: 500 EUR/year", "C / s", "year", "(4000 EUR)/(500 EUR/"),
        ("S: 90 MPa, a: 2 mm", "S * sqrt(a)", "MPa*m^0.5", "90 MPa×√(0.002 m)"),
        ("H: 2 hp, v: 10 ft/s", "H / v", "lbf", "(1100 lbf⋅ft/s)/(10 ft/s)"),
        ("T: 40.33 degF", "2 * T", "degF", "2×500 "),
        ("T: 400 K, T_0: 20 degC", "T - T_0", "degC", "400 K−293.15 K"),
    ],
)
def test_units_are_those_of_an_engineer(monkeypatch, write, given, formula, unit, printed):
    steps = f"x:\n  formula: {formula}\n  unit: {unit}"
    printer = printer_for(write, given.replace(", ", "\n"), steps)
    check(members_of(monkeypatch, printer, printer.problem.steps["x"]))
    assert printed in lines_of(monkeypatch, printer, "x")


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("m_dot", "m\u0307"),
        ("mdot", "m\u0307"),
        ("Q_dot_in", "Q\u0307_in"),
        ("theta_ddot", "θ\u0308"),
        ("x_bar", "x\u0304"),
        ("T_inf", "T_∞"),
        ("S_e_prime", "S_e^′"),
        ("y_inf", "y_inf"),
    ],
)
def test_a_name_suggests_its_accents(write, name, printed):
    printer = printer_for(write, f"{name}: 1\ny_sup: 2", f"x: {name}")
    assert m.plain_maths(printer.symbol(name)) == printed


def test_a_label_stands_for_a_name_that_is_no_symbol(monkeypatch, write):
    steps = """
        warms:
          label: Does it warm up?
          choose:
            "yes": {when: 'T_2 - T_1 > 5 [degC]'}
            "no": {when: 'T_2 - T_1 <= 5 [degC]'}
        outlay: {formula: 'if(warms == "yes", 70, 0)', label: Cost}
        x: 2 * outlay
    """
    printer = printer_for(write, "T_1: 20 degC\nT_2: 50 degC", steps)
    assert "30 °C>5 °C" in lines_of(monkeypatch, printer, "warms")
    assert lines_of(monkeypatch, printer, "outlay") == "Cost = 70; (Does it warm up? Yes)"
    assert "outlay" not in lines_of(monkeypatch, printer, "x")


@pytest.mark.parametrize(
    ("side", "ending"),
    [
        ("w * t + atan(w * t)", "= 1.785"),
        ("sin(a) + cos(a)", "= 1.366"),
        ("2 * a + atan(w * t)", "= 105°"),
    ],
)
def test_only_a_sum_of_angles_is_shown_in_their_unit(monkeypatch, write, side, ending):
    steps = f"x:\n  choose:\n    up: {{when: {side} > 1}}\n    down: {{when: {side} <= 1}}"
    printer = printer_for(write, "w: 2 rad/min\nt: 30 s\na: 30 deg", steps)
    assert lines_of(monkeypatch, printer, "x").split("; ")[0].endswith(ending)


def test_the_sides_of_an_equation_are_checked_in_one_unit(monkeypatch, write):
    text = problem_text(
        "G: 1 kW/K\nT_h: 100 degC\nT_c: 68 degF",
        "T_m: {solve: G * (T_h - T) == 3 * G * (T - T_c), for: T, unit: degC}",
        "unknown: {T: {from: 20, to: 100, unit: degC}}",
    )
    problem = open_problem(str(write("p.yaml", text)))
    printer = Printer(problem, "en", one_variant(problem, "1", None, {})[0].values)
    _, left, right = lines_of(monkeypatch, printer, "T_m").split("; ")
    assert left.split(" = ")[-1] == right.split(" = ")[-1] in ("60 kW", "60\u202f000 W")


def test_a_reading_is_looked_up_in_its_chart(monkeypatch, write):
    call = "formula: 'notch_sensitivity(S, r)'"
    printer = printer_for(
        write, "S: 600 MPa\nr: 2 mm", f"q: {{{call}, reading: 5%}}\ny: {{{call}}}"
    )
    assert lines_of(monkeypatch, printer, "q").endswith("(chart: S=600 MPa; r=2 mm)")
    assert "1.24" in lines_of(monkeypatch, printer, "y")


def test_a_step_that_is_typeset_once_is_shared_only_by_those_with_its_inputs():
    problem, variants = bank_variants("cracked-shaft")
    steps = [step for step in problem.steps.values() if isinstance(step, FormulaStep)]
    for variant in variants:
        printer = Printer(problem, "es", variant.values)
        for step in steps:
            fresh = working._worked(printer, step, step.formula)
            assert working.number_working(printer, step) == fresh


def test_a_speed_in_turns_is_never_printed_in_radians(monkeypatch, write):
    steps = "w: {formula: 2 * pi * n, unit: rad/s}"
    problem = open_problem(str(write("p.yaml", problem_text("n: 750 rpm", steps))))
    printer = Printer(problem, "en", one_variant(problem, "1", None, {})[0].values)
    _, numbers, result = map(m.plain_maths, members_of(monkeypatch, printer, problem.steps["w"]))
    assert numbers.endswith("12.5 rev/s") and result == "78.54 rad/s"


@pytest.mark.parametrize(
    ("condition", "printed"),
    [
        ("2 <= n <= 4", "2≤n≤4: 2≤3≤4"),
        ("m > n > 1", "m>n>1: 5>3>1"),
        ("n == 3", "n=3"),
        ("n < 4 and m > 0", "n=3<4; m=5>0"),
    ],
)
def test_a_condition_is_said_once(monkeypatch, write, condition, printed):
    steps = f"x:\n  choose:\n    up: {{when: {condition}}}\n    down: {{when: n > 9}}"
    assert lines_of(monkeypatch, printer_for(write, "n: 3\nm: 5", steps), "x") == printed
