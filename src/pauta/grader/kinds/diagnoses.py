"""Naming the cause of a wrong number."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from pauta.generator.ranges import Route
from pauta.generator.routes import RouteFinder, with_named_mistakes
from pauta.grader import messages
from pauta.grader.answers.written import Written
from pauta.grader.carrying.class_work import RouteGroup
from pauta.grader.carrying.outcomes import Outcomes, outcomes_at
from pauta.grader.carrying.trials import Search
from pauta.grader.examiner import Examiner
from pauta.notation.numbers import Mask
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.base import Mistake

_POWERS_OF_TEN = [10.0**power for power in range(-12, 13) if power]


@dataclass(frozen=True)
class Diagnosis:
    name: str
    message: str
    credit: float = 0.0
    # Less likely named mistakes that give the same answer.
    rivals: tuple["Diagnosis", ...] = ()


def named_mistakes(examiner: Examiner, written: Written, students: Mask) -> dict[int, Diagnosis]:
    """By row, the author's mistake that the answer fits: in this step, or in one not written."""
    step, search = written.step, Search(examiner.batch, examiner.work, written.step)
    mistakes: dict[Route, tuple[Mistake, bool]] = {}
    plans = []
    for group in search.groups(students):
        routes = dict(_mistaken_routes(step, search.finder, group))
        plans.append((group.rows, routes))
        mistakes |= routes
    outcomes = search.follow(plans)
    # Almost any slip further back can lead to an infinity, so one shows none of them.
    is_here = np.array([mistakes[route][1] for route in outcomes.routes], dtype=bool)
    telling = replace(outcomes, infinity=np.where(is_here, outcomes.infinity, 0.0))
    fits = written.fits(telling[~outcomes.uses_unexplained_zero])
    # A mistake in this very step is likelier than one further back, then the closest.
    is_further_back = np.array([not mistakes[route][1] for route in fits.outcomes.routes])
    distance = np.abs(step.unit.to_si(fits.outcomes.centre[:, 0]) - fits.student_values.low)
    order = np.lexsort([*([] if step.unknowns else [distance]), is_further_back])
    rows, fitting = fits.outcomes.rows.tolist(), fits.outcomes.routes
    by_row: dict[int, dict[str, Diagnosis]] = defaultdict(dict)
    for at in order.tolist():
        row, (mistake, is_own) = rows[at], mistakes[fitting[at]]
        if mistake.name not in by_row[row]:
            says = examiner.printer(row).plain(mistake.says)
            says = says or messages.NAMED_MISTAKE(examiner.language, name=mistake.name)
            # Credit is a share of the step that the author put it on.
            credit = mistake.credit if is_own else 0
            by_row[row][mistake.name] = Diagnosis(mistake.name, says, credit)
    ranked = {row: list(by_name.values()) for row, by_name in by_row.items()}
    return {row: replace(best, rivals=tuple(rest)) for row, (best, *rest) in ranked.items()}


def _mistaken_routes(
    step: FormulaStep, finder: RouteFinder, group: RouteGroup
) -> Iterator[tuple[Route, tuple[Mistake, bool]]]:
    """Each with its mistake, and whether that is made in this very step."""
    for mistake in step.mistakes:
        for route in finder.own_routes(mistake.formula, group.right, group.slipped):
            yield route, (mistake, True)
    # A closed form no longer names the expression that was integrated, where the mistake may be.
    for formula in [step.formula, *([] if step.system else step.follows)]:
        for route in finder.routes(formula, group.right | group.slipped)[:1]:
            for changed, mistake, _ in with_named_mistakes(finder.problem, route):
                yield changed, (mistake, False)


def general_diagnoses(
    examiner: Examiner, written: Written, outcomes: Outcomes
) -> dict[int, Diagnosis]:
    """By row, the first cause that fits."""
    students = written.is_filled
    if not students.any():
        return {}

    # Any small number is some multiple of nearly nothing.
    apart_from_zero = outcomes[np.flatnonzero(np.any((outcomes.low > 0) | (outcomes.high < 0), 1))]

    def fits_times(*factors: float) -> Mask:
        return written.times(*factors).who_fits(apart_from_zero)

    causes = {
        "unit": written.has_wrong_dimension | written.without_unit().who_fits(outcomes),
        "sign": fits_times(-1),
        "power-of-ten": fits_times(*_POWERS_OF_TEN),
    }
    if written.step.unit.angles:
        causes["degrees-radians"] = fits_times(180 / math.pi, math.pi / 180)
    found: dict[int, Diagnosis] = {}
    for name, applies in causes.items():
        diagnosis = Diagnosis(name, messages.DIAGNOSES[name](examiner.language))
        found = dict.fromkeys(np.flatnonzero(applies).tolist(), diagnosis) | found
    for row, others in _other_boxes(examiner, written, students & (written.number != 0)).items():
        message = messages.DIAGNOSES["swapped"](examiner.language, steps=examiner.listed(others))
        found.setdefault(row, Diagnosis("swapped", message))
    return found


def _other_boxes(examiner: Examiner, written: Written, students: Mask) -> dict[int, list[str]]:
    """By row, the other boxes whose value the answer is."""
    step, rows = written.step, np.flatnonzero(students)
    found: dict[int, list[str]] = defaultdict(list)
    if step.unknowns or not len(rows):
        return found
    names, keys = examiner.keys_of_boxes(step.unit)
    # An entry to each student and box, in order of row.
    values = keys[rows].reshape(-1, 1)
    outcomes = outcomes_at(step, rows.repeat(len(names)), values)
    for at in np.unique(written.fitting_entries(outcomes)).tolist():
        student, box = divmod(at, len(names))
        if names[box] != step.name:
            found[rows.item(student)].append(names[box])
    return found
