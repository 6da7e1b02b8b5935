"""Many variants of one problem, worked together as arrays in SI units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pauta.generator.variants import Variant
from pauta.notation.formulas import Values
from pauta.notation.numbers import Array
from pauta.templates.problem import ChoiceStep, NumberStep, Problem


@dataclass(frozen=True)
class Batch:
    problem: Problem
    size: int
    # Each given, and the reference value of each number and choice.
    values: Mapping[str, Array]
    # For a step pinned to a reading, the ratio of that reading to what its formula gives.
    corrections: Mapping[str, Array] = field(default_factory=dict)

    @cached_property
    def sampled(self) -> Values:
        """Every name. What depends on an unknown has a row to each of its samples."""
        return {
            **self.values,
            **self.problem.expressions,
            **self.problem.unknown_values(dimensions=1),
        }

    def sampled_row(self, row: int) -> Values:
        own = {name: each[row] for name, each in self.values.items()}
        return {**own, **self.problem.expressions, **self.problem.samples}

    @cached_property
    def scope(self) -> Values:
        """Every name, for formulas that fix or solve for the unknowns that they use."""
        return {**self.values, **self.problem.expressions, **self.problem.unknown_values()}


def work_out(
    problem: Problem, size: int, given: Mapping[str, Array], readings: Mapping[str, Array]
) -> Batch:
    values = dict(given)
    lazy: Values = {**problem.expressions, **problem.unknown_values()}
    corrections = {}
    for name, step in problem.steps.items():
        scope = {**values, **lazy}
        if isinstance(step, ChoiceStep):
            holding = margins(step, scope, size) > 0
            chosen = step.encoded(step.words)[holding.argmax(axis=0)]
            values[name] = np.where(holding.sum(axis=0) == 1, chosen, np.nan)
        elif isinstance(step, NumberStep) and not step.unknowns:
            values[name] = np.broadcast_to(step.formula(scope), size)
        if name in readings:
            with np.errstate(all="ignore"):
                corrections[name] = readings[name] / values[name]
            values[name] = readings[name]
    return Batch(problem, size, values, corrections)


def batch_of(problem: Problem, variants: Sequence[Variant]) -> Batch:
    """Variants that were solved before. They must pin the same readings."""
    given = {
        name: quantity.encoded([variant.given[name] for variant in variants])
        for name, quantity in problem.data.items()
    }
    readings = {
        name: problem.steps[name].encoded([variant.steps[name].value for variant in variants])
        for name in variants[0].readings
    }
    return work_out(problem, len(variants), given, readings)


def margins(step: ChoiceStep, values: Values, size: int) -> Array:
    """By how much each option's condition holds, a row to an option."""
    return np.array([np.broadcast_to(option.when(values), size) for option in step.options])
