"""Solving variants from their data, exactly as those are printed."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pauta.generator import random_numbers
from pauta.generator.batch import MOST_CACHED, work_out
from pauta.generator.kinds import solver_of
from pauta.generator.variants import Variant
from pauta.templates.problem import Problem
from pauta.templates.text import TextValues

# Variants are solved some at a time, to bound the memory. A range pushes each earlier step to its
# ends, so what one variant takes grows with the square of the steps.
_MOST_AT_ONCE, _MOST_PAIRS_OF_STEPS = 2000, MOST_CACHED // 4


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
        columns = [solver_of(problem, step).results(batch) for step in problem.steps.values()]
        read = frozenset(pinned)
        for each, *results in zip(some, *columns, strict=True):
            steps = dict(zip(problem.steps, results, strict=True))
            variants.append(Variant(problem.id, each, steps, read))
    return variants


def shuffled(problem: Problem, variant: Variant, ticket: int) -> Variant:
    """The variant with the options of its multiple-choice steps in an order of its own."""
    reordered = {}
    for step in (choice for choice in problem.choices.values() if choice.shuffled):
        order = sorted((random_numbers.ticket(ticket, step.name, key), key) for key in step.words)
        reordered[step.name] = replace(variant.steps[step.name], order=tuple(k for _, k in order))
    return replace(variant, steps={**variant.steps, **reordered}) if reordered else variant
