"""Carrying a slip made in a step that was not written.

The first box that uses such a step is wrong, and shows what value the student had for it. A later
box that follows from that same value has made no new slip. If the step is a box that was left
empty, the student assumed a value and went on, and the first box has made no slip either.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.ranges import Route, Rows, Taken, honest_range, range_of, unpushed
from pauta.generator.routes import RouteFinder
from pauta.grader.answers.written import Written
from pauta.grader.carrying.class_work import ClassWork, RouteGroup
from pauta.grader.carrying.outcomes import outcomes_between
from pauta.grader.carrying.student_values import NO_EXPRESSION, StudentValues
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis
from pauta.notation.numbers import Array, Mask
from pauta.templates.kinds import FormulaStep

# A value further than this factor from the key's is no slip that explains anything.
_FURTHEST = 4.0
# The wrong box must fix both that value and the later box within this ratio, or luck would do.
_WIDEST, _WIDEST_ASSUMED = 1.05, 1.12
_ITERATIONS, _NEAR_ENOUGH = 12, 1e-4


@dataclass(frozen=True)
class UnwrittenSlip:
    # The step that was not written, and the wrong box that shows its value.
    step: FormulaStep
    shown_by: str
    # By row, that value in the step's unit.
    values: Mapping[int, float]
    # What those students go on from in the later box.
    student_values: StudentValues
    # For those who left that step's box empty, what they took it for.
    assumed: StudentValues


def unwritten_slips(
    examiner: Examiner,
    written: Written,
    finder: RouteFinder,
    students: Mask,
    mistakes: Mapping[int, Diagnosis],
) -> Iterator[UnwrittenSlip]:
    """Each student is in one at most. `mistakes` are those that their answers here fit."""
    problem, work = examiner.batch.problem, examiner.work
    waiting = students & work.has_slipped & (not written.step.unknowns)
    for group in work.groups(waiting, problem.steps):
        candidates = list(_candidates(finder, written.step, group))
        # An empty box is the likeliest to have been given a value of the student's own.
        candidates.sort(key=lambda candidate: candidate[0].name not in problem.boxes)
        for unwritten, box, routes in candidates:
            # A cause that has a name, and is not this step's, is the better explanation.
            causes = {None, *(mistake.name for mistake in unwritten.mistakes)}
            marks = work.marks[box]
            rows = []
            for row in group.rows[waiting[group.rows]].tolist():
                first, here = marks[row], mistakes.get(row)
                if is_skipped(work, unwritten.name, row):
                    is_due = first.verdict == "wrong" or (box, row) in work.assuming
                    is_due &= first.diagnosis != "unit"
                else:
                    is_due = first.verdict == "wrong" and first.diagnosis in causes
                    is_due &= here is None or here.name == first.diagnosis
                rows += [row] * is_due
            if rows:
                slip = _follow(examiner, written, np.array(sorted(rows)), unwritten, box, routes)
                waiting[slip.student_values.rows] = False
                yield slip


def is_skipped(work: ClassWork, step: str, row: int) -> bool:
    return step in work.marks and work.marks[step][row].verdict == "blank"


def _candidates(
    finder: RouteFinder, step: FormulaStep, group: RouteGroup
) -> Iterator[tuple[FormulaStep, str, list[Route]]]:
    """An unwritten step, a slipped box that rests on it too, and routes: to it, and on to both."""
    problem, known = finder.problem, group.right | group.slipped
    routes = finder.routes(step.formula, known)
    for name, _ in reversed(routes[0].worked if routes else ()):
        unwritten = problem.formula_steps[name]
        for box in (each for each in problem.steps if each in group.slipped):
            formula = problem.steps[box].formulas[0]
            if name in finder.inputs(formula, known):
                ways = [finder.routes(each, known | {name})[0] for each in (formula, step.formula)]
                if not any(map(problem.is_free, (box, *ways[0].taken, *ways[1].taken))):
                    yield unwritten, box, [finder.routes(unwritten.formula, known)[0], *ways]


def _follow(
    examiner: Examiner,
    written: Written,
    rows: Rows,
    unwritten: FormulaStep,
    box: str,
    routes: Sequence[Route],
) -> UnwrittenSlip:
    to_it, to_box, to_here = routes
    batch, values = examiner.batch, examiner.work.values
    names = {*to_box.taken, *to_here.taken, box} - {unwritten.name}
    values_used = {name: values[name].taken(values[name].first[rows]) for name in names}
    key = batch.values[unwritten.name][rows]
    # A design of their own may lead far from the key's value with no slip at all.
    if (designers := examiner.designers(unwritten)[rows]).any():
        own = {name: values[name].taken(values[name].first[rows]) for name in to_it.taken}
        if not any(map(batch.problem.is_free, own)):
            key = np.where(designers, unpushed(batch, rows, to_it, own), key)

    def box_given(value: Array) -> Array:
        return unpushed(batch, rows, to_box, values_used | {unwritten.name: Taken(value, value)})

    shown = values_used[box]
    middle = (shown.low + shown.high) / 2
    value, power = _solved(box_given, middle, key)
    ends = [value * (each / middle) ** (1 / power) for each in (shown.low, shown.high)]
    is_assumed = np.array([is_skipped(examiner.work, unwritten.name, row) for row in rows.tolist()])
    if (is_lost := np.isnan(value + sum(ends)) & np.isfinite(middle)).any():
        searched = [_searched(box_given, each, key) for each in (middle, shown.low, shown.high)]
        value, *ends = np.where(is_lost, searched, [value, *ends])
    low, high = np.minimum(*ends), np.maximum(*ends)
    # An assumed value may be anything, and need not show in many figures.
    is_usable = is_assumed | (np.abs(np.log(value / key)) < np.log(_FURTHEST)) & _is_narrow(
        low, high
    )
    found = range_of(batch, rows, to_here, values_used | {unwritten.name: Taken(low, high)})
    found = honest_range(batch, rows, written.step, to_here, found)
    is_usable &= _is_narrow(found.low, found.high, np.where(is_assumed, _WIDEST_ASSUMED, _WIDEST))
    centre, least, greatest = (each[:, None] for each in (found.centre, found.low, found.high))
    outcomes = outcomes_between(rows, centre, least, greatest, slip_count=1)
    student_values = written.fits(outcomes[is_usable]).student_values.merged()
    by_row = dict(zip(rows.tolist(), unwritten.unit.from_si(value).tolist(), strict=True))
    fitting = {row: by_row[row] for row in student_values.rows.tolist()}
    yes, none = np.ones(len(rows), dtype=bool), np.full(len(rows), NO_EXPRESSION)
    assumed = StudentValues(rows, low, high, value, yes, ~yes, yes, none)[is_assumed]
    assumed = assumed.of(student_values.students(examiner.work.size))
    return UnwrittenSlip(unwritten, box, fitting, student_values, assumed)


def _is_narrow(low: Array, high: Array, widest: Array | float = _WIDEST) -> Mask:
    is_narrow: Mask = np.abs(np.log(high / low)) < np.log(widest)
    return is_narrow


def _solved(function: Callable[[Array], Array], target: Array, start: Array) -> tuple[Array, Array]:
    """Where the function meets the target, or NaN; and the power that it varies as there."""
    value, result, following = start, function(start), 1.01 * start
    power = np.ones_like(start)
    for _ in range(_ITERATIONS):
        next_result = function(following)
        slope = np.log(next_result / result) / np.log(following / value)
        power = np.where(np.abs(following / value - 1) > 1e-6, slope, power)
        value, result = following, next_result
        following = value * (target / result) ** (1 / power)
        if not (np.abs(result / target - 1) > _NEAR_ENOUGH).any():
            break
    return np.where(np.abs(result / target - 1) <= _NEAR_ENOUGH, value, np.nan), power


def _searched(function: Callable[[Array], Array], target: Array, start: Array) -> Array:
    """For what is no power of the value, such as a sum: a secant through the values themselves."""
    before, value = start, np.where(start == 0, 1.0, 1.1 * start)
    earlier, gap = function(before) - target, function(value) - target
    for _ in range(_ITERATIONS):
        step = np.where(gap == earlier, 0.0, gap * (value - before) / (gap - earlier))
        before, earlier, value = value, gap, value - step
        gap = function(value) - target
        if not (np.abs(gap) > _NEAR_ENOUGH * np.abs(target)).any():
            break
    return np.where(np.abs(gap) <= _NEAR_ENOUGH * np.abs(target), value, np.nan)
