"""The values that students may have gone on from."""

import math
from dataclasses import dataclass

import numpy as np

from pauta.grader.carrying.row_tables import Indices, RowTable, pairs
from pauta.notation.numbers import Array, Mask

NO_EXPRESSION = -1


@dataclass(frozen=True, eq=False)
class StudentValues(RowTable):
    """Each is an interval in SI. With an expression, it is a factor on that."""

    low: Array
    high: Array
    # It is wrong, or follows from something that is.
    rests_on_a_slip: Mask
    # It is a zero or an infinity that nothing explains.
    is_unexplained_zero: Mask
    # Its place among the expressions that were written for the step.
    expression: Indices

    def merged(self) -> "StudentValues":
        """Those of one reading overlap, and become one. Those of two readings stay apart."""
        each = self[np.lexsort((self.low, self.expression, self.rows))]
        is_alike = (np.diff(each.rows) == 0) & (np.diff(each.expression) == 0)
        # The greatest so far among those that are alike.
        high = each.high.copy()
        while (is_lower := is_alike & (high[1:] < high[:-1])).any():
            high[1:][is_lower] = high[:-1][is_lower]
        slack = 1e-9 * np.abs(np.nan_to_num(high[:-1]))
        is_joined = is_alike & (each.low[1:] <= high[:-1] + slack)
        is_first, is_last = np.ones((2, len(each)), dtype=bool)
        is_first[1:] = is_last[:-1] = ~is_joined
        first = each[is_first]
        return StudentValues(
            first.rows,
            first.low,
            high[is_last],
            first.rests_on_a_slip,
            first.is_unexplained_zero,
            first.expression,
        )

    def beyond(self, others: "StudentValues") -> "StudentValues":
        """Those that none of the others covers."""
        own, other = pairs(self.rows, others.rows)
        is_covered = (
            (self.expression[own] == others.expression[other])
            & (others.low[other] <= self.low[own])
            & (self.high[own] <= others.high[other])
        )
        return self[np.bincount(own[is_covered], minlength=len(self)) == 0]


@dataclass(frozen=True, slots=True)
class StudentValue:
    """One of them, for wording one student's mark."""

    low: float
    high: float
    rests_on_a_slip: bool

    @property
    def middle(self) -> float:
        return self.low if math.isinf(self.low) else (self.low + self.high) / 2
