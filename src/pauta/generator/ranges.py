"""What an honest student could get for a formula: the heart of both the key and the marking.

Each value on the way is uncertain: a written one by its rounding, an unwritten one by three-figure
rounding and by its reading. Each is pushed to both its ends alone, to learn which way it moves the
result, and then all are pushed together. Unlike interval arithmetic, this counts a reading once
however many paths it takes to the result, so ranges are no wider than they must be.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.generator.batch import Batch
from pauta.notation.formulas import Formula
from pauta.notation.numbers import Array, last_figure
from pauta.templates.problem import NumberStep, Problem

HONEST_FIGURES = 3
Rows = NDArray[np.intp]


@dataclass(frozen=True)
class Route:
    """One way to a formula's inputs: the steps taken as they stand, and those worked out."""

    formula: Formula
    taken: tuple[str, ...]
    # In solving order, each with the formula that it is worked out by.
    worked: tuple[tuple[str, Formula], ...]


@dataclass(frozen=True)
class Reach:
    """For each row: the value with nothing pushed, and the finite extremes (NaN if none)."""

    centre: Array
    low: Array
    high: Array
    # The infinity that it can also be, or else 0.
    endless: Array


def main_route(problem: Problem, formula: Formula) -> Route:
    """Every number worked out by its main formula, and every choice taken as it stands."""
    needed, taken, worked = set(formula.names), [], []
    for name, step in reversed(list(problem.steps.items())):
        if name in needed and isinstance(step, NumberStep):
            worked.append((name, step.formula))
            needed.update(step.formula.names)
        elif name in needed:
            taken.append(name)
    return Route(formula, tuple(taken), tuple(reversed(worked)))


def reach(
    batch: Batch, rows: Rows, route: Route, taken: Mapping[str, tuple[Array, Array]]
) -> Reach:
    """`taken` has the least and the greatest value of each step that the route takes. All in SI."""
    uncertain = [name for name in route.taken if not batch.problem.steps[name].words]
    uncertain += [name for name, _ in route.worked]
    count = len(uncertain)
    alone = np.hstack([np.zeros((count, 1)), np.eye(count), -np.eye(count)])
    with np.errstate(all="ignore"):
        trials = _follow(batch, rows, route, taken, dict(zip(uncertain, alone, strict=True)))
        if count > 1:
            effects = np.nan_to_num(np.sign(trials[:, 1 : count + 1] - trials[:, count + 1 :]))
            together = {name: effects[:, [at]] * [1, -1] for at, name in enumerate(uncertain)}
            trials = np.hstack([trials, _follow(batch, rows, route, taken, together)])
    finite = np.where(np.isfinite(trials), trials, np.nan)
    endless = np.where(np.isinf(trials), trials, 0.0)
    return Reach(
        trials[:, 0],
        np.fmin.reduce(finite, axis=1),
        np.fmax.reduce(finite, axis=1),
        np.where(endless.max(axis=1) > 0, np.inf, endless.min(axis=1)),
    )


def _follow(
    batch: Batch,
    rows: Rows,
    route: Route,
    taken: Mapping[str, tuple[Array, Array]],
    pushes: Mapping[str, Array],
) -> Array:
    """The formula's value, a column to each trial. A push runs from -1 to 1."""
    problem = batch.problem
    formulas = [route.formula, *(formula for _, formula in route.worked)]
    givens = {name for formula in formulas for name in formula.names if name in problem.data}
    values = {name: batch.values[name][rows, None] for name in givens}
    for name in route.taken:
        low, high = (end[:, None] for end in taken[name])
        share = (pushes.get(name, 0.0) + 1) / 2
        values[name] = np.where(low == high, low, low + share * (high - low))
    for name, formula in route.worked:
        step = problem.steps[name]
        assert isinstance(step, NumberStep)
        value = formula(values)
        if formula is step.formula:
            value = as_read(batch, rows, name, value)
        values[name] = _pushed(step, value, pushes[name])
    trials = max((push.shape[-1] for push in pushes.values()), default=1)
    return np.broadcast_to(route.formula(values), (len(rows), trials))


def as_read(batch: Batch, rows: Rows, name: str, worked: Array) -> Array:
    """A formula's value, moved to agree with the reading that an example pins it to."""
    if name not in batch.corrections:
        return worked
    correction, pinned = batch.corrections[name][rows, None], batch.values[name][rows, None]
    with np.errstate(all="ignore"):
        return np.where(np.isfinite(correction), worked * correction, pinned)


def _pushed(step: NumberStep, value: Array, push: Array) -> Array:
    declared = step.unit.from_si(value)
    declared = declared + push * step.reading * _finite_size(declared)
    rounding = last_figure(declared, HONEST_FIGURES) / 2
    if step.unit.offset:  # It may have been rounded in kelvin.
        rounding = np.maximum(rounding, last_figure(value, HONEST_FIGURES) / 2 / step.unit.scale)
    return step.unit.to_si(declared + push * rounding)


def honest_range(batch: Batch, rows: Rows, step: NumberStep, route: Route, found: Reach) -> Reach:
    """A reach in the step's own unit, widened by its own reading but not yet by its tolerance."""
    ends = np.stack([found.centre, found.low, found.high], axis=1)
    if route.formula is step.formula:
        ends = as_read(batch, rows, step.name, ends)
    centre, low, high = step.unit.from_si(ends).T
    low, high = low - step.reading * np.abs(low), high + step.reading * np.abs(high)
    return Reach(centre, low, high, found.endless)


def _finite_size(values: Array) -> Array:
    return np.abs(np.where(np.isfinite(values), values, 0.0))
