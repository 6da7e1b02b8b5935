"""Formulas in an unknown: sampling its range, fixing it at a value, and solving for it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from pauta.notation.formulas.compiled import Formula, Lazy, Values, compile_formula, value_in
from pauta.notation.formulas.correlations import Correlations
from pauta.notation.formulas.syntax import Name, Number, apply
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
    # If the range uses givens, these are its ends in one variant, and `ends` gives any variant's.
    low: float
    high: float
    ends: tuple[Formula, Formula] | None = field(default=None, compare=False)

    @property
    def names(self) -> list[str]:
        return [name for end in self.ends or () for name in end.names]

    def at(self, share: Array) -> Array | Lazy:
        """Points at some shares of the way along it."""
        if self.ends is None:
            return self.low + (self.high - self.low) * share
        low, high = self.ends
        return lambda values: low(values) + (high(values) - low(values)) * share

    def within(self, values: Values) -> "Span":
        """In one variant."""
        low, high = (
            float(value_in({**values, "#": self.at(np.array(end))}, "#")) for end in (0, 1)
        )
        return Span(self.name, low, high) if self.ends else self


def sample_shares(index: int) -> Array:
    """Points over a whole range. Each unknown takes them in its own order, at uneven steps."""
    return (np.linspace(0, 1, SAMPLES) ** 1.3)[_order(index)]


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

    inside = difference
    if span.ends:
        # With no value outside each variant's own range, one search over all the ranges will do.
        x, (low, high) = Name(span.name), (apply("()", end.tree) for end in span.ends)
        roots = (apply("sqrt", apply("-", *ends)) for ends in ((x, low), (high, x)))
        nothing = apply("*", Number(0.0, "0"), apply("+", *roots))
        guard = compile_formula(nothing, correlations)
        tree = apply("+", difference.tree, nothing)
        inside = Formula(
            tree, (*difference.names, *guard.names), lambda v: difference(v) + guard(v)
        )

    def program(values: Values) -> Array:
        whole = span
        if span.ends:
            lowest, highest = (end(values) for end in span.ends)
            whole = Span(
                span.name,
                np.nanmin(lowest, initial=span.low),
                np.nanmax(highest, initial=span.high),
            )
        residual = Residual(inside, span.name, values, correlations)
        rows = np.arange(residual.size)
        roots, has_none = lowest_root(residual, rows, whole.low, whole.high)
        if has_none.any():
            beyond = (
                Residual(difference, span.name, values, correlations) if span.ends else residual
            )
            if beyond.shape == residual.shape:
                roots[has_none], _ = lowest_root(beyond, rows[has_none], *_wider(whole))
        shape = np.broadcast_shapes(residual.shape, value_in(values, span.name).shape)
        return np.array(np.broadcast_to(roots.reshape(residual.shape), shape))

    names = tuple(dict.fromkeys(name for name in inside.names if name != span.name))
    return replace(difference, names=names, program=program)


def _wider(span: Span) -> tuple[float, float]:
    if span.low > 0:
        return span.low / _FURTHER, span.high * _FURTHER
    reach = (span.high - span.low) * _FURTHER
    return 0 if span.low == 0 else span.low - reach, span.high + reach
