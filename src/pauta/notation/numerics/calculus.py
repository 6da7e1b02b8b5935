"""Integrals and derivatives by numbers, for when sympy finds no closed form, and to check one."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from pauta.notation.numbers import Array

# Its value at some points, which have a column to each of the given rows.
RowFunction = Callable[[Array, NDArray[np.intp]], Array]

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
_PRECISION = 1e-10
_FIRST_PANELS, _DEEPEST, _MOST_PANELS = 7, 45, 60
_ROWS_AT_ONCE = 4000


def integral(function: RowFunction, low: Array, high: Array) -> Array:
    """Halves each panel until its halves agree with it, and so closes in on a kink or a jump."""
    found = np.empty(len(low))
    for start in range(0, len(low), _ROWS_AT_ONCE):
        rows = np.arange(start, min(start + _ROWS_AT_ONCE, len(low)))
        found[rows] = _integral(function, low, high, rows)
    return found


def _integral(function: RowFunction, low: Array, high: Array, some: NDArray[np.intp]) -> Array:
    size, first = len(some), some[0]

    def panel(rows: NDArray[np.intp], start: Array, width: Array) -> tuple[Array, Array]:
        """Its integral, and its value just inside each end, where a jump could hide."""
        share = start + width * np.append((_NODES + 1) / 2, [1e-9, 1 - 1e-9])[:, None]
        points, slope = _stretched(share, low[rows], high[rows])
        values = np.broadcast_to(function(points, rows), share.shape) * slope
        return width / 2 * (_WEIGHTS @ values[:-2]), np.abs(
            values[-2:] - _AT_ENDS @ values[:-2]
        ).sum(axis=0)

    rows = np.repeat(some, _FIRST_PANELS)
    start = np.tile(np.arange(_FIRST_PANELS) / _FIRST_PANELS, size)
    width = np.full(len(rows), 1 / _FIRST_PANELS)
    whole, _ = panel(rows, start, width)
    scale, total = np.bincount(rows - first, np.abs(whole), size), np.zeros(size)
    for _ in range(_DEEPEST):
        width = width / 2
        (left, left_gap), (right, right_gap) = (
            panel(rows, start, width),
            panel(rows, start + width, width),
        )
        error = np.abs(left + right - whole) + 1e-3 * width * np.nan_to_num(
            left_gap + right_gap, posinf=0
        )
        is_done = ~(error > _PRECISION * scale[rows - first])
        total += np.bincount(rows[is_done] - first, (left + right)[is_done], size)
        is_lost = np.bincount(rows[~is_done] - first, minlength=size) > _MOST_PANELS
        total[is_lost] = np.nan
        going = ~is_done & ~is_lost[rows - first]
        rows, start, width = np.tile(rows[going], 2), start[going], width[going]
        start, width = np.append(start, start + width), np.tile(width, 2)
        whole = np.append(left[going], right[going])
        if not len(rows):
            break
    total[rows - first] = np.nan
    return np.where(np.abs(total) < 1e-12 * scale, 0.0, np.where(np.isfinite(total), total, np.nan))


# The polynomial through a panel's nodes, at its two ends.
_AT_ENDS = np.polynomial.legendre.legvander([-1.0, 1.0], 7) @ np.linalg.inv(
    np.polynomial.legendre.legvander(_NODES, 7)
)


def _stretched(share: Array, low: Array, high: Array) -> tuple[Array, Array]:
    """Points crowd towards the ends, which tames a root's singularity there; and their slope."""
    along, slope = share**2 * (3 - 2 * share), 6 * share * (1 - share)
    is_open = np.isinf(high)
    points = low + np.where(is_open, np.sign(high) * along / (1 - along), (high - low) * along)
    return points, slope * np.where(is_open, np.sign(high) / (1 - along) ** 2, high - low)


def rough_integral(function: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """On fixed points along a new first axis, for a function that cannot be given single rows."""
    panels = 24
    share = ((np.arange(panels)[:, None] + (_NODES + 1) / 2) / panels).reshape(-1, *[1] * low.ndim)
    points, slope = _stretched(share, low, high)
    weights = np.tile(_WEIGHTS, panels).reshape(share.shape) / (2 * panels)
    return np.asarray((function(points) * slope * weights).sum(axis=0))


def derivative(
    function: Callable[[Array], Array], at: Array, scale: Array, checks_for_kinks: bool = True
) -> Array:
    """Central differences at two widths. They disagree at a kink, which has no derivative."""
    step = 1e-4 * np.where(scale == 0, 1.0, np.abs(scale))
    far_left, left, middle, right, far_right = (function(at + n * step) for n in range(-2, 3))
    near, far = (right - left) / (2 * step), (far_right - far_left) / (4 * step)
    bend = np.abs(far_right - 4 * right + 6 * middle - 4 * left + far_left) / step
    size = (np.abs(far_left) + np.abs(far_right)) / step
    slope = (4 * near - far) / 3
    slope = np.where(np.abs(slope) < 1e-11 * size, 0.0, slope)
    is_smooth = np.abs(near - far) + bend <= 1e-4 * (np.abs(near) + 1e-4 * size)
    return np.where(is_smooth | (not checks_for_kinks), slope, np.nan)
