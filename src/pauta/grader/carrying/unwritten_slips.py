"""Carrying a slip made in a step that was not written.

The first box that uses such a step is wrong, and shows what value the student had for it. A later
box that follows from that same value has made no new slip. If the step is a box that was left
empty, the student assumed a value and went on, and the first box has made no slip either.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from pauta.generator.ranges import Range, Route, Rows, Taken, honest_range, range_of, unpushed
from pauta.generator.routes import RouteFinder
from pauta.grader.answers.written import Written
from pauta.grader.carrying.class_work import ClassWork, RouteGroup
from pauta.grader.carrying.outcomes import Outcomes, outcomes_between
from pauta.grader.carrying.row_tables import Indices, RowTable
from pauta.grader.carrying.student_values import NO_EXPRESSION, StudentValues
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis
from pauta.notation.numbers import Array, Mask
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.base import StepBase

# A value further than this factor from the key's is no slip that explains anything.
_FURTHEST = 4.0
# The wrong box must fix both that value and the later box within this ratio, or luck would do.
_WIDEST, _WIDEST_ASSUMED = 1.05, 1.12
_ITERATIONS, _NEAR_ENOUGH = 12, 1e-4
# Ranges found at a time, which bounds the memory.
_AT_ONCE = 200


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


@dataclass(frozen=True, eq=False)
class _Candidates(RowTable):
    """Each is a student, an unwritten step, and a wrong box that rests on that step."""

    # Their places in the solving order.
    unwritten: Indices
    box: Indices
    # The step is a box that was left empty.
    is_assumed: Mask
    # What the wrong box shows that the step was, in SI.
    value: Array
    low: Array
    high: Array


def unwritten_slips(
    examiner: Examiner,
    written: Written,
    finder: RouteFinder,
    students: Mask,
    mistakes: Mapping[int, Diagnosis],
) -> Iterator[UnwrittenSlip]:
    """Each student is in one at most. `mistakes` are those that their answers here fit."""
    work = examiner.work
    waiting = students & work.has_slipped & (not written.step.unknowns)
    for group in work.groups(waiting, examiner.batch.problem.steps):
        for route in finder.routes(written.step.formula, group.right | group.slipped)[:1]:
            found = [
                each
                for box, steps in _sharing(finder, route, group)
                if len(each := _shown_by(examiner, finder, group, box, steps, mistakes))
            ]
            if found:
                candidates = _near(examiner, written, route, _Candidates.in_order(found))
                yield from _first_fitting(examiner, written, route, candidates)


def is_skipped(work: ClassWork, step: str, row: int) -> bool:
    return step in work.marks and work.marks[step][row].verdict == "blank"


def _sharing(
    finder: RouteFinder, route: Route, group: RouteGroup
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each slipped box, with the unwritten numbers of the route that it rests on too."""
    problem, known = finder.problem, group.right | group.slipped
    unwritten = [name for name, _ in route.worked if name in problem.numbers]
    first = problem.positions[unwritten[0]] if unwritten else len(problem.steps)
    for box in (name for name in list(problem.steps)[first:] if name in group.slipped):
        formula = problem.steps[box].formulas[0]
        inputs = finder.inputs(formula, known)
        steps = [name for name in unwritten if name in inputs and not problem.is_free(box)]
        if not known.isdisjoint(problem.expressions):
            # A student's own expression, on the way from the step to either box, is not followed.
            steps = [
                name
                for name in steps
                if all(
                    problem.expressions.keys().isdisjoint(
                        finder.routes(each, known | {name})[0].taken
                    )
                    for each in (formula, route.formula)
                )
            ]
        if steps:
            yield box, tuple(steps)


def _shown_by(
    examiner: Examiner,
    finder: RouteFinder,
    group: RouteGroup,
    box: str,
    steps: tuple[str, ...],
    mistakes: Mapping[int, Diagnosis],
) -> _Candidates:
    """The value that each step would have needed, for the box to be what was written in it."""
    problem, work = examiner.batch.problem, examiner.work
    due = [
        (row, problem.positions[name], problem.positions[box], is_skipped(work, name, row))
        for row in group.rows.tolist()
        if work.marks[box][row].verdict == "wrong" or (box, row) in work.assuming
        for name in steps
        if _may_show(work, box, problem.steps[name], row, mistakes.get(row))
    ]
    rows, unwritten, boxes, is_assumed = np.array(due, dtype=np.intp).reshape(-1, 4).T
    found = _Candidates(rows, unwritten, boxes, is_assumed > 0, *np.zeros((3, len(rows))))
    if not due:
        return found
    if (same := (box, rows.tobytes(), unwritten.tobytes())) not in work.shown:
        work.shown[same] = _worked_back(examiner, finder, group, box, found)
    start, value, low, high = work.shown[same]
    is_near = (np.abs(np.log(value / start)) < np.log(_FURTHEST)) & _is_narrow(low, high)
    # An assumed value may be anything, and need not show in many figures.
    return replace(found, value=value, low=low, high=high)[found.is_assumed | is_near]


def _may_show(work: ClassWork, box: str, step: StepBase, row: int, here: Diagnosis | None) -> bool:
    first = work.marks[box][row]
    if is_skipped(work, step.name, row):
        return first.diagnosis != "unit"
    # A cause that has a name, and is not this step's, is the better explanation.
    causes = (None, *(mistake.name for mistake in step.mistakes))
    is_same = here is None or here.name == first.diagnosis
    return first.verdict == "wrong" and first.diagnosis in causes and is_same


def _worked_back(
    examiner: Examiner, finder: RouteFinder, group: RouteGroup, box: str, found: _Candidates
) -> Array:
    """Four rows: each step's value with no slip; and the value, least and greatest with one."""
    batch, known = examiner.batch, group.right | group.slipped
    names, start = list(batch.problem.steps), np.empty(len(found))
    for at in np.unique(found.unwritten).tolist():
        step, is_own = batch.problem.formula_steps[names[at]], found.unwritten == at
        rows = found.rows[is_own]
        start[is_own] = batch.values[step.name][rows]
        # A design of their own may lead far from the key's value with no slip at all.
        if (designers := examiner.designers(step)[rows]).any():
            route = finder.routes(step.formula, known)[0]
            if not any(map(batch.problem.is_free, route.taken)):
                own = unpushed(batch, rows, route, _taken(examiner, route, rows))
                start[is_own] = np.where(designers, own, start[is_own])
    to_box = finder.routes(batch.problem.steps[box].formulas[0], known)[0]
    shown = examiner.work.values[box].first_taken(found.rows)
    targets = np.array([(shown.low + shown.high) / 2, shown.low, shown.high])
    value, power = _solved(_following(examiner, to_box, found), targets[0], start)
    ends = np.array([value, *(value * (targets[1:] / targets[0]) ** (1 / power))])
    if len(lost := np.flatnonzero(np.isnan(ends.sum(axis=0)) & np.isfinite(targets[0]))):
        thrice = np.tile(lost, 3)
        box_given = _following(examiner, to_box, found[thrice])
        ends[:, lost] = _searched(box_given, targets[:, lost].ravel(), start[thrice]).reshape(3, -1)
    return np.array([start, ends[0], ends[1:].min(axis=0), ends[1:].max(axis=0)])


def _taken(examiner: Examiner, route: Route, rows: Rows) -> dict[str, Taken]:
    return {name: examiner.work.values[name].first_taken(rows) for name in route.taken}


def _replacing(examiner: Examiner, found: _Candidates, low: Array, high: Array) -> dict[str, Taken]:
    """For each candidate, these ends in place of its own unwritten step."""
    names, places = list(examiner.batch.problem.steps), np.unique(found.unwritten).tolist()
    return {names[at]: Taken(low, high, only=found.unwritten == at) for at in places}


def _following(examiner: Examiner, route: Route, found: _Candidates) -> Callable[[Array], Array]:
    """Where the route leads each candidate, given a value for its unwritten step."""
    taken = _taken(examiner, route, found.rows)
    return lambda value: unpushed(
        examiner.batch, found.rows, route, taken | _replacing(examiner, found, value, value)
    )


def _near(examiner: Examiner, written: Written, route: Route, found: _Candidates) -> _Candidates:
    """Those that lead near enough to the answer to be worth the cost of a range."""
    value = _following(examiner, route, found)((found.low + found.high) / 2)
    point = Range(value, value, value, np.zeros_like(value))
    centre = honest_range(examiner.batch, found.rows, written.step, route, point).centre[:, None]
    low, high = np.sort([centre / _WIDEST_ASSUMED, centre * _WIDEST_ASSUMED], axis=0)
    # Where the middle of the step's value leads nowhere, an end of it still may.
    is_near = ~np.isfinite(value) & np.isfinite(found.low + found.high)
    is_near[written.fitting_entries(outcomes_between(found.rows, centre, low, high, 1))] = True
    return found[is_near]


def _first_fitting(
    examiner: Examiner, written: Written, route: Route, found: _Candidates
) -> Iterator[UnwrittenSlip]:
    problem, size = examiner.batch.problem, examiner.work.size
    # An empty box is the likeliest to have been given a value, and then the nearest step.
    is_unasked = np.array([name not in problem.boxes for name in problem.steps])
    found = found[np.lexsort((found.box, -found.unwritten, is_unasked[found.unwritten]))]
    while len(found):
        some, found = (
            found[np.arange(len(found)) < _AT_ONCE],
            found[np.arange(_AT_ONCE, len(found))],
        )
        outcomes = _outcomes(examiner, written.step, route, some)
        widest = np.where(some.is_assumed, _WIDEST_ASSUMED, _WIDEST)
        fitting = np.unique(written.fitting_entries(outcomes))
        fitting = fitting[_is_narrow(outcomes.low[:, 0], outcomes.high[:, 0], widest)[fitting]]
        firsts = fitting[np.unique(some.rows[fitting], return_index=True)[1]]
        pair = (some.unwritten * len(problem.steps) + some.box)[firsts]
        for alike in (firsts[pair == each] for each in np.unique(pair)):
            yield _slip(examiner, written, some[alike], outcomes[alike])
        found = found.of(~some[firsts].students(size))


def _outcomes(examiner: Examiner, step: FormulaStep, route: Route, found: _Candidates) -> Outcomes:
    batch, rows = examiner.batch, found.rows
    taken = _taken(examiner, route, rows) | _replacing(examiner, found, found.low, found.high)
    ends = honest_range(batch, rows, step, route, range_of(batch, rows, route, taken))
    centre, low, high = (each[:, None] for each in (ends.centre, ends.low, ends.high))
    return outcomes_between(rows, centre, low, high, slip_count=1)


def _slip(
    examiner: Examiner, written: Written, found: _Candidates, outcomes: Outcomes
) -> UnwrittenSlip:
    """For students whose candidates have the same step and box."""
    problem = examiner.batch.problem
    names = list(problem.steps)
    step, box = problem.formula_steps[names[found.unwritten[0]]], names[found.box[0]]
    values = dict(zip(found.rows.tolist(), step.unit.from_si(found.value).tolist(), strict=True))
    own = found[found.is_assumed]
    yes, none = own.is_assumed, np.full(len(own), NO_EXPRESSION)
    assumed = StudentValues(own.rows, own.low, own.high, own.value, yes, ~yes, yes, none)
    return UnwrittenSlip(step, box, values, written.fits(outcomes).student_values.merged(), assumed)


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
        if not (is_far := np.abs(result / target - 1) > _NEAR_ENOUGH).any():
            break
        # What has settled stays put, so that it does not depend on what it is solved with.
        following = np.where(is_far, value * (target / result) ** (1 / power), value)
    return np.where(np.abs(result / target - 1) <= _NEAR_ENOUGH, value, np.nan), power


def _searched(function: Callable[[Array], Array], target: Array, start: Array) -> Array:
    """For what is no power of the value, such as a sum: a secant through the values themselves."""
    before, value = start, np.where(start == 0, 1.0, 1.1 * start)
    earlier, gap = function(before) - target, function(value) - target
    is_far = gap != earlier
    for _ in range(_ITERATIONS):
        step = np.where(is_far, gap * (value - before) / (gap - earlier), 0.0)
        before, earlier, value = value, gap, value - step
        gap = function(value) - target
        is_far = (np.abs(gap) > _NEAR_ENOUGH * np.abs(target)) & (gap != earlier)
        if not is_far.any():
            break
    return np.where(np.abs(gap) <= _NEAR_ENOUGH * np.abs(target), value, np.nan)
