"""One student's work on one problem, as the grader goes through it step by step."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from pauta.generator.ranges import Reach, Route, Shape
from pauta.grader.marks import Answer, StepMark


@dataclass(frozen=True, slots=True)
class Holding:
    """A value, in SI, that the student may have gone on from. With a `shape`, a factor on that."""

    low: float
    high: float
    # It is wrong, or follows from something that is.
    tainted: bool = False
    # It is a zero or an infinity that nothing explains.
    hollow: bool = False
    shape: Shape | None = None

    @property
    def middle(self) -> float:
        return self.low if math.isinf(self.low) else (self.low + self.high) / 2

    def covers(self, other: "Holding") -> bool:
        return self.shape is other.shape and self.low <= other.low and other.high <= self.high


@dataclass(frozen=True, slots=True)
class Outcome:
    """Where one route leads for one student: a range in the step's unit, or a choice's margin."""

    route: Route
    held: tuple[Holding, ...]
    centre: float
    low: float
    high: float
    endless: float = 0.0
    # For an expression, the range at each sample of its unknowns.
    sampled: Reach | None = None

    @property
    def blamed(self) -> list[str]:
        """The wrong or carried steps that it goes on from."""
        return [
            name for name, each in zip(self.route.taken, self.held, strict=True) if each.tainted
        ]

    @property
    def failed(self) -> bool:
        return math.isnan(self.centre)

    @property
    def is_hollow(self) -> bool:
        return any(each.hollow for each in self.held)


@dataclass(frozen=True, slots=True)
class Fit:
    """A reading that fits an outcome, as what the student could have had that rounds to it."""

    low: float
    high: float
    outcome: Outcome
    shape: Shape | None = None


class Written(Protocol):
    """What is in a box, with every way of reading it."""

    @property
    def has_unit(self) -> bool: ...

    @property
    def has_wrong_dimension(self) -> bool: ...

    @property
    def number(self) -> float | None:
        """The number as typed, if that is all that it is."""

    def fits(self, outcomes: Iterable[Outcome], times: float = 1.0) -> list[Fit]: ...

    def without_unit(self) -> "Written": ...

    def as_written(self, explained: bool) -> list[Holding]:
        """What the student went on from, when it fits nothing."""


@dataclass
class Script:
    # Its row in the batch.
    row: int
    answers: Mapping[str, Answer]
    written: dict[str, Written] = field(default_factory=dict)
    # The boxes that hold one number written again and again.
    repeated: frozenset[str] = frozenset()
    marks: dict[str, StepMark] = field(default_factory=dict)
    # For a number, what was written. For a choice, also each option that their work could give.
    holdings: dict[str, list[Holding]] = field(default_factory=dict)
    # The written quantities that are correct, and those that are wrong or carried.
    sound: frozenset[str] = frozenset()
    suspect: frozenset[str] = frozenset()
    # The steps that a person must look at.
    in_review: frozenset[str] = frozenset()
    has_slipped: bool = False

    def keep(self, name: str, holdings: list[Holding]) -> None:
        self.holdings[name] = holdings
        if holdings[0].tainted:
            self.suspect |= {name}
            self.has_slipped = True
        else:
            self.sound |= {name}
