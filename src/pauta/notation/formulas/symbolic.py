"""A formula's tree as a sympy expression in SI units, built node by node and never evaluated."""

import hashlib
import math
from collections.abc import Sequence
from typing import Any

import sympy

from pauta.notation.formulas.correlations import Chart, Correlations
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import (
    COMPARISONS,
    DEEPEST_FORMULA,
    Apply,
    Name,
    Node,
    Number,
    Quoted,
    check_size,
    parts_of,
    substituted,
)

Expression = Any  # sympy has no type annotations.

# The correlations' own equations add levels to those that the author wrote.
_DEEPEST_WRITTEN_OUT = DEEPEST_FORMULA + 30
_FUNCTIONS = {
    "+": sympy.Add,
    "*": sympy.Mul,
    "^": sympy.Pow,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "tan": sympy.tan,
    "asin": sympy.asin,
    "acos": sympy.acos,
    "atan": sympy.atan,
    "abs": sympy.Abs,
}


def word_code(word: str) -> float:
    """A word as a number, so that choices and text travel in the same arrays as quantities."""
    return float(int.from_bytes(hashlib.sha256(word.encode()).digest()[:6]))


def equation_of(call: Apply, correlations: Correlations) -> Node | None:
    """A correlation's own equation in the call's arguments, if it has one."""
    correlation = correlations.get(call.operator)
    if correlation is None or isinstance(correlation.definition, Chart):
        return None
    return substituted(parse_formula(correlation.definition), correlation.bind(call.arguments))


def check_written_out(tree: Node, correlations: Correlations) -> None:
    """Refuses a formula that is too large with each correlation's equation in its place."""

    def parts(node: Node) -> Sequence[Node]:
        equation = equation_of(node, correlations) if isinstance(node, Apply) else None
        return (equation,) if equation else parts_of(node)

    check_size(tree, _DEEPEST_WRITTEN_OUT, parts)


def to_sympy(node: Node, correlations: Correlations) -> Expression:
    match node:
        case Number(value=value, unit=unit):
            return sympy.oo if math.isinf(value) else sympy.Float(unit.to_si(value), 17)
        case Name(name):
            return sympy.Symbol(name)
        case Quoted(text):
            return sympy.Integer(int(word_code(text)))
    if equation := equation_of(node, correlations):
        return to_sympy(equation, correlations)
    written = node.arguments
    if node.operator in correlations:
        written = tuple(correlations[node.operator].bind(written).values())
    return applied(node.operator, [to_sympy(argument, correlations) for argument in written])


def applied(operator: str, arguments: list[Expression]) -> Expression:
    # Left to evaluate, sympy would work out 9^9^9 and cancel x/x before x could be zero.
    first, last = arguments[0], arguments[-1]
    match operator:
        case "()":
            return first
        case "neg":
            return sympy.Mul(-1, first, evaluate=False)
        case "-":
            return applied("+", [first, applied("neg", [last])])
        case "/":
            return applied("*", [first, sympy.Pow(last, -1, evaluate=False)])
        case "sqrt":
            return sympy.Pow(first, sympy.S.Half, evaluate=False)
    if operator in COMPARISONS:
        return sympy.Rel(first, last, operator, evaluate=False)
    # sympy's own Piecewise, And and Min simplify as they are built, so those stay opaque.
    function = _FUNCTIONS.get(operator) or sympy.Function(operator)
    return function(*arguments, evaluate=False)
