"""One student's work on one problem, as the grader goes through it step by step."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from pauta.grader.marks import Answer, StepMark
from pauta.notation.typed_answers import TypedQuantity, Unreadable


@dataclass(frozen=True, slots=True)
class Holding:
    """A value, in SI, that the student may have gone on from."""

    low: float
    high: float
    # It is wrong, or follows from something that is.
    tainted: bool = False
    # It is a zero or an infinity that nothing explains.
    hollow: bool = False

    @property
    def middle(self) -> float:
        return self.low if math.isinf(self.low) else (self.low + self.high) / 2


@dataclass
class Script:
    # Its row in the batch.
    row: int
    answers: Mapping[str, Answer]
    numbers: dict[str, TypedQuantity | Unreadable] = field(default_factory=dict)
    # The boxes that hold one number written again and again.
    repeated: frozenset[str] = frozenset()
    marks: dict[str, StepMark] = field(default_factory=dict)
    # For a number, what was written. For a choice, also each option that their work could give.
    holdings: dict[str, list[Holding]] = field(default_factory=dict)
    # The written numbers that are correct, and those that are wrong or carried.
    sound: frozenset[str] = frozenset()
    suspect: frozenset[str] = frozenset()
    # The steps that a person must look at.
    in_review: frozenset[str] = frozenset()

    @property
    def has_slipped(self) -> bool:
        return bool(self.suspect) or any(mark.verdict == "wrong" for mark in self.marks.values())
