"""What many variants of a problem say about it, before any student sits it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.batch import batch_of
from pauta.generator.variants import Variant
from pauta.templates.problem import Problem

# A mistake that passes in fewer variants than this is left to chance.
_WORTH_A_WORD = 0.02
_GUESS_PAYS = 0.9


@dataclass(frozen=True, slots=True)
class AnswerSpread:
    """How a step's answer varies: its least, median and greatest, or each option's share."""

    low: float | None = None
    median: float | None = None
    high: float | None = None
    options: tuple[tuple[str, float], ...] = ()


def spreads(problem: Problem, variants: Sequence[Variant]) -> dict[str, AnswerSpread]:
    found = {}
    for name, step in problem.steps.items():
        values = [variant.steps[name].value for variant in variants]
        if step.words:
            counts = Counter(values)
            found[name] = AnswerSpread(
                options=tuple((key, counts[key] / len(values)) for key in step.words)
            )
        elif numbers := _finite(values):
            found[name] = AnswerSpread(min(numbers), float(np.median(numbers)), max(numbers))
    return found


def weaknesses(problem: Problem, variants: Sequence[Variant]) -> Iterator[str]:
    if not problem.data_used:
        return
    batch = batch_of(problem, variants)
    for name, step in problem.steps.items():
        results = [variant.steps[name] for variant in variants]
        if name in problem.boxes and any(formula.names for formula in step.formulas):
            share = _share_of_best_guess(problem, name, [result.value for result in results])
            if share >= _GUESS_PAYS:
                yield f"{name} barely varies: one answer is right in {share:.0%} of the variants."
        if name not in problem.numbers:
            continue
        low, high = np.array([(result.low, result.high) for result in results], dtype=float).T
        for mistake in step.mistakes:
            value = step.unit.from_si(mistake.formula(batch.scope))
            share = float(np.mean((low <= value) & (value <= high) & np.isfinite(low)))
            if share >= _WORTH_A_WORD:
                yield (
                    f"The mistake '{mistake.name}' would pass as a correct {name} in {share:.0%} "
                    "of the variants, from a student who wrote no earlier value."
                )


def _share_of_best_guess(problem: Problem, name: str, values: list[float | str]) -> float:
    step, numbers = problem.numbers.get(name), np.array(_finite(values))
    commonest = Counter(values).most_common(1)[0][1]
    if step and len(numbers):
        play = step.tolerance.around(numbers) + step.reading * np.abs(numbers)
        commonest = max(commonest, int((np.abs(numbers - np.median(numbers)) <= play).sum()))
    return commonest / len(values)


def most_extreme(problem: Problem, variants: Sequence[Variant], count: int) -> list[Variant]:
    """Those that hold the most extreme values, where printing would first fail."""
    held: list[set[str]] = [set() for _ in variants]
    for name in (*problem.data, *problem.steps):
        values = [
            each.given[name] if name in each.given else each.steps[name].value for each in variants
        ]
        sizes = [len(value) if isinstance(value, str) else value for value in values]
        for end, size in (("least", min(sizes)), ("greatest", max(sizes))):
            for at in (at for at, each in enumerate(sizes) if each == size):
                held[at].add(f"{end} {name}")
    chosen: list[Variant] = []
    while len(chosen) < count and any(held):
        best = max(range(len(variants)), key=lambda at: len(held[at]))
        chosen.append(variants[best])
        held = [each - held[best] for each in held]
    return chosen or list(variants[:1])


def _finite(values: list[float | str]) -> list[float]:
    return [value for value in values if not isinstance(value, str) and math.isfinite(value)]
