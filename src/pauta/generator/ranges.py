"""What an honest student could get for a formula: the heart of both the key and the marking.

Each value on the way is uncertain: a written one by its rounding, an unwritten one by three-figure
rounding and by its reading. Each is pushed to both its ends alone, to learn which way it moves the
result, and then all are pushed together. Unlike interval arithmetic, this counts a reading once
however many paths it takes to the result, so ranges are no wider than they must be.

Arrays here end in a row to each student and a column to each trial. Samples of unknowns come first.
"""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from pauta.generator.batch import Batch, CachedValues
from pauta.notation.formulas.compiled import Formula, Lazy, Values, value_in
from pauta.notation.formulas.syntax import Name, apply
from pauta.notation.formulas.unknowns import SAMPLES
from pauta.notation.numbers import NOISE, Array, Mask, last_figure
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

HONEST_FIGURES = 3
# The most that rounding to three figures moves an expression's coefficient.
_COEFFICIENT_ROUNDING = 0.005
_LONG_CHAIN = 64
Rows = NDArray[np.intp]


class StudentExpression(Protocol):
    """One student's expression: its value, given those of the unknowns."""

    def __call__(self, unknowns: Mapping[str, Array], /) -> Array: ...


@dataclass(frozen=True)
class Route:
    """One way to a formula's inputs: the steps taken as they stand, and those worked out."""

    formula: Formula
    taken: tuple[str, ...]
    # In solving order, each with the formula that it is worked out by.
    worked: tuple[tuple[str, Formula], ...]
    # Whether what is worked out may have been rounded. On the way to a tight step it may not.
    is_rounded: bool = True


@dataclass(frozen=True)
class Taken:
    """The least and the greatest that a step may be in each row; or factors on its expression."""

    low: Array
    high: Array
    expressions: Sequence[StudentExpression] = ()
    # For a step that the route works out, the rows that take this in its place.
    only: Mask | None = None

    def pushed(self, push: Array | float) -> Array:
        low, high = self.low[:, None], self.high[:, None]
        if self.low is self.high:
            return low
        return np.where(low == high, low, low + (push + 1) / 2 * (high - low))


@dataclass(frozen=True)
class Range:
    """For each row: the value with nothing pushed, and the finite extremes (NaN if none)."""

    centre: Array
    low: Array
    high: Array
    # The infinity that it can also be, or else 0.
    infinity: Array


def range_of(
    batch: Batch, rows: Rows, route: Route, taken: Mapping[str, Taken], sampled: bool = False
) -> Range:
    """In SI. If `sampled`, it is found at each sample of the unknowns."""
    uncertain = [name for name in route.taken if not batch.problem.steps[name].words]
    uncertain += [name for name, _ in route.worked]

    def follow(pushes: Array) -> Array:
        values = _values(
            batch, rows, route, taken, dict(zip(uncertain, pushes, strict=True)), sampled
        )
        shape = *[SAMPLES] * sampled, len(rows), pushes.shape[-1]
        return np.broadcast_to(route.formula(values), shape)

    return extremes(follow, len(uncertain))


def cached_range(batch: Batch, rows: Rows, route: Route, taken: Mapping[str, Taken]) -> Range:
    """As `range_of`, for routes that begin alike, such as those to each step of a long chain.

    A step is not worked again if it has been with the same formula, inputs and push. For that,
    each step of the problem has its own trials, whether or not this route pushes it.
    """
    cache, positions, same_rows = batch.cache, batch.problem.positions, rows.tobytes()
    steps = [*((name, None) for name in route.taken), *route.worked]
    givens = _given_values(batch, rows, route, sampled=False)

    def follow(pushes: Array) -> Array:
        values = givens.copy()
        # Pushed alone, a step has the same push on every route.
        signs = b"" if pushes.ndim == 2 else pushes[..., 0].astype(np.int8).tobytes()
        width, entries = len(signs) // len(pushes), dict[str, CachedValues]()
        for name, formula in steps:
            at = positions[name]
            source = (
                (formula, route.is_rounded, *map(entries.get, formula.names))
                if formula
                else (taken[name].low.tobytes(), taken[name].high.tobytes())
            )
            key = same_rows, name, signs[at * width : (at + 1) * width], source
            if (entry := cache.get(key)) is None:
                own = (
                    _worked_values(batch, rows, name, formula, values, pushes[at], route.is_rounded)
                    if formula
                    else {name: taken[name].pushed(pushes[at])}
                )
                entry = cache.keep(key, own, size=len(rows) * pushes.shape[-1])
            entries[name] = entry
            values.update(entry.values)
        return np.broadcast_to(route.formula(values), (len(rows), pushes.shape[-1]))

    return extremes(follow, len(positions))


def unpushed(batch: Batch, rows: Rows, route: Route, taken: Mapping[str, Taken]) -> Array:
    """A range's centre alone."""
    pushes = dict.fromkeys((name for name, _ in route.worked), np.zeros(1))
    values = _values(batch, rows, replace(route, is_rounded=False), taken, pushes, sampled=False)
    return np.broadcast_to(route.formula(values), (len(rows), 1))[:, 0]


def extremes(follow: Callable[[Array], Array], count: int) -> Range:
    """`follow` takes the pushes of so many uncertain values, with a column to each trial."""
    with np.errstate(all="ignore"):
        trials = follow(_each_alone(count))
        if count > 1:
            changes = trials[..., 1 : count + 1] - trials[..., count + 1 :]
            effects = (changes > 0).astype(np.int8) - (changes < 0)
            if count > _LONG_CHAIN:  # Of its first steps' effects, only noise may be left.
                noise = NOISE * np.abs(np.nan_to_num(trials[..., :1], posinf=0, neginf=0))
                effects *= np.logical_or.accumulate(np.abs(changes) > noise, axis=-1)
            effects = np.moveaxis(effects, -1, 0)
            # The order of the two trials is free. This one is the same from step to step.
            effects *= np.take_along_axis(effects, (effects != 0).argmax(axis=0)[None], axis=0)
            together = np.stack([effects, -effects], axis=-1, dtype=np.float64)
            trials = np.concatenate([trials, follow(together)], axis=-1)
    finite = np.where(np.isfinite(trials), trials, np.nan)
    infinity = np.where(np.isinf(trials), trials, 0.0)
    return Range(
        trials[..., 0],
        np.fmin.reduce(finite, axis=-1),
        np.fmax.reduce(finite, axis=-1),
        np.where(infinity.max(axis=-1) > 0, np.inf, infinity.min(axis=-1)),
    )


@functools.lru_cache(maxsize=64)
def _each_alone(count: int) -> Array:
    """No push, then each value pushed up, then each pushed down."""
    return np.hstack([np.zeros((count, 1)), np.eye(count), -np.eye(count)])


def _values(
    batch: Batch,
    rows: Rows,
    route: Route,
    taken: Mapping[str, Taken],
    pushes: Mapping[str, Array],
    sampled: bool,
) -> Values:
    """All that the route's formula needs. A push runs from -1 to 1."""
    values = _given_values(batch, rows, route, sampled)
    for name in route.taken:
        value = taken[name].pushed(pushes.get(name, 0.0))
        values[name] = (
            _students_expressions(batch.problem, taken[name].expressions, value)
            if taken[name].expressions
            else value
        )
    for name, formula in route.worked:
        values |= _worked_values(batch, rows, name, formula, values, pushes[name], route.is_rounded)
        if (own := taken.get(name)) and own.only is not None:
            worked = value_in(values, name)
            values[name] = np.where(own.only[:, None], own.pushed(pushes[name]), worked)
    return values


def _given_values(batch: Batch, rows: Rows, route: Route, sampled: bool) -> dict[str, Array | Lazy]:
    problem = batch.problem
    names = {name for _, formula in route.worked for name in formula.names}
    names.update(route.formula.names, *(each.span.names for each in problem.unknowns.values()))
    givens = {name: batch.values[name][rows, None] for name in problem.data if name in names}
    return {**givens, **problem.unknown_values(dimensions=2 if sampled else None)}


def _worked_values(
    batch: Batch,
    rows: Rows,
    name: str,
    formula: Formula,
    values: Values,
    push: Array,
    is_rounded: bool,
) -> Values:
    """A number's value, or an expression with the factor that pushes it."""
    step, factor = batch.problem.formula_steps[name], f"{name} factor"
    if not step.unknowns:
        return {name: worked_value(batch, rows, name, formula, values, push, is_rounded)}
    share = step.reading + _COEFFICIENT_ROUNDING
    return {factor: 1 + push * share, name: _scaled(formula, factor)}


def worked_value(
    batch: Batch,
    rows: Rows,
    name: str,
    formula: Formula,
    values: Values,
    push: Array,
    is_rounded: bool,
) -> Array:
    """A number that was not written, pushed within its rounding and its reading."""
    step, value = batch.problem.formula_steps[name], formula(values)
    if formula is step.formula:
        value = _as_read(batch, rows, name, value)
    elif formula is step.negated:
        value = -_as_read(batch, rows, name, -value)
    is_rounded &= not step.is_unrounded
    return _pushed(step, value, push, max(HONEST_FIGURES, step.figures) if is_rounded else 0)


def _scaled(formula: Formula, factor: str) -> Formula:
    """It stays a formula, so that `solve` can bound it and not only sample it."""
    tree, names = apply("*", formula.tree, Name(factor)), (*formula.names, factor)
    return Formula(tree, names, lambda values: formula(values) * value_in(values, factor))


def _students_expressions(
    problem: Problem, expressions: Sequence[StudentExpression], factor: Array
) -> Lazy:
    def each_students_own(values: Values) -> Array:
        *points, _ = np.broadcast_arrays(
            *(value_in(values, name) for name in problem.unknowns), np.zeros((len(expressions), 1))
        )
        result = np.empty(points[0].shape)
        for row, expression in enumerate(expressions):
            at_row = (point[..., row, :] for point in points)
            result[..., row, :] = expression(dict(zip(problem.unknowns, at_row, strict=True)))
        return result * factor

    return each_students_own


def _as_read(batch: Batch, rows: Rows, name: str, worked: Array) -> Array:
    """A formula's value, moved to agree with the reading that an example pins it to."""
    if name not in batch.corrections:
        return worked
    correction, pinned = batch.corrections[name][rows, None], batch.values[name][rows, None]
    with np.errstate(all="ignore"):
        return np.where(np.isfinite(correction), worked * correction, pinned)


def _pushed(step: FormulaStep, value: Array, push: Array, figures: int) -> Array:
    declared = step.unit.from_si(value)
    if step.reading:
        size = np.abs(np.where(np.isinf(declared), 0.0, declared))
        declared = declared + push * step.reading * size
    if not figures:
        return step.unit.to_si(declared)
    rounding = last_figure(declared, figures) / 2
    if step.unit.offset:  # It may have been rounded in kelvin.
        rounding = np.maximum(rounding, last_figure(value, figures) / 2 / step.unit.scale)
    return step.unit.to_si(declared + push * rounding)


def honest_range(batch: Batch, rows: Rows, step: FormulaStep, route: Route, found: Range) -> Range:
    """A range in the step's own unit, widened by its own reading but not yet by its tolerance."""
    ends = np.stack([found.centre, found.low, found.high], axis=-1)
    if route.formula is step.formula:
        ends = _as_read(batch, rows, step.name, ends)
    elif route.formula is step.negated:
        ends = -_as_read(batch, rows, step.name, -ends)
    centre, low, high = np.moveaxis(step.unit.from_si(ends), -1, 0)
    low, high = low - step.reading * np.abs(low), high + step.reading * np.abs(high)
    return Range(centre, low, high, found.infinity)


def taken_from_key(batch: Batch, names: Iterable[str]) -> dict[str, Taken]:
    return {name: Taken(batch.values[name], batch.values[name]) for name in names}


def range_from_key(batch: Batch, route: Route) -> Range:
    """In SI, for a student whose values for the taken steps are the key's."""
    return range_of(batch, np.arange(batch.size), route, taken_from_key(batch, route.taken))


def accepted_by(batch: Batch, step: FormulaStep, route: Route, cached: bool = False) -> Range:
    """With its tolerance too, for a student whose values for the taken steps are the key's."""
    rows, taken = np.arange(batch.size), taken_from_key(batch, route.taken)
    found = (cached_range if cached else range_of)(batch, rows, route, taken)
    honest = honest_range(batch, rows, step, route, found)
    low, high = (step.tolerance.around(end) for end in (honest.low, honest.high))
    return Range(honest.centre, honest.low - low, honest.high + high, honest.infinity)
