"""Authors' formulas, units and text. Python's own parser says what a formula should come to."""

import ast
import math
import operator
import re
import warnings

import numpy as np

from benchmarks.fuzzing.target import NUMBER, ODD_NUMBERS, SIGN, WORD, Target, from_problems
from benchmarks.fuzzing.typed import LATEX, TYPESETTER
from pauta.banks.machine_design.correlations import bank_correlations
from pauta.documents.html import text as html
from pauta.documents.latex import text as latex
from pauta.documents.typst import text as typst
from pauta.notation.formulas.compiled import compile_formula
from pauta.notation.formulas.dimensions import Measure, Scope
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import names_in
from pauta.notation.typed.answers import Unreadable
from pauta.notation.typed.expressions import read_expression
from pauta.notation.typesetting.prose import read_prose
from pauta.notation.typesetting.quantities import unit_maths
from pauta.notation.typesetting.symbols import FUNCTION_NAMES, GREEK, SIGNS, STYLES
from pauta.notation.units.grammar import parse_unit

WRITERS = (html, latex, typst)
CORRELATIONS = bank_correlations()
_OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
_OPERATORS |= {ast.Div: operator.truediv, ast.Pow: math.pow}
_OPERATORS |= {ast.USub: operator.neg, ast.UAdd: operator.pos}
_IN_PYTHON = {name: getattr(math, name) for name in FUNCTIONS if hasattr(math, name)} | {
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "mod": operator.mod,
    "sign": lambda value: (value > 0) - (value < 0),
    "ceil": lambda value, step=1: math.ceil(_count(value, step)) * step,
    "floor": lambda value, step=1: math.floor(_count(value, step)) * step,
    "round": lambda value, step=1: math.floor(_count(value + step / 2, step)) * step,
    "next_size": lambda value, *sizes: min(size for size in sizes if size >= value),
}


def _count(value, step):
    """Near an edge Pauta forgives the noise of floats, and Python does not."""
    if step <= 0 or math.isclose(value / step, round(value / step), rel_tol=1e-6):
        raise ValueError
    return value / step


def _by_python(node, values):
    match node:
        case ast.Constant(value=int() | float() as value):
            found = float(value)
        case ast.Name(id=name):
            found = math.pi if name == "pi" else values[name]
        case ast.UnaryOp(op=sign, operand=operand):
            found = _OPERATORS[type(sign)](_by_python(operand, values))
        case ast.BinOp(left=left, op=sign, right=right):
            found = _OPERATORS[type(sign)](_by_python(left, values), _by_python(right, values))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            numbers = [_by_python(argument, values) for argument in arguments]
            if name == "mod":
                _count(numbers[0], abs(numbers[1]))
            found = _IN_PYTHON[name](*numbers)
        case _:
            raise ValueError
    # Beyond these, the last bit of one part can decide the whole.
    if not 1e-6 < abs(found) < 1e6:
        raise ValueError
    return found


def formula(text):
    tree = parse_formula(text)
    names = names_in(tree)
    # Most names suit any dimension, so that the checks let more through.
    kinds = dict.fromkeys(names, Measure(None)) | {"F": Measure(parse_unit("N").dimension)}
    Scope(kinds, CORRELATIONS).kind(tree)
    compile_formula(tree, CORRELATIONS)(dict.fromkeys(names, np.array([2.0, 0.0, -1.0])))
    maths = TYPESETTER.maths(tree)
    return [writer.maths(maths) for writer in WRITERS]


def same_as_python(text):
    """So must one reading of it be, if a student types it."""
    tree = parse_formula(text)
    values = {name: 0.7312 + 0.4177 * at for at, name in enumerate(names_in(tree))}
    try:
        with warnings.catch_warnings(action="ignore"):
            source = ast.parse(text.replace("^", "**").strip(), mode="eval")
        expected = _by_python(source.body, values)
    except (SyntaxError, ValueError, ArithmeticError, KeyError, TypeError):
        return False
    Scope(dict.fromkeys(values, Measure(None)), {}).kind(tree)
    arrays = {name: np.array(value) for name, value in values.items()}

    def fits(tree):
        return math.isclose(compile_formula(tree, {})(arrays), expected, rel_tol=1e-6)

    assert fits(tree), expected
    typed = read_expression(text, list(values), parse_unit(""))
    # A student's comma may be a decimal one, and their point a product.
    means_the_same = not re.search(r",\d|\.(?!\d)", text) and FUNCTIONS.keys().isdisjoint(values)
    if means_the_same and not isinstance(typed, Unreadable):
        assert any(fits(reading.tree) for reading in typed), expected
    return True


def unit(text):
    parsed = parse_unit(text)
    return [writer.maths(unit_maths(parsed, "es")) for writer in WRITERS]


def prose(text):
    for paragraph in read_prose(text, "es", tables=True):
        for line in sum(paragraph.table, (paragraph.line,)):
            for writer in WRITERS:
                writer.line(line)
    return "$" in text or "|" in text


_FORMULA = r"(?m)(?:formula|when|solve|also|where|accept): '?([^{}'\n]{3,60}?)'?(?:, unit.*)?$"
_SEEDS = [
    *from_problems(_FORMULA)[::4],
    *from_problems(r"unit: ([^,}\n]+)")[::3],
    *from_problems(r"\S*\$[^$\n]*\$\S*")[::15],
    *(f"{name}(a + 2.5{', b' * (row.arguments - 1)}) / -c^2" for name, row in FUNCTIONS.items()),
    "2^-a^2 * (b - 1e-3) / c / 4", "if(a < b <= 3 and not c == 1, 5 [degC], -inf)", "m^(-1/2)",
    r"$$\begin{cases} \hat{x}_1' & a \le 0 \\ \sqrt[3]{b} & \text{si no} \end{cases}$$",
    r"\(\left[ \frac12 \right)^\circ\) costs $5, or 2*F*L",
    "1. *one*\n   - **two** $\\operatorname{f}(0{,}5)$",
    "Text\n\n| a | $|x|$ |\n|:--|--:|\n| 1 \\| 2 | **b** |\n| 3 |\n",
]  # fmt: skip
_WORDS = [*ODD_NUMBERS, *LATEX, *FUNCTIONS, *(f"{name}(" for name in (*FUNCTIONS, *CORRELATIONS))]
_WORDS += [" and ", " or ", "not ", "<=", "==", "inf", "[mm]", "[MPa]", "[degC]", '"norton"', "^-"]
_WORDS += [f"\\{name}" for name in (*GREEK, *SIGNS, *STYLES, *FUNCTION_NAMES, "input", "\\")][::3]
_WORDS += ["$$", r"\(", r"\)", r"\begin{matrix}", r"\end{matrix}", "**", "\n- ", "\n|---|\n", "|"]
TARGET = Target(
    [formula, same_as_python, unit, prose],
    _SEEDS,
    _WORDS,
    [NUMBER, WORD, SIGN, r"()\w*\([^()]*\)", r"()[-+*/^] ?[\w.]+"],
    longest=400,
)
