"""Solving a number, with the ranges that are accepted for it."""

import math

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import accepted_by
from pauta.generator.routes import every_method
from pauta.generator.variants import Result
from pauta.notation.numbers import all_denoised, denoised
from pauta.templates.kinds import FormulaStep

_Interval = tuple[float, float]


def results(batch: Batch, step: FormulaStep) -> list[Result]:
    ranges = [accepted_by(batch, step, route) for route in every_method(batch, step)]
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
    return found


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
