"""Carrying a slip made in a step that was not written.

The first box that uses such a step is wrong, and shows what value the student had for it. A later
box that follows from that same value has made no new slip.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from pauta.generator.ranges import Route, Rows, Taken, honest_range, reach, unpushed
from pauta.grader.answers.written import Written
from pauta.grader.carrying.class_work import RouteGroup
from pauta.grader.carrying.outcomes import outcomes_between
from pauta.grader.carrying.routes import Router
from pauta.grader.carrying.row_tables import Mask
from pauta.grader.carrying.student_values import Holdings
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.diagnoses import Diagnosis
from pauta.notation.numbers import Array
from pauta.templates.kinds import FormulaStep

# A value further than this factor from the key's is no slip that explains anything.
_FURTHEST = 4.0
# The wrong box must fix both that value and the later box within this ratio, or luck would do.
_WIDEST = 1.05
_ITERATIONS, _NEAR_ENOUGH = 6, 1e-4


@dataclass(frozen=True)
class UnseenSlip:
    # The step that was not written, and the wrong box that shows its value.
    step: FormulaStep
    shown_by: str
    # By row, that value in the step's unit.
    values: Mapping[int, float]
    # What those students hold for the later box.
    holdings: Holdings


def unseen_slips(
    examiner: Examiner,
    written: Written,
    router: Router,
    students: Mask,
    mistakes: Mapping[int, Diagnosis],
) -> Iterator[UnseenSlip]:
    """Each student is in one at most. `mistakes` are those that their answers here fit."""
    problem, scripts = examiner.batch.problem, examiner.scripts
    waiting = students & scripts.has_slipped & (not written.step.unknowns)
    for group in scripts.groups(waiting, problem.steps):
        for unseen, box, to_box, to_here in _candidates(router, written.step, group):
            # A cause that has a name, and is not this step's, is the better explanation.
            causes = {None, *(each.name for each in unseen.mistakes)}
            marks = scripts.marks[box]
            rows = [
                row
                for row in group.rows[waiting[group.rows]].tolist()
                if marks[row].verdict == "wrong"
                and marks[row].diagnosis in causes
                and (row not in mistakes or mistakes[row].name == marks[row].diagnosis)
            ]
            if rows:
                slip = _follow(
                    examiner, written, np.array(sorted(rows)), unseen, box, to_box, to_here
                )
                waiting[slip.holdings.rows] = False
                yield slip


def _candidates(
    router: Router, step: FormulaStep, group: RouteGroup
) -> Iterator[tuple[FormulaStep, str, Route, Route]]:
    """An unwritten step, a suspect box that rests on it too, and the routes from it to both."""
    problem, known = router.problem, group.sound | group.suspect
    routes = router.routes(step.formula, known)
    for name, _ in reversed(routes[0].worked if routes else ()):
        unseen = problem.formula_steps[name]
        for box in (each for each in problem.steps if each in group.suspect):
            formula = problem.steps[box].formulas[0]
            if name in router.inputs(formula, known):
                ways = [router.routes(each, known | {name})[0] for each in (formula, step.formula)]
                if not any(map(problem.is_free, (box, *ways[0].taken, *ways[1].taken))):
                    yield unseen, box, ways[0], ways[1]


def _follow(
    examiner: Examiner,
    written: Written,
    rows: Rows,
    unseen: FormulaStep,
    box: str,
    to_box: Route,
    to_here: Route,
) -> UnseenSlip:
    batch, kept = examiner.batch, examiner.scripts.kept
    names = {*to_box.taken, *to_here.taken, box} - {unseen.name}
    held = {name: kept[name].taken(kept[name].first[rows]) for name in names}
    key = batch.values[unseen.name][rows]

    def box_given(value: Array) -> Array:
        return unpushed(batch, rows, to_box, held | {unseen.name: Taken(value, value)})

    middle = (held[box].low + held[box].high) / 2
    value, power = _solved(box_given, middle, key)
    ends = [value * (each / middle) ** (1 / power) for each in (held[box].low, held[box].high)]
    low, high = np.minimum(*ends), np.maximum(*ends)
    is_usable = (np.abs(np.log(value / key)) < np.log(_FURTHEST)) & _is_narrow(low, high)
    found = reach(batch, rows, to_here, held | {unseen.name: Taken(low, high)})
    found = honest_range(batch, rows, written.step, to_here, found)
    is_usable &= _is_narrow(found.low, found.high)
    centre, least, greatest = (each[:, None] for each in (found.centre, found.low, found.high))
    outcomes = outcomes_between(rows, centre, least, greatest, blame=1)
    holdings = written.fits(outcomes[is_usable]).holdings.merged()
    values = dict(zip(rows.tolist(), unseen.unit.from_si(value).tolist(), strict=True))
    return UnseenSlip(unseen, box, {row: values[row] for row in holdings.rows.tolist()}, holdings)


def _is_narrow(low: Array, high: Array) -> Mask:
    is_narrow: Mask = np.abs(np.log(high / low)) < np.log(_WIDEST)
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
