"""Marking a number or an expression for a class. Each check settles some and passes on the rest."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pauta.grader import messages
from pauta.grader.answers.written import Written
from pauta.grader.carrying.nonsense import follows_from_work, without_trivial
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.carrying.row_tables import pairs
from pauta.grader.carrying.same_slips import WrongAnswers, same_slips
from pauta.grader.carrying.student_values import StudentValues
from pauta.grader.carrying.trials import Search
from pauta.grader.carrying.unwritten_slips import is_skipped, unwritten_slips
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis, general_diagnoses, named_mistakes
from pauta.grader.kinds.sizes import size_test
from pauta.notation.formulas.compiled import Formula
from pauta.notation.numbers import NOISE, Mask

# The widest that the numbers which round to three figures spread, as a share of their size.
_THREE_FIGURES = 0.01


class QuantityMarker:
    def __init__(self, examiner: Examiner, written: Written, is_repeated: Mask) -> None:
        self.examiner, self.is_repeated = examiner, is_repeated
        self.written = replace(written, is_size=size_test(examiner, written))
        self.step, self.work = written.step, examiner.work
        # The students who have yet to get a verdict.
        self.waiting = written.is_filled
        self.student_values: list[StudentValues] = []
        # The key's value is no longer right for a student who made another design choice.
        self.designers = examiner.designers(self.step)
        self.exact = examiner.exact_outcomes(self.step).of(~self.designers)
        self._search(self.waiting, is_thorough=False)

    def _search(self, students: Mask, is_thorough: bool) -> None:
        """Finds where the routes lead with no wrong value on the way, and with their own."""
        step, slipped = self.step, students & self.work.has_slipped
        self.search = search = Search(self.examiner.batch, self.work, step, is_thorough)
        formulas = [*step.formulas, *step.follows]
        clean = search.outcomes(students, formulas, rests_on_a_slip=False)
        own = search.outcomes(slipped, formulas, rests_on_a_slip=True)
        # A slip may leave some of the other equations with no solution, which tells nothing.
        own = own[
            ~own.failed
            | np.array([route.formula not in step.follows for route in own.routes], dtype=bool)
        ]
        own = without_trivial(self.examiner, step, own)
        if step.is_tight:
            fitting = self.written.who_fits(clean) | self.written.who_fits(own)
            strayed = self._strayed(fitting, formulas)
            clean, own = clean.of(~strayed), own.of(~strayed)
        if is_thorough:
            clean, own = Outcomes.in_order([self.clean, clean]), Outcomes.in_order([self.own, own])
        self.clean: Outcomes = clean
        self.own: Outcomes = own

    def _strayed(self, students: Mask, formulas: Sequence[Formula]) -> Mask:
        """Whose answer needs another chart reading than the one that their earlier boxes show.

        Routes to a tight step also work right answers out afresh, which frees their readings.
        """
        problem, earlier = self.examiner.batch.problem, self.search.finder.steps_that_matter
        if not any(step.reading for name, step in problem.numbers.items() if name in earlier):
            return np.zeros_like(students)
        search = Search(self.examiner.batch, self.work, self.step, is_thorough=True)
        search.finder.is_tight = False
        allowed = search.outcomes(students, formulas, rests_on_a_slip=None)
        return students & ~self.written.who_fits(allowed) & ~search.is_cut_short

    def mark(self, earlier: Sequence[WrongAnswers]) -> WrongAnswers:
        """`earlier` are the boxes marked before this one, in case the same slip was made there."""
        self._settle_following()
        if (untried := self.waiting & self.search.is_cut_short).any():
            self._search(untried, is_thorough=True)
            self._settle_following()
        every = Outcomes.in_order(
            [each.of(self.waiting) for each in (self.exact, self.clean, self.own)]
        )
        mistakes: dict[int, Diagnosis] = {}
        if self.waiting.any():
            # A named mistake outranks an `also`: two swapped reactions do add up to the load.
            mistakes = named_mistakes(self.examiner, self.written, self.waiting & ~self.is_repeated)
            is_named = np.zeros_like(self.waiting)
            is_named[list(mistakes)] = True
            self._settle_carried(self.own.of(self.waiting & ~is_named))
            self._settle_same_slips(earlier, every, mistakes, is_named)
            self._settle_unwritten_slips(mistakes)
            self._settle_guesses(earlier, every)
            self._settle_doubtful(self.waiting & (~is_named | self.search.is_cut_short), every)
            self._settle_wrong(every.of(self.waiting), mistakes, is_named)
        values = self.student_values
        # Either sign was right, so later steps may follow either.
        values += [each.mirrored() for each in values] if self.step.negated else []
        values += [self.written.a_period_from(each) for each in values] if self.step.period else []
        self.work.keep_quantity(
            self.step.name, StudentValues.in_order(values), self.written.expressions
        )
        if self.step.negated:
            self._note_mirror_images()
        return WrongAnswers(self.written.of(self.waiting), every.of(self.waiting), mistakes)

    def _note_mirror_images(self) -> None:
        kept, readings = self.work.values[self.step.name], self.written.every_reading
        values, written = kept.student_values, np.zeros(self.work.size)
        written[readings.rows] = np.sign(readings.value[:, 0])
        sign = np.sign(values.value)
        is_keys = ~values.rests_on_a_slip & (sign == sign[kept.first[values.rows]])
        kept.is_mirror_image = ~is_keys & (sign == -written[values.rows]) & (sign != 0)

    def _settle_following(self) -> None:
        self._settle_correct()
        if self.waiting.any():
            self._settle_carried(self.own.of(self.waiting).by(self.step.formula))

    def _settle_correct(self) -> None:
        written = self.written.of(self.waiting)
        exact, clean = (written.fits(each).student_values for each in (self.exact, self.clean))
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
            (earning & ~is_exact & ~self.designers, messages.FOLLOWS_ROUNDING),
            (earning & self.designers, messages.OWN_DESIGN),
        ):
            rows = np.flatnonzero(students).tolist()
            self.examiner.give(rows, self.step, "correct", reason(self.examiner.language))

    def _settle_carried(self, outcomes: Outcomes) -> None:
        found = self.written.fits(outcomes.of(~self.is_repeated))
        is_work = found.student_values.is_work.copy()
        infinite = found.outcomes[~is_work].each(self.work)
        is_work[~is_work] = [follows_from_work(self.examiner.batch, each) for each in infinite]
        fitting, values = found.outcomes[is_work], found.student_values[is_work]
        self.student_values.append(replace(values, is_work=is_work[is_work]).merged())
        fitting = fitting.of(self._take_fitting(fitting.students(self.work.size)))
        for simplest in fitting.least(fitting.slip_count).each(self.work):
            self.examiner.give_carried(self.step, simplest)

    def _settle_same_slips(
        self,
        earlier: Sequence[WrongAnswers],
        every: Outcomes,
        mistakes: dict[int, Diagnosis],
        is_named: Mask,
    ) -> None:
        examiner, students = self.examiner, self.waiting & ~self.is_repeated
        repeats = same_slips(
            examiner, WrongAnswers(self.written.of(students), every, mistakes), earlier
        )
        is_same = np.zeros_like(students)
        is_same[list(repeats)] = True
        self.student_values.append(self.written.as_written(is_same, is_explained=is_named))
        for row in np.flatnonzero(self._take_fitting(is_same)).tolist():
            box, diagnosis = repeats[row]
            message = messages.REPEATED_SLIP(examiner.language, box=box)
            examiner.give([row], self.step, "carried", message, diagnosis.name, diagnosis.credit)

    def _settle_unwritten_slips(self, mistakes: dict[int, Diagnosis]) -> None:
        examiner, students = self.examiner, self.waiting & ~self.is_repeated
        for slip in unwritten_slips(examiner, self.written, self.search.finder, students, mistakes):
            self.student_values.append(slip.student_values)
            if len(slip.assumed):
                self.work.keep_assumed(slip.step.name, slip.assumed)
            earning = self._take_fitting(slip.student_values.students(self.work.size))
            for row in np.flatnonzero(earning).tolist():
                blanks = {
                    "step": slip.step.name,
                    "value": examiner.shown(slip.step, slip.values[row]),
                }
                if is_skipped(self.work, slip.step.name, row):
                    # They have lost that box already.
                    self.work.assuming.add((slip.shown_by, row))
                    message = messages.ASSUMED(examiner.language, **blanks)
                    examiner.give(
                        [row], examiner.batch.problem.steps[slip.shown_by], "carried", message
                    )
                else:
                    message = messages.SAME_SLIP(examiner.language, box=slip.shown_by, **blanks)
                examiner.give([row], self.step, "carried", message)

    def _settle_guesses(self, earlier: Sequence[WrongAnswers], every: Outcomes) -> None:
        """Those whose answer would be correct or carried under a doubtful reading."""
        examiner, rows = self.examiner, np.flatnonzero(self.waiting & ~self.is_repeated).tolist()
        # Each student's first guess is tried, then each one's second, and so on.
        for guesses in itertools.zip_longest(*map(self.written.guesses, rows)):
            by_row = {guess.row: guess for guess in guesses if guess and self.waiting[guess.row]}
            if not by_row:
                continue
            guessed = self.written.as_guessed(list(by_row.values()))
            fits = guessed.who_fits(every)
            if not self.step.unknowns:
                fits |= self._shares_a_slip(guessed, earlier, every)
            for row in np.flatnonzero(fits).tolist():
                blanks = {"plain": by_row[row].plain, "meant": by_row[row].meant}
                message = messages.TWO_READINGS(examiner.language, **blanks)
                examiner.give([row], self.step, "review", message)
            self.student_values.append(self.written.as_written(fits, is_explained=~fits))
            self.waiting = self.waiting & ~fits

    def _shares_a_slip(
        self, written: Written, earlier: Sequence[WrongAnswers], every: Outcomes
    ) -> Mask:
        """Who would be carried for a slip that an earlier box shows, and has been charged for."""
        examiner, shares = self.examiner, np.zeros_like(self.waiting)
        students = written.readings.students(self.work.size) & self.work.has_slipped
        if students.any():
            own = written.of(students)
            mistakes = named_mistakes(examiner, own, students)
            shares[list(same_slips(examiner, WrongAnswers(own, every, mistakes), earlier))] = True
            for slip in unwritten_slips(examiner, own, self.search.finder, students, mistakes):
                shares |= slip.student_values.students(self.work.size)
        return shares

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

    def _settle_doubtful(self, students: Mask, every: Outcomes) -> None:
        """Those whose answer might follow from their work in a way that we cannot check."""
        examiner, step, language = self.examiner, self.step, self.examiner.language
        students = students & ~self.is_repeated & ~self.written.has_wrong_dimension
        failures = self.own[self.own.failed].of(students).least()
        failed = {each.row: each.slipped_steps for each in failures.each(self.work)}
        is_a_turn_away, doubtful = self._is_a_turn_away(), np.zeros_like(students)
        is_rounded = self._rounds_an_exact_value(every)
        formulas = [*step.formulas, *step.follows, *filter(None, [step.accept])]
        for group in self.search.groups(students):
            for row in group.rows.tolist():
                message = examiner.why_unchecked(row, formulas, self.search, group)
                if not message and is_rounded[row]:
                    message = f"{messages.EXACT_ROUNDED(language)} {self._expected(row)}"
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

    def _rounds_an_exact_value(self, every: Outcomes) -> Mask:
        """1240 teeth are not 1236, but 28.6 mm may well stand for a size of 28.575 mm."""
        if not self.step.is_exact:
            return np.zeros_like(self.waiting)
        at, read = pairs(every.rows, self.written.readings.rows)
        exact, each = every.centre[at], self.written.readings[read]
        is_rounding = (each.low <= exact) & (exact <= each.high)
        is_rounding &= each.high - each.low <= _THREE_FIGURES * np.abs(exact)
        is_rounding &= ~np.isclose(exact, np.round(exact), rtol=NOISE, atol=0)
        return each[is_rounding[:, 0]].students(self.work.size)

    def _is_a_turn_away(self) -> Mask:
        """340° is the direction of -20°, but not the same twist. Only a person knows which."""
        step = self.step
        if not step.unit.angles or step.unit.dimension.powers or step.unknowns or step.period:
            return np.zeros_like(self.waiting)
        turn = math.tau / step.unit.scale
        gap = np.abs(self.written.number - self.examiner.key(step)[:, 0])
        return np.abs(gap - turn) < 0.003 * turn

    def _expected(self, row: int) -> str:
        if (
            self.designers[row]
            and len(own := self.clean[self.clean.rows == row])
            and not self.step.unknowns
        ):
            value = self.examiner.shown(self.step, own.centre[0, 0])
            return messages.FOR_OWN_DESIGN(self.examiner.language, value=value)
        return self.examiner.expected(row, self.step)

    def _settle_wrong(
        self, every: Outcomes, mistakes: dict[int, Diagnosis], is_named: Mask
    ) -> None:
        examiner, step, students = self.examiner, self.step, self.waiting
        diagnoses = general_diagnoses(examiner, self.written.of(students & ~is_named), every)
        diagnoses |= mistakes
        main = self.own[~self.own.failed].of(students).by(step.formula)
        most_their_own = main.least(-main.slip_count)
        results = dict(zip(most_their_own.rows.tolist(), most_their_own.centre[:, 0], strict=True))
        # All that still fits is an infinity that follows from ticks.
        fitting = self.written.fits(self.own.of(students & ~self.is_repeated & ~is_named)).outcomes
        unworked = {way.row: way.slipped_steps for way in fitting.least().each(self.work)}
        for row in np.flatnonzero(students).tolist():
            diagnosis = None if row in unworked else diagnoses.get(row)
            sentences = [diagnosis.message] if diagnosis else []
            sentences.append(self._expected(row))
            if row in unworked:
                steps = examiner.listed(unworked[row])
                sentences.insert(0, messages.NO_WORKING(examiner.language, steps=steps))
            elif row in results and not step.unknowns:
                value = examiner.shown(step, results[row])
                sentences.append(messages.OWN_VALUES_GIVE(examiner.language, value=value))
            name, credit = (diagnosis.name, diagnosis.credit) if diagnosis else (None, 0.0)
            examiner.give([row], step, "wrong", " ".join(sentences), name, credit)
        self.student_values.append(self.written.as_written(students & ~self.is_repeated, is_named))
