"""Answers that no credit is carried through."""

import math
from collections.abc import Mapping

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.ranges import Taken, unpushed
from pauta.grader.answers.written import Written
from pauta.grader.carrying.outcomes import Outcome, Outcomes
from pauta.grader.examiner import Examiner
from pauta.notation.formulas.compiled import word_code
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.syntax import Apply, Name, Node
from pauta.notation.numbers import Array, Mask
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

_MANY = 3
_PASS_ON = {"()", "if", *(name for name, each in FUNCTIONS.items() if each.power == 1)}
# A pure number in this range may be a correction factor, and taking one as 1 is an honest slip.
_FACTORS = (0.4, 3.0)


def repeated_boxes(examiner: Examiner, boxes: Mapping[str, Written]) -> dict[str, Mask]:
    """By step, the students who have in its box a number that they wrote in many."""
    if not boxes:
        return {}
    # A row to each box, and a column to each student.
    numbers = np.array([box.number for box in boxes.values()])
    numbers[np.isinf(numbers)] = np.nan
    keys = np.array([_key(examiner, box.step) for box in boxes.values()])
    unexplained = np.zeros(numbers.shape, dtype=bool)
    for at, written in enumerate(boxes.values()):
        is_same = numbers == numbers[at]
        if (has_twin := is_same.sum(axis=0) > 1).any():
            copied = _copied(examiner.batch.problem, written.step.formula.tree)
            is_copy = is_same[[name in copied for name in boxes]].any(axis=0)
            has_same_key = (is_same[:at] & (keys[:at] == keys[at])).any(axis=0)
            is_explained = is_copy | has_same_key | _is_natural(examiner, written, has_twin)
            unexplained[at] = has_twin & ~is_explained
    filled = np.sum([box.is_filled for box in boxes.values()], axis=0)
    repeated = {}
    for at, name in enumerate(boxes):
        is_same = numbers == numbers[at]
        count = (is_same & unexplained).sum(axis=0)
        repeated[name] = (count >= _MANY) | ((is_same.sum(axis=0) == filled) & (count > 1))
    return repeated


def _key(examiner: Examiner, step: FormulaStep) -> Array:
    if not step.unknowns:
        return examiner.key(step)[:, 0]
    return np.array([word_code(str(each.steps[step.name].value)) for each in examiner.variants])


def _is_natural(examiner: Examiner, written: Written, students: Mask) -> Mask:
    """Whether the number is right, or is a factor taken as 1."""
    step = written.step
    size = examiner.key(step).mean(axis=1)
    is_factor = (_FACTORS[0] < size) & (size < _FACTORS[1]) & (not step.unit.factors)
    is_right = written.who_fits(examiner.exact_outcomes(step).of(students))
    is_natural: Mask = is_right | (is_factor & (written.number == 1))
    return is_natural


def _copied(problem: Problem, tree: Node) -> set[str]:
    """The steps whose value a formula may pass on unchanged."""
    found, pending = set(), [tree]
    while pending:
        node = pending.pop()
        if isinstance(node, Name) and node.name not in found:
            found.add(node.name)
            if step := problem.formula_steps.get(node.name):
                pending.append(step.formula.tree)
        elif isinstance(node, Apply) and node.operator in _PASS_ON:
            pending += node.arguments
    return found


def without_trivial(examiner: Examiner, step: FormulaStep, outcomes: Outcomes) -> Outcomes:
    is_trivial = outcomes.uses_unexplained_zero.copy()
    doubtful = outcomes[outcomes.uses_unexplained_zero].each(examiner.work)
    is_trivial[outcomes.uses_unexplained_zero] = [
        _is_trivial(examiner.batch, step, each) for each in doubtful
    ]
    return outcomes[~is_trivial]


def _is_trivial(batch: Batch, step: FormulaStep, outcome: Outcome) -> bool:
    """Whether an unexplained zero or infinity left nothing to work out."""
    result = abs(step.unit.to_si(outcome.centre))
    if not math.isfinite(result):
        return True
    givens = [name for name in outcome.route.formula.names if name in batch.problem.data]
    inputs = [each.middle for each in outcome.values_used.values()]
    inputs += [float(batch.values[name][outcome.row]) for name in givens]
    return any(math.isclose(result, abs(value), rel_tol=1e-6) for value in (0, 1, *inputs))


def follows_from_work(batch: Batch, outcome: Outcome) -> bool:
    """Whether a number that the student wrote has a part in it, and not only ticks."""
    used, problem = outcome.values_used, batch.problem
    slips = {name: value.is_work for name, value in used.items() if value.rests_on_a_slip}
    # Beside a tick with no work behind it, a wrong number may have had no part in the result.
    needed = [name for name in slips if name in problem.choices or all(slips.values())]
    if any(slips[name] for name in needed):
        return True
    # Without their numbers, an outcome that needs them has no value.
    ticks = {
        name: np.array([math.nan if value.is_work and name not in problem.choices else value.low])
        for name, value in used.items()
    }
    taken = {name: Taken(value, value) for name, value in ticks.items()}
    result = unpushed(batch, np.array([outcome.row]), outcome.route, taken).item()
    return not math.isnan(outcome.centre) and (
        math.isnan(result) or math.isinf(result) != math.isinf(outcome.centre)
    )
