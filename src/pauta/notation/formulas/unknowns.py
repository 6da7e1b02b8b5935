"""Formulas in an unknown: sampling its range, fixing it at a value, and solving for it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pauta.notation.formulas.compiled import Formula, Values, value_in
from pauta.notation.numbers import Array

SAMPLES = 13
# A root is sought along a grid. Its stretch is then cut into parts, again and again.
_GRID, _PARTS, _REFINEMENTS = 24, 5, 6
# A student's slip may move a root out of the declared range, so it is then sought this far beyond.
_FURTHER = 30.0


@dataclass(frozen=True)
class Span:
    """The range of an unknown, in SI."""

    name: str
    low: float
    high: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2


def samples(spans: Sequence[Span]) -> dict[str, Array]:
    """Points over the whole ranges. Each unknown takes them in its own order, at uneven steps."""
    shares = np.linspace(0, 1, SAMPLES) ** 1.3
    return {
        span.name: span.low + (span.high - span.low) * shares[_order(at)]
        for at, span in enumerate(spans)
    }


def _order(index: int) -> list[int]:
    stride = pow(2, index, SAMPLES)  # SAMPLES is prime, so every stride visits every point.
    return [(index + stride * at) % SAMPLES for at in range(SAMPLES)]


def fixed_at(formula: Formula, places: Mapping[str, Formula]) -> Formula:
    """The formula with some unknowns set to the values of other formulas."""

    def program(values: Values) -> Array:
        return formula({**values, **{name: place(values) for name, place in places.items()}})

    names = [name for name in formula.names if name not in places]
    names += [name for place in places.values() for name in place.names]
    return replace(formula, names=tuple(dict.fromkeys(names)), program=program)


def root_of(difference: Formula, span: Span) -> Formula:
    """The lowest value of an unknown at which `difference` is zero."""

    def program(values: Values) -> Array:
        def at(points: Array) -> Array:
            return difference({**values, span.name: points})

        shape = np.broadcast_shapes(
            at(np.array(span.middle)).shape, value_in(values, span.name).shape
        )
        root = _root(at, np.linspace(span.low, span.high, _GRID), shape)
        if np.isnan(root).any():
            root = np.where(np.isnan(root), _root(at, _wider(span), shape), root)
        return root

    names = tuple(name for name in difference.names if name != span.name)
    return replace(difference, names=names, program=program)


def _wider(span: Span) -> Array:
    if span.low > 0:
        return np.geomspace(span.low / _FURTHER, span.high * _FURTHER, 2 * _GRID)
    reach = (span.high - span.low) * _FURTHER
    return np.linspace(0 if span.low == 0 else span.low - reach, span.high + reach, 2 * _GRID)


def _root(at: Callable[[Array], Array], points: Array, shape: tuple[int, ...]) -> Array:
    """Narrows in on the first change of sign along the points, for each value in `shape`."""

    def along(values: Array) -> Array:
        return values.reshape(-1, *[1] * len(shape))

    grid = np.broadcast_to(along(points), (len(points), *shape))
    low, high, below, above = _first_crossing(grid, np.broadcast_to(at(along(points)), grid.shape))
    first_gap = np.abs(above - below)
    for _ in range(_REFINEMENTS):
        inner = low + (high - low) * along(np.arange(1, _PARTS) / _PARTS)
        heights = np.broadcast_to(at(inner), inner.shape)
        low, high, below, above = _first_crossing(
            np.stack([low, *inner, high]), np.stack([below, *heights, above])
        )
    root = np.where(above == below, low, low + (high - low) * below / (below - above))
    # The sign also changes at a pole, where the gap grows instead of closing.
    return np.where(np.abs(above - below) <= first_gap, root, np.nan)


def _first_crossing(grid: Array, heights: Array) -> list[Array]:
    """The points on each side of the first change of sign, and their heights; NaN if none."""
    signs = np.sign(heights)
    crossing = signs[:-1] * signs[1:] <= 0
    first, found = crossing.argmax(axis=0)[None], crossing.any(axis=0)
    return [
        np.where(found, np.take_along_axis(table, first + step, 0)[0], np.nan)
        for table in (grid, heights)
        for step in (0, 1)
    ]
