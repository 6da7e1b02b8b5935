"""What many variants of a problem say about it, before any student sits it."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.variants import Variant
from pauta.templates.answer_forms import OneRow
from pauta.templates.problem import Problem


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
        if step.is_column:
            continue
        values = [variant.steps[name].value for variant in variants]
        if step.words:
            counts = Counter(values)
            found[name] = AnswerSpread(
                options=tuple(
                    (key, counts[key] / len(values))
                    for key in step.words
                    if counts[key] or not isinstance(step.form, OneRow)
                )
            )
        elif numbers := finite_numbers(values):
            found[name] = AnswerSpread(min(numbers), float(np.median(numbers)), max(numbers))
    return found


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


def finite_numbers(values: list[float | str]) -> list[float]:
    return [value for value in values if not isinstance(value, str) and math.isfinite(value)]
