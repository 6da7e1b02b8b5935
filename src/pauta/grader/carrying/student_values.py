"""The values that students may have gone on from."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pauta.grader.carrying.row_tables import Indices, RowTable, pairs
from pauta.notation.numbers import Array, Mask

NO_EXPRESSION = -1


@dataclass(frozen=True, eq=False)
class StudentValues(RowTable):
    """Each is an interval in SI. With an expression, it is a factor on that."""

    low: Array
    high: Array
    # As it was written.
    value: Array
    # It is wrong, or follows from something that is.
    rests_on_a_slip: Mask
    # It is a zero or an infinity that nothing explains.
    is_unexplained_zero: Mask
    # It is a number, or a tick or an infinity that follows from one.
    is_work: Mask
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
        return replace(each[is_first], high=high[is_last])

    def mirrored(self) -> "StudentValues":
        return replace(self, low=-self.high, high=-self.low, value=-self.value)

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
    is_work: bool

    @property
    def middle(self) -> float:
        return self.low if math.isinf(self.low) else (self.low + self.high) / 2
