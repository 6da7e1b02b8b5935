"""Formulas worked one value at a time, to 40 figures, with units from their definitions."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import mpmath
import numpy as np

from pauta.notation.formulas.compiled import word_code
from pauta.notation.formulas.correlations import Chart, equation_of
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, Name, Node, Number, Quoted, unbracketed
from pauta.notation.units.unit import Unit
from pauta.templates.problem import Problem

# A float, or one of mpmath's numbers. A condition is 1 or 0.
Real = Any
Reals = Mapping[str, Real]
_Program = Callable[[Reals], Real]

PRECISE = mpmath.mp.clone()
PRECISE.dps = 40
_TIE = 1e-11
_INCH, _POUND, _GRAVITY = 0.0254, 0.45359237, 9.80665
_PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "": 1, "m": 1e-3, "µ": 1e-6, "n": 1e-9}
_METRIC = dict.fromkeys(("m", "s", "N", "Pa", "J", "W", "V", "A", "F", "H", "Hz", "Ω", "ohm"), 1.0)
_METRIC |= {"g": 1e-3, "L": 1e-3, "Wh": 3600, "bar": 1e5}
_SIZES = {
    prefix + name: times * size
    for prefix, times in _PREFIXES.items()
    for name, size in _METRIC.items()
}
_SIZES |= {"cm": 0.01, "in": _INCH, "ft": 12 * _INCH, "lb": _POUND, "kgf": _GRAVITY}
_SIZES |= {
    "lbf": _POUND * _GRAVITY,
    "kip": 1e3 * _POUND * _GRAVITY,
    "psi": _POUND * _GRAVITY / _INCH**2,
}
_SIZES |= {"ksi": 1e3 * _SIZES["psi"], "kpsi": 1e3 * _SIZES["psi"], "min": 60, "h": 3600}
_SIZES |= {
    "rpm": 1 / 60,
    "rad": 1,
    "deg": math.pi / 180,
    "%": 0.01,
    "K": 1,
    "degC": 1,
    "degF": 5 / 9,
}
_ZEROS = {"degC": 273.15, "degF": 459.67 * 5 / 9}


def in_si(value: Real, unit: Unit) -> Real:
    """A unit that is not defined here is taken at its word."""
    zero = _ZEROS.get(unit.factors[0][0], unit.offset) if unit.offset else 0
    return value * _size(unit) + zero


def out_of_si(value: Real, unit: Unit) -> float:
    return float((value - in_si(0, unit)) / _size(unit))


def _size(unit: Unit) -> float:
    if any(name not in _SIZES for name, _ in unit.factors):
        return unit.scale
    return math.prod(float(_SIZES[name] ** float(power)) for name, power in unit.factors)


def _ties(left: Real, right: Real) -> bool:
    return bool(left == right or abs(left - right) <= _TIE * min(abs(left), abs(right)))


def _divided(top: Real, bottom: Real) -> Real:
    return top / bottom if bottom else top * math.inf


def _whole_steps(value: Real, step: Real) -> Real:
    count = int(PRECISE.floor(value / step))
    return (count + _ties((count + 1) * step, value)) * step


_OPERATIONS: dict[str, Callable[..., Real]] = {
    "+": operator.add,
    "-": operator.sub,
    "neg": operator.neg,
    "*": operator.mul,
    "/": _divided,
    "^": lambda base, power: math.inf if base == 0 and power < 0 else base**power,
    "<": lambda left, right: left < right and not _ties(left, right),
    "<=": lambda left, right: left < right or _ties(left, right),
    ">": lambda left, right: left > right and not _ties(left, right),
    ">=": lambda left, right: left > right or _ties(left, right),
    "==": _ties,
    "!=": lambda left, right: not _ties(left, right),
    "and": lambda first, second: bool(first and second),
    "or": lambda first, second: bool(first or second),
    "not": operator.not_,
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": lambda value, step=1: -_whole_steps(-value, step),
    "floor": lambda value, step=1: _whole_steps(value, step),
    "round": lambda value, step=1: (
        math.copysign(1, value) * _whole_steps(abs(value) + step / 2, step)
    ),
    "next_size": lambda value, *sizes: min(
        size for size in sizes if size > value or _ties(size, value)
    ),
    "mod": lambda value, step: value - _whole_steps(value, step),
}


@dataclass(frozen=True)
class Reworked:
    """A formula with its numbers among its inputs, so that any of them can be nudged."""

    program: _Program
    inputs: Reals

    def value(self, changes: Reals | None = None) -> Real:
        return self.program({**self.inputs, **(changes or {})})

    def can_be(self, wanted: Real, within: Real = 0, rounding: float = 1e-9) -> bool:
        """Allowing for inputs that were rounded by some share, which cancellation may magnify."""
        value = self.value()
        if value == wanted or abs(value - wanted) <= within < math.inf:
            return True
        nudged = [value, *self._nudged(rounding)]
        finite = [result for result in nudged if abs(result) < math.inf]
        if wanted in nudged or not finite or not abs(wanted) < math.inf:
            return wanted in nudged
        gap = min(abs(result - wanted) for result in finite)
        return bool(gap <= within + max(finite) - min(finite))

    def _nudged(self, rounding: float) -> Iterator[Real]:
        for name, value in self.inputs.items():
            if not isinstance(value, int):
                for share in (rounding, -rounding, rounding / 100, -rounding / 100):
                    yield self.value({name: value * (1 + share)})


def reworked(
    problem: Problem,
    tree: Node,
    values: Reals,
    is_precise: bool = True,
) -> Reworked:
    """`values` are in SI, with a whole number for a word. Floats are for where speed matters."""
    library, real = (PRECISE, PRECISE.mpf) if is_precise else (math, float)
    inputs: dict[str, Real] = {}

    def given(name: str, value: Real) -> _Program:
        inputs[name] = value if isinstance(value, int) else real(value)
        return operator.itemgetter(name)

    def compiled(node: Node) -> _Program:
        match node := unbracketed(node):
            case Name(name) if name in values:
                return given(name, values[name])
            case Name(name):
                return compiled(problem.expressions[name].tree)
            case Quoted(text):
                return given(f"#{len(inputs)}", int(word_code(text)))
            case Number():
                return given(f"#{len(inputs)}", in_si(real(node.value), node.unit))
        assert isinstance(node, Apply)
        if equation := equation_of(node, problem.correlations):
            return compiled(equation)
        written = node.arguments
        if correlation := problem.correlations.get(node.operator):
            assert isinstance(correlation.definition, Chart)
            written = tuple(correlation.bind(written).values())
            return _applied(_on_arrays(correlation.definition.read), [*map(compiled, written)])
        if node.operator == "if":
            test, when_true, when_false = map(compiled, written)
            return lambda known: when_true(known) if test(known) else when_false(known)
        operation = (
            _OPERATIONS.get(node.operator)
            or getattr(library, "log" if node.operator == "ln" else node.operator, None)
            or _on_arrays(FUNCTIONS[node.operator].compute)
        )
        return _applied(operation, [*map(compiled, written)])

    return Reworked(compiled(tree), inputs)


def _applied(operation: Callable[..., Real], arguments: list[_Program]) -> _Program:
    def program(known: Reals) -> Real:
        try:
            result = operation(*[argument(known) for argument in arguments])
        except (ValueError, ArithmeticError):
            return math.nan
        if getattr(result, "imag", 0):
            return math.nan
        # mpmath would go on to exp(exp(1e9)), and never finish.
        return math.inf * result if abs(result) > 1e308 else result

    return program


def _on_arrays(function: Callable[..., Any]) -> Callable[..., float]:
    """A chart has no second definition, so it is read as the generator reads it."""

    def called(*arguments: Real) -> float:
        with np.errstate(all="ignore"):
            return float(function(*(np.array(float(argument)) for argument in arguments)))

    return called
