"""Formulas compiled to numpy, to be worked for many variants at once.

A condition's value is its margin: positive when it holds, and the relative gap between the values
that decide it. One number thus tells both which option of a choice is right and how near it was.
"""

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from pauta.notation.formulas.correlations import Chart, Correlations
from pauta.notation.formulas.symbolic import Expression, check_written_out, to_sympy
from pauta.notation.formulas.syntax import Node, names_in
from pauta.notation.numbers import NOISE, Array

# A value that depends on an unknown is worked out when it is used, from the values at hand then.
Lazy = Callable[["Values"], Array]
Values = Mapping[str, Array | Lazy]


@dataclass(frozen=True, eq=False)
class Formula:
    tree: Node
    expression: Expression = field(repr=False)
    # The names that it depends on, in the order they are written.
    names: tuple[str, ...]
    program: Lazy = field(repr=False)

    def __call__(self, values: Values) -> Array:
        """Its value in SI units; NaN where it has none."""
        with np.errstate(all="ignore"):
            return self.program(values)


def value_in(values: Values, name: str) -> Array:
    value = values[name]
    return value(values) if callable(value) else value


def compile_formula(tree: Node, correlations: Correlations) -> Formula:
    check_written_out(tree, correlations)
    expression = to_sympy(tree, correlations)
    needed = {symbol.name for symbol in expression.free_symbols}
    names = tuple(name for name in names_in(tree) if name in needed)
    return Formula(tree, expression, names, _program(expression, correlations))


def _program(expression: Expression, correlations: Correlations) -> Lazy:
    """Closures over numpy's functions. Unlike lambdify, this generates and executes no source."""
    if expression.is_Symbol:
        name = expression.name
        return lambda values: value_in(values, name)
    if expression.is_Number:
        constant = np.array(float(expression))
        return lambda values: constant
    operation = _operation(type(expression).__name__, correlations)
    arguments = [_program(argument, correlations) for argument in expression.args]
    return lambda values: operation(*[argument(values) for argument in arguments])


def _operation(name: str, correlations: Correlations) -> Callable[..., Array]:
    if name in correlations and isinstance(chart := correlations[name].definition, Chart):
        return lambda *arguments: chart.read(*np.broadcast_arrays(*arguments))
    return _OPERATIONS[name]


def _add(first: Array, second: Array) -> Array:
    total = first + second
    # What is left when equal values cancel is zero, not 1e-17.
    return np.where(np.abs(total) < 1e-14 * np.abs(first), 0.0, total)


def _trigonometric(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    def exact_at_right_angles(angle: Array) -> Array:
        value = function(angle)
        return np.where(np.abs(value) < 1e-14 * np.abs(angle), 0.0, value)

    return exact_at_right_angles


def _excess(larger: Array, smaller: Array, tie: float) -> Array:
    gap = (larger - smaller) / np.maximum(np.abs(larger), np.abs(smaller))
    gap = np.where(np.isinf(larger) | np.isinf(smaller), np.sign(larger - smaller), gap)
    return np.where((larger == smaller) | (np.abs(gap) <= NOISE), tie, gap)


def _equal(first: Array, second: Array) -> Array:
    gap = _excess(first, second, tie=0.0)
    return np.where(np.isnan(gap), np.nan, np.where(gap == 0, 1.0, -1.0))


def _both(first: Array, second: Array) -> Array:
    # One false side settles it, even when the other has no value.
    return np.where((first < 0) | (second < 0), np.fmin(first, second), np.minimum(first, second))


def _if(margin: Array, when_true: Array, when_false: Array) -> Array:
    return np.where(np.isnan(margin), np.nan, np.where(margin > 0, when_true, when_false))


_OPERATIONS: dict[str, Callable[..., Array]] = {
    "Add": lambda *terms: functools.reduce(_add, terms),
    "Mul": lambda *factors: functools.reduce(np.multiply, factors),
    "Pow": np.power,
    "exp": np.exp,
    "log": np.log,
    "log10": np.log10,
    "sin": _trigonometric(np.sin),
    "cos": _trigonometric(np.cos),
    "tan": _trigonometric(np.tan),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "Abs": np.abs,
    "min": lambda *values: functools.reduce(np.minimum, values),
    "max": lambda *values: functools.reduce(np.maximum, values),
    "StrictGreaterThan": lambda left, right: _excess(left, right, tie=-NOISE),
    "GreaterThan": lambda left, right: _excess(left, right, tie=NOISE),
    "StrictLessThan": lambda left, right: _excess(right, left, tie=-NOISE),
    "LessThan": lambda left, right: _excess(right, left, tie=NOISE),
    "Equality": _equal,
    "Unequality": lambda left, right: -_equal(left, right),
    "and": _both,
    "or": lambda first, second: -_both(-first, -second),
    "not": np.negative,
    "if": _if,
}
