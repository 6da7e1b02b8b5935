"""Marking a design answer: any value that meets its condition, given the student's other work."""

from dataclasses import replace

import numpy as np

from pauta.grader import messages
from pauta.grader.carrying.nonsense import without_trivial
from pauta.grader.carrying.outcomes import Outcomes
from pauta.grader.carrying.student_values import StudentValues
from pauta.grader.carrying.trials import Search
from pauta.grader.kinds.quantity import QuantityMarker
from pauta.notation.numbers import NOISE, Mask, significant


class DesignMarker(QuantityMarker):
    def _search(self, students: Mask, is_thorough: bool) -> None:
        """Its formula is only the key's choice, so no answer is wrong for where that leads."""
        self.search = Search(self.examiner.batch, self.work, self.step, is_thorough=True)
        self.clean = self.own = self.exact = self.exact[np.zeros(0, dtype=np.intp)]

    def _settle_following(self) -> None:
        examiner, step, work = self.examiner, self.step, self.work
        assert step.accept
        # For a moment each reading is taken as right, so that routes to the condition use it.
        read = replace(self.written, every_reading=self.written.readings)
        values = read.as_written(self.waiting, is_explained=self.waiting)
        values = replace(values, rests_on_a_slip=np.zeros(len(values), dtype=bool))
        work.keep_quantity(step.name, values, ())
        students = values.students(work.size)
        found: Outcomes = self.search.outcomes(students, [step.accept], rests_on_a_slip=None)
        found = found[(found.high[:, 0] > 0) & ~found.uses_unexplained_zero]
        found = found[(found.slip_count == 0) | ~self.is_repeated[found.rows]]
        earning = self._take_fitting(found.students(work.size))
        for way in found.least(found.slip_count).each(work):
            value, slips = way.values_used[step.name].low, way.slipped_steps
            chosen = values[(values.rows == way.row) & (values.low == value)]
            self._keep(replace(chosen, rests_on_a_slip=np.full(len(chosen), bool(slips))))
            if earning[way.row] and slips:
                message = messages.CARRIED(examiner.language, steps=examiner.listed(slips))
                examiner.give([way.row], step, "carried", message)
            elif earning[way.row]:
                examiner.give([way.row], step, "correct", messages.CORRECT(examiner.language))
        self._settle_as_the_key_prints(values.of(self.waiting & ~self.designers))
        self._settle_without_a_sound_choice()

    def _settle_as_the_key_prints(self, values: StudentValues) -> None:
        """A key's choice of 11.543 at the very limit is printed as 11.54, which is past it."""
        step, keys = self.step, self.examiner.key(self.step)[values.rows, 0].tolist()
        printed = step.encoded([float(significant(key, step.printed_figures(key))) for key in keys])
        same = values[np.isclose(values.value, printed, rtol=NOISE, atol=0)]
        self.student_values.append(same)
        rows = np.flatnonzero(self._take_fitting(same.students(self.work.size))).tolist()
        self.examiner.give(rows, step, "correct", messages.CORRECT(self.examiner.language))

    def _settle_without_a_sound_choice(self) -> None:
        """A slip may leave no value that meets the condition. The key's way to choose carries."""
        if (students := self.waiting & self.work.has_slipped).any():
            own = self.search.outcomes(students, [self.step.formula], rests_on_a_slip=True)
            self._settle_carried(without_trivial(self.examiner, self.step, own))

    def _keep(self, chosen: StudentValues) -> None:
        self.student_values.append(chosen)
        row, name = chosen.rows[0], self.step.name
        is_keys = np.isclose(chosen.value[0], self.examiner.batch.values[name][row], NOISE, 0)
        if not chosen.rests_on_a_slip[0] and not is_keys:
            self.work.own_designs.setdefault(name, np.zeros(self.work.size, bool))[row] = True

    def _expected(self, row: int) -> str:
        value = self.examiner.shown(self.step, self.examiner.reference(row, self.step))
        return messages.UNSOUND(self.examiner.language, value=value)
