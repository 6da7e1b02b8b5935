"""Formulas in an unknown: sampling its range, fixing it at a value, and solving for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from pauta.notation.formulas.compiled import Formula, Values, value_in
from pauta.notation.formulas.correlations import Correlations
from pauta.notation.numbers import Array
from pauta.notation.roots.lowest import lowest_root
from pauta.notation.roots.residual import Residual

SAMPLES = 13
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


def root_of(difference: Formula, span: Span, correlations: Correlations) -> Formula:
    """The lowest value of an unknown at which `difference` is zero; NaN if that is in doubt."""

    def program(values: Values) -> Array:
        residual = Residual(difference, span.name, values, correlations)
        rows = np.arange(residual.size)
        roots, has_none = lowest_root(residual, rows, span.low, span.high)
        roots[has_none], _ = lowest_root(residual, rows[has_none], *_wider(span))
        shape = np.broadcast_shapes(residual.shape, value_in(values, span.name).shape)
        return np.array(np.broadcast_to(roots.reshape(residual.shape), shape))

    names = tuple(name for name in difference.names if name != span.name)
    return replace(difference, names=names, program=program)


def _wider(span: Span) -> tuple[float, float]:
    if span.low > 0:
        return span.low / _FURTHER, span.high * _FURTHER
    reach = (span.high - span.low) * _FURTHER
    return 0 if span.low == 0 else span.low - reach, span.high + reach
