"""The difference between an equation's sides, as a function of its unknown alone."""

import functools
import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from pauta.notation.formulas.compiled import Formula, Lazy, Values, compile_formula
from pauta.notation.formulas.correlations import Correlations, equation_of
from pauta.notation.formulas.syntax import Apply, Name, Node, names_in, unbracketed
from pauta.notation.numbers import Array
from pauta.notation.roots.bounds import HUGE, Bounds, bounds_of, finite

RowNumbers = NDArray[np.intp]


class Residual:
    """It has a row to each variant or trial. Rows are asked for in rising order, with repeats."""

    def __init__(
        self, difference: Formula, unknown: str, values: Values, correlations: Correlations
    ) -> None:
        self._unknown, self._values, self._correlations = unknown, values, correlations
        self._compiled: Callable[[Node], Formula] = functools.cache(
            lambda tree: compile_formula(tree, correlations)
        )
        self._constants: dict[str, Array] = {}
        # Expressions that can only be called, such as those that students typed.
        self._opaque: dict[str, Lazy] = {}
        self.is_sampled = False
        # A part that is repeated reduces to one tree, and so is bounded once.
        self._reduced: Callable[[Node], Node] = functools.cache(self._reduce)
        self._tree = self._reduced(difference.tree)
        anywhere = {**values, unknown: np.array(1.0)}
        self.shape = np.broadcast_shapes(
            *(constant.shape for constant in self._constants.values()),
            *(np.shape(expression(anywhere)) for expression in self._opaque.values()),
        )
        self.size = math.prod(self.shape)
        for name, constant in self._constants.items():
            if constant.ndim:
                self._constants[name] = np.broadcast_to(constant, self.shape).ravel()

    def at(self, rows: RowNumbers, points: Array) -> Array:
        """The last axis of `points` runs along `rows`."""
        return self._worked(self._tree, rows, points)

    def over(self, rows: RowNumbers, low: Array, high: Array) -> Bounds:
        """The least and the greatest that it can be between two values of the unknown."""

        @functools.cache
        def bounds(node: Node) -> Bounds:
            if node == Name(self._unknown):
                return low, high
            if isinstance(node, Name) and node.name in self._constants:
                value = self._constant(node.name, rows).clip(-HUGE, HUGE)
                return value, value
            if isinstance(node, Apply) and node.operator not in self._correlations:
                return bounds_of(node.operator, *map(bounds, node.arguments))
            return _estimated(self._worked(node, rows, np.stack([low, (low + high) / 2, high])))

        least, most, _ = np.broadcast_arrays(*bounds(self._tree), low)
        bounds.cache_clear()
        return least, most

    def _reduce(self, node: Node) -> Node:
        """With expressions and correlations written out, and what is constant worked once."""
        node = unbracketed(node)
        if not self._varies(node):
            name = f"#{len(self._constants)}"
            self._constants[name] = np.asarray(self._compiled(node)(self._values))
            return Name(name)
        if equation := equation_of(node, self._correlations):
            return self._reduced(equation)
        if isinstance(node, Apply):
            self.is_sampled |= node.operator in self._correlations
            return Apply(node.operator, tuple(map(self._reduced, node.arguments)))
        if isinstance(node, Name) and node.name != self._unknown:
            if isinstance(expression := self._values[node.name], Formula):
                return self._reduced(expression.tree)
            assert callable(expression)
            self._opaque[node.name], self.is_sampled = expression, True
        return node

    def _varies(self, node: Node) -> bool:
        names = names_in(node)
        return self._unknown in names or any(callable(self._values.get(name)) for name in names)

    def _constant(self, name: str, rows: RowNumbers) -> Array:
        constant = self._constants[name]
        return constant[rows] if constant.ndim else constant

    def _worked(self, node: Node, rows: RowNumbers, points: Array) -> Array:
        if not len(rows):
            return points
        formula, values = self._compiled(node), {self._unknown: points}
        for name in formula.names:
            if name in self._constants:
                values[name] = self._constant(name, rows)
            elif name in self._opaque:
                values[name] = self._called(self._opaque[name], rows, points)
        return np.array(np.broadcast_to(formula(values), points.shape))

    def _called(self, expression: Lazy, rows: RowNumbers, points: Array) -> Array:
        """It works every row at once, so the points are laid out in whole layers."""
        layer = places_in_rows(rows)
        layers = np.ones((*points.shape[:-1], layer.max() + 1, self.size))
        layers[..., layer, rows] = points
        shaped = layers.reshape(-1, *self.shape)
        result = expression({**self._values, self._unknown: shaped})
        return np.broadcast_to(result, shaped.shape).reshape(layers.shape)[..., layer, rows]


def places_in_rows(rows: RowNumbers) -> RowNumbers:
    """For [4, 4, 4, 7, 7], it is [0, 1, 2, 0, 1]."""
    places = np.arange(len(rows))
    return places - np.maximum.accumulate(np.where(np.diff(rows, prepend=-1) != 0, places, 0))


def _estimated(samples: Array) -> Bounds:
    """Bounds from the two ends and the middle, widened by how far those are from a line."""
    bend = np.abs(samples[0] - 2 * samples[1] + samples[2])
    # So much of a bend may be the flank of a pole or a peak.
    bend *= np.where(3 * bend > np.abs(samples[2] - samples[0]), 1e4, 1)
    is_broken = ~np.isfinite(bend) & ~np.isnan(samples).all(axis=0)
    least, most = samples.min(axis=0) - bend, samples.max(axis=0) + bend
    return finite((np.where(is_broken, -HUGE, least), np.where(is_broken, HUGE, most)))
