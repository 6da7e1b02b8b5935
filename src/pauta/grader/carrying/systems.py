"""A system's boxes taken together, since a student may have found its names in any order."""

import copy
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from pauta.generator.ranges import HONEST_FIGURES
from pauta.grader import messages
from pauta.grader.carrying.class_work import ClassWork, ValuesByStudent
from pauta.grader.carrying.trials import Search
from pauta.grader.examiner import Examiner
from pauta.notation.formulas.compiled import Formula
from pauta.notation.numbers import Mask, last_figure
from pauta.templates.kinds import FormulaStep

# Further than this from the key, a value that meets an equation is another root, not a rounding.
_MOST_BY_ROUNDING = 0.05


def reconsider_system(examiner: Examiner, last: FormulaStep, repeated: Mapping[str, Mask]) -> None:
    """Once all its boxes are marked, puts the written values back in its equations."""
    work, names = examiner.work, last.system
    wrong = {}
    for row in np.flatnonzero(work.has_slipped).tolist():
        marks = {name: work.marks[name][row] for name in names}
        if all(
            work.values[name].count[row]
            and mark.verdict != "review"
            and mark.diagnosis != "unit"
            and not repeated[name][row]
            for name, mark in marks.items()
        ) and (lost := [name for name, mark in marks.items() if mark.verdict == "wrong"]):
            wrong[row] = lost
    students = np.zeros(work.size, dtype=bool)
    students[list(wrong)] = True
    if not wrong:
        return
    search = Search(examiner.batch, _with_rounding(examiner, last), last)
    met = {each: _meeting(search, each, students) for each in last.residuals}
    for row, (first, *rest) in wrong.items():
        equations = [each for each in met if met[each][row]]
        if rest and len(equations) >= len(names) - 1:
            # One wrong equation, or one wrong name substituted back, explains them all.
            message = messages.CARRIED(examiner.language, steps=first)
            for name in rest:
                examiner.give([row], examiner.batch.problem.steps[name], "carried", message)
        elif not rest and any(first in each.names for each in equations):
            _accept_if_rounded(examiner, examiner.batch.problem.numbers[first], row)


def _with_rounding(examiner: Examiner, last: FormulaStep) -> ClassWork:
    """A copy in which a wrong value has three figures at most, though it was typed as 138.0."""
    work = copy.copy(examiner.work)
    work.values = dict(work.values)
    for name in last.system:
        step, each = examiner.batch.problem.numbers[name], work.values[name].student_values
        play = last_figure(step.unit.from_si(each.value), HONEST_FIGURES) / 2 * step.unit.scale
        play = np.where(each.rests_on_a_slip & (not step.is_tight), play, 0.0)
        low, high = np.fmin(each.low, each.value - play), np.fmax(each.high, each.value + play)
        work.values[name] = ValuesByStudent(replace(each, low=low, high=high), work.size, ())
    return work


def _meeting(search: Search, residual: Formula, students: Mask) -> Mask:
    """Whose values meet the equation, within their rounding."""
    work = search.work
    groups = work.groups(students, search.finder.inputs(residual, frozenset()))
    found = search.follow(
        (group.rows, search.finder.routes(residual, group.right | group.slipped))
        for group in groups
    )
    low, high = (search.step.unit.to_si(end[:, 0]) for end in (found.low, found.high))
    return found[(low <= 0) & (high >= 0) & ~found.uses_unexplained_zero].students(work.size)


def _accept_if_rounded(examiner: Examiner, step: FormulaStep, row: int) -> None:
    """A name that is found last, from the others' rounded values, can stray past its tolerance."""
    work = examiner.work
    kept, key = work.values[step.name], examiner.batch.stored[step.name][row]
    others = (work.marks[name][row] for name in step.system if name != step.name)
    is_own = kept.student_values.rows == row
    is_near = np.abs(kept.student_values.value[is_own] - key) <= _MOST_BY_ROUNDING * abs(
        key - step.unit.to_si(0.0)
    )
    if (
        is_near.all()
        and not (step.is_tight or step.is_exact or work.marks[step.name][row].diagnosis)
        and all(mark.verdict == "correct" for mark in others)
    ):
        examiner.give([row], step, "correct", messages.FOLLOWS_ROUNDING(examiner.language))
        rests_on_a_slip = kept.student_values.rests_on_a_slip & ~is_own
        work.keep_quantity(
            step.name, replace(kept.student_values, rests_on_a_slip=rests_on_a_slip), ()
        )
        work.values[step.name].is_mirror_image = kept.is_mirror_image
