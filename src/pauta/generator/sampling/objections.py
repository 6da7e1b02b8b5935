"""One reason to draw a variant again."""

import enum
from dataclasses import dataclass

import numpy as np

from pauta.errors import Place
from pauta.generator.batch import Batch
from pauta.language import Message
from pauta.notation.numbers import Mask


class Severity(enum.IntEnum):
    UNFAIR = 1
    UNWANTED = 2
    UNSOLVABLE = 3


@dataclass(frozen=True)
class Objection:
    wording: Message
    place: Place
    severity: Severity
    # The variants that it applies to.
    to: Mask

    @property
    def description(self) -> str:
        return self.wording.tr()


def at_every_sample(batch: Batch, holds: Mask) -> Mask:
    return np.broadcast_to(np.atleast_2d(holds).all(axis=0), batch.size)
