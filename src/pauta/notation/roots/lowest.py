"""The search for the lowest root in a range.

The range is cut into stretches. One whose ends differ in sign is closed in on, and holds a root if
the residual vanishes there. Each stretch below that root must then be ruled out by its bounds, or
is cut again. So no root is passed over for lying near another, near a pole or in a narrow domain.
"""

from dataclasses import dataclass

import numpy as np

from pauta.notation.numbers import Array, Mask
from pauta.notation.roots.bracket import closed_in
from pauta.notation.roots.residual import Residual, RowNumbers, places_in_rows

_PARTS = 8
# Bounds that are estimated from samples need short stretches from the start.
_SAMPLED_PARTS = 12
# Shares of a root's size. Two roots nearer than the first are one. By the second, the equation
# must tell its root from other values. A stretch shorter than the third is one point.
_SAME_ROOT, _DISTINCT, _POINT = 1e-6, 1e-4, 4e-15
# A value is zero below this share of the range, or of one SI unit if that is less.
_NEGLIGIBLE = 1e-30
_UNDERFLOW = 1e-290
# Stretches shorten by these factors towards a root, as the residual there does.
_GRADES = 16.0 ** -np.arange(1, 6)
_UNEVEN = np.array([0.23, 0.52, 0.81])
# For each row: the stretches that are examined together, and in all before it is given up.
_AT_ONCE, _MOST_STRETCHES = 64, 10_000
_ROWS_AT_ONCE = 4096


@dataclass(frozen=True)
class _Stretches:
    rows: RowNumbers
    # Each has a row for the lower ends and one for the upper.
    ends: Array
    heights: Array

    def __getitem__(self, which: Mask | RowNumbers) -> "_Stretches":
        return _Stretches(self.rows[which], self.ends[:, which], self.heights[:, which])

    def crossing(self) -> Mask:
        """Those that can be closed in on. One that spans decades is cut first."""
        (low, high), (below, above) = self.ends, self.heights
        changes = (np.sign(below) * np.sign(above) < 0) & np.isfinite(below - above)
        return np.asarray((above == 0) | (changes & (_ratio(low, high) < 100)))


def lowest_root(
    residual: Residual, rows: RowNumbers, low: float, high: float
) -> tuple[Array, Mask]:
    """For each row, its root or NaN; and whether a NaN means that there surely is none."""
    at_once = max(residual.size, 1) if residual.is_sampled else _ROWS_AT_ONCE
    roots = np.full(residual.size, np.inf)
    search = _RootSearch(residual, low, high, roots, np.zeros(residual.size))
    for start in range(0, len(rows), at_once):
        search.run(rows[start : start + at_once])
    has_none = np.isinf(roots[rows])
    return np.where(has_none, np.nan, roots[rows]), has_none


@dataclass(frozen=True)
class _RootSearch:
    residual: Residual
    low: float
    high: float
    # By row, the lowest so far: infinite before the first, and NaN once it is in doubt.
    roots: Array
    # By row, how far from zero the equation is lost in rounding.
    holes: Array

    def run(self, rows: RowNumbers) -> None:
        grid = self._grid()
        points = np.broadcast_to(grid[:, None], (len(grid), len(rows)))
        heights = self.residual.at(rows, points)
        self.roots[rows[heights[0] == 0]] = self.low
        self._find_holes(rows[np.isnan(heights[grid == 0]).any(axis=0)])
        stretches, spent = _between(rows, points, heights), np.zeros(len(self.roots))
        while len((stretches := self._below_roots(stretches)).rows):
            stretches = self._examined(self._below_roots(self._solved(stretches)), spent)
            self.roots[spent > _MOST_STRETCHES] = np.nan
        self._doubt_blurred(rows[np.isfinite(self.roots[rows])])

    @property
    def _reach(self) -> float:
        return max(abs(self.low), abs(self.high))

    def _grid(self) -> Array:
        low, high, is_sampled = self.low, self.high, self.residual.is_sampled
        points = [
            np.linspace(low, high, (_SAMPLED_PARTS if is_sampled else _PARTS) + 1),
            np.zeros(1),
        ]
        if is_sampled:
            halvings = self._reach * 0.5 ** np.arange(2, 40 if low * high <= 0 else 400)
            points += [halvings, -halvings]
        grid = np.unique(np.concatenate(points))
        is_noise = (grid != 0) & (np.abs(grid) < 1e-14 * self._reach) & (low < 0 < high)
        return np.asarray(grid[(low <= grid) & (grid <= high) & ~is_noise])

    def _find_holes(self, rows: RowNumbers) -> None:
        """(1 - exp(-x)) / x has no value at zero, and just beside it gives only noise."""
        if not len(rows):
            return
        decades = 0.73 * min(self._reach, 1.0) * np.geomspace(_NEGLIGIBLE, 1e-4, 27)
        repeated = np.repeat(rows, len(decades))
        points = np.tile(decades if self.high > 0 else -decades, len(rows))
        least, most = self.residual.over(repeated, points, points)
        is_noise = (most - least > np.abs(most + least) / 20).reshape(len(rows), -1)
        self.holes[rows] = 10 * (is_noise.cumprod(axis=1) * decades).max(axis=1)

    def _size(self, roots: Array) -> Array:
        return np.where(roots == 0, min(abs(self.low), 1.0), np.abs(roots))

    def _below_roots(self, stretches: _Stretches) -> _Stretches:
        """In order, those that could still hold a lower root."""
        roots = self.roots[stretches.rows]
        limit = np.where(np.isinf(roots), roots, roots - _SAME_ROOT * self._size(roots))
        low, high = stretches.ends
        shortest = np.maximum(_POINT * np.abs(low), _NEGLIGIBLE * min(self._reach, 1.0))
        is_point = (high - low <= shortest) & (stretches.heights[1] != 0)
        is_in_hole = np.maximum(-low, high) <= self.holes[stretches.rows]
        kept = stretches[(low < limit) & ~is_point & ~is_in_hole]
        return kept[np.lexsort((kept.ends[0], kept.rows))]

    def _solved(self, stretches: _Stretches) -> _Stretches:
        """Closes in on each row's first change of sign, and cuts its stretch around that place."""
        crossing = np.flatnonzero(stretches.crossing())
        firsts = crossing[places_in_rows(stretches.rows[crossing]) == 0]
        if not len(firsts):
            return stretches
        first, is_other = stretches[firsts], np.ones(len(stretches.rows), dtype=bool)
        is_other[firsts] = False
        rows, (low, high) = first.rows, first.ends
        place, left_over = closed_in(self.residual, rows, first.ends, first.heights)
        step = _DISTINCT * np.abs(place)
        graded = place + (low - place) * _GRADES[:, None]
        heights = self.residual.at(rows, np.vstack([graded, place - step, place + step]))
        nearby = np.fmax(*np.abs(heights[-2:]))
        nearby = np.where(np.isnan(nearby), np.abs(first.heights).max(axis=0), nearby)
        is_root = (left_over == 0) | (np.isfinite(left_over) & (left_over <= nearby / 100))
        self.roots[rows[is_root]] = place[is_root]
        points = np.vstack([low, graded, place])
        heights = np.vstack([first.heights[0], heights[:-2], np.where(is_root, 0, np.nan)])
        # What is no root is left between stretches that have no height there.
        beyond = _between(rows, np.stack([place, high]), np.stack([heights[-1], first.heights[1]]))
        return _joined(stretches[is_other], _between(rows, points, heights), beyond[~is_root])

    def _examined(self, stretches: _Stretches, spent: Array) -> _Stretches:
        """Rules out or cuts each row's lowest stretches."""
        is_due = (places_in_rows(stretches.rows) < _AT_ONCE) & ~stretches.crossing()
        spent += np.bincount(stretches.rows, minlength=len(spent)).clip(max=_AT_ONCE)
        due = stretches[is_due]
        least, most = self.residual.over(due.rows, *due.ends)
        is_open = (least <= 0) & (most >= 0)
        is_open[is_open] = ~self._is_level(due, most - least, is_open)
        return _joined(stretches[~is_due], self._cut(due[is_open]))

    def _is_level(self, stretches: _Stretches, widths: Array, among: Mask) -> Mask:
        """Where terms cancel, as in x - sin(x), bounds are far too wide, and samples must decide.

        A peak or a pole between the samples shows as bounds much wider than its neighbours'.
        """
        is_next = np.diff(stretches.rows) == 0
        before = np.append(np.nan, np.where(is_next, widths[:-1], np.nan))
        after = np.append(np.where(is_next, widths[1:], np.nan), np.nan)
        low, high = stretches.ends
        longest = np.where(np.abs(low) < self._reach / 100, 2, 1.02)
        is_level = among & (widths <= 4 * np.fmin(before, after)) & (_ratio(low, high) < longest)
        some = stretches[is_level]
        inside = some.ends[0] + np.diff(some.ends, axis=0) * _UNEVEN[:, None]
        heights = np.vstack([some.heights, self.residual.at(some.rows, inside)])
        spread = np.ptp(heights, axis=0)
        is_far = 2 * spread < np.abs(heights).min(axis=0)
        is_level[is_level] = is_far & (16 * spread < widths[is_level])
        return np.asarray(is_level[among])

    def _cut(self, stretches: _Stretches) -> _Stretches:
        """Evenly; or by decades, where one end is much the nearer to zero."""
        low, high = stretches.ends
        shares = (np.arange(1, _PARTS) / _PARTS)[:, None]
        start, end = np.where(stretches.ends == 0, (low + high) * 10.0**-_PARTS, stretches.ends)
        by_decades = np.sign(start) * np.abs(start) ** (1 - shares) * np.abs(end) ** shares
        inside = np.where(_ratio(low, high) > 4, by_decades, low + (high - low) * shares)
        below, above = stretches.heights
        heights = np.vstack([below, self.residual.at(stretches.rows, inside), above])
        return _between(stretches.rows, np.vstack([low, inside, high]), heights)

    def _doubt_blurred(self, rows: RowNumbers) -> None:
        """1 - exp(-x) == 1 seems to hold from x = 32 on, but only because the figures run out."""
        is_at_hole = np.abs(self.roots[rows]) < 100 * self.holes[rows]
        before = self.roots[rows] - _DISTINCT * self._size(self.roots[rows])
        least, most = self.residual.over(rows, before, before)
        is_blurred = (before > self.low) & (least < _UNDERFLOW) & (most > -_UNDERFLOW)
        self.roots[rows[is_blurred | is_at_hole]] = np.nan


def _ratio(low: Array, high: Array) -> Array:
    """Of the larger end to the smaller. No stretch has an end on each side of zero."""
    return np.asarray(np.fmax(np.abs(high / low), np.abs(low / high)))


def _between(rows: RowNumbers, points: Array, heights: Array) -> _Stretches:
    """`points` has a column to each row."""

    def pairs(table: Array) -> Array:
        return np.stack([table[:-1].T.ravel(), table[1:].T.ravel()])

    return _Stretches(np.repeat(rows, len(points) - 1), pairs(points), pairs(heights))


def _joined(*parts: _Stretches) -> _Stretches:
    return _Stretches(
        np.concatenate([part.rows for part in parts]),
        np.hstack([part.ends for part in parts]),
        np.hstack([part.heights for part in parts]),
    )
