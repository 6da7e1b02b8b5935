"""Solving variants from their data, exactly as those are printed."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from pauta.generator.batch import Batch, work_out
from pauta.generator.ranges import honest_range, main_route, reach
from pauta.generator.variants import Result, Variant
from pauta.notation.numbers import denoised
from pauta.templates.problem import NumberStep, Problem, Step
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


def _results(batch: Batch, step: Step) -> list[Result]:
    if not isinstance(step, NumberStep):
        words = dict(zip(step.encoded(step.words).tolist(), step.words, strict=True))
        return [Result(words[code]) for code in batch.values[step.name].tolist()]
    rows = np.arange(batch.size)
    route = main_route(batch.problem, step.formula)
    taken = {name: (batch.values[name], batch.values[name]) for name in route.taken}
    honest = honest_range(batch, rows, step, route, reach(batch, rows, route, taken))
    lows = honest.low - step.tolerance.around(honest.low)
    highs = honest.high + step.tolerance.around(honest.high)
    values = step.unit.from_si(batch.values[step.name])
    return [
        Result(*map(denoised, (value, low, high) if math.isfinite(value) else (value,) * 3))
        for value, low, high in zip(values.tolist(), lows.tolist(), highs.tolist(), strict=True)
    ]
