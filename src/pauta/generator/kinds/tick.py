"""Solving a step of several ticks, and keeping each of them from being a close call."""

from collections.abc import Iterator

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.sampling.close_calls import CLOSEST_CALL, Closeness
from pauta.generator.sampling.objections import Objection, Severity
from pauta.generator.variants import Result
from pauta.language import Message
from pauta.notation.numbers import NOISE
from pauta.templates.kinds.tick import BETWEEN_KEYS, TickStep


def results(batch: Batch, step: TickStep) -> list[Result]:
    keys = np.array([option.key for option in step.options])
    holding = step.margins(batch.values, batch.size).T > 0
    return [Result(BETWEEN_KEYS.join(keys[holds].tolist())) for holds in holding]


def objections(batch: Batch, step: TickStep) -> Iterator[Objection]:
    margins = step.margins(batch.values, batch.size)
    closeness = Closeness(batch, weighs_terms=False)
    with np.errstate(all="ignore"):
        gaps = [
            np.broadcast_to(closeness.margin(each.when.tree), batch.size) for each in step.options
        ]
    # With no tick, a right answer could not be told from a blank.
    for description, severity, to in (
        (
            Message("an option of {step} has no value").about(step=step.name),
            Severity.UNSOLVABLE,
            np.isnan(margins).any(axis=0),
        ),
        (
            Message("no option of {step} holds").about(step=step.name),
            Severity.UNSOLVABLE,
            ~(margins > 0).any(axis=0),
        ),
        (
            Message("an option of {step} is a close call").about(step=step.name),
            Severity.UNFAIR,
            (np.abs(gaps) < CLOSEST_CALL - NOISE).any(axis=0),
        ),
    ):
        yield Objection(description, step.place, severity, np.asarray(to))
