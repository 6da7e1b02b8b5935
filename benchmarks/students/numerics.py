"""The numerical methods of a student's calculator."""

import itertools
import math
import random
from collections.abc import Callable, Sequence

import numpy as np

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(16)
_STARTS = 12


def lowest_root(function: Callable[[float], float], low: float, high: float) -> float:
    """By bisection, in the first of 40 parts where the sign changes; or NaN."""
    points = [
        low * (high / low) ** (at / 40) if low > 0 else low + (high - low) * at / 40
        for at in range(41)
    ]
    for (left, first), (right, last) in itertools.pairwise((x, function(x)) for x in points):
        if first * last <= 0:
            for _ in range(40):
                middle = (left + right) / 2
                left, right = (middle, right) if first * function(middle) > 0 else (left, middle)
            # At a pole the sign changes too.
            if abs(function(left)) <= max(abs(first), abs(last)):
                return left
    return math.nan


def integral(function: Callable[[float], float], low: float, high: float) -> float:
    """By Gauss's rule, so the function must be smooth."""
    values = [function(low + (high - low) * (float(point) + 1) / 2) for point in _POINTS]
    return float((high - low) / 2 * _WEIGHTS @ values)


def derivative(function: Callable[[float], float], x: float) -> float:
    step = 1e-4 * abs(x) or 1e-6
    return (function(x + step) - function(x - step)) / (2 * step)


def solution(
    gaps: Callable[[list[float]], list[float]], ranges: Sequence[tuple[float, float] | None]
) -> list[float]:
    """The lowest in the ranges; or else the nearest to them; or NaN. Linear ones have no range."""
    if None in ranges:
        return _newton(gaps, np.ones(len(ranges))) or [math.nan] * len(ranges)
    (low, high), chance = np.array(ranges).T, random.Random(0)
    starts = (np.array([chance.uniform(*ends) for ends in ranges]) for _ in range(_STARTS))
    found = filter(None, (_newton(gaps, start) for start in starts))

    def rank(point: list[float]) -> tuple[float, float]:
        beyond = np.abs(point - np.clip(point, low, high)) / (high - low)
        return round(beyond.sum(), 6), point[0]

    return min(found, key=rank, default=[math.nan] * len(ranges))


def _newton(gaps: Callable[[list[float]], list[float]], point: np.ndarray) -> list[float] | None:
    for _ in range(30):
        here, steps = np.array(gaps(point.tolist())), 1e-6 * np.abs(point) + 1e-9
        slopes = np.array([gaps((point + step).tolist()) - here for step in np.diag(steps)]).T
        if not np.isfinite(slopes).all() or not np.linalg.det(slopes):
            return None
        move = np.linalg.solve(slopes / steps, -here)
        point = point + move
        if (np.abs(move) <= 1e-9 * np.abs(point) + 1e-12).all():
            return point.tolist()
    return None


def interpolated(*arguments) -> float:
    """From one or two values, their columns, and the column to read. NaN beyond the rows."""
    count = len(arguments) // 2
    (value, *inner), (column, *others) = arguments[:count], arguments[count:]
    points = sorted(set(column))

    def height(point: float) -> float:
        kept = [
            [x for x, own in zip(other, column, strict=True) if own == point] for other in others
        ]
        return interpolated(*inner, *kept) if inner else kept[0][0]

    if on_a_row := [point for point in points if math.isclose(point, value)]:
        return height(on_a_row[0])
    for left, right in itertools.pairwise(points):
        if left < value < right:
            return (height(left) * (right - value) + height(right) * (value - left)) / (
                right - left
            )
    return math.nan


def rounding(to_whole: Callable[[float], int]) -> Callable[..., float]:
    return lambda value, multiple=1.0: to_whole(round(value / multiple, 9)) * multiple


def next_size(value: float, *sizes: float | Sequence[float]) -> float:
    listed = np.hstack(sizes).tolist()
    return min((size for size in listed if size >= value * (1 - 1e-9)), default=math.nan)
