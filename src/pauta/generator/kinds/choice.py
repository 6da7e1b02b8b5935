"""Solving a choice, and keeping it from being a close call."""

from collections.abc import Iterator

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.objections import Objection, Severity
from pauta.generator.variants import Result
from pauta.notation.numbers import NOISE
from pauta.templates.kinds import ChoiceStep

CLOSEST_CALL = 0.05


def results(batch: Batch, step: ChoiceStep) -> list[Result]:
    words = dict(zip(step.encoded(step.words).tolist(), step.words, strict=True))
    return [Result(words[code]) for code in batch.values[step.name].tolist()]


def objections(batch: Batch, step: ChoiceStep) -> Iterator[Objection]:
    each = step.margins(batch.values, batch.size)
    holding = (each > 0).sum(axis=0)
    yield Objection(
        f"no option of {step.name} holds", step.place, Severity.UNSOLVABLE, holding == 0
    )
    several = f"more than one option of {step.name} holds"
    yield Objection(several, step.place, Severity.UNSOLVABLE, holding > 1)
    close = (holding == 1) & (np.fmax.reduce(each, axis=0) < CLOSEST_CALL - NOISE)
    description = f"the values that decide {step.name} are within 5 % of each other"
    yield Objection(description, step.place, Severity.UNFAIR, close)
