"""Solving a number, with its accepted range."""

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Taken, honest_range, main_route, range_of
from pauta.generator.variants import Result
from pauta.notation.numbers import all_denoised
from pauta.templates.kinds import FormulaStep


def results(batch: Batch, step: FormulaStep) -> list[Result]:
    rows = np.arange(batch.size)
    route = main_route(batch.problem, step.formula)
    taken = {name: Taken(batch.values[name], batch.values[name]) for name in route.taken}
    honest = honest_range(batch, rows, step, route, range_of(batch, rows, route, taken))
    lows = honest.low - step.tolerance.around(honest.low)
    highs = honest.high + step.tolerance.around(honest.high)
    values = step.unit.from_si(batch.values[step.name])
    lows, highs = (np.where(np.isfinite(values), each, values) for each in (lows, highs))
    return list(map(Result, *map(all_denoised, (values, lows, highs))))
