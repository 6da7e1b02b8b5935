"""Solving variants from their data, exactly as those are printed."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from pauta.generator import random_numbers
from pauta.generator.batch import Batch, work_out
from pauta.generator.expressions import expression_text
from pauta.generator.ranges import Taken, honest_range, main_route, reach
from pauta.generator.variants import Result, Variant
from pauta.notation.numbers import all_denoised
from pauta.templates.graph import depends_on
from pauta.templates.problem import ChoiceStep, NumberStep, Problem, Step
from pauta.templates.text import TextValues

# Variants are solved some at a time, to bound the memory. A range pushes each earlier step to its
# ends, so what one variant takes grows with the square of the steps.
_MOST_AT_ONCE, _MOST_PAIRS_OF_STEPS = 2000, 10_000_000


def solve_variants(
    problem: Problem, data: Sequence[TextValues], readings: Mapping[str, float] | None = None
) -> list[Variant]:
    variants = []
    at_once = min(_MOST_AT_ONCE, _MOST_PAIRS_OF_STEPS // len(problem.steps) ** 2)
    for start in range(0, len(data), at_once):
        some = data[start : start + at_once]
        given = {
            name: quantity.encoded([each[name] for each in some])
            for name, quantity in problem.data.items()
        }
        pinned = {
            name: problem.steps[name].encoded([value] * len(some))
            for name, value in (readings or {}).items()
        }
        batch = work_out(problem, len(some), given, pinned)
        columns = [_results(batch, step) for step in problem.steps.values()]
        read = frozenset(pinned)
        for each, *results in zip(some, *columns, strict=True):
            steps = dict(zip(problem.steps, results, strict=True))
            variants.append(Variant(problem.id, each, steps, read))
    return variants


def shuffled(problem: Problem, variant: Variant, ticket: int) -> Variant:
    """The variant with the options of its multiple-choice steps in an order of its own."""
    reordered = {}
    for step in _to_shuffle(problem):
        order = sorted((random_numbers.ticket(ticket, step.name, key), key) for key in step.words)
        reordered[step.name] = replace(variant.steps[step.name], order=tuple(k for _, k in order))
    return replace(variant, steps={**variant.steps, **reordered}) if reordered else variant


@functools.lru_cache(maxsize=64)
def _to_shuffle(problem: Problem) -> list[ChoiceStep]:
    steps = problem.steps.values()
    return [step for step in steps if isinstance(step, ChoiceStep) and step.shuffled]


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
    lows, highs = (np.where(np.isfinite(values), each, values) for each in (lows, highs))
    return list(map(Result, *map(all_denoised, (values, lows, highs))))
