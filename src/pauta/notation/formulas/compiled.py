"""Formulas compiled to numpy, to be worked for many variants at once.

A condition's value is its margin: positive when it holds, and the relative gap between the values
that decide it. One number thus tells both which option of a choice is right and how near it was.
"""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from pauta.notation.formulas.correlations import Chart, Correlations, check_written_out, equation_of
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Name, Node, Number, Quoted, names_in, unbracketed
from pauta.notation.numbers import NOISE, Array

# A value that depends on an unknown is worked out when it is used, from the values at hand then.
Lazy = Callable[["Values"], Array]
Values = Mapping[str, Array | Lazy]


@dataclass(frozen=True, eq=False)
class Formula:
    tree: Node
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


def word_code(word: str) -> float:
    """A word as a number, so that choices and text travel in the same arrays as quantities."""
    return float(int.from_bytes(hashlib.sha256(word.encode()).digest()[:6]))


def compile_formula(tree: Node, correlations: Correlations) -> Formula:
    """Closures over numpy's functions: no source is generated or executed."""
    check_written_out(tree, correlations)
    used = set()  # A correlation may ignore an argument.

    def compiled(node: Node) -> Lazy:
        node = unbracketed(node)
        if isinstance(node, Name):
            used.add(name := node.name)
            return lambda values: value_in(values, name)
        if isinstance(node, Quoted):
            return _constant(word_code(node.text))
        if isinstance(node, Number):
            return _constant(node.unit.to_si(node.value))
        if equation := equation_of(node, correlations):
            return compiled(equation)
        correlation, written = correlations.get(node.operator), node.arguments
        if correlation and isinstance(correlation.definition, Chart):
            operation = _reader(correlation.definition)
            written = tuple(correlation.bind(written).values())
        else:
            operation = _OPERATORS.get(node.operator) or FUNCTIONS[node.operator].compute
        arguments = [compiled(argument) for argument in written]
        return lambda values: operation(*[argument(values) for argument in arguments])

    program = compiled(tree)
    return Formula(tree, tuple(name for name in names_in(tree) if name in used), program)


def joined(keyword: str, *margins: Array) -> Array:
    """The margin of `and`, `or` or `not`."""
    return _OPERATORS[keyword](*margins)


def _constant(value: float) -> Lazy:
    array = np.array(float(value))
    return lambda values: array


def _reader(chart: Chart) -> Callable[..., Array]:
    return lambda *arguments: chart.read(*np.broadcast_arrays(*arguments))


def _add(first: Array, second: Array) -> Array:
    total = first + second
    # What is left when equal values cancel is zero, not 1e-17.
    return np.where(np.abs(total) < 1e-14 * np.abs(first), 0.0, total)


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


_MINUS_ONE = np.array(-1.0)
_OPERATORS: dict[str, Callable[..., Array]] = {
    "+": _add,
    "-": lambda first, second: _add(first, -second),
    "neg": np.negative,
    "*": np.multiply,
    # True division can differ in the last bit, and so from the values that records hold.
    "/": lambda top, bottom: top * np.power(bottom, _MINUS_ONE),
    "^": np.power,
    ">": lambda left, right: _excess(left, right, tie=-NOISE),
    ">=": lambda left, right: _excess(left, right, tie=NOISE),
    "<": lambda left, right: _excess(right, left, tie=-NOISE),
    "<=": lambda left, right: _excess(right, left, tie=NOISE),
    "==": _equal,
    "!=": lambda left, right: -_equal(left, right),
    "and": _both,
    "or": lambda first, second: -_both(-first, -second),
    "not": np.negative,
    "if": _if,
}
