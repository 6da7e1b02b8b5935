"""Solving variants from their data, exactly as those are printed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from pauta.generator import lottery
from pauta.generator.batch import Batch, work_out
from pauta.generator.expressions import expression_text
from pauta.generator.ranges import Taken, honest_range, main_route, reach
from pauta.generator.variants import Result, Variant
from pauta.notation.numbers import denoised
from pauta.templates.graph import depends_on
from pauta.templates.problem import ChoiceStep, NumberStep, Problem, Step
from pauta.templates.text import Data

# Variants solved at a time, which bounds the memory that a large class takes.
_AT_ONCE = 2000


def solve_variants(
    problem: Problem, data: Sequence[Data], readings: Mapping[str, float] | None = None
) -> list[Variant]:
    variants = []
    for start in range(0, len(data), _AT_ONCE):
        some = data[start : start + _AT_ONCE]
        given = {
            name: quantity.encoded([each[name] for each in some])
            for name, quantity in problem.data.items()
        }
        pinned = {
            name: problem.steps[name].encoded([value] * len(some))
            for name, value in (readings or {}).items()
        }
        batch = work_out(problem, len(some), given, pinned)
        results = {name: _results(batch, step) for name, step in problem.steps.items()}
        for at, each in enumerate(some):
            steps = {name: column[at] for name, column in results.items()}
            variants.append(Variant(problem.id, each, steps, frozenset(pinned)))
    return variants


def shuffled(problem: Problem, variant: Variant, ticket: int) -> Variant:
    """The variant with the options of its multiple-choice steps in an order of its own."""
    steps = dict(variant.steps)
    for name, step in problem.steps.items():
        if isinstance(step, ChoiceStep) and step.shuffled:
            order = sorted((lottery.ticket(ticket, name, key), key) for key in step.words)
            steps[name] = replace(steps[name], order=tuple(key for _, key in order))
    return replace(variant, steps=steps)


def _results(batch: Batch, step: Step) -> list[Result]:
    if isinstance(step, NumberStep) and step.unknowns:
        return _expressions(batch, step)
    if not step.formulas:
        return [Result("")] * batch.size
    if not isinstance(step, NumberStep):
        words = dict(zip(step.encoded(step.words).tolist(), step.words, strict=True))
        return [Result(words[code]) for code in batch.values[step.name].tolist()]
    return _numbers(batch, step)


def _expressions(batch: Batch, step: NumberStep) -> list[Result]:
    """Simplifying is slow, and many variants share an expression."""
    problem = batch.problem
    needs = {name: formula.names for name, formula in problem.expressions.items()}
    inputs = [batch.values[name] for name in depends_on(needs, step.name) if name in batch.values]
    known: dict[tuple[float, ...], Result] = {}
    keys = [tuple(each[row] for each in inputs) for row in range(batch.size)]
    for row, key in enumerate(keys):
        if key not in known:
            known[key] = Result(
                expression_text(problem, step, step.formula.tree, batch.sampled_row(row))
            )
    return [known[key] for key in keys]


def _numbers(batch: Batch, step: NumberStep) -> list[Result]:
    rows = np.arange(batch.size)
    route = main_route(batch.problem, step.formula)
    taken = {name: Taken(batch.values[name], batch.values[name]) for name in route.taken}
    honest = honest_range(batch, rows, step, route, reach(batch, rows, route, taken))
    lows = honest.low - step.tolerance.around(honest.low)
    highs = honest.high + step.tolerance.around(honest.high)
    values = step.unit.from_si(batch.values[step.name])
    return [
        Result(denoised(value), denoised(low), denoised(high))
        if math.isfinite(value)
        else Result(value, value, value)
        for value, low, high in zip(values.tolist(), lows.tolist(), highs.tolist(), strict=True)
    ]
