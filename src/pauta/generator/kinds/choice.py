"""Solving a choice, and keeping it from being a close call."""

import functools
from collections.abc import Iterator

import numpy as np

from pauta.generator import random_numbers
from pauta.generator.batch import Batch, work_out
from pauta.generator.sampling.close_calls import CLOSEST_CALL, Closeness, compares_with_zero
from pauta.generator.sampling.objections import Objection, Severity
from pauta.generator.variants import Result
from pauta.language import Message
from pauta.notation.numbers import NOISE, Array, Mask
from pauta.templates.kinds import ChoiceStep
from pauta.templates.problem import Drawn, Problem

_SAMPLE = 200


def results(batch: Batch, step: ChoiceStep) -> list[Result]:
    words = dict(zip(step.encoded(step.words).tolist(), step.words, strict=True))
    return [Result(words[code]) for code in batch.values[step.name].tolist()]


def objections(batch: Batch, step: ChoiceStep) -> Iterator[Objection]:
    each = step.margins(batch.values, batch.size)
    holding = (each > 0).sum(axis=0)
    yield Objection(
        Message("no option of {step} holds").about(step=step.name),
        step.place,
        Severity.UNSOLVABLE,
        holding == 0,
    )
    several = Message("more than one option of {step} holds").about(step=step.name)
    yield Objection(several, step.place, Severity.UNSOLVABLE, holding > 1)
    closeness = Closeness(batch, _can_weigh_terms(batch.problem, step))
    close = (holding == 1) & _is_close(closeness, step)
    rules = closeness.rules or [Message("a value that decides {step} is zero")]
    wording, *others = (rule.about(step=step.name) for rule in rules)
    for other in others:
        wording = Message("{first}, or {second}").about(first=wording, second=other)
    yield Objection(wording, step.place, Severity.UNFAIR, close)


def _is_close(closeness: Closeness, step: ChoiceStep) -> Mask:
    with np.errstate(all="ignore"):
        margins = [closeness.margin(option.when.tree) for option in step.options]
    widest = np.fmax.reduce([np.broadcast_to(margin, closeness.batch.size) for margin in margins])
    return np.asarray(widest < CLOSEST_CALL - NOISE)


@functools.lru_cache(maxsize=256)
def _can_weigh_terms(problem: Problem, step: ChoiceStep) -> bool:
    """Not if they nearly always cancel, as two heights above the sea do."""
    if not any(compares_with_zero(option.when.tree) for option in step.options):
        return False
    keys = random_numbers.attempts(np.zeros(1, np.uint64), 0, _SAMPLE)
    values: dict[str, Array] = {}
    for given in problem.givens:
        if isinstance(given, Drawn):
            rows = random_numbers.pick(keys, given.name, given.count)
            for name, column in given.columns.items():
                values[name] = problem.data[name].encoded(column)[rows]
        else:
            values[given.name] = np.broadcast_to(given.formula(values), _SAMPLE)
    sample = work_out(problem, _SAMPLE, values, {})
    return bool(_is_close(Closeness(sample, weighs_terms=True), step).mean() < 0.5)
