"""Interval arithmetic: the least and the greatest that each operation gives over a range.

Bounds may be too wide but never too narrow. Both are NaN where the operation has no value at all.
"""

import functools
import itertools
import math
from collections.abc import Callable, Iterable

import numpy as np

from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.numbers import NOISE, Array

Bounds = tuple[Array, Array]

# It stands for infinity, which times zero would have no value.
HUGE = 1e300
# A formula takes a sum that cancels to less than half of this as zero.
_CANCELLED = 2e-14
_QUARTER_TURN = math.pi / 2


def bounds_of(operator: str, *arguments: Bounds) -> Bounds:
    rule = _RULES.get(operator) or functools.partial(_function, operator)
    return finite(rule(*arguments))


def finite(bounds: Bounds) -> Bounds:
    return bounds[0].clip(-HUGE, HUGE), bounds[1].clip(-HUGE, HUGE)


def _hull(values: Iterable[Array]) -> Bounds:
    listed = list(values)
    return functools.reduce(np.fmin, listed), functools.reduce(np.fmax, listed)


def _ends(bounds: Bounds) -> list[Array]:
    low, high = bounds
    return [low] if low is high else [low, high]


def _ends_and_zero(bounds: Bounds) -> list[Array]:
    """Zero is approached from each side, since a power of it may go to either infinity."""
    low, high = bounds
    spans = (low <= 0) & (high >= 0)
    if low is high or not spans.any():
        return _ends(bounds)
    return [low, high, np.where(spans & (low < 0), -0.0, high), np.where(spans, 0.0, low)]


def _sum(first: Bounds, second: Bounds) -> Bounds:
    return (
        first[0] + second[0] - _CANCELLED * np.abs(first[0]),
        first[1] + second[1] + _CANCELLED * np.abs(first[1]),
    )


def _opposite(bounds: Bounds) -> Bounds:
    return -bounds[1], -bounds[0]


def _product(first: Bounds, second: Bounds) -> Bounds:
    if (first[0] >= 0).all() and (second[0] >= 0).all():
        return first[0] * second[0], first[1] * second[1]
    return _hull(left * right for left in _ends(first) for right in _ends(second))


def _quotient(top: Bounds, bottom: Bounds) -> Bounds:
    if (bottom[0] > 1 / HUGE).all():
        return _product(top, (1 / bottom[1], 1 / bottom[0]))
    return _product(top, finite(_hull(1 / end for end in _ends_and_zero(bottom))))


def _power(base: Bounds, exponent: Bounds) -> Bounds:
    return _hull(np.power(end, power) for end in _ends_and_zero(base) for power in _ends(exponent))


def _function(name: str, *arguments: Bounds) -> Bounds:
    """A function may turn, or its domain end, at -1, 0 and 1; one of an angle, at right angles."""
    function = FUNCTIONS[name]

    def turning_points(bounds: Bounds) -> list[Array]:
        low, high = bounds
        if function.takes == "angle":
            is_full_turn = high - low > math.tau
            low, high = np.where(is_full_turn, 0, low), np.where(is_full_turn, math.tau, high)
            first = np.ceil(low / _QUARTER_TURN)
            return [low, high, *(np.fmin((first + at) * _QUARTER_TURN, high) for at in range(4))]
        ones = [np.clip(one, low, high) for one in (-1, 1)] if function.takes == "pure" else []
        return _ends_and_zero(bounds) + ones

    points = itertools.product(*map(turning_points, arguments))
    return _hull(function.compute(*point) for point in points)


def _rising(name: str) -> Callable[..., Bounds]:
    def rule(*arguments: Bounds) -> Bounds:
        lows, highs = zip(*arguments, strict=True)
        return FUNCTIONS[name].compute(*lows), FUNCTIONS[name].compute(*highs)

    return rule


def _tangent(angle: Bounds) -> Bounds:
    low, high = _rising("tan")(angle)
    has_pole = (angle[1] - angle[0] > 3) | (low > high)
    return np.where(has_pole, -HUGE, low), np.where(has_pole, HUGE, high)


def _remainder(value: Bounds, divisor: Bounds) -> Bounds:
    low, high = _rising("mod")(value, divisor)
    is_unbroken = (
        (divisor[0] == divisor[1]) & (value[1] - value[0] < np.abs(divisor[0])) & (low <= high)
    )
    return np.where(is_unbroken, low, np.fmin(divisor[0], 0)), np.where(
        is_unbroken, high, np.fmax(divisor[1], 0)
    )


def _direction(y: Bounds, x: Bounds) -> Bounds:
    low, high = _function("atan2", y, x)
    is_cut = (x[0] <= 0) & (y[0] < 0) & (y[1] >= 0)
    return np.where(is_cut, -math.pi, low), np.where(is_cut, math.pi, high)


def _rounding(name: str) -> Callable[..., Bounds]:
    def rule(value: Bounds, *sizes: Bounds) -> Bounds:
        low, high = _rising(name)(value, *sizes)
        if not sizes:
            return low, high
        largest = functools.reduce(np.fmax, (size[1] for size in sizes))
        # Where the sizes vary too, it is only known to be within one of them.
        varies = np.any(np.broadcast_arrays(*(size[0] != size[1] for size in sizes)), axis=0)
        if name == "next_size":
            return np.where(varies, value[0] - NOISE * np.abs(value[0]), low), np.where(
                varies | np.isnan(high), largest, high
            )
        return np.where(varies, value[0] - largest, low), np.where(varies, value[1] + largest, high)

    return rule


def _above(larger: Bounds, smaller: Bounds, tie: int) -> Bounds:
    """Of a condition's margin, only the sign matters. `tie` is the sign between equal values."""

    def sign(left: Array, right: Array) -> Array:
        return np.sign(left - right + tie * (NOISE * np.abs(left) + 1 / HUGE))

    return sign(larger[0], smaller[1]), sign(larger[1], smaller[0])


def _conjunction(first: Bounds, second: Bounds) -> Bounds:
    return np.fmin(first[0], second[0]), np.fmin(first[1], second[1])


def _equality(first: Bounds, second: Bounds) -> Bounds:
    return _conjunction(_above(first, second, 1), _above(second, first, 1))


def _either_branch(margin: Bounds, when_true: Bounds, when_false: Bounds) -> Bounds:
    branches = (margin[1] > 0, when_true), (margin[0] <= 0, when_false)
    return _hull(np.where(is_taken, end, np.nan) for is_taken, ends in branches for end in ends)


_RULES: dict[str, Callable[..., Bounds]] = {
    "+": _sum,
    "-": lambda first, second: _sum(first, _opposite(second)),
    "neg": _opposite,
    "*": _product,
    "/": _quotient,
    "^": _power,
    ">": lambda left, right: _above(left, right, -1),
    ">=": lambda left, right: _above(left, right, 1),
    "<": lambda left, right: _above(right, left, -1),
    "<=": lambda left, right: _above(right, left, 1),
    "==": _equality,
    "!=": lambda left, right: _opposite(_equality(left, right)),
    "and": _conjunction,
    "or": lambda first, second: _opposite(_conjunction(_opposite(first), _opposite(second))),
    "not": _opposite,
    "if": _either_branch,
    "min": _rising("min"),
    "max": _rising("max"),
    "tan": _tangent,
    "mod": _remainder,
    "atan2": _direction,
    **{name: _rounding(name) for name, function in FUNCTIONS.items() if function.rounds},
}
