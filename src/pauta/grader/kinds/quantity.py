"""Marking a number or an expression for a class. Each check settles some and passes on the rest."""

import math
from collections.abc import Iterator

import numpy as np

from pauta.grader import messages
from pauta.grader.answers.written import Written
from pauta.grader.carrying.nonsense import without_trivial
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.carrying.routes import RouteFinder
from pauta.grader.carrying.student_values import StudentValues
from pauta.grader.carrying.trials import Plan, follow
from pauta.grader.carrying.unwritten_slips import unwritten_slips
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis, general_diagnoses, named_mistakes
from pauta.notation.numbers import Mask


class QuantityMarker:
    def __init__(self, examiner: Examiner, written: Written, is_repeated: Mask) -> None:
        self.examiner, self.written, self.is_repeated = examiner, written, is_repeated
        self.step = step = written.step
        self.work = work = examiner.work
        self.finder = RouteFinder(examiner.batch.problem, step.name)
        # The students who have yet to get a verdict.
        self.waiting = written.is_filled
        self.student_values: list[StudentValues] = []
        # The key, then where the routes lead with no wrong value on the way, and with their own.
        self.exact = examiner.exact_outcomes(step)
        self.clean = follow(examiner.batch, work, step, self._clean_routes(), rests_on_a_slip=False)
        own = follow(examiner.batch, work, step, self._own_routes(), rests_on_a_slip=True)
        self.own = without_trivial(examiner, step, own)

    def mark(self) -> None:
        self._settle_correct()
        if self.waiting.any():
            self._settle_carried(self.own.of(self.waiting).by(self.step.formula))
        if self.waiting.any():
            # A named mistake outranks an `also`: two swapped reactions do add up to the load.
            candidates = self.waiting & ~self.is_repeated
            mistakes = named_mistakes(self.examiner, self.written, self.finder, candidates)
            is_named = np.zeros_like(self.waiting)
            is_named[list(mistakes)] = True
            self._settle_carried(self.own.of(self.waiting & ~is_named))
            self._settle_unwritten_slips(mistakes)
            self._settle_doubtful(self.waiting & ~is_named)
            self._settle_wrong(mistakes, is_named)
        student_values = StudentValues.in_order(self.student_values)
        self.work.keep_quantity(self.step.name, student_values, self.written.expressions)

    def _clean_routes(self) -> Iterator[Plan]:
        finder, formulas = self.finder, self.step.formulas
        for group in self.work.groups(self.waiting, finder.steps_that_matter):
            yield group.rows, [one for way in formulas for one in finder.routes(way, group.right)]

    def _own_routes(self) -> Iterator[Plan]:
        finder, students = self.finder, self.waiting & self.work.has_slipped
        for group in self.work.groups(students, finder.steps_that_matter):
            ways = (
                finder.own_routes(way, group.right, group.slipped) for way in self.step.formulas
            )
            yield group.rows, [route for routes in ways for route in routes]

    def _settle_correct(self) -> None:
        exact, clean = (self.written.fits(each).student_values for each in (self.exact, self.clean))
        right = StudentValues.in_order([exact, clean]).merged()
        is_correct = right.students(self.work.size)
        # A slip may be too small to show in two figures here, and still show further on.
        after_a_slip = (
            self.written.fits(self.own.of(is_correct)).student_values.merged().beyond(right)
        )
        self.student_values += [right, after_a_slip]
        earning, is_exact = self._take_fitting(is_correct), exact.students(self.work.size)
        for students, reason in (
            (earning & is_exact, messages.CORRECT),
            (earning & ~is_exact, messages.FOLLOWS_ROUNDING),
        ):
            rows = np.flatnonzero(students).tolist()
            self.examiner.give(rows, self.step, "correct", reason(self.examiner.language))

    def _settle_carried(self, outcomes: Outcomes) -> None:
        found = self.written.fits(outcomes.of(~self.is_repeated))
        self.student_values.append(found.student_values.merged())
        fitting = found.outcomes.of(self._take_fitting(found.outcomes.students(self.work.size)))
        for simplest in fitting.least(fitting.slip_count).each(self.work):
            self.examiner.give_carried(self.step, simplest)

    def _settle_unwritten_slips(self, mistakes: dict[int, Diagnosis]) -> None:
        examiner, students = self.examiner, self.waiting & ~self.is_repeated
        for slip in unwritten_slips(examiner, self.written, self.finder, students, mistakes):
            self.student_values.append(slip.student_values)
            earning = self._take_fitting(slip.student_values.students(self.work.size))
            for row in np.flatnonzero(earning).tolist():
                value = examiner.shown(slip.step, slip.values[row])
                blanks = {"box": slip.shown_by, "step": slip.step.name, "value": value}
                message = messages.SAME_SLIP(examiner.language, **blanks)
                examiner.give([row], self.step, "carried", message)

    def _take_fitting(self, students: Mask) -> Mask:
        """Stops their waiting. Gives back those who do not lose the step for want of a unit."""
        self.waiting = self.waiting & ~students
        unit = self.step.unit
        if not self.examiner.rules.units_required or not (unit.dimension.powers or unit.angles):
            return students
        rows = np.flatnonzero(students & ~self.written.has_unit).tolist()
        message = messages.MISSING_UNIT(self.examiner.language)
        self.examiner.give(rows, self.step, "wrong", message, "unit")
        return students & self.written.has_unit

    def _settle_doubtful(self, students: Mask) -> None:
        """Those whose answer might follow from their work in a way that we cannot check."""
        examiner, step, language = self.examiner, self.step, self.examiner.language
        students = students & ~self.is_repeated & ~self.written.has_wrong_dimension
        failures = self.own[self.own.failed].of(students).least()
        failed = {each.row: each.slipped_steps for each in failures.each(self.work)}
        is_a_turn_away, doubtful = self._is_a_turn_away(), np.zeros_like(students)
        for group in self.work.groups(students, self.finder.steps_that_matter):
            for row in group.rows.tolist():
                message = examiner.why_unchecked(row, step.formulas, self.finder, group)
                if not message and is_a_turn_away[row]:
                    message = messages.A_TURN_AWAY(language)
                if not message and row in failed:
                    steps = examiner.listed(failed[row])
                    message = messages.CANNOT_RECOMPUTE(language, steps=steps)
                if message:
                    examiner.give([row], step, "review", message)
                    doubtful[row] = True
        self.student_values.append(self.written.as_written(doubtful, is_explained=~doubtful))
        self.waiting = self.waiting & ~doubtful

    def _is_a_turn_away(self) -> Mask:
        """340° is the direction of -20°, but not the same twist. Only a person knows which."""
        step = self.step
        if not step.unit.angles or step.unit.dimension.powers or step.unknowns:
            return np.zeros_like(self.waiting)
        turn = math.tau / step.unit.scale
        gap = np.abs(self.written.number - self.examiner.key(step)[:, 0])
        return np.abs(gap - turn) < 0.003 * turn

    def _settle_wrong(self, mistakes: dict[int, Diagnosis], is_named: Mask) -> None:
        examiner, step, students = self.examiner, self.step, self.waiting
        every = Outcomes.in_order(
            [each.of(students) for each in (self.exact, self.clean, self.own)]
        )
        diagnoses = general_diagnoses(examiner, self.written.of(students & ~is_named), every)
        diagnoses |= mistakes
        main = self.own[~self.own.failed].of(students).by(step.formula)
        most_their_own = main.least(-main.slip_count)
        results = dict(zip(most_their_own.rows.tolist(), most_their_own.centre[:, 0], strict=True))
        for row in np.flatnonzero(students).tolist():
            diagnosis = diagnoses.get(row)
            sentences = [diagnosis.message] if diagnosis else []
            sentences.append(examiner.expected(row, step))
            if row in results and not step.unknowns:
                value = examiner.shown(step, results[row])
                sentences.append(messages.OWN_VALUES_GIVE(examiner.language, value=value))
            name, credit = (diagnosis.name, diagnosis.credit) if diagnosis else (None, 0.0)
            examiner.give([row], step, "wrong", " ".join(sentences), name, credit)
        self.student_values.append(self.written.as_written(students & ~self.is_repeated, is_named))
