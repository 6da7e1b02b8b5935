"""Simultaneous equations, by Newton's method. A solution is kept only if its residual is nil."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from pauta.notation.numbers import Array, Mask

Places = NDArray[np.intp]
# Both sides of each equation, as (side, equation, point), at (name, point) in the given rows.
Sides = Callable[[Array, Places], Array]

_ITERATIONS, _HALVINGS, _STARTS = 40, 8, 10
_RESIDUAL = 1e-10
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


def linear_solution(sides: Sides, scales: Array, size: int) -> Array:
    """By name and row. `scales` are the sizes of the names' units, to probe the equations with."""
    rows, point = np.arange(size), np.zeros((len(scales), size))
    steps = np.broadcast_to(scales[:, None], point.shape)
    # The later passes mend what the first lost to cancellation.
    for _ in range(3):
        values = sides(point, rows)
        slopes = _slopes(sides, point, rows, values, steps)
        point = point + _newton_step(slopes, values[0] - values[1], steps)
        steps = np.where(np.abs(point) > steps, np.abs(point), steps)
    return _verified(sides, point, rows, slopes)


def lowest_solution(sides: Sides, low: Array, high: Array) -> Array:
    """Of the solutions found from starts all over the ranges, that with the lowest first name."""
    count, size = low.shape
    rows = np.tile(np.arange(size), _STARTS)
    shares = np.array(
        [[_halton(at + 1, _PRIMES[name % 12]) for at in range(_STARTS)] for name in range(count)]
    )
    shares[:, 0] = 0.5
    share, low, high = np.repeat(shares, size, axis=1), low[:, rows], high[:, rows]
    is_wide = (low > 0) & (high > 30 * low)
    point = np.where(is_wide, low * np.abs(high / low) ** share, low + share * (high - low))
    found = _newton(sides, point, rows, low, high).reshape(count, _STARTS, size)
    best = np.argmin(np.nan_to_num(found[0], nan=np.inf), axis=0)
    return found[:, best, np.arange(size)]


def nearby_solution(sides: Sides, start: Array, low: Array, high: Array) -> Array:
    """The solution that Newton's method comes to from one start."""
    return _newton(sides, np.clip(start, low, high), np.arange(start.shape[1]), low, high)


def _newton(sides: Sides, point: Array, rows: Places, low: Array, high: Array) -> Array:
    found, places = np.full(point.shape, np.nan), np.arange(len(rows))
    values = sides(point, rows)
    for _ in range(_ITERATIONS):
        scale = np.maximum(np.abs(point), 1e-6 * (high - low))
        # Inwards, since an equation may have no value beyond the range.
        steps = 1e-7 * scale * np.where(point > (low + high) / 2, -1, 1)
        slopes, gap = _slopes(sides, point, rows, values, steps), values[0] - values[1]
        sizes = _sizes(slopes, point, values)
        move = _newton_step(slopes, gap, scale)
        is_solved = (np.abs(gap) <= _RESIDUAL * sizes).all(axis=0)
        found[:, places[is_solved]] = _tidied(point + np.nan_to_num(move), slopes, sizes)[
            :, is_solved
        ]
        # Shorter and shorter moves, until the equations are nearer to holding.
        before, waiting = (
            np.hypot.reduce(gap / sizes),
            np.flatnonzero(~is_solved & np.isfinite(move).all(axis=0)),
        )
        has_moved = np.zeros(len(rows), dtype=bool)
        for halving in range(_HALVINGS):
            trial = np.clip(
                point[:, waiting] + move[:, waiting] / 3**halving, low[:, waiting], high[:, waiting]
            )
            there = sides(trial, rows[waiting])
            is_better = (
                np.hypot.reduce((there[0] - there[1]) / sizes[:, waiting])
                < (1 - 1e-3) * before[waiting]
            )
            better, waiting = waiting[is_better], waiting[~is_better]
            point[:, better], values[..., better], has_moved[better] = (
                trial[:, is_better],
                there[..., is_better],
                True,
            )
            if not len(waiting):
                break
        if not has_moved.any():
            break
        point, values, low, high = (each[..., has_moved] for each in (point, values, low, high))
        rows, places = rows[has_moved], places[has_moved]
    return found


def _slopes(sides: Sides, point: Array, rows: Places, values: Array, steps: Array) -> Array:
    """As (point, equation, name)."""
    columns = []
    for name in range(len(point)):
        moved = point.copy()
        moved[name] += steps[name]
        change = sides(moved, rows) - values
        columns.append((change[0] - change[1]) / steps[name])
    return np.array(columns).transpose(2, 1, 0)


def _newton_step(slopes: Array, gap: Array, scale: Array) -> Array:
    """NaN where the equations do not fix the names."""
    matrix = slopes * scale.T[:, None, :]
    by_row = np.abs(matrix).max(axis=2, keepdims=True)
    matrix = matrix / by_row
    by_column = np.abs(matrix).max(axis=1, keepdims=True)
    matrix = matrix / by_column
    is_fixed: Mask = np.isfinite(matrix).all(axis=(1, 2))
    matrix[~is_fixed] = np.eye(len(gap))
    is_fixed &= np.abs(np.linalg.det(matrix)) > 1e-12
    matrix[~is_fixed] = np.eye(len(gap))
    move = np.linalg.solve(matrix, -gap.T[..., None] / by_row)[..., 0] / by_column[:, 0]
    return np.asarray(np.where(is_fixed, move.T * scale, np.nan))


def _sizes(slopes: Array, point: Array, values: Array) -> Array:
    """How large each equation's terms are, which its residual is measured against."""
    sizes = np.abs(slopes * point.T[:, None, :]).sum(axis=2).T + np.abs(values).sum(axis=0)
    return np.where(sizes > 0, sizes, 1e-300)


def _tidied(point: Array, slopes: Array, sizes: Array) -> Array:
    """A bar that carries nothing has a force of 0, not of 1e-13."""
    shares = np.abs(slopes * point.T[:, None, :]) / sizes.T[:, :, None]
    return np.where((shares < 1e-12).all(axis=1).T, 0.0, point)


def _verified(sides: Sides, point: Array, rows: Places, slopes: Array) -> Array:
    largest = np.abs(slopes * point.T[:, None, :]).max(axis=(1, 2))
    point = np.where(
        (1e-14 * largest > np.abs(slopes * point.T[:, None, :]).max(axis=1).T), 0.0, point
    )
    values = sides(point, rows)
    sizes = _sizes(slopes, point, values)
    holds = (np.abs(values[0] - values[1]) <= _RESIDUAL * sizes).all(axis=0)
    return np.where(holds, _tidied(point, slopes, sizes), np.nan)


def _halton(index: int, base: int) -> float:
    return (index % base + _halton(index // base, base)) / base if index else 0.0
