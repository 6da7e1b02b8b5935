"""Many variants of one problem, worked together as arrays in SI units."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from pauta.generator.variants import Variant
from pauta.notation.formulas.compiled import Formula, Values, value_in
from pauta.notation.numbers import Array
from pauta.templates.kinds import Step
from pauta.templates.problem import Problem

# A stored value this near to what its formula gives differs only by how it was stored.
_UNCHANGED = 1e-6
# The most numbers that a batch's cache holds: 128 MB.
MOST_CACHED = 16_000_000


@dataclass(frozen=True, eq=False, slots=True)
class CachedValues:
    """It is equal only to itself, so it is quick to put in the key of what is worked from it."""

    values: Values


class ValueCache:
    """Values that were worked out on the way to a range. When it is full, it starts again."""

    def __init__(self) -> None:
        self._entries: dict[Hashable, CachedValues] = {}
        self._size = 0
        self.get = self._entries.get

    def keep(self, key: Hashable, values: Values, size: int) -> CachedValues:
        # The objects around a small array take more room than its numbers.
        self._size += max(size, 100)
        if self._size > MOST_CACHED:
            self._entries.clear()
            self._size = size
        return self._entries.setdefault(key, CachedValues(values))


@dataclass(frozen=True)
class Batch:
    problem: Problem
    size: int
    # Each given, and the reference value of each number and choice.
    values: Mapping[str, Array]
    # For a step pinned to a reading or a stored value, the ratio of that to what its formula gives.
    corrections: Mapping[str, Array] = field(default_factory=dict)
    # The reference values that the variants were stored with, if they were solved before.
    stored: Mapping[str, Array] = field(default_factory=dict)
    # By step, the rows whose stored value is kept although today's formulas give another.
    outdated: Mapping[str, NDArray[np.bool_]] = field(default_factory=dict)

    @cached_property
    def cache(self) -> ValueCache:
        return ValueCache()

    @cached_property
    def sampled(self) -> Values:
        """Every name. What depends on an unknown has a row to each of its samples."""
        return {
            **self.values,
            **self.problem.expressions,
            **self.problem.unknown_values(dimensions=1),
        }

    @cached_property
    def restatements(self) -> frozenset[Formula]:
        """The `also` formulas that give their step's own value in every variant here."""
        return frozenset(
            also
            for step in self.problem.numbers.values()
            for also in step.also
            if np.allclose(also(self.scope), step.formula(self.scope), rtol=1e-9, atol=0)
        )

    def of(self, rows: NDArray[np.intp]) -> "Batch":
        """Some of these variants, which have not been stored."""
        values = {name: value[rows] for name, value in self.values.items()}
        corrections = {name: ratio[rows] for name, ratio in self.corrections.items()}
        return Batch(self.problem, len(rows), values, corrections)

    def samples(self, row: int) -> dict[str, Array]:
        """Of each unknown, in one variant."""
        own = self.sampled_row(row)
        return {name: value_in(own, name) for name in self.problem.unknowns}

    def sampled_row(self, row: int) -> Values:
        own = {name: each[row] for name, each in self.values.items()}
        return {**own, **self.problem.expressions, **self.problem.samples}

    @cached_property
    def scope(self) -> Values:
        """Every name, for formulas that fix or solve for the unknowns that they use."""
        return {**self.values, **self.problem.expressions, **self.problem.unknown_values()}


def work_out(
    problem: Problem,
    size: int,
    given: Mapping[str, Array],
    readings: Mapping[str, Array],
    stored: Mapping[str, Array] | None = None,
) -> Batch:
    """A step takes its value from `readings` always, and from `stored` where it differs."""
    values = dict(given)
    lazy: Values = {**problem.expressions, **problem.unknown_values()}
    corrections, outdated = {}, {}
    for name, step in problem.steps.items():
        if (value := step.value({**values, **lazy}, size)) is not None:
            values[name] = value
        pinned = readings.get(name)
        if pinned is None and stored and name in stored:
            differs = _differs(step, values[name], stored[name])
            if differs.any():
                outdated[name], pinned = differs, np.where(differs, stored[name], values[name])
        if pinned is not None:
            with np.errstate(all="ignore"):
                corrections[name] = np.where(pinned == values[name], 1.0, pinned / values[name])
            values[name] = pinned
    return Batch(problem, size, values, corrections, stored or {}, outdated)


def _differs(step: Step, worked: Array, stored: Array) -> NDArray[np.bool_]:
    share = 0.0 if step.words else _UNCHANGED
    differs: NDArray[np.bool_] = ~np.isclose(worked, stored, rtol=share, atol=0, equal_nan=True)
    return differs


def batch_of(problem: Problem, variants: Sequence[Variant]) -> Batch:
    """Variants that were solved before, and keep their values. They must pin the same readings."""
    names = problem.valued
    # A variant at a time: a large class is slow to go through again for each name.
    data = ([variant.given[name] for name in problem.data] for variant in variants)
    results = ([variant.steps[name].value for name in names] for variant in variants)
    given, stored = _encoded(problem, list(problem.data), data), _encoded(problem, names, results)
    readings = {name: stored[name] for name in variants[0].readings}
    return work_out(problem, len(variants), given, readings, stored)


def _encoded(
    problem: Problem, names: Sequence[str], rows: Iterable[Sequence[float | str]]
) -> dict[str, Array]:
    columns = zip(names, zip(*rows, strict=True), strict=True)
    return {name: problem.quantities[name].encoded(values) for name, values in columns}
