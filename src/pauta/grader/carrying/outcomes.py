"""Where routes lead for a class."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.generator.ranges import Route, Rows
from pauta.grader.carrying.class_work import ClassWork
from pauta.grader.carrying.row_tables import Indices, RowTable
from pauta.grader.carrying.student_values import StudentValue
from pauta.notation.numbers import Array, Mask
from pauta.templates.kinds import FormulaStep


@dataclass(frozen=True, slots=True)
class Outcome:
    """One of the outcomes, for wording one student's mark."""

    row: int
    route: Route
    values_used: dict[str, StudentValue]
    # An expression is summed up by its mean, which is NaN if any sample has no value.
    centre: float

    @property
    def slipped_steps(self) -> list[str]:
        """The wrong or carried steps that it goes on from."""
        return [name for name, each in self.values_used.items() if each.rests_on_a_slip]


@dataclass(frozen=True, eq=False)
class Outcomes(RowTable):
    """Where routes lead: ranges in the step's unit, or a choice's margins."""

    # With a column to each sample of an expression's unknowns, and else one.
    centre: Array
    low: Array
    high: Array
    # The infinity that it can also be, or else 0.
    infinity: Array
    routes: NDArray[np.object_]
    # Which combination of the student's values it goes on from, and how many rest on a slip.
    combination: Indices
    slip_count: Indices
    uses_unexplained_zero: Mask

    @property
    def failed(self) -> Mask:
        failed: Mask = np.isnan(self.centre.sum(axis=1))
        return failed

    def by(self, formula: object) -> "Outcomes":
        return self[np.array([route.formula is formula for route in self.routes], dtype=bool)]

    def each(self, work: ClassWork) -> Iterator[Outcome]:
        columns = self.rows, self.routes, self.combination, self.centre.mean(axis=1)
        for row, route, combination, centre in zip(*(c.tolist() for c in columns), strict=True):
            yield Outcome(row, route, work.values_used(row, route.taken, combination), centre)


def outcomes_between(
    rows: Rows, centre: Array, low: Array, high: Array, slip_count: int
) -> Outcomes:
    """Ranges that were come to by no route."""
    infinity = np.where(np.isinf(centre[:, 0]), centre[:, 0], 0.0)
    routes, none = np.full(len(rows), None), np.zeros(len(rows), dtype=np.intp)
    return Outcomes(rows, centre, low, high, infinity, routes, none, none + slip_count, none > 0)


def outcomes_at(step: FormulaStep, rows: Rows, centre: Array) -> Outcomes:
    """Values that rest on nothing that a student wrote, widened by the step's reading."""
    finite = np.where(np.isinf(centre), np.nan, centre)
    play = step.reading * np.abs(finite)
    return outcomes_between(rows, centre, finite - play, finite + play, slip_count=0)
