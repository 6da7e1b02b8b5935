"""A class's work on one problem, as the grader goes through it step by step."""

import itertools
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.generator.ranges import HONEST_FIGURES, Rows, StudentExpression, Taken
from pauta.generator.routes import Names
from pauta.grader.carrying.row_tables import Indices
from pauta.grader.carrying.student_values import StudentValue, StudentValues
from pauta.grader.marks import Answer, StepMark
from pauta.notation.numbers import Array, Mask, last_figure
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

_NOTHING = Answer("")
_UNMARKED = StepMark("review", None, 0.0, None, "", "")
_UNWRITTEN, _RIGHT, _SLIPPED = range(3)


@dataclass(frozen=True)
class RouteGroup:
    """Students whose blanks and slips leave the same routes to a step."""

    rows: Rows
    # The written quantities that are correct, and those that are wrong or carried.
    right: Names
    slipped: Names


class ValuesByStudent:
    """What each student went on from in one step."""

    def __init__(
        self, student_values: StudentValues, size: int, expressions: Sequence[StudentExpression]
    ) -> None:
        self.student_values, self.expressions = student_values, expressions
        self.count = np.bincount(student_values.rows, minlength=size)
        self.first = self.count.cumsum() - self.count
        # Under `sign: any`, the values whose sign is neither the key's nor the one written.
        self.is_mirror_image = np.zeros(len(student_values), dtype=bool)

    def taken(self, entries: Indices) -> Taken:
        own = self.student_values
        low, high = own.low[entries], own.high[entries]
        if self.expressions:
            return Taken(low, high, [self.expressions[at] for at in own.expression[entries]])
        return Taken(low, high)

    def first_taken(self, rows: Rows) -> Taken:
        """Each student's likeliest value, which is NaN if they have none."""
        has_one = self.count[rows] > 0
        if has_one.all():
            return self.taken(self.first[rows])
        low, high = np.full((2, len(rows)), np.nan)
        own = self.taken(self.first[rows[has_one]])
        low[has_one], high[has_one] = own.low, own.high
        return Taken(low, high)

    def taken_as_written(self, entries: Indices, step: FormulaStep | None) -> Taken:
        """For a tight step. A right value has no play, since another route has it unrounded."""
        taken, value = self.taken(entries), self.student_values.value[entries]
        if self.expressions or step is None:
            return taken
        play = last_figure(value, HONEST_FIGURES) / 2
        if step.is_tight:  # Its box said how precise to be.
            play = step.tolerance.around(step.unit.from_si(value)) * step.unit.scale
        play = play * self.student_values.rests_on_a_slip[entries]
        return Taken(np.fmax(taken.low, value - play), np.fmin(taken.high, value + play))


class ClassWork:
    """Every array and list has a row to each student, and every mapping is by step."""

    def __init__(self, problem: Problem, answers: Sequence[Mapping[str, Answer]]) -> None:
        self.size = size = len(answers)
        self.answers = answers
        by_student = ([answer.get(name, _NOTHING) for name in problem.boxes] for answer in answers)
        self.boxes = dict(zip(problem.boxes, zip(*by_student, strict=True), strict=True))
        self.texts = {name: [each.text for each in box] for name, box in self.boxes.items()}
        self.marks: dict[str, list[StepMark]] = {name: [_UNMARKED] * size for name in problem.boxes}
        # For a number, what was written. For a choice, also each option that their work could give.
        self.values: dict[str, ValuesByStudent] = {}
        # The steps that a person must look at.
        self.in_review = {name: np.zeros(size, dtype=bool) for name in problem.steps}
        # By unanswered choice and row, the steps in review that its option depends on.
        self.waits_for: dict[tuple[str, int], set[str]] = {}
        self.has_slipped = np.zeros(size, dtype=bool)
        # The boxes and rows that first showed the value assumed for an empty box.
        self.assuming: set[tuple[str, int]] = set()
        # What a wrong box shows of some unwritten steps, which every later box asks again.
        self.shown: dict[Hashable, Array] = {}
        # By design step, the students whose sound choice is not the key's.
        self.own_designs: dict[str, Mask] = {}
        self._standing: dict[str, NDArray[np.int8]] = {}

    def keep_options(self, name: str, student_values: StudentValues) -> None:
        self.values[name] = ValuesByStudent(student_values, self.size, ())

    def keep_quantity(
        self, name: str, student_values: StudentValues, expressions: Sequence[StudentExpression]
    ) -> None:
        """A student's first value says whether what they wrote is right."""
        self.values[name] = values = ValuesByStudent(student_values, self.size, expressions)
        standing, is_written = np.full(self.size, _UNWRITTEN, np.int8), values.count > 0
        standing[is_written] = np.where(
            student_values.rests_on_a_slip[values.first[is_written]], _SLIPPED, _RIGHT
        )
        self._standing[name] = standing
        self.has_slipped |= standing == _SLIPPED

    def keep_assumed(self, name: str, assumed: StudentValues) -> None:
        """What later boxes show that some students took for a box that they left empty."""
        kept = self.values.get(name) or ValuesByStudent(
            assumed[np.zeros(len(assumed), dtype=bool)], self.size, ()
        )
        every = StudentValues.in_order([kept.student_values, assumed.of(kept.count == 0)])
        self.values[name] = values = ValuesByStudent(every, self.size, ())
        values.is_mirror_image[kept.count[every.rows] > 0] = kept.is_mirror_image
        self._standing.setdefault(name, np.full(self.size, _UNWRITTEN, np.int8))

    def groups(
        self, students: Mask, steps: Iterable[str], with_assumed: bool = False
    ) -> Iterator[RouteGroup]:
        """The students, grouped by how they stand in the steps that matter."""
        rows = np.flatnonzero(students)
        if not len(rows):
            return
        names = [name for name in steps if name in self._standing]
        if not names:
            yield RouteGroup(rows, frozenset(), frozenset())
            return
        standing = np.array([self._standing[name] for name in names])[:, rows]
        if with_assumed:
            has_value = np.array([self.values[name].count[rows] > 0 for name in names])
            standing[(standing == _UNWRITTEN) & has_value] = _SLIPPED
        order = np.lexsort(standing)
        changes = np.flatnonzero(np.diff(standing[:, order]).any(axis=0)) + 1
        for members in np.split(order, changes):
            own = standing[:, members[0]]
            right, slipped = (
                frozenset(itertools.compress(names, (own == each).tolist()))
                for each in (_RIGHT, _SLIPPED)
            )
            yield RouteGroup(rows[members], right, slipped)

    def values_used(
        self, row: int, names: Sequence[str], combination: int
    ) -> dict[str, StudentValue]:
        """One student's combination of values, by the number that `trials` gives it."""
        found = {}
        for name in reversed(names):
            values = self.values[name]
            combination, turn = divmod(combination, values.count.item(row))
            at, each = values.first.item(row) + turn, values.student_values
            found[name] = StudentValue(
                each.low.item(at),
                each.high.item(at),
                each.rests_on_a_slip.item(at),
                each.is_work.item(at),
            )
        return {name: found[name] for name in names}
