"""What the generator makes. Every value is in its declared unit."""

from collections.abc import Mapping
from dataclasses import dataclass

from pauta.templates.text import Data


@dataclass(frozen=True, slots=True)
class Result:
    """A step's reference value, and the range accepted from a student who wrote no earlier one."""

    value: float | str
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True, slots=True)
class Variant:
    """One draw of a problem, with its solution."""

    problem: str
    given: Data
    steps: Mapping[str, Result]
    # The steps whose value an example states as read from a chart.
    readings: frozenset[str] = frozenset()

    @property
    def values(self) -> Data:
        return {**self.given, **{name: result.value for name, result in self.steps.items()}}


@dataclass(frozen=True, slots=True)
class Student:
    id: str
    name: str
    # The student's row of the roster, as (header, text).
    details: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    """One student's exam: a variant at each position."""

    code: str
    student: Student
    variants: tuple[Variant, ...]
