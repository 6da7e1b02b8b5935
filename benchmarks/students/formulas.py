"""A problem file's formulas, read by Python's own parser and pint. Nothing in them is executed."""

import ast
import functools
import itertools
import math
import operator
import re
from collections.abc import Callable, Mapping

import pint

from benchmarks.students.numerics import derivative, integral

Value = float | str
# Values in SI that stand in for names, such as an unknown's while its root is sought.
Places = Mapping[str, Value]
Lookup = Callable[[str, Places], Value]
Functions = Mapping[str, Callable[..., float]]
CONSTANTS = {"pi": math.pi, "inf": math.inf}

_TOKEN = re.compile(
    r'"[^"]*"'
    r"|(?P<name>[^\W\d][\w.]*)"
    r"|(?P<number>[\d.]+(?:[eE][-+]?\d+)?)(?:\s*\[(?P<unit>[^\]]*)\])?"
    r"|\[(?P<bare_unit>[^\]]*)\]"
)
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.And: all,
    ast.Or: any,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}


class Unsupported(Exception):
    """Something in a problem file that the simulated students have not been taught."""


@functools.cache
def _registry() -> pint.UnitRegistry:
    return pint.UnitRegistry()


@functools.cache
def scale_of(unit: str) -> tuple[float, float]:
    """The factor and the offset that take a number in this unit to SI."""
    # To pint a turn is 2π. In a problem file it is a plain count.
    spelt = re.sub(r"\b(cycles?|turns?|rev)\b", "count", unit.replace("rpm", "(1/min)"))
    try:
        zero, one = (_registry().Quantity(x, spelt).to_base_units().magnitude for x in (0.0, 1.0))
    except pint.PintError as error:
        raise Unsupported(f"the unit {unit}") from error
    return one - zero, zero


def _in_python(token: re.Match[str]) -> str:
    if name := token["name"]:
        # The underscore keeps `if` and `lambda` from being Python's words.
        return name if name in ("and", "or", "not") else "_" + name.replace(".", "__")
    if token["bare_unit"]:
        return repr(scale_of(token["bare_unit"])[0])
    if token["unit"]:
        factor, offset = scale_of(token["unit"])
        return repr(float(token["number"]) * factor + offset)
    return token[0]


@functools.cache
def parsed(formula: str | float) -> ast.expr:
    tree = ast.parse(_TOKEN.sub(_in_python, " ".join(str(formula).split())).replace("^", "**"))
    for node in ast.walk(tree):
        if isinstance(node, ast.Name):
            node.id = node.id[1:].replace("__", ".")
    return tree.body[0].value


@functools.cache
def names_in(node: ast.AST) -> frozenset[str]:
    if isinstance(node, ast.Name):
        return frozenset([node.id])
    parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return frozenset().union(*map(names_in, parts))


def _denoised(value: Value) -> Value:
    """On paper, 12 × 0.075 is not under 0.9."""
    return value if isinstance(value, str) else float(f"{value:.12g}")


def evaluated(formula: ast.expr, value_of: Lookup, at: Places, functions: Functions) -> Value:
    """NaN where a calculator would give an error."""

    def along(body, variable):
        return lambda x: evaluated(body, value_of, {**at, variable.id: x}, functions)

    def value(node):
        match node:
            case ast.Name():
                return value_of(node.id, at)
            case ast.Constant():
                return node.value
            case ast.BinOp():
                return _OPERATORS[type(node.op)](value(node.left), value(node.right))
            case ast.UnaryOp():
                return _OPERATORS[type(node.op)](value(node.operand))
            case ast.BoolOp():
                return _OPERATORS[type(node.op)](map(value, node.values))
            case ast.Compare():
                sides = itertools.pairwise(
                    _denoised(value(side)) for side in [node.left, *node.comparators]
                )
                return all(_OPERATORS[type(op)](*next(sides)) for op in node.ops)
            case ast.Call(func=ast.Name(id="if"), args=[condition, then, otherwise]):
                return value(then if value(condition) else otherwise)
            case ast.Call(func=ast.Name(id="integrate"), args=[body, variable, low, high]):
                return integral(along(body, variable), value(low), value(high))
            case ast.Call(func=ast.Name(id="diff"), args=[body, variable]):
                return derivative(along(body, variable), value(variable))
            case ast.Call(func=ast.Name(id=name)) if name in functions:
                return functions[name](*map(value, node.args))
        raise Unsupported(ast.unparse(node))

    try:
        return value(formula)
    except (ArithmeticError, ValueError):
        return math.nan
