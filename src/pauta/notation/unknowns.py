"""Formulas in an unknown: sampling its range, fixing it at a value, and solving for it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pauta.notation.formulas import Formula, Values, value_in
from pauta.notation.numbers import Array

SAMPLES = 13
_GRID, _REFINEMENTS = 24, 3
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
        root = _root(at, _grid(np.full(shape, span.low), np.full(shape, span.high)))
        if np.isnan(root).any():
            wider = _wider(span).reshape(-1, *[1] * len(shape)) + np.zeros(shape)
            root = np.where(np.isnan(root), _root(at, wider), root)
        return root

    names = tuple(name for name in difference.names if name != span.name)
    return replace(difference, names=names, program=program)


def _wider(span: Span) -> Array:
    if span.low > 0:
        return np.geomspace(span.low / _FURTHER, span.high * _FURTHER, 2 * _GRID)
    reach = (span.high - span.low) * _FURTHER
    return np.linspace(0 if span.low == 0 else span.low - reach, span.high + reach, 2 * _GRID)


def _grid(low: Array, high: Array) -> Array:
    return np.asarray(np.linspace(low, high, _GRID))


def _root(at: Callable[[Array], Array], grid: Array) -> Array:
    """Narrows in on the first change of sign along the grid's first axis."""
    gaps = []
    for _ in range(_REFINEMENTS + 1):
        heights = np.broadcast_to(at(grid), grid.shape)
        crossing = np.sign(heights[:-1]) * np.sign(heights[1:]) <= 0
        first = crossing.argmax(axis=0)[None]
        low, high, below, above = (
            np.where(crossing.any(axis=0), np.take_along_axis(each, first + step, 0)[0], np.nan)
            for each in (grid, heights)
            for step in (0, 1)
        )
        gaps.append(np.abs(above - below))
        grid = _grid(low, high)
    root = np.where(above == below, low, low + (high - low) * below / (below - above))
    # The sign also changes at a pole, where the gap grows instead of closing.
    return np.where(gaps[-1] <= gaps[0], root, np.nan)
