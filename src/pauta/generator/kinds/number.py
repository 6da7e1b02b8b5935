"""Solving a number, with the ranges that are accepted for it."""

import math
from dataclasses import replace

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import (
    Taken,
    accepted_by,
    range_from_key,
    taken_from_key,
    unpushed,
)
from pauta.generator.routes import RouteFinder, every_method
from pauta.generator.variants import Result
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, names_in, unbracketed, walk
from pauta.notation.numbers import Array, Mask, all_denoised, denoised, significant
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

_Interval = tuple[float, float]
# As shares of the key's choice, how far from it the ends of a design answer's range are looked for.
_DISTANCES, _HALVINGS = np.geomspace(0.003, 1000, 40).tolist(), 32
_ROUNDING = 0.003
_JUMPING = {"if", "mod", "sign", "atan2", *(name for name, row in FUNCTIONS.items() if row.rounds)}
_LOPSIDED, _SLIGHT_JUMP = 5.0, 0.05


def results(batch: Batch, step: FormulaStep) -> list[Result]:
    if step.accept:
        return _design_results(batch, step)
    ranges = [accepted_by(batch, step, route, cached=True) for route in every_method(batch, step)]
    values = step.unit.from_si(batch.values[step.name])
    # A row to each method, the main one first.
    lows, highs = np.array([(found.low, found.high) for found in ranges]).transpose(1, 0, 2)
    lows[0], highs[0] = (np.where(np.isfinite(values), ends[0], values) for ends in (lows, highs))
    meets_main = (lows <= highs[0]) & (lows[0] <= highs)
    low = np.fmin.reduce(np.where(meets_main, lows, np.nan))
    high = np.fmax.reduce(np.where(meets_main, highs, np.nan))
    found = list(map(Result, *map(all_denoised, (values, low, high))))
    infinities = np.array([found.infinity for found in ranges])
    is_apart = (~meets_main & np.isfinite(lows)) | (np.isinf(infinities) & (infinities != values))
    for row in np.flatnonzero(is_apart.any(axis=0)).tolist():
        intervals = list(zip(lows[:, row].tolist(), highs[:, row].tolist(), strict=True))
        intervals += [(end, end) for end in infinities[:, row].tolist() if end]
        found[row] = _with_others(found[row], intervals)
    if step.period:
        found = [
            replace(result, others=(*result.others, *_a_period_away(result, step)))
            for result in found
        ]
    return found


def _a_period_away(result: Result, step: FormulaStep) -> list[_Interval]:
    if result.low is None or result.high is None or not math.isfinite(result.low):
        return []
    return [
        (denoised(result.low + shift), denoised(result.high + shift))
        for shift in (-step.period, step.period)
    ]


def _design_results(batch: Batch, step: FormulaStep) -> list[Result]:
    """The range is the unbroken one around the key's choice, in which the condition holds."""
    assert step.accept
    route = RouteFinder(batch.problem, step.name).routes(step.accept, frozenset([step.name]))[0]
    rows, key = np.arange(batch.size), batch.values[step.name]
    # The condition is tried over a hundred times, so what the choice cannot change is worked out
    # once. That may be a root.
    varying = {step.name}
    for name, formula in route.worked:
        if batch.problem.formula_steps[name].unknowns or not varying.isdisjoint(formula.names):
            varying.add(name)
    worked = tuple((name, formula) for name, formula in route.worked if name in varying)
    settled = (name for name, _ in route.worked if name not in varying)
    taken = taken_from_key(batch, [*route.taken, *settled])
    route = replace(route, taken=tuple(taken), worked=worked, is_rounded=False)

    def holds(value: Array) -> Mask:
        return unpushed(batch, rows, route, taken | {step.name: Taken(value, value)}) > 0

    ends, size = [], np.where(key == 0, step.unit.scale, np.abs(key))
    for side in (-1, 1):
        inside, outside = key, np.full(batch.size, np.nan)
        for distance in _DISTANCES:
            trial = key + side * distance * size
            is_inside = np.isnan(outside) & holds(trial)
            inside, outside = (
                np.where(is_inside, trial, inside),
                np.where(is_inside | ~np.isnan(outside), outside, trial),
            )
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            is_inside = holds(middle) & ~np.isnan(middle)
            inside, outside = (
                np.where(is_inside, middle, inside),
                np.where(is_inside, outside, middle),
            )
        ends.append(np.where(np.isnan(outside), side * np.inf, inside))
    values, lows, highs = (step.unit.from_si(each).tolist() for each in (key, *ends))
    lows, highs = ([float(significant(end, 8)) for end in side] for side in (lows, highs))
    # A choice at the very limit may be printed just past it, and must still be accepted.
    printed = [float(significant(value, step.printed_figures(value))) for value in values]
    return list(
        map(Result, map(denoised, values), map(min, lows, printed), map(max, highs, printed))
    )


def near_an_edge(batch: Batch, step: FormulaStep) -> Mask:
    """Whether honest rounding, on the way or inside its own formula, could give another value."""
    call = unbracketed(step.formula.tree)
    assert step.grid and isinstance(call, Apply)
    route = every_method(batch, step)[0]
    found = accepted_by(batch, step, route)
    is_near: Mask = found.low != found.high
    if not step.places:
        unrounded = batch.problem.compiled(call.arguments[0])
        inner = unrounded(batch.scope)
        less, more = (
            step.grid({**batch.scope, step.name: inner * (1 + share)})
            for share in (-_ROUNDING, _ROUNDING)
        )
        # A value that falls on a size by its very data, as 12 / 4 does, needs no rounding.
        is_near |= (less != more) & ~np.isclose(inner, batch.values[step.name], rtol=1e-9, atol=0)
        # Several roundings may cross an edge together where none does alone. The size, being
        # level there, does not show which way each one pushes, but the value under it does.
        ends = range_from_key(batch, replace(route, formula=unrounded))
        less, more = (step.grid({**batch.scope, step.name: end}) for end in (ends.low, ends.high))
        is_near |= less != more
    return is_near


def may_jump(problem: Problem, step: FormulaStep) -> bool:
    """Whether its formula has a break, which the rounding of an earlier number could cross."""
    calls = (node for node in walk(step.formula.tree) if isinstance(node, Apply))
    deciding = (
        call.arguments[0] if call.operator == "if" else call
        for call in calls
        if call.operator in _JUMPING
    )
    return not step.accept and any(problem.numbers.keys() & names_in(node) for node in deciding)


def spans_a_jump(batch: Batch, step: FormulaStep) -> Mask:
    """Its range would then take in every number between the two sides of the break.

    Rounding moves a smooth formula about as far up as down, and one at a break far to one side.
    """
    route = every_method(batch, step)[0]
    found = range_from_key(batch, route)
    with np.errstate(invalid="ignore"):
        near, far = np.sort([found.centre - found.low, found.high - found.centre], axis=0)
        return np.asarray((far > _LOPSIDED * near) & (far > _SLIGHT_JUMP * np.abs(found.centre)))


def _with_others(main: Result, intervals: list[_Interval]) -> Result:
    joined: list[_Interval] = []
    for low, high in sorted(each for each in intervals if not math.isnan(each[0])):
        if joined and low <= joined[-1][1]:
            low, high = joined[-1][0], max(high, joined.pop()[1])
        joined.append((low, high))
    joined = [(denoised(low), denoised(high)) for low, high in joined]
    own = next((ends for ends in joined if ends[0] <= float(main.value) <= ends[1]), None)
    if own is None:
        return main
    return Result(main.value, *own, others=tuple(ends for ends in joined if ends is not own))
