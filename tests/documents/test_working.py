"""The numbers printed in a key, keyed into a calculator, give the printed result."""

import math

import pytest

from benchmarks.fairness import a_class
from pauta.banks.loader import bank_ids, open_problem
from pauta.documents.key import working
from pauta.generator.single import one_variant
from pauta.notation.typesetting import maths as m
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer
from tests.support import problem_text

KEYS = {"×": "*", "−": "-", "⋅": "", "∞": "inf"}
FUNCTIONS = {
    "sqrt": math.sqrt,
    "log10": math.log10,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
}
FUNCTIONS |= {
    "arccos": math.acos,
    "arcsin": math.asin,
    "arctan": math.atan,
    "pi": math.pi,
    "inf": math.inf,
}


def keystrokes(maths):
    """Python for the printed numbers and signs. Units are skipped, as a calculator has none."""
    text, in_unit = "", False
    for atom in maths:
        is_operator = isinstance(atom, m.Sign) and atom.char in "×+−"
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
    monkeypatch.setattr(working, "chain", lambda lead, members: chains.append(members))
    working._worked(printer, step, step.formula)
    return chains[-1]


def check(members):
    numbers, shown = (eval(keystrokes(each), dict(FUNCTIONS)) for each in members[1:3])
    digits = next(atom.text for atom in members[2] if isinstance(atom, m.Digits))
    figures = max(len(digits.replace(".", "").replace("\u202f", "").strip("0")), 4)
    assert abs(numbers - shown) <= 0.5001 * 10 ** (
        math.floor(math.log10(abs(shown) or 1)) - figures + 1
    )


@pytest.mark.parametrize("problem_id", bank_ids())
def test_every_line_of_the_banks_keys_checks_out(monkeypatch, problem_id):
    problem, variants = a_class(problem_id, 8, "keys")
    for variant in variants:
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


def test_a_step_that_is_typeset_once_is_shared_only_by_those_with_its_inputs():
    problem, variants = a_class("cracked-shaft", 8, "shared")
    steps = [step for step in problem.steps.values() if isinstance(step, FormulaStep)]
    for variant in variants:
        printer = Printer(problem, "es", variant.values)
        for step in steps:
            fresh = working._worked(printer, step, step.formula)
            assert working.number_working(printer, step) == fresh
