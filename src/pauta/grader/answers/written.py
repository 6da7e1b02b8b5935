"""What a class wrote in one box, with every way of reading it, and whether that fits a range."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pauta.generator.ranges import Rows, StudentExpression
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.carrying.row_tables import Indices, RowTable, pairs
from pauta.grader.carrying.student_values import NO_EXPRESSION, StudentValues
from pauta.notation.numbers import NOISE, Array, Mask, last_figure
from pauta.notation.typed.numbers import Rounded
from pauta.templates.kinds import FormulaStep


@dataclass(frozen=True, eq=False)
class Readings(RowTable):
    """Written values in the step's unit, and the least and the greatest that round to each."""

    # With a column to each sample of an expression's unknowns, and else one.
    value: Array
    low: Array
    high: Array
    expression: Indices

    def times(self, factor: float) -> "Readings":
        low, high = (self.low, self.high) if factor > 0 else (self.high, self.low)
        return Readings(
            self.rows, self.value * factor, low * factor, high * factor, self.expression
        )


@dataclass(frozen=True)
class Fits:
    """An entry in both for each reading that fits an outcome."""

    outcomes: Outcomes
    # What the student could have had that rounds to the reading.
    student_values: StudentValues


@dataclass(frozen=True)
class Guess:
    """A doubtful reading of one student's answer."""

    row: int
    # At each sample of an expression's unknowns, and else one.
    sampled: Sequence[Rounded]
    # The plain reading and this one, for a person.
    plain: str
    meant: str


@dataclass(frozen=True, eq=False)
class Written:
    step: FormulaStep
    # A student has none if their unit has another dimension.
    readings: Readings
    # As if no unit had been written.
    bare: Readings
    # Both kinds, each once.
    every_reading: Readings
    expressions: Sequence[StudentExpression]
    # By student. The number is as typed, if that is all that the answer is, and else NaN.
    has_unit: Mask
    number: Array
    # For a student's row. They are worked out only for those whose plain readings fit nothing.
    guesses: Callable[[int], list[Guess]]
    # For a step that rounds: given rows and a value for each, which values are among its sizes.
    is_size: Callable[[Rows, Array], Mask] | None = None

    @property
    def is_filled(self) -> Mask:
        return self.bare.students(len(self.number)) | self.readings.students(len(self.number))

    @property
    def has_wrong_dimension(self) -> Mask:
        return self.is_filled & ~self.readings.students(len(self.number))

    def of(self, students: Mask) -> "Written":
        return replace(self, readings=self.readings.of(students), bare=self.bare.of(students))

    @cached_property
    def rule(self) -> Hashable:
        """All that decides, of its step, whether a number fits a range."""
        step = self.step
        if self.is_size:
            return step
        return (
            step.unit,
            step.tolerance,
            step.period,
            step.is_tight,
            step.is_exact,
            not step.negated,
        )

    @staticmethod
    def stacked(boxes: "Sequence[Written]") -> "Written":
        """Boxes of one `rule` as one box of a larger class, to see who fits in all at once."""
        first, size = boxes[0], len(boxes[0].number)
        readings = Readings.stacked([box.readings for box in boxes], size)
        has_unit = np.concatenate([box.has_unit for box in boxes])
        number = np.concatenate([box.number for box in boxes])
        whole = replace(first, readings=readings, bare=readings, has_unit=has_unit, number=number)
        if is_size := first.is_size:
            return replace(whole, is_size=lambda rows, values: is_size(rows % size, values))
        return whole

    def a_period_from(self, values: StudentValues) -> StudentValues:
        """Each value in the turn that the student wrote it in."""
        own, read = pairs(values.rows, self.readings.rows)
        each, period = values[own], self.step.period * self.step.unit.scale
        written = self.step.unit.to_si(self.readings.value[read, 0])
        shift = period * np.round(np.nan_to_num((written - each.value) / period))
        return replace(
            each, low=each.low + shift, high=each.high + shift, value=each.value + shift
        )[shift != 0]

    def without_unit(self) -> "Written":
        return replace(self, readings=self.bare)

    def times(self, *factors: float) -> "Written":
        """With a reading for each factor."""
        readings = Readings.in_order([self.readings.times(factor) for factor in factors])
        return replace(self, readings=readings)

    def who_fits(self, outcomes: Outcomes) -> Mask:
        _, readings = self._fitting(outcomes)
        return readings.students(len(self.number))

    def fitting_entries(self, outcomes: Outcomes) -> Indices:
        return self._fitting(outcomes)[0]

    def as_guessed(self, guesses: Sequence[Guess]) -> "Written":
        """With only these readings, which are in order of row."""
        ends = [[(at.value, at.low, at.high) for at in guess.sampled] for guess in guesses]
        value, low, high = np.array(ends).transpose(2, 0, 1)
        rows = np.array([guess.row for guess in guesses])
        readings = Readings(rows, value, low, high, np.full(len(rows), NO_EXPRESSION))
        return replace(self, readings=readings, bare=readings, every_reading=readings)

    def fits(self, outcomes: Outcomes) -> Fits:
        at, readings = self._fitting(outcomes)
        outcomes = outcomes[at]
        least = np.maximum(readings.low, outcomes.low)
        greatest = np.minimum(readings.high, outcomes.high)
        # If it fits only by the tolerance, the range says nothing more than the reading does.
        is_inside = (least <= greatest) & np.isfinite(readings.value)
        low = np.where(is_inside, np.minimum(least, readings.value), readings.low)
        high = np.where(is_inside, np.maximum(greatest, readings.value), readings.high)
        found, is_unexplained_zero = replace(readings, low=low, high=high), np.zeros(len(at), bool)
        return Fits(outcomes, self._values(found, outcomes.slip_count > 0, is_unexplained_zero))

    def as_written(self, students: Mask, is_explained: Mask) -> StudentValues:
        """What students went on from when it fits nothing.

        If only the unit was a slip of the pen, that is the bare number.
        """
        each = self.every_reading.of(students)
        is_empty = ((self.step.unit.to_si(each.value) == 0) | np.isinf(each.value)).all(axis=1)
        return self._values(each, np.ones(len(each), bool), is_empty & ~is_explained[each.rows])

    def _values(
        self, each: Readings, rests_on_a_slip: Mask, is_unexplained_zero: Mask
    ) -> StudentValues:
        low, high = self._in_si(each.value, each.low, each.high)
        value, is_work = self.step.unit.to_si(each.value[:, 0]), ~np.isinf(each.value[:, 0])
        low, high = (value, value) if self.step.is_unrounded else (low, high)
        details = rests_on_a_slip, is_unexplained_zero, is_work, each.expression
        return StudentValues(each.rows, low, high, value, *details)

    def _fitting(self, outcomes: Outcomes) -> tuple[Indices, Readings]:
        """Within the step's tolerance of a range, or a correct rounding of something in it."""
        readings = self.readings
        if self.step.negated:
            readings = Readings.in_order([readings, readings.times(-1)])
        at, read = pairs(outcomes.rows, readings.rows)
        low, high, each = outcomes.low[at], outcomes.high[at], readings[read]
        if period := self.step.period:
            shift = period * np.round(np.nan_to_num((outcomes.centre[at] - each.value) / period))
            # The tolerance of 19° is too fine for three figures of 199°.
            play = np.where(shift == 0, 0.0, last_figure(each.value, 3) / 2)
            least, most = (
                np.fmin(each.low, each.value - play),
                np.fmax(each.high, each.value + play),
            )
            each = replace(each, value=each.value + shift, low=least + shift, high=most + shift)
        tolerance, offset = self.step.tolerance, abs(self.step.unit.offset)
        noise = NOISE * np.maximum(np.maximum(np.abs(low), np.abs(high)), offset)
        amount = tolerance.amount + noise
        is_near = (low - tolerance.share * np.abs(low) - amount <= each.value) & (
            each.value <= high + tolerance.share * np.abs(high) + amount
        )
        is_rounding = (each.low <= high + noise) & (low - noise <= each.high)
        is_rounding &= not self.step.is_tight and not self.step.is_exact
        fits: Mask = np.all(is_near | is_rounding, axis=1)
        if not self.step.unknowns:
            fits |= np.isinf(each.value[:, 0]) & (each.value[:, 0] == outcomes.infinity[at])
        if self.is_size:
            # Another method, or a named mistake, need not lead to the main formula's sizes.
            main = (self.step.formula, self.step.negated)
            is_other = [bool(way) and way.formula not in main for way in outcomes.routes[at]]
            fits &= np.array(is_other, dtype=bool) | self.is_size(each.rows, each.value[:, 0])
        return at[fits], each[fits]

    def _in_si(self, value: Array, low: Array, high: Array) -> tuple[Array, Array]:
        """For an expression, the median play: near a zero of it, the play is all of it."""
        value, low, high = (self.step.unit.to_si(each) for each in (value, low, high))
        if not self.step.unknowns:
            return low[:, 0], high[:, 0]
        factors = np.sort(np.array([low, high]) / np.where(value == 0, np.nan, value), axis=0)
        factors[:, np.isnan(factors).all(axis=(0, 2))] = 1.0
        least, greatest = np.nanmedian(factors, axis=-1) if len(value) else np.zeros((2, 0))
        return least, greatest
